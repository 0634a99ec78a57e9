"""One validation for all alternatives: the same seeds, as many runs, and one chance between them."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from sumo_invcdf.problem.alternatives import ALTERNATIVES
from sumo_invcdf.runs.looks import look_at
from sumo_invcdf.runs.timekeeper import Timekeeper
from sumo_invcdf.settings.options import Settings
from sumo_invcdf.store.history import History, StoredRun
from sumo_invcdf.store.records import BatchRecord
from sumo_invcdf.verdict.sequential import looks_up_to


@dataclass(frozen=True)
class Terms:
    """How far the validation of every alternative must go, at the least.

    Attributes:
        looks: The runs of each plan at each look. Empty where the user gave their number.
        claims: The number of alternatives.
    """

    first_replication: int
    runs: int
    looks: tuple[int, ...]
    claims: int

    def raised_to(self, batch: BatchRecord) -> "Terms":
        """Return the terms after one alternative has gone on to more runs, or to new seeds."""
        reached = (batch.first_replication, batch.runs)
        first_replication, runs = max(reached, (self.first_replication, self.runs))
        return replace(self, first_replication=first_replication, runs=runs)

    def applied_to(self, batch: BatchRecord) -> BatchRecord:
        """Return the validation of the same plan on these terms."""
        shared = replace(batch, looks=self.looks, claims=self.claims)
        return look_at(shared, self.runs, self.first_replication)


def terms_of(runs: Mapping[str, StoredRun], settings: Settings, started_s: float) -> Terms:
    """Return the terms for alternatives whose searches have ended. Once begun, a validation keeps its own.

    Args:
        runs: Each alternative's run, by its name.
        settings: Those of any alternative, with the study's time limit.
        started_s: The monotonic time from which that counts.
    """
    histories = [run.history for run in runs.values()]
    batches = [history.validation for history in histories if history.validation]
    begun = [history.validation for history in histories if history.validation and _has_begun(history)]
    most_runs = (
        begun[0].most_runs if begun else timekeeper_of(runs, settings, started_s).affordable_validation()
    )
    looks = looks_up_to(most_runs) if "validation" in settings.open_ended else ()
    first_replication = max(batch.first_replication for batch in batches)
    terms = Terms(first_replication, looks[0] if looks else most_runs, looks, claims=len(runs))
    for batch in begun:
        terms = terms.raised_to(batch)
    return terms


def timekeeper_of(runs: Mapping[str, StoredRun], settings: Settings, started_s: float) -> Timekeeper:
    """Return a timekeeper for which a pair of simulations is one seed of today's plan and all new ones."""
    first = next(iter(runs.values()))
    survey = next(iter(first.searches.values())).require_survey()
    period = first.history.day.period if first.history.day else survey.period
    today_s = survey.pilot.seconds * period.length_s / survey.period.length_s
    seed_s = today_s * (1 + sum(ALTERNATIVES[name].effort for name in runs))
    return Timekeeper(settings, replace(survey.pilot, seconds=seed_s / 2), settings.local_jobs, started_s)


def likely_study_s(runs: Mapping[str, StoredRun], settings: Settings) -> float:
    """Estimate the time of all searches and of the validation, from the pilots."""
    validation = timekeeper_of(runs, settings, 0.0)
    seconds = validation.seconds_for(0, validation.likely_validations)
    for name, run in runs.items():
        for history in run.searches.values():
            survey = history.require_survey()
            search = Timekeeper(
                settings, survey.pilot, settings.local_jobs, cut_out=survey.cut_out, validates=bool(run.parts)
            )
            seconds += ALTERNATIVES[name].effort * search.whole_run_s()
    return min(seconds, settings.time_limit or seconds)


def _has_begun(history: History) -> bool:
    assert history.validation is not None
    return any(record for _, record in history.results(history.validation))
