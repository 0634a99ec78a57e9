"""The offset and the cycle of a responsive controller that runs in coordination."""

from sumo_invcdf.controllers.fixed_time import OFFSET_SPREAD_S
from sumo_invcdf.problem.controller import Parameter, Signal

# Common cycles to try, where the bounds allow them.
USUAL_CYCLES_S = (60.0, 70.0, 85.0, 105.0, 140.0)


def coordination_parameters(
    signal: Signal, cycle_s: float, needed_s: float, *, is_open: bool
) -> tuple[Parameter, Parameter]:
    """The offset and the cycle, which are held unless the signal may run in coordination."""
    freedom, today_s = signal.freedom, signal.program.offset_s
    offset_s = signal.begin_s if today_s is None else today_s
    shortest_s = longest_s = cycle_s
    if is_open and freedom.cycle_bounds_s and needed_s <= freedom.cycle_bounds_s[1]:
        shortest_s, longest_s = max(freedom.cycle_bounds_s[0], needed_s), freedom.cycle_bounds_s[1]
    offsets_s = (0.0, longest_s) if is_open and freedom.offsets else (offset_s, offset_s)
    offset_s = offset_s % cycle_s if offsets_s[0] < offsets_s[1] else offset_s
    return (
        Parameter("offset", "s", *offsets_s, 1.0, offset_s, None, OFFSET_SPREAD_S, "cyclic"),
        Parameter("cycle", "s", shortest_s, longest_s, 1.0, cycle_s, scale="choice"),
    )


def other_cycles_s(cycle: Parameter) -> dict[str, float]:
    """By a name that is the same at every signal, so that they keep a common cycle."""
    usual = (seconds for seconds in USUAL_CYCLES_S if seconds <= cycle.upper and cycle.lower < cycle.upper)
    return {f"cycle of {seconds:g} s": seconds for seconds in usual}
