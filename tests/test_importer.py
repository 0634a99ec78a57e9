"""The importer against figures worked out on paper, and demand in each of its forms."""

import numpy as np
import pytest
from corridor import CONNECTIONS, EDGES, NODES, logic, network, write_scenario

from sumo_invcdf.runs.methods import Models
from sumo_invcdf.runs.settings import make_settings
from sumo_invcdf.runs.survey import select_signals, take_survey
from sumo_invcdf.runs.workspace import open_workspace


def imported(configuration, **options):
    with open_workspace(make_settings({"scenario": configuration, **options})) as workspace:
        survey = take_survey(workspace, select_signals(workspace))
        return survey, Models(workspace, survey)


def by_lane(graph, values):
    return dict(zip(graph.lanes, np.asarray(values).tolist(), strict=True))


def turns(graph):
    matrix = graph.turning.todok()
    return {(graph.lanes[i], graph.lanes[j]): value for (i, j), value in matrix.items()}


def test_the_queue_graph_of_the_corridor(scenario):
    """In ten minutes: 100 vehicles through, 34 turning right, 30 and 10 on the side roads.

    The two lanes of `wa` carry 67 each: lane 0 has the 34 that turn and 33 that go through.
    """
    survey, models = imported(scenario)
    graph = models.queue_graph
    assert survey.space.labels == ["A:0", "A:2", "B:0", "B:2"]
    assert survey.space.fixed_s.tolist() == [6, 6]
    exits = dict.fromkeys(["as_0", "be_0", "bs_0"])
    assert by_lane(graph, graph.capacity) == {
        **{"wa_0": 20, "wa_1": 20, "ab_0": 10, "na_0": 12, "nb_0": 12},
        **dict.fromkeys(exits, 13),
    }
    assert by_lane(graph, graph.arrivals_vph) == pytest.approx(
        {"wa_0": 402, "wa_1": 402, "ab_0": 0, "na_0": 180, "nb_0": 60, **dict.fromkeys(exits, 0)}
    )
    certain = [("wa_1", "ab_0"), ("na_0", "as_0"), ("ab_0", "be_0"), ("nb_0", "bs_0")]
    assert turns(graph) == pytest.approx(
        {("wa_0", "as_0"): 34 / 67, ("wa_0", "ab_0"): 33 / 67, **dict.fromkeys(certain, 1)}
    )
    assert by_lane(graph, graph.green_phases.toarray()) == {
        **{"wa_0": [1, 0, 0, 0], "wa_1": [1, 0, 0, 0], "na_0": [0, 1, 0, 0]},
        **{"ab_0": [0, 0, 1, 0], "nb_0": [0, 0, 0, 1], **{lane: [0, 0, 0, 0] for lane in exits}},
    }
    assert {lane for lane, share in by_lane(graph, graph.fixed_green).items() if share} == set(exits)


def test_platoons_and_approaches_of_the_corridor(scenario):
    graph, approach_of_edge = imported(scenario)[1].streams
    (platoon,) = graph.platoons
    assert (graph.streams[platoon.origin].signal, graph.streams[platoon.target].signal) == (0, 1)
    assert platoon.flow_vph == pytest.approx(600)
    assert 76 / 13.9 < platoon.travel_s < 100 / 13.8
    signal_of = {edge: graph.approaches[approach].signal for edge, approach in approach_of_edge.items()}
    inside = {":A_0": 0, ":A_1": 0, ":A_2": 0, ":B_0": 1, ":B_1": 1}
    assert signal_of == {"wa": 0, "na": 0, "as": 0, "ab": 1, "nb": 1, "be": 1, "bs": 1, **inside}


def test_green_in_fixed_phases_counts_toward_e(tmp_path):
    """`s` lets traffic go, a yellow phase may keep a `G`, and a signal left alone has greens."""
    first = logic("A").replace("ryyy", "ryyG").replace("yrrr", "yrrs")
    pinned = logic("B", extras={0: 'minDur="20" maxDur="20"'})
    additional = (first + pinned).replace('programID="0"', 'programID="1"')
    graph = imported(write_scenario(tmp_path, additional=additional))[1].queue_graph
    shares = by_lane(graph, graph.fixed_green)
    assert (shares["wa_0"], shares["wa_1"], shares["ab_0"]) == pytest.approx((0, 6 / 60, 20 / 60))


def test_a_tiny_lane_at_a_stop_line_takes_over_the_lane_upstream(tmp_path):
    net = network(
        NODES + '<node id="cut" x="100" y="20"/>',
        EDGES.replace('from="bn" to="B" length="91"', 'from="cut" to="B" length="0.1"')
        + '<edge id="far" from="bn" to="cut" length="80"/>',
        CONNECTIONS,
    )
    routes = '<flow id="f" end="600" period="10"><route edges="far nb bs"/></flow>'
    graph = imported(write_scenario(tmp_path, net=net, routes=routes))[1].queue_graph
    assert "far_0" not in graph.lanes
    assert by_lane(graph, graph.capacity)["nb_0"] == 10
    assert by_lane(graph, graph.arrivals_vph)["nb_0"] == pytest.approx(360)


ROUTE = '<route id="r" edges="wa ab be"/>'
DISTRICTS = '<taz id="west" edges="wa"/><taz id="east" edges="be"/>'
TWENTY = range(0, 600, 30)


@pytest.mark.parametrize(
    "parts",
    [
        {"routes": ROUTE + "".join(f'<vehicle id="{t}" depart="{t}" route="r"/>' for t in TWENTY)},
        {"routes": "".join(f'<trip id="{t}" depart="{t}" from="wa" to="be"/>' for t in TWENTY)},
        {"routes": '<flow id="f" end="600" number="20" from="wa" to="be" via="ab"/>'},
        {"routes": ROUTE + '<flow id="f" end="600" vehsPerHour="120" route="r"/>'},
        {"routes": ROUTE + '<flow id="f" end="600" number="20" route="r" departLane="1"/>'},
        {"routes": ROUTE + '<flow id="f" number="20" probability="0.5" route="r"/>'},
        {"routes": ROUTE + '<flow id="f" number="20" period="exp(0.2)" route="r"/>'},
        {
            "routes": '<routeDistribution id="d"><route edges="wa ab be"/></routeDistribution>'
            '<flow id="f" end="600" number="20" route="d"/>'
        },
        {
            "routes": '<flow id="f" end="600" number="20" fromTaz="west" toTaz="east"/>',
            "additional": DISTRICTS,
        },
        {"routes": "", "additional": ROUTE + '<flow id="f" end="600" number="20" route="r"/>'},
        {
            "routes": ROUTE + '<flow id="f" end="600" number="10" route="r"/>',
            "options": '<end value="600"/><scale value="2"/>',
        },
        {
            "routes": ROUTE + '<vType id="bus" vClass="bus"/><vType id="bike" vClass="bicycle"/>'
            '<flow id="f" type="bus" end="600" number="20" route="r"><stop busStop="s" duration="5"/></flow>'
            '<flow id="b" type="bike" end="600" number="5" route="r"/>'
            '<person id="p" depart="0"><walk edges="wa ab"/></person>',
            "additional": '<busStop id="s" lane="be_0" startPos="20" endPos="50"/>',
        },
    ],
    ids=[
        *("routes", "trips", "via", "per-hour", "number", "probability", "poisson", "distribution"),
        *("districts", "additional", "scale", "buses-bicycles-persons"),
    ],
)
def test_twenty_vehicles_in_every_form(tmp_path, parts):
    survey, _ = imported(write_scenario(tmp_path, **parts))
    assert survey.demand.movements() == {("wa", "ab"): 20, ("ab", "be"): 20, ("be", ""): 20}


def test_trips_that_never_get_in_are_counted_with_their_routes(tmp_path):
    routes = '<flow id="f" end="600" number="600" from="wa" to="be"/>'
    survey, _ = imported(write_scenario(tmp_path, routes=routes))
    assert survey.pilot.backlog[-1] > 300
    assert survey.demand.movements()["ab", "be"] == 600


def test_left_hand_traffic(tmp_path):
    net = network(logics="", options=("--lefthand",))
    survey, models = imported(write_scenario(tmp_path, net=net))
    assert survey.signal_ids == ["A", "B"]
    assert models.queue_graph.arrivals_vph.sum() == pytest.approx(174 * 6)


def test_a_crossing_in_the_network_raises_the_bound(tmp_path):
    crossing = '<crossing node="A" edges="wa" priority="true"/>'
    edges = EDGES.replace('numLanes="2"', 'numLanes="2" width="12"')
    net = network(NODES, edges, CONNECTIONS + crossing, "", ("--sidewalks.guess", "--walkingareas"))
    survey, _ = imported(write_scenario(tmp_path, net=net))
    signal, program = survey.space.signals[0], survey.selection.programs["A"]
    (walk,) = [phase for phase in signal.phases if program.phases[phase.index].state[-1] == "G"]
    clearance_s = sum(phase.duration_s for phase in program.phases[walk.index + 1 : walk.index + 3])
    assert walk.lower_s == np.ceil(24 / 1.07 - clearance_s) > 6
