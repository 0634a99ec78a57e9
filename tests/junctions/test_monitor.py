"""The monitor on lights written by hand. The letters are those of `ON_PAPER`."""

from dataclasses import replace

import pytest

from sumo_invcdf.junctions.junction import Junction
from sumo_invcdf.junctions.limits import Limits
from sumo_invcdf.junctions.monitor import monitor, observe
from sumo_invcdf.junctions.required import RequiredTimes
from sumo_invcdf.junctions.rules import Need
from sumo_invcdf.junctions.safety import Safety, plan_limits
from sumo_invcdf.junctions.shown import Watch, may_be_chance, new_findings
from sumo_invcdf.problem.findings import Fact, Finding, Hazard, Showing
from tests.support.junctions import CROSS_STREET, CROSSING, LEFT, ON_PAPER, ONCOMING, THROUGH, lights

RED = "rrrrrr"
PERMISSIVE_TURN = (Fact(Hazard.TOGETHER, LEFT, ONCOMING), Fact(Hazard.TOGETHER, LEFT, CROSSING))
TRAP = Fact(Hazard.YELLOW_TRAP, LEFT, ONCOMING)
LONG_RED = Fact(Hazard.RED, THROUGH)
SHORT_GREEN = Fact(Hazard.GREEN, THROUGH)
CLEARANCE = Fact(Hazard.INTERGREEN, CROSSING, CROSS_STREET)

# Each fact with lights in which it lasts 10 s and `x` more.
TIMES = {
    "green": (SHORT_GREEN, lambda x: [(9, RED), (4, "grrrrr"), (6 + x, "Grrrrr"), (3, "yrrrrr")]),
    "yellow": (
        Fact(Hazard.YELLOW, THROUGH),
        lambda x: [(9, "Grrrrr"), (4, "Yrrrrr"), (6 + x, "yrrrrr"), (1, RED)],
    ),
    "long yellow": (
        Fact(Hazard.LONG_YELLOW, THROUGH),
        lambda x: [(9, "Grrrrr"), (10 + x, "yrrrrr"), (1, RED)],
    ),
    "yellow back to green": (
        Fact(Hazard.LONG_YELLOW, THROUGH),
        lambda x: [(9, "Grrrrr"), (10 + x, "yrrrrr"), (1, "Grrrrr")],
    ),
    "yellow out of red": (
        Fact(Hazard.LONG_YELLOW, THROUGH),
        lambda x: [(9, "Grrrrr"), (3, "yrrrrr"), (40, RED), (10 + x, "yrrrrr"), (1, RED)],
    ),
    "red": (LONG_RED, lambda x: [(9, "Grrrrr"), (3, "yrrrrr"), (6 + x, RED), (1, "urrrrr"), (9, "Grrrrr")]),
    "red to the end": (LONG_RED, lambda x: [(9, "Grrrrr"), (3, "yrrrrr"), (7 + x, RED)]),
    "red from the start": (LONG_RED, lambda x: [(10 + x, RED), (9, "Grrrrr")]),
    "intergreen": (
        Fact(Hazard.INTERGREEN, THROUGH, CROSS_STREET),
        lambda x: [(9, "Grrrrr"), (3, "yrrrrr"), (7 + x, "rrrurr"), (9, "rrrGrr")],
    ),
    "to a dark signal": (
        Fact(Hazard.INTERGREEN, THROUGH, CROSS_STREET),
        lambda x: [(9, "Grrrrr"), (10 + x, RED), (9, "rrrOrr")],
    ),
    "to a permissive green": (
        Fact(Hazard.YIELDING_INTERGREEN, ONCOMING, LEFT),
        lambda x: [(9, "rrGrrr"), (10 + x, RED), (9, "rgrrrr")],
    ),
    "to priority": (
        Fact(Hazard.INTERGREEN, ONCOMING, LEFT),
        lambda x: [(9, "rgGrrr"), (3, "rgyrrr"), (7 + x, "rgrrrr"), (9, "rGrrrr")],
    ),
    "clearance past another foe": (
        CLEARANCE,
        lambda x: [(9, "rrrrrG"), (2, RED), (5, "rGrrrr"), (3 + x, "ryrrrr"), (9, "rrrGrr")],
    ),
    "time to cross": (
        Fact(Hazard.TIME_TO_CROSS, CROSSING, CROSS_STREET),
        lambda x: [(9, RED), (6 + x, "rrrrrG"), (4, RED), (9, "rrrGrr")],
    ),
}


def facts(*timed_states, tolerated=PERMISSIVE_TURN):
    return [
        finding.fact for finding in monitor(ON_PAPER, Limits(tolerated=tolerated), [lights(*timed_states)])
    ]


@pytest.mark.parametrize(("fact", "timed_states"), TIMES.values(), ids=TIMES)
def test_each_time_at_its_limit_and_just_beyond(fact, timed_states):
    limits = Limits.from_times({fact.of_limit: 10.0}, PERMISSIVE_TURN)
    beyond_s = 0.1 if fact.hazard in (Hazard.LONG_YELLOW, Hazard.RED) else -0.1
    at_limit = lights(*timed_states(0))
    beyond = lights(*timed_states(beyond_s))
    assert monitor(ON_PAPER, limits, [at_limit]) == []
    assert monitor(ON_PAPER, limits, [at_limit, beyond, at_limit]) == [Finding(fact, 10 + beyond_s, 10.0)]


def test_a_green_that_ends_without_a_yellow_is_found_but_not_at_a_crossing():
    limits = Limits(yellow_s={THROUGH: 3, CROSSING: 3})
    found = monitor(ON_PAPER, limits, [lights((9, "GrrrrG"), (9, RED))])
    assert found == [Finding(Fact(Hazard.YELLOW, THROUGH), 0.0, 3)]


def test_nothing_is_too_short_that_the_ends_of_a_run_cut_off():
    limits = Limits(green_s={THROUGH: 5}, yellow_s={THROUGH: 3}, intergreen_s={THROUGH: {CROSS_STREET: 5}})
    runs = [
        lights((1, "Grrrrr"), (1, "yrrrrr")),
        lights((1, "yrrrrr"), (1, "rrrGrr"), (9, RED), (1, "Grrrrr")),
        [],
    ]
    assert monitor(ON_PAPER, limits, runs) == []


def test_a_run_is_read_on_its_own_clock():
    limits = Limits(longest_yellow_s={THROUGH: 6}, longest_red_s={CROSS_STREET: 120})
    early = lights((9, "Grrrrr"), (1, "yrrrrr"))
    late = [Showing(900, "yrrrrr"), Showing(902, RED), Showing(905, "rrrGrr")]
    assert monitor(ON_PAPER, limits, [early, late]) == []


def test_a_state_that_lacks_letters_is_judged_by_those_that_it_has():
    assert facts((9, "GrrG")) == [Fact(Hazard.CONFLICT, THROUGH, CROSS_STREET)]


def test_only_a_yellow_between_a_green_and_a_red_can_be_too_short():
    limits = Limits(yellow_s={THROUGH: 3})
    back_to_green = lights((9, "Grrrrr"), (1, "yrrrrr"), (9, "Grrrrr"))
    out_of_red = lights((9, RED), (1, "yrrrrr"), (9, RED))
    assert monitor(ON_PAPER, limits, [back_to_green, out_of_red]) == []


def test_a_foe_that_starts_as_a_green_ends_has_no_intergreen():
    limits = Limits(intergreen_s={LEFT: {ONCOMING: 4}})
    found = monitor(ON_PAPER, limits, [lights((9, "rgrrrr"), (3, "ryGrrr"))])
    assert found == [Finding(Fact(Hazard.INTERGREEN, LEFT, ONCOMING), 0.0, 4)]


def test_of_one_hazard_the_largest_shortfall_comes_first():
    limits = Limits(green_s={THROUGH: 5, ONCOMING: 8})
    found = monitor(ON_PAPER, limits, [lights((9, RED), (4, "GrGrrr"), (9, RED))])
    assert [finding.fact.link for finding in found] == [ONCOMING, THROUGH]


def test_foes_green_together():
    assert facts((9, "GrGrGG")) == []
    assert facts((9, "rgGrrr")) == []
    assert facts((9, "rGgrrr")) == []
    assert facts((9, "rgGrrr"), tolerated=()) == [Fact(Hazard.TOGETHER, LEFT, ONCOMING)]
    assert facts((9, "rGGrrr")) == [Fact(Hazard.CONFLICT, LEFT, ONCOMING)]


def test_a_yellow_trap_needs_a_permissive_turn_and_oncoming_traffic_that_goes_on():
    assert facts((9, "rgGrrr"), (0.1, "ryGrrr"), (3, "ryyrrr")) == [TRAP]
    assert facts((9, "rgGrrr"), (3, "ryyrrr")) == []
    assert facts((9, "rgGrrr"), (3, "rgyrrr"), (3, "ryrrrr")) == []
    assert facts((9, "rGgrrr"), (3, "rygrrr")) == []
    assert facts((9, "GgrrrG"), (3, "GyrrrG")) == []


def test_traps_are_counted():
    cycle = [(9, "rgGrrr"), (3, "ryGrrr"), (9, RED)]
    assert monitor(ON_PAPER, Limits(tolerated=PERMISSIVE_TURN), [lights(*cycle * 4)]) == [
        Finding(TRAP, count=4)
    ]


def test_priority_is_lost_only_after_a_yellow():
    assert facts((9, "rGrrrr"), (9, "rgGrrr")) == [Fact(Hazard.LOST_PRIORITY, LEFT, ONCOMING)]
    assert facts((9, "rGrrrr"), (3, "ryrrrr"), (9, "rgGrrr")) == []
    assert facts((9, "rrrrrG"), (9, "rGrrrg")) == [], "a crossing has no yellow"
    assert facts((9, "rGrrrr"), (9, "rgrrrr")) == []


def test_a_walk_starts_no_later_than_the_turn_across_it():
    assert facts((9, RED), (0.1, "rgrrrr"), (9, "rgrrrG")) == [Fact(Hazard.LATE_WALK, CROSSING, LEFT)]
    assert facts((9, "rgrrrg"), (9, "rgrrrG")) == []
    assert facts((9, RED), (9, "rgrrrG")) == []
    assert facts((9, RED), (3, "rrrrrG"), (9, "rgrrrG")) == []


def test_the_gravest_finding_comes_first():
    assert facts((9, "rgGrrr"), (3, "ryGrrr"), (9, "GrrGrr"))[0].hazard == Hazard.CONFLICT


def test_pedestrians_who_share_a_letter_with_cars_keep_their_time_to_cross():
    shared = replace(ON_PAPER.links[THROUGH], crossing_m=12.0)
    junction = Junction("X", ON_PAPER.links | {THROUGH: shared})
    limits = Limits(time_to_cross_s={THROUGH: {CROSS_STREET: 10}})
    shown = lights((9, RED), (6, "Grrrrr"), (3, "yrrrrr"), (9, "rrrGrr"))
    found = monitor(junction, limits, [shown])
    assert monitor(ON_PAPER, limits, [shown]) == []
    assert found == [Finding(Fact(Hazard.TIME_TO_CROSS, THROUGH, CROSS_STREET), 9.0, 10)]


@pytest.mark.parametrize(
    ("calls", "waits_s"),
    [
        ([], []),
        ([(0, 10)], []),
        ([(100, 230)], []),
        ([(0, 10), (90, 230)], [130]),
        ([(10, 230)], [200]),
        ([(30, 100), (110, 230)], []),
        ([(230, 240)], []),
    ],
)
def test_on_call_a_red_counts_while_somebody_waits_in_it(calls, waits_s):
    shown = lights((20, "Grrrrr"), (200, RED), (30, "Grrrrr"))
    found = monitor(ON_PAPER, Limits(longest_red_s={THROUGH: 120}), [shown], {THROUGH: calls})
    assert [finding.seconds for finding in found] == waits_s


@pytest.mark.parametrize(
    ("today", "plan", "is_new"),
    [
        ([], Finding(TRAP), True),
        ([Finding(TRAP, count=4)], Finding(TRAP, count=9), False),
        ([Finding(TRAP, count=4)], Finding(TRAP, count=10), True),
        ([Finding(TRAP, count=4)] * 2, Finding(TRAP, count=10), False),
        ([Finding(LONG_RED, 150), Finding(LONG_RED, 130)], Finding(LONG_RED, 150), False),
        ([Finding(LONG_RED, 130), Finding(LONG_RED, 150)], Finding(LONG_RED, 151), True),
        ([Finding(SHORT_GREEN, 4), Finding(SHORT_GREEN, 3)], Finding(SHORT_GREEN, 3), False),
        ([Finding(CLEARANCE, 3)], Finding(CLEARANCE._replace(hazard=Hazard.YIELDING_INTERGREEN), 3), False),
        ([Finding(SHORT_GREEN, 3)], Finding(SHORT_GREEN, 2.9), True),
        ([Finding(SHORT_GREEN, 3)], Finding(SHORT_GREEN._replace(link=LEFT), 4), True),
    ],
)
def test_a_finding_is_new_if_today_lacks_it_or_has_it_less_badly(today, plan, is_new):
    assert new_findings(today, [plan]) == [plan] * is_new


@pytest.mark.parametrize(
    ("finding", "is_left_open"),
    [
        (Finding(TRAP, count=3), True),
        (Finding(TRAP, count=4), False),
        (Finding(TRAP._replace(link=THROUGH), count=1), False),
        (Finding(CLEARANCE, seconds=5, limit_s=5.9), True),
        (Finding(CLEARANCE, seconds=5, limit_s=6), False),
        (Finding(LONG_RED, seconds=120.5, limit_s=120), False),
    ],
)
def test_chance_explains_only_a_rare_event_of_todays_branches_or_part_of_a_step(finding, is_left_open):
    assert may_be_chance(finding, Limits(tolerated=(TRAP,)), step_s=1) == is_left_open


def test_new_findings_of_several_runs_come_with_the_gravest_first():
    plan = [Finding(LONG_RED, 130), Finding(TRAP), Finding(TRAP)]
    assert new_findings([], plan) == [Finding(TRAP, count=2), Finding(LONG_RED, 130)]


def limits_after(*timed_states, served=(THROUGH,), link_minimums_s=None):
    times_s = {SHORT_GREEN: 5, LONG_RED: 120, CLEARANCE: 12, Fact(Hazard.YELLOW, THROUGH): 3}
    needs = {fact: Need(seconds, "") for fact, seconds in times_s.items()}
    today = observe(ON_PAPER, [lights(*timed_states)])
    return plan_limits(RequiredTimes(ON_PAPER, "", needs, needs), today, served, link_minimums_s or {})


def test_a_plan_may_go_down_to_the_rules_or_to_today_but_keeps_each_yellow():
    ample = limits_after((9, RED), (30, "GrrrrG"), (5, "yrrrrr"), (20, RED), (9, "rrrGrr"))
    assert [ample.of(fact) for fact in (SHORT_GREEN, LONG_RED, CLEARANCE)] == [5, 120, 12]
    assert ample.yellow_s == {THROUGH: 5}
    short = limits_after((9, RED), (4, "GrrrrG"), (2, "yrrrrr"), (140, "rrrGrr"))
    assert [short.of(fact) for fact in (SHORT_GREEN, LONG_RED, CLEARANCE)] == [4, 142, 2]


def test_a_plan_keeps_the_ample_time_where_the_rules_ask_for_less():
    required = RequiredTimes(ON_PAPER, "", {CLEARANCE: Need(10, "")}, {CLEARANCE: Need(12, "")})
    assert plan_limits(required, {}, (), {}).of(CLEARANCE) == 12


def test_a_plan_may_repeat_todays_trap_and_todays_time_before_a_permissive_green():
    limits = limits_after((9, "rgGrrG"), (3, "ryGrrr"), (2, RED), (9, "rrrgrr"))
    assert TRAP in limits.tolerated
    assert limits.of(CLEARANCE) == 5


def test_a_link_keeps_its_own_minimum_and_needs_no_green_if_it_has_none_today():
    limits = limits_after((9, RED), served=(), link_minimums_s={THROUGH: 11})
    assert (limits.green_s, limits.longest_red_s) == ({THROUGH: 11}, {})


def test_foes_with_priority_today_may_also_run_with_one_yielding():
    assert facts((9, "rgGrrr"), tolerated=limits_after((9, "rGGrrr")).tolerated) == []
    assert facts((9, "rGGrrr"), tolerated=limits_after((9, "rgGrrr")).tolerated) != []


def test_what_a_responsive_program_only_could_do_excuses_nothing_in_sumo():
    required = Limits(green_s={THROUGH: 5}, longest_red_s={THROUGH: 120})
    possible = (*PERMISSIVE_TURN, TRAP, TRAP._replace(hazard=Hazard.LOST_PRIORITY))
    today = Limits(green_s={THROUGH: 2}, longest_red_s={THROUGH: 200}, tolerated=possible)
    safety = Safety(ON_PAPER, required, today)
    assert Watch.of(safety, None).limits == today
    assert Watch.of(safety, {THROUGH: 8}).limits == replace(required, tolerated=PERMISSIVE_TURN)
    assert Watch.of(safety, {THROUGH: 4}).limits.green_s == {THROUGH: 4}, "the agency's own minimum holds"


def test_a_watch_keeps_a_longer_minimum_green_and_knows_the_links_on_call():
    safety = Safety(ON_PAPER, Limits(green_s={THROUGH: 5}), Limits(green_s={THROUGH: 6}))
    watch = Watch.of(safety, {THROUGH: 8}, on_call=[LEFT])
    assert watch.limits.green_s == {THROUGH: 6}
    assert watch.on_call == {LEFT}
