"""The neighbours that share a cycle today, and would no longer."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from sumo_invcdf.problem.bands import common_cycle_s
from sumo_invcdf.problem.period import format_seconds
from sumo_invcdf.report.data import ReportData
from sumo_invcdf.report.losers.loss import Loss
from sumo_invcdf.report.names import SignalName
from sumo_invcdf.results import Loser
from sumo_invcdf.scenario.layout import Layout

FARTHEST_NEIGHBOUR_M = 800.0  # Half a mile, beyond which platoons have dispersed.
MOST_SIGNALS_NAMED = 4


def dropped_coordination(data: ReportData, names: Mapping[str, SignalName]) -> list[Loss]:
    """Return one loss for all such signals. It has no seconds of its own."""
    today_s, new_s = data.cycles_s()
    parted = [
        pair
        for pair in _neighbours(data.layout)
        if common_cycle_s([today_s.get(signal) for signal in pair])
        and not common_cycle_s([new_s.get(signal) for signal in pair])
    ]
    if not parted:
        return []
    involved = {signal for pair in parted for signal in pair}
    signals = [signal for signal in names if signal in involved]
    free = [signal for signal in signals if not new_s.get(signal)]
    cycles_today = _span([today_s[signal] for signal in signals])
    if all(set(pair) & set(free) for pair in parted):
        verb = "runs" if len(free) == 1 else "run"
        change = f"{_listed(free, names)} shared a cycle of {cycles_today}, and now {verb} free"
    else:
        now = _span([new_s[signal] for signal in signals]) + (", or running free" if free else "")
        change = f"{_listed(signals, names)} go from a shared cycle of {cycles_today} to cycles of {now}"
    return [Loss(Loser("coordination", f"Coordination is dropped: {change}."), seconds=0.0)]


def _neighbours(layout: Layout) -> set[frozenset[str]]:
    """Return the pairs of signals that follow each other on a corridor, or where one feeds the other."""
    signal_before = {movement.target: movement.signal for movement in layout.movements}
    pairs = [
        (signal_before[edge], movement.signal)
        for movement in layout.movements
        for edge, to_stop_line_m in movement.approach
        if edge in signal_before and to_stop_line_m <= FARTHEST_NEIGHBOUR_M
    ]
    pairs += pairwise(stop.signal for stop in layout.corridor)
    for corridor in layout.corridors:
        for direction in corridor.directions:
            pairs += pairwise(layout.movements[index].signal for index in direction.movements)
    return {frozenset(pair) for pair in pairs if len(set(pair)) == 2}


def _listed(signals: Sequence[str], names: Mapping[str, SignalName]) -> str:
    """Return "signal 3 (Main Street / Side Street)", "signals 1, 2 and 3" or "12 signals"."""
    if len(signals) == 1:
        return names[signals[0]].in_full
    if len(signals) > MOST_SIGNALS_NAMED:
        return f"{len(signals):,} signals"
    tags = (names[signal].briefly.removeprefix("signal ") for signal in signals)
    *others, last = sorted(tags, key=lambda tag: (len(tag), tag))
    return f"signals {', '.join(others)} and {last}"


def _span(cycles_s: Sequence[float | None]) -> str:
    """Return "90 s", "60 and 90 s" or "60 to 90 s", for those that keep a cycle."""
    kept_s = {cycle_s for cycle_s in cycles_s if cycle_s}
    joint = " to " if len(kept_s) > 2 else " and "
    return joint.join(map(format_seconds, sorted({min(kept_s), max(kept_s)}))) + " s"
