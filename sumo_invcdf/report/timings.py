"""Each signal's phases before and after, in running order."""

from collections.abc import Mapping
from dataclasses import dataclass

from sumo_invcdf.problem.program import Phase, Program
from sumo_invcdf.report.approaches import direction_of
from sumo_invcdf.report.data import ReportData
from sumo_invcdf.report.names import SignalName
from sumo_invcdf.scenario.layout import Road

MOST_CHARACTERS_IN_HALF_WIDTH = 30
MOST_PHASES_IN_A_ROW = 16


@dataclass(frozen=True)
class TimedPhase:
    index: int
    start_s: float
    duration_s: float
    light: str


@dataclass(frozen=True)
class Timing:
    """`offset_s` is when the first of `phases` starts, from time zero and within one cycle."""

    phases: list[TimedPhase]
    cycle_s: float
    offset_s: float


@dataclass(frozen=True)
class SignalTimings:
    """`timings` holds the existing plan, and then the other if there is one."""

    name: SignalName
    original: Program
    variable: set[int]
    timings: list[Timing]
    roads: list[Road]

    def served_by(self, index: int) -> dict[str, str]:
        """The streets that have green in a phase, each with its directions. Nameless roads count as one."""
        green = self.original.phases[index].green_links
        directions: dict[str, dict[str, None]] = {}
        for road in self.roads:
            if green.intersection(road.links):
                in_part = "" if green.issuperset(road.links) else " (part)"
                directions.setdefault(road.street, {})[direction_of(road) + in_part] = None
        return {street: ", ".join(own) for street, own in directions.items()}

    @property
    def is_wide(self) -> bool:
        """Whether the table needs the page's whole width. A column is as wide as its longest cell."""
        characters = sum(
            1 + max(len(text) for phase in column for text in (f"P{phase.index}", f"{phase.duration_s:g}"))
            for column in zip(*(timing.phases for timing in self.timings), strict=True)
        )
        return characters > MOST_CHARACTERS_IN_HALF_WIDTH

    @property
    def on_demand(self) -> list[int]:
        """The phases that an adaptive original may call, and that a fixed-time plan never runs."""
        original = self.original
        return [] if original.kind == "static" else sorted(original.reachable - set(original.loop))


def signal_timings(data: ReportData, names: Mapping[str, SignalName]) -> list[SignalTimings]:
    plans = [plan for plan in (data.before, data.after) if plan]
    roads_at: dict[str, list[Road]] = {}
    for road in data.layout.roads:
        roads_at.setdefault(road.signal, []).append(road)
    return [
        SignalTimings(
            names[program.signal],
            program,
            data.varied[position],
            [_timing(plan[position], data.result.period.begin_s) for plan in plans],
            roads_at.get(program.signal, []),
        )
        for position, program in enumerate(data.before)
    ]


def _timing(program: Program, begin_s: float) -> Timing:
    phases, start_s = [], 0.0
    for index in program.loop:
        phase = program.phases[index]
        phases.append(TimedPhase(index, start_s, phase.duration_s, _light(phase)))
        start_s += phase.duration_s
    return Timing(phases, program.cycle_s, program.loop_offset_s(begin_s) % program.cycle_s)


def _light(phase: Phase) -> str:
    return "yellow" if phase.is_changing else "green" if phase.green_links else "red"
