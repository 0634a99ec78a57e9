"""Green bands: the times at which a vehicle can leave a corridor's first stop line and meet only green."""

import math
from collections.abc import Collection, Sequence
from statistics import fmean

Interval = tuple[float, float]  # Its start and its end, in seconds.

SAME_CYCLE_WITHIN_S = 0.05


def common_cycle_s(cycles_s: Collection[float | None]) -> float | None:
    """Return the cycle that some signals share, of which any may run half. None is for one that runs free."""
    kept_s = [cycle_s for cycle_s in cycles_s if cycle_s]
    if len(kept_s) < len(cycles_s):
        return None
    longest_s = max(kept_s)
    misfits_s = [min(longest_s - cycle_s, abs(longest_s - 2 * cycle_s)) for cycle_s in kept_s]
    return longest_s if max(misfits_s) < SAME_CYCLE_WITHIN_S else None


def green_bands(greens: Sequence[Sequence[Interval]], times_to_line_s: Sequence[float]) -> list[Interval]:
    """Return the departures from the first stop line that meet green at every one.

    Args:
        greens: For each stop line, its greens in order of time.
        times_to_line_s: How long it takes from the first stop line to each.
    """
    bands = [(-math.inf, math.inf)]
    for greens_at_line, to_line_s in zip(greens, times_to_line_s, strict=True):
        departures = [(start_s - to_line_s, end_s - to_line_s) for start_s, end_s in greens_at_line]
        bands = [part for band in bands for part in within(departures, band)]
    return bands


def within(intervals: Sequence[Interval], window: Interval) -> list[Interval]:
    """Return the parts of some intervals that lie in a window."""
    opens_s, closes_s = window
    return [
        (max(start_s, opens_s), min(end_s, closes_s))
        for start_s, end_s in intervals
        if start_s < closes_s and end_s > opens_s
    ]


def bandwidth_s(bands: Sequence[Interval], cycle_s: float, window: Interval) -> float | None:
    """Return the width of each cycle's widest band, as the mean over a window. None if no cycle fits in."""
    opens_s, closes_s = window
    cycle_starts_s = [opens_s + number * cycle_s for number in range(int((closes_s - opens_s) // cycle_s))]
    widths_s = [_widest_s(bands, (start_s, start_s + cycle_s)) for start_s in cycle_starts_s]
    return round(fmean(widths_s), 1) if widths_s else None


def _widest_s(bands: Sequence[Interval], cycle: Interval) -> float:
    parts = within(bands, cycle)
    widths_s = [end_s - start_s for start_s, end_s in parts]
    if len(parts) > 1 and (parts[0][0], parts[-1][1]) == cycle:  # The cycle's ends cut one band in two.
        widths_s.append(widths_s[0] + widths_s[-1])
    return max(widths_s, default=0.0)
