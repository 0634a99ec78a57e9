"""A two-way street whose wave is turned round, against plain SUMO's own outputs and sums on paper."""

import re

import pytest
from lxml import etree, html

from sumo_invcdf import InputError, evaluate, inspect
from sumo_invcdf.report.names import SignalName
from tests.support.corridor import network, run_tool, write_plan, write_scenario
from tests.support.pages import table_in, words

NODES = """
<node id="w" x="-200" y="0"/><node id="e" x="400" y="0"/>
<node id="A" x="0" y="0" type="traffic_light" radius="0"/>
<node id="B" x="200" y="0" type="traffic_light" radius="0"/>"""
ROADS = ("wA", "AB", "Be", "eB", "BA", "Aw")
EDGES = "".join(f'<edge id="{a}{b}" from="{a}" to="{b}" speed="10" name="Long Road"/>' for a, b in ROADS)
ROUTES = """
<flow id="east" end="600" period="9" departSpeed="max"><route edges="wA AB Be"/></flow>
<flow id="west" end="600" period="11" departSpeed="max"><route edges="eB BA Aw"/></flow>"""


def logic(signal, offset_s, program="0", red_s=27):
    lights = {"GG": 30, "yy": 3, "rr": red_s}
    phases = "".join(f'<phase duration="{seconds}" state="{state}"/>' for state, seconds in lights.items())
    return (
        f'<tlLogic id="{signal}" programID="{program}" type="static" offset="{offset_s}">{phases}</tlLogic>'
    )


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """Today B turns green 20 s after A, which is the time between them. One plan makes that 45 s."""
    folder = tmp_path_factory.mktemp("wave")
    net = network(NODES, EDGES, "", logic("A", 0) + logic("B", 20))
    scenario = write_scenario(folder / "city", net=net, routes=ROUTES)
    turned = write_plan(folder / "turned.xml", logic("B", 45, "1"))
    longer = write_plan(folder / "longer.xml", logic("B", 20, "1", red_s=37))
    options = {"validation": 2, "warmup": 120, "corridor": "A,B", "units": "us", "jobs": 1}
    seeds = evaluate(scenario, [turned, longer], output=folder / "out", **options).seeds
    for number, seed in enumerate(seeds):
        outputs = ("-a", turned, "--fcd-output", f"fcd{number}.xml")
        run_tool("sumo", "-c", scenario, "--seed", seed, *outputs, cwd=folder)
    return folder


def page_of(folder, name="report.html"):
    return html.parse(folder / "out" / name).getroot()


def test_each_direction_has_the_bandwidth_worked_on_paper(folder):
    rows = table_in(page_of(folder), "corridor")
    assert re.fullmatch(r"EB, 65\d ft at 22 mph", rows[0][0])
    assert rows[5][0].startswith("WB")
    # Eastbound leaves in 0-30 and reaches B in 20-50, which is green in 20-50 and then in 45-75.
    assert rows[4][1:3] == ["30 of 60 s (50 %)", "5 of 60 s (8 %)"]
    # Westbound reaches A in 40-70 and then in 65-95, and that is green in 60-90.
    assert rows[9][1:3] == ["10 of 60 s (17 %)", "25 of 60 s (42 %)"]


def test_the_arrivals_on_green_are_those_in_sumos_own_positions(folder):
    arrivals_s = {}
    for number in range(2):
        for step in etree.parse(folder / f"fcd{number}.xml").iter("timestep"):
            for vehicle in step:
                lane = vehicle.get("lane")
                is_clear_of_a = lane == "AB_0" and float(vehicle.get("pos")) > 20
                is_queued = is_clear_of_a and float(vehicle.get("speed")) < 2.5
                is_past = lane.startswith((":B", "Be")) and vehicle.get("id").startswith("east")
                if is_queued or is_past:
                    arrivals_s.setdefault((number, vehicle.get("id")), float(step.get("time")))
    on_green = [(time_s - 45) % 60 < 30 for time_s in arrivals_s.values() if time_s > 120]
    label, before, after, _ = table_in(page_of(folder), "corridor")[3]
    assert label == "Arrivals on green (%)"
    assert float(after) == pytest.approx(100 * sum(on_green) / len(on_green), abs=1)
    assert float(before) > 80 > 40 > float(after)


def points_of(path):
    return [tuple(map(float, point.split(","))) for point in path.strip("Z").split()]


def test_one_diagram_has_both_ways_and_their_bands_run_from_row_to_row(folder):
    existing, _ = page_of(folder).get_element_by_id("corridor").xpath(".//figure")[:2]
    assert [words(label) for label in existing.find_class("distance")] == ["0 ft", "656 ft"]
    for way, sign, width_s in (("up", -1, 30), ("down", 1, 10)):
        [lines] = existing.xpath(f".//path[@class='trajectory real {way}']/@d")
        for points in map(points_of, lines.split("M")[1:]):
            assert sign * (points[-1][1] - points[0][1]) >= 0
        [bands] = existing.xpath(f".//path[@class='band {way}']/@d")
        sets_out, arrives, _, last_sets_out = points_of(bands.split("M")[3])
        assert sign * (arrives[1] - sets_out[1]) > 150
        # 360 s span 700 px.
        assert (arrives[0] - sets_out[0]) * 360 / 700 == pytest.approx(20, abs=1)
        assert (last_sets_out[0] - sets_out[0]) * 360 / 700 == pytest.approx(width_s, abs=1)


def losers_on(page):
    return [words(item) for item in page.find_class("verdict")[0].iter("li")]


def test_the_first_box_names_the_slower_direction_and_not_the_quicker_one(folder):
    page = page_of(folder)
    _, before, after, _ = table_in(page, "corridor")[1]
    [slower] = [text for text in losers_on(page) if text.startswith("Travel time")]
    assert slower.startswith(
        f"Travel time EB on Long Road, signal A to signal B, rises from {before} s to {after} s"
    )
    assert not any("Coordination" in text for text in losers_on(page))


def test_without_a_common_cycle_there_is_no_band_and_the_first_box_says_so(folder):
    page = page_of(folder, "report-2.html")
    assert table_in(page, "corridor")[4][1:3] == ["30 of 60 s (50 %)", "no common cycle"]
    assert page.xpath("//figure[2]//path[starts-with(@class, 'band')]/@d")[:2] == ["", ""]
    assert losers_on(page)[-1] == (
        "Coordination is dropped: signals A and B go from a shared cycle of 60 s to cycles of 60 and 70 s."
    )


def test_a_way_that_drives_a_road_twice_is_no_direction(tmp_path):
    """On a one-way ring of A, B, C and D, the order A, C, B, D takes more than a lap, either way."""
    corners = {"A": (0, 0), "B": (200, 0), "C": (200, 200), "D": (0, 200)}
    nodes = "".join(
        f'<node id="{name}" x="{x}" y="{y}" type="traffic_light"/>' for name, (x, y) in corners.items()
    )
    edges = "".join(f'<edge id="{a}{b}" from="{a}" to="{b}"/>' for a, b in ("AB", "BC", "CD", "DA"))
    routes = '<flow id="round" end="600" period="20"><route edges="AB BC CD DA AB BC"/></flow>'
    scenario = write_scenario(tmp_path / "city", net=network(nodes, edges, "", ""), routes=routes)
    with pytest.raises(InputError, match="no road leads along the signals A, C, B, D"):
        inspect(scenario, corridor="A,C,B,D")


@pytest.mark.parametrize(
    ("name", "place"),
    [
        (SignalName("cluster_1_2", "Long Road / Mill Lane", label="3"), "signal 3"),
        (SignalName("cluster_1_2", "Long Road / Mill Lane"), "Long Road / Mill Lane"),
        (SignalName("cluster_1_2"), "signal cluster_1_2"),
    ],
)
def test_the_end_of_a_corridor_is_named_by_its_badge_or_else_by_its_streets(name, place):
    assert name.as_place == place
