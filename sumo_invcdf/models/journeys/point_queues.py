"""The inner loop of the journey model: vehicles in order of arrival, and one queue for each lane."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from sumo_invcdf.problem.arrays import Flags, Floats, Indices


class Lines(NamedTuple):
    """Stop lines. `lanes` is filled up with -1, and `shares` is by line, lane and phase."""

    signal: Indices
    approach: Indices
    lanes: Indices
    shares: Floats


class Legs(NamedTuple):
    """Each vehicle's way to each of its stop lines, in driving order.

    Attributes:
        room: How many vehicles its lane stores.
        behind: The approach on which it waits while that lane is full.
        goes_on: Whether the next leg begins when this one ends.
    """

    line: Indices
    behind: Indices
    room: Indices
    goes_on: Flags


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
    driving: Floats,
    factors: Floats,
    entered_s: Floats,
    ends_s: Floats,
    offsets_s: Floats,
    window_s: tuple[float, float, float],
    delayed_s: Floats,
    passed_s: Floats,
) -> None:
    """Add to each approach's seconds of delay, in a row of `delayed_s` for each plan.

    Args:
        driving: Each leg's travel time, headway, wait for a gap and start-up loss.
        factors: For each approach: on these four, and on a wait for room, which holds up others too.
        entered_s: When each leg begins, unless the one before goes on to it.
        ends_s: When each phase ends within its cycle, by plan and signal.
        window_s: The first departure, and the begin and end of the measured period.
        passed_s: Takes the time at which each leg ends, under the last plan.
    """
    first_s, begin_s, end_s = window_s
    line_signal, line_approach, lanes, shares = lines
    leg_line, behind, room, goes_on = legs
    phases, lane_count = ends_s.shape[2], lanes.max() + 1
    # A calendar queue of arrivals: the first leg in each slot of time, and for each leg the next in its slot.
    calendar, after = np.full(len(leg_line) + 1, -1), np.full(len(leg_line), -1)
    arrivals_s, slots_per_s = np.empty(len(leg_line)), len(leg_line) / (end_s - first_s)

    def expect(leg: int, from_s: float) -> None:
        arrivals_s[leg] = due_s = from_s + driving[leg, 0] * factors[line_approach[leg_line[leg]], 0]
        if due_s < end_s:
            slot = int((due_s - first_s) * slots_per_s)
            earlier, later = -1, calendar[slot]
            while later >= 0 and arrivals_s[later] <= due_s:
                earlier, later = later, after[later]
            after[leg] = later
            if earlier < 0:
                calendar[slot] = leg
            else:
                after[earlier] = leg

    passed_s[:] = np.inf
    for entry in range(len(leg_line)):
        if entry == 0 or not goes_on[entry - 1]:
            expect(entry, entered_s[entry])
    entries, entry_after = calendar.copy(), after.copy()
    ring = 2 ** int(np.log2(room.max()) + 1) - 1
    recent_s = np.empty((lane_count, ring + 1))

    for plan in range(len(ends_s)):
        for place in range(len(after)):  # Numba copies a slice more slowly.
            calendar[place], after[place] = entries[place], entry_after[place]
        calendar[-1] = entries[-1]
        free_s, served = np.full(lane_count, -np.inf), np.zeros(lane_count, dtype=np.intp)
        green_until_s = np.full(lanes.shape, -np.inf)
        for slot in range(len(calendar)):
            while calendar[slot] >= 0:
                leg = calendar[slot]
                calendar[slot] = after[leg]
                line, arrival_s, choice = leg_line[leg], arrivals_s[leg], 0
                approach, lane = line_approach[line], lanes[line, 0]
                for other in range(1, lanes.shape[1]):
                    if lanes[line, other] < 0:
                        break
                    if free_s[lanes[line, other]] < free_s[lane]:
                        choice, lane = other, lanes[line, other]
                now_s = max(arrival_s, free_s[lane])

                # Wait out the red. A vehicle that yields also waits for a gap, but leaves as its green ends.
                if now_s >= green_until_s[line, choice]:
                    signal, gap_s = line_signal[line], driving[leg, 2] * factors[approach, 2]
                    cycle_s, offset_s = ends_s[plan, signal, phases - 1], offsets_s[plan, signal]
                    zero_s = until_s = offset_s + cycle_s * np.floor((now_s - offset_s) / cycle_s)
                    phase, is_in_junction, was_red = 0, False, shares[line, choice, phases - 1] == 0
                    for _ in range(2 * phases + 1):
                        from_s, until_s = until_s, zero_s + ends_s[plan, signal, phase]
                        share = shares[line, choice, phase]
                        if share > 0:
                            if was_red:
                                now_s = max(now_s, from_s + driving[leg, 3] * factors[approach, 3])
                            wait_s = gap_s * (1 - share) / share
                            if now_s + wait_s < until_s:
                                now_s += wait_s
                                green_until_s[line, choice] = until_s if share == 1 else now_s
                                break
                            if now_s < until_s:
                                gap_s, is_in_junction = gap_s * (1 - (until_s - now_s) / wait_s), True
                        elif is_in_junction:
                            break
                        now_s, was_red, phase = max(now_s, until_s), share == 0, phase + 1
                        if phase == phases:
                            phase, zero_s = 0, until_s

                # As in Newell's model, it cannot enter until the vehicle one road's length ahead has moved.
                headway_s, inside_s = driving[leg, 1] * factors[approach, 1], arrival_s
                if served[lane] >= room[leg]:
                    ahead_s = recent_s[lane, (served[lane] - room[leg]) & ring]
                    room_s = min(ahead_s + room[leg] * headway_s, now_s)
                    if room_s > arrival_s:
                        blocked_s, inside_s = min(room_s, end_s) - max(arrival_s, begin_s), room_s
                        delayed_s[plan, behind[leg]] += factors[behind[leg], 4] * max(blocked_s, 0.0)
                delayed_s[plan, approach] += max(min(now_s, end_s) - max(inside_s, begin_s), 0.0)
                recent_s[lane, served[lane] & ring], free_s[lane] = now_s, now_s + headway_s
                served[lane] += 1
                passed_s[leg] = now_s
                if goes_on[leg]:
                    expect(leg + 1, now_s)
