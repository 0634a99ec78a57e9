"""The offset and the cycle of a responsive controller that runs in coordination."""

from dataclasses import replace

from sumo_invcdf.controllers.fixed_time import OFFSET_SPREAD_S
from sumo_invcdf.controllers.signal import Signal
from sumo_invcdf.problem.controller import Parameter
from sumo_invcdf.problem.cycles import round_cycle_s

# Common cycles to try, where the bounds allow them.
USUAL_CYCLES_S = (60.0, 70.0, 85.0, 105.0, 140.0)


def coordination_parameters(
    signal: Signal, cycle_s: float, *, needed_s: float, may_coordinate: bool
) -> tuple[Parameter, Parameter]:
    """Return the parameters for the offset and for the cycle.

    Args:
        signal: The signal, whose `freedom` says whether offsets and cycles vary.
        cycle_s: Today's cycle.
        needed_s: The shortest cycle that its phases fit into. If the bounds end below it, the cycle is held.
        may_coordinate: Whether the signal runs in coordination, or may come to. If not, both are held.
    """
    offset_s = signal.begin_s if signal.program.offset_s is None else signal.program.offset_s
    offset = Parameter(
        "offset",
        "s",
        lower=offset_s,
        upper=offset_s,
        step=1.0,
        existing=offset_s,
        spread=OFFSET_SPREAD_S,
        scale="cyclic",
    )
    cycle = Parameter("cycle", "s", lower=cycle_s, upper=cycle_s, step=1.0, existing=cycle_s, scale="choice")
    if not may_coordinate:
        return offset, cycle
    if signal.freedom.cycle_bounds_s:
        shortest_s, longest_s = signal.freedom.cycle_bounds_s
        if needed_s <= longest_s:
            cycle = replace(cycle, lower=max(shortest_s, needed_s), upper=longest_s)
    if signal.freedom.offsets:
        offset = replace(offset, lower=0.0, upper=cycle.upper)
        if offset.upper > 0:
            offset = replace(offset, existing=offset_s % cycle_s)
    return offset, cycle


def other_cycles_s(cycle: Parameter) -> dict[str, float]:
    """Return the usual cycles up to a signal's longest, or none where its cycle is held.

    Their names are the same at every signal, so that the signals keep a common cycle.
    """
    if cycle.lower >= cycle.upper:
        return {}
    return {
        f"cycle of {cycle_s:g} s": round_cycle_s(cycle_s, cycle.lower, cycle.upper)
        for cycle_s in USUAL_CYCLES_S
        if cycle_s <= cycle.upper
    }
