"""Which long moves are tried, and which each signal keeps."""

from dataclasses import replace

import pytest

from sumo_invcdf.methods.auto.screening import after_move, best_mix, long_moves, safe_best
from sumo_invcdf.problem.plan import Plan
from sumo_invcdf.problem.search import Trial
from tests.support.made_up_controllers import (
    RUNS_FREE,
    coordinated,
    fixed_time,
    outcome_of,
    problem_of,
    responsive,
)
from tests.support.searching import fail


def plan_of(*values):
    return Plan(tuple((value,) for value in values))


TODAY = plan_of(20, 20)


def moves_of(*controllers):
    existing = problem_of(*controllers).existing
    moved = [after_move(controllers, existing, move) for move in long_moves(controllers, existing).values()]
    return [plan for plan in moved if plan != existing]


def screened(signal_costs_by_values, runs=1):
    """Return a screening's outcomes, from the cost of each signal under the values of each plan."""
    return [
        outcome_of(Trial(plan_of(*values), replication, "screening"), signal_costs)
        for values, signal_costs in signal_costs_by_values.items()
        for replication in range(runs)
    ]


def test_controllers_make_the_moves_of_one_name_together_and_within_their_bounds():
    moves = moves_of(responsive(longer=30, shorter=10), responsive(longer=500), responsive())
    assert moves == [plan_of(30, 100, 20), plan_of(10, 20, 20)]


@pytest.mark.parametrize(
    ("cycles_s", "is_tried"),
    [((80, 80), True), ((80, 90), False), ((80, RUNS_FREE), True), ((80, 60), True)],
)
def test_a_move_brings_in_one_new_cycle_at_most(cycles_s, is_tried):
    moves = moves_of(*(coordinated(60, move=cycle_s) for cycle_s in cycles_s))
    assert moves == ([plan_of(*cycles_s)] if is_tried else [])


def test_the_cycle_of_a_fixed_time_signal_does_not_count_as_a_new_one():
    on_fixed_times = replace(coordinated(60, move=90), splits=fixed_time().splits)
    assert moves_of(coordinated(60, move=80), on_fixed_times) == [plan_of(80, 90)]


def test_each_signal_takes_the_values_under_which_it_did_best():
    outcomes = screened({(20, 20): (10, 10), (30, 30): (5, 19), (10, 10): (18, 7)})
    assert best_mix([responsive()] * 2, outcomes, TODAY) == plan_of(30, 10)


@pytest.mark.parametrize(("cost", "value"), [(97.5, 20), (96.5, 30)])
def test_a_signal_departs_from_the_best_plan_only_for_a_gain_of_three_percent(cost, value):
    outcomes = screened({(20, 20): (100, 10), (30, 30): (cost, 50)})
    assert best_mix([responsive()] * 2, outcomes, TODAY) == plan_of(value, 20)


@pytest.mark.parametrize(("others", "value"), [((99, 101, 102), 30), ((93, 110, 120), 20)])
def test_a_gain_must_stand_out_from_the_signals_noise(others, value):
    costs = {(20, 20): (100, 10), (30, 30): (90, 50)}
    costs |= {(40 + number, 40): (cost, 50) for number, cost in enumerate(others)}
    assert best_mix([responsive()] * 2, screened(costs), TODAY) == plan_of(value, 20)


def test_values_are_judged_by_all_plans_that_had_them():
    outcomes = screened({(20, 20): (10, 10), (30, 30): (8, 50), (30, 10): (14, 50)})
    assert best_mix([responsive()] * 2, outcomes, TODAY) == plan_of(20, 20)


def test_a_plan_that_failed_once_gives_no_values():
    outcomes = screened({(20, 20): (10, 10), (30, 30): (1, 1)}, runs=2)
    outcomes[-1] = fail(outcomes[-1].trial)
    assert best_mix([responsive()] * 2, outcomes, TODAY) == plan_of(20, 20)


@pytest.mark.parametrize(("other_cycle_s", "mixed_cycle_s"), [(80, 60), (RUNS_FREE, RUNS_FREE)])
def test_a_signal_may_leave_the_coordination_but_takes_no_cycle_alone(other_cycle_s, mixed_cycle_s):
    outcomes = screened({(60, 60): (10, 10), (other_cycle_s, other_cycle_s): (5, 50)})
    assert best_mix([coordinated(60)] * 2, outcomes, TODAY) == plan_of(mixed_cycle_s, 60)


def unsafe_from(least_unsafe, outcomes):
    """Return the outcomes, with the first signal unsafe wherever its value is at least this."""
    return [
        replace(outcome, unsafe_signals=(0,))
        if outcome.trial.proposal.values[0][0] >= least_unsafe
        else outcome
        for outcome in outcomes
    ]


@pytest.mark.parametrize(("least_unsafe", "value"), [(41, 40), (40, 30), (30, 25), (25, 20)])
def test_a_signal_takes_its_best_safe_values_whatever_unsafe_ones_gain(least_unsafe, value):
    outcomes = screened({(25, 25): (90, 10), (30, 30): (80, 10), (40, 40): (5, 10)})
    assert best_mix([responsive()] * 2, unsafe_from(least_unsafe, outcomes), TODAY) == plan_of(value, 40)


@pytest.mark.parametrize(("least_unsafe", "value"), [(41, 40), (40, 30), (30, 25), (25, 20)])
def test_unmixed_an_unsafe_signal_takes_the_values_of_the_next_best_plan(least_unsafe, value):
    outcomes = screened({(25, 25): (10, 90), (30, 30): (80, 1), (40, 40): (5, 10)})
    assert safe_best([responsive()] * 2, unsafe_from(least_unsafe, outcomes), TODAY) == plan_of(value, 40)
