"""A Gaussian process for the vehicles on one approach."""

from dataclasses import dataclass, replace

import numpy as np
from scipy import linalg, optimize
from scipy.spatial.distance import cdist

from sumo_invcdf.search.features import View
from sumo_invcdf.signals.space import Floats

VEHICLES_ADDED = 0.3  # Keeps the logarithm of an almost empty approach calm.
# The logarithms of three variances, as expected beforehand: the signal's, the noise's and the seed's.
PRIOR_VARIANCES = np.log([0.15, 0.002, 0.001])
PRIOR_SPREAD = 1.5
TUNING_STEPS = 4
TAIL_DEGREES = 3.0
REWEIGHTINGS = 2
JITTER = 1e-5


@dataclass(frozen=True, eq=False)
class Sample:
    """Centred inputs and logarithms, which pairs share a seed, and each row's multiple of the noise."""

    inputs: Floats
    logs: Floats
    same_seed: Floats
    noisiness: Floats


class LocalModel:
    """Models the logarithm, in which a queue grows about linearly as its green shrinks.

    The noise has Student's tails, since a jam far away can flood any approach. The parameters are the
    three variances and a weight for each block of features, all as logarithms. They are tuned a few steps
    at a time, toward their most probable values.
    """

    def __init__(self, view: View) -> None:
        self._view = view
        self._prior = np.concatenate([PRIOR_VARIANCES, np.zeros(view.blocks.max() + 1)])
        self._parameters = self._prior
        self._noisiness = np.ones(0)

    def fit(self, features: Floats, vehicles: Floats, same_seed: Floats, *, new: int, tune: bool) -> None:
        """The last `new` rows are new, and the rows before them ended the previous fit."""
        inputs = features[:, self._view.columns] * self._view.scales
        logs = np.log(vehicles + VEHICLES_ADDED)
        self._mean = np.median(logs)
        noisiness = np.concatenate([self._noisiness, np.ones(new)])[-len(logs) :]
        sample = Sample(inputs - inputs.mean(axis=0), logs - self._mean, same_seed, noisiness)
        for _ in range(REWEIGHTINGS):
            noise = np.exp(self._parameters[1])
            residuals = self._solve(sample) * noise * sample.noisiness
            sample = replace(sample, noisiness=(TAIL_DEGREES + residuals**2 / noise) / (TAIL_DEGREES + 1))
        self._noisiness = sample.noisiness
        if tune:
            self._parameters = optimize.minimize(
                self.improbability,
                self._parameters,
                args=(sample,),
                jac=True,
                method="L-BFGS-B",
                bounds=[(centre - 7, centre + 5) for centre in self._prior],
                options={"maxiter": TUNING_STEPS, "maxfun": 2 * TUNING_STEPS},
            ).x
        self._weights = np.exp(self._parameters[0]) * self._solve(sample)
        self._scales = self._view.scales * self._stretch(self._parameters)
        self._inputs = features[:, self._view.columns] * self._scales

    def predict(self, features: Floats, slope: Floats) -> float:
        """The vehicles at one plan. Their slope in the features is added to `slope`."""
        gaps = self._inputs - features[self._view.columns] * self._scales
        terms = self._weights * np.exp(-np.einsum("ij,ij->i", gaps, gaps) / 2)
        level = np.exp(self._mean + terms.sum())
        np.add.at(slope, self._view.columns, level * (terms @ gaps) * self._scales)
        return float(level - VEHICLES_ADDED)

    def changes(self, features: Floats) -> tuple[Floats, Floats]:
        """The mean and the variance of the change in vehicles from the first row's plan to each row's."""
        signal = np.exp(self._parameters[0])
        points = features[:, self._view.columns] * self._scales
        likeness = np.exp(-cdist(points, self._inputs, "sqeuclidean") / 2)
        levels = np.exp(self._mean + likeness @ self._weights)
        contrast = signal * (likeness - likeness[0]).T
        explained = linalg.solve_triangular(self._factor, contrast, lower=True, check_finite=False)
        before = 2 * signal * (1 - np.exp(-((points - points[0]) ** 2).sum(axis=1) / 2))
        variance = np.maximum(before - (explained**2).sum(axis=0), 0)
        return levels * np.exp(variance / 2) - levels[0], levels * levels[0] * variance

    def improbability(self, parameters: Floats, sample: Sample) -> tuple[float, Floats]:
        """The negative log posterior of the parameters, and its gradient."""
        kernel, factor = self._covariance(parameters, sample)
        weights = linalg.cho_solve((factor, True), sample.logs, check_finite=False)
        lower = linalg.lapack.dpotri(factor, lower=True)[0]
        sensitivity = (lower + np.tril(lower, -1).T - np.outer(weights, weights)) / 2
        weighted = sensitivity * kernel
        stretched = sample.inputs * self._stretch(parameters)
        by_column = (stretched * (weighted @ stretched)).sum(axis=0) - weighted.sum(axis=0) @ stretched**2
        by_variance = [
            weighted.sum(),
            np.exp(parameters[1]) * np.diag(sensitivity) @ sample.noisiness,
            np.exp(parameters[2]) * np.vdot(sensitivity, sample.same_seed),
        ]
        surprise = (parameters - self._prior) / PRIOR_SPREAD
        value = sample.logs @ weights / 2 + np.log(np.diag(factor)).sum() + surprise @ surprise / 2
        gradient = np.concatenate([by_variance, np.bincount(self._view.blocks, by_column)])
        return float(value), gradient + surprise / PRIOR_SPREAD

    def _solve(self, sample: Sample) -> Floats:
        self._factor = self._covariance(self._parameters, sample)[1]
        return linalg.cho_solve((self._factor, True), sample.logs, check_finite=False)

    def _stretch(self, parameters: Floats) -> Floats:
        return np.exp(parameters[3:][self._view.blocks] / 2)

    def _covariance(self, parameters: Floats, sample: Sample) -> tuple[Floats, Floats]:
        """The signal's part of the covariance, and the Cholesky factor of the whole."""
        stretched = sample.inputs * self._stretch(parameters)
        half_norms = (stretched**2).sum(axis=1) / 2
        kernel = np.exp(parameters[0] + stretched @ stretched.T - half_norms[:, None] - half_norms)
        covariance = kernel + np.exp(parameters[2]) * sample.same_seed
        covariance[np.diag_indices_from(covariance)] += np.exp(parameters[1]) * sample.noisiness + JITTER
        return kernel, linalg.cholesky(covariance, lower=True, check_finite=False)
