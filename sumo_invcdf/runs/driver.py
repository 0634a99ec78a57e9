"""The loop between a method, the simulations and the journal."""

import logging
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from threadpoolctl import threadpool_limits

from sumo_invcdf.methods.auto.run_off import CHECK
from sumo_invcdf.problem.plan import Plan
from sumo_invcdf.problem.plurals import counted
from sumo_invcdf.problem.search import Search, Trial
from sumo_invcdf.report.wording import format_duration
from sumo_invcdf.results import Progress, Reporter
from sumo_invcdf.runs.assessor import Assessor
from sumo_invcdf.runs.batch_runner import BatchRunner
from sumo_invcdf.runs.delay_shares import unlikely_verdict
from sumo_invcdf.runs.known_runs import KnownRuns
from sumo_invcdf.runs.methods import foreseen_trial, search_of
from sumo_invcdf.runs.plan_jobs import PlanJobs
from sumo_invcdf.runs.plan_outputs import write_unvalidated_plan
from sumo_invcdf.runs.search_ground import search_ground
from sumo_invcdf.runs.stopwatch import Stopwatch
from sumo_invcdf.runs.timekeeper import Timekeeper
from sumo_invcdf.runs.trials import simulate
from sumo_invcdf.runs.validator import Validator
from sumo_invcdf.runs.workspace import Workspace
from sumo_invcdf.store.journal import Journal
from sumo_invcdf.store.records import BatchRecord, BestRecord, TrialEntry
from sumo_invcdf.store.survey import Selection

logger = logging.getLogger(__name__)


class Driver:
    """Takes a surveyed run from wherever its journal stands to the end of its validation."""

    def __init__(self, workspace: Workspace, journal: Journal, folder: Path, report: Reporter) -> None:
        self._workspace = workspace
        self._settings = workspace.settings
        self._journal = journal
        self._history = journal.history
        self._survey = journal.history.require_survey()
        self._unit = self._survey.problem.objective.unit
        self._folder = folder
        self._report = report
        self._selection = _with_safety(self._survey.selection, workspace)
        self._plan_jobs = PlanJobs(workspace, self._survey, self._selection)
        if self._history.validation is None:
            self._ground = search_ground(workspace, self._survey, self._selection, folder)

    def run(self, started_s: float) -> None:
        """Search and validate. A time limit counts from the monotonic time `started_s`."""
        with self._simulating(started_s) as validator:
            self._announce()
            if self._history.validation is None:
                if self._settings.time_limit is None:  # Or else their number is not yet known.
                    validator.expect_todays_runs()
                validator.order(is_search_done=self._search())
            validator.finish()

    def search_only(self, started_s: float) -> None:
        """Search for all of any time limit, and order the validation without running it."""
        if self._history.validation is None:
            with self._simulating(started_s, validates=False) as validator:
                validator.order(is_search_done=self._search())

    def validate_only(self, known: KnownRuns) -> None:
        """Finish the validation that was ordered, without simulating what is `known`."""
        with self._simulating(time.monotonic()) as validator:
            validator.finish(known)

    @contextmanager
    def _simulating(self, started_s: float, *, validates: bool = True) -> Iterator[Validator]:
        # The cores are for SUMO, and one thread gives the same sums on every machine.
        with threadpool_limits(1), self._workspace.pool() as self._pool:
            survey = self._survey
            self._timekeeper = Timekeeper(
                self._settings,
                survey.pilot,
                self._pool.width(),
                started_s,
                survey.cut_out,
                validates=validates,
            )
            self._runner = BatchRunner(self._journal, self._pool, self._timekeeper, self._report)
            yield Validator(self._runner, self._plan_jobs, self._selection)

    def _announce(self) -> None:
        problem = self._survey.problem
        width = self._timekeeper.width
        duration = format_duration(self._timekeeper.whole_run_s())
        message = (
            f"{counted(len(problem.signals), 'signal')} with {counted(problem.green_splits, 'green split')}; "
            f"{self._survey.period}. The whole run takes about {duration}, "
            f"{counted(width, 'simulation')} at a time."
        )
        doubts = self._survey.warnings + unlikely_verdict(self._settings, self._survey)
        warnings = [f"Warning: {warning}" for warning in doubts]
        area_notes = self._survey.area.notes if self._survey.area else []
        for line in (message, *area_notes, *self._timekeeper.advice(self._selection), *warnings):
            self._report(Progress(line))

    def _search(self) -> bool:
        """Search, and return whether the method ended by itself, with simulations and time to spare."""
        stopwatch = Stopwatch()
        if self._history.batches and self._history.batches[-1].part == "search":
            self._finish_batch()
        search = self._restored_search()
        self._note_best(search)
        while self._search_one_batch(search):
            self._note_best(search)
        logger.info("The search ended after %d simulations. It took %s.", self._history.spent, stopwatch)
        if self._history.has_used_up_cut_out:
            return True
        batches = self._history.searched
        has_checked = bool(batches) and batches[-1].trials[0].role == CHECK
        return has_checked and not search.ask(self._settings.budget)

    def _restored_search(self) -> Search[Plan]:
        """Return the method, once it has been told all that the journal holds."""
        stopwatch = Stopwatch()
        search = search_of(self._settings, self._ground.models, self._history.start)
        for batch in self._history.searched:
            search.tell(self._history.outcomes(batch))
        figures = (self._settings.method, self._history.spent, self._settings.budget, stopwatch)
        logger.info("Set up the method %s, with %d of %d simulations spent, in %s.", *figures)
        return search

    def _search_one_batch(self, search: Search[Plan]) -> bool:
        """Ask for trials, simulate them, and tell the outcomes. Return False if the search is over."""
        simulations_left = self._timekeeper.affordable_searches(self._history.budget - self._history.spent)
        if not self._history.spent:  # However little time there is, one plan must be tried.
            simulations_left = max(simulations_left, 2 * self._settings.replications)
        self._expect_plan_to_beat(simulations_left)
        asking = Stopwatch()
        trials = search.ask(simulations_left)
        thinking_s = asking.seconds
        if not trials:
            return False
        logger.info(
            "Simulating %s (%s), chosen in %s.", counted(len(trials), "trial"), trials[0].role, asking
        )
        batch = _batch_of(trials)
        self._journal.append(batch)
        self._finish_batch()
        telling = Stopwatch()
        search.tell(self._history.outcomes(batch))
        self._timekeeper.note_thinking(thinking_s + telling.seconds, len(trials))
        return True

    def _expect_plan_to_beat(self, simulations_left: int) -> None:
        """Let an idle core begin a trial of the next batch, where one is known before the method thinks."""
        trial = foreseen_trial(self._history, simulations_left)
        if trial and self._history.best:
            trials = self._ground.trials([self._history.best.plan])
            self._pool.expect([trials.job(trial)])

    def _note_best(self, search: Search[Plan]) -> None:
        best = search.best()
        if best is None:
            return
        plan, scaled_cost = best
        cost = scaled_cost / self._survey.searched.pilot.vehicles_per_cost
        record = BestRecord(plan, self._survey.in_whole_network(cost))
        if record != self._history.best:
            self._journal.append(record)
            write_unvalidated_plan(self._folder, self._survey, plan)
            figures = (counted(self._history.spent, "simulation"), record.cost, self._unit)
            logger.info("After %s, the best plan is estimated at %.1f %s.", *figures)

    def _finish_batch(self) -> None:
        """Simulate what the search's latest batch lacks."""
        trials = self._ground.trials(self._history.batches[-1].plans)
        self._runner.store(simulate(trials, self._history.missing_trials(), self._pool))


def _with_safety(selection: Selection, workspace: Workspace) -> Selection:
    """Return a selection with each signal's limits. A run that was stored without them gets them now."""
    if selection.safety:
        return selection
    assessor = Assessor(workspace)
    programs = [
        workspace.programs[controller.existing.signal, controller.existing.id]
        for controller in selection.controllers
    ]
    return replace(
        selection, safety={program.signal: assessor.assess([program]).safety for program in programs}
    )


def _batch_of(trials: list[Trial[Plan]]) -> BatchRecord:
    """Return a method's trials as the journal holds them, with each plan written once."""
    plans = list(dict.fromkeys(trial.proposal for trial in trials))
    entries = [
        TrialEntry(plans.index(trial.proposal), trial.replication, trial.role, trial.microscopic)
        for trial in trials
    ]
    return BatchRecord("search", plans, entries)
