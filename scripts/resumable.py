"""Steps of an experiment that are not repeated once they are done."""

import json
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import sumo_invcdf
from sumo_invcdf.store.journal import read_history


def remembered(path: Path, compute: Callable[[], Any]) -> Any:
    if not path.exists():
        partial = path.with_suffix(".partial")
        partial.write_text(json.dumps(compute()))
        partial.replace(path)
    return json.loads(path.read_text())


def optimized(scenario: str | Path, folder: Path, **options: Any) -> sumo_invcdf.Result:
    if (folder / "journal.jsonl").exists():
        kept = {name: options[name] for name in ("budget", "scheduler", "progress") if name in options}
        return sumo_invcdf.resume(folder, **kept)
    return sumo_invcdf.optimize(scenario, folder, **options)


class _SearchIsOverError(Exception):
    pass


def searched(scenario: str | Path, folder: Path, **options: Any) -> float | None:
    """A run without its validation, for a plan that is scored apart. It leaves its `best_attempt`.

    Returns the share of the cores' time that simulations filled from the pilot's end, unless it was resumed.
    """
    is_new, moments_s = not folder.exists(), []

    def watch(progress: sumo_invcdf.Progress) -> None:
        if progress.message == "validation":
            raise _SearchIsOverError
        moments_s.append(time.monotonic())

    with suppress(_SearchIsOverError):
        optimized(scenario, folder, validation=2, progress=watch, **options)
    history = read_history(folder)
    simulated_s = sum(run.seconds for key, run in history.simulations.items() if key.part == "search")
    return simulated_s / history.settings.local_jobs / (moments_s[-1] - moments_s[1]) if is_new else None


def best_attempt(folder: Path) -> Path:
    """A run's plan, whether or not it was recommended."""
    candidate = folder / "candidate.add.xml"
    return candidate if candidate.exists() else folder / "plan.add.xml"
