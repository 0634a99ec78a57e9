"""The verb `report`."""

from pathlib import Path

from sumo_invcdf.commands.arguments import path_of
from sumo_invcdf.options import AnyPath
from sumo_invcdf.runs.outputs import write_page
from sumo_invcdf.runs.study.outputs import rewrite_study_report
from sumo_invcdf.store.journal import read_run


def write_report(folder: AnyPath) -> Path:
    """Write a run's report again from its journal, also while it runs, and return the page's path.

    Args:
        folder: The `output` of `optimize`.
    """
    run = read_run(path_of(folder))
    if run.history.settings.alternatives:
        return rewrite_study_report(path_of(folder), run.history)
    return write_page(path_of(folder), run)
