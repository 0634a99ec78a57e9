"""The figures of movements and corridors, against plain SUMO's own outputs."""

import re
import statistics
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd
import pytest
from lxml import etree, html

from sumo_invcdf import InputError, evaluate, optimize, write_report
from tests.support.corridor import QUICK, ROUTES, logic, nema, network, run_tool, write_plan, write_scenario
from tests.support.pages import rows_of, table_in, words

DETECTORS = (
    '<edgeData id="e" file="edges.xml" begin="180" end="600" withInternal="true"/>'
    '<laneAreaDetector id="q" lane="na_0" pos="0" endPos="91" period="60" speedThreshold="0.1" '
    'timeThreshold="0" jamThreshold="100" file="queue.xml"/>'
)


class Evaluated(NamedTuple):
    """The folder with our outputs and plain SUMO's, and our `movements.csv`."""

    folder: Path
    table: pd.DataFrame


@pytest.fixture(scope="module")
def evaluated(tmp_path_factory):
    """Evaluate a plan that starves Mill Lane, and run plain SUMO on the same seed. Ids look like numbers."""
    folder = tmp_path_factory.mktemp("Ann's project")
    routes = ROUTES
    for number, flow in enumerate(("through", "right", "mill", "side"), start=1):
        routes = routes.replace(f'"{flow}"', f'"{number}"')
    scenario = write_scenario(folder / "city", routes=routes)
    plan = write_plan(folder / "plan.xml", logic("A", (50, 3, 4, 3), "1"), logic("B", (45, 3, 9, 3), "1"))
    (seed,) = evaluate(scenario, plan, validation=1, output=folder / "out").seeds
    outputs = ("--vehroute-output", "routes.xml", "--vehroute-output.exit-times", "--fcd-output", "fcd.xml")
    extra = ("-a", write_plan(folder / "detectors.xml", DETECTORS), "--vehroute-output.write-unfinished")
    extra += ("--vehroute-output.speedfactor",)
    run_tool("sumo", "-c", scenario, "--seed", seed, *outputs, *extra, cwd=folder)
    table = pd.read_csv(folder / "out/movements.csv", keep_default_na=False, na_values=[""])
    return Evaluated(folder, table)


def row(evaluated, level, origin=None, target=None):
    """Return the first row of a level, from and to these edges where they are given."""
    table = evaluated.table
    for column, value in (("level", level), ("from_edge", origin), ("to_edge", target)):
        if value:
            table = table[table[column] == value]
    return table.iloc[0]


def exit_times(folder):
    """Yield, for each vehicle of plain SUMO's run, when it left each of its edges."""
    for route in etree.parse(folder / "routes.xml").iter("route"):
        edges = route.get("edges").split()
        times_s = [float(time) for time in route.get("exitTimes").split()]
        yield dict(zip(edges, times_s, strict=False))


@pytest.mark.parametrize(("edge", "inside"), [("wa", [":A_1", ":A_2"]), ("na", [":A_0"]), ("ab", [":B_1"])])
def test_an_approachs_volume_and_delay_are_those_of_sumos_own_logs(evaluated, edge, inside):
    vehicles = int(etree.parse(evaluated.folder / "edges.xml").find(f".//edge[@id='{edge}']").get("left"))
    approach = row(evaluated, "approach", edge)
    assert approach.volume_vph_before == pytest.approx(vehicles * 3600 / 420, abs=0.01)
    limits_mps = {
        lane.get("id"): float(lane.get("speed"))
        for lane in etree.parse(evaluated.folder / "city/city.net.xml").iter("lane")
        if lane.getparent().get("id") in (edge, *inside)
    }
    drivers = etree.parse(evaluated.folder / "routes.xml").iter("vehicle")
    speed_factors = {driver.get("id"): float(driver.get("speedFactor")) for driver in drivers}
    loss_s = 0
    for front in etree.parse(evaluated.folder / "fcd.xml").xpath("//timestep[@time >= 180]/vehicle"):
        if front.get("lane") in limits_mps:
            top_speed_mps = limits_mps[front.get("lane")] * speed_factors[front.get("id")]
            loss_s += 1 - float(front.get("speed")) / top_speed_mps
    # A step in which a vehicle leaves the junction counts here for one edge alone.
    assert approach.delay_s_before == pytest.approx(loss_s / vehicles, rel=0.02, abs=0.3)


def test_movements_add_up_to_their_approach_and_intersection(evaluated):
    table = evaluated.table[evaluated.table.signal == "A"]
    movements = table[table.level == "movement"]
    whole = row(evaluated, "intersection")
    assert movements.volume_vph_before.sum() == pytest.approx(whole.volume_vph_before, abs=0.1)
    mean_s = np.average(movements.delay_s_before, weights=movements.volume_vph_before)
    assert mean_s == pytest.approx(whole.delay_s_before, abs=0.02)
    turning = sum(
        180 <= left_s.get("wa", 0) < 600 and "as" in left_s for left_s in exit_times(evaluated.folder)
    )
    turn = row(evaluated, "movement", "wa", "as")
    assert turn.volume_vph_before == pytest.approx(turning * 3600 / 420, abs=9)


def test_stops_and_queues_are_those_of_sumos_area_detector(evaluated):
    intervals = etree.parse(evaluated.folder / "queue.xml").findall("interval")[3:]
    mill = row(evaluated, "movement", "na")
    halts = sum(float(interval.get("startedHalts")) for interval in intervals)
    assert mill.stops_before * mill.volume_vph_before * 420 / 3600 == pytest.approx(halts, abs=1.5)
    jam_m = np.percentile([float(interval.get("maxJamLengthInMeters")) for interval in intervals], 95)
    assert mill.queue95_m_before == pytest.approx(jam_m, abs=1.5)
    assert (mill.storage_m, mill.spillback_before, mill.spillback_after) == (91, False, True)


def test_v_c_and_the_level_of_service_as_on_paper(evaluated):
    mill = row(evaluated, "movement", "na")
    assert mill.v_c_before == pytest.approx(mill.volume_vph_before / (1800 * 34 / 60), abs=0.01)
    from_west = row(evaluated, "approach", "wa")
    assert from_west.v_c_after == pytest.approx(from_west.volume_vph_after / (3600 * 50 / 60), abs=0.03)
    # Its two lanes merge into one. In 20 s of green they serve less than the 800 vehicles an hour that come.
    assert from_west.volume_vph_before < 700
    assert from_west.v_c_before == pytest.approx(1, abs=0.02)
    assert mill.los_after == "F"
    for _, traffic in evaluated.table.iterrows():
        limits_passed = sum(traffic.delay_s_before > limit_s for limit_s in (10, 20, 35, 55, 80))
        assert traffic.los_before == "ABCDEF"[limits_passed] or traffic.v_c_before > 1


def page_of(folder):
    return html.parse(folder / "report.html").getroot()


def test_the_corridors_travel_time_and_trajectories_are_sumos(evaluated):
    section = page_of(evaluated.folder / "out").get_element_by_id("corridor")
    heading, travel, vehicles, _, _ = table_in(page_of(evaluated.folder / "out"), "corridor")
    travel_times_s = []
    for left_s in exit_times(evaluated.folder):
        if 180 <= left_s.get("ab", 0) < 600:
            travel_times_s.append(left_s["ab"] - left_s["wa"])
    assert words(section.find(".//h3")) == "High Street, from signal A to signal B"
    assert heading[0].startswith("EB only")
    assert float(travel[1]) == round(statistics.fmean(travel_times_s))
    assert int(vehicles[1]) == len(travel_times_s)
    edges_by_vehicle = {}
    for step in etree.parse(evaluated.folder / "fcd.xml").iter("timestep"):
        if 180 <= float(step.get("time")) <= 540:
            for vehicle in step:
                edges_by_vehicle.setdefault(vehicle.get("id"), set()).add(vehicle.get("lane")[:2])
    along_corridor = sum(len(edges & {"wa", "ab", "be"}) > 1 for edges in edges_by_vehicle.values())
    assert section.xpath(".//path[@class='trajectory real up']/@d")[0].count("M") == along_corridor


def test_the_page_leads_with_delay_and_names_no_folder(evaluated):
    text = (evaluated.folder / "out/report.html").read_text(encoding="utf-8")
    assert text.index("Delay per vehicle goes from") < text.index("Vehicles in the network go from")
    assert "is recommended" not in text
    assert "plan.xml" in text
    assert not re.search("s project|pytest", text)


def test_a_named_street_gets_both_directions_and_the_hours_saved_add_up(run):
    result = optimize("toy", run, end="17:06", corridor="3,2", **QUICK)
    saved = (result.existing.mean - result.optimized.mean) * 240 / 3600
    assert result.vehicle_hours_saved == pytest.approx(saved)
    section = page_of(run).get_element_by_id("corridor")
    assert words(section.find(".//h3")) == "Main Street, from signal 3 to signal 2 (your choice)"
    assert section.xpath(".//thead//b/text()")[:2] == ["WB", "EB"]
    before = (run / "report.html").read_bytes()
    assert write_report(run).read_bytes() == before
    with pytest.raises(InputError, match="Did you mean 'Main Street'"):
        evaluate("toy", corridor="Main Stret")


def test_a_nema_signals_sheet_has_its_rings_and_its_reference_point(scenario, tmp_path):
    plans = [write_plan(tmp_path / "a.xml"), write_plan(tmp_path / "b.xml", nema("B", coordinated=True))]
    evaluate(scenario, plans, validation=1, output=tmp_path / "out")
    sheet = html.parse(tmp_path / "out/report-2.html").getroot().get_element_by_id("signal-1")
    (rings,) = sheet.xpath(".//svg[@aria-label='Ring-and-barrier diagram']")
    assert [text.text for text in rings.find_class("phase")] == [f"Ø{name} · 25" for name in "2468"]
    assert "the start of the coordinated green" in sheet.text_content()
    assert rows_of(sheet, "nema")[5:7] == [["Yellow", *"3333"], ["Red", *"2222"]]


@pytest.mark.parametrize("mode", ["", '<mesosim value="true"/><meso-junction-control value="true"/>'])
def test_a_bus_at_its_stop_is_no_queue(tmp_path, mode):
    stop = '<stop lane="na_0" endPos="20" duration="20"/>'
    routes = f'<flow id="f" end="600" period="60" from="na" to="as">{stop}</flow>'
    net = network(logics=logic("A", (1, 1, 57, 1)).replace('"r', '"G').replace('"yr', '"Gr') + logic("B"))
    scenario = write_scenario(tmp_path / "city", net=net, routes=routes, options=f'<end value="600"/>{mode}')
    evaluate(scenario, write_plan(tmp_path / "same.xml"), validation=1, output=tmp_path / "out")
    mill = pd.read_csv(tmp_path / "out/movements.csv").iloc[-1]
    assert (mill.volume_vph_before, mill.queue95_m_before) == (60, 0)


def test_the_index_agrees_with_the_movements_on_the_worst_signal_and_its_worst_movement(evaluated):
    page = page_of(evaluated.folder / "out")
    table = evaluated.table.assign(lost_h=lambda rows: rows.volume_vph_before * rows.delay_s_before / 3600)
    table["lost_h"] *= 420 / 3600
    signals = table[table.level == "intersection"].sort_values("lost_h", ascending=False)
    index_rows = page.xpath("//*[@id='intersections']//tbody/tr")
    assert [cells.find_class("number")[0].text for cells in index_rows] == signals.signal.tolist()
    assert [float(cells[2].text) for cells in index_rows] == pytest.approx(signals.lost_h.tolist(), abs=0.03)
    worst = table[table.level == "movement"].sort_values("lost_h").iloc[-1]
    link = index_rows[0][1].find("a")
    assert (worst.signal, worst.direction, worst.turn, link.text) == (
        "A",
        "eastbound",
        "through",
        "EB through",
    )
    assert "EB through" in page.get_element_by_id(link.get("href")[1:]).xpath(
        ".//tr[@class='movement']/th/text()"
    )


def test_the_movements_are_means_over_every_demand_that_takes_turns(tmp_path):
    routes = '<flow id="mill" begin="0" end="600" period="20"><route edges="na as"/></flow>'
    scenario = write_scenario(tmp_path / "city", routes=routes)
    plan = write_plan(tmp_path / "same.xml")
    evaluate(scenario, plan, validation=3, scales="0.4,0.6,2", warmup=0, output=tmp_path / "out")
    table = pd.read_csv(tmp_path / "out" / "movements.csv")
    # The flow has 180 vehicles an hour, and the first two demands alone would give half of that.
    volume_vph = row(Evaluated(tmp_path, table), "approach", "na").volume_vph_before
    assert volume_vph == pytest.approx(180, rel=0.1)
