"""Minimize a smooth function of the green splits over the feasible plans, within a radius.

This is the spectral projected gradient method of Birgin, Martínez and Raydan.
 SciPy's solvers for such constraints use dense or
factorized matrices, whereas projecting on the plans takes linear time.
"""

from collections.abc import Callable

import numpy as np
from scipy import optimize

from sumo_invcdf.problem.arrays import Floats
from sumo_invcdf.problem.timing import TimingSpace

ValueAndGradient = Callable[[Floats], tuple[float, Floats]]

FIRST_MOVE = 0.1
LARGEST_MOVE = 10.0
SPLIT_TOLERANCE = 1e-4  # About a hundredth of a second.
SUFFICIENT_DECREASE = 1e-4
BACKTRACK_BY = 0.3
REMEMBERED_VALUES = 5


def split_distance(one: Floats, other: Floats) -> Floats:
    """The root mean square difference, so that a radius means the same on a network of any size."""
    return np.sqrt(np.mean((one - other) ** 2, axis=-1))


def minimize_splits(
    function: ValueAndGradient, space: TimingSpace, start: Floats, *, evaluations: int, radius: float = np.inf
) -> Floats:
    """The lowest point found within `radius` of the feasible `start`, not rounded.

    The search backs away from points where the function is infinite.
    """
    splits = best = start
    value, gradient = function(splits)
    if not np.isfinite(value):
        return start
    values = [value]
    step_size = FIRST_MOVE / _steepness(space, gradient)
    direction = None
    for _ in range(evaluations - 1):
        if direction is None:
            direction = _project(space, splits - step_size * gradient, start, radius) - splits
        if np.abs(direction).max() < SPLIT_TOLERANCE:
            break
        value, next_gradient = function(splits + direction)
        # Allowing a rise above the latest value is what lets the spectral steps work.
        if value > max(values[-REMEMBERED_VALUES:]) + SUFFICIENT_DECREASE * (gradient @ direction):
            direction = BACKTRACK_BY * direction
            continue
        curvature = direction @ (next_gradient - gradient)
        step_size = float(direction @ direction / curvature) if curvature > 0 else step_size / BACKTRACK_BY
        splits, gradient, direction = splits + direction, next_gradient, None
        step_size = min(step_size, LARGEST_MOVE / _steepness(space, gradient))
        if value < min(values):
            best = splits
        values.append(value)
    return best


def _steepness(space: TimingSpace, gradient: Floats) -> float:
    """The largest slope along the cycle constraints, kept above rounding noise and zero."""
    means = space.sums(gradient) / space.sums(np.ones(space.size))
    along = np.abs(gradient - means[space.signal_of_phase]).max()
    return float(max(along, 1e-6 * np.abs(gradient).max(), 1e-100))


def _project(space: TimingSpace, splits: Floats, centre: Floats, radius: float) -> Floats:
    """The nearest feasible point in the ball: the projection of some point on the way from its centre."""
    cycles = space.cycles_s[space.signal_of_phase]

    def projected(share: float) -> Floats:
        return space.project((centre + share * (splits - centre)) * cycles) / cycles

    def overshoot(share: float) -> float:
        return float(split_distance(projected(share), centre)) - radius

    nearest = projected(1)
    if split_distance(nearest, centre) <= radius:
        return nearest
    return projected(optimize.brentq(overshoot, 0, 1, rtol=1e-4))
