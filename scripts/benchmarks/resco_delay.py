"""Delay per vehicle as RESCO takes it: time loss and the wait to enter, with teleporting off."""

import argparse
import statistics
import subprocess
import tempfile
from pathlib import Path

from lxml import etree

from sumo_invcdf.scenario.files.installation import find_sumo


def delay_s(configuration: Path, seed: int) -> float:
    """Over all trips of the period, unfinished ones and those that never got in included."""
    sumo = find_sumo()
    with tempfile.TemporaryDirectory() as folder:
        trips = Path(folder, "trips.xml")
        options = ["--seed", str(seed), "--time-to-teleport", "-1", "--tripinfo-output", str(trips)]
        options += ["--tripinfo-output.write-unfinished", "--tripinfo-output.write-undeparted"]
        command = [str(sumo.program), "-c", str(configuration), *options]
        subprocess.run(command, env=sumo.environment, check=True, capture_output=True)
        found = etree.parse(trips).iter("tripinfo")
        return statistics.fmean(
            float(trip.get("timeLoss")) + float(trip.get("departDelay")) for trip in found
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("configurations", nargs="+", type=Path, help="such as a run's optimized.sumocfg")
    parser.add_argument("--runs", type=int, default=5, help="on the seeds from 100")
    arguments = parser.parse_args()
    for path in arguments.configurations:
        values = [delay_s(path, seed) for seed in range(100, 100 + arguments.runs)]
        print(f"{statistics.fmean(values):.1f} s, at most {max(values):.1f}: {path}")


if __name__ == "__main__":
    main()
