"""The inner loop of the journey model: vehicles in order of arrival, and one queue for each lane."""

import heapq
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from sumo_invcdf.problem.arrays import Floats, Indices

STOP_S = 4.0  # Braking and speeding up cost a halted vehicle this much more than its wait.
STOP_SHARE_AFTER_LINE = 0.6


class Lines(NamedTuple):
    """Stop lines. Line n has the rows `first_row[n]` up to `first_row[n + 1]` of `lane` and `shares`."""

    signal: Indices
    approach: Indices
    first_row: Indices
    lane: Indices
    shares: Floats


class Legs(NamedTuple):
    """Each vehicle's way to each of its stop lines, in driving order. A last leg has no `next_signal`."""

    line: Indices
    next_signal: Indices
    travel_s: Floats
    headway_s: Floats
    gap_s: Floats
    start_up_s: Floats


class PhaseEnds(NamedTuple):
    """For each signal: when its phases end within the cycle, their number, and the offset."""

    ends_s: Floats
    phases: Indices
    offsets_s: Floats


@cache
def compiled_loop() -> Callable[..., None]:
    """Numba takes a second and 100 MB to import, so only a search that needs this loop does."""
    import numba

    try:
        return numba.njit(cache=True, nogil=True, error_model="numpy")(_pass_stop_lines)
    except RuntimeError:  # No folder for the cache is writable.
        return numba.njit(nogil=True, error_model="numpy")(_pass_stop_lines)


def _pass_stop_lines(
    lines: Lines,
    legs: Legs,
    timing: PhaseEnds,
    is_active: Indices,
    entries: Indices,
    arrivals_s: Floats,
    measured_s: tuple[float, float],
    delayed: Floats,
    keep: bool,
) -> None:
    """Add each approach's mean number of delayed vehicles at the active signals to `delayed`.

    `entries` are the legs that reach those signals from elsewhere, sorted by `arrivals_s`. With `keep`, the
    arrivals that follow from them are written back.
    """
    begin_s, end_s = measured_s
    line_signal, line_approach, first_row, lane, shares = lines
    leg_line, next_signal, travel_s, headway_s, leg_gap_s, start_up_s = legs
    ends_s, phases, offsets_s = timing
    free_s = np.full(len(lane), -np.inf)
    under_way = [(np.inf, 0)]
    entered = 0
    while True:
        if entered < len(entries) and arrivals_s[entries[entered]] <= under_way[0][0]:
            leg = entries[entered]
            arrival_s = arrivals_s[leg]
            entered += 1
        else:
            arrival_s, leg = heapq.heappop(under_way)
        if arrival_s >= end_s:
            return
        line = leg_line[leg]
        signal, row = line_signal[line], first_row[line]
        for other in range(row + 1, first_row[line + 1]):
            if free_s[lane[other]] < free_s[lane[row]]:
                row = other

        # Wait out the red. A vehicle that yields also waits for a gap, but leaves as its green ends.
        passed_s, last = max(arrival_s, free_s[lane[row]]), phases[signal] - 1
        cycles = (passed_s - offsets_s[signal]) / ends_s[signal, last]
        within_s, phase = (cycles - np.floor(cycles)) * ends_s[signal, last], 0
        while phase < last and within_s >= ends_s[signal, phase]:
            phase += 1
        gap_s, lost_s, is_in_junction = leg_gap_s[leg], 0.0, False
        for _ in range(last + 2):
            left_s, share = ends_s[signal, phase] - within_s, shares[row, phase]
            if share > 0:
                wait_s = gap_s * (1 - share) / share
                if wait_s <= left_s:
                    passed_s += wait_s + lost_s
                    break
                gap_s, is_in_junction = gap_s * (1 - left_s / wait_s), True
            elif is_in_junction:
                break
            else:
                lost_s = start_up_s[leg]
            passed_s += left_s
            phase, within_s = (0, 0.0) if phase == last else (phase + 1, ends_s[signal, phase])

        free_s[lane[row]] = passed_s + headway_s[leg]
        stop_s = min(passed_s - arrival_s, STOP_S)
        measured = min(passed_s + stop_s, end_s) - max(arrival_s, begin_s)
        delayed[line_approach[line]] += max(measured, 0.0) / (end_s - begin_s)
        if next_signal[leg] >= 0:
            next_s = passed_s + STOP_SHARE_AFTER_LINE * stop_s + travel_s[leg + 1]
            if keep:
                arrivals_s[leg + 1] = next_s
            if is_active[next_signal[leg]]:
                heapq.heappush(under_way, (next_s, leg + 1))
