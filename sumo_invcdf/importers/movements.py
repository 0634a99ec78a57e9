"""From lanes and their traffic to movements, platoons and approaches."""

from collections import Counter, defaultdict
from collections.abc import Mapping

from sumo_invcdf.importers.lane_service import LaneService
from sumo_invcdf.models.platoons.graph import Approach, CyclePhases, Movement, MovementGraph, Platoon
from sumo_invcdf.problem.census import EdgePair
from sumo_invcdf.problem.program import Program
from sumo_invcdf.problem.timing import TimingSpace
from sumo_invcdf.scenario.demand import EXIT, Demand


def import_movement_graph(
    demand: Demand,
    services: Mapping[str, LaneService],
    programs: Mapping[str, Program],
    space: TimingSpace,
    saturation_flow_vph: float,
) -> tuple[MovementGraph, dict[str, int]]:
    """The graph, and the approach that each edge belongs to."""
    by_edges = _movements(demand, services, space, saturation_flow_vph)
    number = {edges: index for index, edges in enumerate(by_edges)}
    movements = tuple(by_edges.values())
    platoons = tuple(
        Platoon(number[a, b], number[c, d], demand.per_hour(vehicles), seconds)
        for a, b, c, d, vehicles, seconds in demand.platoons
        if (a, b) in number and (c, d) in number
    )
    at_stop_line = defaultdict(list)
    for (edge, _), index in number.items():
        at_stop_line[edge].append(index)
    approach_of_edge = {edge: index for index, edge in enumerate(at_stop_line)}
    approaches = [Approach(movements[own[0]].signal, tuple(own)) for own in at_stop_line.values()]

    counts = demand.movements()
    _spread(approach_of_edge, heaviest_turns(counts))
    # What leads to no signal belongs to the last one that its traffic passed.
    beyond: dict[int, int] = {}
    for (_, target), movement in by_edges.items():
        if target not in approach_of_edge:
            if movement.signal not in beyond:
                beyond[movement.signal] = len(approaches)
                approaches.append(Approach(movement.signal, ()))
            approach_of_edge[target] = beyond[movement.signal]
    _spread(approach_of_edge, heaviest_turns(Counter({(b, a): n for (a, b), n in counts.items()})))

    cycles = tuple(CyclePhases.of(programs[signal.id], space.column_of) for signal in space.signals)
    return MovementGraph(cycles, movements, platoons, tuple(approaches), demand.duration_s), approach_of_edge


def _movements(
    demand: Demand,
    services: Mapping[str, LaneService],
    space: TimingSpace,
    saturation_flow_vph: float,
) -> dict[EdgePair, Movement]:
    """A movement gets a part of each lane's capacity that matches its part of the lane's traffic."""
    number = {signal.id: index for index, signal in enumerate(space.signals)}
    movements: dict[EdgePair, Movement] = {}
    for service in services.values():
        program, own = service.program, service.flows
        if program.signal not in number:
            continue
        load = sum(flow.vehicles for flow in own)
        for flow, discharge in zip(own, service.discharge, strict=True):
            if flow.link is not None:
                edges = (flow.link.getFrom().getID(), flow.target)
                flow_vph = demand.per_hour(flow.vehicles)
                discharge_vph = discharge[program.loop] * saturation_flow_vph * flow.vehicles / load
                if known := movements.get(edges):
                    flow_vph, discharge_vph = flow_vph + known.flow_vph, discharge_vph + known.discharge_vph
                movements[edges] = Movement(number[program.signal], flow_vph, discharge_vph)
    return movements


def heaviest_turns(movements: Counter[EdgePair]) -> dict[str, str]:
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
