"""Buses and trams hold a green and call one early, where they count for more than a car."""

import pytest

from tests.support.cabinet import lengths
from tests.support.junctions import arms, links_from
from tests.support.on_call import greens, run_of, stream, trip

LONG_ARMS = {"n": (0, 300), "e": (300, 0), "s": (0, -300), "w": (-300, 0)}
EARLY_GREEN = {"settings": {"early_green": 1}}
HOLDS_ONLY = {"weight": "bus=20"}
FOR_BUSES = HOLDS_ONLY | EARLY_GREEN


@pytest.fixture(scope="module")
def net():
    return arms(ends=LONG_ARMS)


@pytest.mark.parametrize(
    ("vehicle", "options", "has_priority"),
    [
        ("bus", FOR_BUSES, True),
        ("tram", {"objective": "persons"} | EARLY_GREEN, True),
        ("bus", HOLDS_ONLY, False),
        ("bus", EARLY_GREEN, False),
        ("passenger", FOR_BUSES, False),
    ],
)
def test_it_calls_early_and_cuts_a_busy_green_short(tmp_path, net, vehicle, options, has_priority):
    run = run_of(tmp_path, net, stream("we") + trip("side", 100, "ns", vehicle), **options)
    assert run.waits_s["side"] == 0 if has_priority else run.waits_s["side"] > 30


def test_a_busy_green_keeps_half_its_maximum_however_many_buses_wait(tmp_path, net):
    buses = stream("ns", 25).replace("<flow", '<flow type="bus"')
    run = run_of(tmp_path, net, stream("we") + buses, end_s=600, **FOR_BUSES)
    greens_s = lengths(run.states["C"], min(links_from(net, "w", "s")), "G")
    assert 30 <= min(greens_s) <= max(greens_s) < 45


def test_a_bus_calls_from_further_off_than_a_car(tmp_path, net):
    starts_s = []
    for name, options in (("plain", {}), ("priority", HOLDS_ONLY)):
        run = run_of(tmp_path / name, net, trip("side", 100, "ns", "bus"), **options)
        [(start_s, _)] = greens(run, net, "n")
        starts_s.append(start_s)
    assert starts_s[0] - starts_s[1] >= 4


@pytest.mark.parametrize(("options", "is_held"), [(HOLDS_ONLY, True), ({}, False)])
def test_a_bus_holds_its_green(tmp_path, net, options, is_held):
    """The side road calls when the bus is 10 s from its stop line."""
    run = run_of(tmp_path, net, trip("side", 100, "ns") + trip("bus", 103, "we", "bus"), **options)
    [(_, ends_s), *_] = greens(run, net, "w")
    assert (ends_s > 122) == is_held


def test_buses_without_end_neither_starve_the_side_road_nor_cut_its_minimum(tmp_path, net):
    buses = stream("we", 6).replace("<flow", '<flow type="bus"')
    run = run_of(tmp_path, net, buses + stream("ns", 5), end_s=600, **FOR_BUSES)
    side_road = min(links_from(net, "n", "s"))
    assert min(lengths(run.states["C"], side_road, "G")) >= 6
    assert 60 < max(lengths(run.states["C"], side_road, "ry")) <= 60 + 2 * 5 + 1


@pytest.mark.parametrize(
    ("stop", "additional"),
    [
        ('busStop="s"', '<busStop id="s" lane="{arm}C_0" startPos="140" endPos="160"/>'),
        ('lane="{arm}C_0" endPos="160"', ""),
    ],
    ids=["bus stop", "kerb"],
)
def test_a_bus_at_its_stop_neither_holds_nor_cuts_a_green(tmp_path, net, stop, additional):
    def run_with_bus(way, others):
        halt = f'<stop {stop.format(arm=way[0])} duration="150"/>'
        routes = others.replace("BUS", trip("bus", 10, way, "bus", stop=halt))
        return run_of(tmp_path / way, net, routes, additional=additional.format(arm=way[0]), **FOR_BUSES)

    assert run_with_bus("we", "BUS" + trip("side", 60, "ns")).waits_s["side"] < 3
    busy = run_with_bus("ns", stream("we") + "BUS")
    [(_, ends_s), *_] = greens(busy, net, "w")
    assert 170 < ends_s < 190
