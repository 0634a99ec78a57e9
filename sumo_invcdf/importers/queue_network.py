"""From lanes and their traffic to the queue graph."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from sumo_invcdf.importers.lane_service import LaneService
from sumo_invcdf.importers.lane_use import LaneFlow
from sumo_invcdf.models.queue_network.graph import QueueGraph
from sumo_invcdf.problem.arrays import Floats, sparse_matrix
from sumo_invcdf.problem.period import Period
from sumo_invcdf.problem.timing import TimingSpace
from sumo_invcdf.scenario.demand import EXIT, Demand
from sumo_invcdf.scenario.network import Network, carries_motor_vehicles

ALL_MOVING = 1 - 1e-9


@dataclass
class _Queue:
    """Counts of vehicles over the period."""

    length_m: float
    signalized: bool
    load: float
    starts: float = 0.0
    downstream: dict[str, float] = field(default_factory=dict)
    upstream: dict[str, float] = field(default_factory=dict)


def import_queue_graph(
    network: Network,
    demand: Demand,
    flows: Mapping[str, list[LaneFlow]],
    services: Mapping[str, LaneService],
    space: TimingSpace,
    period: Period,
    saturation_flow_vph: float,
) -> QueueGraph:
    queues = _lane_queues(network, demand, flows, services)
    _merge_short_lanes(queues, demand.spacing_m)
    row_of = {lane: row for row, lane in enumerate(queues)}
    turning, downstream, green_phases = {}, {}, {}
    fixed_green = np.ones(len(queues))
    for row, (lane, queue) in enumerate(queues.items()):
        for target, weight in _downstream_weights(queue).items():
            turning[row, row_of[target]] = queue.downstream[target] / queue.load
            downstream[row, row_of[target]] = weight
        if service := services.get(lane):
            program, discharge = service.program, _lane_discharge(service, saturation_flow_vph)
            fixed_green[row] = 0.0
            for index in program.loop:
                if (column := space.column_of.get(f"{program.signal}:{index}")) is None:
                    fixed_green[row] += discharge[index] * program.phases[index].duration_s / program.cycle_s
                elif discharge[index]:
                    green_phases[row, column] = discharge[index]
    return QueueGraph(
        lanes=tuple(queues),
        capacity=np.array([max(1, int(q.length_m / demand.spacing_m)) for q in queues.values()], dtype=int),
        arrivals_vph=np.array([demand.per_hour(queue.starts) for queue in queues.values()]),
        turning=sparse_matrix(turning, (len(queues), len(queues))),
        downstream=sparse_matrix(downstream, (len(queues), len(queues))),
        fixed_green=fixed_green,
        green_phases=sparse_matrix(green_phases, (len(queues), space.size)),
        saturation_flow_vph=saturation_flow_vph,
        backlog_h=(period.length_s - period.measured_s / 2) / 3600,  # It has grown that long, on average.
    )


def _lane_discharge(service: LaneService, saturation_flow_vph: float) -> Floats:
    """For each phase, the share of the saturation flow that leaves a queue in this lane.

    Vehicles leave in order, so their headways add up, and the first one that has red holds up the rest.
    """
    moving, program = service.moving, service.program
    headways = service.mean(np.divide(1, service.own, out=np.zeros_like(service.own), where=service.own > 0))
    pace = np.divide(moving, headways, out=np.zeros_like(moving), where=moving > 0)
    seconds = np.array([phase.duration_s for phase in program.phases])
    turns = np.maximum(pace * seconds * saturation_flow_vph / 3600, 1)
    # A geometric run of vehicles passes. Where no phase clears the lane, its head has waited for this.
    run = np.divide(1 - moving**turns, 1 - moving, out=turns.copy(), where=moving < ALL_MOVING)
    first_may_go = moving if moving[program.loop].max() >= ALL_MOVING else 1
    return pace * first_may_go * run / turns


def _downstream_weights(queue: _Queue) -> dict[str, float]:
    """The lanes of a road count as one queue between them, each by its part of the traffic."""
    road = {lane: lane.rpartition("_")[0] for lane in queue.downstream}
    onto_road: dict[str, float] = defaultdict(float)
    for lane, vehicles in queue.downstream.items():
        onto_road[road[lane]] += vehicles
    return {lane: vehicles / onto_road[road[lane]] for lane, vehicles in queue.downstream.items()}


def _lane_queues(
    network: Network, demand: Demand, flows: Mapping[str, list[LaneFlow]], services: Mapping[str, LaneService]
) -> dict[str, _Queue]:
    """Vehicles change lanes as they enter an edge, so they spread over its lanes by the lanes' loads."""
    queues = {}
    loaded_lanes: dict[str, list[str]] = {}
    for edge_id, edge in network.edges.items():
        for lane in filter(carries_motor_vehicles, edge.getLanes()):
            own = flows.get(lane.getID(), [])
            load = sum(flow.vehicles for flow in own)
            queues[lane.getID()] = _Queue(lane.getLength(), lane.getID() in services, load)
            if own:
                loaded_lanes.setdefault(edge_id, []).append(lane.getID())
    entering: Counter[str] = Counter()
    for origin, _, _, vehicles in demand.turns:
        entering[origin] += vehicles
    for edge_id, vehicles in demand.starts:
        for lane in loaded_lanes.get(edge_id, []):
            queues[lane].starts = vehicles * queues[lane].load / entering[edge_id]
    for lane, own in flows.items():
        for flow in (flow for flow in own if flow.target != EXIT):
            for target in loaded_lanes.get(flow.target, []):
                _add_flow(queues, lane, target, flow.vehicles * queues[target].load / entering[flow.target])
    return queues


def _add_flow(queues: dict[str, _Queue], origin: str, target: str, vehicles: float) -> None:
    total = queues[origin].downstream.get(target, 0.0) + vehicles
    queues[origin].downstream[target] = queues[target].upstream[origin] = total


def _merge_short_lanes(queues: dict[str, _Queue], spacing_m: float) -> None:
    """A lane too short for one vehicle would look blocked for ever, so it joins the lanes upstream.

    Where it ends at a signal, it keeps its name and its green, and takes over their room.
    """
    for lane in list(queues):
        while (queue := queues.get(lane)) and queue.length_m < spacing_m:
            unsignalized = [name for name in queue.upstream if not queues[name].signalized]
            if queue.signalized and unsignalized:
                for name in unsignalized:
                    _dissolve(queues, name, room_goes_to=queues[name].downstream)
            elif queue.signalized and not queue.upstream:
                break
            else:
                _dissolve(queues, lane, room_goes_to=queue.upstream)


def _dissolve(queues: dict[str, _Queue], lane: str, room_goes_to: dict[str, float]) -> None:
    """Remove a queue, and lead its traffic straight through."""
    queue = queues.pop(lane)
    queue.upstream.pop(lane, None)
    passing = queue.load - queue.downstream.pop(lane, 0.0)
    for name, vehicles in room_goes_to.items():
        queues[name].length_m += queue.length_m * vehicles / passing
    for origin in queue.upstream:
        del queues[origin].downstream[lane]
    for target, vehicles in queue.downstream.items():
        del queues[target].upstream[lane]
        queues[target].starts += queue.starts * vehicles / passing
        for origin, arriving in queue.upstream.items():
            _add_flow(queues, origin, target, arriving * vehicles / passing)
