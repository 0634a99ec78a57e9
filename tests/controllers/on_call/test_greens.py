"""When a green rests, ends and is skipped, as plain SUMO shows it."""

import pytest

from tests.support.cabinet import lengths
from tests.support.corridor import write_scenario
from tests.support.junctions import arms
from tests.support.on_call import (
    greens,
    run_of,
    simulate,
    stream,
    trip,
    two_stages,
    with_turn_stage,
    write_untuned,
)

CLOSE_FOLLOWERS = '<vType id="close" sigma="0" speedDev="0"/>'
ENTERS_ITS_ZONE_S = 3  # After its departure, at the speed limit.


@pytest.mark.parametrize("mode", ["resting", "skipping"])
def test_a_green_rests_until_somebody_else_calls(tmp_path, mode):
    net = arms()
    run = run_of(tmp_path, net, trip("main", 20, "we") + trip("side", 200, "ns"), end_s=500, mode=mode)
    [(_, main_ends_s)] = greens(run, net, "w")
    [(_, side_ends_s)] = greens(run, net, "n")
    assert 200 < main_ends_s < 208
    assert side_ends_s == 500


def test_the_maximum_counts_from_the_call(tmp_path):
    net = arms()
    routes = stream("we") + trip("side", 150, "ns")
    run = run_of(tmp_path, net, routes, settings={"maximum_on_call": 30})
    (_, main_ends_s), (main_returns_s, _) = greens(run, net, "w")
    # The minimum green of 6 s is a part of the maximum, and has long passed.
    assert main_ends_s == pytest.approx(150 + ENTERS_ITS_ZONE_S + 30 - 5, abs=2)
    assert main_returns_s - main_ends_s <= 20


def test_a_green_ends_on_a_gap(tmp_path):
    net = arms()
    run = run_of(tmp_path, net, stream("we", end_s=60) + trip("side", 50, "ns"))
    [(_, main_ends_s)] = greens(run, net, "w")
    assert 66 <= main_ends_s <= 76
    assert all(wait_s == 0 for name, wait_s in run.waits_s.items() if name != "side")


def test_traffic_that_stands_at_a_green_does_not_hold_it(tmp_path):
    net = arms()
    broken_down = trip("first", 0, "we", stop='<stop lane="Ce_0" endPos="10" duration="200"/>')
    routes = broken_down + stream("we") + trip("side", 100, "ns")
    run = run_of(tmp_path, net, routes, settings={"maximum_on_call": 60, "few_waiting": 0})
    (_, main_ends_s), *_ = greens(run, net, "w")
    assert 100 < main_ends_s < 108


@pytest.fixture(scope="module")
def turn_lanes():
    lanes = "".join(
        f'<connection from="{arm}C" to="C{ahead}" fromLane="0" toLane="0"/>'
        f'<connection from="{arm}C" to="C{left}" fromLane="1" toLane="1"/>'
        for arm, ahead, left in ("wen", "ews")
    )
    return arms('numLanes="2"', connections=lanes)


@pytest.mark.parametrize(("mode", "turn_stages"), [("skipping", 0), ("resting", 1)])
def test_a_stage_without_a_call_is_skipped_only_where_that_is_asked(tmp_path, turn_lanes, mode, turn_stages):
    routes = trip("turn", 10, "wn") + trip("side", 50, "ns")
    run = run_of(tmp_path, turn_lanes, routes, with_turn_stage(turn_lanes), mode=mode)
    assert len(greens(run, turn_lanes, "w", "l", "G")) == turn_stages
    assert set(run.waits_s) == {"turn", "side"}


def turns_against_a_stream(count):
    oncoming = stream("ew", 1).replace("<flow", '<flow type="close"')
    return CLOSE_FOLLOWERS + oncoming + "".join(trip(f"turn{n}", 50 + n, "wn") for n in range(count))


def test_a_queue_calls_its_protected_turn_sooner_than_a_few_who_find_no_gap(tmp_path, turn_lanes):
    starts_s = {}
    for count in (3, 7):
        routes = turns_against_a_stream(count)
        phases = with_turn_stage(turn_lanes)
        run = run_of(tmp_path / str(count), turn_lanes, routes, phases, settings={"maximum_on_call": 12})
        [(starts_s[count], _), *_] = greens(run, turn_lanes, "w", "l", "G")
    assert starts_s[7] + 5 < starts_s[3] < 100


@pytest.mark.parametrize("phases_of", [with_turn_stage, two_stages])
def test_a_lone_turn_is_not_left_within_the_junction_while_the_green_rests(tmp_path, turn_lanes, phases_of):
    run = run_of(tmp_path, turn_lanes, turns_against_a_stream(1), phases_of(turn_lanes))
    assert 45 < run.waits_s["turn0"] <= 120


def test_the_fixed_time_mode_runs_each_stage_for_its_time(tmp_path):
    net = arms("", "--tls.default-type", "actuated", "--tls.green.time", 20)
    scenario = write_scenario(tmp_path, net=net, routes=stream("we"))
    states = simulate(scenario, write_untuned(scenario, "fixed time", {"maximum_on_call": 17})).states["C"]
    for link in range(len(states[0])):
        assert lengths(states, link, "Gg") == {17}
        assert lengths(states, link, "y") == {3}
