"""Joining the plans of a day's parts, and validating the day as one run."""

import logging
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from sumo_invcdf.controllers.rings import nema_cycles_s
from sumo_invcdf.junctions.safety import Safety
from sumo_invcdf.problem.plan import Plan
from sumo_invcdf.problem.plurals import counted
from sumo_invcdf.problem.program import Program
from sumo_invcdf.results import Reporter
from sumo_invcdf.runs.assessor import Assessor, watches
from sumo_invcdf.runs.day_plan import DayPlan, PeriodPlan
from sumo_invcdf.runs.known_runs import KnownRuns
from sumo_invcdf.runs.looks import first_look, look_until_clear
from sumo_invcdf.runs.stopwatch import Stopwatch
from sumo_invcdf.runs.timekeeper import Timekeeper
from sumo_invcdf.runs.validation import LoadedPlan, Validation
from sumo_invcdf.runs.workspace import Workspace
from sumo_invcdf.store.history import History
from sumo_invcdf.store.journal import Journal, read_parts
from sumo_invcdf.verdict.area import edges_judged
from sumo_invcdf.verdict.summary import is_run_open, summarize

logger = logging.getLogger(__name__)

# The parts' validations choose the day's plan, so the day is judged on seeds far from theirs.
FIRST_REPLICATION_OF_DAY = 1_000_000


def join_parts(workspace: Workspace, journal: Journal, parts: list[History], started_s: float) -> None:
    """Make one plan of the parts' recommended plans, and order its validation."""
    stopwatch = Stopwatch()
    safety = _safety_of_day(workspace, parts)
    planned = []
    mended = []
    for part in parts:
        survey = part.require_survey()
        planned.append(PeriodPlan(survey.period, _recommended_programs(part)))
        mended.append(PeriodPlan(survey.period, survey.programs(None)))
    schedule = DayPlan(workspace, planned, safety).record()
    if any(plan.programs for plan in mended):
        schedule = replace(schedule, mended_xml=DayPlan(workspace, mended, safety).record().plan_xml)
    logger.info(
        "Joined the periods' plans, which switch %s, in %s.",
        counted(len(schedule.switches), "signal"),
        stopwatch,
    )
    changes_something = schedule.switches and schedule.plan_xml != schedule.mended_xml
    batch = first_look(
        journal.history,
        Plan(()) if changes_something else None,
        _affordable_runs(workspace, parts[0], started_s),
        lowest_replication=FIRST_REPLICATION_OF_DAY,
        unmended=bool(schedule.mended_xml),
    )
    journal.append(schedule)
    journal.append(batch)


def _recommended_programs(part: History) -> Sequence[Program]:
    recommended = part.best.plan if part.best and summarize(part).improved else None
    return part.require_survey().programs(recommended)


def _todays_programs(parts: Sequence[History]) -> list[Program]:
    """Return all that the day's plan may replace: today's programs of each period, mended if asked for."""
    programs = []
    for part in parts:
        selection = part.require_survey().selection
        programs += [controller.existing for controller in selection.controllers] + selection.mended
    return list(dict.fromkeys(programs))


def _safety_of_day(workspace: Workspace, parts: Sequence[History]) -> dict[str, Safety]:
    programs_of_signal: dict[str, list[Program]] = {}
    for program in _todays_programs(parts):
        programs_of_signal.setdefault(program.signal, []).append(program)
    assessor = Assessor(workspace)
    return {signal: assessor.assess(programs).safety for signal, programs in programs_of_signal.items()}


def _affordable_runs(workspace: Workspace, part: History, started_s: float) -> int:
    """Return the runs of the whole day that fit, judged by the time of one part's pilot."""
    survey = part.require_survey()
    day_s = survey.pilot.seconds * workspace.period.length_s / survey.period.length_s
    pilot = replace(survey.pilot, seconds=day_s)
    settings = workspace.settings
    return Timekeeper(settings, pilot, settings.local_jobs, started_s).affordable_validation()


def validate_day(
    workspace: Workspace, journal: Journal, folder: Path, report: Reporter, known: KnownRuns | None = None
) -> None:
    """Compare on the user's own files, with their WAUTs, as the plan will be loaded.

    In a study, the simulations that other alternatives have run are `known`.
    """
    history = journal.history
    schedule = history.schedule
    assert schedule is not None and history.validation is not None
    parts = read_parts(folder, history)
    today = _todays_programs(parts)
    safety = _safety_of_day(workspace, parts)
    switched = {signal: safety[signal] for signal in schedule.switches}
    job = replace(
        workspace.job(0), watches=watches(switched, today, today), nema_cycles_s=nema_cycles_s(today)
    )
    planned = [program for part in parts for program in _recommended_programs(part)]
    new_watches = watches(switched, today, [*today, *planned])
    validation = Validation(
        workspace,
        existing=LoadedPlan(replace(job, plan_xml=schedule.mended_xml.encode())),
        new=[LoadedPlan(replace(job, plan_xml=schedule.plan_xml.encode(), watches=new_watches))],
        layout=parts[0].require_survey().layout if workspace.settings.max_delay else None,
        unmended=LoadedPlan(workspace.job(0)),
        first_replication=history.validation.first_replication,
        is_traced=False,
        area_edges=edges_judged([part.require_survey() for part in parts]),
    )
    with workspace.pool() as pool:

        def simulate() -> None:
            for finished in validation.finish(journal, pool, known):
                journal.append(finished.record)
                report(finished.progress("whole day"))

        look_until_clear(journal, simulate, partial(is_run_open, history, parts))
