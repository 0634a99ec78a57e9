"""The monitor on the lights that SUMO showed, with the calls of those who waited at them."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path

from lxml import etree

from sumo_invcdf.junctions.monitor import Span, monitor
from sumo_invcdf.junctions.shown import Watch
from sumo_invcdf.problem.findings import Finding, Showing
from sumo_invcdf.problem.period import Period, parse_time
from sumo_invcdf.scenario.files.xml_files import elements, to_bytes
from sumo_invcdf.simulation.switch_log import read_lights

WAITING_FILE = "waiting.xml"
WAITING_INTERVAL_S = 10  # How finely the start of a wait is known.


def waiting_request_xml(watches: Mapping[str, Watch]) -> bytes:
    """Return an additional file that makes SUMO log who waits at links on call. It is empty if none is."""
    roads = set()
    for watch in watches.values():
        for link in watch.on_call:
            roads |= {lane.rpartition("_")[0] for lane in watch.junction.links[link].lanes}
    if not roads:
        return b""
    root = etree.Element("additional")
    attributes = {
        "id": "sumo-invcdf-waiting",
        "file": WAITING_FILE,
        "period": str(WAITING_INTERVAL_S),
        "edges": " ".join(sorted(roads)),
        "excludeEmpty": "true",
        "writeAttributes": "waitingTime",
    }
    etree.SubElement(root, "laneData", attributes)
    return to_bytes(root)


def read_findings(folder: Path, watches: Mapping[str, Watch], period: Period) -> dict[str, list[Finding]]:
    """Return the findings at each watched signal that has any. The simulation must have ended."""
    if not watches:
        return {}
    shown = read_lights(folder)
    waits = _waits(folder) if (folder / WAITING_FILE).exists() else {}
    findings = {}
    for signal, watch in watches.items():
        if signal not in shown:
            continue
        lights = [*shown[signal], Showing(period.end_s, shown[signal][-1].state)]
        calls = {}
        for link in watch.on_call:
            lanes = watch.junction.links[link].lanes
            calls[link] = unbroken_waits(span for lane in lanes for span in waits.get(lane, ()))
        at_signal = monitor(watch.junction, watch.limits, [lights], calls)
        if at_signal:
            findings[signal] = at_signal
    return findings


def unbroken_waits(intervals: Iterable[Span]) -> list[Span]:
    """Join the intervals in which somebody stood into spans of waiting.

    A span starts at the end of its first interval, since only by then was somebody certainly there.
    """
    spans: list[Span] = []
    for begin_s, end_s in sorted(set(intervals)):
        if spans and begin_s <= spans[-1][1]:
            spans[-1] = (spans[-1][0], end_s)
        else:
            spans.append((end_s, end_s))
    return spans


def _waits(folder: Path) -> dict[str, list[Span]]:
    """Return, by lane, the intervals in which a vehicle stood on it."""
    waits = defaultdict(list)
    for interval in elements(folder / WAITING_FILE, "interval"):
        span = (parse_time(interval.get("begin"), "A begin"), parse_time(interval.get("end"), "An end"))
        for lane in interval.iter("lane"):
            if parse_time(lane.get("waitingTime", 0), "A waiting time") > 0:
                waits[lane.get("id")].append(span)
    return waits
