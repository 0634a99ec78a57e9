"""From the pilot's vehicles and the lanes that serve them to journeys past stop lines."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

import numpy as np

from sumo_invcdf.importers.lane_service import LaneService
from sumo_invcdf.importers.movements import heaviest_turns
from sumo_invcdf.models.journeys.graph import Journey, JourneyGraph, StopLine
from sumo_invcdf.models.platoons.graph import CyclePhases, MovementGraph
from sumo_invcdf.problem.arrays import Floats
from sumo_invcdf.problem.census import EdgePair
from sumo_invcdf.problem.period import Period
from sumo_invcdf.problem.timing import TimingSpace
from sumo_invcdf.scenario.demand import EXIT, Demand
from sumo_invcdf.scenario.network import (
    Network,
    carries_motor_vehicles,
    free_travel_s,
    junction_m,
    signals_of,
)


def import_journey_graph(
    network: Network,
    demand: Demand,
    services: Mapping[str, LaneService],
    space: TimingSpace,
    movements: MovementGraph,
    approach_of_edge: Mapping[str, int],
    period: Period,
    saturation_flow_vph: float,
) -> JourneyGraph:
    """Signals that are left alone count if they are static. The timing of the others is unknown."""
    number = {signal.id: index for index, signal in enumerate(space.signals)}
    programs = {service.program.signal: service.program for service in services.values()}
    held = [
        program for signal, program in programs.items() if signal not in number and program.kind == "static"
    ]
    number |= {program.signal: index for index, program in enumerate(held, len(number))}
    held_cycles = (CyclePhases.of(program, {}) for program in held)
    stop_lines = _stop_lines(network, demand, services, number, approach_of_edge)
    free_s = np.zeros(len(movements.approaches))
    for (name, target), vehicles in demand.movements().items():
        if name in approach_of_edge:
            across_m = 0.0 if target == EXIT else junction_m(network.connections(name, target)[0])
            free_s[approach_of_edge[name]] += vehicles * free_travel_s(network.edges[name], across_m)
    return JourneyGraph(
        cycles=(*movements.cycles, *held_cycles),
        held_offsets_s=tuple(program.loop_offset_s(period.begin_s) for program in held),
        stop_lines=tuple(stop_lines.values()),
        journeys=tuple(_journeys(demand, {movement: index for index, movement in enumerate(stop_lines)})),
        free_vehicles=free_s / demand.duration_s,
        headway_s=3600 / saturation_flow_vph,
        measured_s=(float(period.measured_from_s), float(period.end_s)),
    )


def _stop_lines(
    network: Network,
    demand: Demand,
    services: Mapping[str, LaneService],
    number: Mapping[str, int],
    approach_of_edge: Mapping[str, int],
) -> dict[EdgePair, StopLine]:
    rows: dict[EdgePair, dict[int, Floats]] = defaultdict(dict)
    signal_of: dict[EdgePair, str] = {}
    known = (service for service in services.values() if service.program.signal in number)
    for lane, service in enumerate(known):
        for flow, shares in zip(service.flows, service.own[:, service.program.loop], strict=True):
            if flow.link is not None and shares.any():
                movement = (flow.link.getFrom().getID(), flow.target)
                if signal_of.setdefault(movement, service.program.signal) == service.program.signal:
                    rows[movement].setdefault(lane, shares)
    feeder = heaviest_turns(Counter({(b, a): n for (a, b), n in demand.movements().items()}))
    return {
        movement: StopLine(
            number[signal_of[movement]],
            approach_of_edge.get(movement[0]),
            tuple(own),
            np.array(list(own.values())),
            network.edges[movement[0]].getSpeed() / demand.spacing_m,
            max(_bay_m(network, feeder, movement[0]) / demand.spacing_m, 1),
        )
        for movement, own in rows.items()
    }


def _bay_m(network: Network, feeder: Mapping[str, str], name: str) -> float:
    """How far back from its end a road keeps its lanes, or infinity if it does so from its start."""

    def lanes(name: str) -> int:
        return sum(map(carries_motor_vehicles, network.edges[name].getLanes()))

    passed = [name]
    while (
        (before := feeder.get(passed[-1])) and before not in passed and not signals_of(network.edges[before])
    ):
        if lanes(before) < lanes(name):
            return sum(network.edges[own].getLength() for own in passed)
        passed.append(before)
    return math.inf


def _journeys(demand: Demand, line_of: Mapping[EdgePair, int]) -> Iterator[Journey]:
    for passes, departures_s in demand.journeys:
        lines, free_s, since_s = [], [], 0.0
        for movement, seconds in passes:
            since_s += seconds
            if (line := line_of.get(demand.signalized[movement])) is not None:
                lines.append(line)
                free_s.append(since_s)
                since_s = 0.0
        if lines:
            yield Journey(tuple(lines), tuple(free_s), tuple(departures_s))
