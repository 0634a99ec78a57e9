"""Better signal timings for SUMO scenarios. Only the names in `__all__` are public."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from sumo_invcdf.errors import InputError, RunError

if TYPE_CHECKING:
    from sumo_invcdf.commands.batch import batch
    from sumo_invcdf.commands.evaluate import evaluate
    from sumo_invcdf.commands.inspect import inspect
    from sumo_invcdf.commands.optimize import optimize
    from sumo_invcdf.commands.resume import resume
    from sumo_invcdf.commands.sample import sample
    from sumo_invcdf.commands.study import study
    from sumo_invcdf.commands.write_report import write_report
    from sumo_invcdf.results import Difference, Evaluation, Inspection, Progress, Result, Score

__all__ = [
    "Difference",
    "Evaluation",
    "InputError",
    "Inspection",
    "Progress",
    "Result",
    "RunError",
    "Score",
    "batch",
    "evaluate",
    "inspect",
    "optimize",
    "resume",
    "sample",
    "study",
    "write_report",
]


def __getattr__(name: str) -> Any:
    """Load the API on first use, so that `--help` need not wait for NumPy."""
    if name not in __all__:
        raise AttributeError(f"module 'sumo_invcdf' has no attribute '{name}'")
    is_class = name[0].isupper()
    module = import_module("sumo_invcdf.results" if is_class else f"sumo_invcdf.commands.{name}")
    return getattr(module, name)


def __dir__() -> list[str]:
    return __all__
