"""The empirical distributions of the validation runs."""

from collections.abc import Sequence
from dataclasses import dataclass

from sumo_invcdf.report.figures.axes import Axis
from sumo_invcdf.results import Result, Score

# The edges of the plot, in pixels.
LEFT = 70
RIGHT = 885
TOP = 12
BOTTOM = 200


@dataclass(frozen=True)
class CdfChart:
    """The cumulative distribution of the objective under each plan.

    Attributes:
        x_axis: The objective.
        y_axis: The share of the runs, in per cent.
        existing_path, new_path: Each plan's curve, as an SVG path.
        wins: On how many seeds the new plan did better.
    """

    x_axis: Axis
    y_axis: Axis
    existing_path: str
    new_path: str
    wins: int


def cdf_chart(result: Result, area_scores: Sequence[Score] = ()) -> CdfChart | None:
    """Return the chart of what the verdict rests on: the area, or else all. None until it is validated."""
    if not result.validated or result.optimized is None:
        return None
    existing_score, new_score = area_scores or (result.existing, result.optimized)
    existing_costs = existing_score.values
    new_costs = new_score.values
    all_costs = existing_costs + new_costs
    x_axis = Axis.around(min(all_costs), max(all_costs), start=LEFT, end=RIGHT)
    y_axis = Axis(low=0, high=100, start=BOTTOM, end=TOP)
    return CdfChart(
        x_axis=x_axis,
        y_axis=y_axis,
        existing_path=_staircase(existing_costs, x_axis, y_axis),
        new_path=_staircase(new_costs, x_axis, y_axis),
        wins=sum(new < existing for existing, new in zip(existing_costs, new_costs, strict=True)),
    )


def _staircase(costs: Sequence[float], x_axis: Axis, y_axis: Axis) -> str:
    """Return an SVG path across the plot that rises by one step at each cost."""
    path = f"M{LEFT},{BOTTOM}"
    for runs_so_far, cost in enumerate(sorted(costs), start=1):
        percent = 100 * runs_so_far / len(costs)
        path += f"H{x_axis.pixel(cost)}V{y_axis.pixel(percent)}"
    return path + f"H{RIGHT}"
