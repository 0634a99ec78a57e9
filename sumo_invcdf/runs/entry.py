"""Starting and resuming a run of any kind: of one period, of a whole day, or a study."""

from pathlib import Path
from typing import Any

from sumo_invcdf.results import Reporter, Result
from sumo_invcdf.runs.optimization import resume_run, start_run
from sumo_invcdf.runs.study.steps import resume_study, start_study
from sumo_invcdf.runs.whole_day import resume_day, start_day
from sumo_invcdf.settings.options import Settings
from sumo_invcdf.store.journal import read_first_record


def start(settings: Settings, folder: Path, report: Reporter) -> Result:
    """Carry out a new run in a folder."""
    if settings.alternatives:
        return start_study(settings, folder, report)
    if settings.periods:
        return start_day(settings, folder, report)
    return start_run(settings, folder, report)


def go_on(folder: Path, changes: dict[str, Any], report: Reporter) -> Result:
    """Continue a run.

    Args:
        folder: The run's folder.
        changes: A budget, the present paths of its files, and how to run: jobs, a scheduler, a time limit.
        report: Takes the progress.
    """
    settings = read_first_record(folder).settings
    if settings.alternatives:
        return resume_study(folder, changes, report)
    if settings.periods:
        return resume_day(folder, changes, report)
    return resume_run(folder, changes, report)
