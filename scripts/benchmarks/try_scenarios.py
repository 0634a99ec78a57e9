"""Put every scenario below a folder through `inspect` and a short `optimize`, and print a table.

Each plan is then loaded and run by plain SUMO, the best attempt too where it was not recommended.
"""

import argparse
import subprocess
import time
from functools import partial
from pathlib import Path

from lxml import etree

import sumo_invcdf
from scripts.doc_tables import markdown_row, markdown_table
from scripts.resumable import best_attempt, optimized, remembered
from sumo_invcdf.runs.workspace import open_workspace
from sumo_invcdf.scenario.files.installation import find_sumo
from sumo_invcdf.settings.options import make_settings

TITLES = (
    "Scenario",
    "Signals",
    "Splits",
    "Queues",
    "Left alone",
    "Existing",
    "New",
    "Verdict",
    "Plain SUMO",
    "Time",
)


def runs_in_plain_sumo(folder: Path) -> str:
    sumo = find_sumo()
    configuration = folder / "optimized.sumocfg"
    files = etree.parse(configuration).find(".//additional-files").get("value").split(",")
    additional = ",".join([*files[:-1], best_attempt(folder).name])
    command = [sumo.program, "-c", configuration.name, "-a", additional, "--no-warnings", "--no-step-log"]
    done = subprocess.run(command, cwd=folder, env=sumo.environment, capture_output=True, text=True)
    return f"fails: {done.stderr.strip()[-100:]}" if done.returncode else "runs"


def try_scenario(configuration: Path, folder: Path, arguments: argparse.Namespace) -> list[object]:
    started = time.monotonic()
    options = {"budget": arguments.budget, "replications": 2, "validation": arguments.validation}
    try:
        if arguments.minutes:
            with open_workspace(make_settings({"scenario": configuration})) as workspace:
                period = workspace.period
            options["end"] = min(period.end_s, period.begin_s + 60 * arguments.minutes)
        inspection = sumo_invcdf.inspect(configuration, **options)
        result = optimized(configuration, folder, **options)
    except (sumo_invcdf.InputError, sumo_invcdf.RunError) as error:
        verdict = "refused" if isinstance(error, sumo_invcdf.InputError) else "FAILED"
        return [folder.name, *[""] * 6, f"{verdict}: {str(error).replace(str(configuration), 'it')}", "", ""]
    return [
        folder.name,
        *(inspection.signals, inspection.green_splits, inspection.queues, len(inspection.skipped)),
        *(f"{score.mean:.1f}" for score in (result.existing, result.optimized)),
        "improved" if result.improved else "not improved",
        runs_in_plain_sumo(folder),
        f"{time.monotonic() - started:.0f} s",
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenarios", type=Path, help="a folder with .sumocfg files anywhere below it")
    parser.add_argument("-o", "--output", type=Path, required=True, help="give the same one to resume")
    parser.add_argument("--budget", type=int, default=20)
    parser.add_argument("--validation", type=int, default=5)
    parser.add_argument("--minutes", type=int, help="simulate only the start of each scenario")
    arguments = parser.parse_args()
    arguments.output.mkdir(parents=True, exist_ok=True)
    print(markdown_table(TITLES, []))
    for path in sorted(arguments.scenarios.rglob("*.sumocfg")):
        is_alone = len(list(path.parent.glob("*.sumocfg"))) == 1
        parts = path.relative_to(arguments.scenarios).with_suffix("").parts
        name = "-".join(parts[:-1] if is_alone and len(parts) > 1 else parts)
        work = partial(try_scenario, path, arguments.output / name, arguments)
        print(markdown_row(remembered(arguments.output / f"{name}.json", work)), flush=True)


if __name__ == "__main__":
    main()
