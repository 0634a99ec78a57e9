"""One plan from several that were simulated. Groups touch each other little, so each may take another's."""

import math
from collections.abc import Sequence

import numpy as np

from sumo_invcdf.methods.auto.coordinates import Coordinates
from sumo_invcdf.methods.auto.run_off import ranking
from sumo_invcdf.methods.auto.surrogate import Surrogate
from sumo_invcdf.models.platoons.graph import MovementGraph
from sumo_invcdf.problem.arrays import Floats
from sumo_invcdf.problem.search import Outcome
from sumo_invcdf.problem.timing import Timing, timing_of

# The surrogate has seen all simulations, but cannot know all that sets one plan apart.
OWN_RUNS_WEIGHT = 0.5


def best_mix(
    coordinates: Coordinates, graph: MovementGraph, surrogate: Surrogate, outcomes: Sequence[Outcome[Timing]]
) -> Timing | None:
    """The best plan, with a group from another wherever that gains more than the green waves that it breaks.

    None if every plan failed.
    """
    plans = [plan for plan, vehicles in ranking(outcomes) if math.isfinite(vehicles)]
    if not plans:
        return None
    group_of_approach = coordinates.group[[approach.signal for approach in graph.approaches]]

    def by_group(vehicles: Floats) -> Floats:
        return np.bincount(group_of_approach, vehicles, coordinates.groups).astype(float)

    expected = np.array([by_group(surrogate.approach_vehicles(plan)) for plan in plans])
    runs = ([outcome.approach_costs for outcome in outcomes if outcome.trial.plan == plan] for plan in plans)
    surprise = OWN_RUNS_WEIGHT * (np.array([by_group(np.mean(own, axis=0)) for own in runs]) - expected)
    whole = int((expected + surprise).sum(axis=1).argmin())
    mix, vehicles = plans[whole], surrogate.vehicles(plans[whole])
    for group, donor in enumerate((expected + surprise).argmin(axis=0)):
        if donor != whole:
            other = _with_group(coordinates, mix, group, plans[donor])
            other_vehicles = surrogate.vehicles(other)
            if other_vehicles + surprise[donor, group] < vehicles + surprise[whole, group]:
                mix, vehicles = other, other_vehicles
    return mix


def _with_group(coordinates: Coordinates, plan: Timing, group: int, donor: Timing) -> Timing:
    inside = coordinates.group == group
    greens_s = np.where(inside[coordinates.space.signal_of_phase], donor.greens_s, plan.greens_s)
    offsets_s = np.where(inside, donor.offsets_s, plan.offsets_s)
    return timing_of(greens_s, offsets_s)
