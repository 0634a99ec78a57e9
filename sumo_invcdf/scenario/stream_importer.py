"""From lanes and their traffic to streams, platoons and approaches."""

from collections import Counter, defaultdict
from collections.abc import Mapping

import numpy as np

from sumo_invcdf.queueing.streams import Approach, CyclePhases, Platoon, Stream, StreamGraph
from sumo_invcdf.scenario.demand import EXIT, Demand, Movement
from sumo_invcdf.scenario.lane_service import LaneService
from sumo_invcdf.signals.program import Program
from sumo_invcdf.signals.space import PlanSpace


def import_stream_graph(
    demand: Demand,
    services: Mapping[str, LaneService],
    programs: Mapping[str, Program],
    space: PlanSpace,
    saturation_flow_vph: float,
) -> tuple[StreamGraph, dict[str, int]]:
    """The graph, and the approach that each edge belongs to."""
    by_movement = _streams(demand, services, space, saturation_flow_vph)
    number = {movement: index for index, movement in enumerate(by_movement)}
    streams = tuple(by_movement.values())
    platoons = tuple(
        Platoon(number[a, b], number[c, d], demand.per_hour(vehicles), seconds)
        for a, b, c, d, vehicles, seconds in demand.platoons
        if (a, b) in number and (c, d) in number
    )
    at_stop_line = defaultdict(list)
    for (edge, _), index in number.items():
        at_stop_line[edge].append(index)
    approach_of_edge = {edge: index for index, edge in enumerate(at_stop_line)}
    approaches = [Approach(streams[own[0]].signal, tuple(own)) for own in at_stop_line.values()]

    movements = demand.movements()
    _spread(approach_of_edge, _heaviest(movements))
    # What leads to no signal belongs to the last one that its traffic passed.
    beyond: dict[int, int] = {}
    for (_, target), stream in by_movement.items():
        if target not in approach_of_edge:
            if stream.signal not in beyond:
                beyond[stream.signal] = len(approaches)
                approaches.append(Approach(stream.signal, ()))
            approach_of_edge[target] = beyond[stream.signal]
    _spread(approach_of_edge, _heaviest(Counter({(b, a): n for (a, b), n in movements.items()})))

    cycles = _cycles(space, programs)
    return StreamGraph(cycles, streams, platoons, tuple(approaches), demand.duration_s), approach_of_edge


def _cycles(space: PlanSpace, programs: Mapping[str, Program]) -> tuple[CyclePhases, ...]:
    column_of = {label: column for column, label in enumerate(space.labels)}
    return tuple(
        CyclePhases(
            np.array([program.phases[index].duration_s for index in program.loop]),
            tuple(column_of.get(f"{program.signal}:{index}", -1) for index in program.loop),
        )
        for program in (programs[signal.id] for signal in space.signals)
    )


def _streams(
    demand: Demand,
    services: Mapping[str, LaneService],
    space: PlanSpace,
    saturation_flow_vph: float,
) -> dict[Movement, Stream]:
    """A movement gets a part of each lane's capacity that matches its part of the lane's traffic."""
    number = {signal.id: index for index, signal in enumerate(space.signals)}
    streams: dict[Movement, Stream] = {}
    for service in services.values():
        program, own = service.program, service.flows
        if program.signal not in number:
            continue
        load = sum(flow.vehicles for flow in own)
        for flow, discharge in zip(own, service.discharge, strict=True):
            if flow.link is not None:
                movement = (flow.link.getFrom().getID(), flow.target)
                flow_vph = demand.per_hour(flow.vehicles)
                discharge_vph = discharge[program.loop] * saturation_flow_vph * flow.vehicles / load
                if known := streams.get(movement):
                    flow_vph, discharge_vph = flow_vph + known.flow_vph, discharge_vph + known.discharge_vph
                streams[movement] = Stream(number[program.signal], flow_vph, discharge_vph)
    return streams


def _heaviest(movements: Counter[Movement]) -> dict[str, str]:
    """For each edge, the edge that most of its traffic moves on to."""
    following: dict[str, str] = {}
    for (origin, target), _ in movements.most_common():
        if EXIT not in (origin, target):
            following.setdefault(origin, target)
    return following


def _spread(approach_of_edge: dict[str, int], following: Mapping[str, str]) -> None:
    """Give each edge the approach of the first edge along `following` that has one."""
    leading_to = defaultdict(list)
    for origin, target in following.items():
        leading_to[target].append(origin)
    pending = list(approach_of_edge)
    while pending:
        edge = pending.pop()
        for origin in leading_to[edge]:
            if origin not in approach_of_edge:
                approach_of_edge[origin] = approach_of_edge[edge]
                pending.append(origin)
