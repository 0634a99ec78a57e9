"""Many short replications with far more jobs than cores: none may fail or be mixed up, and memory stays flat.

After the run, some of its simulations are repeated alone, from the journal's plans and seeds.
"""

import argparse
import random
import tempfile
import threading
import time
from dataclasses import replace
from pathlib import Path

import psutil

import sumo_invcdf
from scripts.doc_tables import markdown_table
from sumo_invcdf.runs.workspace import open_workspace
from sumo_invcdf.scenario.programs import programs_xml
from sumo_invcdf.simulation.replication import replicate
from sumo_invcdf.store.journal import read_history


def count_mismatches(folder: Path, repeats: int) -> int:
    history = read_history(folder)
    mismatches = 0
    with open_workspace(history.settings) as workspace:
        files = workspace.staged.released(history.survey.problem.signals)
        for key, record in random.Random(0).sample(list(history.simulations.items()), repeats):
            job = workspace.job(record.seed)
            if key.plan:
                job = replace(
                    job, files=files, plan_xml=programs_xml(history.survey.problem.programs(key.plan))
                )
            mismatches += replicate(job, workspace.staged.folder, threading.Event()).vehicles != record.cost
    return mismatches


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenario")
    parser.add_argument("--end", required=True, help="a few minutes after the scenario's begin")
    parser.add_argument("--simulations", type=int, default=1000)
    parser.add_argument("--jobs", type=int, default=16)
    parser.add_argument("--repeats", type=int, default=50)
    arguments = parser.parse_args()
    memory_mb = []

    def note_memory(progress: sumo_invcdf.Progress) -> None:
        if progress.total:
            memory_mb.append(psutil.Process().memory_info().rss / 2**20)

    with tempfile.TemporaryDirectory() as scratch:
        folder, started = Path(scratch, "run"), time.monotonic()
        options = {"budget": arguments.simulations - 100, "validation": 50, "jobs": arguments.jobs}
        result = sumo_invcdf.optimize(
            arguments.scenario, folder, end=arguments.end, progress=note_memory, **options
        )
        seconds = time.monotonic() - started
        mismatches = count_mismatches(folder, arguments.repeats)
    quarters = [memory_mb[(len(memory_mb) - 1) * quarter // 4] for quarter in range(5)]
    rows = [
        ("Simulations", f"{result.simulations + result.validation_simulations} in {seconds:.0f} s"),
        ("Failed", result.failed_simulations),
        ("Different when repeated alone", f"{mismatches} of {arguments.repeats}"),
        ("Driver's memory at each quarter", ", ".join(f"{mb:.0f}" for mb in quarters) + " MB"),
        ("Driver's memory at most", f"{max(memory_mb):.0f} MB"),
    ]
    print(markdown_table(["What", "Measured"], rows))


if __name__ == "__main__":
    main()
