"""The bars on a timing sheet: a signal's cycle, or a NEMA controller's rings, with each green at its most."""

from collections.abc import Sequence
from dataclasses import dataclass

from sumo_invcdf.controllers.on_call.reading import read_stages
from sumo_invcdf.controllers.rings import Rings, splits_of
from sumo_invcdf.controllers.settings import phase_settings
from sumo_invcdf.problem.program import Phase, Program


@dataclass(frozen=True)
class Interval:
    """A stretch of a bar in which one light shows.

    Attributes:
        start_s, duration_s: When it starts in the cycle, and how long it lasts.
        light: "green", "yellow" or "red".
        label: The phase of a green, such as "P2" or "Ø4". Empty for the other lights.
    """

    start_s: float
    duration_s: float
    light: str
    label: str = ""

    @property
    def end_s(self) -> float:
        return self.start_s + self.duration_s


@dataclass(frozen=True)
class TimingBars:
    """The diagram of one program.

    Attributes:
        bars: One bar for a cycle, or one for each NEMA ring. Empty where the rings cannot be read.
        barriers_s: When the rings cross a barrier, including the start and the end. Empty without rings.
    """

    bars: list[list[Interval]]
    barriers_s: list[float]

    @property
    def length_s(self) -> float:
        """The length of the longest bar, or one second without any, so that it can set a scale."""
        ends_s: list[float] = []
        for bar in self.bars:
            ends_s.extend(interval.end_s for interval in bar)
        return max(ends_s, default=1.0)


def timing_bars(program: Program) -> TimingBars:
    """Return the diagram of a program of any kind."""
    if program.kind != "NEMA":
        return TimingBars([_cycle_bar(program)], barriers_s=[])
    rings = Rings.of(program)
    if rings is None:
        return TimingBars(bars=[], barriers_s=[])
    return _ring_and_barrier_diagram(program, rings)


def light_of(phase: Phase) -> str:
    """Return the one colour that stands for a phase: yellow while any light changes, else green or red."""
    if phase.is_changing:
        return "yellow"
    return "green" if phase.green_links else "red"


def phase_label(program: Program, phase_index: int) -> str:
    """Return what the page calls a phase: "Ø" and its NEMA name, "S" and its stage, or "P" and its index."""
    if program.kind == "NEMA":
        return f"Ø{program.phases[phase_index].name}"
    if stage := read_stages(program).get(phase_index):
        return stage.name.replace("stage ", "S")
    return f"P{phase_index}"


def _cycle_bar(program: Program) -> list[Interval]:
    bar = []
    start_s = 0.0
    extending = {stage.extending for stage in read_stages(program).values()}  # Part of their stages' greens.
    for phase_index in [index for index in program.loop if index not in extending]:
        light = light_of(program.phases[phase_index])
        label = phase_label(program, phase_index) if light == "green" else ""
        interval = Interval(start_s, _longest_duration_s(program, phase_index), light, label)
        bar.append(interval)
        start_s = interval.end_s
    return bar


def _longest_duration_s(program: Program, phase_index: int) -> float:
    settings = phase_settings(program, phase_index)
    if settings.fixed_s:
        return settings.fixed_s
    if settings.maximum_s:
        return settings.maximum_s
    return program.phases[phase_index].duration_s


def _ring_and_barrier_diagram(program: Program, rings: Rings) -> TimingBars:
    """Lay both rings out side by side. Each side of the barrier lasts as long as its longer ring."""
    bars: list[list[Interval]] = [[], []]
    barriers_s = [0.0]
    for side, ring_lengths_s in zip(rings.sides, rings.ring_times_s(splits_of(program)), strict=True):
        side_start_s = barriers_s[-1]
        for bar, phase_names in zip(bars, side, strict=True):
            bar.extend(_nema_intervals(program, phase_names, side_start_s))
        barriers_s.append(side_start_s + max(ring_lengths_s))
    return TimingBars(bars, barriers_s)


def _nema_intervals(program: Program, phase_names: Sequence[str], start_s: float) -> list[Interval]:
    """Return the maximum green, the yellow and the red of some NEMA phases that run one after another."""
    index_of = {phase.name: index for index, phase in enumerate(program.phases)}
    intervals = []
    for name in phase_names:
        settings = phase_settings(program, index_of[name])
        green = Interval(start_s, settings.maximum_s or 0, "green", phase_label(program, index_of[name]))
        yellow = Interval(green.end_s, settings.yellow_s or 0, "yellow")
        red = Interval(yellow.end_s, settings.red_s or 0, "red")
        intervals += [green, yellow, red]
        start_s = red.end_s
    return intervals
