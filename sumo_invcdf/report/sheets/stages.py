"""The table of stages, for every kind of program that runs one phase at a time."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace

from sumo_invcdf.controllers.on_call.reading import read_stages
from sumo_invcdf.controllers.settings import PhaseSettings, is_responsive, phase_settings
from sumo_invcdf.problem.period import format_seconds
from sumo_invcdf.problem.program import Phase, Program
from sumo_invcdf.report.figures.timing_bars import light_of, phase_label
from sumo_invcdf.report.sheets.site import SignalSite


@dataclass(frozen=True)
class StageVersion:
    """A stage as one plan runs it.

    Attributes:
        label: What that plan's program calls it, such as "P2".
        settings: The times of its green.
        clearances: A text for each way on to a next stage, such as "3 yellow + 2 all-red".
    """

    label: str
    settings: PhaseSettings
    clearances: list[str]


@dataclass(frozen=True)
class Stage:
    """A stage under all plans.

    Attributes:
        name, state: The name of its phase in SUMO, and the lights that it shows.
        sketch: The drawing of who has green, as an SVG path for each style.
        served: The streets and directions that have green, in words.
        versions: By the name of each plan. It is None where the plan lacks the stage.
        is_shown: Whether the last plan shows these lights at all, if only within another stage or a change.
    """

    name: str
    state: str
    sketch: dict[str, str]
    served: str
    versions: dict[str, StageVersion | None]
    is_shown: bool


@dataclass(frozen=True)
class StageTable:
    """The stages that any plan has.

    Attributes:
        columns: The heading of each field of `PhaseSettings` that is shown.
    """

    stages: list[Stage]
    columns: dict[str, str]


def stage_table(programs: Mapping[str, Program], site: SignalSite) -> StageTable:
    """Return the table of one signal, from its program under each plan.

    Stages of two programs are the same if they show the same lights. Where a program shows those lights
    twice, the first time is matched with the first, and the second with the second.
    """
    stages: dict[tuple[str, int], Stage] = {}
    columns = {}
    *_, last_program = programs.values()
    last_states = {last_program.phases[index].state for index in last_program.reachable}
    for plan, program in programs.items():
        times_shown: Counter[str] = Counter()
        for index in _green_phases(program):
            phase = program.phases[index]
            times_shown[phase.state] += 1
            key = (phase.state, times_shown[phase.state])
            if key not in stages:
                stages[key] = Stage(
                    name="" if program.is_fully_actuated else phase.name,  # It would only repeat `served`.
                    state=phase.state,
                    sketch=site.sketcher.paths(phase.state),
                    served=site.who_is_served(phase.green_links),
                    versions=dict.fromkeys(programs),
                    is_shown=phase.state in last_states,
                )
            version = _version(program, index)
            stages[key].versions[plan] = version
            if version.settings.fixed_s:
                columns["fixed_s"] = "Green"
    if any(is_responsive(program) for program in programs.values()):
        columns |= {"minimum_s": "Min.", "maximum_s": "Max.", "passage_s": "Passage"}
    return StageTable(list(stages.values()), columns)


def _version(program: Program, index: int) -> StageVersion:
    settings = phase_settings(program, index)
    if program.is_fully_actuated:
        settings = replace(settings, passage_s=0.0)  # The length of its zones takes the place of a timer.
    return StageVersion(phase_label(program, index), settings, _clearances(program, index))


def _green_phases(program: Program) -> list[int]:
    """Return the indices of the stages: those of the loop, and then those that only actuation can reach."""
    if program.is_fully_actuated:
        return list(read_stages(program))
    indices = list(program.loop)
    if program.kind != "static":
        indices += sorted(program.reachable - set(indices))
    return [index for index in indices if _is_stage(program, index)]


def _is_stage(program: Program, index: int) -> bool:
    """A rebuilt clearance is no stage, even where some green runs on through it."""
    is_clearance = program.origin(index) is None
    return light_of(program.phases[index]) == "green" and not is_clearance


def _clearances(program: Program, stage_index: int) -> list[str]:
    """Return a text for each way from a stage to a next one. Where a program branches, it names that one."""
    stages = read_stages(program)
    successors = program.successors(stages[stage_index].extending if stages else stage_index)
    texts = []
    for successor in successors:
        if successor in stages:
            continue
        intervals, next_stage_index = _intervals_until_green(program, successor)
        text = " + ".join(intervals) if intervals else "none"
        if program.kind != "static" and program.has_branches:
            text += f" → {phase_label(program, next_stage_index)}"
        texts.append(text)
    return texts


def _intervals_until_green(program: Program, phase_index: int) -> tuple[list[str], int]:
    """Follow a program from a phase to the next green. Return the intervals in words, and that green."""
    intervals = []
    stages = read_stages(program)
    for _ in program.phases:  # A program may circle without ever reaching a green.
        phase = program.phases[phase_index]
        if phase_index in stages or (not stages and _is_stage(program, phase_index)):
            break
        duration_s = phase_settings(program, phase_index).fixed_s
        if not duration_s:
            duration_s = phase.duration_s
        intervals.append(f"{format_seconds(duration_s)} {_interval_name(phase)}")
        phase_index = program.successors(phase_index)[0]
    return intervals, phase_index


def _interval_name(phase: Phase) -> str:
    if "y" in phase.state or "Y" in phase.state:
        return "yellow"
    if "u" in phase.state:
        return "red-yellow"
    return "clearance" if phase.green_links else "all-red"
