"""A loss with its size, and the test that tells it from noise."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import stdtr

from sumo_invcdf.problem.arrays import Floats
from sumo_invcdf.results import Loser

FALSE_LOSS_CHANCE = 0.025  # As at the end of a 95 % interval.
LEAST_ERROR_S = 1e-6  # For runs that are all alike.


@dataclass(frozen=True)
class Loss:
    """A loser, and the seconds that each of its vehicles or persons loses."""

    loser: Loser
    seconds: float


def chance_of_rise(changes_s: ArrayLike) -> Floats:
    """Return how often noise alone would give so large a mean rise, by Student's paired t-test.

    Args:
        changes_s: The new plan's value less today's. The first axis is the seed. One seed proves nothing.
    """
    changes_s = np.asarray(changes_s, dtype=float)
    seeds = len(changes_s)
    if seeds < 2:
        return np.ones(changes_s.shape[1:])
    error_s = np.maximum(changes_s.std(axis=0, ddof=1) / np.sqrt(seeds), LEAST_ERROR_S)
    return np.asarray(stdtr(seeds - 1, -changes_s.mean(axis=0) / error_s))


def from_to(before_s: float, after_s: float) -> str:
    """Return two times as in "from 12 s to 31 s"."""
    return f"from {before_s:,.0f} s to {after_s:,.0f} s"
