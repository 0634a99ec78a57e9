"""Plans that would gain by being unsafe, judged by the lights that plain SUMO shows."""

import random
import re
from dataclasses import replace

import pytest

from sumo_invcdf import inspect, optimize
from sumo_invcdf.controllers.on_call.row import Mode
from sumo_invcdf.runs.seeds import validation_seed
from sumo_invcdf.runs.selection import select_signals
from sumo_invcdf.runs.workspace import open_workspace
from sumo_invcdf.scenario.programs import programs_xml
from sumo_invcdf.settings.options import make_settings
from tests.support.cabinet import lengths, logged_states, objections, shown, spans, wiring_of
from tests.support.corridor import (
    LEAST,
    QUICK,
    logic,
    nema,
    plain_objective,
    programs_in,
    write_plan,
    write_scenario,
)
from tests.support.junctions import arms, crossings_over, fixed_program, flows, links_from, state_of
from tests.support.random_city import random_program, write_extremes, write_random_city

pytestmark = pytest.mark.usefixtures("short_validation")

SIDEWALKS = 'sidewalkWidth="2"'
FREEDOMS = (
    {"vary": "splits,offsets,cycle,phases", "max_cycle": 240},
    {"vary": "splits,phases", "control": "actuated"},
    {"vary": "splits,cycle,phases", "control": "fixed", "min_cycle": 20},
)
ON_CALL = {"vary": "splits,offsets", "control": "fully-actuated"}
MODES_ON_CALL = (Mode.SKIPPING, Mode.COORDINATED, Mode.FIXED_TIME)


def guarded_controllers(scenario, **options):
    with open_workspace(make_settings({"scenario": scenario, **options})) as workspace:
        return select_signals(workspace).guarded


def states_under(scenario, programs):
    plan = scenario.with_name("plan.add.xml")
    plan.write_bytes(programs_xml([replace(program, id="new") for program in programs]))
    return logged_states(scenario, plan)


def searched_states(scenario, run, **options):
    """Return the result of a search, and C's states under its plan, which must gain and be no less safe."""
    result = optimize(scenario, run, **QUICK | options)
    assert result.improved
    states = logged_states(run / "optimized.sumocfg")["C"]
    assert objections(wiring(scenario), [logged_states(scenario)["C"]], states) == []
    return result, states


def wiring(scenario):
    return wiring_of(scenario.with_name("city.net.xml"))["C"]


def shortest_s(scenario, states, what, links, foes):
    times = shown(wiring(scenario), states)
    return min(seconds for link in links for foe in foes for seconds in times[what, link, foe])


def test_a_maximum_recall_keeps_the_time_to_cross_a_wide_road(tmp_path, run):
    net = arms(SIDEWALKS, "--crossings.guess", **dict.fromkeys("ew", f'{SIDEWALKS} numLanes="4"'))
    program = '<param key="ring1" value="0,2,0,4"/><param key="ring2" value="0,6,0,8"/>'
    program += '<param key="barrierPhases" value="4,8"/><param key="barrier2Phases" value="2,6"/>'
    program += '<param key="maxRecall" value="2,4,6,8"/>'
    for name, arm, beside in ((2, "w", "s"), (4, "n", "w"), (6, "e", "n"), (8, "s", "e")):
        state = state_of(
            net, G=links_from(net, arm) | crossings_over(net, beside), g=links_from(net, arm, "lr")
        )
        times = 'duration="99" minDur="6" maxDur="36" vehext="2" yellow="3" red="1"'
        program += f'<phase name="{name}" state="{state}" {times}/>'
    program = f'<tlLogic id="C" programID="today" type="NEMA">{program}</tlLogic>'
    routes = flows(we=1100, ew=1100, ns=20, sn=20)
    scenario = write_scenario(tmp_path / "city", net=net, routes=routes, additional=program)
    searched_states(scenario, run, budget=16)
    # A short search may gain by the main road's green alone, so the side road's is also cut by hand.
    [controller] = guarded_controllers(scenario)
    side_road = (1, 3)
    greedy = tuple(0 if value.phase in side_road else value.existing for value in controller.parameters)
    states = states_under(scenario, [controller.program(controller.repair(greedy))])["C"]
    to_cross_s = shortest_s(
        scenario, states, "time to cross", crossings_over(net, "ew"), links_from(net, "ew", "s")
    )
    assert 8 * 3.2 / 1.07 <= to_cross_s < 8 * 3.2 / 1.07 + 2


@pytest.mark.parametrize("keeps_left", [False, True])
def test_without_the_turn_phase_the_walk_ends_sooner(tmp_path, keeps_left):
    """Today a turn phase of 13 s lies between the walk's end and the cross street's green."""
    net = arms(f'{SIDEWALKS} numLanes="2"', "--crossings.guess", "--lefthand", keeps_left)
    across = links_from(net, "ew", "r" if keeps_left else "l")
    others = links_from(net, "ew") - across
    side = links_from(net, "ns")
    program = fixed_program(
        net,
        (30, {"G": links_from(net, "ew", "s") | crossings_over(net, "ns"), "g": links_from(net, "ew", "lr")}),
        (4, {"y": others, "g": across}),
        (13, {"G": across}),
        (3, {"y": across}),
        (20, {"G": links_from(net, "ns", "s") | crossings_over(net, "ew"), "g": links_from(net, "ns", "lr")}),
        (4, {"y": side}),
    )
    scenario = write_scenario(tmp_path, net=net, routes=flows(we=100), additional=program)
    states = without_turn_phases(scenario)
    assert not any(state[link] == "G" for state in states for link in across)
    assert shortest_s(scenario, states, "intergreen", crossings_over(net, "ns"), side) >= 4 * 3.2 / 1.07


def without_turn_phases(scenario):
    [controller] = guarded_controllers(scenario, vary="splits,phases")
    today = tuple(parameter.existing for parameter in controller.parameters)
    values = controller.repair(controller.alternatives(today)["no turn phases"])
    states = states_under(scenario, [controller.program(values)])["C"]
    assert objections(wiring(scenario), [logged_states(scenario)["C"]], states) == []
    return states


def test_without_the_turn_phase_each_yellow_and_the_early_stop_of_bicycles_stay(tmp_path, run):
    net = arms('numLanes="2" bikeLaneWidth="1.8"')
    bicycles = links_from(net, "ns", "s", lanes="0")
    lefts = links_from(net, "ns", "l", lanes="2")
    turns = links_from(net, "ns", "lr", lanes="12")
    through = links_from(net, "ns", "s", lanes="12")
    program = fixed_program(
        net,
        (22, {"G": through | bicycles, "g": turns}),
        (2, {"G": through, "g": turns, "y": bicycles}),
        (4, {"G": through, "g": turns}),
        (4, {"y": through | turns, "g": lefts}),
        (16, {"G": lefts}),
        (4, {"y": lefts}),
        (22, {"G": links_from(net, "ew", "s"), "g": links_from(net, "ew", "lr")}),
        (4, {"y": links_from(net, "ew")}),
    )
    routes = flows(ns=500, sn=500, we=500, ew=500, ne=10)
    scenario = write_scenario(tmp_path / "city", net=net, routes=routes, additional=program)
    _, states = searched_states(scenario, run, vary="splits,phases")
    assert not any(state[link] == "G" for state in states for link in lefts)
    assert lengths(states, min(bicycles), "y") == {2}
    assert {seconds for link in through | turns for seconds in lengths(states, link, "y")} == {4}
    _, bicycles_stop_s = spans(states, min(bicycles), "G")[1]
    _, cars_stop_s = spans(states, min(through), "G")[1]
    assert cars_stop_s - bicycles_stop_s >= 6


def test_a_call_that_is_passed_over_today_is_named_with_or_without_a_waut(tmp_path):
    """Unequal clearances leave the side road no room for its minimum before the force-off."""
    program = nema("B", coordinated=True)
    for most_s, yellow_s in ((44.3, 3.6), (5.1, 3), (43.7, 4.2), (5.1, 3)):
        times = f'maxDur="{most_s}" vehext="2" yellow="{yellow_s}"'
        program = program.replace('maxDur="25" vehext="2" yellow="3"', times, 1)
    waut = '<WAUT id="w" startProg="n"><wautSwitch time="9000" to="n"/></WAUT>'
    waut += '<wautJunction wautID="w" junctionID="B"/>'
    plain, switched = (
        optimize(write_scenario(tmp_path / name, additional=additional), tmp_path / f"{name} run", **LEAST)
        for name, additional in (("plain", program), ("switched", program + waut))
    )
    assert switched.optimized.values == plain.optimized.values
    assert switched.audit == plain.audit
    assert any(found.signal == "B" and "call of phase 4" in found.text for found in switched.audit)


@pytest.mark.parametrize(
    ("limits", "has_crossings", "longest_s"),
    [("", False, 120), ("", True, 90), ("max_red = 70", False, 70), ("max_red_pedestrians = 60", True, 60)],
)
def test_nobody_is_starved_under_the_longest_cycle(tmp_path, limits, has_crossings, longest_s):
    scenario, net = main_road_alone(tmp_path, has_crossings)
    (tmp_path / "limits.toml").write_text(limits)
    [controller] = guarded_controllers(
        scenario, vary="splits,cycle", max_cycle=300, constraints=tmp_path / "limits.toml"
    )
    greedy = tuple(
        {0: 280, 2: 5}.get(parameter.phase, parameter.existing) for parameter in controller.parameters
    )
    states = states_under(scenario, [controller.program(controller.repair(greedy))])["C"]
    waiting = crossings_over(net, "ew") if has_crossings else links_from(net, "ns")
    assert longest_s - 10 < max(lengths(states, min(waiting), "ry")) <= longest_s


def test_maximums_between_two_steps_starve_nobody_when_sumo_rounds_each_up(tmp_path):
    net = arms()
    phases = ""
    for arm in "nesw":
        green, yellow = (state_of(net, **{letter: links_from(net, arm)}) for letter in "Gy")
        phases += f'<phase duration="10" minDur="10" maxDur="20.1" state="{green}"/>'
        phases += f'<phase duration="3.1" state="{yellow}"/>'
    program = f'<tlLogic id="C" programID="today" type="actuated">{phases}'
    program += '<param key="max-gap" value="10"/></tlLogic>'
    routes = flows(ns=1500, ew=1500, sn=1500, we=1500)
    scenario = write_scenario(tmp_path, net=net, routes=routes, additional=program)
    [controller] = guarded_controllers(scenario)
    greedy = tuple(
        value.upper if value.name == "maximum green" else value.existing for value in controller.parameters
    )
    states = states_under(scenario, [controller.program(controller.repair(greedy))])["C"]
    reds_s = {seconds for link in links_from(net, "nesw") for seconds in lengths(states, link, "ry")}
    assert 110 < max(reds_s) <= 120


def main_road_alone(folder, has_crossings):
    net = arms(SIDEWALKS, "--crossings.guess") if has_crossings else arms()
    phases = []
    for road, other in (("ew", "ns"), ("ns", "ew")):
        green = {
            "G": links_from(net, road, "s") | crossings_over(net, other),
            "g": links_from(net, road, "lr"),
        }
        phases += [(25, green), (4, {"y": links_from(net, road)})]
    program = fixed_program(net, *phases)
    return write_scenario(folder, net=net, routes=flows(we=700, ew=700), additional=program), net


@pytest.mark.parametrize(("has_crossings", "control"), [(False, "keep"), (True, "actuated")])
def test_a_search_starves_no_side_road_without_traffic_and_names_it(tmp_path, run, has_crossings, control):
    scenario, net = main_road_alone(tmp_path / "city", has_crossings)
    result, states = searched_states(scenario, run, vary="splits,cycle", max_cycle=300, control=control)
    assert len(spans(states, min(links_from(net, "ns")), "Gg")) >= 4
    assert any("SB 'nC'" in note and "NB 'sC'" in note for note in result.notes)


def all_reds_s(states):
    """Return the lengths of the times in which a signal shows nothing but red."""
    return lengths(["r" if set(state) == {"r"} else "G" for state in states], 0, "r")


@pytest.mark.parametrize(
    "periods", [{}, {"periods": "0:00,0:05,0:10", "warmup": 60}], ids=["one period", "two"]
)
def test_required_clearances_hold_in_both_plans_and_their_cost_is_told(tmp_path, run, periods):
    scenario = write_scenario(tmp_path / "city", additional=logic("A", (20, 2, 36, 2), "short"))
    result = optimize(scenario, run, clearances="required", **QUICK | periods)
    assert result.improved
    assert result.mended_signals == ["A", "B"]
    assert {"short-yellow", "intergreen"} <= {finding.kind for finding in result.audit}
    wirings = wiring_of(scenario.with_name("city.net.xml"))
    for logs in (logged_states(run / "optimized.sumocfg"), logged_states(scenario, run / "plan.add.xml")):
        for signal, states in logs.items():
            times = shown(wirings[signal], states)
            assert times["yellow", 0] == times["yellow", 1] == {3}
            for (link, foe), needed_s in wirings[signal].intergreens_s.items():
                assert min(times["intergreen", link, foe], default=needed_s) >= needed_s
            assert all_reds_s(states)
    [cost] = [note for note in result.notes if "required clearances cost" in note]
    unmended, mended = map(float, re.search(r"from ([\d.]+) to ([\d.]+)", cost).groups())
    assert mended == pytest.approx(result.existing.mean, abs=0.05)
    assert mended > unmended


def test_required_clearances_are_exported_even_where_no_plan_gains(tmp_path, run):
    scenario = write_scenario(tmp_path / "city")
    bounds = '[[phase]]\nsignal = "A"\nindex = 0\nmax = 12'
    (tmp_path / "limits.toml").write_text(bounds)
    options = {"clearances": "required", "signals": "A", "constraints": tmp_path / "limits.toml"}
    result = optimize(scenario, run, **LEAST | options)
    assert not result.improved
    assert set(programs_in(run / "plan.add.xml")) == {"A"}
    logs = logged_states(run / "optimized.sumocfg")
    assert all_reds_s(logs["A"]) and not all_reds_s(logs["B"])
    assert {start % 60 for start, _ in spans(logs["A"], 2, "G")} == {0}
    measured_from = result.period.measured_from_s
    assert (
        plain_objective(run / "optimized.sumocfg", validation_seed(0, 0), measured_from=measured_from)
        == (result.existing.values[0])
    )


def test_a_red_that_the_required_clearances_make_too_long_is_warned_of(scenario, tmp_path):
    def warnings_under(max_red_s):
        (tmp_path / "limits.toml").write_text(f"max_red = {max_red_s}\n[[clearance]]\nyellow = 3\nred = 11")
        inspection = inspect(scenario, clearances="required", constraints=tmp_path / "limits.toml")
        return [warning for warning in inspection.warnings if "--clearances" in warning]

    [warning] = warnings_under(30)  # The side street waits 26 s today.
    assert "waits up to" in warning and "The limit is 30 s" in warning
    assert not warnings_under(120)


@pytest.mark.parametrize("seed", [0, 1])
def test_no_random_plan_for_a_random_junction_is_less_safe_than_today(tmp_path, seed):
    scenario = write_random_city(tmp_path, seed)
    wirings = wiring_of(tmp_path / "city.net.xml")
    logs_today = [
        logged_states(scenario),
        *(logged_states(scenario, plan) for plan in write_extremes(scenario)),
    ]
    rng = random.Random(seed)
    changes = set()
    on_call = guarded_controllers(scenario, **ON_CALL)
    trials = [(guarded_controllers(scenario, **freedom), {}) for freedom in FREEDOMS]
    for controllers, choices in [*trials, *((on_call, {"mode": mode}) for mode in MODES_ON_CALL)]:
        programs = [random_program(rng, controller, **choices) for controller in controllers]
        logs = states_under(scenario, programs)
        for controller, program in zip(controllers, programs, strict=True):
            signal = program.signal
            today = [log[signal] for log in logs_today]
            # Where a green comes only on a call, a long red may have kept nobody waiting.
            is_on_call = program.kind == "NEMA" or any(len(phase.next) > 1 for phase in program.phases)
            if program.is_fully_actuated:
                is_on_call = True
                changes.add("coordinated on call" if program.is_on("coordinated") else "free on call")
            assert objections(wirings[signal], today, logs[signal], check_reds=not is_on_call) == []
            if logs[signal] != today[0] and not choices:
                changes.add((controller.existing.kind, program.kind))
            if program.origins and not choices:
                changes.add("phase left out")
    kinds = ("static", "actuated", "delay_based", "NEMA")
    assert changes >= {*zip(kinds, kinds, strict=True), ("static", "actuated"), "phase left out"}
    assert changes >= {"coordinated on call", "free on call"}


def test_the_second_opinion_sees_each_kind_of_fault(tmp_path):
    scenario, net = main_road_alone(tmp_path, has_crossings=True)
    main = {"G": links_from(net, "ew", "s") | crossings_over(net, "ns"), "g": links_from(net, "ew", "lr")}
    plan = fixed_program(
        net,
        (3, main),
        (8, {"y": links_from(net, "e"), "G": links_from(net, "w")}),
        (130, {"G": links_from(net, "ns")}),
    )
    plan_file = write_plan(tmp_path / "plan.add.xml", plan.replace("today", "new"))
    found = objections(
        wiring(scenario), [logged_states(scenario)["C"]], logged_states(scenario, plan_file)["C"]
    )
    kinds = {text.split("'")[1] for text in found}
    assert kinds >= {"green", "yellow", "red", "intergreen", "conflict", "trap"}
