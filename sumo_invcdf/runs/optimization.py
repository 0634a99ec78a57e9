"""Starting a run, and taking one up again."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from itertools import zip_longest
from pathlib import Path
from typing import Any

from threadpoolctl import threadpool_limits

from sumo_invcdf.errors import InputError, RunError
from sumo_invcdf.report.summary import summarize, survey_of
from sumo_invcdf.results import Progress, Result
from sumo_invcdf.runs.driver import Driver
from sumo_invcdf.runs.outputs import write_outputs
from sumo_invcdf.runs.survey import select_signals, take_survey
from sumo_invcdf.runs.workspace import Workspace, check_scheduler, open_workspace
from sumo_invcdf.settings.options import Settings, make_settings
from sumo_invcdf.store.folder import discard_unstarted, locked, require_unused
from sumo_invcdf.store.history import History
from sumo_invcdf.store.journal import Journal, require_journal
from sumo_invcdf.store.records import FORMAT, BudgetRecord, RunRecord, SurveyRecord
from sumo_invcdf.store.survey import Selection

Reporter = Callable[[Progress], None]


def start_run(settings: Settings, folder: Path, report: Reporter) -> Result:
    started_s = time.monotonic()
    with new_run(settings, folder, partial(_survey, report=report)) as (workspace, journal):
        return _finish(workspace, journal, folder, report, started_s)


@contextmanager
def new_run(
    settings: Settings, folder: Path, survey: Callable[[Workspace, Selection, Journal], None]
) -> Iterator[tuple[Workspace, Journal]]:
    """A surveyed run in its locked folder. Bad input leaves nothing behind."""
    settings.check_search()
    require_unused(folder)
    check_scheduler(settings.scheduler)
    with open_workspace(settings) as workspace:
        selection = select_signals(workspace)
        existed = folder.exists()
        with locked(folder):
            require_unused(folder)
            run = RunRecord(FORMAT, settings, workspace.versions(), workspace.input_hashes())
            journal = Journal.create(folder, run)
            try:
                survey(workspace, selection, journal)
            except InputError:
                discard_unstarted(folder, keep_folder=existed)
                raise
            yield workspace, journal


def resume_run(folder: Path, changes: dict[str, Any], report: Reporter, *, is_part: bool = False) -> Result:
    """A part of a day leaves the outputs to the day."""
    started_s = time.monotonic()
    require_journal(folder)
    with locked(folder):
        journal = Journal(folder)
        history = journal.history
        settings = changed_settings(history, changes, history.spent)
        period = history.survey.period if history.survey else None
        with open_workspace(settings, period, minutely=history.is_format_1) as workspace:
            require_same_inputs(history.run.inputs, workspace.input_hashes())
            if (before := history.run.versions["sumo"]) != workspace.sumo.version:
                report(
                    Progress(f"The run began on SUMO {before}, and goes on with {workspace.sumo.version}.")
                )
            if history.survey is None:
                _survey(workspace, select_signals(workspace), journal, report)
            was_cut_short = history.validation and history.settings.time_limit and changes.get("budget")
            if settings.budget != history.settings.budget or was_cut_short:
                journal.append(BudgetRecord(settings.budget))
            if is_part:
                _drive(workspace, journal, folder, report, started_s)
                return summarize(history)
            return _finish(workspace, journal, folder, report, started_s)


def changed_settings(history: History, changes: dict[str, Any], spent: int) -> Settings:
    given = {name: value for name, value in changes.items() if value is not None}
    checked = make_settings(history.settings.model_dump() | {"scheduler": None} | given)
    settings = history.settings.model_copy(update=checked.model_dump(include={"scheduler", *given}))
    if history.is_format_1:  # It knew only fixed times, also if it stopped before its pilot.
        settings = settings.model_copy(update={"control": "fixed"})
    settings.check_search()
    if settings.budget < spent:
        raise InputError(
            f"The run has already spent {spent} simulations, which is more than a budget of "
            f"{settings.budget}. Raise --budget or leave it out."
        )
    check_scheduler(settings.scheduler)
    return settings


def _survey(workspace: Workspace, selection: Selection, journal: Journal, report: Reporter) -> None:
    report(Progress("Running the scenario once as it is, to learn its traffic."))
    journal.append(SurveyRecord(take_survey(workspace, selection)))


def _drive(workspace: Workspace, journal: Journal, folder: Path, report: Reporter, started_s: float) -> None:
    # The cores are for SUMO, and one thread gives the same sums on every machine.
    with threadpool_limits(1):
        Driver(workspace, survey_of(journal.history), journal, folder, report).run(started_s)


def _finish(
    workspace: Workspace, journal: Journal, folder: Path, report: Reporter, started_s: float
) -> Result:
    history = journal.history
    try:
        _drive(workspace, journal, folder, report, started_s)
    except (KeyboardInterrupt, RunError):
        with suppress(OSError):
            write_outputs(folder, history, workspace)
        raise
    result = write_outputs(folder, history, workspace)
    if not result.validated:
        raise RunError(f"The plan could not be validated. {result.warnings[-1]}")
    return result


def require_same_inputs(before: dict[str, str], now: dict[str, str]) -> None:
    pairs = zip_longest(before.items(), now.items())
    if changed := [(old or new)[0] for old, new in pairs if old != new]:
        raise InputError(
            f"{', '.join(changed)} changed since the run began, so its simulations no longer fit. "
            "Restore the input, or start a new run."
        )
