"""Ordering a stored run's validation, look after look, until its answer is clear."""

from collections.abc import Callable
from dataclasses import replace

from sumo_invcdf.problem.measurement import Detector
from sumo_invcdf.problem.plan import Plan
from sumo_invcdf.runs.validation import validation_trials
from sumo_invcdf.store.history import History
from sumo_invcdf.store.journal import Journal
from sumo_invcdf.store.records import BatchRecord
from sumo_invcdf.verdict.sequential import looks_up_to

RUNS_OF_UNCHANGED_PLAN = 2  # They only give the report its figures.


def first_look(
    history: History,
    plan: Plan | None,
    most_runs: int,
    *,
    lowest_replication: int = 0,
    unmended: bool = False,
    detectors: list[Detector] | None = None,
) -> BatchRecord:
    """Return the first batch of a new validation. Its seeds have never judged or chosen a plan.

    Args:
        history: The run so far.
        plan: The plan to validate, or None where the search found only today's.
        most_runs: The runs of each plan: exactly so many if the user gave `--validation`, and else at most.
        lowest_replication: The replications below this one are taken.
        unmended: Whether the scenario also runs without `--clearances required`.
        detectors: The new ones that the plan needs.
    """
    may_stop_early = "validation" in history.settings.open_ended
    first = max(lowest_replication, history.next_validation_replication)
    if plan is None:
        runs = RUNS_OF_UNCHANGED_PLAN if may_stop_early else most_runs
        trials = validation_trials(runs, 0, first=first, other_days=False, unmended=unmended)
        return BatchRecord("validation", [], trials)
    looks = looks_up_to(most_runs) if may_stop_early else ()
    runs = looks[0] if looks else most_runs
    trials = validation_trials(runs, first=first, may_stop_early=may_stop_early, unmended=unmended)
    return BatchRecord("validation", [plan], trials, detectors or [], looks=looks)


def look_until_clear(journal: Journal, simulate: Callable[[], None], is_open: Callable[[], bool]) -> None:
    """Finish the journal's validation.

    Args:
        journal: Its latest batch is a look of the validation.
        simulate: Runs what the latest batch lacks.
        is_open: Tells whether the finished look leaves the answer open.
    """
    simulate()
    while is_open():
        batch = journal.history.batches[-1]
        runs = next(runs for runs in batch.looks if runs > batch.runs)
        journal.append(look_at(batch, runs, batch.first_replication))
        simulate()


def look_at(batch: BatchRecord, runs: int, first_replication: int) -> BatchRecord:
    """Return a validation of the same plan, with so many runs from this replication on."""
    trials = validation_trials(
        runs,
        len(batch.plans),
        first=first_replication,
        other_days=bool(batch.plans),
        may_stop_early=bool(batch.looks),
        unmended=batch.runs_unmended,
    )
    return replace(batch, trials=trials)
