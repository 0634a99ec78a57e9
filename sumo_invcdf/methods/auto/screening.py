"""Screening: all controllers try a long move at once, and each keeps the one that suited its own roads."""

import math
from collections.abc import Sequence

import numpy as np

from sumo_invcdf.controllers.settings import coordinated_cycle_s
from sumo_invcdf.methods.auto.batches import Batch, ranking, was_mostly_unsafe
from sumo_invcdf.methods.auto.queue_moves import queue_moves
from sumo_invcdf.problem.arrays import Floats
from sumo_invcdf.problem.controller import Controller, Values
from sumo_invcdf.problem.plan import Plan

SCREENING = "screening"  # The role of such a batch. That of a move's trial adds the move's name.
# A signal departs from the best plan only for a gain of this share of its cost, and of so many standard
# deviations of that cost among the plans.
LEAST_GAIN = 0.03
LEAST_DEVIATIONS = 2.0
FEWEST_FOR_NOISE = 3  # Plans.


def role_of_move(name: str) -> str:
    return f"{SCREENING}: {name}"


def long_moves(
    controllers: Sequence[Controller], plan: Plan, queues: Sequence[Sequence[float]] = ()
) -> dict[str, list[Values | None]]:
    """Return, for each name of a long move, the values of each controller that knows it. None is repaired.

    The moves that follow the `queues` come first, where any were measured.
    """
    by_queues = []
    of_their_kind = []
    for signal, (controller, values) in enumerate(zip(controllers, plan.values, strict=True)):
        by_queues.append(queue_moves(controller, values, queues[signal] if queues else ()))
        of_their_kind.append(controller.alternatives(values))
    names = dict.fromkeys(name for moves in (*by_queues, *of_their_kind) for name in moves)
    moves_of_signals = [first | second for first, second in zip(by_queues, of_their_kind, strict=True)]
    return {name: [moves.get(name) for moves in moves_of_signals] for name in names}


def after_move(controllers: Sequence[Controller], plan: Plan, move: Sequence[Values | None]) -> Plan:
    """Return the plan in which all controllers that know a move have made it.

    It stays as it is if the move brings in more than one new cycle: a cycle is of use only if all can run it.
    """
    moved = Plan(
        tuple(
            present if values is None else controller.repair(values)
            for controller, present, values in zip(controllers, plan.values, move, strict=True)
        )
    )
    new_cycles_s = _new_cycles_s(controllers, moved, _coordinated_cycles_s(controllers, plan))
    return plan if len(new_cycles_s) > 1 else moved


def safe_best(controllers: Sequence[Controller], outcomes: Batch[Plan], today: Plan) -> Plan:
    """Return a screening's best plan, without the values that were unsafe.

    Such a signal takes its values from the best plan in which it was safe, or `today`'s.
    """
    plans = [scored.proposal for scored in ranking(outcomes) if math.isfinite(scored.cost)]
    safe_values = []
    for signal, controller in enumerate(controllers):
        tried = (plan.values[signal] for plan in plans)
        allowed = (
            values
            for values in tried
            if _may_replace(controller, values, plans[0].values[signal])
            and not _was_unsafe(values, signal, outcomes)
        )
        safe_values.append(next(allowed, today.values[signal]))
    return Plan(tuple(safe_values))


def best_mix(controllers: Sequence[Controller], outcomes: Batch[Plan], today: Plan) -> Plan:
    """Return a screening's best plan, with each signal's values from another where it did clearly better.

    A signal may leave the coordination in this way, but never brings in a cycle of its own. Plans that had a
    failure are passed over, and at least one must have had none.

    No signal keeps values that were unsafe, whatever they gain. It takes its best safe ones, or `today`'s.
    """
    plans = [scored.proposal for scored in ranking(outcomes) if math.isfinite(scored.cost)]
    best_plan = plans[0]
    costs = np.array([np.mean(_signal_costs(plan, outcomes), axis=0) for plan in plans])  # [plan, signal]
    noise = _robust_deviation(costs) if len(plans) > FEWEST_FOR_NOISE else np.zeros(len(controllers))

    mixed_values = []
    for signal, present_values in enumerate(best_plan.values):
        tried = [plan.values[signal] for plan in plans]
        mean_costs = {
            values: _mean_cost(values, tried, costs[:, signal])
            for values in dict.fromkeys(tried)
            if _may_replace(controllers[signal], values, present_values)
            and not _was_unsafe(values, signal, outcomes)
        }
        best_values = min(mean_costs, key=lambda values: mean_costs[values], default=today.values[signal])
        if present_values not in mean_costs:
            mixed_values.append(best_values)
            continue
        least_gain = max(LEAST_GAIN * mean_costs[present_values], LEAST_DEVIATIONS * noise[signal])
        is_clearly_better = mean_costs[best_values] < mean_costs[present_values] - least_gain
        mixed_values.append(best_values if is_clearly_better else present_values)
    return Plan(tuple(mixed_values))


def _may_replace(controller: Controller, values: Values, present: Values) -> bool:
    """Say whether these values bring in no cycle that the present ones lack."""
    return values == present or _cycle_s(controller, values) in (None, _cycle_s(controller, present))


def _was_unsafe(values: Values, signal: int, outcomes: Batch[Plan]) -> bool:
    runs = [outcome for outcome in outcomes if outcome.trial.proposal.values[signal] == values]
    return was_mostly_unsafe(signal, runs)


def _signal_costs(plan: Plan, outcomes: Batch[Plan]) -> list[tuple[float, ...]]:
    """Return the cost of each signal in each run of this plan."""
    return [outcome.signal_costs for outcome in outcomes if outcome.trial.proposal == plan]


def _mean_cost(values: Values, tried: Sequence[Values], costs: Floats) -> float:
    """Return a signal's mean cost over all plans that gave it these values.

    `tried` and `costs` hold the signal's values and its cost in each plan.
    """
    has_these_values = [other == values for other in tried]
    return costs[has_these_values].mean()


def _cycle_s(controller: Controller, values: Values) -> float | None:
    """Return the cycle of a responsive controller that runs in coordination, and None for any other."""
    return None if controller.splits else coordinated_cycle_s(controller.program(values))


def _coordinated_cycles_s(controllers: Sequence[Controller], plan: Plan) -> list[float | None]:
    return [_cycle_s(controller, values) for controller, values in zip(controllers, plan.values, strict=True)]


def _new_cycles_s(
    controllers: Sequence[Controller], plan: Plan, cycles_before_s: Sequence[float | None]
) -> set[float]:
    """Return the cycles to which this plan moves any coordinated controller."""
    changes = zip(cycles_before_s, _coordinated_cycles_s(controllers, plan), strict=True)
    return {after_s for before_s, after_s in changes if after_s is not None and after_s != before_s}


def _robust_deviation(costs: Floats) -> Floats:
    """Estimate each column's standard deviation from its median absolute deviation."""
    from scipy.stats import median_abs_deviation  # It is slow to import, and few searches get here.

    return median_abs_deviation(costs, axis=0, scale="normal")
