"""The time-space diagram of the busiest corridor from its timings alone, for a run that measured none."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import chain

from sumo_invcdf.problem.period import Period
from sumo_invcdf.problem.program import Program
from sumo_invcdf.report.data import ReportData
from sumo_invcdf.report.figures.axes import Axis
from sumo_invcdf.report.figures.stop_lines import (
    TOP,
    WIDTH,
    SignalLabel,
    light_of_letter,
    signal_labels,
    spread_apart,
)
from sumo_invcdf.report.names import SignalName
from sumo_invcdf.scenario.layout import CorridorStop

ROW_GAP = 8
LEAST_HEIGHT = 150
HEIGHT_PER_STOP = 24


@dataclass(frozen=True)
class Span:
    """A time in which a link shows one light: "green", "yellow", "red" or "other"."""

    start_s: float
    end_s: float
    light: str


@dataclass(frozen=True)
class Panel:
    """The diagram of one plan.

    Attributes:
        lights: For each stop line, what it shows.
        trajectories_s: For each free-flowing vehicle, when it reaches each stop line.
    """

    lights: list[list[Span]]
    trajectories_s: list[list[float]]

    def shows(self, light: str) -> bool:
        """Return whether any stop line shows this light at any time."""
        all_spans = chain.from_iterable(self.lights)
        return any(span.light == light for span in all_spans)


@dataclass(frozen=True)
class TimeSpace:
    """The diagrams of one corridor.

    Attributes:
        streets: The names of the streets that it follows.
        time_axis: The seconds from the start of the measured period.
        distance_axis: The metres from the first stop line.
        rows_y: The pixel of each stop line's row.
        labels: The names of its signals.
        panels: A diagram for each plan, the existing one first.
    """

    streets: list[str]
    time_axis: Axis
    distance_axis: Axis
    rows_y: list[float]
    labels: list[SignalLabel]
    panels: list[Panel]


def time_space(data: ReportData, names: Mapping[str, SignalName]) -> TimeSpace | None:
    """Return the diagrams of the busiest corridor.

    There are none unless it joins two signals. Nor are there any if one of its programs is NEMA's, whose
    phases have no times, or has had phases left out.
    """
    stops = data.layout.corridor
    signals = {stop.signal for stop in stops}
    corridor_programs = [program for program in (*data.before, *data.after) if program.signal in signals]
    if len(signals) < 2:
        return None
    if any(program.kind == "NEMA" or program.origins for program in corridor_programs):
        return None

    longest_cycle_s = max(program.cycle_s for program in corridor_programs)
    travel_s = stops[-1].travel_s - stops[0].travel_s
    # Long enough for a vehicle that leaves in the first cycle to reach the end.
    window_s = max(3 * longest_cycle_s, travel_s + 1.5 * longest_cycle_s)
    panels = [_panel(data.before, stops, data.result.period, window_s)]
    if data.after:
        panels.append(_panel(data.after, stops, data.result.period, window_s))

    distances_m = [stop.distance_m - stops[0].distance_m for stop in stops]
    height = max(LEAST_HEIGHT, HEIGHT_PER_STOP * len(stops))
    distance_axis = Axis(low=0, high=max(distances_m[-1], 1.0), start=TOP + height, end=TOP)
    rows_y = spread_apart([distance_axis.pixel(distance_m) for distance_m in distances_m], ROW_GAP)
    return TimeSpace(
        streets=list(dict.fromkeys(stop.street for stop in stops if stop.street)),
        time_axis=Axis(low=0, high=window_s, start=0, end=WIDTH),
        distance_axis=distance_axis,
        rows_y=rows_y,
        labels=signal_labels([names[stop.signal] for stop in stops], distances_m, rows_y),
        panels=panels,
    )


def _panel(
    programs: Sequence[Program], stops: Sequence[CorridorStop], period: Period, window_s: float
) -> Panel:
    program_at = {program.signal: program for program in programs}
    lights = [
        link_lights(program_at[stop.signal], stop.link, period.begin_s, period.measured_from_s, window_s)
        for stop in stops
    ]
    return Panel(lights, _trajectories_s(stops, first_lights=lights[0]))


def link_lights(program: Program, link: int, begin_s: float, from_s: float, window_s: float) -> list[Span]:
    """Return what a link shows in a window of time.

    Args:
        program: The signal's program.
        link: The link's index in the program's states.
        begin_s: When the simulation begins.
        from_s: When the window opens.
        window_s: How long it stays open.

    Returns:
        The spans, in seconds from the opening of the window. The first may start before zero.
    """
    into_cycle_s = (from_s - program.loop_offset_s(begin_s)) % program.cycle_s
    # A whole cycle earlier still, to find the start of a light that lasts from one cycle into the next.
    time_s = -into_cycle_s - program.cycle_s
    cycles = math.ceil((window_s - time_s) / program.cycle_s)
    spans: list[Span] = []
    for phase_index in program.loop * cycles:
        phase = program.phases[phase_index]
        light = light_of_letter(phase.state[link])
        end_s = min(time_s + phase.duration_s, window_s)
        if spans and spans[-1].light == light:
            spans[-1] = replace(spans[-1], end_s=end_s)
        else:
            spans.append(Span(time_s, end_s, light))
        time_s += phase.duration_s
    return [span for span in spans if span.end_s > 0 and span.start_s < window_s]


def _trajectories_s(stops: Sequence[CorridorStop], first_lights: Sequence[Span]) -> list[list[float]]:
    """Return, for each start of green at the first stop line, when a vehicle from it reaches each one."""
    if len(first_lights) < 2:
        return []  # A light that never changes has no start of green.
    trajectories_s = []
    for span in first_lights:
        if span.light == "green":
            trajectories_s.append([span.start_s + stop.travel_s - stops[0].travel_s for stop in stops])
    return trajectories_s
