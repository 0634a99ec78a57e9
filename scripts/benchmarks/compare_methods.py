"""Compare the product with its peers on one scenario, at one budget, on the same fresh seeds.

Needs the extra [benchmark]. Give the same output folder to resume.
"""

import argparse
import subprocess
from functools import partial
from pathlib import Path

import sumo_invcdf
from scripts.benchmarks.peers import sumo_tools
from scripts.benchmarks.peers.cma_es import cma_es_plan
from scripts.doc_tables import markdown_table
from scripts.resumable import best_attempt, optimized, remembered
from sumo_invcdf.runs.workspace import Workspace, open_workspace
from sumo_invcdf.settings.options import make_settings

SCORING_SEED = 1000  # No run here uses it, so its seeds are fresh for all.
OWN_METHODS = {
    "invcdf-m": ("Invcdf-m", {"method": "invcdf-m"}),
    "auto": ("`auto`", {}),
    "auto-offsets": ("`auto` with offsets", {"vary": "splits,offsets"}),
    "auto-actuated": ("`auto` with --control actuated", {"control": "actuated"}),
    "auto-all": ("`auto` with offsets and cycle", {"vary": "splits,offsets,cycle"}),
}
METHODS = ("webster", "cma-es", *OWN_METHODS)


def webster_plans(workspace: Workspace, output: Path) -> dict[str, str | None]:
    """None stands for a tool that crashed."""
    routes, plans = output / "routed.rou.xml", {}
    sumo_tools.write_routed_vehicles(workspace, routes)
    for mode in sumo_tools.CYCLE_MODES:
        plan, coordinated = (output / f"webster {mode}{suffix}.add.xml" for suffix in ("", " coordinated"))
        names = f"Webster, {mode}", f"Webster, {mode}, with coordinator"
        plans |= dict.fromkeys(names)
        try:
            sumo_tools.webster(workspace, routes, mode, plan)
            plans[names[0]] = plan.name
            sumo_tools.coordinate(workspace, routes, plan, coordinated)
            plans[names[1]] = coordinated.name
        except subprocess.CalledProcessError:
            continue
    return plans


def build_plans(arguments: argparse.Namespace) -> dict[str, Path | None]:
    output, plans = arguments.output, {}
    options = {"budget": arguments.budget, "seed": arguments.seed, "meso": arguments.meso}
    with open_workspace(make_settings({"scenario": arguments.scenario, **options})) as workspace:
        if "webster" in arguments.methods:
            names = remembered(output / "webster.json", partial(webster_plans, workspace, output))
            plans |= {title: name and output / name for title, name in names.items()}
        if "cma-es" in arguments.methods:
            plans["CMA-ES"] = output / "cma-es.add.xml"
            if not plans["CMA-ES"].exists():
                plans["CMA-ES"].write_bytes(cma_es_plan(workspace))
    for name, (title, own) in OWN_METHODS.items():
        if name in arguments.methods:
            optimized(arguments.scenario, output / name, validation=2, **options, **own)
            plans[title] = best_attempt(output / name)
    return plans


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenario")
    parser.add_argument("-o", "--output", type=Path, required=True)
    parser.add_argument("--budget", type=int, default=250)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--runs", type=int, default=10, help="fresh simulations of each plan")
    parser.add_argument("--meso", action="store_true")
    parser.add_argument(
        "--methods",
        nargs="+",
        choices=METHODS,
        default=[m for m in METHODS if m not in ("auto-offsets", "auto-actuated")],
    )
    arguments = parser.parse_args()
    arguments.output.mkdir(parents=True, exist_ok=True)
    plans = build_plans(arguments)
    built = {title: path for title, path in plans.items() if path}
    scores = sumo_invcdf.evaluate(
        arguments.scenario, list(built.values()), validation=arguments.runs, seed=SCORING_SEED
    )
    cells = {
        title: f"{score.mean:.1f} ± {score.standard_error or 0:.1f}"
        for title, score in zip(["Existing", *built], scores.plans, strict=True)
    }
    rows = [(title, cells.get(title, "the tool crashed")) for title in ["Existing", *plans]]
    print(markdown_table(["Plan", "Vehicles ± standard error"], rows))


if __name__ == "__main__":
    main()
