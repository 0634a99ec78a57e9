"""SUMO's time-of-day switching, the WAUT: reading a scenario's, and writing ours."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from lxml import etree

from sumo_invcdf.controllers.transitions import Schedule
from sumo_invcdf.problem.period import format_seconds, parse_time
from sumo_invcdf.problem.program import Program
from sumo_invcdf.scenario.files.xml_files import elements, to_bytes
from sumo_invcdf.scenario.programs import programs_element

# A plan cannot remove the scenario's own WAUT. A switch so much later comes after it, in the same step.
OVERRULE_AFTER_S = 0.001


@dataclass
class OwnSwitches:
    """The scenario's, at one signal. Unless `is_prompt`, they wait for some point of the cycle."""

    to_program: list[tuple[float, str]] = field(default_factory=list)
    is_prompt: bool = True


def read_switches(paths: Iterable[Path], from_s: float, to_s: float) -> dict[str, OwnSwitches]:
    times: dict[str, list[tuple[float, str]]] = defaultdict(list)
    found: dict[str, OwnSwitches] = defaultdict(OwnSwitches)
    for outer in (element for path in paths for element in elements(path, "WAUT", "wautJunction")):
        for waut in outer.iter("WAUT"):
            zero_s, every_s = (parse_time(waut.get(n, 0), f"A WAUT's {n}") for n in ("refTime", "period"))
            for switch in waut.iter("wautSwitch"):
                time_s = zero_s + parse_time(switch.get("time", 0), "The time of a wautSwitch")
                turns = range(math.floor(from_s / every_s), math.ceil(to_s / every_s)) if every_s > 0 else ()
                moments_s = [time_s % every_s + turn * every_s for turn in turns] or [time_s]
                times[waut.get("id")] += [(s, switch.get("to")) for s in moments_s if from_s < s < to_s]
        for junction in outer.iter("wautJunction"):
            own = found[junction.get("junctionID")]
            own.to_program = sorted([*own.to_program, *times[junction.get("wautID")]])
            own.is_prompt &= junction.get("procedure") not in ("GSP", "Stretch")
    return dict(found)


def schedules_xml(
    schedules: Sequence[Schedule],
    own_switches: Mapping[str, OwnSwitches],
    loaded: Collection[tuple[str, str]],
    name: str,
) -> bytes:
    """The programs that are not `loaded` yet, and a WAUT for each signal: each switches at its own moment."""
    programs: dict[tuple[str, str], Program] = {
        (program.signal, program.id): program for own in schedules for _, program in own.steps
    }
    root = programs_element((program for key, program in programs.items() if key not in loaded), "")
    for schedule in schedules:
        switches = {time_s: program.id for time_s, program in schedule.steps[1:]}
        for time_s, _ in own_switches.get(schedule.signal, OwnSwitches()).to_program:
            switches.pop(time_s, None)
            switches[time_s + OVERRULE_AFTER_S] = schedule.at(time_s).id
        waut_id = f"{name}_{schedule.signal}"
        waut = etree.SubElement(root, "WAUT", id=waut_id, refTime="0", startProg=schedule.steps[0][1].id)
        for time_s, program_id in sorted(switches.items()):
            etree.SubElement(waut, "wautSwitch", time=format_seconds(time_s), to=program_id)
        etree.SubElement(root, "wautJunction", wautID=waut_id, junctionID=schedule.signal)
    return to_bytes(root)
