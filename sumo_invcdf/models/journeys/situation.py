"""The journey model under one plan, in which a change to a few signals is quick to judge."""

import numpy as np

from sumo_invcdf.models.journeys.model import Draw, JourneyModel, Subnetwork
from sumo_invcdf.problem.arrays import Floats
from sumo_invcdf.problem.timing import Timing


class Situation:
    """Only a subnetwork is driven again. Vehicles reach it as before, and what they do beyond is ignored."""

    def __init__(self, model: JourneyModel, draws: list[Draw], plan: Timing) -> None:
        self._model = model
        self._draws = [Draw(draw.legs, draw.arrivals_s.copy()) for draw in draws]
        self._timing = model.timing(np.array(plan.greens_s), np.array(plan.offsets_s))
        self.delays = model.simulate(self._draws, model.everywhere, [self._timing], keep=True)[0]

    def delays_under(self, subnetwork: Subnetwork, greens_s: Floats, offsets_s: Floats) -> Floats:
        """A row for each plan. The first is the present one, and the others differ within the subnetwork."""
        timings = [self._model.timing(*plan) for plan in zip(greens_s, offsets_s, strict=True)]
        local = self._model.simulate(self._draws, subnetwork, timings)
        return np.maximum(self.delays + local - local[0], 0)

    def adopt(self, subnetwork: Subnetwork, greens_s: Floats, offsets_s: Floats) -> None:
        before = self._model.simulate(self._draws, subnetwork, [self._timing])[0]
        self._timing = self._model.timing(greens_s, offsets_s)
        after = self._model.simulate(self._draws, subnetwork, [self._timing], keep=True)[0]
        self.delays = np.maximum(self.delays + after - before, 0)
