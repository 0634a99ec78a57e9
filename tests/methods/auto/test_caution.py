"""A screening neither follows a gain that unsafe signals make, nor repeats the move that made them so."""

from dataclasses import replace

import pytest

from sumo_invcdf.methods.auto.caution import Strides, sound
from sumo_invcdf.methods.auto.controller_search import ControllerSearch
from sumo_invcdf.problem.plan import Plan
from sumo_invcdf.problem.search import Trial
from tests.support.made_up_controllers import MadeUpController, outcome_of, parameter, problem_of
from tests.support.searching import fail, run_search

GREEN = replace(parameter(20, lower=5, scale="log"), phase=0)
PLAN = Plan(((20.0, 3.0), (20.0, 3.0)))


def run_of(costs, unsafe=(), role="move"):
    return replace(outcome_of(Trial(PLAN, 0, role), costs), unsafe_signals=unsafe)


@pytest.mark.parametrize(("unsafe_cost", "is_kept"), [(4, True), (6, False)])
def test_a_run_is_sound_if_its_unsafe_signals_bear_little_of_the_cost(unsafe_cost, is_kept):
    safe = run_of((60, 60))
    unsafe = run_of((unsafe_cost, 100 - unsafe_cost), unsafe=(0,))
    assert sound([safe, unsafe]) == [safe] + [unsafe] * is_kept


def test_all_runs_count_if_none_is_sound():
    outcomes = [fail(Trial(PLAN, 0, "move")), run_of((50, 50), unsafe=(0,))]
    assert sound(outcomes) == outcomes


@pytest.mark.parametrize(("mishaps", "values"), [(0, (36, 5)), (1, (28, 3)), (2, (24, 3))])
def test_each_mishap_halves_a_move_at_that_signal_and_leaves_only_its_greens(mishaps, values):
    strides = Strides([MadeUpController((GREEN, parameter(3)), {})] * 2)
    for _ in range(mishaps):
        strides.learn([run_of((1, 1), role="start"), run_of((1, 1), unsafe=(0,))])
    assert strides.shortened("move", PLAN, [(36, 5), (36, 5)]) == [values, (36, 5)]
    assert strides.shortened("another", PLAN, [(36, 5), None]) == [(36, 5), None]


def test_a_move_is_not_blamed_for_a_signal_that_was_unsafe_before():
    strides = Strides([MadeUpController((GREEN, parameter(3)), {})] * 2)
    strides.learn([run_of((1, 1), unsafe=(0,), role="start"), run_of((1, 1), unsafe=(0,))])
    assert strides.shortened("move", PLAN, [(36, 5), None]) == [(36, 5), None]


def test_a_bottleneck_gets_the_safe_part_of_a_move_that_relieves_its_neighbour():
    def simulate(trial):
        [(green_s,), _] = trial.proposal.values
        outcome = outcome_of(trial, (50 + 0.1 * green_s, 6000 / green_s))
        return replace(outcome, unsafe_signals=(0,) if green_s > 41 else ())

    problem = problem_of(*[MadeUpController((GREEN,), {"longer": {0: 60}})] * 2)
    search = ControllerSearch(problem, [[], []], start=problem.existing, replications=5, seed=0)
    run_search(search, 60, simulate)
    [(green_s,), _] = search.best()[0].values
    assert 35 < green_s <= 41


def test_the_best_so_far_is_a_plan_that_ran_safely_with_its_own_cost():
    problem = problem_of(*[MadeUpController((GREEN,), {"longer": {0: 60}})] * 2)
    search = ControllerSearch(problem, [[], []], start=problem.existing, replications=5, seed=0)
    today, longer = search.ask(60)
    search.tell([outcome_of(today, (50, 50)), replace(outcome_of(longer, (30, 10)), unsafe_signals=(0,))])
    assert search.best() == (problem.existing, 100)
