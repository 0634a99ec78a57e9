"""Whoever comes alone to a resting signal is served, wherever they wait."""

import random

import pytest

from sumo_invcdf import InputError
from tests.support.cabinet import lengths, objections, spans, wiring_of
from tests.support.corridor import network, write_scenario
from tests.support.junctions import ENDS, arms, crossings_over, links_from
from tests.support.on_call import (
    TYPES,
    controllers_of,
    greens,
    lone_travellers,
    run_of,
    simulate,
    stream,
    trip,
    with_north_arm,
    write_untuned,
)
from tests.support.schemas import schema_errors

PAVED = 'sidewalkWidth="2"'
CROSSINGS = "--crossings.guess"
TRACK = 'allow="tram"'
STRAIGHT_ON = "".join(f'<connection from="{way[0]}C" to="C{way[1]}"/>' for way in ("ns", "sn", "ew", "we"))
T_JUNCTION = {arm: ENDS[arm] for arm in "new"}
NETWORKS = {
    "cycle tracks": lambda: arms(f'{PAVED} bikeLaneWidth="1.5"', CROSSINGS),
    "left-hand": lambda: arms(f'{PAVED} numLanes="2"', CROSSINGS, "--lefthand", ends=T_JUNCTION),
    "trams": lambda: arms(n=TRACK, s=TRACK, connections=STRAIGHT_ON),
    "scramble": lambda: arms(PAVED, CROSSINGS, "--tls.scramble.time", 8, ends=T_JUNCTION),
    "arm by arm": lambda: arms("", "--tls.layout", "incoming", "--tls.default-type", "actuated"),
    "crossing alone": lambda: arms(
        PAVED,
        connections='<crossing node="C" edges="eC Ce" priority="true" linkIndex="2" linkIndex2="3"/>',
        ends={arm: ENDS[arm] for arm in "ew"},
    ),
}
SOON_S = 20  # A change of stage, and a minimum green before it.


def serve_lone_travellers(folder, net, mode, options=""):
    """Return the runs of today's program and of the plan, which must be sound input and serve everybody."""
    routes, names, end_s = lone_travellers(net, random.Random(0))
    scenario = write_scenario(folder, net=net, routes=routes, options=f'<end value="{end_s}"/>{options}')
    plan = write_untuned(scenario, mode)
    today = simulate(scenario)
    run = simulate(scenario, plan)
    assert schema_errors(plan) == []
    assert set(run.warnings) <= set(today.warnings)
    assert sorted(run.waits_s) == sorted(names)
    return today, run


@pytest.mark.parametrize(
    ("name", "mode", "longest_s"),
    [
        *((name, "skipping", SOON_S) for name in NETWORKS),
        ("arm by arm", "resting", 40),
        ("scramble", "coordinated", 90),
    ],
)
def test_everybody_is_served_soon_and_safely(tmp_path, name, mode, longest_s):
    today, run = serve_lone_travellers(tmp_path, NETWORKS[name](), mode)
    assert max(run.waits_s.values()) <= longest_s
    wiring = wiring_of(tmp_path / "city.net.xml")["C"]
    assert objections(wiring, [today.states["C"]], run.states["C"], check_reds=False) == []


def test_so_they_are_without_inner_lanes_and_at_short_steps(tmp_path):
    net = arms("", "--no-internal-links", ends=T_JUNCTION)
    _, run = serve_lone_travellers(tmp_path, net, "skipping", '<step-length value="0.5"/>')
    assert max(run.waits_s.values()) <= SOON_S
    assert lengths(run.states["C"], 0, "y") == {3 / 0.5}


def fork(length_m, kind="priority", lanes=1):
    """Return a network in which two roads meet just before the northern stop line."""
    nodes = f'<node id="m" x="0" y="40" type="{kind}"/><node id="x" x="-100" y="40"/>'
    edges = '<edge id="nm" from="n" to="m" priority="3"/><edge id="xm" from="x" to="m"/>'
    edges += f'<edge id="mC" from="m" to="C" priority="3" length="{length_m}" numLanes="{lanes}"/>'
    return with_north_arm(nodes, edges)


@pytest.mark.parametrize(
    ("length_m", "kind", "lanes", "options"),
    [
        (0.5, "priority", 1, ""),
        (8, "traffic_light", 1, ""),
        (14, "priority", 3, ""),
        (8, "priority", 1, '<no-internal-links value="true"/>'),
    ],
    ids=["short lane", "behind another signal", "pockets", "inner lanes not loaded"],
)
def test_a_call_comes_from_behind_a_short_lane_and_a_fork(tmp_path, length_m, kind, lanes, options):
    routes = TYPES
    names = []
    for vehicle in ("passenger", "bicycle", "bus"):
        for origin, target in (("nm", "Cs"), ("xm", "Ce"), ("xm", "Cw")):
            start_s = 250 * len(names)
            names.append(f"{vehicle}-{origin}-{target}")
            routes += trip(f"main{start_s}", start_s, "we")
            routes += f'<trip id="{names[-1]}" type="{vehicle}" depart="{start_s + 30}" '
            routes += f'from="{origin}" to="{target}"/>'
    options += f'<end value="{250 * len(names)}"/>'
    scenario = write_scenario(tmp_path, net=fork(length_m, kind, lanes), routes=routes, options=options)
    run = simulate(scenario, write_untuned(scenario))
    assert max(run.waits_s[name] for name in names) <= SOON_S


def test_a_vehicle_that_changes_lanes_at_the_stop_line_is_served(tmp_path):
    """It starts at the end of the lane that has green, and needs the one beside it."""
    net = arms(
        'numLanes="2"',
        connections='<connection from="wC" to="Ce" fromLane="0" toLane="0"/>'
        '<connection from="wC" to="Cn" fromLane="1" toLane="1"/>',
    )
    left = links_from(net, "w", "l")
    phases = []
    for green_s, links in ((40, links_from(net, "w", "s")), (10, left), (10, links_from(net, "n"))):
        phases += [(green_s, {"G": links}), (3, {"y": links}), (2, {})]
    late = trip("late", 50, "wn", attributes='departLane="0" departPos="-3"')
    assert run_of(tmp_path, net, late, phases).waits_s["late"] <= SOON_S


@pytest.mark.parametrize(
    "vehicle",
    [
        '<trip id="fast" from="nC" to="Cs" {}/>',
        '<vehicle id="fast" {}><route edges="nC Cs"/></vehicle>',
        '<route id="r" edges="nC Cs"/><vehicle id="fast" route="r" {}/>',
        '<routeDistribution id="d"><route id="r" edges="nC Cs" probability="1"/></routeDistribution>'
        '<vehicle id="fast" route="d" {}/>',
    ],
    ids=["trip", "own route", "named route", "drawn route"],
)
def test_a_road_too_short_to_stop_on_is_on_recall(tmp_path, vehicle):
    """SUMO lets no vehicle in that could not stop for the red, so no detector would ever see it."""
    net = with_north_arm("", '<edge id="nC" from="n" to="C" length="30"/>')
    run = run_of(tmp_path, net, vehicle.format('depart="50" departSpeed="13.8"'))
    assert run.waits_s["fast"] <= 30


def test_a_lane_that_cannot_be_watched_gets_todays_green_in_every_cycle(tmp_path):
    net = with_north_arm("", '<edge id="nC" from="n" to="C" length="9"/>')
    run = run_of(tmp_path, net, stream("we", 8))
    side_greens = greens(run, net, "n")[:-1]
    assert len(side_greens) >= 5
    assert {end - start for start, end in side_greens} == {20}


def test_crossings_are_on_recall_where_the_model_has_no_walkers(tmp_path):
    net = arms(PAVED, CROSSINGS)
    states = run_of(tmp_path, net, trip("main", 0, "we")).states["C"]
    for crossing in crossings_over(net, "nesw"):
        assert len(spans(states, crossing, "G")) >= 5


def test_a_push_button_gives_one_walk_that_is_long_enough_to_cross(tmp_path):
    net = arms(f'{PAVED} numLanes="3"', CROSSINGS)
    walker = (
        '<person id="walker" depart="100" departPos="-5"><walk from="wC" to="Cw" arrivalPos="5"/></person>'
    )
    routes = trip("first", 0, "we") + walker + trip("second", 112, "we")
    run = run_of(tmp_path, net, routes)
    [(walk_s, _)] = spans(run.states["C"], min(crossings_over(net, "w")), "G")
    _, (traffic_s, _) = greens(run, net, "w")
    assert 100 < walk_s < 100 + SOON_S
    assert traffic_s - walk_s >= 6 * 3.2 / 1.07


@pytest.mark.parametrize(("clearing_s", "turn_s"), [(8, 0), (3, 0), (3, 10)])
def test_the_stage_that_clears_a_joined_signals_inner_road_is_never_skipped(tmp_path, clearing_s, turn_s):
    """With `turn_s`, a turn that nobody takes joins the inner road's green for so long."""
    nodes = '<node id="A" x="0" y="0" type="traffic_light" tl="C"/><node id="w" x="-150" y="0"/>'
    nodes += '<node id="B" x="40" y="0" type="traffic_light" tl="C"/><node id="e" x="190" y="0"/>'
    nodes += '<node id="n" x="40" y="150"/><node id="s" x="40" y="-150"/>'
    roads = {"wC": "wA", "inner": "AB", "Ce": "Be", "nC": "nB", "Cs": "Bs", "sC": "sB"}
    edges = "".join(f'<edge id="{name}" from="{ends[0]}" to="{ends[1]}"/>' for name, ends in roads.items())
    connections = '<connection from="inner" to="Ce"/><connection from="nC" to="Cs"/>'
    connections += '<connection from="sC" to="Ce"/>'
    net = network(nodes, edges, connections, "")
    entry, inner, side, turn = (links_from(net, road) for road in "wins")
    phases = [(30, {"G": entry | inner}), (3, {"y": entry, "G": inner}), (clearing_s, {"G": inner})]
    if turn_s:
        phases += [(turn_s, {"G": inner, "g": turn}), (3, {"y": inner | turn})]
    else:
        phases += [(3, {"y": inner})]
    phases += [(2, {}), (20, {"G": side}), (3, {"y": side}), (2, {})]
    run = run_of(tmp_path, net, trip("side", 50, "ns"), phases)
    [(_, entry_ends_s)] = greens(run, net, "w")
    [(_, inner_ends_s)] = greens(run, net, "i")
    assert inner_ends_s - entry_ends_s >= 3 + 6
    assert "side" in run.waits_s


def test_a_mesoscopic_scenario_is_refused(tmp_path):
    scenario = write_scenario(
        tmp_path, options='<mesosim value="true"/><meso-junction-control value="true"/>'
    )
    with pytest.raises(InputError, match="see nobody under the scenario's option mesosim"):
        controllers_of(scenario)
