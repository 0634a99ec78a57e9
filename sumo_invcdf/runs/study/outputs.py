"""The files of a study: its result and report, and a folder with each alternative's plan."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path

from sumo_invcdf.report.page import render_study_page
from sumo_invcdf.results import Alternative, Result
from sumo_invcdf.runs.outputs import REPORT, RESULT, Labelling, result_of, write_json, write_page, write_run
from sumo_invcdf.runs.plan_outputs import CANDIDATE
from sumo_invcdf.runs.workspace import Workspace
from sumo_invcdf.settings.options import Settings
from sumo_invcdf.store.folder import write_atomically
from sumo_invcdf.store.history import History, StoredRun
from sumo_invcdf.store.journal import SEARCHES, read_searches
from sumo_invcdf.verdict.alternatives import summarize_study


def write_study_outputs(folder: Path, history: History, workspace: Workspace) -> Result:
    """Write all outputs of a study, and return its result. Only a validated alternative gets a plan."""
    runs = read_searches(folder, history)
    result = _result(history, runs)
    for name, run, labelled in _validated(result, runs, history.settings):
        (folder / name).mkdir(exist_ok=True)
        write_run(folder / name, run, workspace, labelled)
        for candidate in (folder / SEARCHES / name).rglob(CANDIDATE):
            candidate.unlink()
    write_json(folder / RESULT, result)
    write_atomically(folder / REPORT, render_study_page(result).encode())
    return result


def rewrite_study_report(folder: Path, history: History) -> Path:
    """Write a study's page and those of its alternatives from their journals, and return the first's path."""
    runs = read_searches(folder, history)
    result = _result(history, runs)
    for name, run, labelled in _validated(result, runs, history.settings):
        (folder / name).mkdir(exist_ok=True)
        run.show_in(history.settings.units)
        write_page(folder / name, run, labelled)
    write_atomically(folder / REPORT, render_study_page(result).encode())
    return folder / REPORT


def _result(history: History, runs: Mapping[str, StoredRun]) -> Result:
    return summarize_study(history, runs, {name: result_of(run) for name, run in runs.items()})


def _validated(
    result: Result, runs: Mapping[str, StoredRun], study: Settings
) -> Iterator[tuple[str, StoredRun, Labelling]]:
    """Yield each validated alternative's name, the run whose plan it has, and how to label that."""
    for alternative in result.alternatives:
        if alternative.validated:
            run = runs[alternative.same_as or alternative.name]
            yield alternative.name, run, partial(_as_part_of_study, alternative, study)


def _as_part_of_study(alternative: Alternative, study: Settings, result: Result) -> Result:
    note = f"This is the alternative '{alternative.name}' of a study."
    if alternative.same_as:
        note += f" It found nothing better than '{alternative.same_as}', so it has that plan."
    note += " The confidence intervals are widened, so that they hold for all alternatives together."
    command = study.without_folders().command()
    return replace(result, command=command, notes=[note, *result.notes], not_tried=[])
