"""A Gaussian process for the vehicles on one approach."""

import numpy as np
from scipy import linalg, optimize

from sumo_invcdf.search.features import View
from sumo_invcdf.signals.space import Floats

VEHICLES_ADDED = 0.3  # Keeps the logarithm of an almost empty approach calm.
# The logarithms of three variances, as expected beforehand: the signal's, the noise's and the seed's.
PRIOR_VARIANCES = np.log([0.15, 0.004, 0.001])
PRIOR_SPREAD = 1.5
TUNING_STEPS = 4
JITTER = 1e-5


class LocalModel:
    """Models the logarithm, in which a queue grows about linearly as its green shrinks.

    The parameters are the three variances and a weight for each block of features, all as logarithms.
    They are tuned a few steps at a time, toward their most probable values.
    """

    def __init__(self, view: View) -> None:
        self._view = view
        self._prior = np.concatenate([PRIOR_VARIANCES, np.zeros(view.blocks.max() + 1)])
        self._parameters = self._prior

    def fit(self, features: Floats, vehicles: Floats, same_seed: Floats, *, tune: bool) -> None:
        inputs = features[:, self._view.columns] * self._view.scales
        logs = np.log(vehicles + VEHICLES_ADDED)
        self._mean = logs.mean()
        data = (inputs - inputs.mean(axis=0), logs - self._mean, same_seed)
        if tune:
            self._parameters = optimize.minimize(
                self.improbability,
                self._parameters,
                args=data,
                jac=True,
                method="L-BFGS-B",
                bounds=[(centre - 7, centre + 5) for centre in self._prior],
                options={"maxiter": TUNING_STEPS, "maxfun": 2 * TUNING_STEPS},
            ).x
        _, factor = self._covariance(self._parameters, data[0], same_seed)
        self._weights = np.exp(self._parameters[0]) * linalg.cho_solve((factor, True), data[1])
        self._scales = self._view.scales * self._stretch(self._parameters)
        self._inputs = features[:, self._view.columns] * self._scales

    def predict(self, features: Floats, slope: Floats) -> float:
        """The vehicles at one plan. Their slope in the features is added to `slope`."""
        gaps = self._inputs - features[self._view.columns] * self._scales
        terms = self._weights * np.exp(-np.einsum("ij,ij->i", gaps, gaps) / 2)
        level = np.exp(self._mean + terms.sum())
        np.add.at(slope, self._view.columns, level * (terms @ gaps) * self._scales)
        return float(level - VEHICLES_ADDED)

    def improbability(
        self, parameters: Floats, inputs: Floats, logs: Floats, same_seed: Floats
    ) -> tuple[float, Floats]:
        """The negative log posterior of the parameters, and its gradient."""
        kernel, factor = self._covariance(parameters, inputs, same_seed)
        weights = linalg.cho_solve((factor, True), logs, check_finite=False)
        lower = linalg.lapack.dpotri(factor, lower=True)[0]
        sensitivity = (lower + np.tril(lower, -1).T - np.outer(weights, weights)) / 2
        weighted = sensitivity * kernel
        stretched = inputs * self._stretch(parameters)
        by_column = (stretched * (weighted @ stretched)).sum(axis=0) - weighted.sum(axis=0) @ stretched**2
        noise, seed = np.exp(parameters[1:3])
        by_variance = [weighted.sum(), noise * np.trace(sensitivity), seed * np.vdot(sensitivity, same_seed)]
        surprise = (parameters - self._prior) / PRIOR_SPREAD
        value = logs @ weights / 2 + np.log(np.diag(factor)).sum() + surprise @ surprise / 2
        gradient = np.concatenate([by_variance, np.bincount(self._view.blocks, by_column)])
        return float(value), gradient + surprise / PRIOR_SPREAD

    def _stretch(self, parameters: Floats) -> Floats:
        return np.exp(parameters[3:][self._view.blocks] / 2)

    def _covariance(self, parameters: Floats, inputs: Floats, same_seed: Floats) -> tuple[Floats, Floats]:
        """The signal's part of the covariance, and the Cholesky factor of the whole."""
        stretched = inputs * self._stretch(parameters)
        half_norms = (stretched**2).sum(axis=1) / 2
        kernel = np.exp(parameters[0] + stretched @ stretched.T - half_norms[:, None] - half_norms)
        covariance = kernel + np.exp(parameters[2]) * same_seed
        covariance[np.diag_indices_from(covariance)] += np.exp(parameters[1]) + JITTER
        return kernel, linalg.cholesky(covariance, lower=True, check_finite=False)
