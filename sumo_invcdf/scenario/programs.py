"""Reading and writing `tlLogic` elements."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from itertools import count
from pathlib import Path, PureWindowsPath

from lxml import etree

from sumo_invcdf.errors import InputError
from sumo_invcdf.problem.period import format_seconds, parse_time
from sumo_invcdf.problem.program import Phase, Program, Rule
from sumo_invcdf.scenario.files.xml_files import Element, elements, to_bytes

PROGRAM_ID = "invcdf"
UNNAMED = "<unknown>"  # SUMO's name for a program without a programID.
_RULES = ("condition", "assignment", "function")


def read_programs(
    paths: Iterable[Path], loaded: Mapping[tuple[str, str], Program] | None = None
) -> dict[tuple[str, str], Program]:
    """Every program in these files, by signal and program id, on top of those already `loaded`."""
    programs = dict(loaded or {})
    for element in (element for path in paths for element in elements(path, "tlLogic")):
        program = _program(element)
        key = (program.signal, program.id)
        if program.phases:
            programs[key] = program
        elif known := programs.get(key):
            # Without phases it amends the program, and sets the offset even where it names none.
            params = tuple(dict(known.params + program.params).items())
            offset_s = known.offset_s if known.kind == "NEMA" else program.offset_s
            programs[key] = replace(known, offset_s=offset_s, params=params)
    return programs


def _program(element: Element) -> Program:
    attributes = _attributes(element)
    signal, offset = attributes.pop("id", ""), attributes.pop("offset", "0")
    return Program(
        signal,
        attributes.pop("programID", UNNAMED),
        attributes.pop("type", "static"),
        None if offset == "begin" else parse_time(offset, f"The offset of signal '{signal}'"),
        tuple(_phase(phase, signal) for phase in element.iter("phase")),
        tuple({param.get("key", ""): param.get("value", "") for param in element.iter("param")}.items()),
        tuple(_rule(rule) for rule in element.iter(*_RULES) if rule.getparent().tag != "function"),
        tuple(attributes.items()),
    )


def _phase(element: Element, signal: str) -> Phase:
    attributes = _attributes(element)

    def time(name: str) -> float | None:
        """A negative time says that a condition gives it, and stays among the attributes."""
        seconds = parse_time(attributes.get(name, -1), f"A phase's {name} at signal '{signal}'")
        if seconds < 0:
            return None
        del attributes[name]
        return seconds

    try:
        following = tuple(map(int, attributes.pop("next", "").split()))
    except ValueError as error:
        raise InputError(f"A phase of signal '{signal}' has a 'next' that is no list of numbers.") from error
    state, name = attributes.pop("state", ""), attributes.pop("name", "")
    duration_s, min_s, max_s = time("duration") or 0.0, time("minDur"), time("maxDur")
    return Phase(duration_s, state, min_s, max_s, name, following, tuple(attributes.items()))


def _rule(element: Element) -> Rule:
    return Rule(element.tag, tuple(_attributes(element).items()), tuple(map(_rule, element)))


def _attributes(element: Element) -> dict[str, str]:
    return {name: text for name, text in element.items() if name[0] != "{"}


def unused_program_id(taken: Collection[str]) -> str:
    """SUMO refuses a second program of the same name, and people optimize what they optimized before."""
    names = (PROGRAM_ID if number == 1 else f"{PROGRAM_ID}{number}" for number in count(1))
    return next(name for name in names if name not in taken)


def programs_xml(programs: Iterable[Program], comment: str = "") -> bytes:
    return to_bytes(programs_element(programs, comment))


def programs_element(programs: Iterable[Program], comment: str) -> Element:
    root = etree.Element("additional")
    if comment:
        root.append(etree.Comment(f" {comment} "))
    for program in programs:
        offset = "begin" if program.offset_s is None else format_seconds(program.offset_s)
        logic = etree.SubElement(
            root, "tlLogic", id=program.signal, type=program.kind, programID=program.id, offset=offset
        )
        logic.attrib.update(dict(program.attributes))
        for phase in program.phases:
            attributes = {
                "duration": format_seconds(phase.duration_s),
                "state": phase.state,
                "minDur": "" if phase.min_s is None else format_seconds(phase.min_s),
                "maxDur": "" if phase.max_s is None else format_seconds(phase.max_s),
                "name": phase.name,
                "next": " ".join(map(str, phase.next)),
            }
            given = {name: text for name, text in attributes.items() if text}
            etree.SubElement(logic, "phase", given | dict(phase.attributes))
        for key, value in program.params:
            etree.SubElement(
                logic, "param", key=key, value=_output(program, value) if key == "file" else value
            )
        for rule in program.rules:
            _write_rule(logic, rule)
    return root


def _output(program: Program, name: str) -> str:
    """The detectors' output goes beside the plan, apart from that of the program that it replaces."""
    return "NUL" if name in ("NUL", "nul", "/dev/null") else f"{program.id}_{PureWindowsPath(name).name}"


def _write_rule(parent: Element, rule: Rule) -> None:
    element = etree.SubElement(parent, rule.tag, dict(rule.attributes))
    for part in rule.parts:
        _write_rule(element, part)
