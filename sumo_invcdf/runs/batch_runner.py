"""Simulating what a journal's latest batch lacks, with an eye on the time and on failures."""

from collections.abc import Iterable

from sumo_invcdf.errors import RunError
from sumo_invcdf.problem.measurement import Failure, Measurement
from sumo_invcdf.results import Progress, Reporter
from sumo_invcdf.runs.timekeeper import Timekeeper
from sumo_invcdf.runs.trials import Finished
from sumo_invcdf.simulation.pool import Pool
from sumo_invcdf.store.journal import Journal
from sumo_invcdf.store.records import BatchRecord

MOST_FAILURES_IN_A_ROW = 10


class BatchRunner:
    """Stores each simulation of a run as it ends, and shows the run's progress."""

    def __init__(self, journal: Journal, pool: Pool, timekeeper: Timekeeper, report: Reporter) -> None:
        self.journal = journal
        self.pool = pool
        self.timekeeper = timekeeper
        self.report = report
        self._history = journal.history
        self._failures_in_a_row = 0

    def store(self, simulations: Iterable[Finished]) -> None:
        """Take the simulations of the latest batch, one by one.

        Raises:
            RunError: Too many failed in a row.
        """
        batch = self._history.batches[-1]
        for finished in simulations:
            self.journal.append(finished.record)
            if isinstance(finished.result, Measurement):
                self._failures_in_a_row = 0
                mesoscopic = self._history.key(batch, finished.trial).mesoscopic
                self.timekeeper.note_simulation(finished.result.seconds, batch.part, mesoscopic=mesoscopic)
            else:
                self._note_failure(finished.result)
            self._show_progress(batch, pending=finished.total - finished.done)

    def _note_failure(self, failure: Failure) -> None:
        self._failures_in_a_row += 1
        self.report(Progress(f"A simulation failed. {failure.error}"))
        if self._failures_in_a_row >= MOST_FAILURES_IN_A_ROW:
            raise RunError(
                f"{self._failures_in_a_row} simulations failed in a row. {failure.error} "
                "Mend the cause, then go on with 'sumo-invcdf resume'."
            )

    def _show_progress(self, batch: BatchRecord, pending: int) -> None:
        spent = self._history.spent
        if batch.part == "search":
            done = spent - pending
            searches_left = pending + self.timekeeper.affordable_searches(
                self.timekeeper.likely_searches(spent) - spent
            )
            validations_left = self.timekeeper.likely_validations
        else:
            done = spent + len(batch.trials) - pending
            searches_left = 0
            validations_left = pending
        self.timekeeper.width = self.pool.width()
        progress = Progress(
            batch.part,
            done=done,
            total=done + searches_left + validations_left,
            best_vehicles=self._history.best.cost if self._history.best else None,
            seconds_left=self.timekeeper.seconds_for(searches_left, validations_left),
            unit=self._history.require_survey().problem.objective.unit,
        )
        self.report(progress)
