"""The existing plan and any plan files, on the same seeds."""

import threading
import time
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from sumo_invcdf.results import Evaluation, Progress
from sumo_invcdf.runs.comparison import compare, doubts, record_of
from sumo_invcdf.runs.optimization import Reporter
from sumo_invcdf.runs.seeds import validation_seed
from sumo_invcdf.runs.settings import Settings
from sumo_invcdf.runs.summary import EXISTING
from sumo_invcdf.runs.workspace import Workspace, open_workspace
from sumo_invcdf.scenario.plan_files import stage_plan_file
from sumo_invcdf.scenario.signal_effect import weak_effect_warnings
from sumo_invcdf.simulation.job import Job, Measurement
from sumo_invcdf.simulation.pilot import active_programs


def evaluate_plans(settings: Settings, plans: Sequence[Path], report: Reporter) -> Evaluation:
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
                records[number] = record_of(number, jobs[number].seed, result)
                if isinstance(result, Measurement) and result.warnings:
                    said[number] = list(map(workspace.stage.with_original_names, result.warnings))
                if number == 0:
                    workspace.require_traffic(workspace.require(result).vehicles, said.get(0, []))
                seconds_left = (time.monotonic() - started_s) * (len(jobs) - done) / done
                report(Progress("evaluation", done, len(jobs), seconds_left=seconds_left))
    runs = [[records[n] for n in range(first, len(jobs), len(templates))] for first in range(len(templates))]
    scores = compare([EXISTING, *map(str, plans)], runs)
    kept = [run.seed for run in runs[0] if run.vehicles is not None]
    warnings = said.get(0, []) + weak_effect_warnings(workspace.stage.configuration)
    for number, plan in enumerate(plans, 1):
        warnings += [f"Under {plan}, {line}" for line in said.get(number, []) if line not in said.get(0, [])]
    return Evaluation(scores, kept, workspace.period, workspace.notes, warnings + doubts(scores))


def _checked_job(workspace: Workspace, plan: Path | None) -> Job:
    job = replace(workspace.job(0), trip_statistics=True)
    loaded = workspace.programs
    if plan is not None:
        staged = stage_plan_file(plan, workspace.stage, loaded)
        is_off = workspace.stage.configuration.is_on("tls.all-off")
        job = replace(job, files=staged.files, expected_programs={} if is_off else staged.programs)
    probe = active_programs(job, workspace.stage.folder, threading.Event())
    workspace.require(probe, f"with {plan or 'its own signal plan'}")
    return job
