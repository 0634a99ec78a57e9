"""The calibration and the correction, on made-up simulations whose truth is known."""

import numpy as np
import pytest

from sumo_invcdf.methods.auto.calibration import calibrated, undelayed_vehicles, usual_factors, with_factors
from sumo_invcdf.methods.auto.features import Features
from sumo_invcdf.methods.auto.metamodel import Metamodel
from sumo_invcdf.methods.auto.response_surface import COST_ADDED, contrasts
from sumo_invcdf.models.journeys.model import JourneyModel
from sumo_invcdf.problem.search import Outcome, Trial
from tests.support.streets import drivers_of, journeys_on, random_plans, street

SPACE, GRAPH = street(2)
PLANS = random_plans(SPACE, 70)
SPLITS = np.array([SPACE.green_splits(plan) for plan in PLANS])


@pytest.fixture(scope="module")
def model():
    return JourneyModel(journeys_on(GRAPH))


def vehicles_under(model, factors):
    delays = model.delays(with_factors(drivers_of(model, 4), factors), PLANS)
    return delays + undelayed_vehicles(model, factors) - COST_ADDED


def outcomes_of(rows):
    trials = [Trial(plan, number // 10, "round") for number, plan in enumerate(PLANS)]
    return [Outcome(trial, row.sum(), tuple(row)) for trial, row in zip(trials, rows, strict=True)]


def predicted(model, rows):
    """The costs of the last ten plans, from the rows of all others."""
    seen, rng = outcomes_of(rows)[:-10], np.random.default_rng(0)
    return Metamodel(model, Features(GRAPH, model.tables), seen, rng).costs(PLANS[-10:])


def test_calibration_finds_a_slow_queue_and_a_slow_road(model):
    factors = usual_factors(model)
    factors[0, 1], factors[2, 0] = 1.22, 1.4
    found = calibrated(model, drivers_of(model, seed=1), outcomes_of(vehicles_under(model, factors)))
    assert found[:, 1] == pytest.approx(factors[:, 1], abs=0.05)
    assert found[2, 0] == pytest.approx(1.4, abs=0.05)


def test_the_correction_learns_what_the_journey_model_lacks(model):
    """The side road's cost rises with its green, which no queue explains."""
    rows = vehicles_under(model, usual_factors(model))
    rows[:, 1] = 20 * np.exp(8 * (SPLITS[:, 1] - 0.45))
    assert predicted(model, rows) == pytest.approx(rows[-10:].sum(axis=1), rel=0.06)


def test_two_floods_do_not_decide_the_fit(model):
    rows = vehicles_under(model, usual_factors(model))
    flooded = rows.copy()
    flooded[[5, 31]] *= 8
    assert predicted(model, flooded) == pytest.approx(predicted(model, rows), rel=0.1)
    assert flooded[:-10].mean() > 1.2 * rows[:-10].mean()


@pytest.mark.parametrize(("seed_variance", "assumed", "count"), [(0.5, 0.5, 6), (np.inf, 1e3, 4)])
def test_contrasts_leave_independent_noise(seed_variance, assumed, count):
    seeds = np.array([0, 0, 0, 1, 1, 4, 4])
    columns, covariance = contrasts(seeds, seed_variance), np.eye(7) + assumed * (seeds[:, None] == seeds) + 9
    assert columns.T @ covariance @ columns == pytest.approx(np.eye(count), abs=1e-9)
