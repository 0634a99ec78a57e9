"""A NEMA controller's settings, with a column for each phase as in its cabinet."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sumo_invcdf.controllers.nema_parameters import vehicle_extension_s
from sumo_invcdf.controllers.ring_plan import phases_in_rings
from sumo_invcdf.controllers.rings import (
    Rings,
    clearance_s,
    coordinated_phases,
    maximum_green_s,
    phases_on_maximum_recall,
    recalled_phases,
)
from sumo_invcdf.problem.period import format_seconds
from sumo_invcdf.problem.program import Phase, Program
from sumo_invcdf.report.sheets.site import SignalSite


class ServedPhase(NamedTuple):
    """Who has green in a phase: as an SVG path for each style, and in words."""

    name: str
    sketch: dict[str, str]
    served: str


@dataclass(frozen=True)
class NemaSettings:
    """All that one plan sets, as texts under their headings.

    Attributes:
        by_phase: The settings that each phase has, by its name.
        of_controller: Those that hold for all phases.
    """

    by_phase: dict[str, dict[str, str]]
    of_controller: dict[str, str]


@dataclass(frozen=True)
class NemaTable:
    """A signal's NEMA programs.

    Attributes:
        names: The phases that any of them has.
        plans: The settings by the name of each plan.
        served: The phases of the last plan.
    """

    names: list[str]
    plans: dict[str, NemaSettings]
    served: list[ServedPhase]


def nema_table(programs: Mapping[str, Program], site: SignalSite) -> NemaTable:
    """Return the table of one signal, from its NEMA programs by the names of their plans."""
    *_, last = programs.values()
    return NemaTable(
        names=sorted({phase.name for program in programs.values() for phase in _phases(program)}),
        plans={plan: _settings(program) for plan, program in programs.items()},
        served=[
            ServedPhase(phase.name, site.sketcher.paths(phase.state), site.who_is_served(phase.green_links))
            for phase in _phases(last)
        ],
    )


def _phases(program: Program) -> list[Phase]:
    """Return the phases that run, by their names. Of two with one name, SUMO takes the first."""
    phase_named: dict[str, Phase] = {}
    for index in phases_in_rings(program):
        phase_named.setdefault(program.phases[index].name, program.phases[index])
    return [phase_named[name] for name in sorted(phase_named)]


def _settings(program: Program) -> NemaSettings:
    by_phase: dict[str, dict[str, str]] = {}
    for phase in _phases(program):
        for heading, text in _of_phase(program, phase).items():
            by_phase.setdefault(heading, {})[phase.name] = text
    return NemaSettings(by_phase, _rings(program) | _coordination(program))


def _of_phase(program: Program, phase: Phase) -> dict[str, str]:
    times_s = {
        "Split": maximum_green_s(phase) + clearance_s(phase),
        "Min. green": phase.shortest_s,
        "Max. green": maximum_green_s(phase),
        "Passage": vehicle_extension_s(phase),
        "Yellow": phase.seconds("yellow") or 0.0,
        "Red": phase.seconds("red") or 0.0,
    }
    texts = {heading: format_seconds(seconds) for heading, seconds in times_s.items()}
    return texts | {"Recall": _recall(program, phase)}


def _recall(program: Program, phase: Phase) -> str:
    if phase.name in phases_on_maximum_recall(program):
        return "max"
    return "min" if phase.name in recalled_phases(program) else "none"


def _rings(program: Program) -> dict[str, str]:
    """Return each ring's phases in their order, with a double line for the barrier."""
    rings = Rings.of(program)
    if rings is None:
        params = dict(program.params)
        return {f"Ring {number}": params.get(f"ring{number}", "") for number in (1, 2)}
    texts = {}
    for number, halves in enumerate(zip(*rings.sides, strict=True), start=1):
        texts[f"Ring {number}"] = " ‖ ".join(_listed(half) for half in halves)
    return texts


def _coordination(program: Program) -> dict[str, str]:
    if not program.is_on("coordinate-mode"):
        return {"Coordinated": "none: it runs free", "Force-off": "none: it runs free"}
    if program.is_on("fixForceOff"):
        force_off = "fixed: the next phase may use spare time"
    else:
        force_off = "floating: spare time goes to the coordinated phases"
    return {"Coordinated": _listed(sorted(coordinated_phases(program))), "Force-off": force_off}


def _listed(names: Sequence[str]) -> str:
    return ", ".join(f"Ø{name}" for name in names) or "–"
