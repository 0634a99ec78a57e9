"""The table of measures under the verdict."""

from dataclasses import dataclass

from sumo_invcdf.report.wording import measures
from sumo_invcdf.results import Result


@dataclass(frozen=True)
class MeasureRow:
    label: str
    before: str
    after: str
    change: str
    percent: str


def measure_rows(result: Result) -> list[MeasureRow]:
    """Empty before the validation, because the search's own figures flatter its plan."""
    existing, new = result.existing, result.optimized
    if not result.validated or new is None:
        return []
    rows = []
    for measure in measures([existing, new]):
        before, after = measure.values
        if before is not None and after is not None:
            before_text, after_text = measure.texts
            percent = f"{signed(100 * (after - before) / before, 1)} %" if before else ""
            change = signed(after - before, measure.decimals)
            rows.append(MeasureRow(measure.label, before_text, after_text, change, percent))
    return rows


def signed(value: float, decimals: int) -> str:
    return f"{value:+,.{decimals}f}".replace("-", "−") if round(value, decimals) else f"{0:.{decimals}f}"
