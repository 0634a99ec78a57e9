"""What a report needs to draw a scenario that may no longer be at hand."""

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from sumo_invcdf.scenario.demand import Demand, EdgePair
from sumo_invcdf.scenario.network import Network, carries_motor_vehicles, signals_of

MOST_CORRIDOR_STOPS = 14


@dataclass(frozen=True)
class Road:
    """An edge. `signal` is the one at its end, or empty, and `links` are the edge's places in its states."""

    id: str
    street: str
    signal: str
    shape_m: list[tuple[float, float]]
    links: tuple[int, ...] = ()


@dataclass(frozen=True)
class Site:
    signal: str
    streets: list[str]
    position_m: tuple[float, float]


@dataclass(frozen=True)
class CorridorStop:
    """A stop line on the corridor: the link that its traffic takes, and how far along it lies."""

    signal: str
    link: int
    street: str
    distance_m: float
    travel_s: float


@dataclass(frozen=True)
class Layout:
    roads: list[Road]
    sites: list[Site]
    corridor: list[CorridorStop]


def describe_layout(network: Network, demand: Demand, optimized: Collection[str]) -> Layout:
    roads = []
    incoming: dict[str, list[Road]] = {}
    for edge_id, edge in network.edges.items():
        if lanes := [lane for lane in edge.getLanes() if carries_motor_vehicles(lane)]:
            shape = [(round(x, 1), round(y, 1)) for x, y in lanes[len(lanes) // 2].getShape()]
            links = {
                link.getTLLinkIndex() for lane in lanes for link in lane.getOutgoing() if link.getTLSID()
            }
            signal = min(signals_of(edge), default="")
            roads.append(Road(edge_id, edge.getName(), signal, shape, tuple(sorted(links))))
            incoming.setdefault(roads[-1].signal, []).append(roads[-1])
    sites = []
    for signal, own in incoming.items():
        if signal:
            x, y = np.mean([road.shape_m[-1] for road in own], axis=0).round(1).tolist()
            sites.append(Site(signal, sorted({road.street for road in own} - {""}), (x, y)))
    return Layout(roads, sites, _corridor(network, demand, optimized))


def _corridor(network: Network, demand: Demand, optimized: Collection[str]) -> list[CorridorStop]:
    """Of the chains that follow the heaviest platoon at each signal, the one that carries the most."""

    def signal(movement: EdgePair) -> str:
        return network.connections(*movement)[0].getTLSID()

    following: dict[EdgePair, tuple[EdgePair, int, float]] = {}
    for a, b, c, d, vehicles, seconds in sorted(demand.platoons, key=lambda row: -row[4]):
        following.setdefault((a, b), ((c, d), vehicles, seconds))
    counts = demand.movements()
    starts = [m for m, _ in counts.most_common() if m[1] and signal(m) in optimized]
    carried: Counter[tuple[EdgePair, ...]] = Counter()
    for start in starts:
        chain, vehicles = [start], 0
        while chain[-1] in following and len(chain) < MOST_CORRIDOR_STOPS:
            after, count, _ = following[chain[-1]]
            if signal(after) in map(signal, chain) and signal(after) != signal(chain[-1]):
                break
            chain, vehicles = [*chain, after], vehicles + count
        carried[tuple(chain)] = vehicles
    stops, distance_m, travel_s = [], 0.0, 0.0
    for movement in max(carried, key=carried.__getitem__, default=()):
        link = network.connections(*movement)[0]
        if signal(movement) in optimized:
            place = (round(distance_m, 1), round(travel_s, 1))
            stops.append(
                CorridorStop(signal(movement), link.getTLLinkIndex(), link.getFrom().getName(), *place)
            )
        if movement in following:
            travel_s += following[movement][2]
            distance_m += following[movement][2] * link.getToLane().getSpeed()
    return stops
