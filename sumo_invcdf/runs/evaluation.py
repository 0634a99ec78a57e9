"""The existing plan and any plan files, on the same seeds."""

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
from sumo_invcdf.scenario.plan_files import read_plan_file
from sumo_invcdf.simulation.job import Job
from sumo_invcdf.simulation.pilot import active_programs


def evaluate_plans(settings: Settings, plans: Sequence[Path], report: Reporter) -> Evaluation:
    seeds = [validation_seed(settings.seed, replication) for replication in range(settings.validation)]
    with open_workspace(settings) as workspace:
        templates = [_checked_job(workspace, plan) for plan in (None, *plans)]
        jobs = [replace(template, seed=seed) for seed in seeds for template in templates]
        records = {}
        started_s = time.monotonic()
        with workspace.pool() as pool:
            for done, (number, result) in enumerate(pool.run(jobs), 1):
                records[number] = record_of(number, jobs[number].seed, result)
                if number == 0:
                    workspace.require_traffic(workspace.require(result).vehicles)
                seconds_left = (time.monotonic() - started_s) * (len(jobs) - done) / done
                report(Progress("evaluation", done, len(jobs), seconds_left=seconds_left))
    runs = [[records[n] for n in range(first, len(jobs), len(templates))] for first in range(len(templates))]
    scores = compare([EXISTING, *map(str, plans)], runs)
    kept = [run.seed for run in runs[0] if run.vehicles is not None]
    return Evaluation(scores, kept, workspace.period, workspace.notes, doubts(scores))


def _checked_job(workspace: Workspace, plan: Path | None) -> Job:
    job = replace(workspace.job(0), trip_statistics=True)
    loaded = workspace.programs
    if plan is not None:
        plan_xml, expected = read_plan_file(plan, loaded)
        job = replace(
            job, files=workspace.stage.released(expected), plan_xml=plan_xml, expected_programs=expected
        )
    workspace.require(active_programs(job, workspace.stage.folder), f"with {plan or 'its own signal plan'}")
    return job
