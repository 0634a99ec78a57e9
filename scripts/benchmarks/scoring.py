"""Score any plan file, on SUMO's seeds from 100."""

import argparse
from dataclasses import replace
from pathlib import Path
from statistics import fmean

from scipy import stats

from sumo_invcdf.problem.measurement import Measurement
from sumo_invcdf.runs.workspace import open_workspace
from sumo_invcdf.scenario.files.plan_files import stage_plan_file
from sumo_invcdf.settings.options import make_settings

FIRST_SEED = 100


def simulate(scenario: str | Path, plan: Path | None, runs: int) -> list[Measurement]:
    """In the order of the seeds. None is the existing plan."""
    with open_workspace(make_settings({"scenario": scenario})) as workspace:
        job = replace(workspace.job(0), trip_statistics=True)
        if plan:
            job = replace(job, files=stage_plan_file(plan, workspace.staged, workspace.programs).files)
        with workspace.pool() as pool:
            results = dict(pool.run([replace(job, seed=FIRST_SEED + run) for run in range(runs)]))
        return [workspace.require(results[run], f"with {plan or 'its own plan'}") for run in range(runs)]


def score(scenario: str | Path, plan: Path | None, runs: int) -> dict[str, float]:
    """Mean vehicles with their standard error, and the delay per vehicle."""
    results = simulate(scenario, plan, runs)
    vehicles = [result.vehicles for result in results]
    delay_s = fmean(result.trips.delay_s for result in results)
    return {"vehicles": fmean(vehicles), "error": float(stats.sem(vehicles)), "delay_s": delay_s}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenario")
    parser.add_argument("plans", nargs="*", type=Path, help="without any, the existing plan")
    parser.add_argument("--runs", type=int, default=10)
    arguments = parser.parse_args()
    for plan in arguments.plans or [None]:
        own = score(arguments.scenario, plan, arguments.runs)
        print(f"{own['vehicles']:.1f} ± {own['error']:.1f}, {own['delay_s']:.1f} s: {plan or 'existing'}")


if __name__ == "__main__":
    main()
