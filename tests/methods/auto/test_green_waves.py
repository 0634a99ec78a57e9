"""Offsets against travel times and an exhaustive search."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from sumo_invcdf.methods.auto.calibration import USUAL_FACTORS
from sumo_invcdf.methods.auto.coordinates import Coordinates
from sumo_invcdf.methods.auto.features import Features
from sumo_invcdf.methods.auto.green_waves import GreenWaves, gibbs_shifts
from sumo_invcdf.methods.auto.metamodel import Metamodel
from sumo_invcdf.models.journeys.graph import Journey
from sumo_invcdf.models.journeys.model import JourneyModel
from sumo_invcdf.models.platoons.graph import Platoon
from sumo_invcdf.problem.constraints import Freedom
from tests.support.streets import journeys_on, street


def coordinated(space, graph, journeys):
    model, rng = JourneyModel(journeys), np.random.default_rng(0)
    metamodel = Metamodel(model, Features(graph, model.tables), [], rng)
    waves = GreenWaves(Coordinates(space, graph, Freedom(offsets=True)), graph)
    return waves.coordinated(space.existing, metamodel, rng), metamodel


def test_a_green_wave_follows_the_travel_time():
    space, graph = street(8)
    plan, _ = coordinated(space, graph, journeys_on(graph))
    assert np.diff(plan.offsets_s) % 60 == pytest.approx([USUAL_FACTORS[0] * 20] * 7, abs=4)


def test_green_waves_both_ways_come_near_an_exhaustive_search():
    space, graph = street(3, travel_s=14)
    journeys = journeys_on(graph, 14)
    back = Journey((5, 3, 1), (9, 9, 31), journeys.journeys[1].departures_s)
    graph = replace(graph, platoons=(*graph.platoons, Platoon(5, 3, 200, 9), Platoon(3, 1, 200, 31)))
    plan, metamodel = coordinated(space, graph, replace(journeys, journeys=(journeys.journeys[0], back)))
    first_s = plan.offsets_s[0]
    others = [replace(plan, offsets_s=(first_s, *pair)) for pair in product(range(0, 60, 4), repeat=2)]
    assert metamodel.costs([plan])[0] <= 1.02 * metamodel.costs(others).min()


def test_shifts_follow_the_boltzmann_distribution(monkeypatch):
    """On a triangle, which no two classes of signals can cover."""
    monkeypatch.setattr("sumo_invcdf.methods.auto.green_waves.GIBBS_SWEEPS", 4)
    rng, origin, target = np.random.default_rng(0), np.arange(3), np.array([1, 2, 0])
    costs, found = 2 * rng.random((3, 3)), np.zeros((3, 3))
    for _ in range(600):
        found[tuple(np.diff(gibbs_shifts(costs, origin, target, 3, 1.0, rng)) % 3)] += 1 / 600
    weights = np.exp(
        [[-costs[0, a] - costs[1, b] - costs[2, -(a + b) % 3] for b in range(3)] for a in range(3)]
    )
    assert found == pytest.approx(weights / weights.sum(), abs=0.045)
    assert np.ptp(found) > 0.15
