"""The figures on the timing sheets, against plain SUMO's lights and the plan's own XML."""

import hashlib
import re
import shutil
from dataclasses import replace
from datetime import date
from pathlib import Path

import pytest
from lxml import etree, html

from sumo_invcdf import evaluate, write_report
from sumo_invcdf.junctions.limits import Limits
from sumo_invcdf.junctions.safety import Safety
from sumo_invcdf.problem.findings import Fact, Hazard
from sumo_invcdf.problem.program import Phase, Program
from sumo_invcdf.report.sheets.sheet import MOST_SHEETS_IN_FULL
from sumo_invcdf.report.stamp import Stamp
from tests.support.cabinet import logged_states, spans
from tests.support.corridor import write_plan, write_scenario
from tests.support.junctions import (
    CROSS_STREET,
    LEFT,
    ON_PAPER,
    ONCOMING,
    THROUGH,
    arms,
    crossings_over,
    fixed_program,
    flows,
    links_from,
)
from tests.support.on_call import (
    TYPES,
    stream,
    trip,
    two_stages,
    with_north_arm,
    with_turn_stage,
    write_untuned,
)
from tests.support.pages import changed, page_of, program, rows_of, section, two_signals, words

STORED = Path(__file__).parents[1] / "store/stored_runs"
ARM_OF = {"SB": "n", "WB": "e", "NB": "s", "EB": "w"}
END = '<end value="240"/>'


def first_sheet(page):
    return page.get_element_by_id("signal-1")


def evaluated_sheet(scenario, plan, **options):
    output = scenario.parent.parent / "out"
    evaluate(scenario, plan, validation=1, warmup=0, jobs=1, output=output, **options)
    return first_sheet(html.parse(output / "report.html").getroot())


def with_programs(existing, new, **fields):
    return changed(two_signals(), before=[existing], after=[new], layout={"corridor": []}, **fields)


@pytest.fixture(scope="module")
def fixed(tmp_path_factory):
    """Return a network, the sheet of a plan for it, SUMO's lights from the offset on, and the plan's file."""
    folder = tmp_path_factory.mktemp("fixed")
    net = arms('sidewalkWidth="2"', "--crossings.guess")
    scenario = write_scenario(folder / "city", net=net, routes=flows(we=200), options=END)
    phases = with_turn_stage(net)
    # It starts with the side road's last green, so that this runs over the end of the cycle.
    logic = fixed_program(net, *phases[-3:], *phases[:-3]).replace("type=", 'offset="17" type=')
    plan = write_plan(folder / "plan.xml", logic)
    sheet = evaluated_sheet(scenario, plan)
    _, _, cycle, offset, _ = rows_of(sheet, "operation")[-1]
    return net, sheet, logged_states(scenario, plan)["C"][int(offset) :], int(cycle), plan


def links_named(net, name):
    """Return the links of a group such as "4 WB through/right" or "9 north crossing"."""
    _, direction, turns = name.split()
    if turns == "crossing":
        return crossings_over(net, direction[0])
    letters = {"left": "l", "through": "s", "right": "r", "U-turn": "t"}
    return links_from(net, ARM_OF[direction], [letters[turn] for turn in turns.split("/")])


def test_each_groups_greens_start_and_end_when_sumo_shows_them(fixed):
    net, sheet, states, cycle_s, _ = fixed
    rows = rows_of(sheet, "groups")[1:]
    assert sorted(link for row in rows for link in links_named(net, row[0])) == list(range(len(states[0])))
    for name, _, _, greens, yellow in rows:
        for link in links_named(net, name):
            shown = set()
            for letter, form in (("G", "{}–{}"), ("g", "({}–{})")):
                whole = [span for span in spans(states, link, letter) if 0 < span[0] <= cycle_s]
                shown |= {form.format(start % cycle_s, end % cycle_s or cycle_s) for start, end in whole}
            assert set(greens.split(", ")) - {"never"} == shown, name
            yellows_s = {str(end - start) for start, end in spans(states[:cycle_s], link, "y")}
            assert {yellow} == (yellows_s or {"–"})
    assert any("(" in greens and ", " in greens for _, _, _, greens, _ in rows)


def test_each_bar_covers_the_seconds_in_which_sumo_shows_its_light(fixed):
    net, sheet, states, cycle_s, _ = fixed
    for row in sheet.xpath(".//table[@class='groups']/tr"):
        link = min(links_named(net, words(row[0])))
        for light, letter in (("protected", "G"), ("permissive", "g")):
            path = "".join(row.xpath(f".//path[@class='shows-{light}']/@d"))
            drawn = [(int(start), int(end)) for start, end in re.findall(r"M(\d+),0H(\d+)", path)]
            assert drawn == spans(states[:cycle_s], link, letter)


def test_the_intergreens_are_those_that_sumo_shows(fixed):
    net, sheet, states, _, _ = fixed
    rows = rows_of(sheet, "intergreens")[1:]
    links = [min(links_named(net, name)) for name, *_ in rows]
    timed = set()
    for (name, *cells), link in zip(rows, links, strict=True):
        for cell, foe, (foe_name, *_) in zip(cells, links, rows, strict=True):
            if seconds := cell.lstrip("•!").partition("<")[0]:
                ends = [end for _, end in spans(states, link, "Gg")]
                starts = [start for letters in ("Gg", "G") for start, _ in spans(states, foe, letters)]
                least_s = min(start - end for start in starts for end in ends if start >= end)
                assert seconds == str(least_s), (name, foe_name)
                timed.add((name.split(maxsplit=1)[1], foe_name.split(maxsplit=1)[1]))
    assert {("WB through", "NB through"), ("west crossing", "EB through")} <= timed
    assert ("WB through", "EB through") not in timed


def test_an_evaluations_sheet_has_the_date_and_the_plan_files_hash(fixed):
    _, sheet, _, _, plan = fixed
    footer = sheet.find("footer")
    assert 0 <= (date.today() - date.fromisoformat(footer.findtext("p/b"))).days <= 1
    assert footer.findtext("p/code") == hashlib.sha256(plan.read_bytes()).hexdigest()[:12]
    assert "Approved by" in words(footer)


@pytest.mark.parametrize(("required_s", "cell"), [(3, "3"), (4.5, "3<4.5")])
def test_the_matrix_marks_short_times_and_conflicts(required_s, cell):
    phases = (Phase(20, "GgGrrr"), Phase(3, "yyyrrr"), Phase(20, "rrrGrG"), Phase(3, "rrryrr"))
    existing = Program("A", "0", "static", 0.0, phases)
    required = Limits(
        intergreen_s={THROUGH: {CROSS_STREET: required_s}}, tolerated=(Fact(Hazard.TOGETHER, LEFT, ONCOMING),)
    )
    data = with_programs(existing, existing.retimed({0: 30}), safety={"A": Safety(ON_PAPER, required)})
    assert rows_of(first_sheet(page_of(data)), "intergreens")[1:5] == [
        ["1 NB through", "", "", "", cell, "", ""],
        ["2 NB left", "", "", "•26", "3", "", "3"],
        ["3 SB through", "", "•", "", "3", "", ""],
        ["4 EB through", "3", "3", "3", "", "", "!36"],
    ]


def test_lanes_of_one_turn_with_different_lights_get_a_bar_each():
    junction = replace(ON_PAPER, links=dict.fromkeys((0, 1), replace(ON_PAPER.links[THROUGH], foes=())))
    existing = Program("A", "0", "static", 0.0, (Phase(20, "GrGr"), Phase(10, "GGrr")))
    data = with_programs(existing, existing.retimed({0: 30}), safety={"A": Safety(junction)})
    assert [[row[0], *row[2:4]] for row in rows_of(first_sheet(page_of(data)), "groups")[1:]] == [
        ["1 NB through (link 0)", "0–30", "0–40"],
        ["2 NB through (link 1)", "20–30", "30–40"],
        ["3 link 2", "0–20", "0–30"],
    ]


def nema_program(**params):
    times = {
        "1": (4, 9.5, "3.5", "2"),
        "2": (15, 40, "4", "1"),
        "4": (7, 24, "3", "3"),
        "6": (15, 54, "4", "2"),
    }
    phases = tuple(
        Phase(99, "Gr", min_s, max_s, name, attributes=(("vehext", "2.5"), ("yellow", yellow), ("red", red)))
        for name, (min_s, max_s, yellow, red) in times.items()
    )
    rings = {"ring1": "1,2,0,4", "ring2": "0,6,0,4", "barrierPhases": "4,4", "coordinatePhases": "2,6"}
    return Program("A", "0", "NEMA", 12.0, phases, params=tuple((rings | params).items()))


def test_a_nema_sheet_has_all_that_a_cabinet_needs():
    new = nema_program(minRecall="2", maxRecall="6", fixForceOff="true", **{"coordinate-mode": "true"})
    sheet = first_sheet(page_of(with_programs(nema_program(), new)))
    assert rows_of(sheet, "operation")[-1][2:] == ["90", "12", "the start of the coordinated green"]
    rows = rows_of(sheet, "nema")
    assert rows[7] == ["Recall", "min", "min", "min", "min"]  # SUMO's default.
    assert rows[10] == ["Coordinated", "none: it runs free"]
    assert rows[12:] == [
        ["New", "Ø1", "Ø2", "Ø4", "Ø6"],
        ["Split", "15", "45", "30", "60"],
        ["Min. green", "4", "15", "7", "15"],
        ["Max. green", "9.5", "40", "24", "54"],
        ["Passage", "2.5", "2.5", "2.5", "2.5"],
        ["Yellow", "3.5", "4", "3", "4"],
        ["Red", "2", "1", "3", "2"],
        ["Recall", "none", "min", "none", "max"],
        ["Ring 1", "Ø1, Ø2 ‖ Ø4"],
        ["Ring 2", "Ø6 ‖ Ø4"],
        ["Coordinated", "Ø2, Ø6"],
        ["Force-off", "fixed: the next phase may use spare time"],
    ]
    floating = new.with_param("fixForceOff", "false")
    assert "Force-offfloating" in section(page_of(with_programs(new, floating)), "signal-1")


@pytest.fixture(scope="module")
def on_call(tmp_path_factory):
    """Return the sheet in feet of a fully actuated plan, the plan, the network, and SUMO's lights."""
    folder = tmp_path_factory.mktemp("on_call")
    nodes = '<node id="m" x="0" y="30"/>'
    net = with_north_arm(nodes, '<edge id="far" from="n" to="m"/><edge id="nC" from="m" to="C"/>')
    additional = fixed_program(net, *two_stages(net))
    routes = '<trip id="last" depart="0" from="far" to="Cs"/>'
    scenario = write_scenario(folder / "city", net=net, routes=routes, additional=additional, options=END)
    plan = write_untuned(scenario)
    sheet = evaluated_sheet(scenario, plan, units="us")
    return sheet, etree.parse(plan), etree.fromstring(net.encode()), logged_states(scenario, plan)["C"]


def test_the_table_of_detectors_has_each_zone_of_the_plan_file_in_feet(on_call):
    sheet, plan, net, _ = on_call
    headings, *rows = rows_of(sheet, "zones")
    row_of_lane = {row[0].split()[0]: dict(zip(headings, row, strict=True)) for row in rows}
    zones = list(plan.iter("laneAreaDetector"))
    assert any(" " in zone.get("lanes") for zone in zones)
    for zone in zones:
        lane, purpose = re.search(r"(\w\w\d)_([a-z]+)\d*$", zone.get("id")).groups()
        *earlier, _ = zone.get("lanes").split()
        earlier_m = sum(float(net.find(f".//lane[@id='{name}']").get("length")) for name in earlier)
        length_m = earlier_m - float(zone.get("pos")) + float(zone.get("endPos"))
        assert float(row_of_lane[lane][purpose.title()]) == pytest.approx(length_m * 3.281, abs=0.7)
    assert [row_of_lane[lane]["Holds"] for lane in ("EB1", "WB1", "NB1", "SB1")] == ["S1", "S1", "S2", "S2"]
    assert "S2" in row_of_lane["SB1"]["Calls"]


def test_each_lane_lies_on_the_side_from_which_its_traffic_comes(on_call):
    sheet, *_ = on_call
    sides = {}
    for label in sheet.xpath(".//svg[@aria-label='Plan of the detectors']/text"):
        x, y, _ = map(int, re.findall(r"-?\d+", label.get("transform")))
        sides[label.text[:2]] = "we"[x > 0] if abs(x) > abs(y) else "ns"[y > 0]
    assert sides == ARM_OF


def test_the_sheet_says_what_calls_a_stage_and_where_sumo_rests(on_call):
    sheet, _, _, states = on_call
    said = dict(rows_of(sheet, "calls"))
    assert set(re.findall(r"\w\w\d", said["S2 runs on"])) == {"NB1", "SB1"}
    assert said["Bus priority"] == "none"
    # The only vehicle came from the side road, whose green stays.
    (resting,) = [stage for stage in sheet.xpath(".//table/tbody") if states[-1] in words(stage)]
    assert "S2" in words(resting)
    assert said["It rests"].startswith("in whichever of S1, S2 ran last")


def test_the_sheet_says_after_how_long_a_bus_ends_a_green(tmp_path):
    net = arms()
    routes = TYPES + stream("we") + trip("bus", 0, "ns", "bus")
    additional = fixed_program(net, *two_stages(net))
    scenario = write_scenario(tmp_path / "city", net=net, routes=routes, additional=additional, options=END)
    plan = write_untuned(scenario, settings={"early_green": 1}, weight="bus=20")
    (_, end_s), *_ = spans(logged_states(scenario, plan)["C"], min(links_from(net, "w", "s")), "G")
    said = dict(rows_of(evaluated_sheet(scenario, plan), "calls"))
    assert f"it ends S1 after {end_s} s of green" in said["Bus priority"]


@pytest.mark.parametrize("name", ["format1", "format2-periods"])
def test_a_run_without_junctions_or_a_date_gets_bars_and_its_plans_fingerprint(name, run):
    shutil.copytree(STORED / name, run)
    page = html.parse(write_report(run)).getroot()
    digest = hashlib.sha256((STORED / name / "plan.add.xml").read_bytes()).hexdigest()
    assert set(page.xpath("//footer//code/text()")) == {digest[:12]}
    for sheet in page.iter("article"):
        assert all(re.match(r"\d+ [NESW]B", row[0]) for row in rows_of(sheet, "groups")[1:])
        assert "no intergreen matrix" in words(sheet)
        assert sheet.xpath("footer/p/u")


def test_an_unchanged_signal_is_shown_once_and_in_a_city_only_in_brief():
    data = two_signals()
    data = changed(data, after=[replace(data.before[0], id="invcdf"), data.after[1]])
    sheet = first_sheet(page_of(data))
    assert "keeps its timings" in words(sheet)
    assert [row[0] for row in rows_of(sheet, "operation")] == ["Plan", "Existing"]
    assert sheet.find_class("groups")

    others = [program(f"s{number}") for number in range(MOST_SHEETS_IN_FULL)]
    city = changed(data, before=[*data.before, *others], after=[*data.after, *others])
    assert [sheet.get("id") for sheet in page_of(city).xpath("//article[footer]")] == ["signal-2"]
    # Its lengthened clearances have yet to be keyed in.
    mended = page_of(changed(city, result={"mended_signals": ["A"]}))
    assert [sheet.get("id") for sheet in mended.xpath("//article[footer]")] == ["signal-1", "signal-2"]


def test_a_signal_that_the_plan_file_lacks_has_no_fingerprint():
    stamp = Stamp("2031-05-17", "plan.add.xml", "ab" * 32, left_out=frozenset("A"))
    page = page_of(changed(two_signals(), stamp=stamp))
    assert "No plan file holds these timings" in section(page, "signal-1")
    assert "Fingerprint: abababababab," in section(page, "signal-2")


def test_a_rebuilt_clearance_in_which_one_green_runs_on_is_no_stage():
    today = program("A")
    main, yellow, *others = today.phases
    new = replace(today, phases=(main, yellow, Phase(2, main.state), *others), origins=(0, None, None, 2, 3))
    sheet = words(first_sheet(page_of(with_programs(today, new))))
    assert "3 yellow + 2 clearance" in sheet
    assert "not there" not in sheet
