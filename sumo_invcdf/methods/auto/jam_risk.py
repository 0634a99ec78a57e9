"""What rare jams add to an approach's mean. A fit with heavy tails sets them aside, but they count."""

from dataclasses import dataclass

import numpy as np
from scipy import linalg
from scipy.spatial.distance import cdist
from scipy.special import expit, logit

from sumo_invcdf.problem.arrays import Floats

# A jam exceeds the fit by all of these: a factor, standard deviations of the noise, and vehicles.
JAM_RATIO = 1.3
JAM_DEVIATIONS = 3.0
JAM_VEHICLES = 1.5
FEWEST_JAMS = 3
# A jam also spills onto other approaches, and the worst ones are too rare to have been seen.
JAM_WEIGHT = 2.0
# The prior of a jam's log odds: how far the inputs move before they change, and three variances.
LENGTH_SCALE = 0.25
PLAN_VARIANCE = 3.0
SEED_VARIANCE = 0.5
LEVEL_VARIANCE = 1.0
NEWTON_STEPS = 6


@dataclass(frozen=True, eq=False)
class JamRisk:
    """A Gaussian process classifier, at its most probable log odds (Rasmussen and Williams, Section 3.4)."""

    inputs: Floats
    weights: Floats
    usual_log_odds: float
    jam_vehicles: float

    def vehicles(self, inputs: Floats) -> Floats:
        """For each row, the chance of a jam times the vehicles that one adds."""
        return self.jam_vehicles * expit(self.usual_log_odds + _kernel(inputs, self.inputs) @ self.weights)


def jam_risk(
    inputs: Floats, vehicles: Floats, surprises: Floats, noise: float, same_seed: Floats
) -> JamRisk | None:
    """`surprises` are how far the logarithms lay above the fit. None where jams were too few."""
    excess = vehicles * (1 - np.exp(-surprises))
    is_jam = (surprises > max(np.log(JAM_RATIO), JAM_DEVIATIONS * noise)) & (excess > JAM_VEHICLES)
    if not FEWEST_JAMS <= is_jam.sum() < len(is_jam):
        return None
    usual = float(logit(is_jam.mean()))
    weights = most_probable_weights(_kernel(inputs, inputs) + SEED_VARIANCE * same_seed, is_jam - 0.0, usual)
    sizes = excess[is_jam]
    return JamRisk(inputs, weights, usual, JAM_WEIGHT * float(np.minimum(sizes, 3 * np.median(sizes)).mean()))


def most_probable_weights(covariance: Floats, labels: Floats, prior_log_odds: float) -> Floats:
    """Newton's method. The log odds are the prior's, plus `covariance` times the weights."""
    weights, shift = np.zeros(len(labels)), np.zeros(len(labels))
    for _ in range(NEWTON_STEPS):
        chance = expit(prior_log_odds + shift)
        # A floor on the curvature keeps the first steps from overshooting where jams are very rare.
        curvature = np.maximum(chance * (1 - chance), np.abs(labels - chance) / 4) + 1e-6
        factor = linalg.cho_factor(covariance + np.diag(1 / curvature), check_finite=False)
        weights = linalg.cho_solve(factor, shift + (labels - chance) / curvature, check_finite=False)
        shift = covariance @ weights
    return weights


def _kernel(first: Floats, second: Floats) -> Floats:
    return LEVEL_VARIANCE + PLAN_VARIANCE * np.exp(
        -cdist(first, second, "sqeuclidean") / (2 * LENGTH_SCALE**2)
    )
