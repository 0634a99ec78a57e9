"""The result of a run with `--periods`, from its own journal and those of its parts."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from sumo_invcdf.errors import InputError, RunError
from sumo_invcdf.problem.period import format_clock
from sumo_invcdf.report.comparison import compare, comparison_warnings, is_significant_gain
from sumo_invcdf.report.summary import (
    EXISTING,
    NEW,
    lost_gains,
    other_days,
    summarize,
    survey_of,
    validation_runs,
    vehicle_hours_saved,
)
from sumo_invcdf.results import Result
from sumo_invcdf.store.history import History


def span(result: Result) -> str:
    return f"{format_clock(result.period.measured_from_s)} to {format_clock(result.period.end_s)}"


def summarize_day(history: History, parts: Sequence[History]) -> Result:
    """Until the day is validated, `existing` is that of its first part."""
    if history.day is None:
        raise InputError(
            "The run has not finished its pilot simulations, so it has no results yet. Resume it."
        )
    results, settings, objective = list(map(summarize, parts)), history.settings, history.settings.goal()
    scores, warnings = [replace(results[0].existing)], []
    for signal, reason in history.schedule.kept.items() if history.schedule else ():
        warnings.append(f"Signal '{signal}' keeps its existing schedule all day, because {reason}.")
    warnings += dict.fromkeys(text for part in parts for text in survey_of(part).warnings)
    errors = [record.error for record in history.simulations.values() if record.cost is None]
    if errors:
        warnings.append(f"{len(errors)} of the whole day's simulations failed. The last: {errors[-1]}")
    if runs := validation_runs(history):
        try:
            scores = compare([EXISTING, NEW], runs, objective)
            warnings += comparison_warnings(scores)
        except RunError as error:
            warnings.append(str(error))
    difference, improved = scores[-1].difference, [result for result in results if result.improved]
    days = other_days(partial(validation_runs, history), objective) if difference else []
    optimized = {signal for part in parts for signal in survey_of(part).problem.signals}
    skipped = {own.id: own for result in results for own in result.skipped if own.id not in optimized}
    return Result(
        format=history.run.format,
        validated=difference is not None,
        improved=is_significant_gain(difference),
        existing=scores[0],
        optimized=scores[1] if difference else None,
        difference=difference,
        simulations=sum(result.simulations for result in results),
        validation_simulations=history.count("validation"),
        failed_simulations=len(errors) + sum(result.failed_simulations for result in results),
        period=history.day.period,
        signals=len(optimized),
        green_splits=sum(result.green_splits for result in results),
        skipped=list(skipped.values()),
        notes=history.day.notes,
        warnings=warnings + (lost_gains(days, objective.unit) if is_significant_gain(difference) else []),
        settings=settings.model_dump(mode="json"),
        command=settings.command(),
        versions=history.run.versions,
        inputs=history.run.inputs,
        changes=[
            replace(change, text=f"From {span(result)}: {change.text}")
            for result in improved
            for change in result.changes
        ],
        vehicle_hours_saved=vehicle_hours_saved(scores[0], scores[-1], history.day.period),
        other_days=days,
        periods=results,
    )
