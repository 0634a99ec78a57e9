"""Plans that the analytical models suggest, for the simulator to choose among."""

from dataclasses import replace

import numpy as np

from sumo_invcdf.queueing.flow_profiles import PACE
from sumo_invcdf.queueing.isolated_delay import IsolatedDelay
from sumo_invcdf.queueing.model import QueueModel
from sumo_invcdf.queueing.streams import StreamGraph
from sumo_invcdf.sampling.inverse_cdf import InverseCdfSampler
from sumo_invcdf.search.coordinates import Coordinates, Point
from sumo_invcdf.search.descent import minimize_splits
from sumo_invcdf.search.green_waves import green_wave_offsets
from sumo_invcdf.search.model_optimum import MOST_EVALUATIONS, model_optimum
from sumo_invcdf.signals.space import Plan

DRAWS = 2
CYCLES_TRIED = 8
STRETCHES_EACH_WAY = 3
PACES_TRIED = (1.0, PACE, 1.25)


def opening_plans(
    coordinates: Coordinates, graph: StreamGraph, model: QueueModel, start: Plan, rng: np.random.Generator
) -> list[Plan]:
    """The start, the optima of both models, and inverse-cdf draws; the most promising first."""
    space = coordinates.space
    delay = IsolatedDelay(graph, space.cycles_s)
    least_delay = space.plan_from_splits(
        minimize_splits(
            delay.value_and_gradient, space, space.green_splits(start), evaluations=MOST_EVALUATIONS
        )
    )
    sampler = InverseCdfSampler(space, model)
    halfway = space.plan(np.add(start.greens_s, least_delay.greens_s) / 2)
    plans = [least_delay, halfway, model_optimum(space, model), *(sampler.draw(rng) for _ in range(DRAWS))]
    points = [coordinates.with_cycles(coordinates.point(plan), space.cycles_s) for plan in plans]
    built = [_coordinated(coordinates, graph, point, rng) for point in points]
    return list(dict.fromkeys([built[0], coordinates.plan(coordinates.point(start)), *built[1:]]))


def rebuilt_plans(
    coordinates: Coordinates, graph: StreamGraph, centre: Point, rng: np.random.Generator
) -> list[Plan]:
    """The centre's splits under other cycles or green waves, which small steps would not reach."""
    if coordinates.freedom.cycle_bounds_s:
        ladder_s = np.geomspace(np.median(coordinates.shortest_s), coordinates.longest_s.max(), CYCLES_TRIED)
        points = (
            coordinates.with_cycles(centre, np.full_like(centre.cycles_s, rung_s)) for rung_s in ladder_s
        )
        built = [_coordinated(coordinates, graph, point, rng) for point in points]
    else:
        built = [_coordinated(coordinates, graph, centre, rng, pace) for pace in PACES_TRIED]
    return built


def stretched_plans(coordinates: Coordinates, centre: Point, widest: float) -> list[Plan]:
    """The centre's splits and lags under cycles up to `widest` times as long, or as short."""
    longer = np.geomspace(1, widest, STRETCHES_EACH_WAY + 1)[1:]
    factors = np.column_stack([1 / longer, longer]).ravel()
    return [coordinates.plan(replace(centre, cycles_s=factor * centre.cycles_s)) for factor in factors]


def _coordinated(
    coordinates: Coordinates, graph: StreamGraph, point: Point, rng: np.random.Generator, pace: float = PACE
) -> Plan:
    if coordinates.freedom.offsets:
        greens_s = np.array(coordinates.plan(point).greens_s)
        point = replace(point, offsets=green_wave_offsets(graph, greens_s, rng, pace))
    return coordinates.plan(point)
