"""When a scenario's traffic departs, and how it stays the same in a period of our choosing."""

import math
from collections.abc import Iterator
from contextlib import suppress

from sumo_invcdf.errors import InputError
from sumo_invcdf.problem.period import DAY_S, Period, format_seconds, parse_time
from sumo_invcdf.scenario.files.adapting import Edits
from sumo_invcdf.scenario.files.configuration import Configuration
from sumo_invcdf.scenario.files.xml_files import Element

_FLOWS = ("flow", "personFlow", "containerFlow")
_SINGLES = ("vehicle", "trip", "person", "container")
_HOURLY_RATES = ("vehsPerHour", "personsPerHour", "containersPerHour", "perHour")
_RATES = ("period", "probability", *_HOURLY_RATES)
_AT_THE_BEGIN = ("begin", "now")


def departures_s(configuration: Configuration) -> tuple[float, float] | None:
    """The first and the last moment at which a vehicle may depart."""
    begin_s, first, last = configuration.begin_s, math.inf, -math.inf
    for start, stop in _spans_s(configuration, begin_s):
        if stop >= begin_s:
            first, last = min(first, start), max(last, stop)
    return (first, last) if first <= last else None


def _spans_s(configuration: Configuration, begin_s: float) -> Iterator[tuple[float, float]]:
    for element in configuration.find((*_SINGLES, *_FLOWS), "route-files", "additional-files"):
        start_s = _start_s(element, begin_s)
        if start_s is not None and _moves_a_vehicle(element):
            yield start_s, _stop_s(element, start_s) if element.tag in _FLOWS else start_s
    for step in configuration.find(("timestep",), "device.fcd-replay.files"):
        if step.find("vehicle") is not None:
            yield (seconds := parse_time(step.get("time", "0"), "A replayed step's time")), seconds


def _moves_a_vehicle(element: Element) -> bool:
    """A person may set off by car, or start a vehicle that waits for its passenger."""
    return element.tag in ("vehicle", "trip", "flow") or any(
        stage.tag != "personTrip" or stage.get("modes") or stage.get("vTypes")
        for stage in element.iter("personTrip", "ride", "transport")
    )


def _given(flow: Element, name: str) -> str | None:
    """A flow's own `begin` or `end`, or that of the interval around it."""
    owners = (flow, *flow.iterancestors("interval"))
    return next((owner.get(name) for owner in owners if owner.get(name)), None)


def _start_s(element: Element, begin_s: float) -> float | None:
    """None where it waits for something other than a time."""
    text = _given(element, "begin") if element.tag in _FLOWS else element.get("depart")
    if text is None or text in _AT_THE_BEGIN:
        return begin_s
    with suppress(InputError):
        return parse_time(text, "A departure")
    return None


def _stop_s(flow: Element, start_s: float) -> float:
    end = _given(flow, "end")
    stop_s = parse_time(end, f"The end of flow '{flow.get('id')}'") if end else math.inf
    with suppress(ValueError, ZeroDivisionError, TypeError):  # SUMO will say what is wrong.
        return min(stop_s, start_s + (int(flow.get("number")) - 1) * _headway_s(flow))
    return stop_s if end else start_s + DAY_S


def _headway_s(flow: Element) -> float:
    """The mean time between two departures. Raises `TypeError` for a flow without a rate."""
    period = flow.get("period", "")
    if period.startswith("exp("):
        return 1 / float(period[4:-1])
    if period:
        return parse_time(period, "A flow's period")
    hourly = next((flow.get(name) for name in _HOURLY_RATES if flow.get(name)), None)
    return 3600 / float(hourly) if hourly else 1 / float(flow.get("probability"))


def keeping_demand(configuration: Configuration, period: Period) -> Edits:
    """SUMO takes its own begin and end for those that a flow leaves out, so write the scenario's into it."""
    begin_s, end_s = configuration.begin_s, configuration.end_s

    def pin_single(element: Element) -> bool:
        if element.get("depart") == "begin" and period.begin_s != begin_s:
            element.set("depart", format_seconds(begin_s))
        return True

    def pin_flow(flow: Element) -> bool:
        start_s = _start_s(flow, begin_s)
        if start_s is None or next(flow.iterancestors("calibrator"), None) is not None:
            return True
        if period.begin_s != begin_s and _given(flow, "begin") in (None, *_AT_THE_BEGIN):
            flow.set("begin", format_seconds(start_s))
        if period.end_s != end_s and not _given(flow, "end"):
            if start_s > min(period.end_s, end_s or math.inf):
                return False  # SUMO would refuse it for ending before it begins.
            if not any(flow.get(rate) for rate in _RATES):
                flow.set("end", format_seconds(end_s or start_s + DAY_S))
        return _skip_earlier_draws(flow, period.begin_s - max(start_s, begin_s))

    return dict.fromkeys(_SINGLES, pin_single) | dict.fromkeys(_FLOWS, pin_flow)


def _skip_earlier_draws(flow: Element, skipped_s: float) -> bool:
    """SUMO would send a random flow's whole `number` from our begin on. Returns whether any are left."""
    with suppress(ValueError, TypeError):
        if skipped_s > 0:
            left = int(flow.get("number")) - round(skipped_s * float(flow.get("probability")))
            flow.set("number", str(left))
            return left > 0
    return True
