"""Gaussian process regression for the vehicles on one approach (Rasmussen and Williams, Chapters 2 and 5)."""

from dataclasses import dataclass, replace

import numpy as np
from scipy import linalg, optimize
from scipy.spatial.distance import cdist

from sumo_invcdf.methods.auto.calibration import VEHICLES_ADDED, undelayed_vehicles
from sumo_invcdf.methods.auto.features import View
from sumo_invcdf.methods.auto.jam_risk import JamRisk, jam_risk
from sumo_invcdf.problem.arrays import Floats

# The logarithms of three variances, as expected beforehand: the signal's, the noise's and the seed's.
PRIOR_VARIANCES = np.log([0.06, 0.002, 0.001])
PRIOR_SPREAD = 1.5
TUNING_STEPS = 4
TAIL_DEGREES = 3.0
REWEIGHTINGS = 2
JITTER = 1e-5
# The weight of the journey model's logarithm, as expected beforehand, and its variance.
TRUST = 0.8
TRUST_VARIANCE = 0.06


@dataclass(frozen=True, eq=False)
class Sample:
    """Centred inputs and logarithms, which pairs share a seed, and each row's multiple of the noise.

    `modelled` is the journey model's logarithm, and `logs` is what remains after `TRUST` times that.
    """

    inputs: Floats
    modelled: Floats
    logs: Floats
    same_seed: Floats
    noisiness: Floats


class LocalModel:
    """Corrects the journey model. It works on the logarithm, in which a queue grows about linearly.

    The noise has Student's tails, since a jam far away can flood any approach. The parameters are the
    three variances and a weight for each block of features, all as logarithms. They are tuned a few steps
    at a time, toward their most probable values.
    """

    def __init__(self, view: View, free_vehicles: float) -> None:
        self._view, self._free_vehicles = view, np.array(free_vehicles)
        self._prior = np.concatenate([PRIOR_VARIANCES, np.zeros(view.blocks.max() + 1)])
        self._parameters = self._prior
        self._noisiness = np.ones(0)
        self._risk: JamRisk | None = None

    def fit(
        self, features: Floats, delays: Floats, vehicles: Floats, same_seed: Floats, *, new: int, tune: bool
    ) -> None:
        """The last `new` rows are new, and the rows before them ended the previous fit."""
        inputs = features[:, self._view.columns] * self._view.scales
        self._undelayed = undelayed_vehicles(vehicles, delays, self._free_vehicles)
        self._typical = np.median(delays) + self._undelayed + VEHICLES_ADDED
        modelled = self._modelled(delays)
        logs = np.log(vehicles + VEHICLES_ADDED) - TRUST * modelled
        self._mean = np.median(logs)
        noisiness = np.concatenate([self._noisiness, np.ones(new)])[-len(logs) :]
        sample = Sample(inputs - inputs.mean(axis=0), modelled, logs - self._mean, same_seed, noisiness)
        for _ in range(REWEIGHTINGS):
            noise = np.exp(self._parameters[1])
            residuals = self._solve(sample) * noise * sample.noisiness
            sample = replace(sample, noisiness=(TAIL_DEGREES + residuals**2 / noise) / (TAIL_DEGREES + 1))
        self._noisiness = sample.noisiness
        if tune:
            self._parameters = optimize.minimize(
                self.negative_log_posterior,
                self._parameters,
                args=(sample,),
                jac=True,
                method="L-BFGS-B",
                bounds=[(expected - 7, expected + 5) for expected in self._prior],
                options={"maxiter": TUNING_STEPS, "maxfun": 2 * TUNING_STEPS},
            ).x
        self._weights, self._seen = self._solve(sample), modelled
        self._scales = self._view.scales * self._stretch(self._parameters)
        self._inputs = features[:, self._view.columns] * self._scales
        noise = np.exp(self._parameters[1])
        surprises = self._weights * noise * sample.noisiness
        self._risk = jam_risk(inputs, vehicles, surprises, np.sqrt(noise), same_seed)

    def predict(self, features: Floats, delays: Floats) -> tuple[Floats, Floats]:
        """The expected vehicles under each row's plan, and the variance of their change from the first."""
        signal, modelled = np.exp(self._parameters[0]), self._modelled(delays)
        points = features[:, self._view.columns] * self._scales
        covariance = signal * np.exp(-cdist(points, self._inputs, "sqeuclidean") / 2)
        covariance += TRUST_VARIANCE * np.outer(modelled, self._seen)
        levels = np.exp(self._mean + TRUST * modelled + covariance @ self._weights)
        contrast = (covariance - covariance[0]).T
        explained = linalg.solve_triangular(self._factor, contrast, lower=True, check_finite=False)
        before = 2 * signal * (1 - np.exp(-((points - points[0]) ** 2).sum(axis=1) / 2))
        before += TRUST_VARIANCE * (modelled - modelled[0]) ** 2
        variance = np.maximum(before - (explained**2).sum(axis=0), 0)
        vehicles = levels * np.exp(variance / 2) - VEHICLES_ADDED
        if self._risk:
            vehicles += self._risk.vehicles(features[:, self._view.columns] * self._view.scales)
        return vehicles, levels * levels[0] * variance

    def negative_log_posterior(self, parameters: Floats, sample: Sample) -> tuple[float, Floats]:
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

    def _modelled(self, delays: Floats) -> Floats:
        return np.log((delays + self._undelayed + VEHICLES_ADDED) / self._typical)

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
        covariance += TRUST_VARIANCE * np.outer(sample.modelled, sample.modelled)
        covariance[np.diag_indices_from(covariance)] += np.exp(parameters[1]) * sample.noisiness + JITTER
        return kernel, linalg.cholesky(covariance, lower=True, check_finite=False)
