"""The light that each movement saw, from the states that its signal showed."""

from collections.abc import Collection, Sequence
from itertools import pairwise
from typing import NamedTuple

from sumo_invcdf.problem.period import Period
from sumo_invcdf.problem.streets import SignalMovement
from sumo_invcdf.simulation.switch_log import Switch

# SUMO's letters for the lights.
PROTECTED = "GO"  # Go with right of way: on green, or at a signal that is off.
PERMISSIVE = "gos"  # Give way: on green, at a blinking signal, or after a stop.
_FLOWING = "GOg"  # The lights at which a foe's traffic counts as opposing.
_BEST_FIRST = "GOgosyYur"


class LightChange(NamedTuple):
    """A change of a movement's light.

    Attributes:
        time_s: When it changed.
        letter: SUMO's letter for the new light.
    """

    time_s: float
    letter: str


def light_changes(switches: Sequence[Switch], movement: SignalMovement) -> list[LightChange]:
    """Return the changes of a movement's light, which is the best light that any of its links has.

    Args:
        switches: Those of the movement's signal.
        movement: The movement.
    """
    best_letter_of_state = {}
    for state in {switch.state for switch in switches}:
        letters = [state[link] for link in movement.links]
        best_letter_of_state[state] = min(letters, key=_BEST_FIRST.find)

    changes: list[LightChange] = []
    shown_letter = None
    for time_s, state, _ in switches:
        if best_letter_of_state[state] != shown_letter:
            shown_letter = best_letter_of_state[state]
            changes.append(LightChange(time_s, shown_letter))
    return changes


def share_showing(changes: Sequence[LightChange], letters: str, period: Period) -> float:
    """Return the share of the measured period in which a movement's light was one of these letters."""
    end_of_period = LightChange(period.end_s, "")
    durations_s = [
        max(0, following.time_s - max(change.time_s, period.measured_from_s))
        for change, following in pairwise([*changes, end_of_period])
        if change.letter in letters
    ]
    return round(sum(durations_s) / period.measured_s, 4)


def opposing_movements(
    movement: SignalMovement, movements: Sequence[SignalMovement], shown_states: Collection[str]
) -> list[int]:
    """Return the movements of the same signal that had green while this one gave way to them.

    Args:
        movement: The movement that may give way.
        movements: All movements. The result holds indices into these.
        shown_states: The states that the movement's signal showed.
    """
    yielding_states = [state for state in shown_states if state[movement.links[0]] in PERMISSIVE]
    opposing = []
    for foe_index in movement.yields_to:
        foe = movements[foe_index]
        if foe.signal == movement.signal and any(
            state[foe.links[0]] in _FLOWING for state in yielding_states
        ):
            opposing.append(foe_index)
    return opposing
