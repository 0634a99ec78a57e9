"""The empirical distributions of the validation runs."""

from dataclasses import dataclass

from sumo_invcdf.report.figures.axes import Axis
from sumo_invcdf.results import Result

LEFT, RIGHT, TOP, BOTTOM = 70, 885, 12, 200


@dataclass(frozen=True)
class CdfChart:
    """`paths` are SVG paths, the existing plan's first. `wins` counts the seeds on which it lost."""

    x: Axis
    y: Axis
    paths: list[str]
    wins: int


def cdf_chart(result: Result) -> CdfChart | None:
    if not result.validated or result.optimized is None:
        return None
    before, after = result.existing.values, result.optimized.values
    x, y = Axis.around(min(before + after), max(before + after), LEFT, RIGHT), Axis(0, 100, BOTTOM, TOP)
    paths = []
    for values in (before, after):
        steps = (f"H{x(value)}V{y(100 * n / len(values))}" for n, value in enumerate(sorted(values), start=1))
        paths.append(f"M{LEFT},{BOTTOM}{''.join(steps)}H{RIGHT}")
    return CdfChart(x, y, paths, sum(new < old for old, new in zip(before, after, strict=True)))
