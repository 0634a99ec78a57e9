"""The lights that SUMO showed."""

import re
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from lxml import etree

from sumo_invcdf.scenario.files.xml_files import to_bytes

SWITCH_FILE = "switches.xml"
# SUMO does not escape ids and names here, so the file need not be well-formed XML.
_SWITCH = re.compile(
    r'<tlsState time="([^"]+)" id="(.*?)" programID=".*?" phase="\d+" state="(\w*)"(?: name="(.*?)")?/>\n',
    re.DOTALL,
)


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
    text = (folder / SWITCH_FILE).read_text(encoding="utf-8", errors="replace")
    for time_s, signal, state, name in _SWITCH.findall(text):
        shown[signal].append(Switch(float(time_s), state, name))
    return shown
