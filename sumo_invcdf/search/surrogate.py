"""The network's vehicles as a sum of local models, and the step that lowers that sum."""

from collections.abc import Sequence

import numpy as np
from scipy import optimize

from sumo_invcdf.queueing.streams import StreamGraph
from sumo_invcdf.search.caution import SplitCaution
from sumo_invcdf.search.coordinates import Coordinates, Point
from sumo_invcdf.search.features import Features
from sumo_invcdf.search.local_model import LocalModel
from sumo_invcdf.search.protocol import Outcome
from sumo_invcdf.signals.space import Floats

REMEMBERED_SIMULATIONS = 200
STEP_ITERATIONS = 40
# The most that one step changes: a split, over its root; an offset, in cycles; the logarithm of a cycle.
SPLIT_STEP = 0.07
OFFSET_STEP = 0.08
CYCLE_STEP = 0.06
# A whole step must promise this share of a signal's vehicles, or noise alone would take it.
STIFFNESS = 0.04


class Surrogate:
    def __init__(self, coordinates: Coordinates, graph: StreamGraph) -> None:
        self._coordinates, self._graph = coordinates, graph
        self._features = Features(coordinates.space, graph, coordinates.group)
        self._models = [LocalModel(view) for view in self._features.views]
        self._elsewhere, self._seen = 0.0, 0
        self._signal_vehicles: Floats = np.zeros(len(graph.cycles))

    def fit(self, outcomes: Sequence[Outcome], *, tune: bool) -> None:
        """`outcomes` holds all of the previous call's, and then the new ones."""
        new, self._seen = len(outcomes) - self._seen, len(outcomes)
        outcomes = outcomes[-REMEMBERED_SIMULATIONS:]
        points = (self._coordinates.point(outcome.trial.plan) for outcome in outcomes)
        features = np.array([self._features.of(*self._timing(point)) for point in points])
        vehicles = np.array([outcome.approach_vehicles for outcome in outcomes])
        seeds = np.array([outcome.trial.replication for outcome in outcomes])
        same_seed = (seeds[:, None] == seeds).astype(float)
        for model, own in zip(self._models, vehicles.T, strict=True):
            model.fit(features, own, same_seed, new=new, tune=tune)
        signal = [approach.signal for approach in self._graph.approaches]
        self._signal_vehicles = np.bincount(
            signal, np.median(vehicles, axis=0), len(self._graph.cycles)
        ).astype(float)
        self._elsewhere = float(np.median([outcome.vehicles for outcome in outcomes] - vehicles.sum(axis=1)))

    def value_and_gradient(self, point: Point) -> tuple[float, Point]:
        """The gradient has the shape of a point."""
        coordinates, space = self._coordinates, self._coordinates.space
        timing = self._timing(point)
        features = self._features.of(*timing)
        slope = np.zeros_like(features)
        vehicles = self._elsewhere + sum(model.predict(features, slope) for model in self._models)
        by_green, by_offset, by_cycle = self._features.pull_back(slope, *timing)
        by_spare = space.sums(by_green * coordinates.normalized(point.shares))
        by_share = coordinates.through_normalizing(
            by_green * coordinates.spare_s(point.cycles_s), point.shares
        )
        if not coordinates.freedom.offsets:
            by_cycle = by_cycle - by_offset * timing[1] / point.cycles_s
        return vehicles, Point(by_share, by_offset, by_cycle + by_spare)

    def changes(self, centre: Point, signal: int, variants: Sequence[Point]) -> tuple[Floats, Floats]:
        """The mean change and its standard deviation, for points that leave the centre at one signal."""
        features = np.array([self._features.of(*self._timing(point)) for point in (centre, *variants)])
        touched = (
            m for m, view in zip(self._models, self._features.views, strict=True) if signal in view.signals
        )
        mean, variance = sum(
            (np.array(model.changes(features)) for model in touched), np.zeros((2, len(features)))
        )
        return mean[1:], np.sqrt(variance[1:])

    def step(self, centre: Point) -> Point:
        """The surrogate's lowest point near the centre."""
        coordinates, space = self._coordinates, self._coordinates.space
        group, freedom = coordinates.group, coordinates.freedom
        share_step = coordinates.share_scale(centre) * SPLIT_STEP
        caution, load = SplitCaution(coordinates, self._graph, centre), self._signal_vehicles
        stiffness = STIFFNESS * np.concatenate(
            [load[space.signal_of_phase] / 2, load, np.bincount(group, load) / 8]
        )
        cuts = [space.size, space.size + len(group)]

        def moved(units: Floats) -> Point:
            shares, offsets, cycles = np.split(units, cuts)
            return Point(
                centre.shares + share_step * shares,
                centre.offsets + OFFSET_STEP * offsets,
                centre.cycles_s * np.exp(CYCLE_STEP * cycles[group]),
            )

        def objective(units: Floats) -> tuple[float, Floats]:
            point = moved(units)
            vehicles, slope = self.value_and_gradient(point)
            bend, by_share = caution.cost(point.shares)
            by_cycle = np.bincount(group, slope.cycles_s * point.cycles_s * CYCLE_STEP)
            gradient = np.concatenate(
                [(slope.shares + by_share) * share_step, slope.offsets * OFFSET_STEP, by_cycle]
            )
            return vehicles + bend.sum() + stiffness @ units**2, gradient + 2 * stiffness * units

        first = np.unique(group, return_index=True)[1]
        room = (space.upper_s - space.lower_s) / coordinates.spare_s(centre.cycles_s) - centre.shares
        offset_units = np.full(len(group), float(freedom.offsets))
        shorter, longer = (
            np.log(bound_s / centre.cycles_s)[first] / CYCLE_STEP
            for bound_s in (coordinates.shortest_s, coordinates.longest_s)
        )
        lower = np.concatenate([-centre.shares / share_step, -offset_units, shorter]).clip(-1, 0)
        upper = np.concatenate([room / share_step, offset_units, longer]).clip(0, 1)
        found = optimize.minimize(
            objective,
            np.zeros(len(lower)),
            jac=True,
            method="L-BFGS-B",
            bounds=optimize.Bounds(lower, upper),
            options={"maxiter": STEP_ITERATIONS},
        )
        point = moved(found.x)
        return Point(coordinates.normalized(point.shares), point.offsets, point.cycles_s)

    def _timing(self, point: Point) -> tuple[Floats, Floats, Floats]:
        coordinates = self._coordinates
        held = not coordinates.freedom.offsets
        offsets = coordinates.space.existing.offsets_s / point.cycles_s if held else point.offsets
        return coordinates.greens_s(point), offsets, point.cycles_s
