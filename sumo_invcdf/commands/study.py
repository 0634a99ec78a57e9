"""The verb `study`."""

from collections.abc import Callable
from typing import Unpack

from sumo_invcdf.commands.arguments import lists_options, path_of, silent
from sumo_invcdf.options import AnyPath, StudyOptions
from sumo_invcdf.problem.alternatives import ALTERNATIVES
from sumo_invcdf.results import Progress, Result
from sumo_invcdf.runs.entry import start
from sumo_invcdf.settings.options import make_settings


@lists_options(StudyOptions)
def study(
    scenario: AnyPath | None,
    output: AnyPath,
    *,
    progress: Callable[[Progress], None] = silent,
    **options: Unpack[StudyOptions],
) -> Result:
    """Search several alternatives, each from the one before, and validate them side by side.

    Times are seconds or "HH:MM[:SS]". Lists may also be text with commas between.

    Args:
        scenario: A `.sumocfg`, a folder that holds one, "toy" or "midtown". None where `net` is given.
        output: A new or empty folder. Each alternative's plan and report go into a folder of its name there.
        progress: Called with each message, and after each simulation.

    Returns:
        What `result.json` holds. Its `alternatives` have the figures of each.

    Raises:
        InputError: A file or an option cannot be used.
        RunError: The study could not be finished. `resume` takes it up again.
    """
    alternatives = options.get("alternatives") or tuple(ALTERNATIVES)
    settings = make_settings({"scenario": scenario, **options, "alternatives": alternatives})
    return start(settings, path_of(output), progress)
