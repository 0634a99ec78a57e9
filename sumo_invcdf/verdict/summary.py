"""The result of a stored run, from its journal alone."""

from collections.abc import Sequence
from dataclasses import replace

from sumo_invcdf.controllers.settings import changes_for_review
from sumo_invcdf.errors import InputError, RunError
from sumo_invcdf.junctions.audit import worst_first
from sumo_invcdf.junctions.junction import Junction
from sumo_invcdf.problem.period import Period
from sumo_invcdf.problem.plurals import counted
from sumo_invcdf.results import AreaResult, Change, Result, Score
from sumo_invcdf.store.history import History
from sumo_invcdf.store.survey import Survey
from sumo_invcdf.verdict.area import edges_judged
from sumo_invcdf.verdict.evidence import stored_evidence
from sumo_invcdf.verdict.judgement import (
    EXISTING,
    NEW,
    Verdict,
    cost_of_mending,
    is_open,
    judge,
    with_verdict,
)
from sumo_invcdf.verdict.signal_gains import signal_gains
from sumo_invcdf.verdict.untried import not_tried
from sumo_invcdf.verdict.vetoes import Conditions, at_signals, unsafe_plan, unsafe_signals


def summarize(history: History) -> Result:
    """Return the result of a run on one period, finished or not."""
    survey = history.require_survey()
    problem = survey.problem
    estimate = None
    shortfalls: list[str] = []
    if history.best:
        objective = problem.objective
        estimate = Score(NEW, history.best.cost, [], objective=objective.name, unit=objective.unit)
        shortfalls = history.refusals.get(history.best.plan, [])
    result = replace(
        _described(history, survey.period, pilot_score(survey)),
        optimized=estimate,
        signals=len(problem.signals),
        green_splits=problem.green_splits,
        skipped=survey.selection.skipped,
        notes=survey.notes + _stopping_notes(history) + _time_limit_notes(history),
        warnings=_withdrawn(history) + survey.warnings,
        audit=survey.selection.audit,
        mended_signals=[program.signal for program in survey.selection.mended],
        changes=_changes(history),
        detectors=history.validation.detectors if history.validation else [],
        area=area_of([survey]),
        not_tried=not_tried(history.settings, [controller.existing for controller in problem.controllers]),
    )
    result = _judged(result, history, _conditions([survey], history), unsafe_plan(shortfalls))
    evidence = stored_evidence(history)
    if evidence is None or not result.validated:
        return result
    gains = signal_gains(survey.layout, problem.signals, evidence.paired(), result.detectors)
    return replace(result, signal_gains=gains)


def summarize_day(history: History, parts: Sequence[History]) -> Result:
    """Return the result of a run with `--periods`, from its own journal and those of its parts.

    Until the day is validated, `existing` is that of its first part.
    """
    if history.day is None:
        raise InputError(
            "The run has not finished its pilot simulations, so it has no results yet. Resume it."
        )
    periods = [summarize(part) for part in parts]
    surveys = [part.require_survey() for part in parts]
    optimized = {signal for survey in surveys for signal in survey.problem.signals}
    skipped = {signal.id: signal for survey in surveys for signal in survey.selection.skipped}
    kept = history.schedule.kept if history.schedule else {}
    warnings = [
        f"Signal '{signal}' keeps its existing schedule all day, because {reason}."
        for signal, reason in kept.items()
    ]
    warnings += dict.fromkeys(warning for survey in surveys for warning in survey.warnings)
    day = _described(history, history.day.period, periods[0].existing)
    day = replace(
        day,
        simulations=sum(period.simulations for period in periods),
        failed_simulations=day.failed_simulations + sum(period.failed_simulations for period in periods),
        signals=len(optimized),
        green_splits=sum(period.green_splits for period in periods),
        skipped=[signal for signal in skipped.values() if signal.id not in optimized],
        notes=history.day.notes,
        warnings=warnings,
        changes=_changes_of_day(periods),
        detectors=[detector for period in periods if period.improved for detector in period.detectors],
        signal_gains=periods[0].signal_gains if len(periods) == 1 else [],
        periods=periods,
        not_tried=list(dict.fromkeys(name for period in periods for name in period.not_tried)),
        area=area_of(surveys),
        audit=worst_first(dict.fromkeys(finding for period in periods for finding in period.audit)),
        mended_signals=sorted({signal for period in periods for signal in period.mended_signals}),
    )
    return _judged(day, history, _conditions(surveys, history))


def is_run_open(history: History, parts: Sequence[History] = ()) -> bool:
    """Tell whether the finished look of a validation leaves the answer open. A day also gives its parts."""
    evidence = stored_evidence(history)
    if evidence is None or not evidence.is_early_look:
        return False
    conditions = _conditions([run.require_survey() for run in parts or [history]], history)
    try:
        [verdict] = judge(evidence, [NEW], history.settings.goal(), conditions)
    except RunError:
        return False
    return is_open(verdict, evidence, conditions)


def signals_that_spoil_a_gain(history: History) -> dict[str, str]:
    """Return the signals whose lights veto a plan that seems to gain, each with the reason."""
    evidence = stored_evidence(history)
    if evidence is None:
        return {}
    unsafe = unsafe_signals(evidence.paired_on_all_days(), history.require_survey().selection.junctions)
    difference = summarize(history).decisive_difference if unsafe else None
    return unsafe if difference and difference.mean < 0 else {}


def pilot_score(survey: Survey) -> Score:
    """Return the existing plan's score from the one run of the pilot."""
    pilot = survey.pilot
    objective = survey.problem.objective
    return Score(
        EXISTING,
        mean=pilot.objective_value,
        values=[pilot.objective_value],
        objective=objective.name,
        unit=objective.unit,
        vehicles=pilot.vehicles,
        trips=survey.demand.trips,
        teleports=pilot.teleports,
        backlog=pilot.backlog,
    )


def area_of(surveys: Sequence[Survey]) -> AreaResult | None:
    """Describe the area of a run, or the one that the areas of all parts of a day make together."""
    if not edges_judged(surveys):
        return None
    areas = [survey.area for survey in surveys if survey.area]
    return AreaResult(
        radius_m=max(area.radius_m for area in areas),
        signals=sorted({signal for area in areas for signal in area.signals}),
        edges=sorted({road for area in areas for road in area.roads}),
        cut_out=all(area.cut_out for area in areas),
    )


def _conditions(surveys: Sequence[Survey], history: History) -> Conditions:
    """Return what a plan must keep to. The parts of a day all have the same roads."""
    junctions: dict[str, Junction] = {}
    for survey in surveys:
        junctions |= survey.selection.junctions
    has_road_delays = any(record.road_delay_s for record in history.simulations.values())
    return Conditions(history.settings.max_delay if has_road_delays else None, surveys[0].layout, junctions)


def _described(history: History, period: Period, existing: Score) -> Result:
    """Return what the journal of any run tells, without a verdict."""
    return Result(
        format=history.run.format,
        validated=False,
        improved=False,
        existing=existing,
        optimized=None,
        difference=None,
        simulations=history.count("search"),
        validation_simulations=history.count("validation"),
        failed_simulations=len(history.errors),
        period=period,
        signals=0,
        green_splits=0,
        skipped=[],
        notes=[],
        warnings=[],
        settings=history.settings.model_dump(mode="json"),
        command=history.settings.command(),
        versions=history.run.versions,
        inputs=history.run.inputs,
    )


def _judged(
    result: Result, history: History, conditions: Conditions, known_vetoes: Sequence[str] = ()
) -> Result:
    """Add the verdict of the journal's validation. Until that is finished, the result keeps its estimates."""
    verdict = Verdict(result.existing, result.optimized)
    failures = []
    evidence = stored_evidence(history)
    if evidence:
        result = replace(result, notes=result.notes + cost_of_mending(evidence, history.settings.goal()))
        try:
            [judged] = judge(evidence, [NEW], history.settings.goal(), conditions)
        except RunError as error:
            failures.append(str(error))
        else:
            if not is_open(judged, evidence, conditions):
                verdict = judged
                result = replace(result, unchanged=evidence.is_unchanged)
    if history.errors:
        simulations = "whole day's simulations" if history.day else "simulations"
        failures.append(f"{len(history.errors)} of the {simulations} failed. The last: {history.errors[-1]}")
    verdict = replace(verdict, vetoes=[*known_vetoes, *verdict.vetoes])
    return with_verdict(result, verdict, failures)


def _withdrawn(history: History) -> list[str]:
    if history.validation is None or not history.validation.withdrawn:
        return []
    reasons = at_signals(history.validation.withdrawn)
    return [f"Some signals keep today's program, because the search's was less safe in SUMO: {reasons}."]


def _stopping_notes(history: History) -> list[str]:
    if not history.is_search_done:
        return []
    if history.has_used_up_cut_out:
        return [
            f"The search stopped after {history.spent} simulations, so that it costs only a few runs of the "
            "whole model. To go on, resume it with a --budget."
        ]
    return [
        f"The search stopped by itself after {history.spent} simulations, because more no longer paid and "
        "its plan was steady from seed to seed. To go on all the same, resume it with a --budget."
    ]


def _time_limit_notes(history: History) -> list[str]:
    evidence = stored_evidence(history)
    if evidence is None or not history.settings.time_limit:
        return []
    validation_runs = len(evidence.runs(None))
    ended_by_itself = evidence.is_early_look or evidence.is_unchanged
    was_cut = not ended_by_itself and validation_runs < history.settings.validation
    if history.has_spent_most_of(history.settings.budget) and not was_cut:
        return []
    return [
        f"The time limit left room for {counted(history.spent, 'simulation')} of the search, and "
        f"{counted(validation_runs, 'validation run')} of each plan."
    ]


def _changes(history: History) -> list[Change]:
    """Return what the best plan changes beyond timings."""
    if history.best is None:
        return []
    problem = history.require_survey().problem
    junctions = history.require_survey().selection.junctions
    changes = []
    for controller, program in zip(problem.controllers, problem.programs(history.best.plan), strict=True):
        for text in changes_for_review(controller.existing, program, junctions.get(program.signal)):
            changes.append(Change(program.signal, text))
    return changes


def _changes_of_day(periods: Sequence[Result]) -> list[Change]:
    changes = []
    for period in periods:
        if period.improved:
            span = period.period.measured_span
            changes += [replace(change, text=f"From {span}: {change.text}") for change in period.changes]
    return changes
