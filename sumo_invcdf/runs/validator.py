"""The validation of a run on one period: ordering it, finishing it, and withdrawing what proves unsafe."""

from dataclasses import replace
from functools import partial
from itertools import takewhile

from sumo_invcdf.controllers.guard import ProgramMonitor
from sumo_invcdf.errors import RunError
from sumo_invcdf.problem.plan import Plan
from sumo_invcdf.results import Progress
from sumo_invcdf.runs.batch_runner import BatchRunner
from sumo_invcdf.runs.known_runs import KnownRuns
from sumo_invcdf.runs.looks import first_look, look_until_clear
from sumo_invcdf.runs.plan_jobs import PlanJobs
from sumo_invcdf.store.records import BatchRecord, RefusalRecord
from sumo_invcdf.store.survey import Selection
from sumo_invcdf.verdict.summary import is_run_open, signals_that_spoil_a_gain

MOST_WITHDRAWALS = 2


class Validator:
    """Validates the best plan of a journal's search.

    Args:
        selection: That of the survey, with the limits of every signal.
    """

    def __init__(self, runner: BatchRunner, plan_jobs: PlanJobs, selection: Selection) -> None:
        self._runner = runner
        self._journal = runner.journal
        self._history = runner.journal.history
        self._survey = self._history.require_survey()
        self._plan_jobs = plan_jobs
        self._selection = selection

    def expect_todays_runs(self) -> None:
        """Let idle cores begin the validation: its first runs of today's plan depend on no search."""
        runs = self._runner.timekeeper.affordable_validation()
        batch = first_look(self._history, self._survey.problem.existing, runs)
        validation = self._plan_jobs.validation(batch)
        self._runner.pool.expect([validation.job(trial) for trial in batch.trials if trial.plan is None])

    def order(self, *, is_search_done: bool) -> None:
        """Close the search, by writing the validation's first batch to the journal."""
        if self._history.best is None:
            raise RunError(f"No plan of the search could be simulated. {self._history.errors[-1]}")
        batch = self._first_look(self._history.best.plan)
        self._journal.append(replace(batch, is_search_done=is_search_done))

    def finish(self, known: KnownRuns | None = None) -> None:
        """Simulate the validation that was ordered, until its answer is clear.

        Args:
            known: In a study, the simulations that other alternatives have run.
        """
        simulate = partial(self._finish_look, known)
        look_until_clear(self._journal, simulate, partial(is_run_open, self._history))
        while self._withdraw_unsafe_signals():
            look_until_clear(self._journal, simulate, partial(is_run_open, self._history))
        self._check_safety()

    def _first_look(self, plan: Plan) -> BatchRecord:
        return first_look(
            self._history,
            None if self._plan_jobs.changes_nothing(plan) else plan,
            self._runner.timekeeper.affordable_validation(),
            unmended=bool(self._selection.mended),
            detectors=self._plan_jobs.new_detectors(plan),
        )

    def _finish_look(self, known: KnownRuns | None) -> None:
        validation = self._plan_jobs.validation(self._history.batches[-1])
        self._runner.store(validation.finish(self._journal, self._runner.pool, known))

    def _withdraw_unsafe_signals(self) -> bool:
        """Give today's programs back to signals whose lights spoil a gain, and order a new validation.

        Returns:
            Whether there is anything to validate again.
        """
        validation = self._history.validation
        if validation is None or self._withdrawals() >= MOST_WITHDRAWALS:
            return False
        unsafe = signals_that_spoil_a_gain(self._history)
        if not unsafe:
            return False
        problem = self._survey.problem
        rows = zip(problem.signals, problem.existing.values, validation.plans[0].values, strict=True)
        plan = Plan(tuple(today if signal in unsafe else values for signal, today, values in rows))
        if plan in (problem.existing, validation.plans[0]):
            return False
        signals = ", ".join(unsafe)
        self._runner.report(Progress(f"Validating again without the changes at {signals}, for safety."))
        batch = replace(
            self._first_look(plan),
            withdrawn=validation.withdrawn | unsafe,
            is_search_done=validation.is_search_done,
            claims=validation.claims,
        )
        self._journal.append(batch)
        return True

    def _withdrawals(self) -> int:
        """Count the validations in a row that followed a withdrawal."""
        batches = takewhile(lambda batch: batch.withdrawn, reversed(self._history.batches))
        return len({batch.first_replication for batch in batches})

    def _check_safety(self) -> None:
        """Refuse a plan that was found before its junctions were known, if the monitor objects to it."""
        best = self._history.best
        if best is None or best.plan in self._history.refusals:
            return
        reasons = []
        for program in self._survey.problem.programs(best.plan):
            if program.signal not in self._survey.selection.safety:
                objections = ProgramMonitor(self._selection.safety[program.signal]).objections(program)
                reasons += [f"at signal '{program.signal}', {objection}" for objection in objections[:1]]
        if reasons:
            self._journal.append(RefusalRecord(best.plan, reasons))
