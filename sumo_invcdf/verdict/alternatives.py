"""The result of a study: its alternatives side by side, none of them worse than the one before."""

from collections.abc import Mapping
from dataclasses import replace

from sumo_invcdf.controllers.settings import phases_left_out
from sumo_invcdf.errors import InputError
from sumo_invcdf.problem.program import Program
from sumo_invcdf.results import Alternative, Difference, LeftOut, Result
from sumo_invcdf.store.history import History, StoredRun
from sumo_invcdf.verdict.area import in_area
from sumo_invcdf.verdict.comparison import compare
from sumo_invcdf.verdict.evidence import stored_evidence
from sumo_invcdf.verdict.summary import is_run_open, summarize


def summarize_study(history: History, runs: Mapping[str, StoredRun], results: Mapping[str, Result]) -> Result:
    """Return the result of a study, finished or not.

    Args:
        history: The study's own journal.
        runs, results: The run of each alternative, and what that came to on its own.
    """
    if history.study is None:
        raise InputError(
            "The study has not finished its pilot simulations, so it has no results yet. Resume it."
        )
    command = history.settings.command()
    alternatives = []
    standing: Alternative | None = None  # The last that is recommended with a plan of its own.
    is_comparable = _is_validation_over(runs)
    for name, run in runs.items():
        result = results[name] if is_comparable else _not_yet_validated(results[name])
        alternative = Alternative(**vars(replace(result, command=command, not_tried=[])), name=name)
        if standing and result.validated and not _beats(result, standing):
            alternative = replace(standing, name=name, same_as=standing.name, step=None)
        elif result.improved:
            step = _step(runs[standing.name].history, run.history) if standing else None
            alternative = replace(_with_work_on_street(alternative, run), step=step)
            standing = alternative
        alternatives.append(alternative)
    best = standing or alternatives[-1]
    return replace(
        Result(**{field: getattr(best, field) for field in Result.__dataclass_fields__}),
        validated=all(alternative.validated for alternative in alternatives),
        simulations=sum(result.simulations for result in results.values()),
        validation_simulations=sum(_validation_simulations(run.history) for run in runs.values()),
        failed_simulations=sum(result.failed_simulations for result in results.values()),
        settings=history.settings.model_dump(mode="json"),
        alternatives=alternatives,
        left_out=[LeftOut(name, reason) for name, reason in history.study.left_out.items()],
    )


def _is_validation_over(runs: Mapping[str, StoredRun]) -> bool:
    """Tell whether all alternatives have run on the same seeds, and none needs more."""
    reached = set()
    for run in runs.values():
        batch = run.history.validation
        if batch is None or stored_evidence(run.history) is None or is_run_open(run.history, run.parts):
            return False
        reached.add((batch.first_replication, batch.runs))
    return len(reached) == 1


def _not_yet_validated(result: Result) -> Result:
    optimized = replace(result.optimized, difference=None) if result.optimized else None
    area = replace(result.area, inside=None, rest=None) if result.area else None
    return replace(
        result,
        validated=False,
        improved=False,
        unchanged=False,
        optimized=optimized,
        difference=None,
        vehicle_hours_saved=None,
        area=area,
        losers=[],
    )


def _beats(result: Result, other: Result) -> bool:
    """Tell whether a plan is recommended, and gains more than another that is."""
    if not result.improved:
        return False
    assert result.decisive_difference and other.decisive_difference
    return result.decisive_difference.mean < other.decisive_difference.mean


def _step(earlier: History, history: History) -> Difference | None:
    """Return the change from one validated plan to another, in the area if there is one."""
    plans_runs = []
    for validated in (earlier, history):
        evidence = stored_evidence(validated)
        assert evidence is not None
        plans_runs.append((evidence.counting(in_area) if evidence.has_area else evidence).runs(0))
    _, score = compare(["the plan before", "the plan"], plans_runs, history.settings.goal())
    return score.difference


def _with_work_on_street(alternative: Alternative, run: StoredRun) -> Alternative:
    """Count what a recommended plan changes. A day counts each signal and each phase once."""
    retimed = set()
    removed = set()
    for history in run.searches.values():
        if history.best is None or (run.parts and not summarize(history).improved):
            continue
        problem = history.require_survey().problem
        for controller, program in zip(problem.controllers, problem.programs(history.best.plan), strict=True):
            if _timings(program) != _timings(controller.existing):
                retimed.add(program.signal)
            removed |= {(program.signal, phase) for phase in phases_left_out(controller.existing, program)}
    return replace(
        alternative,
        signals_retimed=len(retimed),
        phases_removed=len(removed),
        detectors_added=len(alternative.detectors),
    )


def _timings(program: Program) -> tuple[object, ...]:
    return program.kind, program.offset_s, program.phases, program.params


def _validation_simulations(history: History) -> int:
    """Count as `History.count` does, but without the copies of other alternatives' simulations."""
    records = history.simulations.items()
    return sum(key.part == "validation" and not key.day and not record.is_copy for key, record in records)
