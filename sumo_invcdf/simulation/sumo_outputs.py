"""Asking SUMO for its edge and trip statistics, and reading them."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import NamedTuple

from lxml import etree

from sumo_invcdf.problem.measurement import EdgeTraffic, Losses, TripStatistics
from sumo_invcdf.problem.period import Period, format_seconds
from sumo_invcdf.scenario.files.xml_files import elements, to_bytes

COUNT_FILE = "counts.xml"
EDGE_FILE = "edges.xml"
TRIP_FILE = "trips.xml"
TRIP_OPTIONS = {
    "tripinfo-output": TRIP_FILE,
    "tripinfo-output.write-unfinished": "true",
    "tripinfo-output.write-undeparted": "true",
}


_COUNT = re.compile(
    rb'<step time="([^"]+)" loaded="\d+" inserted="\d+" running="(\d+)" waiting="(\d+)".* discarded="(\d+)"'
)


class Count(NamedTuple):
    time_s: float
    running: int
    waiting: int
    discarded: int


def count_options(period: Period, step_s: float) -> dict[str, str]:
    interval = format_seconds(period.count_interval_s(step_s))
    return {"summary-output": COUNT_FILE, "summary-output.period": interval}


def read_counts(folder: Path, period: Period) -> list[Count]:
    """Those of the measured period. An XML parser would take ten times as long."""
    with (folder / COUNT_FILE).open("rb") as file:
        rows = filter(None, map(_COUNT.search, file))
        counts = [Count(float(row[1]), int(row[2]), int(row[3]), int(row[4])) for row in rows]
    return [count for count in counts if count.time_s >= period.measured_from_s] or counts[-1:]


def edge_request_xml(period: Period) -> bytes:
    root = etree.Element("additional")
    etree.SubElement(
        root,
        "edgeData",
        id="sumo-invcdf",
        file=EDGE_FILE,
        begin=format_seconds(period.measured_from_s),
        end=format_seconds(period.end_s),
        excludeEmpty="true",
        withInternal="true",
        writeAttributes="sampledSeconds density overlapDensity timeLoss entered departed",
    )
    return to_bytes(root)


def read_edges(folder: Path, period: Period, waiting: Mapping[str, float]) -> dict[str, EdgeTraffic]:
    """`waiting` holds the mean number of vehicles that wait to enter each edge."""
    measured_s = period.measured_s
    edges = {edge: EdgeTraffic(count, count * measured_s, 0) for edge, count in waiting.items()}
    for element in elements(folder / EDGE_FILE, "edge"):
        outside = waiting.get(element.get("id"), 0.0)
        # Sampled seconds count a vehicle on every edge that it touches, and density only where its front is.
        touching = float(element.get("overlapDensity", 0))
        front_share = float(element.get("density", 0)) / touching if touching else 1.0
        edges[element.get("id")] = EdgeTraffic(
            float(element.get("sampledSeconds", 0)) * front_share / measured_s + outside,
            float(element.get("timeLoss", 0)) + outside * measured_s,
            round(float(element.get("entered", 0)) + float(element.get("departed", 0))),
        )
    return edges


def read_trips(
    folder: Path, period: Period, pending: Collection[str], calibrators: Collection[str]
) -> tuple[TripStatistics, Losses, dict[str, float]]:
    """The trips, the vehicles lost on the way, and the part of `Losses.missing` that each edge has.

    `pending` holds the vehicles that wait to enter at the end. Others that never left wait for a passenger.
    """
    trips = arrived = removed = added = 0
    delay_s = travel_s = stops = 0.0
    missing: dict[str, float] = defaultdict(float)
    from_calibrator = re.compile(rf"(?:{'|'.join(map(re.escape, calibrators))})(?:\.[\d.]+){{2}}")

    def note(lane: str, from_s: float, sign: int) -> None:
        share = (period.end_s - max(from_s, period.measured_from_s)) / period.measured_s
        missing[lane.rpartition("_")[0]] += sign * share

    for trip in elements(folder / TRIP_FILE, "tripinfo"):
        depart_s, arrival_s, waited_s = (
            float(trip.get(name)) for name in ("depart", "arrival", "departDelay")
        )
        if depart_s < 0 and trip.get("id") not in pending:
            continue
        trips += 1
        delay_s += waited_s + float(trip.get("timeLoss"))
        travel_s += waited_s + float(trip.get("duration"))
        stops += float(trip.get("waitingCount"))
        if arrival_s >= 0 and trip.get("vaporized", "") not in ("", "end"):
            removed += 1
            note(trip.get("arrivalLane") or trip.get("departLane", ""), arrival_s, 1)
        else:
            arrived += arrival_s >= 0
        if calibrators and depart_s >= 0 and from_calibrator.fullmatch(trip.get("id")):
            added += 1
            note(trip.get("departLane", ""), depart_s, -1)
    count = max(trips, 1)
    means = (delay_s / count, travel_s / count, stops / count)
    statistics = TripStatistics(trips, *means, arrived * 3600 / period.length_s)
    return statistics, Losses(removed, len(pending), added, sum(missing.values())), dict(missing)
