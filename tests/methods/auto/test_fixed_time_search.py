"""The default method and its models, against independent answers and on a function with a known optimum."""

import math
from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from scipy import optimize, sparse
from scipy.special import expit, log_expit

from sumo_invcdf.methods.auto.coordinates import Coordinates
from sumo_invcdf.methods.auto.features import View
from sumo_invcdf.methods.auto.fixed_time_search import FixedTimeSearch
from sumo_invcdf.methods.auto.green_waves import green_wave_offsets
from sumo_invcdf.methods.auto.jam_risk import most_probable_weights
from sumo_invcdf.methods.auto.local_model import LocalModel, Sample
from sumo_invcdf.methods.auto.moves import Moves
from sumo_invcdf.models.journeys.model import JourneyModel
from sumo_invcdf.models.platoons.flow_profiles import BINS, PLATOON_TRAVEL_FACTOR, START_UP_S, FlowProfiles
from sumo_invcdf.models.platoons.graph import Platoon
from sumo_invcdf.models.platoons.isolated_delay import IsolatedDelay
from sumo_invcdf.models.queue_network.graph import QueueGraph
from sumo_invcdf.models.queue_network.model import QueueModel
from sumo_invcdf.problem.constraints import Freedom
from sumo_invcdf.problem.search import Outcome
from sumo_invcdf.problem.timing import Timing, VariablePhase
from tests.support.streets import bowl, journeys_on, no_journeys, street

EVERYTHING = Freedom(offsets=True, cycle_bounds_s=(40.0, 100.0))


def new_search(space, graph, freedom=None, seed=0, journeys=None, **options):
    size = space.size
    flows = np.array([movement.flow_vph for movement in graph.movements])
    queues = QueueGraph(
        tuple(map(str, range(size))),
        np.full(size, 20),
        flows,
        sparse.csr_array((size, size)),
        sparse.csr_array((size, size)),
        np.zeros(size),
        sparse.eye_array(size, format="csr"),
    )
    models = QueueModel(queues), JourneyModel(journeys or no_journeys(graph))
    return FixedTimeSearch(
        space,
        graph,
        *models,
        freedom or Freedom(),
        start=space.existing,
        replications=5,
        seed=seed,
        **options,
    )


def run(search, budget, simulate):
    batches = []
    while trials := search.ask(budget - sum(map(len, batches))):
        batches.append([simulate(trial) for trial in trials])
        search.tell(batches[-1])
    return batches


def test_a_lone_signal_has_websters_uniform_delay():
    space, graph = street(1)
    queued = FlowProfiles(graph, np.array(space.existing.greens_s)).queued_vehicles(np.zeros(1, dtype=int))
    expected = sum(flow / 3600 * 33**2 / (2 * 60 * (1 - flow / 1800)) for flow in (600, 200))
    assert queued == pytest.approx(expected, rel=0.025)  # Both reds end in the middle of a bin.


def test_a_green_wave_follows_the_travel_time():
    space, graph = street(8)
    offsets = green_wave_offsets(graph, np.array(space.existing.greens_s), np.random.default_rng(0))
    assert np.diff(offsets) % 1 * 60 == pytest.approx([PLATOON_TRAVEL_FACTOR * 20 + START_UP_S] * 7, abs=4)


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


def test_the_curvature_is_nothing_at_the_origin_and_steep_toward_saturation():
    space, graph = street(2)
    origin = space.green_splits(space.existing)
    rows = np.array([origin, [0.45, 0.45, 0.5, 0.4], [0.45, 0.45, 0.18, 0.72]])
    formula = IsolatedDelay(graph, space.cycles_s)
    value, slope = formula.value_and_gradient(origin)
    expected = [formula.value_and_gradient(row)[0] - value - slope @ (row - origin) for row in rows]
    kept, nudged, starved = curvatures = formula.curvatures(rows, origin)
    assert curvatures == pytest.approx(expected, abs=1e-9)
    assert kept == 0 < nudged < 1 < 50 < starved


def test_the_gradient_of_a_local_models_posterior():
    rng = np.random.default_rng(0)
    seeds = np.arange(12) // 4
    sample = Sample(
        rng.normal(size=(12, 3)),
        *rng.normal(size=(2, 12)),
        1.0 * (seeds[:, None] == seeds),
        1 + rng.random(12),
    )
    model = LocalModel(View(frozenset(), np.arange(3), np.ones(3), np.array([0, 0, 1])), 0.0)
    assert_gradient(lambda parameters: model.negative_log_posterior(parameters, sample), rng.normal(size=5))


def fitted(inputs, vehicles, delays=None):
    """The vehicles that a local model on one feature expects, as a function of that and of the delay."""
    model = LocalModel(View(frozenset(), np.arange(1), np.ones(1), np.zeros(1, dtype=int)), 0.0)
    delays = np.zeros(len(inputs)) if delays is None else delays
    for new in (len(inputs), 0, 0, 0):
        model.fit(inputs[:, None], delays, vehicles, np.eye(len(inputs)), new=new, tune=True)
    return lambda feature, delay=0.0: model.predict(np.array([[feature]]), np.array([delay]))[0][0]


def test_a_local_model_shrugs_off_two_floods():
    rng = np.random.default_rng(0)
    inputs = rng.uniform(-0.5, 0.5, 60)
    vehicles = 5 * np.exp(inputs + 0.01 * rng.normal(size=60))
    vehicles[np.argsort(np.abs(inputs - 0.2))[:4:2]] *= 8
    assert fitted(inputs, vehicles)(0.2) == pytest.approx(5 * math.exp(0.2), rel=0.04)


def test_rare_jams_outweigh_a_slope_that_leads_toward_them():
    rng = np.random.default_rng(0)
    inputs = rng.uniform(-0.3, 0.3, 200)
    is_jam = rng.random(200) < 0.25 * expit(20 * (inputs - 0.1))
    calm = 5 - inputs + 0.05 * rng.normal(size=200)
    without, with_jams = fitted(inputs, calm), fitted(inputs, calm + 10 * is_jam)
    assert without(0.2) < without(-0.2) - 0.3
    assert with_jams(0.2) > with_jams(-0.2) + 1


def test_the_log_odds_of_jams_are_the_most_probable_ones():
    rng = np.random.default_rng(0)
    factor, labels = rng.normal(size=(15, 15)) / 2, 1.0 * (np.arange(15) < 4)

    def negative_log_posterior(white):
        return white @ white / 2 - log_expit((2 * labels - 1) * (factor @ white - 1)).sum()

    covariance = factor @ factor.T
    expected = factor @ optimize.minimize(negative_log_posterior, np.zeros(15)).x
    assert covariance @ most_probable_weights(covariance, labels, -1.0) == pytest.approx(expected, abs=0.02)


def test_a_local_model_follows_the_journey_model_only_where_that_is_right():
    rng = np.random.default_rng(0)
    inputs, delays, noise = rng.uniform(-0.1, 0.1, 80), rng.uniform(1, 3, 80), 0.02 * rng.normal(size=80)
    right, wrong = fitted(inputs, 2 + delays + noise, delays), fitted(inputs, 4 + noise, delays)
    assert right(0, 2.8) - right(0, 1.2) == pytest.approx(1.6, abs=0.05)
    assert wrong(0, 2.8) - wrong(0, 1.2) == pytest.approx(0, abs=0.05)


@pytest.mark.parametrize(
    "freedom", [Freedom(), Freedom(offsets=True), EVERYTHING, replace(EVERYTHING, offsets=False)]
)
def test_every_move_is_a_plan_that_may_run(freedom):
    space, graph = street(4)
    phases = (VariablePhase(0, 26.5, 20.5, 30.5, remainder_s=0.5), VariablePhase(2, 27, 6))
    space = replace(
        space, signals=(replace(space.signals[0], phases=phases, fixed_s=6.5), *space.signals[1:])
    )
    moves, rng, plan = (
        Moves(Coordinates(space, graph, freedom), graph),
        np.random.default_rng(0),
        space.existing,
    )
    signal_moves = [moves.of_signal(plan, signal, rng) for signal in range(4)]
    others = [moves.of_branch(plan, signals, rng) for signals in moves.branches(rng)]
    assert all(len(variants.greens_s) > 5 for variants in signal_moves)
    assert bool(others) == freedom.offsets
    for variants in (*signal_moves, *others, moves.of_group(plan, 0, rng, stretch=True)):
        for greens_s, offsets_s in zip(variants.greens_s, variants.offsets_s, strict=True):
            cycles_s = space.cycles_of(Timing(tuple(greens_s), ()))
            assert space.plan(greens_s, cycles_s=cycles_s).greens_s == tuple(greens_s)
            assert len(set(cycles_s)) == 1
            assert 40 <= cycles_s[0] <= 100 if freedom.cycle_bounds_s else cycles_s[0] == 60
            assert freedom.offsets or not offsets_s.any()


def test_the_journey_model_carries_a_search_that_has_few_simulations():
    space, graph = street(5)
    truth = JourneyModel(journeys_on(graph, travel_s=50))  # The movements say 20 s: half a cycle less.
    draws = truth.draws(truth.usual_parameters(), 12)[8:]

    def simulate(trial):
        vehicles = 1 + truth.delays(draws, [trial.plan])[0]
        return Outcome(trial, vehicles.sum(), tuple(vehicles))

    delays = []
    for journeys in (truth.graph, no_journeys(graph)):
        search = new_search(space, graph, Freedom(offsets=True), journeys=journeys)
        run(search, 16, simulate)
        delays.append(truth.delays(draws, [search.best()[0]])[0, 2::2].sum())
    assert delays[0] < 0.7 * delays[1]


def test_twelve_signals_find_their_own_optima_within_a_small_budget():
    space, graph = street(12)
    best = np.linspace(0.45, 0.8, 12)
    search = new_search(space, graph)
    run(search, 120, bowl(space, best))
    assert search.best()[0].greens_s[::2] == pytest.approx(54 * best, abs=2)


def test_offsets_and_the_cycle_are_found_too():
    space, graph = street(3)
    search = new_search(space, graph, EVERYTHING)
    run(search, 200, bowl(space, 0.6, best_relative_offset=0.45, best_cycle_s=80))
    plan = search.best()[0]
    (cycle_s,) = set(space.cycles_of(plan))
    assert cycle_s == pytest.approx(80, abs=5)
    assert np.diff(plan.offsets_s) / cycle_s % 1 == pytest.approx([0.45, 0.45], abs=0.04)


@pytest.mark.parametrize(("best_cycles_s", "groups"), [((50, 90), 2), ((70, 70), 1)])
def test_loosely_linked_signals_part_their_cycles_only_if_that_pays(best_cycles_s, groups):
    space, graph = street(2, travel_s=40)
    truth = JourneyModel(journeys_on(graph, travel_s=40))
    draws = truth.draws(truth.usual_parameters(), 12)[8:]

    def simulate(trial):
        wrong_cycles = np.repeat(np.log(space.cycles_of(trial.plan) / best_cycles_s), 2)
        vehicles = 1 + truth.delays(draws, [trial.plan])[0] + 15 * wrong_cycles**2
        return Outcome(trial, vehicles.sum(), tuple(vehicles))

    search = new_search(space, graph, EVERYTHING, journeys=truth.graph)
    run(search, 120, simulate)
    cycles_s = space.cycles_of(search.best()[0])
    assert len(set(cycles_s)) == groups
    assert cycles_s == pytest.approx(best_cycles_s, rel=0.15)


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
        if trial.microscopic and not failed:
            failed.append(trial.plan)
            return Outcome(trial, math.inf)
        return simulate(trial)

    search = new_search(space, graph)
    batches = run(search, 60, with_one_failure)
    assert search.best()[0] != failed[0]
    assert search.best()[0] in {outcome.trial.plan for outcome in batches[-1] if outcome.trial.microscopic}


def test_a_mesoscopic_search_retreats_where_the_microscopic_simulator_disagrees():
    space, graph = street(2)
    mesoscopic, microscopic = bowl(space, 0.8), bowl(space, 0.6)
    search = new_search(space, graph, is_mesoscopic=True)
    run(search, 100, lambda trial: microscopic(trial) if trial.microscopic else mesoscopic(trial))
    assert search.best()[0].greens_s[::2] == pytest.approx([0.6 * 54] * 2, abs=2)


def test_telling_a_new_instance_replays_the_search():
    space, graph = street(2)
    first, second = (new_search(space, graph, EVERYTHING) for _ in range(2))
    batches = run(first, 70, bowl(space, 0.6, 0.3, 70))
    for batch in batches[:4]:
        second.tell(batch)
    assert second.ask(70 - sum(map(len, batches[:4]))) == [outcome.trial for outcome in batches[4]]
