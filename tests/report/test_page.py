"""The report's content, its safety, and the geometry of its figures."""

import base64
import hashlib
import re
from dataclasses import replace

import pytest
from lxml import html

from sumo_invcdf.problem.program import Phase, Program
from sumo_invcdf.report.data import RoadDelay, SearchPoint
from sumo_invcdf.report.figures.search_progress import FAILED, OFF_SCALE, progress_charts
from sumo_invcdf.report.figures.time_space import Span, link_lights, time_space
from sumo_invcdf.report.figures.validation_cdfs import cdf_chart
from sumo_invcdf.report.names import signal_names
from sumo_invcdf.report.page import render_page
from sumo_invcdf.report.tables import timings_table
from sumo_invcdf.scenario.layout import CorridorStop, Road
from tests.support.pages import changed, page_of, program, rows_of, section, table_in, two_signals, words

HOSTILE_NAMES = [
    "</title></svg></style><script>alert(1)</script>",
    '"><img src=x onerror=alert(1)>',
    "' onload='x' &amp; {{ 7 * 7 }} $\\frac{$",
    "中山路 شارع Улица",
    "x" * 200,
]


def test_each_phase_names_who_has_green():
    stages = rows_of(page_of(two_signals()).get_element_by_id("signal-2"), "stages")
    assert stages[3][1:4] == ["Side Street NBrG", "Existing", "P2"]


def road_points(page, shade):
    (path,) = page.xpath(f"//svg[@class='map']//path[@class='road {shade}']/@d")
    return [(float(x), float(y)) for x, y in re.findall(r"([-\d.]+),([-\d.]+)", path)]


def test_the_verdict_comes_first_with_its_interval_measures_and_warnings():
    page = page_of(two_signals())
    assert page.xpath("//section/@id")[0] == "verdict"
    for expected in ("is recommended", "-24.5 to -15.5", "A warning", "wait to enter included"):
        assert expected in section(page, "verdict")
    assert table_in(page, "verdict") == [
        ["From 01:10 to 02:00", "Existing", "New", "Change"],
        ["Vehicles in the network", "100.0", "80.0", "−20.0", "−20.0 %"],
        ["Delay per vehicle (s)", "50.0", "40.0", "−10.0", "−20.0 %"],
        ["Stops per vehicle", "2.00", "2.50", "+0.50", "+25.0 %"],
        ["From 01:00 to 02:00, with the warm-up", "Existing", "New", "Change"],
        ["Teleports per run", "0.0", "0.0", "0.0", ""],
    ]


def test_a_delay_that_covers_the_warmup_shares_no_sentence_or_table_with_the_hours_saved():
    data = changed(two_signals(), result={"vehicle_hours_saved": 3.0})
    assert "40.0 s, and 3.0 vehicle-hours are saved from 01:10 to 02:00" in section(page_of(data), "verdict")
    stored_earlier = replace(data.result.existing, trips_cover_warmup=True)
    page = page_of(changed(data, result={"existing": stored_earlier}))
    assert "40.0 s from 01:00 to 02:00. From 01:10 to 02:00, 3.0 vehicle-hours" in section(page, "verdict")
    labels = [row[0] for row in table_in(page, "verdict")]
    assert labels[2:4] == ["From 01:00 to 02:00, with the warm-up", "Delay per vehicle (s)"]


def test_a_signal_that_runs_free_has_no_cycle_and_no_offset():
    data = two_signals()
    phases = (Phase(27, "Gr", 5, 50), Phase(3, "yr"), Phase(27, "rG", 5, 50), Phase(3, "ry"))
    data = changed(data, after=[Program("A", "0", "actuated", 0.0, phases), data.after[1]])
    table = timings_table(data).groupby("signal").first()
    assert table.cycle_before_s.tolist() == [60, 60]
    assert table.loc["A", ["cycle_after_s", "offset_after_s"]].isna().all()
    assert table.loc["B", ["cycle_after_s", "offset_after_s"]].tolist() == [70, 20]
    assert table_in(page_of(data), "signal-1")[2] == ["New", "Actuated, running free", "–", "–", "–"]


def test_the_page_says_what_was_left_alone_and_how_to_repeat_the_run():
    page = page_of(two_signals())
    assert "because it is switched off: Signal C" in section(page, "left-alone")
    assert "Cycle lengths were not varied" in section(page, "left-alone")
    assert "Offsets were not varied" not in section(page, "left-alone")
    assert "A note" in section(page, "notes")
    for expected in ("sumo-invcdf optimize town", "splits, offsets", "seed0", "1.28.0", "ab" * 32):
        assert expected in section(page, "record")


def test_a_plan_that_is_no_better_is_only_ever_a_candidate():
    page = page_of(changed(two_signals(), result={"improved": False}))
    assert "Keep the existing plan" in section(page, "verdict")
    for section_id in ("verdict", "timings", "corridor"):
        assert "not recommended" in section(page, section_id)
    assert not re.search(r"\bnew\b|plan\.add\.xml", words(page.body), re.IGNORECASE)


def test_an_unfinished_run_claims_no_change():
    unfinished = {"validated": False, "improved": False, "difference": None}
    data = changed(two_signals(), result=unfinished, road_delays={})
    page = page_of(data)
    assert "not validated" in section(page, "verdict")
    assert "not validated" in section(page, "timings")
    assert not table_in(page, "verdict")
    assert not page.xpath("//*[@id='approaches'] | //*[@id='validation']//svg")

    page = page_of(changed(data, result={"optimized": None}, after=[], search=[]))
    sheet = page.get_element_by_id("signal-1")
    assert [row[0] for row in rows_of(sheet, "operation")] == ["Plan", "Existing"]
    assert [row[2] for row in rows_of(sheet, "stages")[1:]] == ["Existing", "Existing"]
    assert "not finished a simulation" in section(page, "search")


@pytest.mark.parametrize("name", HOSTILE_NAMES, ids=range(len(HOSTILE_NAMES)))
def test_names_stay_text(name):
    def structure(data):
        return [(element.tag, set(element.keys()) - {"class"}) for element in page_of(data).iter()]

    def with_phase_names(data, text):
        named_programs = []
        for existing in data.before:
            phases = tuple(replace(phase, name=text) for phase in existing.phases)
            named_programs.append(replace(existing, phases=phases))
        return replace(data, before=named_programs)

    data = with_phase_names(two_signals(name), name)
    plain = "n" * len(name)
    assert structure(data) == structure(with_phase_names(two_signals(plain), plain))
    assert f"C{name}" in section(page_of(data), "left-alone")


def test_the_page_needs_nothing_outside_itself():
    text = render_page(two_signals())
    page = html.document_fromstring(text)
    assert not re.search(r"<(link|img|iframe|object)|url\(|@import|://|\bsrc=", text)
    (script,) = page.iter("script")
    digest = base64.b64encode(hashlib.sha256(script.text.encode()).digest()).decode()
    assert page.xpath("//meta[@http-equiv='Content-Security-Policy']/@content") == [
        f"default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{digest}'"
    ]
    assert not re.search(r"innerHTML|outerHTML|insertAdjacentHTML|document\.write", script.text)
    assert set(page.xpath("//@href")) == {
        "#timings",
        "#approaches",
        "#intersections",
        "#signal-1",
        "#signal-2",
    }
    assert {"timings", "signal-1", "signal-2"} <= set(page.xpath("//@id"))


def test_only_a_loss_beyond_the_noise_is_listed():
    # Three runs give a margin of 4.3 standard errors, so the westbound loss of 3 is noise.
    assert table_in(page_of(two_signals()), "approaches")[2:] == [
        [
            "Side Street north",
            "NB",
            "B Main Street / Side Street",
            "200",
            "12.0",
            "19.0",
            "+7.0 ± 4.3",
        ]
    ]


def test_a_city_gets_a_bounded_list_and_a_small_map():
    data = two_signals()
    roads = []
    delays = {}
    for index in range(15_000):
        x = 100.0 * (index % 150)
        y = 100.0 * (index // 150)
        road = Road(f"r{index}", "", "", [(x + 9 * step, y) for step in range(10)])
        roads.append(road)
        delays[road.id] = RoadDelay(10, 20, 0.1, flow_vph=index + 1)
    text = render_page(changed(data, layout={"roads": roads}, road_delays=delays))
    page = html.document_fromstring(text)
    assert len(text) < 600_000
    listed_roads = [row[0] for row in table_in(page, "approaches")[2:]]
    assert listed_roads == [f"r{14_999 - rank}" for rank in range(15)]
    assert "14,985 more roads" in section(page, "approaches")
    assert [len(svg.find_class("badge")) for svg in page.find_class("map")] == [2]


@pytest.mark.parametrize("side", [1, -1], ids=["right-hand", "left-hand"])
def test_each_direction_is_drawn_on_its_own_side(side):
    data = two_signals()
    roads = []
    for road in data.layout.roads:
        stretched_shape_m = [(20 * x, side * y) for x, y in road.shape_m]
        roads.append(replace(road, shape_m=stretched_shape_m))
    page = page_of(changed(data, layout={"roads": roads, "sites": []}, result={"skipped": []}))
    _, eastbound_y = road_points(page, "gain3")[0]
    _, westbound_y = road_points(page, "same")[0]
    (stroke,) = page.xpath("//svg[@class='map']/g/@stroke-width")
    assert side * (eastbound_y - westbound_y) >= float(stroke)


def test_the_map_is_to_scale_and_labels_signals_as_the_timings_do():
    data = two_signals()
    page = page_of(changed(data, layout={"sites": data.layout.sites[::-1]}))
    (svg,) = page.find_class("map")
    badges = {
        words(link.find_class("badge")[0]): link.findtext("title") for link in svg.find_class("labels")[0]
    }
    assert badges == {"A": "A · Main Street", "B": "B · Main Street / Side Street"}
    assert section(page, "signal-2").startswith("B Main Street / Side Street")
    (start_x, _), (end_x, _) = road_points(page, "gain3")
    (label,) = svg.xpath(".//text[contains(., ' m')]")
    bar_px = float(re.search(r"H([\d.]+)", label.getprevious().get("d"))[1])
    assert float(label.text.removesuffix(" m")) / bar_px == pytest.approx(200 / (end_x - start_x), rel=0.01)


def test_timings_give_the_seconds_cycle_and_offset():
    table = table_in(page_of(two_signals()), "signal-2")
    assert table[1:3] == [
        ["Existing", "Fixed time", "60", "0", "the start of P0"],
        ["New", "Fixed time", "70", "20", "the start of P0"],
    ]
    assert [row[-4:] for row in table[-4:]] == [
        ["Existing", "P0", "27", "3 yellow"],
        ["New", "P0", "40", "3 yellow"],
        ["Existing", "P2", "27", "3 yellow"],
        ["New", "P2", "24", "3 yellow"],
    ]


def test_an_actuated_original_is_nominal_and_runs_in_the_order_of_its_loop():
    data = two_signals()
    phases = (
        Phase(20, "Gr", next=(2, 3)),
        Phase(3, "ry", next=(0,)),
        Phase(30, "rG", next=(1,)),
        Phase(9, "GG"),
    )
    actuated = Program("A", "0", "actuated", 0, phases)
    fixed = replace(actuated, kind="static")
    page = page_of(replace(data, before=[actuated, data.before[1]], after=[fixed, data.after[1]]))
    stages = rows_of(page.get_element_by_id("signal-1"), "stages")
    assert [row[-3] for row in stages[1::2]] == ["P0", "P2", "P3"]
    assert stages[-1] == ["New", "left out"]
    assert "signal A respond to traffic" in section(page, "corridor")


def test_a_link_shows_the_lights_worked_by_hand():
    # Cycles of 70 s start at 20 + 70 k, so one starts at 4150, which is 50 s before the window.
    assert link_lights(program("B", 40, 24, offset_s=20), 0, 3600, 4200, 100) == [
        Span(-7, 20, "red"),
        Span(20, 60, "green"),
        Span(60, 63, "yellow"),
        Span(63, 90, "red"),
        Span(90, 100, "green"),
    ]
    # With offset="begin" they start at 3600 + 70 k: at 4160, so the side street's green comes 3 s in.
    assert link_lights(program("B", 40, 24, offset_s=None), 1, 3600, 4200, 20)[-1] == Span(3, 20, "green")


def test_the_diagram_draws_a_green_wave_where_the_offsets_make_one():
    page = page_of(two_signals())
    new_figure = page.get_element_by_id("corridor").findall("figure")[1]
    greens = {path.split("H")[0] for path in new_figure.xpath(".//path[@class='light green']/@d")}
    first, second = (line.split() for line in new_figure.xpath(".//polyline/@points")[:2])
    # 210 s span 700 px. A turns green at 0 and 60, and B, 20 s on, at 20 and 90.
    assert first == ["0.0,166.0", "66.7,16.0"]
    assert second == ["200.0,166.0", "266.7,16.0"]
    assert {"M0.0,166.0", "M200.0,166.0", "M66.7,16.0", "M300.0,16.0"} <= greens


def test_a_first_light_that_is_always_green_releases_no_vehicle():
    data = two_signals()
    always_green = Program("A", "0", "static", 0, (Phase(30, "Gr"), Phase(30, "gG")))
    diagram = time_space(replace(data, before=[always_green, data.before[1]]), signal_names(data))
    assert [len(panel.trajectories_s) for panel in diagram.panels] == [0, 4]


def test_stop_lines_of_one_signal_share_a_label_but_not_a_row():
    data = two_signals()
    stops = [*data.layout.corridor, CorridorStop("B", 1, "", 250, 25)]
    diagram = time_space(changed(data, layout={"corridor": stops}), signal_names(data))
    assert [(label.name.id, label.distance_m) for label in diagram.labels] == [("A", 0), ("B", 200)]
    assert diagram.rows_y == [166, 24, 16]


@pytest.mark.parametrize("count", [0, 1, 2])
def test_one_signal_makes_no_corridor(count):
    stops = [CorridorStop("A", link, "", 10 * link, link) for link in range(count)]
    page = page_of(changed(two_signals(), layout={"corridor": stops}))
    assert "no time-space diagram" in section(page, "corridor")


def test_outliers_failures_and_mesoscopic_runs_do_not_set_the_scale():
    data = two_signals()
    wild = [SearchPoint(9000, "round", False), SearchPoint(None, "final", False)]
    search = [SearchPoint(5, "opening", True), *data.search, *wild]
    mesoscopic, microscopic = progress_charts(replace(data, search=search))
    assert mesoscopic.existing_cost is None
    assert 75 < microscopic.y_axis.low < 81
    assert 100 < microscopic.y_axis.high < 105
    assert microscopic.marks[OFF_SCALE][0].x == microscopic.x_axis.pixel(22)
    assert microscopic.marks[FAILED][0].x == microscopic.x_axis.pixel(23)


def test_a_search_of_nothing_but_failures_is_drawn():
    page = page_of(replace(two_signals(), search=[SearchPoint(None, "start", True)] * 3))
    assert "Failed (3)" in section(page, "search")


def test_the_cdf_rises_by_one_share_at_each_sorted_value():
    chart = cdf_chart(two_signals().result)
    steps = [(float(x), float(y)) for x, y in re.findall(r"H([\d.]+)V([\d.]+)", chart.existing_path)]
    assert steps == [
        (chart.x_axis.pixel(96), 137.3),
        (chart.x_axis.pixel(100), 74.7),
        (chart.x_axis.pixel(104), 12.0),
    ]
    assert chart.wins == 3
