"""The demand, counted from the routes that SUMO drove in a pilot run."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from sumo_invcdf.scenario.network import NOT_MOTOR_VEHICLES, Network
from sumo_invcdf.scenario.xml_files import children

DEFAULT_SPACING_M = 7.5
EXIT = ""

Route = tuple[str, tuple[str, ...]]  # A vehicle type, and the edges.
Movement = tuple[str, str]  # From edge, to edge.


@dataclass(frozen=True)
class VehicleType:
    vehicle_class: str
    spacing_m: float


@dataclass(frozen=True)
class Demand:
    """Motor vehicles over the whole period, in rows that JSON can hold.

    Attributes:
        spacing_m: The mean length of a vehicle, with its gap.
        starts: Edge, vehicles.
        turns: Edge, next edge or `EXIT`, vehicle class, vehicles.
        platoons: The two edges of a signalized movement, those of the next one on the route,
            vehicles, and their mean free travel time from stop line to stop line in seconds.
    """

    duration_s: float
    spacing_m: float
    starts: list[tuple[str, int]]
    turns: list[tuple[str, str, str, int]]
    platoons: list[tuple[str, str, str, str, int, float]]

    @property
    def trips(self) -> int:
        return sum(vehicles for _, vehicles in self.starts)

    def per_hour(self, vehicles: float) -> float:
        return vehicles * 3600 / self.duration_s

    def movements(self) -> Counter[Movement]:
        counts: Counter[Movement] = Counter()
        for origin, target, _, vehicles in self.turns:
            counts[origin, target] += vehicles
        return counts


def read_routes(path: Path) -> Iterator[Route]:
    """The routes in SUMO's vehicle route output."""
    for element in children(path):
        if element.tag == "vehicle" and (routes := element.findall(".//route")):
            yield element.get("type", "DEFAULT_VEHTYPE"), tuple(routes[-1].get("edges", "").split())


def count_demand(
    routes: Mapping[Route, int], types: Mapping[str, VehicleType], network: Network, duration_s: float
) -> Demand:
    starts: Counter[str] = Counter()
    turns: Counter[tuple[str, str, str]] = Counter()
    platoons: dict[tuple[Movement, Movement], tuple[int, float]] = {}
    spacing_m = 0.0
    for (type_id, listed), vehicles in sorted(routes.items()):
        kind = types.get(type_id, VehicleType("passenger", DEFAULT_SPACING_M))
        if kind.vehicle_class in NOT_MOTOR_VEHICLES:
            continue
        for edges in _connected_parts(listed, network):
            starts[edges[0]] += vehicles
            spacing_m += vehicles * kind.spacing_m
            for origin, target in pairwise([*edges, EXIT]):
                turns[origin, target, kind.vehicle_class] += vehicles
            for movements, seconds in _between_signals(edges, network):
                count, total_s = platoons.get(movements, (0, 0.0))
                platoons[movements] = (count + vehicles, total_s + vehicles * seconds)
    return Demand(
        duration_s,
        spacing_m / starts.total() if starts else DEFAULT_SPACING_M,
        list(starts.items()),
        [(*key, vehicles) for key, vehicles in turns.items()],
        [(*a, *b, count, round(total_s / count, 2)) for (a, b), (count, total_s) in platoons.items()],
    )


def _connected_parts(edges: Iterable[str], network: Network) -> list[list[str]]:
    """A route without its district connectors, cut where it jumps."""
    parts: list[list[str]] = []
    for edge in edges:
        if edge in network.edges:
            if not parts or not network.connections(parts[-1][-1], edge):
                parts.append([])
            parts[-1].append(edge)
    return parts


def _between_signals(edges: list[str], network: Network) -> Iterator[tuple[tuple[Movement, Movement], float]]:
    previous, seconds = None, 0.0
    for movement in pairwise(edges):
        link = network.connections(*movement)[0]
        if link.getTLSID():
            if previous:
                yield (previous, movement), seconds
            previous, seconds = movement, 0.0
        lane = link.getToLane()
        junction_m = math.dist(link.getFromLane().getShape()[-1], lane.getShape()[0])
        seconds += (junction_m + lane.getLength()) / max(lane.getSpeed(), 1.0)
