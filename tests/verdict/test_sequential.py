"""The validation that may stop early, on made-up runs whose truth is known."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from sumo_invcdf.objectives.table import OBJECTIVES
from sumo_invcdf.problem.objective import Weights
from sumo_invcdf.problem.other_days import validation_size
from sumo_invcdf.store.records import TrialEntry
from sumo_invcdf.verdict.evidence import Evidence
from sumo_invcdf.verdict.judgement import is_open, judge
from sumo_invcdf.verdict.sequential import chance_at, half_width, is_gain_open, looks_up_to
from sumo_invcdf.verdict.vetoes import Conditions
from tests.support.evidence import runs_of

LOOKS = looks_up_to(50)
TODAY = 100.0
VALIDATIONS = 3000
SHAPE = (VALIDATIONS, LOOKS[-1])


def validate(changes):
    """Return the runs that a validation takes, and its interval."""
    runs = next((runs for runs in LOOKS[:-1] if not is_gain_open(changes[:runs], TODAY, LOOKS)), LOOKS[-1])
    width = half_width(changes[:runs], chance_at(runs, LOOKS))
    return runs, changes[:runs].mean() - width, changes[:runs].mean() + width


def normal_noise(rng):
    return rng.normal(0, 2, SHAPE)


def skewed_noise(rng):
    return rng.lognormal(1, 1, SHAPE)


def rare_jams(rng):
    return normal_noise(rng) + 40 * (rng.random(SHAPE) < 0.05)


@pytest.mark.parametrize("noise", [normal_noise, skewed_noise, rare_jams])
def test_a_plan_that_gains_nothing_is_recommended_once_in_forty_times_at_most(noise):
    rng = np.random.default_rng(1)
    _, _, highest = np.transpose([validate(changes) for changes in noise(rng) - noise(rng)])
    assert (highest < 0).mean() <= 0.025


def test_a_study_of_four_plans_that_gain_nothing_recommends_any_once_in_forty_times_at_most():
    rng = np.random.default_rng(5)
    looks = looks_up_to(30)

    def claims_a_gain(plans):
        def is_open_at(runs):
            return any(is_gain_open(changes[:runs], TODAY, looks, claims=4) for changes in plans)

        runs = next((runs for runs in looks[:-1] if not is_open_at(runs)), looks[-1])
        chance = chance_at(runs, looks, claims=4)
        return any(changes[:runs].mean() < -half_width(changes[:runs], chance) for changes in plans)

    studies = rng.normal(0, 2, (1500, 4, 30)) - rng.normal(0, 2, (1500, 1, 30))
    assert np.mean([claims_a_gain(plans) for plans in studies]) <= 0.025


def test_the_interval_holds_the_true_gain_nineteen_times_in_twenty():
    changes = normal_noise(np.random.default_rng(2)) - 1.5
    _, lowest, highest = np.transpose([validate(row) for row in changes])
    assert ((lowest < -1.5) & (highest > -1.5)).mean() >= 0.95


def test_looking_early_adds_little_to_the_risk_of_a_plan_that_alone_jams():
    """No test can see a jam that none of its runs had, so one look at 50 runs is the yardstick."""
    rng = np.random.default_rng(3)
    changes = normal_noise(rng) + 20 * (rng.random(SHAPE) < 0.05) - 1
    one_look = stats.ttest_1samp(changes, 0, axis=1, alternative="less").pvalue < 0.025
    _, _, highest = np.transpose([validate(row) for row in changes])
    assert (highest < 0).mean() < one_look.mean() + 0.04


def test_a_clear_gain_takes_24_simulations_at_most():
    changes = normal_noise(np.random.default_rng(4))[:300] - 10
    assert max(validation_size(validate(row)[0], may_stop_early=True) for row in changes) <= 24


@pytest.mark.parametrize(
    ("gain", "noise", "runs"), [(-3, 0.5, 6), (0.2, 0.05, 50), (0.1, 0.3, 6), (2, 0.1, 30)]
)
def test_it_gives_up_on_a_useless_plan_and_waits_for_a_jam_where_the_gain_is_small(gain, noise, runs):
    assert validate(noise * np.resize([1.0, -1.0], 50) - gain)[0] == runs


def test_the_looks_share_the_chance_of_one():
    assert sum(chance_at(runs, LOOKS) for runs in LOOKS) == pytest.approx(0.025)
    assert looks_up_to(10) == (6, 9, 10)
    assert chance_at(7, ()) == 0.025


def test_an_early_look_has_students_interval_at_its_own_chance():
    existing = [100, 104, 98, 101, 99, 103]
    new = [90, 95, 86, 92, 91, 90]
    simulations = [
        (TrialEntry(plan, replication, "", True), run)
        for plan, costs in ((None, existing), (0, new))
        for replication, run in enumerate(runs_of(*costs))
    ]
    evidence = Evidence(simulations, LOOKS)
    [verdict] = judge(evidence, ["new"], OBJECTIVES["vehicles"](Weights()), Conditions())
    expected = stats.ttest_rel(new, existing).confidence_interval(0.998)
    assert verdict.new.difference.interval == pytest.approx(tuple(expected))
    assert not is_open(verdict, evidence, Conditions())
    unclear = replace(verdict, new=replace(verdict.new, values=[90, 110, 80, 105, 91, 90]))
    assert is_open(unclear, evidence, Conditions())
