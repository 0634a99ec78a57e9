"""A result with its losers, the worst first."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from sumo_invcdf.report.data import ReportData, report_data, road_delays_s
from sumo_invcdf.report.losers.coordination import dropped_coordination
from sumo_invcdf.report.losers.delays import delayed_modes, worst_approach
from sumo_invcdf.report.losers.loss import Loss
from sumo_invcdf.report.losers.traced import new_spillback, slower_corridors
from sumo_invcdf.report.names import SignalName, badge_labels, signal_names
from sumo_invcdf.results import Loser, Result
from sumo_invcdf.store.history import History
from sumo_invcdf.verdict.summary import summarize, summarize_day


def finished_result(history: History, parts: Sequence[History] = ()) -> Result:
    """Return the result of a run with its losers, from its journal alone. A day also gives its parts."""
    if not history.settings.periods:
        return finished_data(history).result
    day = summarize_day(history, parts)
    periods = [report_data(part, result) for part, result in zip(parts, day.periods, strict=True)]
    labels = badge_labels(periods)
    results = []
    losses_of_day = []
    for data in periods:
        losses = _losses(data, signal_names(data, labels))
        results.append(replace(data.result, losers=_worst_first(losses)))
        if data.result.improved:  # Any other part keeps today's programs.
            losses_of_day += [_in_period(loss, data.result) for loss in losses]
    has_plan = day.validated and not day.unchanged
    return replace(day, periods=results, losers=_worst_of_each_kind(losses_of_day) if has_plan else [])


def finished_data(history: History) -> ReportData:
    """Return all that the report on one period shows, with the losers in its result."""
    return with_losers(report_data(history, summarize(history)))


def with_losers(data: ReportData) -> ReportData:
    """Return the data of one period, with the losers in its result."""
    losers = _worst_first(_losses(data, signal_names(data)))
    return replace(data, result=replace(data.result, losers=losers))


def _losses(data: ReportData, names: Mapping[str, SignalName]) -> list[Loss]:
    if not data.result.validated or data.result.unchanged:
        return []
    delays_s = road_delays_s(data.runs)
    return [
        *slower_corridors(data, delays_s, names),
        *new_spillback(data, names),
        *delayed_modes(data.runs),
        *worst_approach(data, delays_s, names),
        *dropped_coordination(data, names),
    ]


def _worst_first(losses: Sequence[Loss]) -> list[Loser]:
    """Order losers by the seconds that each of their vehicles or persons loses."""
    return [loss.loser for loss in sorted(losses, key=lambda loss: -loss.seconds)]


def _worst_of_each_kind(losses: Sequence[Loss]) -> list[Loser]:
    worst: dict[str, Loser] = {}
    for loser in _worst_first(losses):
        worst.setdefault(loser.kind, loser)
    return list(worst.values())


def _in_period(loss: Loss, part: Result) -> Loss:
    text = f"From {part.period.measured_span}: {loss.loser.text}"
    return replace(loss, loser=replace(loss.loser, text=text))
