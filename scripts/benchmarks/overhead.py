"""Time a whole run against plain SUMO, two simulations at a time, and time `--help`. Use a quiet machine."""

import argparse
import json
import statistics
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from scripts.doc_tables import markdown_table
from sumo_invcdf.scenario.files.configuration import find_configuration
from sumo_invcdf.scenario.files.installation import find_sumo

JOBS = 2
PRODUCT = [sys.executable, "-m", "sumo_invcdf"]


def seconds_of(*commands: list[object], jobs: int = 1) -> float:
    def run(command: list[object]) -> None:
        subprocess.run(list(map(str, command)), env=find_sumo().environment, check=True, capture_output=True)

    started = time.perf_counter()
    with ThreadPoolExecutor(jobs) as pool:
        list(pool.map(run, commands))
    return time.perf_counter() - started


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenario", help="one that writes no outputs: plain SUMO runs it in place")
    parser.add_argument("-o", "--output", type=Path, required=True, help="a new folder for the run")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--plain-runs", type=int, help="time only so many of each plan, and scale up")
    arguments = parser.parse_args()
    configuration, folder = find_configuration(arguments.scenario), arguments.output
    program = find_sumo().program

    help_s = statistics.median(seconds_of([*PRODUCT, "--help"]) for _ in range(7))
    run_s = seconds_of(
        [*PRODUCT, "optimize", configuration, "-o", folder, "--jobs", JOBS, "--seed", arguments.seed]
    )
    result = json.loads((folder / "result.json").read_text())
    simulations = result["simulations"] + result["validation_simulations"]
    rows = [
        ("`--help`", f"{help_s:.2f} s", ""),
        (f"The run, {simulations} simulations", f"{run_s:.0f} s", ""),
    ]
    count = arguments.plain_runs or simulations
    for title, plain in (("existing", configuration), ("new", folder / "optimized.sumocfg")):
        commands = [[program, "-c", plain, "--seed", seed, "--no-step-log", "-W"] for seed in range(count)]
        plain_s = seconds_of(*commands, jobs=JOBS) * simulations / count
        rows.append(
            (f"Plain SUMO as often, on the {title} plan", f"{plain_s:.0f} s", f"{run_s / plain_s:.2f}")
        )
    print(markdown_table(["What", "Time", "The run, as a multiple"], rows))


if __name__ == "__main__":
    main()
