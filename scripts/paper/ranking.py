"""How well the queue model ranks plans: f^A against SUMO, over plans from both samplers.

Give the same output folder to resume.
"""

import argparse
from pathlib import Path

import numpy as np
from scipy import stats

from scripts.doc_tables import markdown_table
from scripts.paper.plans import simulated_values, surveyed, write_plan

SAMPLERS = ("uniform", "invcdf")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenario")
    parser.add_argument("-o", "--output", type=Path, required=True)
    parser.add_argument("--plans", type=int, default=20, help="from each sampler")
    parser.add_argument("--runs", type=int, default=2, help="of each plan")
    arguments = parser.parse_args()
    output, rng = arguments.output, np.random.default_rng(0)
    output.mkdir(parents=True, exist_ok=True)
    survey, models = surveyed(scenario=arguments.scenario)
    plans = [models.sampler(name).draw(rng) for name in SAMPLERS for _ in range(arguments.plans)]
    files = [write_plan(survey, plan, output / f"plan{n}.add.xml") for n, plan in enumerate(plans)]
    simulated = np.mean(
        simulated_values(arguments.scenario, files, arguments.runs, output / "values"), axis=1
    )
    modelled = np.array(
        [
            models.queue_model.solve(survey.problem.timing_space.green_splits(plan)).expected_vehicles
            for plan in plans
        ]
    )
    parts = {"both": slice(None), "uniform": slice(arguments.plans), "invcdf": slice(arguments.plans, None)}
    rows = [
        (
            name,
            f"{stats.spearmanr(modelled[part], simulated[part]).statistic:.2f}",
            f"{np.median(modelled[part]):.1f}",
            f"{np.median(simulated[part]):.1f}",
        )
        for name, part in parts.items()
    ]
    print(markdown_table(["Sampler", "Rank correlation", "Median f^A", "Median in SUMO"], rows))


if __name__ == "__main__":
    main()
