"""The verbs of the Python API. Their options are those of the command line, with underscores."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Literal, TypedDict, Unpack

import pandas as pd

from sumo_invcdf.errors import InputError
from sumo_invcdf.results import Evaluation, Inspection, Progress, Result
from sumo_invcdf.runs.batch import run_batch
from sumo_invcdf.runs.evaluation import evaluate_plans
from sumo_invcdf.runs.inspection import inspect_scenario, sample_plans
from sumo_invcdf.runs.journal import read_history
from sumo_invcdf.runs.optimization import resume_run, start_run
from sumo_invcdf.runs.outputs import rewrite_report
from sumo_invcdf.runs.settings import make_settings
from sumo_invcdf.runs.tables import write_csv

AnyPath = str | os.PathLike[str]


class ScenarioOptions(TypedDict, total=False):
    net: AnyPath
    routes: AnyPath | Sequence[AnyPath]
    additional: AnyPath | Sequence[AnyPath]
    begin: float | str
    end: float | str
    warmup: float | str
    sumo: AnyPath
    seed: int


class SignalOptions(ScenarioOptions, total=False):
    min_green: float
    signals: str | Sequence[str]
    skip: str | Sequence[str]
    constraints: AnyPath
    saturation_flow: float


class EvaluationOptions(ScenarioOptions, total=False):
    validation: int
    jobs: int
    scheduler: str


class SearchOptions(SignalOptions, EvaluationOptions, total=False):
    method: Literal["auto", "invcdf-m", "invcdf-phi", "unif-m", "unif-phi"]
    sampling_share: Literal[10, 50, 100]
    start: Literal["existing", "uniform"]
    vary: str | Sequence[str]
    min_cycle: float
    max_cycle: float
    budget: int
    replications: int
    meso: bool
    time_limit: float | str


def _silent(_: Progress) -> None:
    pass


def optimize(
    scenario: AnyPath | None,
    output: AnyPath,
    *,
    progress: Callable[[Progress], None] = _silent,
    **options: Unpack[SearchOptions],
) -> Result:
    """Search for a better plan, validate it, and write it with its evidence to the new folder `output`.

    `scenario` is a `.sumocfg`, its folder, "toy" or "midtown", or None where `net` is given.
    """
    return start_run(make_settings({"scenario": scenario, **options}), _path(output), progress)


def resume(
    folder: AnyPath,
    *,
    budget: int | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    time_limit: float | str | None = None,
    progress: Callable[[Progress], None] = _silent,
) -> Result:
    """Continue a run, or extend it to a larger `budget` in all."""
    changes = {"budget": budget, "jobs": jobs, "scheduler": scheduler, "time_limit": time_limit}
    return resume_run(_path(folder), changes, progress)


def write_report(folder: AnyPath) -> Path:
    """Write a run's report again from its journal, also while it runs, and return the page's path."""
    return rewrite_report(_path(folder), read_history(_path(folder)))


def inspect(scenario: AnyPath | None, **options: Unpack[SearchOptions]) -> Inspection:
    """Simulate once, and tell what `optimize` would do with these options."""
    return inspect_scenario(make_settings({"scenario": scenario, **options}))


def evaluate(
    scenario: AnyPath | None,
    plans: AnyPath | Sequence[AnyPath] = (),
    *,
    progress: Callable[[Progress], None] = _silent,
    **options: Unpack[EvaluationOptions],
) -> Evaluation:
    """Compare the existing plan and `tlLogic` files on the same `validation` seeds."""
    listed = [plans] if isinstance(plans, str | os.PathLike) else plans
    return evaluate_plans(
        make_settings({"scenario": scenario, **options}), list(map(_path, listed)), progress
    )


def sample(
    scenario: AnyPath | None,
    n: int,
    *,
    sampler: Literal["invcdf", "uniform"] = "invcdf",
    output: AnyPath | None = None,
    **options: Unpack[SignalOptions],
) -> pd.DataFrame:
    """Draw plans: a row each, and a column `SIGNAL:PHASE_INDEX` of seconds for each variable phase."""
    target = None if output is None else _path(output)
    if target and target.exists():
        raise InputError(f"{target} already exists. Name a new file with -o, or remove it.")
    if target and not target.parent.is_dir():
        raise InputError(
            f"The folder {target.parent} does not exist. Create it, or name another file with -o."
        )
    plans = sample_plans(make_settings({"scenario": scenario, **options}), n, sampler)
    if target:
        write_csv(target, plans)
    return plans


def batch(
    file: AnyPath,
    output: AnyPath | None = None,
    *,
    jobs: int | None = None,
    scheduler: str | None = None,
    progress: Callable[[Progress], None] = _silent,
) -> pd.DataFrame:
    """Run or resume the jobs of a TOML file. A job that fails is a row whose `status` is "failed"."""
    folder = None if output is None else _path(output)
    return run_batch(_path(file), folder, {"jobs": jobs, "scheduler": scheduler}, progress)


def _path(name: AnyPath) -> Path:
    return Path(name).expanduser()
