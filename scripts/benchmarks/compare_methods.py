"""The yardstick: methods over scenarios, budgets and search seeds, with the median and the worst search.

Needs the extra [benchmark]. Give the same output folder to resume, or to add methods, budgets and seeds.
"""

import argparse
import subprocess
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import product
from pathlib import Path
from statistics import median

from scripts.benchmarks.peers import sumo_tools
from scripts.benchmarks.peers.cma_es import cma_es_plan
from scripts.benchmarks.scoring import score
from scripts.doc_tables import markdown_row, markdown_table
from scripts.resumable import best_attempt, remembered, searched
from sumo_invcdf.runs.workspace import open_workspace
from sumo_invcdf.settings.options import make_settings

OWN_METHODS = {
    "invcdf-m": {"method": "invcdf-m"},
    "auto": {},
    "auto-offsets": {"vary": "splits,offsets"},
    "auto-all": {"vary": "splits,offsets,cycle"},
    "auto-actuated": {"control": "actuated"},
    "auto-actuated-phases": {"control": "actuated", "vary": "splits,phases"},
}
SEARCHES = ("cma-es", *OWN_METHODS)
DEFAULT_METHODS = ("webster", "cma-es", "invcdf-m", "auto", "auto-all")
TITLES = ("Scenario", "Method", "Budget", "Vehicles, median", "Worst", "Delay, median", "Worst", "On SUMO")


def webster_plans(scenario: str, output: Path) -> dict[str, str | None]:
    """None stands for a tool that crashed."""
    plans = {}
    with open_workspace(make_settings({"scenario": scenario})) as workspace:
        inputs = sumo_tools.write_inputs(workspace, output)
        for mode in sumo_tools.CYCLE_MODES:
            plan, coordinated = (output / f"webster {mode}{end}.add.xml" for end in ("", " coordinated"))
            names = f"Webster, {mode}", f"Webster, {mode}, with coordinator"
            plans |= dict.fromkeys(names)
            with suppress(subprocess.CalledProcessError):
                sumo_tools.webster(workspace, inputs, mode, plan)
                plans[names[0]] = plan.name
                sumo_tools.coordinate(workspace, inputs, plan, coordinated)
                plans[names[1]] = coordinated.name
    return plans


def searched_plan(scenario: str, method: str, folder: Path, **options: object) -> tuple[Path, float | None]:
    """With the share of the cores' time that its simulations filled, where that is known."""
    if method in OWN_METHODS:
        search = partial(searched, scenario, folder, **options, **OWN_METHODS[method])
        busy = remembered(folder.with_name(f"{folder.name}-busy.json"), search)
        return best_attempt(folder), busy
    if not (plan := folder.with_name(f"{folder.name}.add.xml")).exists():
        with open_workspace(make_settings({"scenario": scenario, **options})) as workspace:
            plan.write_bytes(cma_es_plan(workspace))
    return plan, None


def cells(scores: list[dict[str, float]]) -> list[str]:
    return [
        f"{pick(own[key] for own in scores):.1f}" for key in ("vehicles", "delay_s") for pick in (median, max)
    ]


def rows_of(scenario: str, output: Path, arguments: argparse.Namespace) -> Iterator[list[object]]:
    def scored(name: str, plan: Path | None) -> dict[str, float]:
        path = output / f"{name}-scored{arguments.runs}.json"
        return remembered(path, partial(score, scenario, plan, arguments.runs))

    yield ["existing", "", *cells([scored("existing", None)])]
    if "webster" in arguments.methods:
        files = remembered(output / "webster.json", partial(webster_plans, scenario, output))
        for title, file in files.items():
            yield [title, "", *(cells([scored(title, output / file)]) if file else ["crashed"] * 4)]
    for method, budget in product((m for m in arguments.methods if m in SEARCHES), arguments.budgets):
        scores, shares = [], []
        for seed in range(arguments.seeds):
            name = f"{method}{'-meso' * arguments.meso}-budget{budget}-seed{seed}"
            plan, busy = searched_plan(
                scenario, method, output / name, budget=budget, seed=seed, meso=arguments.meso
            )
            scores.append(scored(name, plan))
            shares += [busy] if busy else []
        yield [method, budget, *cells(scores), f"{median(shares):.0%}" if shares else ""]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenarios", nargs="+", help="with file or folder names that differ")
    parser.add_argument("-o", "--output", type=Path, required=True)
    parser.add_argument("--methods", nargs="+", choices=("webster", *SEARCHES), default=DEFAULT_METHODS)
    parser.add_argument("--budgets", nargs="+", type=int, default=[60])
    parser.add_argument("--seeds", type=int, default=3, help="searches by each method at each budget")
    parser.add_argument("--runs", type=int, default=10, help="fresh simulations of each plan")
    parser.add_argument("--meso", action="store_true")
    arguments = parser.parse_args()
    names = [Path(scenario).stem for scenario in arguments.scenarios]
    if len(set(names)) < len(names):
        parser.error("Two scenarios have one name, and would share their results. Name their folders.")
    print(markdown_table(TITLES, []))
    for name, scenario in zip(names, arguments.scenarios, strict=True):
        (arguments.output / name).mkdir(parents=True, exist_ok=True)
        for row in rows_of(scenario, arguments.output / name, arguments):
            print(markdown_row([name, *row]), flush=True)


if __name__ == "__main__":
    main()
