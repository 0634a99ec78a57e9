"""Made-up data for a report, and ways to read its page."""

from dataclasses import replace

from lxml import html

from sumo_invcdf.problem.constraints import Skipped
from sumo_invcdf.problem.period import Period
from sumo_invcdf.problem.program import Phase, Program
from sumo_invcdf.report.data import ReportData, RoadDelay, SearchPoint
from sumo_invcdf.report.page import render_page
from sumo_invcdf.results import Difference, Result, Score
from sumo_invcdf.scenario.layout import CorridorStop, Layout, Road, Site


def program(signal, main_s=27.0, side_s=27.0, offset_s=0.0):
    phases = (Phase(main_s, "Gr"), Phase(3, "yr"), Phase(side_s, "rG"), Phase(3, "ry"))
    return Program(signal, "0", "static", offset_s, phases)


def two_signals(name=""):
    """Return the data of a two-way street through signals A and B, 200 m apart.

    Every text from the scenario ends in `name`.
    """
    signal_a = f"A{name}"
    signal_b = f"B{name}"
    main = f"Main Street{name}"
    side = f"Side Street{name}"
    roads = [
        Road(f"east{name}", main, signal_b, [(0, -1.6), (200, -1.6)]),
        Road(f"west{name}", main, signal_a, [(200, 1.6), (0, 1.6)]),
        Road(f"north{name}", side, signal_b, [(200, -100), (200, 0)], links=(1,)),
    ]
    layout = Layout(
        roads,
        [
            Site(signal_a, [main], (0, 0)),
            Site(signal_b, [main, side], (200, 0)),
            Site(f"C{name}", [], (200, -100)),
        ],
        [CorridorStop(signal_a, 0, main, 50, 5), CorridorStop(signal_b, 0, main, 250, 25)],
    )
    difference = Difference(-20, (-24.5, -15.5), -20)
    result = Result(
        format=1,
        validated=True,
        improved=True,
        existing=Score("old", 100, [104, 96, 100], delay_s=50, stops=2, teleports=0),
        optimized=Score("new", 80, [82, 78, 80], delay_s=40, stops=2.5, teleports=0, difference=difference),
        difference=difference,
        simulations=20,
        validation_simulations=6,
        failed_simulations=0,
        period=Period(3600, 7200, 600),
        signals=2,
        green_splits=4,
        skipped=[Skipped(f"C{name}", f"it is switched off{name}")],
        notes=[f"A note{name}"],
        warnings=[f"A warning{name}"],
        settings={"scenario": f"town{name}", "vary": ["splits", "offsets"], "skip": [f"C{name}"], "seed": 0},
        command=f"sumo-invcdf optimize town{name}",
        versions={"sumo": "1.28.0"},
        inputs={f"town{name}.net.xml": "ab" * 32},
    )
    delays = [RoadDelay(30, 10, 1, 600), RoadDelay(10, 13, 1, 500), RoadDelay(12, 19, 1, 200)]
    return ReportData(
        result=result,
        layout=layout,
        varied=[{0, 2}, {0, 2}],
        before=[program(signal_a), program(signal_b)],
        after=[program(signal_a, 37, 17), program(signal_b, 40, 24, offset_s=20)],
        road_delays={road.id: delay for road, delay in zip(roads, delays, strict=True)},
        search=[SearchPoint(100 - index, "round", False) for index in range(20)],
    )


def changed(data, *, result=None, layout=None, **fields):
    """Return the data with other values for some fields: its own, its result's or its layout's."""
    return replace(
        data,
        result=replace(data.result, **result or {}),
        layout=replace(data.layout, **layout or {}),
        **fields,
    )


def page_of(data):
    return html.document_fromstring(render_page(data))


def words(element):
    return " ".join(element.text_content().split())


def section(page, section_id):
    return words(page.get_element_by_id(section_id))


def cell_texts(row):
    return [words(cell) for cell in row]


def table_in(page, section_id):
    """Return the texts of the cells in each table row of a section."""
    return [cell_texts(row) for row in page.get_element_by_id(section_id).iter("tr")]


def rows_of(element, css_class):
    """Return the same for an element's one table of a class."""
    (table,) = element.find_class(css_class)
    return [cell_texts(row) for row in table.iter("tr")]
