"""A run with `--periods`: an ordinary run for each part of the day, and then the day as one."""

import shutil
import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import Any

from sumo_invcdf.errors import RunError
from sumo_invcdf.problem.other_days import other_day
from sumo_invcdf.problem.period import format_clock
from sumo_invcdf.problem.plan import Case, Plan
from sumo_invcdf.report.comparison import record_of
from sumo_invcdf.report.summary import summarize, survey_of
from sumo_invcdf.results import Progress, Result
from sumo_invcdf.runs.day_plan import DayPlan
from sumo_invcdf.runs.measuring import measuring
from sumo_invcdf.runs.optimization import Reporter, changed_settings, new_run, require_same_inputs, resume_run
from sumo_invcdf.runs.outputs import write_day_outputs
from sumo_invcdf.runs.schedule import Schedule
from sumo_invcdf.runs.seeds import validation_seed
from sumo_invcdf.runs.survey import NothingToOptimizeError, select_signals, take_survey
from sumo_invcdf.runs.validation import validation_entries
from sumo_invcdf.runs.workspace import Workspace, open_workspace
from sumo_invcdf.settings.options import Settings
from sumo_invcdf.simulation.job import Job
from sumo_invcdf.store.folder import locked
from sumo_invcdf.store.history import History, Key
from sumo_invcdf.store.journal import PARTS, Journal, read_parts
from sumo_invcdf.store.records import FORMAT, BatchRecord, BudgetRecord, DayRecord, RunRecord, SurveyRecord
from sumo_invcdf.store.survey import Selection

RESPONSIVE = "responsive"
DAY_TIME_SHARE = 0.2  # Of a time limit, for validating the day as one run.
LEAST_TIME_S = 1.0


def start_day(settings: Settings, folder: Path, report: Reporter) -> Result:
    started_s = time.monotonic()
    with new_run(settings, folder, partial(_survey, folder=folder, report=report)) as (workspace, journal):
        return _finish(workspace, journal, folder, report, started_s)


def resume_day(folder: Path, changes: dict[str, Any], report: Reporter) -> Result:
    started_s = time.monotonic()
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
            if changes.get("budget") and (
                settings.budget != history.settings.budget or history.settings.time_limit
            ):
                journal.append(BudgetRecord(settings.budget))
            return _finish(workspace, journal, folder, report, started_s)


def _parts(workspace: Workspace, selection: Selection) -> Iterator[tuple[str, Settings]]:
    """SUMO cannot switch a responsive controller safely, so those get one setting for the whole day."""
    settings, day = workspace.settings, workspace.period
    controllers = selection.controllers
    responsive = tuple(own.existing.signal for own in controllers if not own.splits)

    def part(from_s: float, to_s: float, **own: Any) -> Settings:
        begin_s = max(from_s - workspace.warmup_s, day.begin_s)
        times = {"begin": begin_s, "end": to_s, "warmup": from_s - begin_s, "periods": ()}
        return settings.model_copy(update=times | own)

    if responsive:
        yield RESPONSIVE, part(day.measured_from_s, day.end_s, signals=responsive)
    for times_s in pairwise(settings.periods) if len(responsive) < len(controllers) else ():
        name = "-".join(format_clock(time_s).replace(":", "") for time_s in times_s)
        yield name, part(*times_s, skip=settings.skip + responsive)


def _survey(
    workspace: Workspace, selection: Selection, journal: Journal, folder: Path, report: Reporter
) -> None:
    """Every part's pilot runs before any search, so that bad input shows at once."""
    names, notes, refusal = [], [], None
    for name, settings in _parts(workspace, selection):
        with open_workspace(settings) as own:
            report(Progress(f"Running the scenario once as it is, from {own.period}."))
            try:
                survey = take_survey(own, select_signals(own, own.period.measured_from_s))
            except NothingToOptimizeError as error:
                refusal = error
                notes.append(f"From {own.period}, every signal keeps its program. {error}")
                continue
            (folder / PARTS / name).mkdir(parents=True)
            run = RunRecord(FORMAT, settings, own.versions(), own.input_hashes())
            Journal.create(folder / PARTS / name, run).append(SurveyRecord(survey))
            names.append(name)
    if refusal and not names:
        raise refusal
    if RESPONSIVE in names:
        notes.append(
            "Actuated and NEMA signals get one setting for the whole day: SUMO cannot switch their programs "
            "without cutting a green or a clearance."
        )
    journal.append(DayRecord(workspace.period, names, notes))


def _finish(
    workspace: Workspace, journal: Journal, folder: Path, report: Reporter, started_s: float
) -> Result:
    try:
        if journal.history.validation is None:
            _search(workspace.settings, journal.history, folder, report, started_s)
            _plan(workspace, journal, read_parts(folder, journal.history), started_s)
        _validate(workspace, journal, report)
    except (KeyboardInterrupt, RunError):
        with suppress(OSError):
            write_day_outputs(folder, journal.history, workspace)
        raise
    result = write_day_outputs(folder, journal.history, workspace)
    if not result.validated:
        raise RunError(f"The day's plan could not be validated. {result.warnings[-1]}")
    return result


def _search(settings: Settings, history: History, folder: Path, report: Reporter, started_s: float) -> None:
    assert history.day is not None
    parts = read_parts(folder, history)
    seconds = [survey_of(part).pilot.seconds for part in parts]
    for number, (name, part) in enumerate(zip(history.day.parts, parts, strict=True)):
        report(Progress(f"Part {number + 1} of {len(parts)}: {survey_of(part).period}."))
        changes = settings.model_dump(include={"jobs", "scheduler"})
        if settings.budget != part.settings.budget or (
            part.validation and part.spent < 0.9 * settings.budget
        ):
            changes["budget"] = settings.budget
        if settings.time_limit:
            left_s = started_s + (1 - DAY_TIME_SHARE) * settings.time_limit - time.monotonic()
            changes["time_limit"] = max(LEAST_TIME_S, left_s * seconds[number] / sum(seconds[number:]))
        resume_run(folder / PARTS / name, changes, report, is_part=True)


def _plan(workspace: Workspace, journal: Journal, parts: list[History], started_s: float) -> None:
    plans = [
        (survey_of(part).period, survey_of(part).problem.programs(part.best.plan))
        for part in parts
        if part.best and summarize(part).improved
    ]
    record = DayPlan(workspace, plans).record()
    pilot = survey_of(parts[0]).pilot
    day_s = pilot.seconds * workspace.period.length_s / survey_of(parts[0]).period.length_s
    schedule = Schedule(
        workspace.settings, replace(pilot, seconds=day_s), workspace.settings.local_jobs, started_s
    )
    runs = schedule.affordable_validation() if record.switches else 2
    journal.append(record)
    journal.append(BatchRecord("validation", [Plan(())], validation_entries(runs)))


def _validate(workspace: Workspace, journal: Journal, report: Reporter) -> None:
    """On the user's own files, with their WAUTs, as the plan will be loaded."""
    history, settings, batch = journal.history, workspace.settings, journal.history.batches[-1]
    objective, scales = settings.goal(), settings.scales or (1.0,)

    def job_of(key: Key) -> Job:
        assert history.schedule is not None
        usual = Case(workspace.period, scales[key.replication % len(scales)])
        case = other_day(key.day, workspace.period) if key.day else usual
        job = workspace.job(validation_seed(settings.seed, key.replication), case)
        plan_xml = history.schedule.plan_xml.encode() if key.plan else b""
        return measuring(
            replace(job, plan_xml=plan_xml, trip_statistics=True, edge_emissions=True), objective
        )

    missing = [
        (number, job_of(history.key(batch, entry)))
        for number, (entry, record) in enumerate(history.results(batch))
        if record is None or record.cost is None
    ]
    started_s = time.monotonic()
    with workspace.pool() as pool:
        for done, (place, result) in enumerate(pool.run([job for _, job in missing]), 1):
            journal.append(record_of(missing[place][0], missing[place][1].seed, result, objective))
            seconds_left = (time.monotonic() - started_s) * (len(missing) - done) / done
            report(Progress("whole day", done, len(missing), seconds_left=seconds_left))
