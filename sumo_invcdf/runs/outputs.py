"""The files that a run leaves beside its journal."""

import logging
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from lxml import etree
from pydantic_core import to_json

from sumo_invcdf.problem.plan import Plan
from sumo_invcdf.report.data import ReportData, report_data
from sumo_invcdf.report.losers.ranking import finished_data, finished_result
from sumo_invcdf.report.page import render_day_page, render_page
from sumo_invcdf.report.stamp import Stamp
from sumo_invcdf.report.tables import (
    evaluations_table,
    join_periods,
    movements_table,
    timings_table,
    write_csv,
)
from sumo_invcdf.report.wording import headline
from sumo_invcdf.results import Evaluation, Result
from sumo_invcdf.runs.stopwatch import Stopwatch
from sumo_invcdf.runs.workspace import Workspace
from sumo_invcdf.scenario.export import exported_configuration
from sumo_invcdf.scenario.files.xml_files import to_bytes
from sumo_invcdf.scenario.programs import programs_xml
from sumo_invcdf.store.folder import AREA, LOCK, write_atomically
from sumo_invcdf.store.history import History, StoredRun
from sumo_invcdf.store.journal import JOURNAL, PARTS
from sumo_invcdf.store.survey import Survey

logger = logging.getLogger(__name__)

PLAN = "plan.add.xml"
CANDIDATE = "candidate.add.xml"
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
_NOT_VALIDATED = "NOT VALIDATED: the best plan so far of an unfinished run."
_NOT_RECOMMENDED = "NOT RECOMMENDED: this plan did not pass the validation. See the report."
_MENDED = "No plan beat the existing one: this only gives it the required clearances."
_NO_CHANGE = "No plan beat the existing one: this changes nothing."


Labelling = Callable[[Result], Result]  # Says in a run's result where it belongs, if it is part of a study.


def _as_it_is(result: Result) -> Result:
    return result


def write_unvalidated_plan(folder: Path, survey: Survey, plan: Plan) -> None:
    """Write the search's best plan so far, marked as not validated."""
    write_atomically(folder / CANDIDATE, programs_xml(survey.programs(plan), _NOT_VALIDATED))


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
        _write_plan(folder, result, programs_xml(planned), programs_xml(mended))
        released = [program.signal for program in (planned if result.improved else mended)]
        _write_configuration(folder, workspace, released, OWN_FILES)
    write_json(folder / RESULT, result)
    write_csv(folder / TIMINGS, timings_table(data))
    if data.is_traced:
        write_csv(folder / MOVEMENTS, movements_table(data))
    write_csv(folder / EVALUATIONS, evaluations_table(history))
    write_atomically(folder / REPORT, render_page(_stamped(data, history)).encode())
    _log(result, folder, stopwatch)
    return result


def _write_day(folder: Path, run: StoredRun, workspace: Workspace, labelled: Labelling) -> Result:
    """Write the plan, the tables and the report of a run with periods, and return its result."""
    stopwatch = Stopwatch()
    history = run.history
    parts = run.parts
    result = labelled(result_of(run))
    if result.validated and history.schedule:
        _write_plan(folder, result, history.schedule.plan_xml.encode(), history.schedule.mended_xml.encode())
        _write_configuration(folder, workspace, [], (*OWN_FILES, PARTS))
    elif history.schedule and history.schedule.switches:
        write_atomically(folder / CANDIDATE, _commented(history.schedule.plan_xml.encode(), _NOT_VALIDATED))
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
        periods = [replace(data, stamp=_stamp_of_part(data, result, history)) for data in periods]
        switches = history.schedule.switches if history.schedule and history.validation else {}
        page = render_day_page(result, periods, switches)
    else:
        page = render_page(_stamped(report_data(history, result), history))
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


def _write_plan(folder: Path, result: Result, plan_xml: bytes, mended_xml: bytes) -> None:
    """Write a validated plan as the recommended one, or else as a candidate beside today's plan."""
    files = _plan_files(result, plan_xml, mended_xml)
    for name, content in files.items():
        write_atomically(folder / name, content)
    if CANDIDATE not in files:
        (folder / CANDIDATE).unlink(missing_ok=True)


def _plan_files(result: Result, plan_xml: bytes, mended_xml: bytes) -> dict[str, bytes]:
    """Return the content of each plan file by its name. The one that the timing sheets show comes first."""
    if not result.validated:
        return {CANDIDATE: _commented(plan_xml, _NOT_VALIDATED)}
    if result.improved:
        return {PLAN: _commented(plan_xml, f"Validated for {result.period}.")}
    unchanged = _commented(mended_xml, _MENDED) if result.mended_signals else programs_xml([], _NO_CHANGE)
    if result.unchanged:
        return {PLAN: unchanged}
    return {CANDIDATE: _commented(plan_xml, _NOT_RECOMMENDED), PLAN: unchanged}


def _stamped(data: ReportData, history: History) -> ReportData:
    """Give a report its date and its plan file's hash.

    That is the hash of what the run writes, so a file that somebody has edited since does not match.
    """
    if not data.after:
        return replace(data, stamp=Stamp(history.run.date))
    survey = history.require_survey()
    plan_xml = programs_xml(survey.selection.with_mended(data.after, survey.program_id))
    [(name, content), *_] = _plan_files(data.result, plan_xml, programs_xml(survey.programs(None))).items()
    return replace(data, stamp=Stamp.of_file(history.run.date, name, content))


def _stamp_of_part(part: ReportData, day: Result, history: History) -> Stamp:
    """Return the stamp of a day's plan, which holds the programs of those parts that gained."""
    schedule = history.schedule
    if not (schedule and schedule.switches and part.result.improved):
        return Stamp(history.run.date)
    [(name, content), *_] = _plan_files(day, schedule.plan_xml.encode(), schedule.mended_xml.encode()).items()
    return replace(Stamp.of_file(history.run.date, name, content), left_out=frozenset(schedule.kept))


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


def _commented(xml: bytes, comment: str) -> bytes:
    root = etree.fromstring(xml, etree.XMLParser(remove_blank_text=True))
    root.insert(0, etree.Comment(f" {comment} "))
    return to_bytes(root)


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
