"""The delay at signals that stand alone.

It is Webster's uniform delay for the wait at red, and the Highway Capacity Manual's incremental delay for
the overflow from cycle to cycle.
"""

import numpy as np

from sumo_invcdf.models.platoons.graph import MovementGraph
from sumo_invcdf.problem.arrays import Floats

LEAST_CAPACITY_VPH = 1e-3
HIGHEST_FLOW_RATIO = 0.95
USABLE_CAPACITY = 0.9  # Start-up losses and lane changes take the rest.


class IsolatedDelay:
    """Delayed vehicles as a function of the green splits, at given cycles."""

    def __init__(self, graph: MovementGraph, cycles_s: Floats) -> None:
        self._cycle_s = cycles_s[[movement.signal for movement in graph.movements]]
        fixed, self._by_green = graph.passing
        self._fixed_vph = fixed / self._cycle_s
        self._flow_vph = np.array([movement.flow_vph for movement in graph.movements])
        self._peak_vph = np.array([max(s.discharge_vph.max(), LEAST_CAPACITY_VPH) for s in graph.movements])
        self._hours = graph.duration_s / 3600

    def value_and_gradient(self, green_splits: Floats) -> tuple[float, Floats]:
        _, value, slope = self._by_movement(green_splits)
        return float(value.sum()), self._by_green.T @ slope

    def curvatures(self, green_splits: Floats, origin: Floats) -> Floats:
        """For each row of splits, how far the delay lies above its tangent at `origin`."""
        (capacity, value, _), (old_capacity, old_value, old_slope) = map(
            self._by_movement, (green_splits, origin)
        )
        return (value - old_value - old_slope * (capacity - old_capacity)).sum(axis=1)

    def _by_movement(self, green_splits: Floats) -> tuple[Floats, Floats, Floats]:
        """Capacity, delayed vehicles, and their slope in the capacity."""
        capacity_vph = self._fixed_vph + (self._by_green @ green_splits.T).T + LEAST_CAPACITY_VPH
        flow_ratio = np.minimum(self._flow_vph / self._peak_vph, HIGHEST_FLOW_RATIO)
        red_weight = self._flow_vph / 3600 * self._cycle_s / (2 * (1 - flow_ratio))
        red_share = 1 - capacity_vph / self._peak_vph
        demand = self._flow_vph * self._hours
        excess = demand - USABLE_CAPACITY * capacity_vph * self._hours
        root = np.sqrt(excess**2 + 4 * demand)
        value = red_weight * red_share**2 + (excess + root) / 4
        slope = -2 * red_weight * red_share / self._peak_vph
        slope -= USABLE_CAPACITY * self._hours * (1 + excess / root) / 4
        return capacity_vph, value, slope
