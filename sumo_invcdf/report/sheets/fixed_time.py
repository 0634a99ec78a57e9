"""A fixed-time signal's groups on a time axis. Second 0 is the point to which the offset refers."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from sumo_invcdf.problem.period import TIME_DECIMALS
from sumo_invcdf.problem.program import Program
from sumo_invcdf.report.figures.axes import round_step
from sumo_invcdf.report.sheets.groups import signal_groups
from sumo_invcdf.report.sheets.intergreens import Intergreen, intergreen_matrix
from sumo_invcdf.report.sheets.site import SignalSite

MOST_TICKS = 12
# By SUMO's letter. Any other is red.
LIGHTS = {
    "G": "protected",
    "g": "permissive",
    "y": "yellow",
    "Y": "yellow",
    "u": "red-yellow",
    "s": "stop-and-go",
    "O": "dark",
    "o": "dark",
}
RED = "red"


class Span(NamedTuple):
    """The seconds of the cycle in which a light shows. If it runs into the next cycle, the end is less."""

    light: str
    start_s: float
    end_s: float


@dataclass(frozen=True)
class GroupRow:
    """One signal group.

    Attributes:
        bar: Under the last plan, the spans of each light but red. None of them runs into the next cycle.
        greens: By the name of each plan, its greens.
        yellows_s: Under the last plan, the lengths of its yellows, each once.
    """

    name: str
    bar: dict[str, list[Span]]
    greens: dict[str, list[Span]]
    yellows_s: list[float]


@dataclass(frozen=True)
class GroupChart:
    """The signal groups under the last plan.

    Attributes:
        ticks_s: The seconds that the axis marks.
        intergreens: By the row whose green ends, and then by the row whose green starts. None in a run that
            was stored without its junctions.
    """

    cycle_s: float
    ticks_s: list[float]
    rows: list[GroupRow]
    intergreens: list[list[Intergreen | None]] | None

    @property
    def lights(self) -> set[str]:
        """The lights that any bar shows."""
        return {light for row in self.rows for light in row.bar}


def group_chart(programs: Mapping[str, Program], site: SignalSite) -> GroupChart | None:
    """Return the chart of one signal, from its fixed-time programs by the names of their plans."""
    *_, last = programs.values()
    states = [program.phases[index].state for program in programs.values() for index in program.loop]
    groups = signal_groups(states, site)
    if not groups or last.cycle_s <= 0:
        return None
    step_s = round_step(last.cycle_s / MOST_TICKS)
    return GroupChart(
        last.cycle_s,
        ticks_s=[count * step_s for count in range(int(last.cycle_s / step_s) + 1)],
        rows=[_row(group.name, group.links[0], programs) for group in groups],
        intergreens=intergreen_matrix(last, groups, site.safety) if site.safety else None,
    )


def _row(name: str, link: int, programs: Mapping[str, Program]) -> GroupRow:
    *_, last = programs.values()
    spans = _spans(last, link)
    bar = defaultdict(list)
    for span in spans:
        if span.light != RED:
            bar[span.light].append(span)
    greens = {
        plan: [span for span in _joined(_spans(program, link)) if span.light in ("protected", "permissive")]
        for plan, program in programs.items()
    }
    yellows_s = [_length_s(span, last.cycle_s) for span in _joined(spans) if span.light == "yellow"]
    return GroupRow(name, dict(bar), greens, list(dict.fromkeys(yellows_s)))


def _spans(program: Program, link: int) -> list[Span]:
    """Return a link's lights from the start of the cycle to its end."""
    phases = [program.phases[index] for index in program.loop]
    spans = []
    start_s = 0.0
    for light, showing in groupby(phases, key=lambda phase: LIGHTS.get(phase.state[link], RED)):
        end_s = round(start_s + sum(phase.duration_s for phase in showing), TIME_DECIMALS)
        spans.append(Span(light, start_s, end_s))
        start_s = end_s
    return spans


def _joined(spans: Sequence[Span]) -> list[Span]:
    """Return a cycle's spans, with the last and the first as one if they show the same light."""
    if len(spans) == 1 or spans[0].light != spans[-1].light:
        return list(spans)
    first, *between, last = spans
    return [*between, Span(last.light, last.start_s, first.end_s)]


def _length_s(span: Span, cycle_s: float) -> float:
    runs_over = span.end_s < span.start_s
    return round(span.end_s - span.start_s + (cycle_s if runs_over else 0.0), TIME_DECIMALS)
