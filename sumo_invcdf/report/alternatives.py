"""A study's alternatives in words and figures, for the page and the terminal alike."""

from dataclasses import dataclass

from sumo_invcdf.problem.alternatives import ALTERNATIVES
from sumo_invcdf.problem.plurals import counted
from sumo_invcdf.report.wording import quantity
from sumo_invcdf.results import Alternative, Difference, Result

TODAY = "today"


@dataclass(frozen=True)
class Row:
    """One line of the table. Its figures are those of the plan that would run: today's, unless one is better.

    Attributes:
        value, difference: The objective that the verdict rests on, and its change from today.
        work: What must change on the street, or why nothing does.
        caution: What a reader could wrongly conclude from the figures.
    """

    name: str
    title: str
    value: float
    delay_s: float | None
    difference: Difference | None = None
    hours_saved: float | None = None
    work: str = ""
    loses_most: str = ""
    caution: str = ""


def study_rows(result: Result) -> list[Row]:
    """Return the line of today's plan, and one for each alternative. There are none before the validation."""
    if not result.validated:
        return []
    first = result.alternatives[0]
    rows = [Row(TODAY, "the existing plan", _todays_value(first), first.existing.delay_s)]
    standing = ""
    for alternative in result.alternatives:
        rows.append(_row(alternative, standing))
        if alternative.improved and not alternative.same_as:
            standing = alternative.name
    return rows


def study_headline(result: Result) -> str:
    """Return the verdict on all alternatives in a sentence."""
    if not result.validated:
        return "This study is unfinished, and its plans are not validated."
    better = [option.name for option in result.alternatives if option.improved and not option.same_as]
    if not better:
        return "No alternative is recommended. Keep the existing plan."
    if len(better) == 1:
        return f"One alternative is better than today's plan: '{better[0]}'."
    return f"{len(better)} alternatives are better than today's plan, and '{better[-1]}' gains the most."


def study_evidence(result: Result) -> str:
    """Say how the alternatives were compared."""
    return (
        f"All plans ran on the same {counted(len(result.existing.values), 'fresh seed')}, from "
        f"{result.period.measured_span}. The 95 % confidence intervals hold for all alternatives together."
    )


def measured_quantity(result: Result) -> str:
    """Return what a row's `value` measures."""
    name = quantity(result.existing)
    return f"{name.removesuffix(' in the network')} around the chosen signals" if result.area else name


def _todays_value(result: Result) -> float:
    return result.area.inside.existing if result.area and result.area.inside else result.existing.mean


def _row(alternative: Alternative, standing: str) -> Row:
    title = ALTERNATIVES[alternative.name].title
    today = _todays_value(alternative)
    if not alternative.improved:
        return Row(alternative.name, title, today, alternative.existing.delay_s, work=_why_not(alternative))
    difference = alternative.decisive_difference
    assert alternative.optimized and difference
    inside = alternative.area.inside if alternative.area else None
    nothing_better = f"As for {alternative.same_as}: it found nothing better."
    loses_most = alternative.losers[0].text if alternative.losers else "Nobody, measurably."
    return Row(
        alternative.name,
        title,
        value=today + difference.mean,
        delay_s=alternative.optimized.delay_s,
        difference=difference,
        hours_saved=inside.vehicle_hours_saved if inside else alternative.vehicle_hours_saved,
        work=nothing_better if alternative.same_as else _work(alternative),
        loses_most="" if alternative.same_as else loses_most,
        caution=f"Its lead over {standing} may be chance." if _may_be_chance(alternative.step) else "",
    )


def _why_not(alternative: Alternative) -> str:
    difference = alternative.decisive_difference
    if alternative.unchanged:
        return "Nothing: it found no better plan."
    if difference and difference.interval and difference.interval[1] < 0:
        return "Nothing: its plan gains, but is not recommended. Its report says why."
    return "Nothing: its plan is not significantly better."


def _work(alternative: Alternative) -> str:
    work = [f"{counted(alternative.signals_retimed, 'signal')} retimed"]
    if alternative.phases_removed:
        work.append(f"{counted(alternative.phases_removed, 'phase')} removed")
    if alternative.detectors_added:
        work.append(f"{counted(alternative.detectors_added, 'detector')} added")
    return ", ".join(work) + "."


def _may_be_chance(step: Difference | None) -> bool:
    return step is not None and (step.interval is None or step.interval[1] >= 0)
