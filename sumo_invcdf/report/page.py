"""The report as one HTML file, with its figures as inline SVG."""

import base64
import hashlib
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from importlib.resources import files
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from jinja2.ext import Extension

from sumo_invcdf.junctions.audit import CHECK_ON_SITE
from sumo_invcdf.problem.constraints import NOT_CHOSEN
from sumo_invcdf.problem.period import format_clock, format_seconds
from sumo_invcdf.problem.plurals import counted
from sumo_invcdf.report import alternatives, wording
from sumo_invcdf.report.approaches import MOST_LISTED, measured_approaches
from sumo_invcdf.report.audit import RULES_NAMES, AuditGroup, audit_groups
from sumo_invcdf.report.changes import signals_by_change
from sumo_invcdf.report.data import ReportData
from sumo_invcdf.report.figures import badges, detector_plan, network_map, sketches
from sumo_invcdf.report.figures.corridors import corridor_figures
from sumo_invcdf.report.figures.search_progress import progress_charts
from sumo_invcdf.report.figures.time_space import time_space
from sumo_invcdf.report.figures.validation_cdfs import cdf_chart
from sumo_invcdf.report.intersections import in_detail, worst_first
from sumo_invcdf.report.measures import measure_rows
from sumo_invcdf.report.names import (
    badge_labels,
    plan_names,
    scenario_name,
    shorten,
    signal_names,
    with_labels,
)
from sumo_invcdf.report.performance import saturation_flow_vph, traced_runs
from sumo_invcdf.report.sheets.sheet import timing_sheets
from sumo_invcdf.report.units import units_of, with_texts_in_units
from sumo_invcdf.report.without_folders import input_hashes, without_folders
from sumo_invcdf.results import Result
from sumo_invcdf.settings.options import file_name, option_text

FINDINGS_SHOWN = 2  # Of each kind in the audit. Further ones are folded away.
FINDINGS_LISTED = 200
CHANGES_SHOWN = 6  # Different texts. Further ones are folded away.
LONGEST_OPEN_LIST = 10  # A longer one is folded away.
SCRIPTS = ("tables.js", "map.js")  # The map has the page laid out, which is quicker once tables are short.
# Text from the user's files never matches, since its quotation marks are escaped.
_BEFORE_AN_ANCHOR = re.compile(r'( id="| href="#)')
_INDENTATION = re.compile(r"^ +", re.MULTILINE)


def render_page(data: ReportData) -> str:
    """Return the HTML of the report on one period."""
    return _render("page.html", _sections_context(data, badge_labels([data])))


def render_day_page(
    result: Result, parts: Sequence[ReportData], switches: Mapping[str, Sequence[tuple[float, str]]]
) -> str:
    """Return the HTML of the report on a day: its verdict, then all that each part's own page would hold.

    Args:
        result: The whole day's result.
        parts: The data of each period.
        switches: For each signal, the times in seconds at which it switches, each with its next program.
    """
    labels = badge_labels(parts)
    names = {}
    for part in parts:
        for signal, name in signal_names(part, labels).items():
            names[signal] = replace(name, number=None)  # Only the parts have timing sheets to link to.
    context = _verdict_context(result, plan_file="") | {
        "signal_names": names,
        "plan_names": ["Existing", "New"],
        "part_pages": [_render_part(part, number, labels) for number, part in enumerate(parts, start=1)],
        "switches": switches,
    }
    return _render("page.html", context)


def render_study_page(result: Result) -> str:
    """Return the HTML of the page that lays a study's alternatives side by side."""
    context = _verdict_context(result, plan_file="") | {
        "headline": alternatives.study_headline(result),
        "evidence": alternatives.study_evidence(result),
        "evidence_of": wording.evidence,
        "measured_quantity": alternatives.measured_quantity(result),
        "rows": alternatives.study_rows(with_texts_in_units(result)),
    }
    return _render("page.html", context)


def _render_part(part: ReportData, number: int, labels: Mapping[str, str]) -> str:
    """Return the sections of one part of a day, with anchors that differ from those of the other parts."""
    sections = _render("sections.html", _sections_context(part, labels) | {"is_part": True})
    return _BEFORE_AN_ANCHOR.sub(rf"\g<1>part{number}-", sections)


def _verdict_context(result: Result, plan_file: str) -> dict[str, Any]:
    """Return what the templates need for the verdict at the top of a page and the record at its end."""
    result = with_texts_in_units(result)
    shown_result = without_folders(result, plan_file)
    return {
        "units": units_of(result),
        "result": shown_result,
        "input_hashes": input_hashes(result),
        "is_part": False,
        "plan_file": file_name(plan_file),
        "scenario": scenario_name(shown_result),
        "headline": wording.headline(shown_result, is_ours=not plan_file),
        "savings": wording.savings(shown_result),
        "evidence": wording.evidence(shown_result),
        "not_tried": wording.what_was_not_tried(result),
        "signals_by_change": signals_by_change(result.changes),
        "measures": measure_rows(shown_result),
        "audits": _audits(result, plan_file),
        "rules_name": RULES_NAMES[result.settings.get("rules", "rilsa")],
        "quantity": wording.quantity(shown_result.existing),
    }


def _audits(result: Result, plan_file: str) -> dict[str, list[AuditGroup]]:
    """Return the findings under their titles. A run that was stored without an audit has none."""
    if not result.audit:
        return {}
    audits = {"Today's plan": audit_groups(result.audit)}
    if plan_file:
        audits[file_name(plan_file)] = audit_groups(result.audit, plan_file)
    return audits


def _sections_context(data: ReportData, labels: Mapping[str, str]) -> dict[str, Any]:
    """Return what the templates need for all sections on one period."""
    names = signal_names(data, labels)
    intersections = worst_first(data, names)
    approaches = measured_approaches(data)
    programs = [*data.before, *data.after]
    diagram_from_timings = None
    if not traced_runs(data) and not data.plan_file:
        diagram_from_timings = time_space(data, names)
    return _verdict_context(data.result, data.plan_file) | {
        "plan_names": plan_names(data),
        "signal_names": names,
        "map": network_map.network_map(data.layout, approaches, names, intersections, units_of(data.result)),
        "approaches": approaches,
        "worse_approaches": [approach for approach in approaches if approach.clear_change_s > 0],
        "better_approaches": [approach for approach in approaches if approach.clear_change_s < 0],
        "intersections": intersections,
        "detailed_intersections": in_detail(intersections),
        "traced_runs": traced_runs(data),
        "saturation_flow_vph": saturation_flow_vph(data.result),
        "corridors": corridor_figures(data, names),
        "units": units_of(data.result),
        "time_space": diagram_from_timings,
        "responsive_signals": {program.signal for program in programs if program.kind != "static"},
        "timing_sheets": timing_sheets(data, names),
        "stamp": data.stamp,
        "progress_charts": progress_charts(data),
        "cdf_chart": cdf_chart(data.result, data.area_scores),
    }


def _render(template: str, context: Mapping[str, Any]) -> str:
    return _environment().get_template(template).render(context)


class _WithoutIndentation(Extension):
    """Drops the templates' indentation, which would swell a page with hundreds of signals."""

    def preprocess(self, source: str, name: str | None, filename: str | None = None) -> str:
        """Return a template's text with every line starting at the margin."""
        return _INDENTATION.sub("", source)


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("sumo_invcdf.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        extensions=[_WithoutIndentation],
    )
    environment.filters.update(
        clock=format_clock,
        figure=_format_figure,
        seconds=format_seconds,
        setting=_format_setting,
        sha256=_sha256,
        shorten=shorten,
        with_labels=with_labels,
        signed=wording.format_signed,
    )
    environment.globals.update(
        zip=zip,
        counted=counted,
        CHECK_ON_SITE=CHECK_ON_SITE,
        NOT_CHOSEN=NOT_CHOSEN,
        FINDINGS_SHOWN=FINDINGS_SHOWN,
        FINDINGS_LISTED=FINDINGS_LISTED,
        CHANGES_SHOWN=CHANGES_SHOWN,
        LONGEST_OPEN_LIST=LONGEST_OPEN_LIST,
        SCRIPT=_script(),
        badge_width=badges.badge_width,
        MAP_WIDTH=network_map.WIDTH,
        BADGE_RADIUS=badges.RADIUS,
        SHADE_STEPS_S=network_map.SHADE_STEPS_S,
        MOST_LISTED=MOST_LISTED,
        SKETCH_SIZE=sketches.SIZE,
        DETECTOR_PLAN_HALF_SIZE=detector_plan.HALF_SIZE,
    )
    return environment


def _script() -> str:
    """Return the page's script. It is no template, so no text from the user's files can get into it."""
    folder = files("sumo_invcdf.report") / "templates"
    return "\n".join((folder / name).read_text(encoding="utf-8") for name in SCRIPTS)


def _sha256(text: str) -> str:
    """Return the hash by which a content security policy allows one script."""
    return base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()


def _format_figure(value: float | None, decimals: int = 0) -> str:
    """Return a number with commas between its thousands, or a dash where there is none."""
    if value is None:
        return "–"
    return f"{value:,.{decimals}f}"


def _format_setting(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return option_text(value, ", ")
