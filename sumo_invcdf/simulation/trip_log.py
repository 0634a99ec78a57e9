"""SUMO's record of each trip, and the statistics and losses that follow from it."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import fmean
from typing import NamedTuple

from sumo_invcdf.problem.measurement import Losses, TripStatistics
from sumo_invcdf.problem.period import Period
from sumo_invcdf.scenario.files.xml_files import Element, elements
from sumo_invcdf.scenario.network import NOT_MOTOR_VEHICLES

TRIP_FILE = "trips.xml"
TRIP_OPTIONS = {
    "tripinfo-output": TRIP_FILE,
    "tripinfo-output.write-unfinished": "true",
    "tripinfo-output.write-undeparted": "true",
}
# A random choice would change which vehicles get the scenario's own devices.
TRIP_EMISSION_OPTIONS = {"device.emissions.probability": "1", "device.emissions.deterministic": "true"}
_MODES = {
    **dict.fromkeys(NOT_MOTOR_VEHICLES, "others"),
    **dict.fromkeys(
        ("tram", "subway", "rail", "rail_urban", "rail_electric", "rail_fast"), "trams and trains"
    ),
    **dict.fromkeys(("truck", "trailer", "delivery"), "trucks"),
    **dict.fromkeys(("bus", "coach"), "buses"),
    **dict.fromkeys(("bicycle", "scooter"), "bicycles"),
    **dict.fromkeys(("pedestrian", "wheelchair"), "pedestrians"),
}


class LoggedTrip(NamedTuple):
    """One that has not left departs at the end of the period, and one that is under way arrives then.

    `is_added` marks a calibrator's vehicle, and `is_removed` one that was taken off the road.
    """

    vehicle: str
    type: str
    vehicle_class: str
    depart_s: float
    arrival_s: float
    waited_s: float
    duration_s: float
    time_loss_s: float
    stops: float
    co2_mg: float
    first_edge: str
    last_edge: str
    has_arrived: bool
    is_removed: bool
    is_added: bool

    def missing(self, period: Period) -> list[tuple[str, float]]:
        """Its part of `Losses.missing`, by edge."""
        parts = []
        if self.is_removed:
            parts.append((self.last_edge or self.first_edge, period.share(self.arrival_s, period.end_s)))
        if self.is_added:
            parts.append((self.first_edge, -period.share(self.depart_s, period.end_s)))
        return parts


@dataclass(frozen=True)
class TripLog:
    """`walk_delays_s` has an entry for each person who walked."""

    period: Period
    trips: Sequence[LoggedTrip]
    walk_delays_s: Sequence[float]

    def statistics(self) -> TripStatistics:
        trips, count = self.trips, max(len(self.trips), 1)
        delays_s = defaultdict(list, {"pedestrians": list(self.walk_delays_s)})
        for trip in trips:
            delays_s[_MODES.get(trip.vehicle_class, "cars")].append(trip.waited_s + trip.time_loss_s)
        return TripStatistics(
            len(trips),
            sum(trip.waited_s + trip.time_loss_s for trip in trips) / count,
            sum(trip.waited_s + trip.duration_s for trip in trips) / count,
            sum(trip.stops for trip in trips) / count,
            sum(trip.has_arrived for trip in trips) * 3600 / self.period.length_s,
            {mode: round(fmean(own), 3) for mode, own in sorted(delays_s.items()) if own},
        )

    def losses(self, pending: int) -> tuple[Losses, dict[str, float]]:
        """And the part of `Losses.missing` that each edge has."""
        missing: dict[str, float] = defaultdict(float)
        for edge, share in (part for trip in self.trips for part in trip.missing(self.period)):
            missing[edge] += share
        removed, added = (
            sum(trip.is_removed for trip in self.trips),
            sum(trip.is_added for trip in self.trips),
        )
        return Losses(removed, pending, added, sum(missing.values())), dict(missing)


def read_trip_log(
    folder: Path,
    period: Period,
    pending: Collection[str],
    calibrators: Collection[str],
    class_of_type: Mapping[str, str],
) -> TripLog:
    """`pending` holds the vehicles that wait to enter at the end. Others that never left wait for a rider."""
    from_calibrator = re.compile(rf"(?:{'|'.join(map(re.escape, calibrators))})(?:\.[\d.]+){{2}}")
    trips, walk_delays_s = [], []
    for trip in elements(folder / TRIP_FILE, "tripinfo", "personinfo"):
        if trip.tag == "personinfo":
            if walks := [walk for walk in trip.iter("walk") if float(walk.get("depart")) >= 0]:
                walk_delays_s.append(sum(map(_walk_delay_s, walks)))
            continue
        name, depart_s, arrival_s = trip.get("id"), float(trip.get("depart")), float(trip.get("arrival"))
        if depart_s < 0 and name not in pending:
            continue
        # SUMO names a type that it changed for one vehicle TYPE@VEHICLE.
        type_name = trip.get("vType", "").removesuffix(f"@{name}")
        is_removed = arrival_s >= 0 and trip.get("vaporized", "") not in ("", "end")
        trips.append(
            LoggedTrip(
                vehicle=name,
                type=type_name,
                vehicle_class=class_of_type.get(type_name, "passenger"),
                depart_s=depart_s if depart_s >= 0 else period.end_s,
                arrival_s=arrival_s if arrival_s >= 0 else period.end_s,
                waited_s=float(trip.get("departDelay")),
                duration_s=float(trip.get("duration")),
                time_loss_s=float(trip.get("timeLoss")),
                stops=float(trip.get("waitingCount")),
                co2_mg=sum(float(own.get("CO2_abs", 0)) for own in trip.iterchildren("emissions")),
                first_edge=trip.get("departLane", "").rpartition("_")[0],
                last_edge=trip.get("arrivalLane", "").rpartition("_")[0],
                has_arrived=arrival_s >= 0 and not is_removed,
                is_removed=is_removed,
                is_added=bool(calibrators and depart_s >= 0 and from_calibrator.fullmatch(name)),
            )
        )
    return TripLog(period, trips, walk_delays_s)


def _walk_delay_s(walk: Element) -> float:
    """SUMO gives an unfinished walk no time loss, only the time that it stood."""
    return float(walk.get("timeLoss" if float(walk.get("arrival")) >= 0 else "waitingTime", 0))
