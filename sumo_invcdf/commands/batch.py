"""Many runs from one TOML file, and the table that compares them."""

import math
import re
from collections import Counter
from collections.abc import Callable
from itertools import product
from pathlib import Path
from typing import Any

import pandas as pd

from sumo_invcdf.commands.arguments import AnyPath, path_of, silent
from sumo_invcdf.errors import InputError, RunError
from sumo_invcdf.problem.constraints import require_known
from sumo_invcdf.problem.period import format_clock
from sumo_invcdf.report.tables import write_csv
from sumo_invcdf.results import Progress, Result
from sumo_invcdf.runs.entry import go_on, start
from sumo_invcdf.runs.optimization import Reporter
from sumo_invcdf.runs.survey import select_signals
from sumo_invcdf.runs.workspace import check_scheduler, open_workspace
from sumo_invcdf.settings.options import Settings, make_settings
from sumo_invcdf.settings.toml_files import read_toml
from sumo_invcdf.store.folder import locked, require_unused
from sumo_invcdf.store.journal import JOURNAL, read_history

COMPARISON = "comparison.csv"
MAX_JOBS = 10_000
MAY_BE_LISTS = ("scenario", "method", "sampling_share", "start", "seed", "objective")
MAY_CHANGE_ON_RESUME = {"budget", "jobs", "scheduler", "time_limit"}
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
        file: Its `[[job]]` tables hold options of `optimize`.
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
    tables, shared = document.get("job"), document.get("defaults", {})
    if not (tables and isinstance(tables, list) and all(isinstance(t, dict) for t in [*tables, shared])):
        raise InputError(f"{path} needs one [[job]] table or more, and at most one [defaults] table.")
    jobs: list[tuple[str, Settings]] = []
    for number, table in enumerate(tables, 1):
        options = {key.replace("-", "_"): value for key, value in [*shared.items(), *table.items()]}
        options |= {key: value for key, value in overrides.items() if value is not None}
        stem = str(options.pop("name", f"job{number}"))
        lists = {key: options[key] for key in MAY_BE_LISTS if isinstance(options.get(key), list)}
        try:
            if not re.fullmatch(r"\w[\w .+-]*", stem) or not all(lists.values()):
                raise InputError("A name is a folder's: letters, digits, '-' and '_'. No list may be empty.")
            if len(jobs) + math.prod(map(len, lists.values())) > MAX_JOBS:
                raise InputError(f"The lists make more jobs than the limit of {MAX_JOBS:,}. Split the file.")
            for values in product(*lists.values()):
                chosen = dict(zip(lists, values, strict=True))
                name = "-".join([stem, *(_label(key, value) for key, value in chosen.items())])
                jobs.append((name, make_settings(options | chosen, path.absolute().parent)))
        except InputError as error:
            raise InputError(f"{path}, job '{stem}': {error}") from error
    name, count = Counter(name.lower() for name, _ in jobs).most_common(1)[0]
    if count > 1:
        raise InputError(f"{path} has {count} jobs named '{name}'. Give each its own name.")
    return dict(jobs)


def _label(option: str, value: Any) -> str:
    prefix = {"seed": "seed", "sampling_share": "share"}.get(option, "")
    return prefix + re.sub(r"[^\w.-]", "_", Path(str(value)).stem)


def _check_all(path: Path, jobs: dict[str, Settings], output: Path) -> None:
    """Report every job that is wrong, before the first one starts."""
    problems, checked = [], set()
    for name, settings in jobs.items():
        try:
            settings.check_search()
            _check_folder(settings, output / name)
            if (scenario := settings.model_dump_json(exclude=_SEARCH_ONLY)) not in checked:
                checked.add(scenario)
                check_scheduler(settings.scheduler)
                with open_workspace(settings) as workspace:
                    select_signals(workspace)
        except InputError as error:
            problems.append(f"{path}, job '{name}': {error}")
    if problems:
        raise InputError("\n".join(problems))


def _check_folder(settings: Settings, folder: Path) -> None:
    if not (folder / JOURNAL).exists():
        require_unused(folder)
        return
    stored = read_history(folder).settings.model_dump()
    wanted = settings.model_dump(exclude=MAY_CHANGE_ON_RESUME)
    if changed := [option for option, value in wanted.items() if stored[option] != value]:
        raise InputError(
            f"{folder} holds a run with another {', '.join(changed)}. Rename the job or remove the folder."
        )


def _run_job(name: str, settings: Settings, folder: Path, report: Reporter) -> dict[str, Any]:
    row = {"job": name, "scenario": settings.scenario or settings.net}
    row |= settings.model_dump(include={"method", "sampling_share", "seed"})
    unit = {"unit": settings.goal().unit}
    try:
        if (folder / JOURNAL).exists():
            changes = settings.model_dump(include=MAY_CHANGE_ON_RESUME)
            if settings.budget == read_history(folder).settings.budget:
                del changes["budget"]
            result = go_on(folder, changes, report)
        else:
            result = start(settings, folder, report)
    except (InputError, RunError) as error:
        report(Progress(f"Job {name} failed. {error}"))
        return row | {"status": "failed"} | _figures(None) | {"error": str(error)} | unit
    return (
        row
        | {"status": "improved" if result.improved else "not improved"}
        | _figures(result)
        | {"error": ""}
        | unit
    )


def _figures(result: Result | None) -> dict[str, Any]:
    columns = (
        "begin",
        "end",
        "existing",
        "optimized",
        "change_percent",
        "change_low",
        "change_high",
        "simulations",
    )
    if not (result and result.optimized and result.difference and result.difference.interval):
        return dict.fromkeys(columns)
    period = (format_clock(result.period.begin_s), format_clock(result.period.end_s))
    means = (result.existing.mean, result.optimized.mean)
    figures = (*period, *means, result.difference.percent, *result.difference.interval, result.simulations)
    return dict(zip(columns, figures, strict=True))
