"""The verb `report`."""

from pathlib import Path
from typing import Literal

from sumo_invcdf.commands.arguments import path_of
from sumo_invcdf.options import AnyPath
from sumo_invcdf.runs.outputs import write_page
from sumo_invcdf.runs.study.outputs import rewrite_study_report
from sumo_invcdf.settings.options import checked_settings
from sumo_invcdf.store.journal import read_run


def write_report(folder: AnyPath, *, units: Literal["metric", "us"] | None = None) -> Path:
    """Write a run's report again from its journal, also while it runs, and return the page's path.

    Args:
        folder: The `output` of `optimize`.
        units: "metric", or "us" for feet and mph. By default as the run was asked. It is not remembered.
    """
    run = read_run(path_of(folder))
    if units is not None:
        run.show_in(checked_settings(run.history.settings.model_dump() | {"units": units}).units)
    if run.history.settings.alternatives:
        return rewrite_study_report(path_of(folder), run.history)
    return write_page(path_of(folder), run)
