"""The verb `optimize`."""

from collections.abc import Callable
from typing import Unpack

from sumo_invcdf.commands.arguments import (
    AnyPath,
    SearchOptions,
    path_of,
    silent,
)
from sumo_invcdf.results import Progress, Result
from sumo_invcdf.runs.entry import start
from sumo_invcdf.settings.options import make_settings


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

    Keyword Args:
        net, routes, additional: SUMO's files, in place of `scenario`.
        begin, end: The period. By default the scenario's.
        periods: In their place, times of day. Each period between two gets its own plan and `budget`.
        warmup: The time before measuring starts, 1200 s by default.
        vary: "splits" (the default), and any of "offsets", "cycle" and "phases".
        control: "keep" each signal's kind (the default of "auto"), make all "fixed", or let fixed-time
            signals become "actuated" where that pays.
        objective: What is minimized: "vehicles" (the default), "persons" or "co2".
        weight: What a vehicle of a class or type counts for, as in `{"bus": 40}` or "bus=40".
        stop_penalty: The seconds of delay that one stop is worth.
        max_delay: No approach's mean delay goes above these seconds, or above today's if that is more.
        scales: Multiples of the demand, all of which the one plan must serve.
        min_cycle, max_cycle: Bounds where the cycle varies: 30 s, and 120 s or today's longest.
        min_green: No green is cut below this, 6 s by default.
        signals, skip: The ids of the only signals to optimize, and of those to leave alone.
        constraints: A TOML file that locks or bounds phases.
        method: "auto" (the default), or the paper's "invcdf-m", "invcdf-phi", "unif-m" or "unif-phi".
        sampling_share: 10, 50 (the default) or 100 % of the budget, in the paper's methods.
        start: "existing" (the default), or "uniform" for a random plan.
        budget: All simulations of the search, 250 by default.
        replications: Simulations of each point or finalist, 5 by default.
        validation: Fresh simulations of each final plan, 50 by default.
        corridor: For a time-space diagram in the report: signal ids in order, or a street's name.
        meso: Search in SUMO's mesoscopic mode.
        saturation_flow: Vehicles an hour on a lane in the analytical models, 1800 by default.
        seed: One seed gives one result, at any number of `jobs`.
        time_limit: Be done within this time, such as "8h".
        jobs: Simulations at once. By default one for each core.
        scheduler: The address of a Dask scheduler to run them on.
        sumo: Your own SUMO: the program or its folder.

    Returns:
        What `result.json` holds.

    Raises:
        InputError: A file or an option cannot be used.
        RunError: The run could not be finished. `resume` takes it up again.
    """
    return start(make_settings({"scenario": scenario, **options}), path_of(output), progress)
