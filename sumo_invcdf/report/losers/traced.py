"""Slower corridors and new spillback. Few runs are traced, so a loss must show in every one of them."""

import math
from collections.abc import Mapping

import numpy as np
from scipy.special import stdtr

from sumo_invcdf.problem.arrays import Floats
from sumo_invcdf.problem.performance import TRAVEL_SLICES
from sumo_invcdf.problem.plurals import counted
from sumo_invcdf.report.corridors import MeasuredCorridor, MeasuredDirection, measured_corridors
from sumo_invcdf.report.data import ReportData
from sumo_invcdf.report.directions import movement_name, turn_name
from sumo_invcdf.report.losers.loss import FALSE_LOSS_CHANCE, LEAST_ERROR_S, Loss, chance_of_rise, from_to
from sumo_invcdf.report.names import LONGEST_STREETS_IN_TEXT, SignalName, shorten
from sumo_invcdf.report.performance import spillback_from_m
from sumo_invcdf.results import Loser

LEAST_SLOWER_S = 5.0
LEAST_SLOWER_SHARE = 0.05
MOST_DIRECTIONS_NAMED = 2
LEAST_LONGER_QUEUE_M = 15.0  # Two cars.


def slower_corridors(data: ReportData, delays_s: Floats, names: Mapping[str, SignalName]) -> list[Loss]:
    """Return the directions whose travel time rises most.

    Args:
        delays_s: As `road_delays_s` returns them.
    """
    losses = {}
    for corridor in measured_corridors(data):
        for direction in corridor.directions:
            before_s, after_s = (plan.travel_s for plan in direction.plans)
            if not before_s or not after_s:
                continue
            matters = after_s - before_s >= max(LEAST_SLOWER_S, LEAST_SLOWER_SHARE * before_s)
            if matters and _is_clearly_slower(data, direction, delays_s):
                percent = 100 * (after_s / before_s - 1)
                where = _where(corridor, direction, names)
                text = f"Travel time {where} rises {from_to(before_s, after_s)} (+{percent:,.0f} %)."
                # The user may have chosen a corridor that is also one of the busiest.
                losses[direction.way.edges] = Loss(Loser("corridor", text), after_s - before_s)
    return sorted(losses.values(), key=lambda loss: -loss.seconds)[:MOST_DIRECTIONS_NAMED]


def _is_clearly_slower(data: ReportData, direction: MeasuredDirection, delays_s: Floats) -> bool:
    """Tell whether each traced run is slower, and either its vehicles or its roads rule out chance."""
    changes_s = []
    for existing, new in zip(*data.performances, strict=True):
        before_s = existing.travel_s[direction.index]
        after_s = new.travel_s[direction.index]
        if before_s is not None and after_s is not None:
            changes_s.append(after_s - before_s)
    if direction.has_few_vehicles or min(changes_s, default=0) <= 0:
        return False
    by_vehicles = _chance_by_vehicles(data, direction, float(np.mean(changes_s)))
    by_roads = _chance_by_roads(data, direction, delays_s)
    return min(by_vehicles, by_roads) < FALSE_LOSS_CHANCE / 2  # Each of the two tests takes half.


def _chance_by_vehicles(data: ReportData, direction: MeasuredDirection, change_s: float) -> float:
    """Return how often the spread within the traced runs would give such a change."""
    existing, new = data.performances
    errors_s = [
        run.progressions[direction.index].travel_error_s for run in (*existing, *new) if run.progressions
    ]
    if not errors_s:
        return 1.0
    error_s = max(math.hypot(*errors_s) / len(existing), LEAST_ERROR_S)
    return float(stdtr(len(existing) * (TRAVEL_SLICES - 1), -change_s / error_s))


def _chance_by_roads(data: ReportData, direction: MeasuredDirection, delays_s: Floats) -> float:
    """Return how often noise would raise the delay between its stop lines so much, in all runs."""
    between = set(direction.way.edges[1:-1])
    along = [position for position, road in enumerate(data.layout.roads) if road.id in between]
    changes_s = delays_s[:, 1, along] - delays_s[:, 0, along]
    return float(chance_of_rise(changes_s.sum(axis=1)))


def _where(corridor: MeasuredCorridor, direction: MeasuredDirection, names: Mapping[str, SignalName]) -> str:
    street = f" on {shorten(corridor.street, LONGEST_STREETS_IN_TEXT)}" if corridor.street else ""
    first = names[direction.signals[0]].as_place
    last = names[direction.signals[-1]].as_place
    return f"{direction.name}{street}, {first} to {last},"


def new_spillback(data: ReportData, names: Mapping[str, SignalName]) -> list[Loss]:
    """Return the queue that grows most, of those that spill back in each new run and in none of today's."""
    movements = data.layout.movements
    if not data.is_traced or not movements:
        return []
    # Axes: plan, run, movement.
    queues_m = np.array([[run.queue_m for run in runs] for runs in data.performances])
    if queues_m.shape[1] < 2:
        return []
    longest_today_m = queues_m[0].max(axis=0)
    shortest_new_m = queues_m[1].min(axis=0)
    limits_m = np.array([spillback_from_m(movement.storage_m) for movement in movements])
    is_new = (longest_today_m <= limits_m) & (shortest_new_m > limits_m)
    is_new &= shortest_new_m - longest_today_m >= LEAST_LONGER_QUEUE_M
    if not is_new.any():
        return []
    before_m, after_m = queues_m.mean(axis=1)
    worst = int(np.argmax(np.where(is_new, after_m - before_m, 0)))
    movement = movements[worst]
    text = (
        f"The queue of {movement_name(movement, turn_name(movement))} at {names[movement.signal].in_full} "
        f"grows from {before_m[worst]:.0f} m to {after_m[worst]:.0f} m, and spills back from its "
        f"{movement.storage_m:.0f} m of room."
    )
    approaches = {movements[index].origin for index in np.flatnonzero(is_new)}
    if others := len(approaches) - 1:
        text += f" {counted(others, 'more approach spills', 'more approaches spill')} back."
    return [Loss(Loser("spillback", text), _rise_in_delay_s(data, worst))]


def _rise_in_delay_s(data: ReportData, movement: int) -> float:
    before_s, after_s = (
        sum(run.delay_s[movement] for run in runs) / max(sum(run.vehicles[movement] for run in runs), 1)
        for runs in data.performances
    )
    return max(after_s - before_s, 0.0)
