"""Who was where, from SUMO's logs of trips and routes."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise, zip_longest
from pathlib import Path
from typing import NamedTuple

from sumo_invcdf.problem.census import Census, EdgePair, Kind, Tally
from sumo_invcdf.problem.period import Period
from sumo_invcdf.scenario.files.xml_files import Element, elements
from sumo_invcdf.simulation.traces import ROUTE_FILE, Trip, trip_of
from sumo_invcdf.simulation.trip_log import LoggedTrip, TripLog

KG_PER_H_IN_MG_PER_S = 3600 / 1e6


class Pending(NamedTuple):
    """A vehicle that still waits to enter at the end, which no route log holds."""

    edge: str
    riders: int


class _Ride(NamedTuple):
    from_s: float
    to_s: float


def read_census(folder: Path, log: TripLog, pending: Mapping[str, Pending]) -> Census:
    period, routes, aboard = log.period, {}, {}
    rides: dict[str, list[_Ride]] = defaultdict(list)
    on_foot: dict[EdgePair, float] = defaultdict(float)
    for element in elements(folder / ROUTE_FILE, "vehicle", "person"):
        if element.tag == "person":
            _follow_person(element, period, rides, on_foot)
        elif route := trip_of(element):
            routes[route.vehicle], aboard[route.vehicle] = route, int(element.get("personNumber", 0))
    tallies: dict[Kind, Tally] = defaultdict(Tally)
    for trip in log.trips:
        if waiting := pending.get(trip.vehicle):
            route, riders, own = Trip(trip.vehicle, [waiting.edge], []), waiting.riders, []
        else:
            route = routes.get(trip.vehicle) or Trip(trip.vehicle, [trip.first_edge], [])
            riders, own = aboard.get(trip.vehicle, 0), rides.get(trip.vehicle, [])
        _follow_vehicle(trip, route, riders, own, period, tallies)
    return Census(dict(tallies), dict(on_foot), _emission_rates(log.trips))


def _follow_vehicle(
    trip: LoggedTrip,
    route: Trip,
    riders: int,
    rides: Sequence[_Ride],
    period: Period,
    tallies: dict[Kind, Tally],
) -> None:
    def tally_at(time_s: float) -> Tally:
        boarded = sum(ride.from_s <= time_s <= ride.to_s for ride in rides)
        return tallies[Kind(trip.type, trip.vehicle_class, riders + boarded)]

    tally_at(trip.depart_s).waiting[route.edges[0]] += period.share(
        trip.depart_s - trip.waited_s, trip.depart_s
    )
    for edge, share in trip.missing(period):
        tally_at(trip.arrival_s).missing[edge] += share
    if not period.share(trip.depart_s, trip.arrival_s):
        return
    changes_s = sorted({time_s for ride in rides for time_s in ride})
    for place, from_s, to_s in _legs(route.exits_s, len(route.edges), trip.depart_s, trip.arrival_s):
        for start_s, end_s in pairwise([from_s, *(s for s in changes_s if from_s < s < to_s), to_s]):
            if share := period.share(start_s, end_s):
                tally = tally_at((start_s + end_s) / 2)
                tally.driving[route.edges[place]] += share
                tally.stops_per_s += share * trip.stops / (trip.arrival_s - trip.depart_s)


def _follow_person(
    person: Element, period: Period, rides: dict[str, list[_Ride]], on_foot: dict[EdgePair, float]
) -> None:
    """The time at a planned stop is no travel. A wait for a ride is."""

    def time_s(stage: Element, name: str) -> float:
        return seconds if (seconds := float(stage.get(name, -1))) >= 0 else period.end_s

    try:
        now_s = float(person.get("depart"))
    except ValueError:  # It sets off with a vehicle.
        now_s = min((time_s(stage, "started") for stage in person), default=period.end_s)
    for stage in person.iterchildren("walk", "ride", "stop"):
        started_s, ended_s = time_s(stage, "started"), time_s(stage, "ended")
        if stage.tag == "ride":
            on_foot[stage.get("from", ""), ""] += period.share(now_s, started_s)
            rides[stage.get("vehicle", "")].append(_Ride(started_s, ended_s))
        elif stage.tag == "walk":
            pairs = list(pairwise([*(stage.get("edges", "").split() or [""]), ""]))
            exits_s = [float(text) for text in stage.get("exitTimes", "").split()]
            for place, from_s, to_s in _legs(exits_s, len(pairs), now_s, ended_s):
                on_foot[pairs[place]] += period.share(from_s, to_s)
        now_s = max(now_s, ended_s)


def _legs(
    exits_s: Sequence[float], edges: int, from_s: float, to_s: float
) -> Iterator[tuple[int, float, float]]:
    """Each edge's place, and when it was entered and left. A negative exit time is one not yet reached."""
    for place, exit_s in zip_longest(range(edges), exits_s[: edges - 1], fillvalue=-1):
        until_s = to_s if exit_s < 0 else min(max(exit_s, from_s), to_s)
        yield place, from_s, until_s
        from_s = until_s


def _emission_rates(trips: Iterable[LoggedTrip]) -> dict[str, float]:
    emitted_mg: dict[str, float] = defaultdict(float)
    driven_s: dict[str, float] = defaultdict(float)
    for trip in trips:
        emitted_mg[trip.type] += trip.co2_mg
        driven_s[trip.type] += trip.duration_s
    return {name: KG_PER_H_IN_MG_PER_S * emitted_mg[name] / s for name, s in driven_s.items() if s > 0}
