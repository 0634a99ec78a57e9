"""Fit the journey model's calibration parameters, approach by approach, to what the simulations showed."""

from collections.abc import Sequence

import numpy as np

from sumo_invcdf.models.journeys.model import (
    EXTRA_TRAVEL,
    GAP,
    HEADWAY,
    START_UP,
    TRAVEL_FACTOR,
    USUAL_PARAMETERS,
    JourneyModel,
)
from sumo_invcdf.problem.arrays import Floats
from sumo_invcdf.problem.search import Outcome
from sumo_invcdf.problem.timing import Timing

VEHICLES_ADDED = 0.3  # Keeps the logarithm of an almost empty approach calm.
PLANS_COMPARED = 36
LARGEST_MISS = 0.3
LEAST_FREE_SHARE = 0.8  # The measured period may be quieter than the whole.
# Each step from the usual value must lower the misses, summed over the plans, by this many mean misses.
STEP_COST = 0.6
TRIED = {
    EXTRA_TRAVEL: (-0.5, 1.0, 2.5, 4.5),
    HEADWAY: (0.8, 0.92, 1.05, 1.2, 1.45, 1.8),
    TRAVEL_FACTOR: (0.9, 1.05, 1.2, 1.4),
    START_UP: (-0.5, 1.0, 2.5),
    GAP: (0.3, 1.0, 2.5, 6.0),
}


def undelayed_vehicles(vehicles: Floats, delays: Floats, free_vehicles: Floats) -> Floats:
    """Those that an approach holds under any plan. Rows are simulations."""
    return np.maximum(
        np.median(vehicles - delays, axis=0),
        np.minimum(LEAST_FREE_SHARE * free_vehicles, vehicles.min(axis=0)),
    )


def calibrated(model: JourneyModel, parameters: Floats, outcomes: Sequence[Outcome[Timing]]) -> Floats:
    """One parameter at a time. Each matters mostly to its own approach, so all try at once."""
    latest = list({outcome.trial.plan: outcome for outcome in outcomes}.values())
    chosen = [
        latest[index] for index in np.unique(np.linspace(0, len(latest) - 1, PLANS_COMPARED, dtype=int))
    ]
    vehicles = np.array([outcome.approach_vehicles or outcome.approach_costs for outcome in chosen])
    plans = [outcome.trial.plan for outcome in chosen]
    parameters = parameters.copy()
    for parameter, values in TRIED.items():
        misses = []
        for place, value in enumerate(values):
            parameters[parameter] = value
            delays = model.delays(model.draws(parameters, 2), plans)
            steps = abs(place - values.index(USUAL_PARAMETERS[parameter]))
            misses.append(
                _mean_miss(vehicles, delays, model.graph.free_vehicles) * (len(plans) + STEP_COST * steps)
            )
        parameters[parameter] = np.array(values)[np.argmin(misses, axis=0)]
    return parameters


def _mean_miss(vehicles: Floats, delays: Floats, free_vehicles: Floats) -> Floats:
    """Between logarithms. Never zero, so that a tie goes to the usual value."""
    modelled = undelayed_vehicles(vehicles, delays, free_vehicles) + delays
    misses = np.log((vehicles + VEHICLES_ADDED) / (modelled + VEHICLES_ADDED))
    return np.clip(np.abs(misses), 1e-4, LARGEST_MISS).mean(axis=0)
