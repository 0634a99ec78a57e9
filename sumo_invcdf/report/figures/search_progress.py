"""The search's simulations in the order in which they were spent."""

from dataclasses import dataclass
from statistics import median

import numpy as np

from sumo_invcdf.report.data import ReportData
from sumo_invcdf.report.figures.axes import Axis

LEFT, RIGHT, TOP, BOTTOM = 70, 885, 26, 220
OUTLIER_SPREADS = 3.0
ALWAYS_SHOWN_RATIO = 1.2
LEAST_MEDIAN_WINDOW = 7
# The legend's words, and the mark.
ROLES = {
    "opening": ("Opening plans", "square"),
    "round": ("Variations on the current plan", "dot"),
    "rebuild": ("Plans with rebuilt offsets or cycles", "ring"),
    "shift": ("Plans with rebuilt offsets or cycles", "ring"),  # Only in older journals.
    "probe": ("A first try at redesigning the signals", "ring"),
    "screening": ("Large changes to the controllers", "square"),
    "tuning": ("Small changes to the controllers", "dot"),
    "run-off": ("Run-off of the best plans", "diamond"),
    "final": ("Final of the run-off", "star"),
    "start": ("Starting plan", "square"),
    "sample": ("Sampled plans", "ring"),
    "step": ("Plans that the model proposed", "dot"),
}
FAILED = ("Failed", "cross")
OFF_SCALE = ("Above the scale", "arrow")


@dataclass(frozen=True)
class ProgressChart:
    """`marks` holds the pixels of the simulations under their legend entry."""

    mesoscopic: bool
    x: Axis
    y: Axis
    marks: dict[tuple[str, str], list[tuple[float, float]]]
    trend: list[tuple[float, float]]
    window: int
    existing: float | None


def progress_charts(data: ReportData) -> list[ProgressChart]:
    """Mesoscopic values get a chart of their own, as they do not compare with the others."""
    modes = dict.fromkeys(point.mesoscopic for point in data.search)
    return [_chart(data, mesoscopic) for mesoscopic in modes]


def _chart(data: ReportData, mesoscopic: bool) -> ProgressChart:
    points = {n: point for n, point in enumerate(data.search, start=1) if point.mesoscopic == mesoscopic}
    values = {n: point.vehicles for n, point in points.items() if point.vehicles is not None}
    existing = None if mesoscopic else data.result.existing.mean
    x = Axis(0, len(data.search) + 1, LEFT, RIGHT)
    y = _axis_without_outliers(list(values.values()), existing)
    marks: dict[tuple[str, str], list[tuple[float, float]]] = {}
    for n, point in points.items():
        if point.vehicles is None or point.vehicles > y.high:
            entry, height = FAILED if point.vehicles is None else OFF_SCALE, TOP - 9.0
        else:
            entry, height = ROLES.get(point.role, (point.role, "dot")), y(point.vehicles)
        marks.setdefault(entry, []).append((x(n), height))
    window, series = max(LEAST_MEDIAN_WINDOW, len(values) // 15), list(values.values())
    trend = [
        (x(n), y(min(median(series[count - window : count]), y.high)))
        for count, n in enumerate(values, start=1)
        if count >= window and len(series) >= 2 * window
    ]
    return ProgressChart(mesoscopic, x, y, marks, trend, window, existing)


def _axis_without_outliers(values: list[float], existing: float | None) -> Axis:
    """One gridlocked run would otherwise flatten all the rest."""
    shown = [] if existing is None else [existing]
    if values:
        lower, upper = np.percentile(values, [25, 75], method="lower").tolist()
        limit = max(upper + OUTLIER_SPREADS * (upper - lower), ALWAYS_SHOWN_RATIO * max(upper, existing or 0))
        shown += [value for value in values if value <= limit]
    return Axis.around(min(shown, default=0.0), max(shown, default=0.0), BOTTOM, TOP)
