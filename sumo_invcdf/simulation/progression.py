"""How well the lights along a corridor let its traffic through: the band, and the arrivals on green."""

from collections.abc import Sequence
from itertools import groupby, pairwise

import numpy as np
import pandas as pd

from sumo_invcdf.problem.bands import Interval, bandwidth_s, common_cycle_s, green_bands, within
from sumo_invcdf.problem.performance import PerformanceRequest, Progression
from sumo_invcdf.problem.period import Period
from sumo_invcdf.problem.program import GOING
from sumo_invcdf.problem.streets import Direction
from sumo_invcdf.simulation.corridor_performance import TravelTime
from sumo_invcdf.simulation.movement_lights import LightChange


def progression(
    direction: Direction,
    travel: TravelTime | None,
    lights: Sequence[Sequence[LightChange]],
    crossings: pd.DataFrame,
    period: Period,
    request: PerformanceRequest,
) -> Progression:
    """Measure one direction of a corridor.

    Args:
        direction: One way along the corridor.
        travel: Its travel time, if it has one.
        lights: The changes of light of each of the request's movements.
        crossings: For each vehicle at each `movement`, when it joined the queue and when it crossed the line.
        period: The simulated period.
        request: Gives the movements and the signals' cycles.
    """
    greens = {index: _greens(lights[index], period) for index in direction.movements}
    on_green = []
    for upstream, index in pairwise(direction.movements):
        # No offset along the corridor bears on its first signal, or on a signal's own further stop lines.
        if request.movements[upstream].signal != request.movements[index].signal:
            arrivals_s = _arrivals_s(crossings[crossings["movement"] == index], period, request.interval_s)
            on_green += [_is_in(greens[index], arrival_s) for arrival_s in arrivals_s]

    signals = [request.movements[index].signal for index in direction.movements]
    cycle_s = common_cycle_s([request.cycles_s.get(signal) for signal in signals])
    width_s = None
    drawn_bands = []
    if cycle_s and direction.speeds_mps:
        times_to_line_s = direction.free_times_s(request.movements)
        bands = green_bands([greens[index] for index in direction.movements], times_to_line_s)
        width_s = bandwidth_s(bands, cycle_s, (period.measured_from_s, period.end_s - times_to_line_s[-1]))
        if request.diagram_s:
            drawn_bands = _since_start(bands, period, (-times_to_line_s[-1], request.diagram_s))
    return Progression(
        vehicles=travel.vehicles if travel else 0,
        travel_error_s=travel.error_s if travel else 0.0,
        arrivals=len(on_green),
        arrivals_on_green=sum(on_green),
        bandwidth_s=width_s,
        bands=drawn_bands,
    )


def _greens(changes: Sequence[LightChange], period: Period) -> list[Interval]:
    """Return the times in which a movement may go. A green that gains or loses priority is still one."""
    turning_points = [next(alike) for _, alike in groupby(changes, lambda change: change.letter in GOING)]
    return [
        (change.time_s, following.time_s)
        for change, following in pairwise([*turning_points, LightChange(period.end_s, "")])
        if change.letter in GOING
    ]


def _arrivals_s(crossings: pd.DataFrame, period: Period, interval_s: float) -> list[float]:
    """Return when each vehicle joined the queue or, if it met none, crossed the stop line."""
    arrivals_s = np.fmin(crossings["queued_s"], crossings["crossed_s"])
    # Whoever is in a queue when positions are first logged came at some unknown time before.
    first_known_s = period.measured_from_s + interval_s
    return [time_s for time_s in arrivals_s if first_known_s <= time_s < period.end_s]


def _is_in(intervals: Sequence[Interval], time_s: float) -> bool:
    return any(start_s <= time_s < end_s for start_s, end_s in intervals)


def _since_start(bands: Sequence[Interval], period: Period, window: Interval) -> list[Interval]:
    """Return the bands in a window, all in seconds from the start of the measured period."""
    start_s = period.measured_from_s
    shifted = [(opens_s - start_s, closes_s - start_s) for opens_s, closes_s in bands]
    return [(round(opens_s, 1), round(closes_s, 1)) for opens_s, closes_s in within(shifted, window)]
