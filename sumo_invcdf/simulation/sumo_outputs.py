"""Asking SUMO for its counts and its edge statistics, and reading them."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from lxml import etree

from sumo_invcdf.problem.measurement import EdgeTraffic
from sumo_invcdf.problem.period import Period, format_seconds
from sumo_invcdf.scenario.files.xml_files import elements, to_bytes

COUNT_FILE = "counts.xml"
EDGE_FILE = "edges.xml"
EMISSION_FILE = "emissions.xml"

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


def edge_request_xml(period: Period, *, traffic: bool, emissions: bool) -> bytes:
    """Empty if neither is wanted."""
    root = etree.Element("additional")
    shared = {"begin": format_seconds(period.measured_from_s), "end": format_seconds(period.end_s)}
    shared |= {"excludeEmpty": "true", "withInternal": "true"}
    if traffic:
        wanted = "sampledSeconds density overlapDensity timeLoss entered departed"
        etree.SubElement(root, "edgeData", shared, id="sumo-invcdf", file=EDGE_FILE, writeAttributes=wanted)
    if emissions:
        own = {"type": "emissions", "writeAttributes": "CO2_abs"}
        etree.SubElement(root, "edgeData", shared | own, id="sumo-invcdf-co2", file=EMISSION_FILE)
    return to_bytes(root) if len(root) else b""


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


def read_co2_kg_per_h(folder: Path, period: Period) -> dict[str, float]:
    per_mg = 3600 / 1e6 / period.measured_s
    edges = elements(folder / EMISSION_FILE, "edge")
    return {edge.get("id"): per_mg * float(edge.get("CO2_abs", 0)) for edge in edges}
