"""Today's program has a faulty branch that it never takes. Longer greens would take it, and would gain."""

from itertools import pairwise

import pytest

from sumo_invcdf import optimize
from sumo_invcdf.junctions import shown
from tests.support.cabinet import logged_states
from tests.support.corridor import QUICK, journal_of, network, write_scenario
from tests.support.junctions import ENDS, flows, links_from, state_of

pytestmark = pytest.mark.usefixtures("short_validation")

# Apart from C, two one-way streets cross at D, whose program starves the busy one.
NODES = """
<node id="C" x="0" y="0" type="traffic_light"/><node id="D" x="500" y="0" type="traffic_light"/>
<node id="p" x="350" y="0"/><node id="P" x="650" y="0"/>
<node id="q" x="500" y="150"/><node id="Q" x="500" y="-150"/>"""
EDGES = """
<edge id="pD" from="p" to="D"/><edge id="DP" from="D" to="P"/>
<edge id="qD" from="q" to="D"/><edge id="DQ" from="D" to="Q"/>"""
STARVING = """<tlLogic id="D" programID="today" type="actuated">
<phase duration="30" minDur="30" maxDur="40" state="GGrr"/><phase duration="4" state="yyrr"/>
<phase duration="6" minDur="6" maxDur="8" state="rrGG"/><phase duration="4" state="rryy"/></tlLogic>"""


def two_junctions():
    nodes = NODES
    edges = EDGES
    for arm, (x, y) in ENDS.items():
        nodes += f'<node id="{arm}" x="{x}" y="{y}"/>'
        edges += f'<edge id="{arm}C" from="{arm}" to="C"/><edge id="C{arm}" from="C" to="{arm}"/>'
    return network(nodes, edges, "", "")


def program_with_faulty_branch(net):
    """After more than 10 s of green, the left turn from the west becomes permissive without a yellow."""
    [left] = links_from(net, "w", "l")
    phases = [
        ('duration="8" minDur="6" maxDur="8" next="1 2"', {"G": links_from(net, "w")}),
        (f'duration="4" finalTarget="11 > g:{left}"', {"G": links_from(net, "w"), "y": {left}}),
        (
            f'duration="6" finalTarget="g:{left} >= 11"',
            {"G": links_from(net, "ew", "sr"), "g": links_from(net, "ew", "l")},
        ),
        ('duration="4"', {"y": links_from(net, "ew")}),
        ('duration="20"', {"G": links_from(net, "ns", "sr"), "g": links_from(net, "ns", "l")}),
        ('duration="4"', {"y": links_from(net, "ns")}),
    ]
    elements = "".join(f'<phase {times} state="{state_of(net, **links)}"/>' for times, links in phases)
    return f'<tlLogic id="C" programID="today" type="actuated">{elements}</tlLogic>'


@pytest.fixture
def scenario(tmp_path):
    net = two_junctions()
    routes = flows(we=1300, ns=30) + '<flow id="busy" from="pD" to="DP" end="600" period="5"/>'
    additional = program_with_faulty_branch(net) + STARVING
    return write_scenario(tmp_path / "city", net=net, routes=routes, additional=additional)


def loses_priority(configuration):
    [left] = links_from(two_junctions(), "w", "l")
    letters = [state[left] for state in logged_states(configuration)["C"]]
    return ("G", "g") in pairwise(letters)


def test_the_search_meets_the_branch_and_steers_clear_of_it(scenario, run):
    result = optimize(scenario, run, **QUICK | {"budget": 24})
    assert [0] in [simulation["unsafe_signals"] for simulation in journal_of(run, "simulation")]
    assert result.improved
    assert not any("less safe" in warning for warning in result.warnings)
    assert not loses_priority(run / "optimized.sumocfg")


def test_a_fault_that_only_the_validation_sees_gives_that_signal_its_program_back(scenario, run, monkeypatch):
    monkeypatch.setattr(shown, "RARE_COUNT", 1000)  # So the search takes the fault for chance.
    result = optimize(scenario, run, **QUICK | {"budget": 24})
    [warning] = [warning for warning in result.warnings if "less safe" in warning]
    assert "keep today's program" in warning and "'C'" in warning and "'D'" not in warning
    assert result.improved
    assert not loses_priority(run / "optimized.sumocfg")
