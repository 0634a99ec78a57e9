"""Who is named as a loser and who is not, from made-up runs and from stored ones."""

import json
import shutil
from dataclasses import asdict, replace
from pathlib import Path

import numpy as np
import pytest

from sumo_invcdf import resume
from sumo_invcdf.problem.performance import Performance, Progression
from sumo_invcdf.problem.period import Period
from sumo_invcdf.problem.program import Phase, Program
from sumo_invcdf.problem.streets import Corridor, Direction, SignalMovement
from sumo_invcdf.report.data import performances, road_delays
from sumo_invcdf.report.directions import both_ways
from sumo_invcdf.report.figures.stop_lines import signal_labels
from sumo_invcdf.report.losers.ranking import finished_result, with_losers
from sumo_invcdf.report.names import SignalName
from sumo_invcdf.report.units import in_us_units
from sumo_invcdf.results import Score
from sumo_invcdf.scenario.layout import Road
from sumo_invcdf.simulation.corridor_performance import travel_time
from sumo_invcdf.simulation.traces import DrivenRoute
from sumo_invcdf.store.journal import read_history
from sumo_invcdf.store.records import SimulationRecord
from sumo_invcdf.verdict.evidence import PairedRuns
from tests.support.evidence import TRIPS
from tests.support.pages import changed, page_of, program, section, two_signals, words

STORED = Path(__file__).parents[1] / "store" / "stored_runs"
NOISE_S = (0.5, -0.5, 1, -1)
AT_B = "signal B (Main Street / Side Street)"


def movement(signal, approach, target, x):
    sketch_m = ((x - 10, 0), (x, 0), (x + 5, 0), (x + 10, 0))
    return SignalMovement(signal, approach[0][0], target, "s", (0,), (), approach, (), 60, (), sketch_m)


ROADS = [
    Road("in", "Main Street", "A", [(-100, 0), (0, 0)], links=(0,)),
    Road("near", "Main Street", "", [(0, 0), (100, 0)]),
    Road("far", "Main Street", "B", [(100, 0), (200, 0)], links=(0,)),
]
MOVEMENTS = [
    movement("A", (("in", 100),), "near", 0),
    movement("B", (("far", 100), ("near", 200)), "out", 200),
]
WAY = Direction(("in", "near", "far", "out"), (0, 100, 200, 300), (0, 1), (10, 10, 10, 10))


def run(delays_s=(10, 10, 10), *, vehicles=100, modes=None, trace=None):
    return SimulationRecord(
        trial=0,
        seed=0,
        cost=1.0,
        trips=replace(TRIPS, mode_delay_s=modes or {}),
        road_delay_s=tuple(delay_s * vehicles for delay_s in delays_s),
        road_vehicles=(vehicles,) * len(delays_s),
        performance=trace,
    )


def trace(travel_s=40, *, error_s=1.0, vehicles=50, queue_m=20, is_old=False):
    shares = [0.5, 0.5]
    progressions = [] if is_old else [Progression(vehicles, error_s, 10, 5, 20.0, [])]
    counts = ([100, 100], [500, 500], [0, 0], [0, queue_m])
    return Performance(*counts, shares, shares, [[], []], [travel_s], [], progressions=progressions)


def data_of(existing, new, roads=ROADS, **fields):
    """Return the data of two signals on one cycle, with these runs."""
    runs = PairedRuns(existing, new)
    layout = {"roads": roads, "movements": MOVEMENTS, "corridors": [Corridor((WAY,))], "corridor": []}
    data = two_signals()
    data = changed(data, layout=layout, **{"after": data.before} | fields)
    delays = road_delays(data.layout, data.result.period, runs)
    return with_losers(replace(data, runs=runs, road_delays=delays, performances=performances(runs)))


def losers(existing, new, **fields):
    return {loser.kind: loser.text for loser in data_of(existing, new, **fields).result.losers}


def test_an_approach_loses_along_all_of_its_roads():
    new = [run((2, 14, 14 + noise_s)) for noise_s in NOISE_S]
    assert losers([run()] * 4, new) == {
        "approach": f"Delay for EB through at {AT_B} rises from 20 s to 28 s a vehicle."
    }


@pytest.mark.parametrize(
    ("delays_s", "vehicles"),
    [
        ((14, 14, 14, 14), 100),
        ((60, 5, 40, 0), 100),
        ((90, 90, 90, 90), 5),
        ((16, 16, 16, 16), 20),
        ((90,), 100),
    ],
    ids=["small", "noisy", "few vehicles", "little in all", "one run"],
)
def test_a_rise_that_is_small_or_may_be_chance_is_no_loss(delays_s, vehicles):
    new = [run((delay_s, 10, 10), vehicles=vehicles) for delay_s in delays_s]
    assert not losers([run(vehicles=vehicles)] * len(new), new)


def test_among_hundreds_of_approaches_noise_seldom_makes_a_loser_and_a_true_one_is_found():
    roads = ROADS + [Road(f"r{number}", "", "", [(0, 0), (0, 9)]) for number in range(300)]
    random = np.random.default_rng(0)

    def runs(rise_s=0):
        delays_s = random.normal(60, 8, (9, len(roads)))
        delays_s[:, 20] += rise_s
        return [run(of_seed.tolist()) for of_seed in delays_s]

    assert sum(bool(losers(runs(), runs(), roads=roads)) for _ in range(20)) <= 3
    assert "NB on road r17 " in losers(runs(), runs(rise_s=50), roads=roads)["approach"]


def test_buses_that_seem_delayed_are_named_even_where_it_may_be_chance():
    today = {"cars": 50, "buses": 100, "trucks": 100}
    new = [{"cars": 30, "buses": delay_s, "trucks": delay_s} for delay_s in (80, 140, 90, 130)]
    assert losers([run(modes=today)] * 4, [run(modes=modes) for modes in new]) == {
        "buses": "The delay of buses rises from 100 s to 110 s a trip, which may be chance."
    }


def test_delayed_modes_are_named_with_the_worst_first():
    today = {"cars": 50, "buses": 40, "trams and trains": 20, "pedestrians": 30, "bicycles": 30}
    new = [
        {
            "cars": 30,
            "buses": 48 + off_s,
            "trams and trains": 45,
            "pedestrians": 32,
            "bicycles": 40 + 30 * off_s,
        }
        for off_s in NOISE_S
    ]
    assert list(losers([run(modes=today)] * 4, [run(modes=modes) for modes in new]).items()) == [
        ("trams", "The delay of trams and trains rises from 20 s to 45 s a trip."),
        ("buses", "The delay of buses rises from 40 s to 48 s a trip."),
    ]


@pytest.mark.parametrize(
    ("new", "is_named"),
    [
        ([trace(49), trace(51)], True),
        ([trace(44), trace(44)], False),
        ([trace(39), trace(61)], False),
        ([trace(49, error_s=9), trace(51, error_s=9)], False),
        ([trace(49, vehicles=6), trace(51, vehicles=6)], False),
    ],
    ids=["clear", "small", "one jam", "noisy", "few vehicles"],
)
def test_a_corridor_is_slower_only_in_every_run_and_beyond_its_vehicles_spread(new, is_named):
    text = "Travel time EB on Main Street, signal A to signal B, rises from 40 s to 50 s (+25 %)."
    found = losers([run(trace=trace())] * 2, [run(trace=traced) for traced in new])
    assert found == ({"corridor": text} if is_named else {})


@pytest.mark.parametrize("rise_s", [0, 4])
def test_in_an_older_run_the_roads_must_bear_out_a_slower_corridor(rise_s):
    new = [run((10, 10, 10 + rise_s + noise_s), trace=trace(50, is_old=True)) for noise_s in NOISE_S]
    assert ("corridor" in losers([run(trace=trace(is_old=True))] * 4, new)) == bool(rise_s)


def test_a_stored_way_that_loops_has_no_travel_time():
    looping = replace(WAY, movements=(*WAY.movements, WAY.movements[0]))
    route = DrivenRoute("", list(WAY.edges), [10, 20, 30, 40], "", 1)
    assert travel_time([route], WAY, MOVEMENTS, Period(0, 100, 0))
    assert travel_time([route], looping, MOVEMENTS, Period(0, 100, 0)) is None


def test_the_error_of_a_travel_time_is_its_spread_from_run_to_run_though_platoons_fare_alike():
    random = np.random.default_rng(0)

    def measured():
        routes = []
        for cycle_s in range(0, 1080, 60):
            took_s = random.normal(30, 5)
            exits_s = [cycle_s, cycle_s + 1, cycle_s + took_s, cycle_s + 59]
            routes += [DrivenRoute("", list(WAY.edges), exits_s, "", 1)] * 10
        return travel_time(routes, WAY, MOVEMENTS, Period(0, 1080, 0))

    errors_s = [measured().error_s for _ in range(100)]
    assert np.sqrt(np.mean(np.square(errors_s))) == pytest.approx(5 / np.sqrt(18), rel=0.1)


@pytest.mark.parametrize(
    ("today_m", "new_m", "is_named"),
    [
        ((20, 20), (70, 90), True),
        ((20, 55), (90, 90), False),
        ((20, 20), (50, 110), False),
        ((50, 50), (55, 55), False),
    ],
    ids=["new", "also today", "once", "by one car"],
)
def test_a_spillback_is_new_if_every_new_run_has_it_and_none_of_todays(today_m, new_m, is_named):
    existing, new = ([run(trace=trace(queue_m=queue_m)) for queue_m in plan] for plan in (today_m, new_m))
    found = losers(existing, new, result={"settings": {"units": "us"}})
    text = f"The queue of EB through at {AT_B} grows from 20 m to 80 m, "
    text += "and spills back from its 60 m of room."
    assert found == ({"spillback": text} if is_named else {})
    assert in_us_units(text).endswith("from 66 ft to 262 ft, and spills back from its 197 ft of room.")


FREE = Program("B", "1", "actuated", 0, (Phase(20, "Gr", 5, 50), Phase(20, "rG", 5, 50)))


@pytest.mark.parametrize(
    ("today", "new", "change"),
    [
        (program("B"), FREE, f"{AT_B} shared a cycle of 60 s, and now runs free"),
        (
            program("B"),
            program("B", 37),
            "signals A and B go from a shared cycle of 60 s to cycles of 60 and 70 s",
        ),
        (program("B"), program("B", 12, 12), ""),
        (program("B", 37), FREE, ""),
    ],
    ids=["free", "another cycle", "half the cycle", "none today"],
)
def test_coordination_is_dropped_with_a_neighbour_that_is_left_alone(today, new, change):
    found = losers([run()] * 2, [run()] * 2, before=[today], after=[new], held=[program("A")])
    assert found == ({"coordination": f"Coordination is dropped: {change}."} if change else {})


def first_box(data):
    return words(page_of(data).find_class("verdict")[0])


def test_the_first_box_says_when_nobody_loses_or_when_that_is_not_known():
    data = data_of([run()] * 3, [run()] * 3)
    assert "Nobody loses measurably, in 3 runs" in first_box(data)
    one_run = {"existing": Score("old", 100, [100]), "optimized": Score("new", 80, [80])}
    assert "cannot tell who loses" in first_box(changed(data, result=one_run))
    assert "lose" not in first_box(changed(data, result={"unchanged": True, "improved": False}))


def test_a_warning_names_a_signal_as_the_rest_of_the_page_does():
    warning = "Signal 'A<b>long' is odd; at signal 'B<b>long', too, and at signal 'unknown'."
    warning += " Unsafe green in tlLogic 'A<b>long'."
    page = page_of(changed(two_signals("<b>long"), result={"warnings": [warning], "notes": [warning]}))
    for section_id in ("verdict", "notes"):
        assert (
            "Signal 1 (Main Street<b>long) is odd; at signal 2 (Main Street<b>long / Side Street<b>long), "
            "too, and at signal 'unknown'. Unsafe green in tlLogic 'A<b>long' (signal 1)."
        ) in section(page, section_id)


def test_a_winding_corridor_has_the_direction_of_its_movements():
    further_north = replace(MOVEMENTS[1], sketch_m=((190, 500), (200, 500), (205, 500), (210, 500)))
    assert both_ways([MOVEMENTS[0], further_north]) == ("EB", "WB")


def test_a_signal_with_stop_lines_far_apart_is_named_at_each():
    names = [SignalName("A"), SignalName("A"), SignalName("A"), SignalName("B")]
    labels = signal_labels(names, distances_m=[0, 10, 200, 210], rows_y=[200, 193, 100, 93])
    assert [(label.name.id, label.row_y) for label in labels] == [("A", 200), ("A", 100), ("B", 93)]


def test_the_result_and_its_file_have_the_losers_of_a_stored_run(tmp_path):
    folder = shutil.copytree(STORED / "format1", tmp_path / "run")
    [loser] = resume(folder).losers
    assert "NB at signal 3 (Main Street / Third Street)" in loser.text
    assert json.loads((folder / "result.json").read_text())["losers"] == [asdict(loser)]
    assert finished_result(read_history(folder)).losers == [loser]
    assert loser.text in (folder / "report.html").read_text(encoding="utf-8")
