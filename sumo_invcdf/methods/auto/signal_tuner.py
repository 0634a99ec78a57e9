"""Small steps for the parameters of one controller."""

from collections.abc import Sequence

import numpy as np

from sumo_invcdf.methods.auto.response_surface import ResponseSurface, contrasts
from sumo_invcdf.problem.arrays import Floats, Indices
from sumo_invcdf.problem.controller import Controller, Values, changed

STEP_RADIUS = 1.5  # In spreads, over all parameters together.


class SignalTuner:
    """Sees the parameters that are tunable under the choices of `start`, each in units of its spread."""

    def __init__(self, controller: Controller, start: Values) -> None:
        self._controller = controller
        self.places = controller.tunable(start)
        own = [controller.parameters[place] for place in self.places]
        self._spread = np.array([p.spread for p in own])
        self._is_log = np.array([p.scale == "log" for p in own], dtype=bool)
        self._period = np.array([p.upper if p.scale == "cyclic" else 0.0 for p in own])
        self._bounds = self._scaled(np.array([[p.lower for p in own], [p.upper for p in own]]))
        self._bounds[:, self._period > 0] = [[-np.inf], [np.inf]]

    def pair(self, values: Values, size: float, rng: np.random.Generator) -> list[Values]:
        """Two antithetic perturbations."""
        point, move = self._points([values], values)[0], size * rng.standard_normal(len(self.places))
        return [self._values(point + sign * move, values) for sign in (1, -1)]

    def surface(self, rows: Sequence[Values], seeds: Indices, near: Values) -> ResponseSurface:
        return ResponseSurface(self._points(rows, near), contrasts(seeds))

    def step(self, values: Values, surface: ResponseSurface, weights: Floats) -> Values:
        start = self._points([values], values)[0]
        target = surface.descend(weights, start, self._bounds, STEP_RADIUS)
        rows = [values, *(self._values(start + share * (target - start), values) for share in (1, 0.5))]
        return rows[surface.mean(weights, self._points(rows, values)).argmin()]

    def _points(self, rows: Sequence[Values], near: Values) -> Floats:
        own, middle = np.array(rows)[:, self.places], np.array(near)[self.places]
        turns = np.rint(np.divide(own - middle, self._period, out=np.zeros_like(own), where=self._period > 0))
        return self._scaled(own - turns * self._period)

    def _scaled(self, own: Floats) -> Floats:
        return np.where(self._is_log, np.log(np.maximum(own, 0.1)), own) / self._spread

    def _values(self, point: Floats, others: Values) -> Values:
        own = np.clip(point, *self._bounds) * self._spread
        own[self._is_log] = np.exp(own[self._is_log])
        values = changed(others, dict(zip(self.places, own.tolist(), strict=True)))
        if splits := self._controller.splits:  # Fixed greens only trade, so that a common cycle stays common.
            greens = range(len(splits.phases))
            factor = sum(others[n] for n in greens) / sum(values[n] for n in greens)
            values = changed(values, {n: factor * values[n] for n in greens})
        return self._controller.repair(values)
