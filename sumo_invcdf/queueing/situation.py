"""The journey model under one plan, in which a change to a few signals is quick to judge."""

import numpy as np

from sumo_invcdf.queueing.journey_model import District, Draw, JourneyModel
from sumo_invcdf.signals.space import Floats, Plan


class Situation:
    """Only a district is driven again. Vehicles reach it as before, and what they do beyond it is ignored."""

    def __init__(self, model: JourneyModel, draws: list[Draw], plan: Plan) -> None:
        self._model = model
        self._draws = [Draw(draw.legs, draw.arrivals_s.copy()) for draw in draws]
        self._timing = model.timing(np.array(plan.greens_s), np.array(plan.offsets_s))
        self.delays = model.drive(self._draws, model.everywhere, [self._timing], keep=True)[0]

    def delays_under(self, district: District, greens_s: Floats, offsets_s: Floats) -> Floats:
        """A row for each plan. The first is the present one, and the others differ within the district."""
        timings = [self._model.timing(*plan) for plan in zip(greens_s, offsets_s, strict=True)]
        local = self._model.drive(self._draws, district, timings)
        return np.maximum(self.delays + local - local[0], 0)

    def adopt(self, district: District, greens_s: Floats, offsets_s: Floats) -> None:
        before = self._model.drive(self._draws, district, [self._timing])[0]
        self._timing = self._model.timing(greens_s, offsets_s)
        after = self._model.drive(self._draws, district, [self._timing], keep=True)[0]
        self.delays = np.maximum(self.delays + after - before, 0)
