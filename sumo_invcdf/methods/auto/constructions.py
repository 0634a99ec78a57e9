"""Plans that the analytical models suggest, for the simulator to choose among."""

from dataclasses import replace

import numpy as np

from sumo_invcdf.methods.auto.coordinates import Coordinates, Point
from sumo_invcdf.methods.auto.green_waves import green_wave_offsets
from sumo_invcdf.methods.descent import minimize_splits
from sumo_invcdf.methods.model_optimum import MOST_EVALUATIONS, model_optimum
from sumo_invcdf.methods.sampling.inverse_cdf import InverseCdfSampler
from sumo_invcdf.models.platoons.flow_profiles import PLATOON_TRAVEL_FACTOR
from sumo_invcdf.models.platoons.graph import MovementGraph
from sumo_invcdf.models.platoons.isolated_delay import IsolatedDelay
from sumo_invcdf.models.queue_network.model import QueueModel
from sumo_invcdf.problem.timing import Timing

DRAWS = 2
CYCLES_TRIED = 8
STRETCHES_EACH_WAY = 3
TRAVEL_FACTORS_TRIED = (1.0, PLATOON_TRAVEL_FACTOR, 1.25)


def opening_plans(
    coordinates: Coordinates, graph: MovementGraph, model: QueueModel, start: Timing, rng: np.random.Generator
) -> list[Timing]:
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
    coordinates: Coordinates, graph: MovementGraph, incumbent: Point, rng: np.random.Generator
) -> list[Timing]:
    """The incumbent's splits under other cycles or green waves, which small steps would not reach."""
    if coordinates.freedom.cycle_bounds_s:
        ladder_s = np.geomspace(np.median(coordinates.shortest_s), coordinates.longest_s.max(), CYCLES_TRIED)
        points = (
            coordinates.with_cycles(incumbent, np.full_like(incumbent.cycles_s, rung_s))
            for rung_s in ladder_s
        )
        built = [_coordinated(coordinates, graph, point, rng) for point in points]
    else:
        built = [
            _coordinated(coordinates, graph, incumbent, rng, travel_factor)
            for travel_factor in TRAVEL_FACTORS_TRIED
        ]
    return built


def stretched_plans(coordinates: Coordinates, incumbent: Point, widest: float) -> list[Timing]:
    """The incumbent's splits and relative offsets under cycles up to `widest` times as long, or as short."""
    longer = np.geomspace(1, widest, STRETCHES_EACH_WAY + 1)[1:]
    factors = np.column_stack([1 / longer, longer]).ravel()
    return [coordinates.plan(replace(incumbent, cycles_s=factor * incumbent.cycles_s)) for factor in factors]


def _coordinated(
    coordinates: Coordinates,
    graph: MovementGraph,
    point: Point,
    rng: np.random.Generator,
    travel_factor: float = PLATOON_TRAVEL_FACTOR,
) -> Timing:
    if coordinates.freedom.offsets:
        greens_s = np.array(coordinates.plan(point).greens_s)
        point = replace(point, offsets=green_wave_offsets(graph, greens_s, rng, travel_factor))
    return coordinates.plan(point)
