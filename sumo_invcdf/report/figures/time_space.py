"""The time-space diagram of the busiest corridor from its timings alone, for a run that measured none."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

from sumo_invcdf.problem.program import Program
from sumo_invcdf.report.data import ReportData
from sumo_invcdf.report.figures.axes import Axis
from sumo_invcdf.report.names import SignalName
from sumo_invcdf.scenario.layout import CorridorStop

LEFT, RIGHT, TOP = 250, 835, 16
ROW_GAP, LABEL_GAP = 8, 19
# Any other letter, such as a dark signal or a stop sign, is "other".
LIGHTS = {"G": "green", "g": "green", "y": "yellow", "Y": "yellow", "r": "red", "u": "red"}


@dataclass(frozen=True)
class Span:
    start_s: float
    end_s: float
    light: str


@dataclass(frozen=True)
class Panel:
    """One plan: the lights of each stop, and for each free-flowing vehicle the time at each stop."""

    lights: list[list[Span]]
    trajectories_s: list[list[float]]


@dataclass(frozen=True)
class Label:
    name: SignalName
    distance_m: float
    row_y: float
    y: float


@dataclass(frozen=True)
class TimeSpace:
    """Times count from the start of the measured period."""

    streets: list[str]
    time: Axis
    distance: Axis
    rows_y: list[float]
    labels: list[Label]
    panels: list[Panel]


def time_space(data: ReportData, names: Mapping[str, SignalName]) -> TimeSpace | None:
    """None unless the corridor joins two signals, and their phases have times."""
    stops, period = data.layout.corridor, data.result.period
    signals = {stop.signal for stop in stops}
    programs = (program for program in (*data.before, *data.after) if program.signal in signals)
    if len(signals) < 2 or any(program.kind == "NEMA" or program.origins for program in programs):
        return None
    plans = [{program.signal: program for program in plan} for plan in (data.before, data.after) if plan]
    cycle_s = max(plan[signal].cycle_s for plan in plans for signal in signals)
    # Long enough for a vehicle that leaves in the first cycle to reach the end.
    window_s = max(3 * cycle_s, stops[-1].travel_s - stops[0].travel_s + 1.5 * cycle_s)
    panels = []
    for plan in plans:
        lights = [
            link_lights(plan[stop.signal], stop.link, period.begin_s, period.measured_from_s, window_s)
            for stop in stops
        ]
        panels.append(Panel(lights, _trajectories(stops, lights[0])))
    distances_m = [stop.distance_m - stops[0].distance_m for stop in stops]
    distance = Axis(0, max(distances_m[-1], 1.0), TOP + max(150, 24 * len(stops)), TOP)
    rows_y = spread([distance(metres) for metres in distances_m], ROW_GAP)
    firsts = [n for n, stop in enumerate(stops) if n == 0 or stop.signal != stops[n - 1].signal]
    labels = [
        Label(names[stops[n].signal], distances_m[n], rows_y[n], y)
        for n, y in zip(firsts, spread([rows_y[n] for n in firsts], LABEL_GAP), strict=True)
    ]
    streets = list(dict.fromkeys(stop.street for stop in stops if stop.street))
    return TimeSpace(streets, Axis(0, window_s, LEFT, RIGHT), distance, rows_y, labels, panels)


def link_lights(program: Program, link: int, begin_s: float, from_s: float, window_s: float) -> list[Span]:
    """What a link shows in a window that opens at `from_s`. The first span may start before zero."""
    time_s = -((from_s - program.loop_offset_s(begin_s)) % program.cycle_s) - program.cycle_s
    phases = []
    for index in program.loop * math.ceil((window_s - time_s) / program.cycle_s):
        phase = program.phases[index]
        phases.append(Span(time_s, time_s + phase.duration_s, LIGHTS.get(phase.state[link], "other")))
        time_s += phase.duration_s
    runs = (list(run) for _, run in groupby(phases, key=lambda span: span.light))
    spans = (Span(run[0].start_s, min(run[-1].end_s, window_s), run[0].light) for run in runs)
    return [span for span in spans if span.end_s > 0 and span.start_s < window_s]


def _trajectories(stops: Sequence[CorridorStop], first_lights: Sequence[Span]) -> list[list[float]]:
    """One vehicle for each start of green at the first stop. A light that never changes has no such start."""
    return [
        [span.start_s + stop.travel_s - stops[0].travel_s for stop in stops]
        for span in first_lights
        if span.light == "green" and len(first_lights) > 1
    ]


def spread(rising_y: Sequence[float], gap: float) -> list[float]:
    """Moves apart what would overlap, between the same bottom and the top of the figure."""
    moved = list(rising_y)
    for n in range(1, len(moved)):
        moved[n] = min(moved[n], moved[n - 1] - gap)
    return [round(max(y, TOP + gap * (len(moved) - 1 - n)), 1) for n, y in enumerate(moved)]
