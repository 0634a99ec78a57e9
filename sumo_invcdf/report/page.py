"""The report as one HTML file, with its figures as inline SVG."""

from functools import cache
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from sumo_invcdf.problem.period import format_clock, format_seconds
from sumo_invcdf.report import approaches, timings, wording
from sumo_invcdf.report.data import ReportData
from sumo_invcdf.report.figures import network_map
from sumo_invcdf.report.figures.search_progress import progress_charts
from sumo_invcdf.report.figures.time_space import time_space
from sumo_invcdf.report.figures.validation_cdfs import cdf_chart
from sumo_invcdf.report.names import plan_name, scenario_name, shorten, signal_names
from sumo_invcdf.report.verdict import measure_rows, signed


def render_page(data: ReportData) -> str:
    result, names = data.result, signal_names(data)
    measured = approaches.measured_approaches(data)
    page = _environment().get_template("page.html")
    return page.render(
        result=result,
        scenario=scenario_name(result),
        headline=wording.headline(result),
        evidence=wording.evidence(result),
        plans=["Existing", plan_name(result)] if data.after else ["Existing"],
        names=names,
        measures=measure_rows(result),
        maps=network_map.network_maps(data.layout, measured, names),
        measured=measured,
        worse=[approach for approach in measured if approach.clear_change_s > 0],
        better=[approach for approach in measured if approach.clear_change_s < 0],
        signals=timings.signal_timings(data, names),
        corridor=time_space(data, names),
        progress=progress_charts(data),
        cdfs=cdf_chart(result),
    )


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("sumo_invcdf.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        clock=format_clock, seconds=format_seconds, setting=_format_setting, shorten=shorten, signed=signed
    )
    environment.globals.update(
        zip=zip,
        MAP_WIDTH=network_map.WIDTH,
        BADGE_RADIUS=network_map.BADGE_RADIUS,
        STEPS_S=network_map.STEPS_S,
        MOST_LISTED=approaches.MOST_LISTED,
        MOST_PHASES_IN_A_ROW=timings.MOST_PHASES_IN_A_ROW,
    )
    return environment


def _format_setting(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        return ", ".join(map(str, value))
    return format_seconds(value) if isinstance(value, float) else str(value)
