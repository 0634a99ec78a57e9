"""Section 4 of the paper on Midtown: its Figures 8 to 13 and Tables 6 to 8.

Give the same output folder to resume. Its folder `values` holds each finished search's result, and a search
that stands there is not run again. So several processes can share the work, each with its own `--starts`.
"""

import argparse
from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial
from itertools import product
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy import stats

from scripts.benchmarks.scoring import simulate
from scripts.doc_tables import markdown_table
from scripts.paper.figures import STYLES, draw_cdfs
from scripts.paper.plans import surveyed, write_plan
from scripts.paper.run_times import run_times_s
from scripts.resumable import best_attempt, remembered, searched
from sumo_invcdf.scenario.files.configuration import configuration_xml, find_configuration, read_configuration
from sumo_invcdf.scenario.files.installation import find_sumo

SAMPLERS_ALONE = ("unif-phi", "invcdf-phi")  # At 100 % no metamodel is used.
# Each test asks whether the first method is better. The first three are Tables 6, 7 and 8.
TESTS = (
    ("invcdf-phi", "unif-m"),
    ("invcdf-m", "unif-m"),
    ("invcdf-m", "invcdf-phi"),
    ("invcdf-phi", "unif-phi"),
)


@dataclass(frozen=True)
class Design:
    shares: tuple[int, ...]
    starts: int
    runs: int
    final_replications: int
    options: dict[str, str]


MESOSCOPIC = {"mesosim": "true", "meso-junction-control": "true"}
DESIGNS = {
    "full": Design((100, 50, 10), 3, 3, 50, {}),
    "reduced": Design((100, 50, 10), 3, 1, 20, MESOSCOPIC | {"end": "17:30:00"}),
}


class Run(NamedTuple):
    method: str
    share: int
    start: int
    seed: int

    @property
    def name(self) -> str:
        return f"{self.method}-share{self.share}-start{self.start}-seed{self.seed}"


def runs_of(design: Design) -> list[Run]:
    return [
        Run(method, share, start, (start - 1) * design.runs + run)
        for start, run, share in product(range(1, design.starts + 1), range(design.runs), design.shares[::-1])
        for method in (SAMPLERS_ALONE if share == 100 else STYLES)
    ]


def write_scenarios(design: Design, output: Path) -> None:
    """Midtown in the design's mode, and once more for each uniform start, loaded as its existing plan."""
    midtown = read_configuration(find_configuration("midtown"), find_sumo())
    options = (
        {name: str(paths[0]) for name, paths in midtown.files.items()}
        | dict(midtown.options)
        | design.options
    )
    (output / "midtown.sumocfg").write_bytes(configuration_xml(options, find_sumo()))
    survey, models = surveyed(scenario=output / "midtown.sumocfg")
    for start in range(1, design.starts + 1):
        plan = models.sampler("uniform").draw(np.random.default_rng([0, 0, start]))
        additional = {"additional-files": write_plan(survey, plan, output / f"start{start}.add.xml").name}
        (output / f"start{start}.sumocfg").write_bytes(configuration_xml(options | additional, find_sumo()))


def scored(plan: Path | None, design: Design, output: Path) -> list[float]:
    results = simulate(output / "midtown.sumocfg", plan, design.final_replications)
    return [round(result.vehicles, 1) for result in results]


def final_values(
    runs: list[Run], design: Design, output: Path, arguments: argparse.Namespace
) -> dict[Run, list[float]]:
    """Of these runs, and of any others of the design that are done."""

    def search_and_score(run: Run) -> list[float]:
        folder, options = output / "runs" / run.name, {"method": run.method, "sampling_share": run.share}
        options |= {"seed": run.seed, "budget": arguments.budget, "scheduler": arguments.scheduler}
        searched(output / f"start{run.start}.sumocfg", folder, **options)
        return scored(best_attempt(folder), design, output)

    stores = {run: output / "values" / f"{run.name}.json" for run in runs_of(design)}
    return {
        run: remembered(store, partial(search_and_score, run))
        for run, store in stores.items()
        if run in runs or store.exists()
    }


def print_references(starts: Iterable[int], design: Design, output: Path) -> None:
    plans = {"existing": None} | {f"start{start}": output / f"start{start}.add.xml" for start in starts}
    rows = [
        (
            name,
            mean_and_error(
                remembered(output / "values" / f"{name}.json", partial(scored, plan, design, output))
            ),
        )
        for name, plan in plans.items()
    ]
    print(markdown_table(["Plan", "Vehicles"], rows), end="\n\n")


def mean_and_error(values: list[float]) -> str:
    return f"{np.mean(values):,.0f} ± {stats.sem(values):.0f}"


def values_of(values: dict[Run, list[float]], **wanted: object) -> list[list[float]]:
    return [own for run, own in values.items() if all(getattr(run, k) == v for k, v in wanted.items())]


def draw_final_plans(values: dict[Run, list[float]], output: Path) -> None:
    label, shares = "Vehicles in the network", sorted({run.share for run in values}, reverse=True)
    by_start = {
        f"{share} % sampling, start {start}": [
            (run.method, own) for run, own in values.items() if (run.share, run.start) == (share, start)
        ]
        for start, share in product(sorted({run.start for run in values}), shares)
    }
    draw_cdfs(by_start, label, output / "midtown-cdfs.png", columns=len(shares))
    pooled = {
        f"{share} % sampling": [(m, np.ravel(values_of(values, method=m, share=share))) for m in STYLES]
        for share in shares
    }
    draw_cdfs(pooled, label, output / "midtown-cdfs-pooled.png")


def print_tables(design: Design, values: dict[Run, list[float]]) -> None:
    rows = [
        (STYLES[r.method]["label"], f"{r.share} %", r.start, r.seed, mean_and_error(v))
        for r, v in values.items()
    ]
    print(markdown_table(["Method", "Sampling", "Start", "Seed", "Vehicles"], rows), end="\n\n")
    rows = []
    for pair, share, start in product(TESTS, design.shares, range(1, design.starts + 1)):
        both = [values_of(values, method=method, share=share, start=start) for method in pair]
        if all(both):
            test = stats.ttest_rel(*np.mean(both, axis=1), alternative="less")
            claim = " < ".join(STYLES[method]["label"] for method in pair)
            rows.append((claim, f"{share} %", start, f"{test.statistic:.2f}", f"{test.pvalue:.2g}"))
    print(markdown_table(["Alternative", "Sampling", "Start", "t", "p"], rows), end="\n\n")


def report_run_times(runs: list[Run], output: Path) -> None:
    times: dict[str, dict[str, list[float]]] = {}
    for run in runs:
        measured = remembered(
            output / f"times-{run.name}.json", partial(run_times_s, output / "runs" / run.name)
        )
        for task, seconds in measured.items():
            times.setdefault(task, {}).setdefault(run.method, []).extend(seconds)
    draw_cdfs(
        {task: list(own.items()) for task, own in times.items()},
        "Seconds",
        output / "midtown-times.png",
        log=True,
    )
    rows = [
        (STYLES[m]["label"], *(f"{np.mean(own[m]):.3f} s" if own.get(m) else "" for own in times.values()))
        for m in STYLES
    ]
    print(markdown_table(["Method", *times], rows))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-o", "--output", type=Path, required=True)
    parser.add_argument("--design", choices=DESIGNS, default="reduced")
    parser.add_argument("--starts", type=int, nargs="+", help="only these of the design's, from 1")
    parser.add_argument("--shares", type=int, nargs="+", help="only these sampling shares")
    parser.add_argument("--budget", type=int, default=250)
    parser.add_argument("--scheduler", help="a Dask scheduler for the searches")
    arguments = parser.parse_args()
    design, output = (
        DESIGNS[arguments.design],
        arguments.output / f"{arguments.design}-budget{arguments.budget}",
    )
    (output / "values").mkdir(parents=True, exist_ok=True)
    starts, shares = arguments.starts or range(1, design.starts + 1), arguments.shares or design.shares
    runs = [run for run in runs_of(design) if run.start in starts and run.share in shares]
    write_scenarios(design, output)
    values = final_values(runs, design, output, arguments)
    draw_final_plans(values, output)
    print_references(starts, design, output)
    print_tables(design, values)
    if at_hand := [run for run in values if (output / "runs" / run.name).exists()]:
        report_run_times(at_hand, output)


if __name__ == "__main__":
    main()
