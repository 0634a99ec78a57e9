"""The existing plan and any plan files, on the same seeds."""

import os
import threading
import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Unpack

from sumo_invcdf.commands.arguments import AnyPath, EvaluationOptions, path_of, silent
from sumo_invcdf.objectives.table import OBJECTIVES
from sumo_invcdf.problem.measurement import Measurement
from sumo_invcdf.report.comparison import compare, comparison_warnings, record_of
from sumo_invcdf.report.summary import EXISTING
from sumo_invcdf.results import Evaluation, Progress
from sumo_invcdf.runs.optimization import Reporter
from sumo_invcdf.runs.seeds import validation_seed
from sumo_invcdf.runs.workspace import Workspace, open_workspace
from sumo_invcdf.scenario.files.plan_files import stage_plan_file
from sumo_invcdf.scenario.signal_effect import weak_effect_warnings
from sumo_invcdf.settings.options import Settings, make_settings
from sumo_invcdf.simulation.job import Job
from sumo_invcdf.simulation.pilot import active_programs


def evaluate(
    scenario: AnyPath | None,
    plans: AnyPath | Sequence[AnyPath] = (),
    *,
    progress: Callable[[Progress], None] = silent,
    **options: Unpack[EvaluationOptions],
) -> Evaluation:
    """Compare the existing plan and plan files on the same seeds.

    Args:
        scenario: A `.sumocfg`, a folder that holds one, "toy" or "midtown". None where `net` is given.
        plans: Additional files with `tlLogic` programs. Each is loaded whole, after the scenario's own.
        progress: Called with each message, and after each simulation.
        **options: Those of `optimize` that choose the scenario, the period, the seed and where to
            simulate. `validation` is the number of runs of each plan.
    """
    listed = [plans] if isinstance(plans, str | os.PathLike) else plans
    return _evaluate(make_settings({"scenario": scenario, **options}), list(map(path_of, listed)), progress)


def _evaluate(settings: Settings, plans: Sequence[Path], report: Reporter) -> Evaluation:
    seeds = [validation_seed(settings.seed, replication) for replication in range(settings.validation)]
    with open_workspace(settings) as workspace:
        templates = [_checked_job(workspace, plan) for plan in (None, *plans)]
        jobs = [
            replace(template, seed=seed, warnings=seed == seeds[0])
            for seed in seeds
            for template in templates
        ]
        records, said = {}, {}
        started_s = time.monotonic()
        with workspace.pool() as pool:
            for done, (number, result) in enumerate(pool.run(jobs), 1):
                records[number] = record_of(number, jobs[number].seed, result, OBJECTIVES["vehicles"])
                if isinstance(result, Measurement) and result.warnings:
                    said[number] = list(map(workspace.staged.with_original_names, result.warnings))
                if number == 0:
                    workspace.require_traffic(workspace.require(result).vehicles, said.get(0, []))
                seconds_left = (time.monotonic() - started_s) * (len(jobs) - done) / done
                report(Progress("evaluation", done, len(jobs), seconds_left=seconds_left))
    runs = [[records[n] for n in range(first, len(jobs), len(templates))] for first in range(len(templates))]
    scores = compare([EXISTING, *map(str, plans)], runs)
    kept = [run.seed for run in runs[0] if run.cost is not None]
    warnings = said.get(0, []) + weak_effect_warnings(workspace.staged.configuration)
    for number, plan in enumerate(plans, 1):
        warnings += [f"Under {plan}, {line}" for line in said.get(number, []) if line not in said.get(0, [])]
    return Evaluation(scores, kept, workspace.period, workspace.notes, warnings + comparison_warnings(scores))


def _checked_job(workspace: Workspace, plan: Path | None) -> Job:
    job = replace(workspace.job(0), trip_statistics=True)
    loaded = workspace.programs
    if plan is not None:
        staged = stage_plan_file(plan, workspace.staged, loaded)
        is_off = workspace.staged.configuration.is_on("tls.all-off")
        job = replace(job, files=staged.files, expected_programs={} if is_off else staged.programs)
    probe = active_programs(job, workspace.staged.folder, threading.Event())
    workspace.require(probe, f"with {plan or 'its own signal plan'}")
    return job
