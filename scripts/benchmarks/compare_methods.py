"""The yardstick: methods over scenarios, budgets and search seeds, with the median and the worst search.

Needs the extra [benchmark]. Give the same output folder to resume, or to add methods, budgets and seeds.
"""

import argparse
import subprocess
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from statistics import median

from scripts.benchmarks.peers import sumo_tools
from scripts.benchmarks.peers.cma_es import cma_es_plan
from scripts.benchmarks.scoring import BenchmarkScore, benchmark_score
from scripts.doc_tables import markdown_row, markdown_table
from scripts.resumable import best_attempt, remembered, search_without_validation
from sumo_invcdf.runs.workspace import open_workspace
from sumo_invcdf.settings.options import make_settings

# The product's methods, each with its options for `optimize`.
PRODUCT_METHODS = {
    "invcdf-m": {"method": "invcdf-m"},
    "auto": {},
    "auto-offsets": {"vary": "splits,offsets"},
    "auto-all": {"vary": "splits,offsets,cycle"},
    "auto-phases": {"vary": "splits,offsets,cycle,phases"},
    "auto-actuated": {"control": "actuated"},
    "auto-actuated-phases": {"control": "actuated", "vary": "splits,phases"},
    "auto-fully-actuated": {"control": "fully-actuated"},
}
SEARCHES = ("cma-es", *PRODUCT_METHODS)
DEFAULT_METHODS = ("webster", "cma-es", "invcdf-m", "auto", "auto-all")
TITLES = ("Scenario", "Method", "Budget", "Vehicles, median", "Worst", "Delay, median", "Worst", "On SUMO")


def write_webster_plans(scenario: str, output: Path) -> dict[str, str | None]:
    """Write Webster's plan for each choice of cycle into `output`, without and with the coordinator.

    Returns:
        For each plan's title, the name of its file, or None where a tool crashed.
    """
    file_names: dict[str, str | None] = {}
    with open_workspace(make_settings({"scenario": scenario})) as workspace:
        inputs = sumo_tools.write_inputs(workspace, output)
        for cycle_mode in sumo_tools.CYCLE_MODES:
            title = f"Webster, {cycle_mode}"
            coordinated_title = f"{title}, with coordinator"
            plan_file = output / f"webster {cycle_mode}.add.xml"
            coordinated_file = output / f"webster {cycle_mode} coordinated.add.xml"
            file_names[title] = None
            file_names[coordinated_title] = None
            with suppress(subprocess.CalledProcessError):
                sumo_tools.webster(workspace, inputs, cycle_mode, plan_file)
                file_names[title] = plan_file.name
                sumo_tools.coordinate(workspace, inputs, plan_file, coordinated_file)
                file_names[coordinated_title] = coordinated_file.name
    return file_names


def search(scenario: str, method: str, folder: Path, **options: object) -> tuple[Path, float | None]:
    """Run one search, unless that is done. Its files are named after `folder`.

    Returns:
        The file of its plan, and the share of the cores' time that its simulations filled, if that is known.
    """
    if method in PRODUCT_METHODS:
        run = partial(search_without_validation, scenario, folder, **options, **PRODUCT_METHODS[method])
        busy_share = remembered(folder.with_name(f"{folder.name}-busy.json"), run)
        return best_attempt(folder), busy_share
    plan_file = folder.with_name(f"{folder.name}.add.xml")
    if not plan_file.exists():
        with open_workspace(make_settings({"scenario": scenario, **options})) as workspace:
            plan_file.write_bytes(cma_es_plan(workspace))
    return plan_file, None


def score_cells(scores: Sequence[BenchmarkScore]) -> list[str]:
    """Return the median and the worst of the vehicles, and then the same of the delay."""
    vehicles = [score.vehicles for score in scores]
    delays_s = [score.delay_s for score in scores]
    return [f"{figure:.1f}" for figure in (median(vehicles), max(vehicles), median(delays_s), max(delays_s))]


@dataclass(frozen=True)
class Comparison:
    """The methods on one scenario.

    Attributes:
        scenario: As the command line names it.
        output: The folder of this scenario's plans and scores.
        arguments: The command line.
    """

    scenario: str
    output: Path
    arguments: argparse.Namespace

    def table_rows(self) -> Iterator[list[object]]:
        """Yield this scenario's rows of the table, without their first cell."""
        yield ["existing", "", *score_cells([self._score("existing", None)])]
        if "webster" in self.arguments.methods:
            yield from self._webster_rows()
        for method in self.arguments.methods:
            if method in SEARCHES:
                for budget in self.arguments.budgets:
                    yield self._search_row(method, budget)

    def _webster_rows(self) -> Iterator[list[object]]:
        """Yield a row for each of Webster's plans."""
        write_plans = partial(write_webster_plans, self.scenario, self.output)
        for title, file_name in remembered(self.output / "webster.json", write_plans).items():
            if file_name is None:
                yield [title, "", *["crashed"] * 4]
            else:
                yield [title, "", *score_cells([self._score(title, self.output / file_name)])]

    def _search_row(self, method: str, budget: int) -> list[object]:
        """Search once on each seed, and return the row that sums these searches up."""
        is_mesoscopic = self.arguments.meso
        mode = "-meso" if is_mesoscopic else ""
        scores = []
        busy_shares = []
        for seed in range(self.arguments.seeds):
            name = f"{method}{mode}-budget{budget}-seed{seed}"
            plan_file, busy_share = search(
                self.scenario, method, self.output / name, budget=budget, seed=seed, meso=is_mesoscopic
            )
            scores.append(self._score(name, plan_file))
            if busy_share:
                busy_shares.append(busy_share)
        busy_cell = f"{median(busy_shares):.0%}" if busy_shares else ""
        return [method, budget, *score_cells(scores), busy_cell]

    def _score(self, name: str, plan_file: Path | None) -> BenchmarkScore:
        """Return the score of a plan file, which is kept under this name."""
        runs = self.arguments.runs
        fields = remembered(
            self.output / f"{name}-scored{runs}.json",
            lambda: benchmark_score(self.scenario, plan_file, runs)._asdict(),
        )
        return BenchmarkScore(**fields)


def main() -> None:
    """Print the table, each row as soon as it is known."""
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
        output = arguments.output / name
        output.mkdir(parents=True, exist_ok=True)
        for cells in Comparison(scenario, output, arguments).table_rows():
            print(markdown_row([name, *cells]), flush=True)


if __name__ == "__main__":
    main()
