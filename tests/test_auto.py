"""The default method and its models, against independent answers and on a function with a known optimum."""

import math
from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from scipy import optimize, sparse

from sumo_invcdf.queueing.flow_profiles import BINS, PACE, START_UP_S, FlowProfiles
from sumo_invcdf.queueing.graph import QueueGraph
from sumo_invcdf.queueing.isolated_delay import IsolatedDelay
from sumo_invcdf.queueing.model import QueueModel
from sumo_invcdf.queueing.streams import Approach, CyclePhases, Platoon, Stream, StreamGraph
from sumo_invcdf.search.auto import AutoSearch
from sumo_invcdf.search.caution import SplitCaution
from sumo_invcdf.search.coordinates import Coordinates, Point
from sumo_invcdf.search.features import View
from sumo_invcdf.search.green_waves import green_wave_offsets
from sumo_invcdf.search.local_model import LocalModel, Sample
from sumo_invcdf.search.protocol import Outcome, Trial
from sumo_invcdf.search.surrogate import Surrogate
from sumo_invcdf.signals.space import PlanSpace, SignalSpace, VariablePhase
from sumo_invcdf.signals.timing import Freedom

EVERYTHING = Freedom(offsets=True, cycle_bounds_s=(40.0, 100.0))


def street(signals, travel_s=20.0):
    """A one-way street on a 60 s cycle. Stream 2n is the street at signal n, and 2n + 1 its side road."""
    phases = (VariablePhase(0, 27, 6), VariablePhase(2, 27, 6))
    space = PlanSpace(tuple(SignalSpace(str(n), phases, 6) for n in range(signals)))
    streams = tuple(
        Stream(n, flow_vph, 1800 * np.eye(4)[phase])
        for n in range(signals)
        for phase, flow_vph in ((0, 600.0), (2, 200.0))
    )
    graph = StreamGraph(
        cycles=tuple(
            CyclePhases(np.array([27.0, 3, 27, 3]), (2 * n, -1, 2 * n + 1, -1)) for n in range(signals)
        ),
        streams=streams,
        platoons=tuple(Platoon(2 * n, 2 * n + 2, 600, travel_s) for n in range(signals - 1)),
        approaches=tuple(Approach(stream.signal, (n,)) for n, stream in enumerate(streams)),
        duration_s=3600,
    )
    return space, graph


def new_search(space, graph, freedom=None, seed=0, **options):
    size = space.size
    flows = np.array([stream.flow_vph for stream in graph.streams])
    queues = QueueGraph(
        tuple(map(str, range(size))),
        np.full(size, 20),
        flows,
        sparse.csr_array((size, size)),
        np.zeros(size),
        sparse.eye_array(size, format="csr"),
    )
    model = QueueModel(queues)
    return AutoSearch(
        space, graph, model, freedom or Freedom(), start=space.existing, replications=5, seed=seed, **options
    )


def run(search, budget, simulate):
    batches = []
    while trials := search.ask(budget - sum(map(len, batches))):
        batches.append([simulate(trial) for trial in trials])
        search.tell(batches[-1])
    return batches


def bowl(space, best_splits, best_lag=None, best_cycle_s=None, noise=0.02):
    """Each approach is lowest at the given split, lag behind the signal before, and cycle."""
    rng = np.random.default_rng(1)

    def simulate(trial):
        cycles_s = space.cycles_of(trial.plan)
        main = np.array(trial.plan.greens_s[::2]) / (cycles_s - 6)
        vehicles = 3 + 20 * (main - best_splits) ** 2
        if best_lag is not None:
            lags = np.diff(trial.plan.offsets_s / cycles_s)
            vehicles[1:] += 1 - np.cos(2 * np.pi * (lags - best_lag))
            vehicles += 4 * np.log(cycles_s / best_cycle_s) ** 2
        by_approach = np.repeat(vehicles, 2) + noise * rng.standard_normal(space.size)
        return Outcome(trial, by_approach.sum(), tuple(by_approach))

    return simulate


def test_a_lone_signal_has_websters_uniform_delay():
    space, graph = street(1)
    queued = FlowProfiles(graph, np.array(space.existing.greens_s)).queued_vehicles(np.zeros(1, dtype=int))
    expected = sum(flow / 3600 * 33**2 / (2 * 60 * (1 - flow / 1800)) for flow in (600, 200))
    assert queued == pytest.approx(expected, rel=0.025)  # Both reds end in the middle of a bin.


def test_a_green_wave_follows_the_travel_time():
    space, graph = street(8)
    offsets = green_wave_offsets(graph, np.array(space.existing.greens_s), np.random.default_rng(0))
    assert np.diff(offsets) % 1 * 60 == pytest.approx([PACE * 20 + START_UP_S] * 7, abs=4)


def test_green_waves_both_ways_match_an_exhaustive_search():
    space, graph = street(3, travel_s=14)
    graph = replace(graph, platoons=(*graph.platoons, Platoon(5, 3, 200, 9), Platoon(3, 1, 200, 31)))
    greens_s = np.array(space.existing.greens_s)
    profiles = FlowProfiles(graph, greens_s)
    least = min(
        profiles.queued_vehicles(np.array([0, *pair])) for pair in product(range(0, BINS, 4), repeat=2)
    )
    found = np.rint(green_wave_offsets(graph, greens_s, np.random.default_rng(0)) * BINS).astype(int)
    assert profiles.queued_vehicles(found) <= 1.005 * least


def assert_gradient(function, point):
    expected = optimize.approx_fprime(point, lambda x: function(x)[0], 1e-6)
    assert function(point)[1] == pytest.approx(expected, rel=1e-3, abs=1e-3)
    assert np.abs(expected).max() > 0.1


def test_the_isolated_delays_gradient():
    space, graph = street(2)
    assert_gradient(IsolatedDelay(graph, space.cycles_s).value_and_gradient, np.array([0.3, 0.6, 0.7, 0.2]))


def test_caution_is_free_at_the_centre_and_steep_toward_saturation():
    space, graph = street(2)
    coordinates = Coordinates(space, graph, Freedom())
    caution = SplitCaution(coordinates, graph, coordinates.point(space.existing))
    kept, starved = caution.cost(np.array([0.5, 0.5, 0.1, 0.9]))[0]
    assert kept == pytest.approx(0, abs=1e-9)
    assert starved > 50

    def total(shares):
        vehicles, gradient = caution.cost(shares)
        return vehicles.sum(), gradient

    assert_gradient(total, np.array([0.7, 0.4, 0.3, 0.6]))


def test_the_gradient_of_a_local_models_posterior():
    rng = np.random.default_rng(0)
    seeds = np.arange(12) // 4
    sample = Sample(
        rng.normal(size=(12, 3)), rng.normal(size=12), 1.0 * (seeds[:, None] == seeds), 1 + rng.random(12)
    )
    model = LocalModel(View(frozenset(), np.arange(3), np.ones(3), np.array([0, 0, 1])))
    assert_gradient(lambda parameters: model.improbability(parameters, sample), rng.normal(size=5))


@pytest.mark.parametrize("freedom", [EVERYTHING, replace(EVERYTHING, offsets=False)])
def test_the_surrogates_gradient(freedom):
    space, graph = street(3)
    space = replace(space, signals=tuple(replace(s, offset_s=11.0 * n) for n, s in enumerate(space.signals)))
    coordinates, rng = Coordinates(space, graph, freedom), np.random.default_rng(0)

    def random_vector():
        return np.concatenate([0.3 + rng.random(6), rng.random(3), rng.uniform(50, 70, 3)])

    def function(vector):
        value, slope = surrogate.value_and_gradient(Point(*np.split(vector, [6, 9])))
        return value, np.concatenate([slope.shares, slope.offsets * freedom.offsets, slope.cycles_s])

    simulate, surrogate = bowl(space, 0.7, 0.3, 75), Surrogate(coordinates, graph)
    plans = [coordinates.plan(Point(*np.split(random_vector(), [6, 9]))) for _ in range(30)]
    surrogate.fit([simulate(Trial(plan, 0, "round")) for plan in plans], tune=True)
    assert_gradient(function, random_vector())


def test_a_local_model_shrugs_off_a_flood():
    rng = np.random.default_rng(0)
    inputs = rng.uniform(-0.5, 0.5, (60, 1))
    vehicles = 5 * np.exp(inputs[:, 0] + 0.01 * rng.normal(size=60))
    vehicles[::10] *= 8
    model = LocalModel(View(frozenset(), np.arange(1), np.ones(1), np.zeros(1, dtype=int)))
    for new in (60, 0, 0, 0):
        model.fit(inputs, vehicles, np.eye(60), new=new, tune=True)
    assert model.predict(np.array([0.2]), np.zeros(1)) == pytest.approx(5 * math.exp(0.2), rel=0.04)


def test_twelve_signals_find_their_own_optima_within_a_small_budget():
    space, graph = street(12)
    best = np.linspace(0.45, 0.8, 12)
    search = new_search(space, graph)
    run(search, 120, bowl(space, best))
    assert search.best()[0].greens_s[::2] == pytest.approx(54 * best, abs=2)


def test_offsets_and_the_cycle_are_found_too():
    space, graph = street(3)
    search = new_search(space, graph, EVERYTHING)
    run(search, 200, bowl(space, 0.6, best_lag=0.45, best_cycle_s=80))
    plan = search.best()[0]
    (cycle_s,) = set(space.cycles_of(plan))
    assert cycle_s == pytest.approx(80, abs=5)
    assert np.diff(plan.offsets_s) / cycle_s % 1 == pytest.approx([0.45, 0.45], abs=0.04)


def test_distant_signals_keep_their_own_cycles():
    assert Coordinates(*street(3, travel_s=20), EVERYTHING).groups == 1
    assert Coordinates(*street(3, travel_s=200), EVERYTHING).groups == 3


@pytest.mark.parametrize("budget", [2, 3, 5, 10, 17, 41])
def test_any_budget_is_kept_and_nearly_spent(budget):
    space, graph = street(2)
    search = new_search(space, graph, EVERYTHING)
    batches = run(search, budget, bowl(space, 0.6))
    assert budget - 2 <= sum(map(len, batches)) <= budget
    assert search.best()


def test_a_small_extension_is_spent_too():
    space, graph = street(2)
    search = new_search(space, graph)
    run(search, 100, bowl(space, 0.6))
    assert sum(map(len, run(search, 10, bowl(space, 0.6)))) >= 9


def test_cycles_stay_within_bounds_where_a_yellow_is_off_the_step():
    space, graph = street(2)
    space = replace(space, signals=(space.signals[0], replace(space.signals[1], fixed_s=6.5)))
    coordinates = Coordinates(space, graph, EVERYTHING)
    for wanted_s, expected_s in ((10, [40, 40.5]), (61, [61, 60.5]), (200, [100, 99.5])):
        point = replace(coordinates.point(space.existing), cycles_s=np.full(2, wanted_s))
        assert space.cycles_of(coordinates.plan(point)).tolist() == expected_s


def test_the_run_off_decides_and_a_finalist_that_fails_cannot_win():
    space, graph = street(2)
    simulate, failed = bowl(space, 0.6), []

    def with_one_failure(trial):
        if trial.exact and not failed:
            failed.append(trial.plan)
            return Outcome(trial, math.inf)
        return simulate(trial)

    search = new_search(space, graph)
    batches = run(search, 60, with_one_failure)
    assert search.best()[0] != failed[0]
    assert search.best()[0] in {outcome.trial.plan for outcome in batches[-1] if outcome.trial.exact}


def test_a_rough_search_retreats_where_the_exact_simulator_disagrees():
    space, graph = street(2)
    rough, exact = bowl(space, 0.8), bowl(space, 0.6)
    search = new_search(space, graph, is_rough=True)
    run(search, 100, lambda trial: exact(trial) if trial.exact else rough(trial))
    assert search.best()[0].greens_s[::2] == pytest.approx([0.6 * 54] * 2, abs=2)


def test_telling_a_new_instance_replays_the_search():
    space, graph = street(2)
    first, second = (new_search(space, graph, EVERYTHING) for _ in range(2))
    batches = run(first, 70, bowl(space, 0.6, 0.3, 70))
    for batch in batches[:4]:
        second.tell(batch)
    assert second.ask(70 - sum(map(len, batches[:4]))) == [outcome.trial for outcome in batches[4]]
