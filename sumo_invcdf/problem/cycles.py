"""The cycle lengths that a new plan may have."""

import math

from sumo_invcdf.problem.period import TOLERANCE_S

ROUND_CYCLE_S = 5.0


def round_cycle_s(wanted_s: float, shortest_s: float, longest_s: float) -> float:
    """Return the multiple of 5 s within the bounds that is nearest to a cycle.

    Where the bounds hold no such multiple, it is the nearest whole second, or else a bound.
    """
    fewest = math.ceil(shortest_s / ROUND_CYCLE_S - TOLERANCE_S)
    most = math.floor(longest_s / ROUND_CYCLE_S + TOLERANCE_S)
    if fewest > most:
        return min(max(round(wanted_s), shortest_s), longest_s)
    return ROUND_CYCLE_S * min(max(round(wanted_s / ROUND_CYCLE_S), fewest), most)
