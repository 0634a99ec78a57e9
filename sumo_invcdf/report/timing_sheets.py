"""Each signal's timing sheet: how it is controlled, and its stages before and after."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from sumo_invcdf.controllers.on_call.reading import read_stages
from sumo_invcdf.controllers.settings import PhaseSettings, coordinated_cycle_s, is_responsive, phase_settings
from sumo_invcdf.problem.period import format_seconds
from sumo_invcdf.problem.program import Phase, Program
from sumo_invcdf.problem.streets import Crossing
from sumo_invcdf.report.data import ReportData
from sumo_invcdf.report.directions import MovementNames
from sumo_invcdf.report.figures.sketches import Sketcher
from sumo_invcdf.report.figures.timing_bars import TimingBars, light_of, phase_label, timing_bars
from sumo_invcdf.report.names import SignalName
from sumo_invcdf.scenario.layout import Road

_RESPONSIVE_KINDS = {"actuated": "Actuated", "delay_based": "Delay-based", "NEMA": "NEMA dual ring"}


@dataclass(frozen=True)
class Operation:
    """How a signal is controlled under one plan.

    Attributes:
        control: The kind of control in words, such as "Actuated, coordinated".
        cycle_s, offset_s: Its cycle and offset. None for a signal that runs free.
        reference: The point of the cycle that the offset refers to. Empty for a signal that runs free.
        diagram: The bars of its cycle.
    """

    control: str
    cycle_s: float | None
    offset_s: float | None
    reference: str
    diagram: TimingBars


@dataclass(frozen=True)
class StageVersion:
    """A stage as one plan runs it.

    Attributes:
        label: Its phase in that plan's program, such as "P2" or "Ø4".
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
        versions: An entry for each plan, which is None where the plan lacks the stage.
    """

    name: str
    state: str
    sketch: dict[str, str]
    served: str
    versions: list[StageVersion | None]


@dataclass(frozen=True)
class TimingSheet:
    """All that the page shows of one signal's timings.

    Attributes:
        name: The signal's name.
        operations: How it is controlled under each plan, the existing one first.
        stages: The stages that any of the plans has.
        is_responsive: Whether it responds to traffic under any of the plans.
    """

    name: SignalName
    operations: list[Operation]
    stages: list[Stage]
    is_responsive: bool

    @property
    def has_fixed_greens(self) -> bool:
        """Whether any stage has a green of fixed length, under any plan."""
        for stage in self.stages:
            if any(version is not None and version.settings.fixed_s for version in stage.versions):
                return True
        return False


def timing_sheets(data: ReportData, names: Mapping[str, SignalName]) -> list[TimingSheet]:
    """Return a sheet for each optimized signal. Until there is a best plan, it shows the existing one."""
    roads = defaultdict(list)
    for road in data.layout.roads:
        roads[road.signal].append(road)
    movements = defaultdict(list)
    for movement in data.layout.movements:
        movements[movement.signal].append(movement)
    crossings = defaultdict(list)
    for crossing in data.layout.crossings:
        crossings[crossing.signal].append(crossing)
    movement_names = MovementNames(data.layout)

    sheets = []
    for index, existing_program in enumerate(data.before):
        signal = existing_program.signal
        programs = [existing_program]
        if data.after:
            programs.append(data.after[index])
        sketcher = Sketcher(movements[signal], crossings[signal])
        sheet = TimingSheet(
            name=names[signal],
            operations=[_operation(program, data.result.period.begin_s) for program in programs],
            stages=_stages(programs, sketcher, roads[signal], crossings[signal], movement_names),
            is_responsive=any(is_responsive(program) for program in programs),
        )
        sheets.append(sheet)
    return sheets


def _operation(program: Program, begin_s: float) -> Operation:
    """Describe how a program runs, in a simulation that begins at `begin_s`."""
    diagram = timing_bars(program)
    cycle_s = coordinated_cycle_s(program)
    responsive = is_responsive(program)
    control = _RESPONSIVE_KINDS.get(program.kind, program.kind) if responsive else "Fixed time"
    if program.is_fully_actuated:
        control = "Fully actuated"
    if cycle_s is None:
        return Operation(
            f"{control}, running free", cycle_s=None, offset_s=None, reference="", diagram=diagram
        )
    if responsive:
        control = f"{control}, coordinated"
        offset_s = begin_s if program.offset_s is None else program.offset_s
    else:
        offset_s = program.loop_offset_s(begin_s)
    return Operation(control, cycle_s, offset_s % cycle_s, _offset_reference(program), diagram)


def _offset_reference(program: Program) -> str:
    """Return the point of the cycle that a program's offset refers to, in words."""
    if program.kind == "NEMA":
        controller_type = dict(program.params).get("controllerType", "")
        if "170" in controller_type:
            return "the end of the coordinated phase's red"
        return "the start of the coordinated green"
    if program.is_fully_actuated:
        return "the yield point, at which the main stage may end"
    if is_responsive(program):
        return "second 0 of the cycle"
    return f"the start of P{program.loop[0]}"


def _stages(
    programs: Sequence[Program],
    sketcher: Sketcher,
    roads: Sequence[Road],
    crossings: Sequence[Crossing],
    names: MovementNames,
) -> list[Stage]:
    """Return the stages of one signal, each with its version in each of the signal's programs.

    Stages of two programs are the same if they show the same lights. Where a program shows those lights
    twice, the first time is matched with the first, and the second with the second.
    """
    stages: dict[tuple[str, int], Stage] = {}
    for program_index, program in enumerate(programs):
        times_shown: Counter[str] = Counter()
        for phase_index in _green_phases(program):
            phase = program.phases[phase_index]
            times_shown[phase.state] += 1
            key = (phase.state, times_shown[phase.state])
            if key not in stages:
                stages[key] = Stage(
                    name=phase.name,
                    state=phase.state,
                    sketch=sketcher.paths(phase.state),
                    served=_who_is_served(phase, roads, crossings, names),
                    versions=[None] * len(programs),
                )
            stages[key].versions[program_index] = StageVersion(
                label=phase_label(program, phase_index),
                settings=phase_settings(program, phase_index),
                clearances=_clearances(program, phase_index),
            )
    return list(stages.values())


def _green_phases(program: Program) -> list[int]:
    """Return the indices of the phases that are stages, in the order of the sheet.

    NEMA phases go by their names. Others go in the order of the program's loop, followed by those that
    only actuation can reach.
    """
    if program.kind == "NEMA":
        first_index_of: dict[str, int] = {}
        for index, phase in enumerate(program.phases):
            first_index_of.setdefault(phase.name, index)
        return [first_index_of[name] for name in sorted(first_index_of)]
    if program.is_fully_actuated:
        return list(read_stages(program))
    indices = list(program.loop)
    if program.kind != "static":
        indices += sorted(program.reachable - set(indices))
    return [index for index in indices if light_of(program.phases[index]) == "green"]


def _clearances(program: Program, stage_index: int) -> list[str]:
    """Return a text for each way from a stage to a next one. Where a program branches, it names that one."""
    if program.kind == "NEMA":
        settings = phase_settings(program, stage_index)
        yellow = format_seconds(settings.yellow_s or 0)
        red = format_seconds(settings.red_s or 0)
        return [f"{yellow} yellow + {red} red"]
    stages = read_stages(program)
    successors = program.successors(stages[stage_index].extending if stages else stage_index)
    successors = tuple(successor for successor in successors if successor not in stages)
    if program.kind == "static":
        successors = successors[:1]  # Fixed-time control always takes the first.
    has_branches = program.kind != "static" and program.has_branches
    texts = []
    for successor in successors:
        intervals, next_stage_index = _intervals_until_green(program, successor)
        text = " + ".join(intervals) if intervals else "none"
        if has_branches:
            text += f" → P{next_stage_index}"
        texts.append(text)
    return texts


def _intervals_until_green(program: Program, phase_index: int) -> tuple[list[str], int]:
    """Follow a program from a phase to the next green. Return the intervals in words, and that green."""
    intervals = []
    stages = read_stages(program)
    for _ in program.phases:  # A program may circle without ever reaching a green.
        phase = program.phases[phase_index]
        if phase_index in stages or (not stages and light_of(phase) == "green"):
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


def _who_is_served(
    phase: Phase, roads: Sequence[Road], crossings: Sequence[Crossing], names: MovementNames
) -> str:
    """Return the streets that have green in a phase, each with its movements, and any pedestrians.

    All nameless roads count as one street.
    """
    green_links = phase.green_links
    directions_by_street: dict[str, list[str]] = defaultdict(list)
    for road in roads:
        if green_links.isdisjoint(road.links):
            continue
        direction = names.of_links(road, green_links)
        if direction not in directions_by_street[road.street]:
            directions_by_street[road.street].append(direction)
    served = []
    for street, directions in directions_by_street.items():
        served.append(f"{street} {', '.join(directions)}".strip())
    if any(crossing.link in green_links for crossing in crossings):
        served.append("pedestrians")
    return "; ".join(served)
