"""Changing from one fixed-time program to another by the dwell method.

The old program is left in a stage that the new one has too. That stage is held until the new program, which
runs on its own offset all the while, has reached it.
"""

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import cycle, pairwise
from typing import NamedTuple

from sumo_invcdf.controllers.safety import gaining_links
from sumo_invcdf.problem.links import SignalLinks
from sumo_invcdf.problem.period import TIME_DECIMALS, TOLERANCE_S
from sumo_invcdf.problem.program import CHANGING, GREEN, Phase, Program

CYCLES_TO_CHOOSE_FROM = 2
CYCLES_CHECKED = 2  # On either side of a change. No green and no intergreen lasts longer than one.
HOLD_S = 3600.0  # Any length would do: the one phase follows itself.


class Showing(NamedTuple):
    """From this time on, the signal shows this state."""

    time_s: float
    state: str


@dataclass(frozen=True)
class Schedule:
    """One signal's day: each program with the time from which it runs. The first runs from the begin."""

    steps: tuple[tuple[float, Program], ...]

    @property
    def signal(self) -> str:
        return self.steps[0][1].signal

    def at(self, time_s: float) -> Program:
        return self.steps[max(0, bisect_right(self.steps, time_s, key=lambda step: step[0]) - 1)][1]


@dataclass(frozen=True)
class Clock:
    """Of a simulation. SUMO switches on whole steps, and `offset="begin"` counts from its begin."""

    begin_s: float
    step_s: float

    def on_step(self, time_s: float) -> float:
        steps = math.floor((time_s - self.begin_s) / self.step_s + TOLERANCE_S)
        return round(self.begin_s + steps * self.step_s, TIME_DECIMALS)

    def showings(self, program: Program, from_s: float, to_s: float) -> list[Showing]:
        """The changes of state in whole cycles that cover these times."""
        offset_s = program.loop_offset_s(self.begin_s)
        time_s = offset_s + (math.floor((from_s - offset_s) / program.cycle_s) - 1) * program.cycle_s
        shown: list[Showing] = []
        for index in cycle(program.loop):
            phase, start_s = program.phases[index], self.on_step(time_s)
            time_s = round(time_s + phase.duration_s, TIME_DECIMALS)
            if self.on_step(time_s) > start_s and (not shown or shown[-1].state != phase.state):
                shown.append(Showing(start_s, phase.state))
            if start_s > to_s + program.cycle_s:
                break
        return shown

    def day(self, schedule: Schedule, end_s: float) -> list[Showing]:
        """All that a schedule of fixed-time programs shows."""
        shown: list[Showing] = []
        steps = [step for step in schedule.steps if step[0] < end_s]
        for (from_s, program), (to_s, _) in pairwise([*steps, (end_s, steps[-1][1])]):
            own = self.showings(program, from_s, to_s)
            first = Showing(from_s, [showing for showing in own if showing.time_s <= from_s][-1].state)
            for showing in (first, *(showing for showing in own if from_s < showing.time_s < to_s)):
                if not shown or shown[-1].state != showing.state:
                    shown.append(showing)
        return shown


def with_transitions(wanted: Schedule, links: SignalLinks, clock: Clock, hold_name: str) -> Schedule | None:
    """Each change moves to the first safe moment after its time. None if some change has no such moment."""
    steps = [wanted.steps[0]]
    for wanted_s, new in wanted.steps[1:]:
        since_s, old = steps[-1]
        if new == old:
            continue
        if {old.kind, new.kind} != {"static"}:
            return None
        # A whole cycle since the last change, so that no green or intergreen spans two of them.
        earliest_s = max(wanted_s, since_s + old.cycle_s) if len(steps) > 1 else wanted_s
        if (change := _safe_change(old, new, earliest_s, links, clock)) is None:
            return None
        (leave_s, state), join_s = change
        if join_s > leave_s:
            hold = Program(old.signal, f"{hold_name}{len(steps)}", "static", 0.0, (Phase(HOLD_S, state),))
            steps.append((leave_s, hold))
        steps.append((join_s, new))
    return Schedule(tuple(steps))


def as_plain_cycle(program: Program, begin_s: float) -> Program:
    """A fixed-time program as it runs after `begin_s`, in a form that runs so after any begin."""
    phases = tuple(replace(program.phases[index], next=()) for index in program.loop)
    return replace(program, phases=phases, offset_s=program.loop_offset_s(begin_s), origins=())


def _safe_change(
    old: Program, new: Program, earliest_s: float, links: SignalLinks, clock: Clock
) -> tuple[Showing, float] | None:
    """The stage in which to leave, and when to join. Of the safe ones, that which stretches it the least."""
    latest_s = earliest_s + CYCLES_TO_CHOOSE_FROM * old.cycle_s
    margin_s = CYCLES_CHECKED * (old.cycle_s + new.cycle_s)
    before = clock.showings(old, earliest_s - margin_s, latest_s + old.cycle_s)
    after = clock.showings(new, earliest_s - margin_s, latest_s + 2 * margin_s)
    needed_s = _shortest_times_s(before, links)
    for name, seconds in _shortest_times_s(after, links).items():
        needed_s[name] = min(seconds, needed_s.get(name, math.inf))

    def candidates() -> Iterator[tuple[float, float, int, int]]:
        for leave, (start_s, state) in enumerate(before[:-1]):
            is_stage = set(state) & set(GREEN) and not set(state) & set(CHANGING)
            if is_stage and earliest_s <= start_s <= latest_s:
                for join, (own, following) in enumerate(pairwise(after)):
                    if own.state == state and start_s < following.time_s <= start_s + margin_s:
                        usual_s = max(before[leave + 1].time_s - start_s, following.time_s - own.time_s)
                        yield max(0.0, following.time_s - start_s - usual_s), start_s, leave, join

    for _, start_s, leave, join in sorted(candidates()):
        times_s = _shortest_times_s([*before[: leave + 1], *after[join + 1 :]], links)
        if all(seconds >= needed_s.get(name, math.inf) - TOLERANCE_S for name, seconds in times_s.items()):
            return before[leave], max(start_s, after[join].time_s)
    return None


def _shortest_times_s(shown: Sequence[Showing], links: SignalLinks) -> dict[tuple[str, int, int], float]:
    """Each link's shortest green, and the shortest times from its start and its end to each foe's start."""
    shortest_s: dict[tuple[str, int, int], float] = {}
    started_s: dict[int, float] = {}
    ended_s: dict[int, float] = {}

    def note(name: str, link: int, foe: int, seconds: float) -> None:
        shortest_s[name, link, foe] = min(seconds, shortest_s.get((name, link, foe), math.inf))

    for (_, before), (time_s, state) in pairwise(shown):
        greens = [{link for link, letter in enumerate(own) if letter in GREEN} for own in (before, state)]
        for link in greens[0] - greens[1]:
            ended_s[link] = time_s
            if link in started_s:
                note("green", link, link, time_s - started_s[link])
        started_s |= dict.fromkeys(greens[1] - greens[0], time_s)
        for foe in gaining_links(before, state):
            for link in (links.foes.get(foe, set()) if links.conflicts else set(ended_s)) - greens[1]:
                if link in ended_s:
                    note("intergreen", link, foe, time_s - ended_s[link])
                if link in started_s and link in links.crossing_m:
                    note("time to cross", link, foe, time_s - started_s[link])
    return shortest_s
