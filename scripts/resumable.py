"""Steps of an experiment that are not repeated once they are done."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

import sumo_invcdf


def remembered(path: Path, compute: Callable[[], Any]) -> Any:
    if not path.exists():
        partial = path.with_suffix(".partial")
        partial.write_text(json.dumps(compute()))
        partial.replace(path)
    return json.loads(path.read_text())


def optimized(scenario: str | Path, folder: Path, **options: Any) -> sumo_invcdf.Result:
    if (folder / "journal.jsonl").exists():
        return sumo_invcdf.resume(folder, budget=options.get("budget"), scheduler=options.get("scheduler"))
    return sumo_invcdf.optimize(scenario, folder, **options)


def best_attempt(folder: Path) -> Path:
    """A run's plan, whether or not it was recommended."""
    candidate = folder / "candidate.add.xml"
    return candidate if candidate.exists() else folder / "plan.add.xml"
