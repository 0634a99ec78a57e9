"""The bundled scenarios are what their scripts build, and are the size that their READMEs state."""

import subprocess
import sys
from collections import Counter
from itertools import pairwise
from pathlib import Path

import pytest
import sumo
from lxml import etree

ROOT = Path(__file__).resolve().parents[2]
BEGIN_S = 17 * 3600

both_scenarios = pytest.mark.parametrize("name", ["toy", "midtown"])


def bundled(name):
    return ROOT / "scenarios" / name


def read(name, suffix):
    return etree.parse(bundled(name) / f"{name}.{suffix}")


def design_of(network_file):
    """What the script decides. The geometry that netconvert derives may change with its version."""
    attributes = {
        "edge[not(@function)]": ("id", "from", "to", "name"),
        "edge[not(@function)]/lane": ("id", "speed"),
        "junction[@type='traffic_light']": ("id", "x", "y"),
        "connection[@tl]": ("from", "to", "fromLane", "toLane", "tl", "linkIndex"),
    }
    network = etree.parse(network_file)
    design = {
        path: {tuple(map(element.get, keys)) for element in network.xpath(path)}
        for path, keys in attributes.items()
    }
    design["programs"] = {
        logic.get("id"): (logic.get("offset"), [(p.get("duration"), p.get("state")) for p in logic])
        for logic in network.iter("tlLogic")
    }
    return design


def green_phases(logic):
    return [
        phase.get("state")
        for phase in logic
        if "G" in phase.get("state") and "y" not in phase.get("state") and int(phase.get("duration")) > 6
    ]


def trips_per_hour(name):
    rates = [
        flow.get("period").removeprefix("exp(").removesuffix(")")
        for flow in read(name, "rou.xml").iter("flow")
    ]
    return [3600 * float(rate) for rate in rates]


def routes_of(name):
    return [route.get("edges").split() for route in read(name, "rou.xml").iter("route")]


def simulate(name, *options):
    program = Path(sumo.SUMO_HOME, "bin", "sumo")
    command = [program, "-c", bundled(name) / f"{name}.sumocfg", "--xml-validation", "never", *options]
    subprocess.run(list(map(str, command)), check=True, capture_output=True)


@both_scenarios
def test_script_rebuilds_the_bundled_files(name, tmp_path):
    subprocess.run(
        [sys.executable, "-m", f"scripts.scenarios.build_{name}", "-o", tmp_path], cwd=ROOT, check=True
    )

    for file in (f"{name}.sumocfg", f"{name}.rou.xml"):
        assert (tmp_path / file).read_text().splitlines() == (bundled(name) / file).read_text().splitlines()
    assert design_of(tmp_path / f"{name}.net.xml") == design_of(bundled(name) / f"{name}.net.xml")
    assert b"<!--" not in (tmp_path / f"{name}.net.xml").read_bytes()


@pytest.mark.parametrize(("name", "signals", "green_splits"), [("toy", 4, 8), ("midtown", 97, 259)])
def test_signals_and_green_splits(name, signals, green_splits):
    logics = list(read(name, "net.xml").iter("tlLogic"))

    assert len(logics) == signals
    assert sum(len(green_phases(logic)) for logic in logics) == green_splits
    for logic in logics:
        assert logic.get("type") == "static"
        assert len(green_phases(logic)) >= 2
        assert sum(int(phase.get("duration")) for phase in logic) == 90


@both_scenarios
def test_every_green_phase_carries_traffic(name):
    network = read(name, "net.xml")
    driven = {movement for route in routes_of(name) for movement in pairwise(route)}
    used_links = {
        (link.get("tl"), int(link.get("linkIndex")))
        for link in network.xpath("connection[@tl]")
        if (link.get("from"), link.get("to")) in driven
    }

    for logic in network.iter("tlLogic"):
        for state in green_phases(logic):
            assert any(light == "G" and (logic.get("id"), i) in used_links for i, light in enumerate(state))


@both_scenarios
def test_every_road_has_a_street_name(name):
    assert all(edge.get("name") for edge in read(name, "net.xml").xpath("edge[not(@function)]"))


@both_scenarios
def test_files_stay_under_two_megabytes(name):
    assert sum(file.stat().st_size for file in bundled(name).iterdir()) < 2_000_000


@both_scenarios
def test_departures_follow_the_seed(name, tmp_path):
    def departures(seed):
        trips = tmp_path / "trips.xml"
        simulate(
            name,
            "--seed",
            seed,
            "--end",
            BEGIN_S + 60,
            "--tripinfo-output",
            trips,
            "--tripinfo-output.write-unfinished",
        )
        return Counter((trip.get("id"), trip.get("depart")) for trip in etree.parse(trips).iter("tripinfo"))

    assert departures(1) == departures(1) != departures(2)


def test_toy_has_the_papers_links_and_demand():
    network = read("toy", "net.xml")

    assert [len(edge.findall("lane")) for edge in network.xpath("edge[not(@function)]")] == [1] * 20
    assert {link.get("dir") for link in network.iter("connection")} == {"s"}
    assert trips_per_hour("toy") == pytest.approx([700, 700, 100, 600, 600, 100, 100], abs=0.01)


def test_midtown_has_the_papers_demand():
    assert len({(route[0], route[-1]) for route in routes_of("midtown")}) > 3_500
    assert sum(trips_per_hour("midtown")) == pytest.approx(21_700, abs=10)


def test_many_midtown_trips_start_or_end_inside_the_area():
    network = read("midtown", "net.xml")
    signals = set(network.xpath("tlLogic/@id"))
    inside = {
        edge.get("id") for edge in network.iter("edge") if {edge.get("from"), edge.get("to")} <= signals
    }

    volume = 0
    for route in read("midtown", "rou.xml").iter("route"):
        edges = route.get("edges").split()
        if inside & {edges[0], edges[-1]}:
            volume += float(route.get("probability"))

    assert volume > 21_700 / 3


def test_midtowns_own_plan_carries_its_demand_mesoscopically(tmp_path):
    simulate("midtown", "--mesosim", "--meso-junction-control", "--statistic-output", tmp_path / "totals.xml")

    totals = etree.parse(tmp_path / "totals.xml")
    trips = int(totals.find("vehicles").get("loaded"))
    assert trips == pytest.approx(21_700, rel=0.03)
    assert int(totals.find("teleports").get("total")) < 0.005 * trips
    assert int(totals.find("vehicles").get("waiting")) < 0.03 * trips
