"""Feet and mph on the page, against figures that were converted by hand."""

import re
import shutil
from pathlib import Path

import pytest
from lxml import html

from sumo_invcdf import InputError, write_report
from sumo_invcdf.problem.findings import AuditFinding
from sumo_invcdf.problem.measurement import Detector
from sumo_invcdf.report.units import in_us_units
from tests.support.pages import changed, page_of, section, two_signals

STORED = Path(__file__).parents[1] / "store/stored_runs"


def in_feet(data, **result):
    return changed(data, result={"settings": data.result.settings | {"units": "us"}, **result})


@pytest.mark.parametrize(
    ("metric", "us"),
    [
        ("(at 50 km/h)", "(at 31 mph)"),
        ("walking 12.2 m at 1.07 m/s", "walking 40 ft at 3.5 ft/s"),
        ("3 s and then clearing 30.5 + 6 m at 10 m/s", "3 s and then clearing 100 + 20 ft at 22 mph"),
        (
            "today's roads within 400 m of the plan's signals",
            "today's roads within 1,312 ft of the plan's signals",
        ),
        ("at signal 'gate 5 m east', EB 200 m Road, for 5 min", None),
    ],
)
def test_a_sentence_gets_feet_and_mph_and_keeps_its_names(metric, us):
    assert in_us_units(metric) == (us or metric)


def test_the_audit_and_the_notes_follow_the_units():
    texts = {
        "audit": [AuditFinding("A", "short-yellow", "It is short (at 70 km/h).")],
        "notes": ["Within 61 m."],
    }
    page = page_of(in_feet(two_signals(), **texts))
    assert "(at 43 mph)" in section(page, "audit")
    assert "Within 200 ft." in section(page, "notes")
    assert "(at 70 km/h)" in section(page_of(changed(two_signals(), result=texts)), "audit")


def test_the_maps_scale_is_a_round_number_of_feet():
    (svg,) = page_of(in_feet(two_signals())).find_class("map")
    start_x, end_x = map(float, re.findall(r"([-\d.]+),", svg.find_class("gain3")[0].get("d")))
    bar, label = svg.find_class("scale-bar")[0]
    assert re.fullmatch(r"[125]0+ ft", label.text)
    bar_px = float(re.search(r"H([\d.]+)", bar.get("d"))[1])
    # The road is 200 m long, or 656 ft.
    assert float(label.text.removesuffix(" ft")) / bar_px == pytest.approx(656 / (end_x - start_x), rel=0.01)


def test_a_days_report_is_written_again_in_other_units_and_back(run):
    shutil.copytree(STORED / "format2-periods", run)
    metric = write_report(run).read_bytes()
    scales = html.parse(write_report(run, units="us")).xpath("//g[@class='scale-bar']/text/text()")
    assert {scale.split()[-1] for scale in scales} == {"ft"}
    assert write_report(run).read_bytes() == metric
    with pytest.raises(InputError, match="--units"):
        write_report(run, units="feet")


def test_an_actuated_signals_loops_are_placed_in_feet():
    page = page_of(in_feet(two_signals(), detectors=[Detector("A", "lane", 0, 30.48, 1.83)]))
    assert "lane at 100 ft, 6 ft long" in section(page, "signal-1")
