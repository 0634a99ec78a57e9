"""The demand, counted from the routes that SUMO drove in a pilot run."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path

from sumo_invcdf.errors import InputError
from sumo_invcdf.problem.census import EdgePair
from sumo_invcdf.problem.period import parse_time
from sumo_invcdf.scenario.files.xml_files import elements
from sumo_invcdf.scenario.network import NOT_MOTOR_VEHICLES, Network, free_travel_s, junction_m

DEFAULT_SPACING_M = 7.5
EXIT = ""

Route = tuple[str, tuple[str, ...]]  # A vehicle type, and the edges.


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
        signalized: The movements that `journeys` refer to by position.
        journeys: The signalized movements of a route, each with the free travel time from the one before;
            and when the route's vehicles wanted to depart. Older journals have none.
    """

    duration_s: float
    spacing_m: float
    starts: list[tuple[str, int]]
    turns: list[tuple[str, str, str, int]]
    platoons: list[tuple[str, str, str, str, int, float]]
    signalized: list[EdgePair] = field(default_factory=list)
    journeys: list[tuple[list[tuple[int, float]], list[float]]] = field(default_factory=list)

    @property
    def trips(self) -> int:
        return sum(vehicles for _, vehicles in self.starts)

    def per_hour(self, vehicles: float) -> float:
        return vehicles * 3600 / self.duration_s

    def movements(self) -> Counter[EdgePair]:
        counts: Counter[EdgePair] = Counter()
        for origin, target, _, vehicles in self.turns:
            counts[origin, target] += vehicles
        return counts


def read_routes(path: Path) -> Iterator[tuple[Route, float]]:
    """The routes in SUMO's vehicle route output, each with its departure."""
    for element in elements(path, "vehicle"):
        if routes := element.findall(".//route"):
            try:
                departure_s = parse_time(element.get("depart"), "A departure")
            except InputError:  # It waited for a passenger, or for a load.
                departure_s = math.nan
            edges = tuple(routes[-1].get("edges", "").split())
            yield (element.get("type", "DEFAULT_VEHTYPE"), edges), departure_s


def count_demand(
    routes: Mapping[Route, Sequence[float]],
    types: Mapping[str, VehicleType],
    network: Network,
    duration_s: float,
) -> Demand:
    """`routes` holds the departure of each vehicle, or NaN where that is unknown."""
    starts: Counter[str] = Counter()
    turns: Counter[tuple[str, str, str]] = Counter()
    platoons: dict[tuple[EdgePair, EdgePair], tuple[int, float]] = {}
    signalized: dict[EdgePair, int] = {}
    journeys: dict[tuple[tuple[int, float], ...], list[float]] = {}
    spacing_m = 0.0
    for (type_id, listed), departures_s in sorted(routes.items()):
        kind, vehicles = types.get(type_id, VehicleType("passenger", DEFAULT_SPACING_M)), len(departures_s)
        if kind.vehicle_class in NOT_MOTOR_VEHICLES:
            continue
        for edges in _connected_parts(listed, network):
            starts[edges[0]] += vehicles
            spacing_m += vehicles * kind.spacing_m
            for origin, target in pairwise([*edges, EXIT]):
                turns[origin, target, kind.vehicle_class] += vehicles
            passes = list(_signalized_movements(edges, network))
            for (before, _), (movement, seconds) in pairwise(passes):
                count, total_s = platoons.get((before, movement), (0, 0.0))
                platoons[before, movement] = (count + vehicles, total_s + vehicles * seconds)
            way = tuple(
                (signalized.setdefault(m, len(signalized)), round(seconds, 1)) for m, seconds in passes
            )
            journeys.setdefault(way, []).extend(round(s, 1) for s in departures_s if not math.isnan(s))
    return Demand(
        duration_s,
        spacing_m / starts.total() if starts else DEFAULT_SPACING_M,
        list(starts.items()),
        [(*key, vehicles) for key, vehicles in turns.items()],
        [(*a, *b, count, round(total_s / count, 2)) for (a, b), (count, total_s) in platoons.items()],
        list(signalized),
        [(list(way), sorted(departures_s)) for way, departures_s in journeys.items() if way],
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


def _signalized_movements(edges: list[str], network: Network) -> Iterator[tuple[EdgePair, float]]:
    """Each with the free travel time to its stop line, from the one before or from the route's start."""
    seconds = free_travel_s(network.edges[edges[0]])
    for movement in pairwise(edges):
        link = network.connections(*movement)[0]
        if link.getTLSID():
            yield movement, seconds
            seconds = 0.0
        seconds += free_travel_s(link.getToLane(), junction_m(link))
