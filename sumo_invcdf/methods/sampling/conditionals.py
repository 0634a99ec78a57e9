"""The inverse of the joint cdf of the intensities (Eq. 10 to 22), truncated to a box."""

import numpy as np
from scipy import optimize

from sumo_invcdf.models.queue_network.formulas import expected_vehicles, integrated_vehicles
from sumo_invcdf.problem.arrays import Floats, Indices

NARROWEST_RANGE = 1e-7
FRACTION_TOLERANCE = 1e-5  # On Newton's last step. The error that is left is far smaller.


def invert_conditionals(quantiles: Floats, lowest: Floats, highest: Floats, capacity: Indices) -> Floats:
    """Where each ρ lies in its range, from 0 to 1, for the uniform numbers u of Eq. 15 and 17.

    The density is κ1 − f^A(ρ) between `lowest` and `highest`. Divided by the product of the ranges,
    the conditional density of one queue is its headroom less its own E[N]. The headroom is κ1, less
    E[N] of the queues before it, less the mean of E[N] over the range of each queue after it.
    """
    fractions = quantiles.copy()
    has_room = highest - lowest > NARROWEST_RANGE
    if not has_room.any():
        return fractions
    ceiling = capacity.sum() - expected_vehicles(lowest[~has_room], capacity[~has_room]).sum()
    start, width, capacities = lowest[has_room], (highest - lowest)[has_room], capacity[has_room]
    wanted = quantiles[has_room]

    def integral(fraction: Floats) -> Floats:
        return integrated_vehicles(start + fraction * width, capacities, start=start) / width

    mean = integral(np.ones_like(start))
    after = mean.sum() - np.cumsum(mean)

    def headroom_and_vehicles(fraction: Floats) -> tuple[Floats, Floats]:
        vehicles = expected_vehicles(start + fraction * width, capacities)
        return ceiling - (np.cumsum(vehicles) - vehicles) - after, vehicles

    def cdf_less_quantile(fraction: Floats) -> Floats:
        headroom, _ = headroom_and_vehicles(fraction)
        return (headroom * fraction - integral(fraction)) / (headroom - mean) - wanted

    def density(fraction: Floats) -> Floats:
        headroom, vehicles = headroom_and_vehicles(fraction)
        return (headroom - vehicles) / (headroom - mean)

    # Each equation involves only the queues before it, so solving them all at once gives the roots
    # that solving them in turn would. Below ρ = 1 a density varies by less than a factor of two.
    roots = optimize.newton(cdf_less_quantile, wanted, density, tol=FRACTION_TOLERANCE)
    fractions[has_room] = np.clip(roots, 0, 1)
    return fractions
