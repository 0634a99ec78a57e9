"""Which lanes each movement uses."""

from collections import defaultdict
from dataclasses import dataclass

from sumo_invcdf.scenario.demand import EXIT, Demand
from sumo_invcdf.scenario.network import Connection, Network, carries_motor_vehicles, signals_of

BALANCING_SWEEPS = 20


@dataclass(frozen=True)
class LaneFlow:
    """The vehicles that leave a lane for one edge. `link` is None for those that end their trip."""

    target: str
    vehicles: float
    link: Connection | None


def assign_lanes(network: Network, demand: Demand) -> dict[str, list[LaneFlow]]:
    """Share each movement among the lanes that connect, so that the lanes of an edge balance.

    Trips that end before a stop line need no green, and are left out there.
    """
    by_edge = defaultdict(list)
    for origin, target, vehicle_class, vehicles in demand.turns:
        if options := _lane_options(network, origin, target, vehicle_class):
            by_edge[origin].append((target, vehicles, options))
    flows = defaultdict(list)
    for movements in by_edge.values():
        shares = _balance([(vehicles, list(options)) for _, vehicles, options in movements])
        for (target, _, options), by_lane in zip(movements, shares, strict=True):
            for lane, share in by_lane.items():
                if share > 1e-6:
                    flows[lane].append(LaneFlow(target, share, options[lane]))
    return dict(flows)


def _lane_options(network: Network, origin: str, target: str, vehicle_class: str) -> dict[str, Connection]:
    edge = network.edges[origin]
    if target == EXIT:
        pairs = [] if signals_of(edge) else [(lane, None) for lane in edge.getLanes()]
    else:
        pairs = [(link.getFromLane(), link) for link in network.connections(origin, target)]
    pairs = [(lane, link) for lane, link in pairs if carries_motor_vehicles(lane)]
    allowed = [(lane, link) for lane, link in pairs if lane.allows(vehicle_class)]
    return {lane.getID(): link for lane, link in allowed or pairs}


def _balance(movements: list[tuple[int, list[str]]]) -> list[dict[str, float]]:
    """Pour each movement in turn into its emptiest lanes."""
    load: dict[str, float] = defaultdict(float)
    shares = [dict.fromkeys(lanes, 0.0) for _, lanes in movements]
    has_choice = len(movements) > 1 and any(len(lanes) > 1 for _, lanes in movements)
    for _ in range(BALANCING_SWEEPS if has_choice else 1):
        for (vehicles, lanes), share in zip(movements, shares, strict=True):
            others = sorted(load[lane] - share[lane] for lane in lanes)
            level = min((vehicles + sum(others[:n])) / n for n in range(1, len(lanes) + 1))
            for lane in lanes:
                rest = load[lane] - share[lane]
                share[lane] = max(level - rest, 0.0)
                load[lane] = rest + share[lane]
    return shares
