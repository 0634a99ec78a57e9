"""When a validation may stop: the group sequential design of Haybittle and Peto.

A validation looks at its paired runs a few times before its last. Each early look may be wrong with a chance
of 0.1 %, and the last gets what is left of 2.5 %. The chances add up, so all looks together keep to 2.5 %.
Where a study claims a gain for several plans, each gets an equal part of every chance (Bonferroni).
"""

import math
from collections.abc import Sequence

import numpy as np
from scipy.special import stdtrit

FALSE_GAIN_CHANCE = 0.025  # And as much on the other side, which makes an interval of 95 %.
CHANCE_AT_EARLY_LOOK = 0.001
EARLY_LOOKS = (6, 9, 16, 30)  # In pairs of runs.
USEFUL_GAIN_SHARE = 0.005
# A few runs may all have missed a rare jam. So an early gain must be large enough to pay for one more run
# that is worse by this share.
UNSEEN_JAM_SHARE = 1 / 3
HOPEFUL_CONFIDENCE = 0.95  # Giving up cannot make a false recommendation, so it needs less certainty.


def looks_up_to(most_runs: int) -> tuple[int, ...]:
    """Return the numbers of paired runs at which to look, of which the last is `most_runs`."""
    return (*(runs for runs in EARLY_LOOKS if runs < most_runs), most_runs)


def chance_at(runs: int, looks: Sequence[int], claims: int = 1) -> float:
    """Return the chance of a false gain that the look at so many runs may take. No looks means one look."""
    if looks and runs < looks[-1]:
        return CHANCE_AT_EARLY_LOOK / claims
    return (FALSE_GAIN_CHANCE - CHANCE_AT_EARLY_LOOK * len(looks[:-1])) / claims


def half_width(changes: Sequence[float], chance: float) -> float:
    """Return half of Student's interval for the mean of paired changes, with that chance on either side."""
    runs = len(changes)
    return float(stdtrit(runs - 1, 1 - chance) * np.std(changes, ddof=1) / math.sqrt(runs))


def is_gain_open(
    changes: Sequence[float], existing_mean: float, looks: Sequence[int], claims: int = 1
) -> bool:
    """Tell, at an early look, whether more runs could still prove a useful gain that is not yet proved.

    Args:
        changes: The new plan's value less the existing plan's, on each seed so far.
        existing_mean: The existing plan's mean.
        looks: All looks of the design.
        claims: How many plans share the chance of a false gain.
    """
    if len(changes) < 2:
        return True
    gain = -float(np.mean(changes))
    if gain > half_width(changes, CHANCE_AT_EARLY_LOOK / claims):
        return gain * len(changes) < UNSEEN_JAM_SHARE * existing_mean
    hopeful_gain = gain + half_width(changes, 1 - HOPEFUL_CONFIDENCE)
    most_runs = looks[-1]
    quantile = stdtrit(most_runs - 1, 1 - chance_at(most_runs, looks, claims))
    provable_gain = quantile * np.std(changes, ddof=1) / math.sqrt(most_runs)
    return bool(hopeful_gain > max(USEFUL_GAIN_SHARE * existing_mean, provable_gain))
