"""The verb `optimize`."""

from collections.abc import Callable
from typing import Unpack

from sumo_invcdf.commands.arguments import lists_options, path_of, silent
from sumo_invcdf.errors import InputError
from sumo_invcdf.options import AnyPath, SearchOptions
from sumo_invcdf.results import Progress, Result
from sumo_invcdf.runs.entry import start
from sumo_invcdf.settings.options import make_settings


@lists_options(SearchOptions)
def optimize(
    scenario: AnyPath | None,
    output: AnyPath,
    *,
    progress: Callable[[Progress], None] = silent,
    **options: Unpack[SearchOptions],
) -> Result:
    """Search for a better plan, validate it, and write it with its evidence.

    Times are seconds or "HH:MM[:SS]". Lists may also be text with commas between.

    Args:
        scenario: A `.sumocfg`, a folder that holds one, "toy" or "midtown". None where `net` is given.
        output: A new or empty folder for the run.
        progress: Called with each message, and after each simulation.

    Returns:
        What `result.json` holds.

    Raises:
        InputError: A file or an option cannot be used.
        RunError: The run could not be finished. `resume` takes it up again.
    """
    if "alternatives" in options:
        raise InputError("Only a study has alternatives. Call study in place of optimize.")
    return start(make_settings({"scenario": scenario, **options}), path_of(output), progress)
