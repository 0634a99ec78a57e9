"""Starting a run, and taking one up again."""

import logging
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import Any

from sumo_invcdf.errors import InputError, RunError
from sumo_invcdf.problem.plurals import counted
from sumo_invcdf.results import Progress, Reporter, Result
from sumo_invcdf.runs.driver import Driver
from sumo_invcdf.runs.inputs import first_record, require_same_inputs
from sumo_invcdf.runs.methods import prepare_method
from sumo_invcdf.runs.outputs import write_run
from sumo_invcdf.runs.selection import select_signals
from sumo_invcdf.runs.survey import take_survey
from sumo_invcdf.runs.workspace import Workspace, check_scheduler, open_workspace
from sumo_invcdf.settings.options import PATH_OPTIONS, Settings, checked_settings
from sumo_invcdf.store.folder import discard_unstarted, locked, require_unused
from sumo_invcdf.store.history import History, StoredRun
from sumo_invcdf.store.journal import Journal, require_journal
from sumo_invcdf.store.records import BudgetRecord, SurveyRecord
from sumo_invcdf.store.survey import Selection

logger = logging.getLogger(__name__)


def start_run(settings: Settings, folder: Path, report: Reporter) -> Result:
    """Optimize one period, into a new folder."""
    started_s = time.monotonic()
    with new_run(settings, folder, partial(_survey, folder=folder, report=report)) as (workspace, journal):
        return _finish(workspace, journal, folder, report, started_s)


@contextmanager
def new_run(
    settings: Settings, folder: Path, survey: Callable[[Workspace, Selection, Journal], None]
) -> Iterator[tuple[Workspace, Journal]]:
    """Open a new run in its locked folder, and survey it. Bad input leaves nothing behind.

    Args:
        settings: What the run is asked to do.
        folder: A new or empty folder.
        survey: Runs the pilot, and writes what it learnt to the journal.
    """
    settings.check_search()
    require_unused(folder)
    check_scheduler(settings.scheduler)
    with open_workspace(settings) as workspace:
        selection = select_signals(workspace)
        prepare_method(settings, selection)
        with new_journal(workspace, folder, partial(survey, workspace, selection)) as journal:
            yield workspace, journal


@contextmanager
def new_journal(workspace: Workspace, folder: Path, survey: Callable[[Journal], None]) -> Iterator[Journal]:
    """Lock a new folder, start its journal, and have `survey` write to it. Bad input undoes all that."""
    folder_existed = folder.exists()
    with locked(folder):
        require_unused(folder)
        journal = Journal.create(folder, first_record(workspace, folder))
        try:
            survey(journal)
        except InputError:
            discard_unstarted(folder, keep_folder=folder_existed)
            raise
        yield journal


def survey_run(settings: Settings, folder: Path, report: Reporter) -> None:
    """Begin a run on one period in a new folder, and stop after its pilot."""
    with new_run(settings, folder, partial(_survey, folder=folder, report=report)):
        pass


def resume_run(folder: Path, changes: dict[str, Any], report: Reporter) -> Result:
    """Continue or extend a run on one period. The arguments are those of `reopened_run`."""
    started_s = time.monotonic()
    with reopened_run(folder, changes, report) as (workspace, journal):
        return _finish(workspace, journal, folder, report, started_s)


@contextmanager
def reopened_run(
    folder: Path, changes: dict[str, Any], report: Reporter
) -> Iterator[tuple[Workspace, Journal]]:
    """Open a stored run on one period in its locked folder, surveyed and with any new budget.

    Args:
        folder: The run's folder.
        changes: A new budget, the present paths of its files, and how to run.
        report: Takes the progress.
    """
    require_journal(folder)
    with locked(folder):
        journal = Journal(folder)
        history = journal.history
        logger.info("Resuming %s, which holds %s.", folder, counted(len(history.simulations), "simulation"))
        settings = changed_settings(history, changes, history.spent)
        period = history.survey.period if history.survey else None
        with open_workspace(settings, period, history.conventions) as workspace:
            require_same_inputs(history.run.inputs, workspace.input_hashes())
            first_version = history.run.versions["sumo"]
            if first_version != workspace.sumo.version:
                message = f"The run began on SUMO {first_version}, and goes on with {workspace.sumo.version}."
                report(Progress(message))
            if history.survey is None:
                _survey(workspace, select_signals(workspace), journal, folder, report)
            # The same budget, given again, opens a search that a time limit may have cut short.
            may_be_cut_short = history.validation is not None and history.settings.time_limit is not None
            is_new = settings.changes_budget_of(history.settings)
            if changes.get("budget") and (is_new or may_be_cut_short):
                journal.append(BudgetRecord(settings.budget))
            yield workspace, journal


def changed_settings(history: History, changes: dict[str, Any], spent: int) -> Settings:
    """Return the settings with which a stored run goes on. A scheduler is never remembered.

    Args:
        history: The stored run.
        changes: New values of options. None keeps an option as it was, unless that names a file.
        spent: How much of the budget is gone.
    """
    paths = {name: value for name, value in changes.items() if name in PATH_OPTIONS}
    given = {name: value for name, value in changes.items() if value is not None and name not in paths}
    checked = checked_settings(history.settings.model_dump() | {"scheduler": None} | given)
    update = checked.model_dump(include={"scheduler", *given}) | paths
    settings = history.settings.model_copy(update={**update, **history.conventions.implied_options})
    if "budget" in given:
        settings = settings.with_budget(settings.budget)
    settings.check_search()
    if settings.budget < spent:
        raise InputError(
            f"The run has already spent {spent} simulations, which is more than a budget of "
            f"{settings.budget}. Raise --budget or leave it out."
        )
    check_scheduler(settings.scheduler)
    return settings


def _survey(
    workspace: Workspace, selection: Selection, journal: Journal, folder: Path, report: Reporter
) -> None:
    report(Progress("Running the scenario once as it is, to learn its traffic."))
    journal.append(SurveyRecord(take_survey(workspace, selection, folder=folder)))


def _finish(
    workspace: Workspace, journal: Journal, folder: Path, report: Reporter, started_s: float
) -> Result:
    """Take the run to its end and write its outputs. A run that is broken off writes what it has."""
    try:
        Driver(workspace, journal, folder, report).run(started_s)
    except (KeyboardInterrupt, RunError):
        with suppress(OSError):
            write_run(folder, StoredRun(journal.history, []), workspace)
        raise
    result = write_run(folder, StoredRun(journal.history, []), workspace)
    if not result.validated:
        raise RunError(f"The plan could not be validated. {result.warnings[-1]}")
    return result
