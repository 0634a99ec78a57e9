"""The metamodel: the journey model's delays, corrected approach by approach with what SUMO showed."""

from collections.abc import Sequence

import numpy as np

from sumo_invcdf.methods.auto.calibration import VEHICLES_ADDED, calibrated
from sumo_invcdf.methods.auto.coordinates import Coordinates
from sumo_invcdf.methods.auto.features import Features
from sumo_invcdf.methods.auto.local_model import LocalModel
from sumo_invcdf.models.journeys.model import HEADWAY, JourneyModel
from sumo_invcdf.models.journeys.situation import Situation
from sumo_invcdf.models.platoons.graph import MovementGraph
from sumo_invcdf.problem.arrays import Floats, Indices
from sumo_invcdf.problem.search import Outcome
from sumo_invcdf.problem.timing import Timing

REMEMBERED_SIMULATIONS = 200
CALIBRATE_FROM = 10
CALIBRATE_AT_GROWTH = 2.3
# A model's best plan uses all the capacity that it believes in. So in half of the draws, queues leave slower
# by this share, which fades as simulations come in.
PESSIMISM = 0.45
PESSIMISM_HALVED_AT = 20
MOST_DRAWS, FEWEST_DRAWS = 6, 2
LEGS_DRAWN = 40_000  # Large networks get fewer random draws of the journey model, to keep it quick.


class Surrogate:
    def __init__(self, coordinates: Coordinates, graph: MovementGraph, model: JourneyModel) -> None:
        self.model = model
        self._features = Features(coordinates.space, graph, coordinates.group)
        self._corrections = list(map(LocalModel, self._features.views, model.graph.free_vehicles))
        self._seen_by: list[list[int]] = [[] for _ in graph.cycles]
        for approach, view in enumerate(self._features.views):
            for signal in view.signals:
                self._seen_by[signal].append(approach)
        self._signal = [approach.signal for approach in graph.approaches]
        self.signal_vehicles: Floats = np.zeros(len(graph.cycles))
        self._worth: Floats = np.ones(len(graph.approaches))  # What one vehicle costs on each approach.
        self._elsewhere, self._seen, self._calibrate_at = 0.0, 0, float(CALIBRATE_FROM)
        self._draw_count = int(np.clip(LEGS_DRAWN // max(model.legs, 1), FEWEST_DRAWS, MOST_DRAWS)) // 2 * 2
        self._delays: dict[Timing, Floats] = {}
        self._adopt(model.usual_parameters())

    def fit(self, outcomes: Sequence[Outcome[Timing]], *, tune: bool) -> None:
        """`outcomes` holds all of the previous call's, and then the new ones."""
        new, self._seen = len(outcomes) - self._seen, len(outcomes)
        if len(outcomes) >= self._calibrate_at:
            self._calibrate_at = CALIBRATE_AT_GROWTH * len(outcomes)
            self._adopt(calibrated(self.model, self._parameters, outcomes))
        outcomes = outcomes[-REMEMBERED_SIMULATIONS:]
        plans = [outcome.trial.plan for outcome in outcomes]
        unknown = [plan for plan in dict.fromkeys(plans) if plan not in self._delays]
        self._delays |= zip(unknown, self.model.delays(self._draws, unknown), strict=True)
        self._delays = {plan: self._delays[plan] for plan in plans}
        features, delays = self._features.of(*_rows(plans)), np.array([self._delays[p] for p in plans])
        vehicles = np.array([outcome.approach_costs for outcome in outcomes])
        seeds = np.array([outcome.trial.replication for outcome in outcomes])
        same_seed = (seeds[:, None] == seeds).astype(float)
        typical = np.median(vehicles, axis=0)
        counted = np.median([o.approach_vehicles or o.approach_costs for o in outcomes], axis=0)
        self._worth = (typical + VEHICLES_ADDED) / (counted + VEHICLES_ADDED)
        delays = delays * self._worth
        for approach, correction in enumerate(self._corrections):
            correction.fit(
                features, delays[:, approach], vehicles[:, approach], same_seed, new=new, tune=tune
            )
        self.signal_vehicles = np.bincount(self._signal, typical, len(self._seen_by)).astype(float)
        self._elsewhere = float(np.median([outcome.cost for outcome in outcomes] - vehicles.sum(axis=1)))

    def situation(self, plan: Timing) -> Situation:
        return Situation(self.model, self._draws, plan)

    def approach_vehicles(self, plan: Timing) -> Floats:
        features, delays = self._features.of(*_rows([plan])), self.model.delays(self._draws, [plan])[0]
        delays = delays * self._worth
        return np.array([own.predict(features, delays[[n]])[0][0] for n, own in enumerate(self._corrections)])

    def vehicles(self, plan: Timing) -> float:
        return self._elsewhere + float(self.approach_vehicles(plan).sum())

    def changes(
        self, signals: Indices, greens_s: Floats, offsets_s: Floats, delays: Floats
    ) -> tuple[Floats, Floats]:
        """The mean change from the first row's plan to each row's, and its standard deviation.

        The plans differ only at `signals`, and `delays` are the journey model's.
        """
        mean, variance = np.zeros((2, len(delays)))
        if not self._seen:
            return (delays - delays[0]).sum(axis=1), variance
        features, delays = self._features.of(greens_s, offsets_s), delays * self._worth
        touched = {approach for signal in signals for approach in self._seen_by[signal]}
        for approach in sorted(touched.union(np.flatnonzero(np.ptp(delays, axis=0)))):
            vehicles, own_variance = self._corrections[approach].predict(features, delays[:, approach])
            mean += vehicles - vehicles[0]
            variance += own_variance
        return mean, np.sqrt(variance)

    def _adopt(self, parameters: Floats) -> None:
        self._parameters, slow = parameters, parameters.copy()
        slow[HEADWAY] *= 1 + PESSIMISM / (1 + self._seen / PESSIMISM_HALVED_AT)
        usual, pessimistic = (self.model.draws(own, self._draw_count) for own in (parameters, slow))
        self._draws = usual[::2] + pessimistic[1::2]
        self._delays = {}


def _rows(plans: Sequence[Timing]) -> tuple[Floats, Floats]:
    return np.array([plan.greens_s for plan in plans]), np.array([plan.offsets_s for plan in plans])
