"""The lights that SUMO showed."""

from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from lxml import etree

from sumo_invcdf.scenario.files.xml_files import elements, to_bytes

SWITCH_FILE = "switches.xml"


class Switch(NamedTuple):
    time_s: float
    state: str
    name: str


def switch_request_xml(signals: Iterable[str]) -> bytes:
    """Empty without signals."""
    root = etree.Element("additional")
    for signal in sorted(signals):
        etree.SubElement(root, "timedEvent", type="SaveTLSSwitchStates", source=signal, dest=SWITCH_FILE)
    return to_bytes(root) if len(root) else b""


def read_switches(folder: Path) -> dict[str, list[Switch]]:
    shown = defaultdict(list)
    for own in elements(folder / SWITCH_FILE, "tlsState"):
        shown[own.get("id")].append(Switch(float(own.get("time")), own.get("state"), own.get("name", "")))
    return shown
