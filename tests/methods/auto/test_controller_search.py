"""The search over responsive controllers, on functions with a known optimum."""

from dataclasses import replace
from itertools import groupby

import numpy as np
import pytest

from sumo_invcdf.methods.auto.controller_search import ControllerSearch
from sumo_invcdf.problem.plan import Plan
from sumo_invcdf.problem.search import Trial
from tests.support.made_up_controllers import (
    MadeUpController,
    outcome_of,
    parameter,
    problem_of,
    responsive,
    valley,
)
from tests.support.searching import fail, proposals_in, roles_of, run_search, simulations_in

TWO_SIGNALS = (responsive(longer=30, shorter=10), responsive(longer=30, shorter=10))


def new_search(controllers=TWO_SIGNALS, seed=0, **options):
    problem = problem_of(*controllers)
    neighbours = [[] for _ in controllers]
    return ControllerSearch(problem, neighbours, start=problem.existing, replications=5, seed=seed, **options)


def plan_of(*values):
    return Plan(tuple((value,) for value in values))


def values_of(plan):
    return [values[0] for values in plan.values]


def with_long_moves(count):
    return [responsive(**{f"move {number}": 21 + number for number in range(count)})]


def tell_one_batch(search, simulations_left, simulate):
    batch = [simulate(trial) for trial in search.ask(simulations_left)]
    search.tell(batch)
    return batch


def search_before_run_off(simulate):
    """Return a search with a budget of 60 that has been told all but its run-off, which takes 12."""
    search = new_search()
    for batch in run_search(new_search(), 60, simulate)[:-2]:
        search.tell(batch)
    return search


def test_tuning_brings_each_signal_down_to_its_own_optimum():
    best_values = [14, 17, 23, 26]
    search = new_search([responsive()] * 4)
    run_search(search, 100, valley(best_values, noise=0.02))
    plan, _ = search.best()
    assert values_of(plan) == pytest.approx(best_values, abs=1)


def test_long_moves_reach_optima_that_are_too_far_for_tuning():
    search = new_search([responsive(far=80), responsive(far=80)])
    run_search(search, 60, valley([82, 18]))
    plan, _ = search.best()
    assert values_of(plan) == pytest.approx([82, 18], abs=1)


def test_the_steps_follow_in_their_order_each_on_new_seeds():
    batches = run_search(new_search(), 60, valley([33, 8]))
    assert [role for role, _ in groupby(roles_of(batches))] == ["screening", "tuning", "run-off", "final"]
    used = set()
    for batch in batches:
        replications = {outcome.trial.replication for outcome in batch}
        assert replications.isdisjoint(used)
        used |= replications


@pytest.mark.parametrize("budget", [0, 1, 2, 3, 5, 10, 17, 41])
def test_any_budget_is_kept_and_nearly_spent(budget):
    batches = run_search(new_search(), budget, valley([33, 8]))
    assert budget - 2 <= simulations_in(batches) <= budget


@pytest.mark.parametrize(("moves", "screenings"), [(0, 1), (2, 3), (21, 3), (22, 4)])
def test_screening_ends_after_two_idle_rounds_once_every_move_was_tried(moves, screenings):
    batches = run_search(new_search(with_long_moves(moves)), 100, valley([20]))
    assert roles_of(batches).count("screening") == screenings


def test_a_move_that_gains_is_made_again_at_once_and_for_as_long_as_it_gains():
    class Stepping(MadeUpController):
        def alternatives(self, values):
            useless = {f"move {number}": (number / 10,) for number in range(12)}
            return useless | {"ten more": (values[0] + 10,)}

    search = new_search([Stepping((parameter(20),))])
    batches = run_search(search, 100, valley([70]))
    assert [batch[1].trial.role for batch in batches[2:6]] == ["screening: ten more"] * 4
    assert values_of(search.best()[0]) == pytest.approx([70], abs=1)


def test_screening_does_not_begin_again_after_tuning():
    search = new_search()
    run_search(search, 40, valley([20, 20]))
    assert search.ask(500)[0].role == "tuning"


def test_a_round_runs_the_start_and_each_move_on_the_first_unused_seed():
    assert new_search(first_replication=7).ask(60) == [
        Trial(plan_of(20, 20), 7, "screening"),
        Trial(plan_of(30, 30), 7, "screening: longer"),
        Trial(plan_of(10, 10), 7, "screening: shorter"),
    ]


def test_the_queues_of_the_best_plan_steer_the_next_round():
    greens = tuple(replace(parameter(20, 5, scale="log"), phase=phase) for phase in (0, 1))
    search = new_search([MadeUpController(greens)])
    [start] = search.ask(60)
    search.tell([replace(outcome_of(start, [30]), phase_queues=((0.0, 14.0),))])
    moves = {trial.role: trial.proposal.values[0] for trial in search.ask(59)}
    assert moves["screening: more green for the longest queue"] == (20, 32)
    assert moves["screening: greens follow the queues"] == pytest.approx((14, 20 * (15 / 8) ** 0.5), abs=0.01)


def test_the_next_screening_runs_the_mix_and_the_best_plan_that_it_came_from():
    search = new_search()
    tell_one_batch(search, 60, valley([30, 10]))
    assert search.best() == (plan_of(20, 20), 40)
    assert [trial.proposal for trial in search.ask(57)[:2]] == [plan_of(30, 10), plan_of(20, 20)]


def test_no_mix_follows_one_that_did_harm():
    def simulate(trial):
        """The first signal gains on its own roads by holding traffic back on the other's."""
        first, second = values_of(trial.proposal)
        return outcome_of(trial, [5 if first == 30 else 10, 10 if first == 20 else 30 + (second == 20)])

    search = new_search([responsive(longer=30)] * 2)
    tell_one_batch(search, 60, simulate)
    assert search.ask(57)[0].proposal == plan_of(30, 20)
    tell_one_batch(search, 57, simulate)
    assert search.ask(50)[0].proposal == plan_of(20, 20)


def test_tuning_that_does_harm_is_given_up_for_more_screening():
    """Each signal gains by a larger value, and the network loses far more."""

    def selfish(trial):
        values = np.array(values_of(trial.proposal))
        return replace(outcome_of(trial, 40 - values), cost=100 + 10 * np.abs(values - 20).sum())

    search = new_search([responsive(), responsive()])
    batches = run_search(search, 100, selfish)
    steps = [role for role, _ in groupby(roles_of(batches))]
    assert steps[:3] == ["screening", "tuning", "screening"]
    assert "tuning" not in steps[3:]
    assert values_of(search.best()[0]) == [20, 20]


def test_perturbations_are_new_in_each_round_and_shrink():
    batches = run_search(new_search([responsive()] * 40), 60, lambda trial: outcome_of(trial, [1.0] * 40))
    rounds = [batch for batch in batches if batch[0].trial.role == "tuning"]
    first_moves = np.array([values_of(plan) for plan in proposals_in(rounds[0])]) - 20
    later_moves = np.array([values_of(plan) for plan in proposals_in(rounds[4])]) - 20
    assert later_moves.std() / first_moves.std() == pytest.approx(0.6 ** (32 / 48), abs=0.1)
    assert abs(np.corrcoef(first_moves.ravel(), later_moves.ravel())[0, 1]) < 0.3


def test_the_seed_decides_the_perturbations():
    def batches_with(seed):
        return run_search(new_search(seed=seed), 30, valley([33, 8]))

    assert batches_with(1) == batches_with(1) != batches_with(2)


def test_a_search_that_stops_while_tuning_recommends_the_plan_that_it_stepped_to():
    search = new_search([responsive()])
    tell_one_batch(search, 100, valley([30]))
    tuning_round = tell_one_batch(search, 96, valley([30]))
    plan, cost = search.best()
    assert values_of(plan) == pytest.approx([21.5])
    assert cost == min(outcome.cost for outcome in tuning_round)


def test_tuning_fits_only_the_runs_of_its_rounds():
    """The long move's cost rises the other way, which would mislead a smooth surface."""
    search = new_search([responsive(cliff=21)])

    def simulate(trial):
        is_over_cliff = trial.role.startswith("screening") and trial.proposal == plan_of(21)
        return outcome_of(trial, [100]) if is_over_cliff else valley([30])(trial)

    for _ in range(4):
        tell_one_batch(search, 100, simulate)
    assert search.best()[0] == plan_of(21.5)


def test_the_heat_holds_the_incumbent_and_three_earlier_plans():
    search = search_before_run_off(valley([45, 30]))
    incumbent, _ = search.best()
    heat = search.ask(12)
    first, best_screened, earlier, start = [trial.proposal for trial in heat[::2]]
    assert (first, best_screened, start) == (incumbent, plan_of(30, 30), plan_of(20, 20))
    assert 30 < values_of(earlier)[0] < values_of(incumbent)[0]


def test_the_run_off_returns_to_the_start_if_the_search_went_astray():
    search = search_before_run_off(valley([45, 30]))
    run_search(search, 12, valley([20, 20]))
    assert search.best() == (plan_of(20, 20), 20)


def test_a_final_without_a_finalist_that_always_ran_changes_nothing():
    search = search_before_run_off(valley([45, 30]))
    incumbent, _ = search.best()

    def only_incumbent_runs(trial):
        return valley([45, 30])(trial) if trial.proposal == incumbent else fail(trial)

    def only_others_run(trial):
        return fail(trial) if trial.proposal == incumbent else valley([45, 30])(trial)

    tell_one_batch(search, 12, only_incumbent_runs)
    after_heat = search.best()
    final = tell_one_batch(search, 4, only_others_run)
    assert roles_of([final]) == ["final"]
    assert search.best() == after_heat


def test_it_recommends_nothing_where_all_failed():
    search = new_search()
    assert simulations_in(run_search(search, 30, fail)) >= 28
    assert search.best() is None


def test_a_few_failures_do_not_stop_the_tuning():
    simulate = valley([24])
    search = new_search([responsive()])
    spent = 0
    while trials := search.ask(70 - spent):
        first, *others = trials
        first_outcome = fail(first) if first.role == "tuning" else simulate(first)
        search.tell([first_outcome, *(simulate(trial) for trial in others)])
        spent += len(trials)
    assert values_of(search.best()[0]) == pytest.approx([24], abs=0.5)


def test_telling_a_new_instance_replays_the_search():
    search = new_search()
    left = 60
    for batch in run_search(new_search(), left, valley([33, 8], noise=0.1)):
        search.ask(1000)
        assert search.ask(left) == [outcome.trial for outcome in batch]
        search.tell(batch)
        left -= len(batch)


def test_an_extended_search_tunes_on_and_has_another_run_off():
    search = new_search()
    run_search(search, 40, valley([45, 30]))
    assert roles_of(run_search(search, 22, valley([45, 30]))) == ["tuning", "tuning", "run-off", "final"]


@pytest.mark.parametrize("moves", [{"far": 80}, {}], ids=["by a long move", "by tuning"])
def test_a_signal_is_not_led_far_into_values_that_gain_but_are_unsafe(moves):
    in_valley = valley([82, 82])

    def simulate(trial):
        is_unsafe = values_of(trial.proposal)[0] > 20.01
        return replace(in_valley(trial), unsafe_signals=(0,) if is_unsafe else ())

    search = new_search([responsive(**moves)] * 2)
    run_search(search, 100, simulate)
    at_unsafe_signal, at_other = values_of(search.best()[0])
    assert at_unsafe_signal == pytest.approx(20, abs=0.01)
    assert at_other > 24
