"""The lights that SUMO's NEMA controller makes of its two rings, along each way through them."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise, product
from typing import NamedTuple

from sumo_invcdf.controllers.ring_plan import (
    Position,
    RingPhase,
    RingPlan,
    clearance_s,
    moving_rings,
)
from sumo_invcdf.junctions.paths import SHORTEST_PHASE_S
from sumo_invcdf.problem.findings import Lights, Showing
from sumo_invcdf.problem.period import TIME_DECIMALS
from sumo_invcdf.problem.program import Program

_BEST_FIRST = "GgyuOsr"
_TO_YELLOW = str.maketrans("Gg", "yy")


class Turn(NamedTuple):
    """One ring's time in one phase. It lasts until that ring's next turn starts."""

    phase: RingPhase
    start_s: float
    green_end_s: float = math.inf


def quickest_lights(program: Program, horizon_s: float) -> list[Lights]:
    """Return the lights of every two moves, in a row or overlapping, with each green at its shortest."""
    plan = RingPlan.of(program, horizon_s)
    paths: list[Lights] = []
    for side in range(len(plan.sides)):
        for start in plan.positions(side):
            for middle in plan.moves(start):
                paths += [_lights_of_way(plan, [start, middle, end]) for end in plan.moves(middle)]
            paths += _overlapping_changes(plan, start)
    return paths


def _lights_of_way(plan: RingPlan, way: Sequence[Position]) -> Lights:
    """Return the lights along a way. Its first phases have run long enough to end at once."""
    turns = [[Turn(phase._replace(shortest_s=0.0), 0.0)] for phase in plan.phases_at(way[0])]
    now_s = 0.0
    for old, new in pairwise(way):
        moving = moving_rings(old, new)
        ending = [turns[ring][-1] for ring in moving]
        green_end_s = max(
            now_s + SHORTEST_PHASE_S, *(turn.start_s + turn.phase.shortest_s for turn in ending)
        )
        now_s = green_end_s + max(clearance_s(turn.phase) for turn in ending)
        for ring in moving:
            turns[ring][-1] = turns[ring][-1]._replace(green_end_s=green_end_s)
            turns[ring].append(Turn(plan.phases_at(new)[ring], now_s))
    return lights_of_turns(turns, now_s)


def _overlapping_changes(plan: RingPlan, start: Position) -> Iterator[Lights]:
    """Yield the lights where one ring sets off on its side, and the other's green ends while it clears.

    The second ring then moves on that side too, or both cross the barrier after all.
    """
    phases = plan.phases_at(start)
    if plan.is_in_lockstep(start.side) or phases[0].ends_the_side != phases[1].ends_the_side:
        return
    neighbours = plan.positions(start.side)
    for first, second in ((0, 1), (1, 0)):
        onward = [position for position in neighbours if plan.may_move(first, start, position)]
        if not onward:
            continue
        ends = [position for position in onward if plan.may_move(second, start, position)]
        ends += plan.positions(1 - start.side)
        for end, lag_s in product(ends, _telling_lags_s(phases[first], phases[second])):
            green_ends_s = [SHORTEST_PHASE_S, SHORTEST_PHASE_S]
            green_ends_s[second] += lag_s
            turns = [[Turn(phase, 0.0, end_s)] for phase, end_s in zip(phases, green_ends_s, strict=True)]
            starts_s = [turn.green_end_s + clearance_s(turn.phase) for (turn,) in turns]
            if end.side != start.side:
                starts_s = [max(starts_s)] * len(turns)
            for ring_turns, phase, start_s in zip(turns, plan.phases_at(end), starts_s, strict=True):
                ring_turns.append(Turn(phase, start_s))
            yield lights_of_turns(turns, max(starts_s))


def _telling_lags_s(first: RingPhase, second: RingPhase) -> list[float]:
    """Return the lags between two greens' ends at which, or just beside which, two switches coincide."""
    lags_s = {
        round(first_s - second_s + beside_s, TIME_DECIMALS)
        for first_s in (0.0, first.yellow_s, clearance_s(first))
        for second_s in (0.0, second.yellow_s, clearance_s(second))
        for beside_s in (-SHORTEST_PHASE_S, 0.0, SHORTEST_PHASE_S)
    }
    return sorted(lag_s for lag_s in lags_s if 0 <= lag_s <= clearance_s(first))


def lights_of_turns(turns: Sequence[Sequence[Turn]], end_s: float) -> Lights:
    """Return what the rings' turns show together, up to and with `end_s`."""
    switches_s = {end_s}
    for ring_turns in turns:
        for turn in ring_turns:
            switches_s |= {turn.start_s, turn.green_end_s, turn.green_end_s + turn.phase.yellow_s}
    times_s = sorted({round(time_s, TIME_DECIMALS) for time_s in switches_s if time_s <= end_s})
    return [Showing(time_s, _state_at(turns, time_s + 0.0005)) for time_s in times_s]


def _state_at(turns: Sequence[Sequence[Turn]], time_s: float) -> str:
    greens = []
    shown = []
    for ring_turns in turns:
        turn = [turn for turn in ring_turns if turn.start_s <= time_s][-1]
        state = turn.phase.state
        greens.append(state)
        if time_s < turn.green_end_s:
            shown.append(state)
        elif time_s < turn.green_end_s + turn.phase.yellow_s:
            shown.append(state.translate(_TO_YELLOW))
        else:
            shown.append("r" * len(state))
    return _combined(tuple(greens), tuple(shown))


@lru_cache(maxsize=4096)
def _combined(greens: tuple[str, ...], shown: tuple[str, ...]) -> str:
    """Return SUMO's state for two rings, given each one's state in green and its state now.

    A ring whose phase gives a link priority decides that link, even in its yellow and red.
    """
    state = ""
    for link in range(len(greens[0])):
        letters = [now[link] for now in shown]
        deciding = [letter for letter, green in zip(letters, greens, strict=True) if green[link] == "G"]
        state += deciding[-1] if deciding else next((best for best in _BEST_FIRST if best in letters), "r")
    return state
