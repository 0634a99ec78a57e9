"""How one signal's parameters change a cost: Gaussian process regression (Rasmussen and Williams)."""

import math

import numpy as np
from scipy import linalg
from scipy.spatial.distance import cdist

from sumo_invcdf.problem.arrays import Floats, Indices

# Points are in units of each parameter's spread. A cost bends over about this many of them.
LENGTH_SCALE = 3.0
# The ratios of signal to noise among which the marginal likelihood chooses. At zero, nothing is learnt.
SIGNAL_RATIOS = np.array([0, *np.logspace(-1, 2.5, 8)])
STEPS = 12
REMEMBERED_SIMULATIONS = 160  # A fit takes the cube of this number.
COST_ADDED = 0.3  # Keeps the logarithm of an almost empty road calm.


def contrasts(seeds: Indices, seed_variance: float = math.inf) -> Floats:
    """Columns that weigh the runs so that their mean drops out, and what remains of the noise is independent.

    `seed_variance` is that of a seed's own level, as a multiple of the noise's. If it is infinite, only
    differences between runs on one seed count.
    """
    if math.isinf(seed_variance):
        return linalg.null_space((np.unique(seeds)[:, None] == seeds).astype(float))
    basis = linalg.null_space(np.ones((1, len(seeds))))
    variances, rotation = linalg.eigh(basis.T @ (seed_variance * (seeds[:, None] == seeds)) @ basis)
    return basis @ rotation / np.sqrt(1 + variances)


class ResponseSurface:
    def __init__(self, points: Floats, contrasts: Floats) -> None:
        self._points = points
        self._covariance = self._kernel(points)
        eigenvalues, eigenvectors = linalg.eigh(contrasts.T @ self._covariance @ contrasts)
        self._eigenvalues, self._basis = np.maximum(eigenvalues, 0), contrasts @ eigenvectors

    def weights(self, costs: Floats, ratios: Floats = SIGNAL_RATIOS) -> Floats:
        """Of the points' kernels in the posterior mean."""
        rotated = self._basis.T @ costs
        variances = ratios[:, None] * self._eigenvalues + 1
        # −2 ln of the marginal likelihood, with the noise at its best estimate.
        misfit = len(rotated) * np.log((rotated**2 / variances).sum(axis=1) + 1e-12) + np.log(variances).sum(
            axis=1
        )
        best = misfit.argmin()
        return self._basis @ (ratios[best] * rotated / variances[best])

    def mean(self, weights: Floats, points: Floats) -> Floats:
        return self._kernel(points) @ weights

    def fitted(self, weights: Floats) -> Floats:
        return self._covariance @ weights

    def gradient(self, weights: Floats, point: Floats) -> Floats:
        return (weights * self._kernel(point[None])[0]) @ (self._points - point) / LENGTH_SCALE**2

    def descend(self, weights: Floats, start: Floats, bounds: Floats, radius: float) -> Floats:
        """The lowest point of a steepest descent that is no longer than `radius`."""
        path = [start]
        for _ in range(STEPS):
            slope = self.gradient(weights, path[-1])
            slope[((path[-1] <= bounds[0]) & (slope > 0)) | ((path[-1] >= bounds[1]) & (slope < 0))] = 0
            path.append(np.clip(path[-1] - radius / STEPS * slope / (np.linalg.norm(slope) + 1e-12), *bounds))
        return path[self.mean(weights, np.array(path)).argmin()]

    def _kernel(self, points: Floats) -> Floats:
        return np.exp(-cdist(points, self._points, "sqeuclidean") / (2 * LENGTH_SCALE**2))
