"""Asking SUMO for its edge and trip statistics, and reading them."""

import re
from collections.abc import Mapping
from pathlib import Path

from lxml import etree

from sumo_invcdf.scenario.period import Period, format_seconds
from sumo_invcdf.scenario.xml_files import children, to_bytes
from sumo_invcdf.simulation.job import EdgeTraffic, TripStatistics

COUNT_FILE = "counts.xml"
EDGE_FILE = "edges.xml"
TRIP_FILE = "trips.xml"
TRIP_OPTIONS = {
    "tripinfo-output": TRIP_FILE,
    "tripinfo-output.write-unfinished": "true",
    "tripinfo-output.write-undeparted": "true",
}


_COUNT = re.compile(rb'<step time="([^"]+)" loaded="\d+" inserted="\d+" running="(\d+)" waiting="(\d+)"')


def count_options(period: Period, step_s: float) -> dict[str, str]:
    interval = format_seconds(period.count_interval_s(step_s))
    return {"summary-output": COUNT_FILE, "summary-output.period": interval}


def read_counts(folder: Path, period: Period) -> tuple[list[int], list[int]]:
    """The running and the waiting vehicles at each count. An XML parser would take ten times as long."""
    rows = _COUNT.findall((folder / COUNT_FILE).read_bytes())
    measured = [row for row in rows if float(row[0]) >= period.measured_from_s] or rows[-1:]
    return [int(row[1]) for row in measured], [int(row[2]) for row in measured]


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
    for element in (edge for interval in children(folder / EDGE_FILE) for edge in interval.iter("edge")):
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


def read_trips(folder: Path, period: Period) -> TripStatistics:
    trips = arrived = 0
    delay_s = travel_s = stops = 0.0
    for element in children(folder / TRIP_FILE):
        if element.tag == "tripinfo":
            waited_s = float(element.get("departDelay"))
            trips += 1
            arrived += float(element.get("arrival")) >= 0
            delay_s += waited_s + float(element.get("timeLoss"))
            travel_s += waited_s + float(element.get("duration"))
            stops += float(element.get("waitingCount"))
    count = max(trips, 1)
    return TripStatistics(
        trips, delay_s / count, travel_s / count, stops / count, arrived * 3600 / period.length_s
    )
