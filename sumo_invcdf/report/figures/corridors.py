"""Time-space diagrams of both directions, with the lights and the trajectories that SUMO showed."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from sumo_invcdf.problem.bands import Interval
from sumo_invcdf.problem.performance import DIAGRAM_S, Diagram, Performance
from sumo_invcdf.problem.streets import SignalMovement
from sumo_invcdf.report.corridors import MeasuredCorridor, MeasuredDirection, measured_corridors
from sumo_invcdf.report.data import ReportData
from sumo_invcdf.report.figures.axes import Axis
from sumo_invcdf.report.figures.stop_lines import (
    WIDTH,
    SignalLabel,
    light_of_letter,
    signal_labels,
    spread_apart,
)
from sumo_invcdf.report.names import SignalName

# In pixels.
MARGIN = 28  # Beyond the outer stop lines, where their queues stand.
LEAST_HEIGHT = 220
HEIGHT_PER_SIGNAL = 44
ROW_GAP = 7
BEYOND_ENDS_M = 10_000.0  # So far does the scale go on, past the outer stop lines.


@dataclass(frozen=True)
class Stream:
    """What a diagram shows of one direction, as SVG paths.

    Attributes:
        lights: A path for each colour of light.
        trajectories: One path for all vehicles.
        bands: One path for all green bands.
    """

    lights: dict[str, str]
    trajectories: str
    bands: str


@dataclass(frozen=True)
class CorridorFigure:
    """The diagrams of one corridor. Its first direction runs up them, and its second down.

    Attributes:
        corridor: Its names and measures.
        time_axis: The seconds from the start of the measured period.
        height: That of the plot, in pixels.
        rows_y: For each direction, the pixel of each stop line's row.
        labels: The names of its signals.
        panels: For each plan, a stream for each direction. The existing plan comes first.
    """

    corridor: MeasuredCorridor
    time_axis: Axis
    height: float
    rows_y: list[list[float]]
    labels: list[SignalLabel]
    panels: list[list[Stream]]


def corridor_figures(data: ReportData, names: Mapping[str, SignalName]) -> list[CorridorFigure]:
    """Return the figures of each corridor. There are none unless runs were traced."""
    return [_figure(data, corridor, names) for corridor in measured_corridors(data)]


def _figure(data: ReportData, corridor: MeasuredCorridor, names: Mapping[str, SignalName]) -> CorridorFigure:
    movements = data.layout.movements
    directions = corridor.directions
    places_m = _places_m(directions, movements)
    # All stop lines, from the bottom of the diagram to its top.
    stop_lines = sorted(
        (place_m, way, line) for way, of_way in enumerate(places_m) for line, place_m in enumerate(of_way)
    )
    signals = [directions[way].signals[line] for _, way, line in stop_lines]
    sorted_m = [place_m for place_m, _, _ in stop_lines]
    plot_height = max(LEAST_HEIGHT, HEIGHT_PER_SIGNAL * len(set(signals)), 2 * ROW_GAP * len(signals))
    scale = Axis(
        low=sorted_m[0], high=max(sorted_m[-1], sorted_m[0] + 1), start=MARGIN + plot_height, end=MARGIN
    )
    sorted_y = spread_apart([scale.pixel(place_m) for place_m in sorted_m], ROW_GAP, top=MARGIN)
    rows_y = [[0.0] * len(of_way) for of_way in places_m]
    for (_, way, line), y in zip(stop_lines, sorted_y, strict=True):
        rows_y[way][line] = y

    time_axis = Axis(low=0, high=min(DIAGRAM_S, data.result.period.measured_s), start=0, end=WIDTH)
    pixels_per_m = plot_height / (scale.high - scale.low)
    plotters = [
        _Plotter(direction, movements, of_way, slope, time_axis)
        for direction, of_way, slope in zip(directions, rows_y, (-pixels_per_m, pixels_per_m), strict=False)
    ]
    first_runs = [runs[0] for runs in data.performances if runs[0].diagrams]
    distances_m = [place_m - sorted_m[0] for place_m in sorted_m]
    return CorridorFigure(
        corridor=corridor,
        time_axis=time_axis,
        height=plot_height + 2 * MARGIN,
        rows_y=rows_y,
        labels=signal_labels([names[signal] for signal in signals], distances_m, sorted_y),
        panels=[[plotter.stream(run) for plotter in plotters] for run in first_runs],
    )


def _places_m(
    directions: Sequence[MeasuredDirection], movements: Sequence[SignalMovement]
) -> list[list[float]]:
    """Return where each direction's stop lines lie along the first direction.

    The two ways may differ in length, so the way back is pinned to the far side of each signal.
    """
    there, *others = directions
    there_m = there.way.stop_lines_m(movements)
    if not others:
        return [there_m]
    [back] = others
    back_m = back.way.stop_lines_m(movements)
    far_sides_m = {
        signal: there.way.starts_m[there.way.edges.index(movements[index].target)]
        for signal, index in zip(there.signals, there.way.movements, strict=True)
    }
    places_m: list[float] = []
    for line, signal in enumerate(back.signals):
        if not places_m:
            places_m.append(far_sides_m.pop(signal, there_m[-1]))
        elif far_sides_m.get(signal, np.inf) < places_m[-1]:
            places_m.append(far_sides_m.pop(signal))
        else:  # A further stop line of the same signal, or a signal that only this way passes.
            places_m.append(places_m[-1] - max(back_m[line] - back_m[line - 1], 0.1))
    return [there_m, places_m]


class _Plotter:
    """Draws one direction, whose metres are stretched so that each stop line falls on its row.

    Args:
        rows_y: The pixel of each stop line's row.
        slope: The pixels for each metre, before the first stop line and after the last.
    """

    def __init__(
        self,
        direction: MeasuredDirection,
        movements: Sequence[SignalMovement],
        rows_y: Sequence[float],
        slope: float,
        time_axis: Axis,
    ) -> None:
        lines_m = direction.way.stop_lines_m(movements)
        self._index = direction.index
        self._free_times_s = direction.way.free_times_s(movements)
        self._rows_y = rows_y
        self._time_axis = time_axis
        self._knots_m = [lines_m[0] - BEYOND_ENDS_M, *lines_m, lines_m[-1] + BEYOND_ENDS_M]
        self._knots_y = [rows_y[0] - slope * BEYOND_ENDS_M, *rows_y, rows_y[-1] + slope * BEYOND_ENDS_M]

    def stream(self, run: Performance) -> Stream:
        """Draw what one run showed."""
        diagram = run.diagrams[self._index]
        bands = run.progressions[self._index].bands if run.progressions else []
        return Stream(
            lights=self._lights(diagram),
            trajectories="".join(map(self._trajectory, diagram.trajectories)),
            bands="".join(map(self._band, bands)),
        )

    def _lights(self, diagram: Diagram) -> dict[str, str]:
        """Return a path for each colour, with a level line wherever a stop line shows it."""
        x = self._time_axis.pixel
        paths: dict[str, str] = defaultdict(str)
        end_of_diagram = (self._time_axis.high, "")
        for y, changes in zip(self._rows_y, diagram.lights, strict=True):
            for (start_s, letter), (end_s, _) in pairwise([*changes, end_of_diagram]):
                paths[light_of_letter(letter)] += f"M{x(start_s)},{y}H{x(end_s)}"
        return dict(paths)

    def _trajectory(self, trajectory: Sequence[tuple[int, int]]) -> str:
        times_s, distances_m = zip(*trajectory, strict=True)
        return self._line(times_s, np.interp(distances_m, self._knots_m, self._knots_y).tolist())

    def _band(self, band: Interval) -> str:
        """Return the outline of a band: along with its first vehicle, and back along its last."""
        opens_s, closes_s = band
        first_s = [opens_s + time_s for time_s in self._free_times_s]
        last_s = [closes_s + time_s for time_s in self._free_times_s]
        return self._line([*first_s, *last_s[::-1]], [*self._rows_y, *self._rows_y[::-1]]) + "Z"

    def _line(self, times_s: Sequence[float], heights_y: Sequence[float]) -> str:
        """Return a path through some points, in whole pixels."""
        points = zip(map(self._time_axis.pixel, times_s), heights_y, strict=True)
        return "M" + " ".join(f"{x:.0f},{y:.0f}" for x, y in points)
