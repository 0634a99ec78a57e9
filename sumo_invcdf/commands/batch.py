"""Many runs from one TOML file, and the table that compares them."""

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import asdict, dataclass
from itertools import product
from pathlib import Path
from typing import Any

import pandas as pd

from sumo_invcdf.commands.arguments import path_of, silent
from sumo_invcdf.commands.job_names import folded, is_folder_name, labels
from sumo_invcdf.errors import InputError, RunError
from sumo_invcdf.options import AnyPath
from sumo_invcdf.problem.alternatives import ALTERNATIVES
from sumo_invcdf.problem.constraints import require_known
from sumo_invcdf.problem.period import format_clock
from sumo_invcdf.report.tables import write_csv
from sumo_invcdf.results import Progress, Reporter, Result
from sumo_invcdf.runs.entry import go_on, start
from sumo_invcdf.runs.inputs import require_same_inputs
from sumo_invcdf.runs.selection import select_signals
from sumo_invcdf.runs.study.freedom import widest_settings
from sumo_invcdf.runs.workspace import check_scheduler, open_workspace
from sumo_invcdf.settings.options import PATH_OPTIONS, Settings, make_settings
from sumo_invcdf.settings.toml_files import read_toml
from sumo_invcdf.store.folder import locked, require_unused
from sumo_invcdf.store.journal import JOURNAL, read_first_record, read_history

COMPARISON = "comparison.csv"
MAX_JOBS = 10_000
MAY_BE_LISTS = ("scenario", "method", "sampling_share", "start", "seed", "objective")
# Files may move, since their content is checked.
MAY_CHANGE_ON_RESUME = {"budget", "jobs", "scheduler", "time_limit", *PATH_OPTIONS}
_SEARCH_ONLY = {"method", "sampling_share", "start", "seed", "replications", "validation", "meso"}


def batch(
    file: AnyPath,
    output: AnyPath | None = None,
    *,
    jobs: int | None = None,
    scheduler: str | None = None,
    progress: Callable[[Progress], None] = silent,
) -> pd.DataFrame:
    """Run or resume the jobs of a TOML file.

    Args:
        file: Its `[[job]]` tables hold options of `optimize`, or with `study = true` those of `study`.
        output: The folder for the runs. By default the file's `output`, or FILE-runs.
        jobs, scheduler: Where to simulate, for all jobs.
        progress: Called with each message, and after each simulation.

    Returns:
        A row for each job. One that fails has the `status` "failed".
    """
    folder = None if output is None else path_of(output)
    return _run_batch(path_of(file), folder, {"jobs": jobs, "scheduler": scheduler}, progress)


def _run_batch(path: Path, output: Path | None, overrides: dict[str, Any], report: Reporter) -> pd.DataFrame:
    document = read_toml(path)
    for key in document:
        require_known(key, ("output", "defaults", "job"), "key", str(path))
    if output is None:
        output = path.parent / str(document["output"]) if "output" in document else Path(f"{path.stem}-runs")
    jobs = _read_jobs(path, document, overrides)
    _check_all(path, jobs, output)
    rows = []
    with locked(output):
        for number, (name, settings) in enumerate(jobs.items(), 1):
            report(Progress(f"Job {number} of {len(jobs)}: {name}"))
            rows.append(_run_job(name, settings, output / name, report))
            write_csv(output / COMPARISON, pd.DataFrame(rows))
    report(Progress(f"The comparison is in {output / COMPARISON}."))
    return pd.DataFrame(rows)


def _read_jobs(path: Path, document: dict[str, Any], overrides: dict[str, Any]) -> dict[str, Settings]:
    """Return the settings of each job of a batch file, by the job's name."""
    tables = document.get("job")
    shared = document.get("defaults", {})
    is_list = isinstance(tables, list)
    if not tables or not is_list or not all(isinstance(table, dict) for table in [*tables, shared]):
        raise InputError(f"{path} needs one [[job]] table or more, and at most one [defaults] table.")
    jobs: list[tuple[str, Settings]] = []
    for number, table in enumerate(tables, 1):
        options = {key.replace("-", "_"): value for key, value in [*shared.items(), *table.items()]}
        options |= {key: value for key, value in overrides.items() if value is not None}
        is_study = options.pop("study", False)
        if not isinstance(is_study, bool):
            raise InputError(f"{path}: study is true or false, without quotation marks.")
        if is_study:
            options.setdefault("alternatives", tuple(ALTERNATIVES))
        stem = str(options.pop("name", f"job{number}"))
        try:
            jobs += _combinations(stem, options, path.absolute().parent, room=MAX_JOBS - len(jobs))
        except InputError as error:
            raise InputError(f"{path}, job '{stem}': {error}") from error
    [(commonest_name, count)] = Counter(folded(name) for name, _ in jobs).most_common(1)
    if count > 1:
        raise InputError(f"{path} has {count} jobs named '{commonest_name}'. Give each its own name.")
    return dict(jobs)


def _combinations(stem: str, options: dict[str, Any], folder: Path, room: int) -> list[tuple[str, Settings]]:
    """Return a named job for each combination of the options that are lists, and at most `room` jobs."""
    lists = {key: options[key] for key in MAY_BE_LISTS if isinstance(options.get(key), list)}
    if not is_folder_name(stem) or not all(lists.values()):
        raise InputError("A name is a folder's: letters, digits, '-' and '_'. No list may be empty.")
    if math.prod(len(values) for values in lists.values()) > room:
        raise InputError(f"The lists make more jobs than the limit of {MAX_JOBS:,}. Split the file.")
    choices = [zip(labels(option, values), values, strict=True) for option, values in lists.items()]
    jobs = []
    for combination in product(*choices):
        name = "-".join([stem, *(label for label, _ in combination)])
        chosen = dict(zip(lists, (value for _, value in combination), strict=True))
        jobs.append((name, make_settings(options | chosen, folder)))
    return jobs


def _check_all(path: Path, jobs: dict[str, Settings], output: Path) -> None:
    """Report every job that is wrong, before the first one starts."""
    problems = []
    checked = set()
    hashes_of: dict[str, dict[str, str]] = {}
    for name, settings in jobs.items():
        folder = output / name
        scenario = settings.model_dump_json(exclude=_SEARCH_ONLY)
        try:
            settings.check_search()
            _check_folder(settings, folder)
            if scenario not in checked:
                checked.add(scenario)
                hashes_of[scenario] = _check_scenario(settings)
            if scenario in hashes_of and (folder / JOURNAL).exists():
                stored = read_first_record(folder).inputs
                require_same_inputs(stored, hashes_of[scenario], "Restore the input, or rename the job.")
        except InputError as error:
            problems.append(f"{path}, job '{name}': {error}")
    if problems:
        raise InputError("\n".join(problems))


def _check_folder(settings: Settings, folder: Path) -> None:
    if not (folder / JOURNAL).exists():
        require_unused(folder)
        return
    stored = read_history(folder).settings.model_dump()
    wanted = settings.model_dump(exclude={*MAY_CHANGE_ON_RESUME, "open_ended"})
    changed = [option for option, value in wanted.items() if stored[option] != value]
    if changed:
        raise InputError(
            f"{folder} holds a run with another {', '.join(changed)}. Rename the job or remove the folder."
        )


def _check_scenario(settings: Settings) -> dict[str, str]:
    """Load a job's scenario, and return the hash of each of its files."""
    check_scheduler(settings.scheduler)
    with open_workspace(widest_settings(settings) if settings.alternatives else settings) as workspace:
        select_signals(workspace)
        return workspace.input_hashes()


@dataclass
class _Row:
    """One job in the table that compares them. A job that failed has no figures.

    `existing`, `optimized`, `change` and its interval, `change_low` to `change_high`, are all in `unit`.
    """

    job: str
    scenario: str | None
    method: str
    sampling_share: int
    seed: int
    status: str = "failed"
    begin: str | None = None
    end: str | None = None
    existing: float | None = None
    optimized: float | None = None
    change_percent: float | None = None
    change: float | None = None
    change_low: float | None = None
    change_high: float | None = None
    simulations: int | None = None
    error: str = ""
    unit: str = ""


def _run_job(name: str, settings: Settings, folder: Path, report: Reporter) -> dict[str, Any]:
    row = _Row(
        job=name,
        scenario=settings.scenario or settings.net,
        method=settings.method,
        sampling_share=settings.sampling_share,
        seed=settings.seed,
        unit=settings.goal().unit,
    )
    try:
        _fill_in(row, _start_or_resume(settings, folder, report))
    except (InputError, RunError) as error:
        report(Progress(f"Job {name} failed. {error}"))
        row.error = str(error)
    return asdict(row)


def _start_or_resume(settings: Settings, folder: Path, report: Reporter) -> Result:
    if not (folder / JOURNAL).exists():
        return start(settings, folder, report)
    changes = settings.model_dump(include=MAY_CHANGE_ON_RESUME)
    if settings.budget == read_history(folder).settings.budget:
        del changes["budget"]
    return go_on(folder, changes, report)


def _fill_in(row: _Row, result: Result) -> None:
    row.status = "improved" if result.improved else "not improved"
    row.begin = format_clock(result.period.begin_s)
    row.end = format_clock(result.period.end_s)
    row.existing = result.existing.mean
    row.simulations = result.simulations
    if result.optimized and result.difference and result.difference.interval:
        row.optimized = result.optimized.mean
        row.change_percent = result.difference.percent
        row.change = result.difference.mean
        row.change_low, row.change_high = result.difference.interval
