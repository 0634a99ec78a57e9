"""What a fully actuated program keeps of today's, and of the engineer's constraints."""

import random
from dataclasses import replace

import pytest

from sumo_invcdf.scenario.programs import programs_xml
from tests.support.cabinet import lengths, objections, spans, wiring_of
from tests.support.corridor import write_scenario
from tests.support.junctions import arms, crossings_over, fixed_program, flows, links_from
from tests.support.on_call import (
    controllers_of,
    greens,
    lone_travellers,
    run_of,
    simulate,
    stream,
    trip,
    two_stages,
    write_untuned,
)
from tests.support.random_city import random_program

BUSY = stream("we") + stream("ns")


def green_lengths(run, net, arm):
    return lengths(run.states["C"], min(links_from(net, arm, "s")), "Gg")


def constrained(folder, text):
    (folder / "limits.toml").write_text(text)
    return {"constraints": folder / "limits.toml"}


def on_phase(index, limit):
    return f'[[phase]]\nsignal = "C"\nindex = {index}\n{limit}\n'


def test_a_phases_min_and_max_hold(tmp_path):
    net = arms()
    limits = constrained(tmp_path, on_phase(0, "max = 45") + on_phase(3, "min = 15"))
    routes = stream("we") + stream("ns", 40)
    run = run_of(tmp_path / "city", net, routes, end_s=600, settings={"maximum_on_call": 90}, **limits)
    assert green_lengths(run, net, "n") == {15}
    assert 35 < max(run.waits_s[name] for name in run.waits_s if name.startswith("ns")) <= 45 + 5


def test_a_locked_phase_runs_in_every_cycle_for_its_time(tmp_path):
    net = arms()
    limits = constrained(tmp_path, on_phase(3, "locked = true"))
    run = run_of(tmp_path / "city", net, trip("main", 0, "we"), **limits)
    assert green_lengths(run, net, "n") == {20}
    assert len(greens(run, net, "n")) >= 5


def test_a_limit_on_a_phase_that_would_be_rebuilt_keeps_todays_kind(tmp_path):
    net = arms('sidewalkWidth="2"', "--crossings.guess")
    scenario = write_scenario(
        tmp_path / "city", net=net, routes=BUSY, additional=fixed_program(net, *two_stages(net))
    )
    [controller] = controllers_of(scenario, **constrained(tmp_path, on_phase(1, "locked = true")))
    assert controller.kind == "fixed"


def test_maximums_give_way_to_the_longest_red(tmp_path):
    net = arms()
    limits = constrained(tmp_path, "max_red = 55")
    run = run_of(tmp_path / "city", net, BUSY, end_s=600, settings={"maximum_on_call": 90}, **limits)
    for arm in "wn":
        assert 45 < max(lengths(run.states["C"], min(links_from(net, arm)), "ry")) <= 55


def test_required_clearances_are_built_into_each_change(tmp_path):
    net = arms()
    phases = [(2 if "y" in links else seconds, links) for seconds, links in two_stages(net) if links]
    states = run_of(tmp_path, net, BUSY, phases, clearances="required").states["C"]
    found = objections(wiring_of(tmp_path / "city.net.xml")["C"], [], states)
    assert [text for text in found if "together" not in text] == []
    assert lengths(states, 0, "y") == {3}


def test_a_green_in_several_phases_is_one_stage_with_their_times(tmp_path):
    """The main road's 40 s run over the end of the cycle, and the side road's 20 s come in three parts."""
    net = arms()
    (_, main), *to_side, (_, side), yellow, red = two_stages(net)
    phases = [(34, main), *to_side, (2, side), (3, side), (15, side), yellow, red, (6, main)]
    run = run_of(tmp_path, net, BUSY, phases, end_s=600)
    assert max(green_lengths(run, net, "w")) == 1.5 * 40
    assert max(green_lengths(run, net, "n")) == 1.5 * 20


@pytest.mark.parametrize(
    ("lead_s", "south_turns", "is_a_stage"),
    [(2, "r", False), (8, "r", True), (2, "l", True)],
    ids=["brief", "long", "a head start on a foe"],
)
def test_a_brief_phase_that_only_staggers_a_change_is_no_stage(tmp_path, lead_s, south_turns, is_a_stage):
    """The north arm starts before the south arm."""
    net = arms()
    *main, _, _, red = two_stages(net)
    north = {"G": links_from(net, "n", "s")}
    both = {"G": links_from(net, "ns", "s"), "g": links_from(net, "s", south_turns)}
    phases = [*main, (lead_s, north), (20, both), (3, {"y": both["G"] | both["g"]}), red]
    run = run_of(tmp_path, net, BUSY + stream("sn"), phases, mode="resting")
    [(north_s, _), *_] = greens(run, net, "n")
    [(south_s, _), *_] = greens(run, net, "s")
    assert (south_s > north_s) == is_a_stage


def test_a_brief_phase_stays_if_no_other_serves_its_traffic(tmp_path):
    net = arms()
    *main, _, _, red = two_stages(net)
    phases = list(main)
    for arm, green_s in (("n", 4), ("s", 20)):
        straight_on = links_from(net, arm, "s")
        phases += [(green_s, {"G": straight_on}), (3, {"y": straight_on}), red]
    assert run_of(tmp_path, net, trip("side", 50, "ns"), phases).waits_s["side"] < 10


@pytest.fixture(scope="module")
def first_output(tmp_path_factory):
    """Return a network with a head start and three stages, and the text of its fully actuated program."""
    net = arms('sidewalkWidth="2"', "--crossings.guess")
    phases = two_stages(net)[:4]
    phases += [(4, {"G": crossings_over(net, "w")})]
    for arm, walks in (("n", crossings_over(net, "w")), ("s", crossings_over(net, "e"))):
        traffic = links_from(net, arm)
        phases += [(15, {"g": traffic, "G": walks}), (5, {"g": traffic}), (3, {"y": traffic}), (2, {})]
    routes = flows(we=400, ns=200, sn=100) + '<person id="p" depart="0"><walk from="wC" to="Ce"/></person>'
    program = fixed_program(net, *phases).replace('duration="15"', 'duration="15" minDur="12"')
    scenario = write_scenario(tmp_path_factory.mktemp("first"), net=net, routes=routes, additional=program)
    text = write_untuned(scenario).read_text().partition("<additional>")[2].partition("</additional>")[0]
    return net, routes, text.replace('"new"', '"first"').replace("C_new_", "C_first_")


def assert_head_start_and_minimum(net, run):
    states = run.states["C"]
    walks = spans(states, min(crossings_over(net, "w")), "G")
    assert len(walks) >= 3
    assert [start + 4 for start, _ in walks[:3]] == [start for start, _ in greens(run, net, "n")[:3]]
    assert min(lengths(states, min(crossings_over(net, "e")), "G")) == 12


def test_a_head_start_and_a_minimum_stay_also_when_the_output_is_built_anew(tmp_path, first_output):
    net, routes, program = first_output
    scenario = write_scenario(tmp_path, net=net, routes=routes, additional=program)
    first = simulate(scenario)
    second = simulate(scenario, write_untuned(scenario))
    assert_head_start_and_minimum(net, first)
    assert_head_start_and_minimum(net, second)
    assert set(second.states["C"]) == set(first.states["C"])


def test_the_minimums_of_its_own_output_do_not_wear_away(tmp_path):
    net = arms()
    program = fixed_program(net, *two_stages(net)).replace('duration="20"', 'duration="20" minDur="14"')
    scenario = write_scenario(tmp_path, net=net, routes=stream("we") + stream("ns", 90), additional=program)
    first = write_untuned(scenario).read_text()
    scenario.with_name("city.add.xml").write_text(first.replace('"new"', '"old"').replace("C_new_", "C_old_"))
    assert green_lengths(simulate(scenario, write_untuned(scenario)), net, "n") == {14}


@pytest.mark.parametrize("control", ["keep", "fixed"])
def test_no_other_search_breaks_its_own_output(tmp_path, first_output, control):
    net, _, program = first_output
    routes, names, end_s = lone_travellers(net, random.Random(0))
    scenario = write_scenario(
        tmp_path, net=net, routes=routes, additional=program, options=f'<end value="{end_s}"/>'
    )
    [controller] = controllers_of(scenario, control=control, vary="splits,offsets,cycle,phases")
    changed = random_program(random.Random(1), controller)
    assert changed.phases != controller.existing.phases
    assert changed.is_fully_actuated == (control == "keep")
    (tmp_path / "plan.xml").write_bytes(programs_xml([replace(changed, id="new")]))
    today = simulate(scenario)
    run = simulate(scenario, tmp_path / "plan.xml")
    assert sorted(run.waits_s) == sorted(names)
    assert max(run.waits_s.values()) <= 120
    wiring = wiring_of(tmp_path / "city.net.xml")["C"]
    assert objections(wiring, [today.states["C"]], run.states["C"], check_reds=False) == []
