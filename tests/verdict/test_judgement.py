"""When a plan is recommended, and when it is not."""

from dataclasses import replace

import pytest
from scipy import stats

from sumo_invcdf import RunError
from sumo_invcdf.objectives.table import OBJECTIVES
from sumo_invcdf.problem.measurement import Losses
from sumo_invcdf.problem.objective import Weights
from sumo_invcdf.problem.period import Period
from sumo_invcdf.problem.streets import SignalMovement
from sumo_invcdf.scenario.layout import Layout, Road
from sumo_invcdf.verdict.judgement import judge
from sumo_invcdf.verdict.vetoes import Conditions
from tests.support.evidence import evidence_of, runs_of

VEHICLES = OBJECTIVES["vehicles"](Weights())
TODAY = (100, 104, 98, 102)
BETTER = (90, 95, 87, 92)
APPROACH = (("far", 200.0), ("near", 50.0))
LAYOUT = Layout(
    roads=[Road("far", "", None, [], []), Road("near", "Mill Lane", "A", [], [])],
    sites=[],
    corridor=[],
    movements=[SignalMovement("A", "near", "out", "s", (0,), ("near_0",), APPROACH, (), 200.0, (), ())],
)


def verdict_on(existing, new, max_delay_s=None, **other_days):
    limits = Conditions(max_delay_s, LAYOUT)
    [verdict] = judge(evidence_of(existing, new, **other_days), ["the new plan"], VEHICLES, limits)
    return verdict


def with_delays(costs, delays_s):
    """Ten vehicles, which lose half of each delay on each road of the approach."""
    return [
        replace(run, road_delay_s=(5 * delay_s, 5 * delay_s), road_vehicles=(10, 10))
        for run, delay_s in zip(runs_of(*costs), delays_s, strict=True)
    ]


def test_a_clear_gain_is_recommended_with_the_interval_of_a_paired_t_test():
    verdict = verdict_on(runs_of(*TODAY), runs_of(*BETTER))
    assert verdict.is_recommended
    assert verdict.new.difference.interval == pytest.approx(
        stats.ttest_rel(BETTER, TODAY).confidence_interval()
    )
    assert verdict.new.difference.percent == pytest.approx(-1000 / 101)
    assert verdict.vehicle_hours_saved(Period(0, 2400, 600)) == pytest.approx(5)
    assert verdict.new.standard_error == pytest.approx(stats.sem(BETTER))
    assert verdict.doubts() == []


@pytest.mark.parametrize("costs", [(90, 110, 85, 104), TODAY, (110, 115, 107, 112)])
def test_a_gain_within_chance_is_not_recommended_nor_is_a_tie_or_a_loss(costs):
    verdict = verdict_on(runs_of(*TODAY), runs_of(*costs))
    assert verdict.is_validated
    assert not verdict.is_recommended


def test_one_pair_of_runs_proves_nothing():
    assert not verdict_on(runs_of(100), runs_of(10)).is_recommended


def test_each_plan_is_judged_on_its_own_runs():
    skipping = runs_of(*BETTER, unserved=(("A", "4"),))
    evidence = evidence_of(runs_of(*TODAY), skipping, runs_of(*BETTER), runs_of(*TODAY))
    verdicts = judge(evidence, ["skipping", "better", "same"], VEHICLES, Conditions())
    assert [verdict.is_recommended for verdict in verdicts] == [False, True, False]


def test_a_failed_run_counts_as_the_worst_and_a_seed_that_failed_today_is_dropped():
    verdict = verdict_on(runs_of(100, None, 98, 130), runs_of(None, 95, 87, 92))
    assert verdict.new.values == [130, 87, 92]
    assert "1 of the simulations of the new plan failed." in verdict.doubts()


def test_half_of_the_runs_failing_gives_no_verdict():
    with pytest.raises(RunError, match=r"2 of 4 simulations of the new plan failed\. It crashed"):
        verdict_on(runs_of(*TODAY), runs_of(None, None, 87, 92))


def test_vehicles_that_vanish_are_no_gain_and_keeping_more_earns_nothing():
    some = runs_of(*TODAY, losses=Losses(removed=3, missing=2.0))
    many = runs_of(*BETTER, losses=Losses(removed=30, missing=14.0))
    vanishing = verdict_on(some, many)
    assert vanishing.new.values == [102, 107, 99, 104]
    assert not vanishing.is_recommended
    assert "12.0 vehicles are added" in vanishing.doubts()[0]
    assert verdict_on(many, some).new.values == list(TODAY)


def test_a_skipped_nema_phase_vetoes_any_gain():
    new = runs_of(*BETTER)
    new[2] = replace(new[2], unserved=(("A", "4"),))
    verdict = verdict_on(runs_of(*TODAY), new)
    assert verdict.is_gain
    assert not verdict.is_recommended
    assert "phase 4 of signal 'A'" in verdict.vetoes[0]


def test_a_phase_that_is_skipped_today_vetoes_nothing():
    existing = runs_of(*TODAY)
    existing[0] = replace(existing[0], unserved=(("A", "4"),))
    assert verdict_on(existing, runs_of(*BETTER, unserved=(("A", "4"),))).is_recommended


@pytest.mark.parametrize(
    ("today_s", "new_s", "is_allowed"),
    [
        ([20] * 4, [40] * 4, True),
        ([20] * 4, [41] * 4, False),
        ([60] * 4, [60] * 4, True),
        ([60] * 4, [61] * 4, False),
        ([60] * 4, [58, 64, 58, 64], True),  # One second more is within chance.
        ([60] * 4, [60, 62, 60, 62], True),  # Its standard error is 0.58 s.
        ([60] * 4, [61, 62, 61, 62], False),
        ([50, 70, 50, 70], [51, 71, 51, 71], False),  # The seeds differ, but the change does not.
        ([60] * 4, [34, 94, 34, 94], False),  # Four seconds are within chance, but that is more than 5 %.
    ],
)
def test_an_approach_may_reach_the_limit_on_delay_or_todays_delay(today_s, new_s, is_allowed):
    verdict = verdict_on(with_delays(TODAY, today_s), with_delays(BETTER, new_s), max_delay_s=40)
    assert verdict.is_recommended == is_allowed
    assert is_allowed or "Mill Lane ('near') at signal 'A'" in verdict.vetoes[0]


def test_a_failed_run_does_not_hide_a_broken_limit():
    new = with_delays(BETTER, [50] * 4)
    new[0] = runs_of(None)[0]
    assert verdict_on(with_delays(TODAY, [20] * 4), new, max_delay_s=40).vetoes


def test_another_day_on_which_the_gain_is_lost_draws_a_warning_and_no_veto():
    days = {
        "10 % less demand": (runs_of(80), runs_of(75)),
        "10 % more demand": (runs_of(120), runs_of(150)),
        "other departure times": (runs_of(100), runs_of(None)),
    }
    verdict = verdict_on(runs_of(*TODAY), runs_of(*BETTER), other_days=days)
    assert verdict.is_recommended
    assert [day.difference.mean for day in verdict.other_days] == [-5, 30]
    [warning] = verdict.doubts()
    assert warning.startswith("With 10 % more demand, the gain turns into a loss: from 120.0 to 150.0")
    assert "--scales" in warning
    assert verdict_on(runs_of(*TODAY), runs_of(*TODAY), other_days=days).doubts() == []


@pytest.mark.parametrize(
    ("details", "doubts"),
    [
        ({"teleports": 1}, ["more teleports"]),
        ({"teleports": 6}, ["SUMO teleports 6", "more teleports"]),
        ({"backlog": (0, 8, 20)}, ["keeps growing"]),
        ({"backlog": (0, 30, 20)}, []),
        ({"backlog": (50, 54, 58)}, []),
    ],
)
def test_jams_are_doubts(details, doubts):
    said = verdict_on(runs_of(*TODAY), runs_of(*BETTER, **details)).doubts()
    assert len(said) == len(doubts)
    assert all(words in sentence for words, sentence in zip(doubts, said, strict=True))


def test_jams_are_weighed_against_the_number_of_trips_and_against_today():
    city = [replace(run, trips=replace(run.trips, trips=5000)) for run in runs_of(*TODAY)]
    jammed = [replace(run, teleports=20, backlog=(0, 20, 40)) for run in city]
    assert verdict_on(jammed, jammed).doubts() == []


def test_vehicles_that_a_calibrator_could_not_add_count_as_never_inserted():
    existing = runs_of(*TODAY, losses=Losses(not_inserted=1, added=10))
    new = runs_of(*BETTER, losses=Losses(not_inserted=2, added=7), co2_kg_per_h=5.0)
    assert verdict_on(existing, new).new.not_inserted == 5
    assert verdict_on(new, existing).new.not_inserted == 1
    assert verdict_on(existing, new).new.co2_kg_per_h == 5


def test_losses_count_only_where_both_plans_measured_them():
    score = verdict_on(runs_of(*TODAY), runs_of(*BETTER, losses=Losses(removed=9, missing=9.0))).new
    assert score.charge == 0
    assert score.removed is None
