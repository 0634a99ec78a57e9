"""The files that a run leaves beside its journal."""

import logging
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from pydantic_core import to_json

from sumo_invcdf.report.data import ReportData, report_data
from sumo_invcdf.report.losers.ranking import finished_data, finished_result
from sumo_invcdf.report.page import render_day_page, render_page
from sumo_invcdf.report.tables import (
    evaluations_table,
    join_periods,
    movements_table,
    timings_table,
    write_csv,
)
from sumo_invcdf.report.wording import headline
from sumo_invcdf.results import Evaluation, Result
from sumo_invcdf.runs.plan_outputs import CANDIDATE, PLAN, stamp_of_part, stamped, write_plan
from sumo_invcdf.runs.stopwatch import Stopwatch
from sumo_invcdf.runs.workspace import Workspace
from sumo_invcdf.scenario.export import exported_configuration
from sumo_invcdf.scenario.programs import programs_xml
from sumo_invcdf.store.folder import AREA, LOCK, write_atomically
from sumo_invcdf.store.history import History, StoredRun
from sumo_invcdf.store.journal import JOURNAL, PARTS

logger = logging.getLogger(__name__)

CONFIGURATION = "optimized.sumocfg"
REPORT = "report.html"
RESULT = "result.json"
TIMINGS = "timings.csv"
MOVEMENTS = "movements.csv"
EVALUATIONS = "evaluations.csv"
EVALUATION = "evaluation.json"
OWN_FILES = (
    PLAN,
    CANDIDATE,
    CONFIGURATION,
    REPORT,
    RESULT,
    TIMINGS,
    MOVEMENTS,
    EVALUATIONS,
    JOURNAL,
    LOCK,
    AREA,
)

Labelling = Callable[[Result], Result]  # Says in a run's result where it belongs, if it is part of a study.


def _as_it_is(result: Result) -> Result:
    return result


def result_of(run: StoredRun) -> Result:
    """Return what a stored run of either kind has come to."""
    return finished_result(run.history, run.parts)


def write_run(folder: Path, run: StoredRun, workspace: Workspace, labelled: Labelling = _as_it_is) -> Result:
    """Write the plan, the tables and the report of a run of either kind, and return its result."""
    if run.history.settings.periods:
        return _write_day(folder, run, workspace, labelled)
    return _write_period(folder, run.history, workspace, labelled)


def _write_period(folder: Path, history: History, workspace: Workspace, labelled: Labelling) -> Result:
    """Write the plan, the tables and the report of a run on one period, and return its result.

    Only a validation touches the recommended plan, so an extension that stops early keeps the last one.
    """
    stopwatch = Stopwatch()
    data = finished_data(history)
    result = labelled(data.result)
    data = replace(data, result=result)
    if result.validated:
        assert history.best is not None
        planned = history.require_survey().programs(history.best.plan)
        mended = history.require_survey().programs(None)
        write_plan(folder, result, programs_xml(planned), programs_xml(mended))
        released = [program.signal for program in (planned if result.improved else mended)]
        _write_configuration(folder, workspace, released, OWN_FILES)
    write_json(folder / RESULT, result)
    write_csv(folder / TIMINGS, timings_table(data))
    if data.is_traced:
        write_csv(folder / MOVEMENTS, movements_table(data))
    write_csv(folder / EVALUATIONS, evaluations_table(history))
    write_atomically(folder / REPORT, render_page(stamped(data, history)).encode())
    _log(result, folder, stopwatch)
    return result


def _write_day(folder: Path, run: StoredRun, workspace: Workspace, labelled: Labelling) -> Result:
    """Write the plan, the tables and the report of a run with periods, and return its result."""
    stopwatch = Stopwatch()
    history = run.history
    parts = run.parts
    result = labelled(result_of(run))
    if result.validated and history.schedule:
        write_plan(folder, result, history.schedule.plan_xml.encode(), history.schedule.mended_xml.encode())
        _write_configuration(folder, workspace, [], (*OWN_FILES, PARTS))
    elif history.schedule and history.schedule.switches:
        write_plan(folder, result, history.schedule.plan_xml.encode(), history.schedule.mended_xml.encode())
    for name, part in zip(history.day.parts if history.day else (), parts, strict=True):
        if part.validation:  # Its plan is in the day's files.
            (folder / PARTS / name / CANDIDATE).unlink(missing_ok=True)
    write_json(folder / RESULT, result)
    timings = []
    movements = []
    evaluations = []
    for part, part_result in zip(parts, result.periods, strict=True):
        data = report_data(part, part_result)
        span = part_result.period.measured_span
        timings.append((span, timings_table(data)))
        if data.is_traced:
            movements.append((span, movements_table(data)))
        evaluations.append((span, evaluations_table(part)))
    evaluations.append(("whole day", evaluations_table(history)))
    write_csv(folder / TIMINGS, join_periods(timings))
    if movements:
        write_csv(folder / MOVEMENTS, join_periods(movements))
    write_csv(folder / EVALUATIONS, join_periods(evaluations))
    write_page(folder, run, labelled)
    _log(result, folder, stopwatch)
    return result


def write_page(folder: Path, run: StoredRun, labelled: Labelling = _as_it_is) -> Path:
    """Write a run's page from its journal, and return the page's path."""
    history = run.history
    result = labelled(result_of(run))
    if history.settings.periods:
        parts = run.parts
        periods = [report_data(part, period) for part, period in zip(parts, result.periods, strict=True)]
        periods = [replace(data, stamp=stamp_of_part(data, result, history)) for data in periods]
        switches = history.schedule.switches if history.schedule and history.validation else {}
        page = render_day_page(result, periods, switches)
    else:
        page = render_page(stamped(report_data(history, result), history))
    write_atomically(folder / REPORT, page.encode())
    return folder / REPORT


def write_evaluation(folder: Path, evaluation: Evaluation, reports: Iterable[ReportData]) -> None:
    """Write an evaluation, and a report on each of its plans."""
    write_json(folder / EVALUATION, evaluation)
    for number, data in enumerate(reports, 1):
        write_atomically(folder / _numbered(REPORT, number), render_page(data).encode())
        if data.is_traced:
            write_csv(folder / _numbered(MOVEMENTS, number), movements_table(data))


def _numbered(name: str, number: int) -> str:
    """Return "report.html" for the first plan, "report-2.html" for the second, and so on."""
    return name if number == 1 else name.replace(".", f"-{number}.")


def _write_configuration(
    folder: Path, workspace: Workspace, released: Sequence[str], own_files: Sequence[str]
) -> None:
    configuration = exported_configuration(
        workspace.staged.configuration, workspace.sumo, workspace.period, folder / PLAN, released, own_files
    )
    write_atomically(folder / CONFIGURATION, configuration)


def write_json(path: Path, content: Result | Evaluation) -> None:
    """Write a result as the JSON that the commands print."""
    write_atomically(path, to_json(content, indent=2) + b"\n")


def _log(result: Result, folder: Path, stopwatch: Stopwatch) -> None:
    if result.optimized and result.difference and result.difference.interval:
        logger.info(
            "On fresh seeds, %.1f %s become %.1f. The change lies between %+.1f and %+.1f.",
            result.existing.mean,
            result.existing.unit,
            result.optimized.mean,
            *result.difference.interval,
        )
    logger.info("%s Wrote the results to %s in %s.", headline(result), folder, stopwatch)
