"""A run's plan files, and the stamp by which its timing sheets name them."""

from dataclasses import replace
from pathlib import Path

from lxml import etree

from sumo_invcdf.problem.plan import Plan
from sumo_invcdf.report.data import ReportData
from sumo_invcdf.report.stamp import Stamp
from sumo_invcdf.results import Result
from sumo_invcdf.scenario.files.xml_files import to_bytes
from sumo_invcdf.scenario.programs import programs_xml
from sumo_invcdf.store.folder import write_atomically
from sumo_invcdf.store.history import History
from sumo_invcdf.store.survey import Survey

PLAN = "plan.add.xml"
CANDIDATE = "candidate.add.xml"
_NOT_VALIDATED = "NOT VALIDATED: the best plan so far of an unfinished run."
_NOT_RECOMMENDED = "NOT RECOMMENDED: this plan did not pass the validation. See the report."
_MENDED = "No plan beat the existing one: this only gives it the required clearances."
_NO_CHANGE = "No plan beat the existing one: this changes nothing."


def write_unvalidated_plan(folder: Path, survey: Survey, plan: Plan) -> None:
    """Write the search's best plan so far, marked as not validated."""
    write_atomically(folder / CANDIDATE, programs_xml(survey.programs(plan), _NOT_VALIDATED))


def write_plan(folder: Path, result: Result, plan_xml: bytes, mended_xml: bytes) -> None:
    """Write a plan as the recommended one, or else as a candidate."""
    files = _plan_files(result, plan_xml, mended_xml)
    for name, content in files.items():
        write_atomically(folder / name, content)
    if CANDIDATE not in files:
        (folder / CANDIDATE).unlink(missing_ok=True)


def stamped(data: ReportData, history: History) -> ReportData:
    """Give a report its date and its plan file's hash.

    That is the hash of what the run writes, so a file that somebody has edited since does not match.
    """
    if not data.after:
        return replace(data, stamp=Stamp(history.run.date))
    survey = history.require_survey()
    plan_xml = programs_xml(survey.selection.with_mended(data.after, survey.program_id))
    [(name, content), *_] = _plan_files(data.result, plan_xml, programs_xml(survey.programs(None))).items()
    return replace(data, stamp=Stamp.of_file(history.run.date, name, content))


def stamp_of_part(part: ReportData, day: Result, history: History) -> Stamp:
    """Return the stamp of a day's plan, which holds the programs of those parts that gained."""
    schedule = history.schedule
    if not (schedule and schedule.switches and part.result.improved):
        return Stamp(history.run.date)
    [(name, content), *_] = _plan_files(day, schedule.plan_xml.encode(), schedule.mended_xml.encode()).items()
    return replace(Stamp.of_file(history.run.date, name, content), left_out=frozenset(schedule.kept))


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


def _commented(xml: bytes, comment: str) -> bytes:
    root = etree.fromstring(xml, etree.XMLParser(remove_blank_text=True))
    root.insert(0, etree.Comment(f" {comment} "))
    return to_bytes(root)
