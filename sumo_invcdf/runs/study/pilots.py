"""Finding out which alternatives of a study apply, before any of them is searched."""

import shutil
from pathlib import Path

from sumo_invcdf.problem.alternatives import ALTERNATIVES
from sumo_invcdf.results import Progress, Reporter
from sumo_invcdf.runs.delay_shares import unlikely_verdict
from sumo_invcdf.runs.optimization import survey_run
from sumo_invcdf.runs.selection import NothingToOptimizeError
from sumo_invcdf.runs.study.freedom import (
    allowed_alternatives,
    has_more_freedom,
    settings_of,
    why_options_rule_out,
)
from sumo_invcdf.runs.whole_day import survey_day
from sumo_invcdf.settings.options import Settings
from sumo_invcdf.store.history import StoredRun
from sumo_invcdf.store.journal import read_run
from sumo_invcdf.store.records import StudyRecord


def survey_alternatives(settings: Settings, folder: Path, report: Reporter) -> StudyRecord:
    """Begin a run for each alternative that applies, in a folder of its name within `folder`.

    Raises:
        InputError: None applies, or the scenario or an option cannot be used.
    """
    wanted: list[str] = [name for name in ALTERNATIVES if name in settings.alternatives]
    reasons = {name: reason for name in wanted if (reason := why_options_rule_out(name, settings))}
    allowed = allowed_alternatives(settings)
    report(Progress("Running the scenario as it is, to learn what each alternative could change."))
    runs = _survey_each(allowed, settings, folder)
    kept: list[str] = []
    for name in allowed:
        if name not in runs:
            reasons[name] = "it could change no signal"
        elif kept and not has_more_freedom(runs[name], runs[kept[-1]]):
            reasons[name] = ALTERNATIVES[name].if_nothing_new
            shutil.rmtree(folder / name)
        else:
            kept.append(name)
    left_out = {name: reasons[name] for name in wanted if name in reasons}
    for name, reason in left_out.items():
        report(Progress(f"Leaving out {name}, because {reason}."))
    for warning in dict.fromkeys(_warnings(runs[kept[-1]])):
        report(Progress(f"Warning: {warning}"))
    return StudyRecord(kept, left_out)


def _survey_each(names: list[str], settings: Settings, folder: Path) -> dict[str, StoredRun]:
    """Return the runs of those alternatives that can change a signal.

    The one with the most freedom goes first, and makes the choice of `--worst` for all.
    """
    survey = survey_day if settings.periods else survey_run
    runs: dict[str, StoredRun] = {}
    refusals = []
    for name in reversed(names):
        try:
            survey(settings_of(name, settings), folder / name, lambda _: None)
        except NothingToOptimizeError as refusal:
            refusals.append(refusal)
            continue
        runs[name] = read_run(folder / name)
        if settings.worst:
            settings = settings.model_copy(update={"worst": None, "signals": _signals(runs[name])})
    if not runs:
        raise refusals[0]
    return runs


def _signals(run: StoredRun) -> tuple[str, ...]:
    surveys = [history.require_survey() for history in run.searches.values()]
    return tuple(dict.fromkeys(signal for survey in surveys for signal in survey.selection.signals))


def _warnings(run: StoredRun) -> list[str]:
    warnings = []
    for history in run.searches.values():
        survey = history.require_survey()
        warnings += survey.warnings + unlikely_verdict(history.settings, survey)
    return warnings
