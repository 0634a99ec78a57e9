"""Reading and writing `tlLogic` elements."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from itertools import count
from pathlib import Path

from lxml import etree

from sumo_invcdf.errors import InputError
from sumo_invcdf.scenario.period import format_seconds, parse_time
from sumo_invcdf.scenario.xml_files import Element, children, to_bytes
from sumo_invcdf.signals.program import Phase, Program

PROGRAM_ID = "invcdf"
_UNNAMED = "<unknown>"  # SUMO's name for a program without a programID.


def read_programs(paths: Iterable[Path]) -> dict[tuple[str, str], Program]:
    """Every program in these files, by signal and program id."""
    programs: dict[tuple[str, str], Program] = {}
    for element in (element for path in paths for element in children(path) if element.tag == "tlLogic"):
        program = _program(element)
        key = (program.signal, program.id)
        if program.phases:
            programs[key] = program
        elif key in programs and "offset" in element.attrib:
            programs[key] = replace(programs[key], offset_s=program.offset_s)
    return programs


def _program(element: Element) -> Program:
    signal = element.get("id", "")
    offset = element.get("offset", "0")
    return Program(
        signal,
        element.get("programID", _UNNAMED),
        element.get("type", "static"),
        None if offset == "begin" else parse_time(offset, f"The offset of signal '{signal}'"),
        tuple(_phase(phase, signal) for phase in element.iter("phase")),
    )


def _phase(element: Element, signal: str) -> Phase:
    def time(name: str) -> float | None:
        text = element.get(name)
        seconds = -1.0 if text is None else parse_time(text, f"A phase's {name} at signal '{signal}'")
        return seconds if seconds >= 0 else None

    try:
        following = tuple(map(int, element.get("next", "").split()))
    except ValueError as error:
        raise InputError(f"A phase of signal '{signal}' has a 'next' that is no list of numbers.") from error
    state, name = element.get("state", ""), element.get("name", "")
    return Phase(time("duration") or 0.0, state, time("minDur"), time("maxDur"), name, following)


def unused_program_id(taken: Collection[str]) -> str:
    """SUMO refuses a second program of the same name, and people optimize what they optimized before."""
    names = (PROGRAM_ID if number == 1 else f"{PROGRAM_ID}{number}" for number in count(1))
    return next(name for name in names if name not in taken)


def programs_xml(programs: Iterable[Program], comment: str = "") -> bytes:
    root = etree.Element("additional")
    if comment:
        root.append(etree.Comment(f" {comment} "))
    for program in programs:
        offset = "begin" if program.offset_s is None else format_seconds(program.offset_s)
        logic = etree.SubElement(
            root, "tlLogic", id=program.signal, type=program.kind, programID=program.id, offset=offset
        )
        for phase in program.phases:
            attributes = {
                "duration": format_seconds(phase.duration_s),
                "state": phase.state,
                "minDur": "" if phase.min_s is None else format_seconds(phase.min_s),
                "maxDur": "" if phase.max_s is None else format_seconds(phase.max_s),
                "name": phase.name,
                "next": " ".join(map(str, phase.next)),
            }
            etree.SubElement(logic, "phase", {name: text for name, text in attributes.items() if text})
    return to_bytes(root)
