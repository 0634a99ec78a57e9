"""Other people's plan files, made ready to load whole on top of a scenario."""

from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from sumo_invcdf.errors import InputError
from sumo_invcdf.problem.constraints import require_known
from sumo_invcdf.scenario.files.staging import FileLists, StagedScenario
from sumo_invcdf.scenario.files.xml_files import Element, elements, tags
from sumo_invcdf.scenario.programs import UNNAMED, unused_program_id


@dataclass(frozen=True)
class StagedPlan:
    """The scenario's files and then the plan's, and each program that no WAUT of it switches."""

    files: FileLists
    programs: dict[str, str]


def stage_plan_file(path: Path, staged: StagedScenario, loaded: Collection[tuple[str, str]]) -> StagedPlan:
    """`loaded` holds the scenario's signals and programs. SUMO refuses a name twice, so some get new ones."""
    defined, switched, wauts = _survey(path, {signal for signal, _ in loaded})
    taken = {name for _, name in (*loaded, *defined)}
    new_name: dict[str, str] = {}
    clashing = {program for program in defined if program in loaded}
    for name in sorted({name for _, name in clashing}):
        taken.add(new_name.setdefault(name, unused_program_id(taken)))
    renamed = {(signal, name) for signal, name in defined if name in new_name}

    def rename(element: Element, attribute: str, signals: Collection[str]) -> bool:
        name = element.get(attribute, UNNAMED)
        if any((signal, name) in renamed for signal in signals):
            element.set(attribute, new_name[name])
        return True

    def own_waut(element: Element, attribute: str) -> str:
        if (waut := element.get(attribute)) in wauts:
            element.set(attribute, f"{waut} of the plan")
        return waut

    in_waut: list[str] = []

    def start_waut(element: Element) -> bool:
        waut = own_waut(element, "id")
        in_waut[:] = [signal for signal, own in switched.items() if own == waut]
        return rename(element, "startProg", in_waut)

    edits = {
        "tlLogic": lambda element: rename(element, "programID", [element.get("id")]),
        "WAUT": start_waut,
        "wautSwitch": lambda element: rename(element, "to", in_waut),
        "wautJunction": lambda element: own_waut(element, "wautID") is not None,
    }
    files = dict(staged.released({*switched, *(signal for signal, _ in defined)}))
    files["additional-files"] = [*files.get("additional-files", ()), staged.add(path.absolute(), edits)]
    running = {signal: new_name.get(name, name) for signal, name in defined if signal not in switched}
    return StagedPlan(files, running)


def _survey(path: Path, signals: Collection[str]) -> tuple[list[tuple[str, str]], dict[str, str], set[str]]:
    """The programs that the file defines, the WAUT of each signal that it switches, and its own WAUTs."""
    defined, switched, wauts, is_plan = [], {}, set(), False
    for element in elements(path, "tlLogic", "WAUT", "wautJunction"):
        is_plan = True
        for inner in element.iter("tlLogic", "WAUT", "wautJunction"):
            if inner.tag == "WAUT":
                wauts.add(inner.get("id"))
                continue
            signal = inner.get("id" if inner.tag == "tlLogic" else "junctionID", "")
            require_known(signal, signals, "signal", str(path))
            if inner.tag == "wautJunction":
                switched[signal] = inner.get("wautID")
            elif inner.find(".//phase") is not None:
                defined.append((signal, inner.get("programID", UNNAMED)))
    if not is_plan and any(element.getparent() is not None for _, element in tags(path)):
        raise InputError(f"{path} holds no tlLogic, so it is not a signal plan. Name a file of programs.")
    return defined, switched, wauts
