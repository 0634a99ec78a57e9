"""A run with `--periods`: an ordinary run for each part of the day, and then the day as one."""

import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import Any

from sumo_invcdf.errors import InputError, RunError
from sumo_invcdf.problem.period import format_clock
from sumo_invcdf.results import Progress, Reporter, Result
from sumo_invcdf.runs.area import wants_area
from sumo_invcdf.runs.day_validation import join_parts, validate_day
from sumo_invcdf.runs.driver import Driver
from sumo_invcdf.runs.inputs import first_record, require_same_inputs
from sumo_invcdf.runs.measuring import TrafficNames
from sumo_invcdf.runs.optimization import changed_settings, new_run, reopened_run
from sumo_invcdf.runs.outputs import write_run
from sumo_invcdf.runs.selection import NothingToOptimizeError, select_signals
from sumo_invcdf.runs.survey import choose_worst, take_survey
from sumo_invcdf.runs.workspace import NoTrafficError, Workspace, open_workspace
from sumo_invcdf.settings.options import PATH_OPTIONS, Settings
from sumo_invcdf.settings.values import WHOLE
from sumo_invcdf.store.folder import locked
from sumo_invcdf.store.history import History
from sumo_invcdf.store.journal import PARTS, Journal, read_parts, read_run
from sumo_invcdf.store.records import BudgetRecord, DayRecord, SurveyRecord
from sumo_invcdf.store.survey import Selection

RESPONSIVE = "responsive"
DAY_TIME_SHARE = 0.2  # Of a time limit, for validating the day as one run.
LEAST_TIME_S = 1.0


def start_day(settings: Settings, folder: Path, report: Reporter) -> Result:
    """Optimize each period of a day, into a new folder."""
    started_s = time.monotonic()
    with new_run(settings, folder, partial(_survey, folder=folder, report=report)) as (workspace, journal):
        return _finish(workspace, journal, folder, report, started_s)


def survey_day(settings: Settings, folder: Path, report: Reporter) -> None:
    """Begin a run with periods in a new folder, and stop after its pilots."""
    with new_run(settings, folder, partial(_survey, folder=folder, report=report)):
        pass


def resume_day(folder: Path, changes: dict[str, Any], report: Reporter) -> Result:
    """Continue or extend a run with periods. `changes` may hold a new budget, and how to run."""
    started_s = time.monotonic()
    with reopened_day(folder, changes, report) as (workspace, journal):
        return _finish(workspace, journal, folder, report, started_s)


@contextmanager
def reopened_day(
    folder: Path, changes: dict[str, Any], report: Reporter
) -> Iterator[tuple[Workspace, Journal]]:
    """Open a stored run with periods in its locked folder, surveyed and with any new budget."""
    with locked(folder):
        journal = Journal(folder)
        history = journal.history
        spent = max((part.spent for part in read_parts(folder, history)), default=0)
        settings = changed_settings(history, changes, spent)
        with open_workspace(settings) as workspace:
            require_same_inputs(history.run.inputs, workspace.input_hashes())
            if history.day is None:
                shutil.rmtree(folder / PARTS, ignore_errors=True)
                _survey(workspace, select_signals(workspace), journal, folder, report)
            may_be_cut_short = history.settings.time_limit is not None
            is_new = settings.changes_budget_of(history.settings)
            if changes.get("budget") and (is_new or may_be_cut_short):
                journal.append(BudgetRecord(settings.budget))
            yield workspace, journal


def search_day(
    workspace: Workspace, journal: Journal, folder: Path, report: Reporter, started_s: float
) -> None:
    """Take each part to its end, join their plans, and order the day's validation, unless that is done."""
    if journal.history.validation is None:
        _optimize_parts(workspace.settings, journal.history, folder, report, started_s)
        join_parts(workspace, journal, read_parts(folder, journal.history), started_s)


def _parts(workspace: Workspace, selection: Selection) -> dict[str, Settings]:
    """Return the settings of each part of the day, by the name of its folder.

    SUMO cannot switch a responsive controller safely, so those get one part that lasts the whole day.
    """
    settings = workspace.settings
    if settings.worst:
        settings = settings.model_copy(update={"worst": None, "signals": tuple(selection.signals)})
    if not wants_area(settings, selection):  # Each part has only some of the signals, and that is no choice.
        settings = settings.model_copy(update={"area": WHOLE})
    day = workspace.period
    responsive = tuple(
        controller.existing.signal
        for controller in selection.controllers
        if not controller.splits or settings.control == "fully-actuated"
    )

    def part(from_s: float, to_s: float, **options: Any) -> Settings:
        begin_s = max(from_s - workspace.warmup_s, day.begin_s)
        times = {"begin": begin_s, "end": to_s, "warmup": from_s - begin_s, "periods": ()}
        return settings.model_copy(update=times | options)

    parts = {}
    if responsive:
        parts[RESPONSIVE] = part(day.measured_from_s, day.end_s, signals=responsive)
    if len(responsive) < len(selection.controllers):
        for from_s, to_s in pairwise(settings.periods):
            name = f"{format_clock(from_s)}-{format_clock(to_s)}".replace(":", "")
            parts[name] = part(from_s, to_s, skip=settings.skip + responsive)
    return parts


def _survey(
    workspace: Workspace, selection: Selection, journal: Journal, folder: Path, report: Reporter
) -> None:
    """Run every part's pilot before any search, so that bad input shows at once."""
    surveyed = []
    notes = []
    last_refusal: InputError | None = None
    seen_names = TrafficNames()
    if workspace.settings.worst:
        report(Progress("Running the whole day once as it is, to find its worst signals."))
        selection = choose_worst(workspace, selection)
    for name, settings in _parts(workspace, selection).items():
        with open_workspace(settings) as part:
            report(Progress(f"Running the scenario once as it is, from {part.period}."))
            try:
                of_part = select_signals(part, part.period.measured_from_s)
                survey = take_survey(part, of_part, seen_names, folder / PARTS / name)
            except NoTrafficError:
                notes.append(f"From {part.period.measured_span} there is no traffic, so all programs stay.")
                continue
            except NothingToOptimizeError as error:
                last_refusal = error
                notes.append(f"From {part.period}, every signal keeps its program. {error}")
                continue
            (folder / PARTS / name).mkdir(parents=True, exist_ok=True)
            run = first_record(part, folder / PARTS / name)
            Journal.create(folder / PARTS / name, run).append(SurveyRecord(survey))
            surveyed.append(name)
    if not surveyed:
        origin = workspace.staged.configuration.origin
        raise last_refusal or InputError(
            f"{origin} has no traffic from {workspace.period.measured_span}. "
            "Check its routes, or give other --periods."
        )
    seen_names.require(workspace.settings.weight)
    if RESPONSIVE in surveyed:
        notes.append(
            "Actuated and NEMA signals get one setting for the whole day: SUMO cannot switch their programs "
            "without cutting a green or a clearance."
        )
    journal.append(DayRecord(workspace.period, surveyed, notes))


def _finish(
    workspace: Workspace, journal: Journal, folder: Path, report: Reporter, started_s: float
) -> Result:
    try:
        search_day(workspace, journal, folder, report, started_s)
        validate_day(workspace, journal, folder, report)
    except (KeyboardInterrupt, RunError):
        with suppress(OSError):
            write_run(folder, read_run(folder), workspace)
        raise
    result = write_run(folder, read_run(folder), workspace)
    if not result.validated:
        raise RunError(f"The day's plan could not be validated. {result.warnings[-1]}")
    return result


def _optimize_parts(
    settings: Settings, history: History, folder: Path, report: Reporter, started_s: float
) -> None:
    """Take each part to its end. They share a time limit in proportion to their pilots' times."""
    assert history.day is not None
    parts = read_parts(folder, history)
    pilots_s = [part.require_survey().pilot.seconds for part in parts]
    for index, (name, part) in enumerate(zip(history.day.parts, parts, strict=True)):
        report(Progress(f"Part {index + 1} of {len(parts)}: {part.require_survey().period}."))
        changes = settings.model_dump(include={"jobs", "scheduler", *PATH_OPTIONS})
        was_cut_short = part.validation is not None and not part.has_spent_most_of(settings.budget)
        is_given_now = part.settings.may_stop_searching and not settings.may_stop_searching
        if settings.budget != part.settings.budget or was_cut_short or is_given_now:
            changes["budget"] = settings.budget
        if settings.time_limit:
            left_s = started_s + (1 - DAY_TIME_SHARE) * settings.time_limit - time.monotonic()
            changes["time_limit"] = max(LEAST_TIME_S, left_s * pilots_s[index] / sum(pilots_s[index:]))
        part_started_s = time.monotonic()
        with reopened_run(folder / PARTS / name, changes, report) as (workspace, journal):
            Driver(workspace, journal, folder / PARTS / name, report).run(part_started_s)
