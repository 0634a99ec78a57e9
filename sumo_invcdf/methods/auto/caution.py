"""What a screening does about signals whose lights were less safe than today's."""

import math
from collections import Counter
from collections.abc import Sequence

from sumo_invcdf.methods.auto.batches import Batch
from sumo_invcdf.methods.auto.queue_moves import tunable_greens
from sumo_invcdf.problem.controller import Controller, Values, changed
from sumo_invcdf.problem.plan import Plan
from sumo_invcdf.problem.search import Outcome

LARGEST_UNSAFE_SHARE = 0.05  # Of a plan's cost.


def sound(outcomes: Batch[Plan]) -> Batch[Plan]:
    """Return the runs whose result does not lean on unsafe signals, or all runs if there are none.

    Where queues spill back, an unsafe setting at a busy signal can relieve all the others. Their gain is
    then lost when that signal goes back.
    """
    kept = [outcome for outcome in outcomes if math.isfinite(outcome.cost) and not _leans_on_unsafe(outcome)]
    return kept or outcomes


def _leans_on_unsafe(outcome: Outcome[Plan]) -> bool:
    unsafe_cost = sum(outcome.signal_costs[signal] for signal in outcome.unsafe_signals)
    return unsafe_cost > LARGEST_UNSAFE_SHARE * outcome.cost


class Strides:
    """Remembers which moves made which signals unsafe, so that those go less far the next time."""

    def __init__(self, controllers: Sequence[Controller]) -> None:
        self._controllers = controllers
        self._mishaps: Counter[tuple[str, int]] = Counter()  # By the move's role and the signal.

    def learn(self, outcomes: Batch[Plan]) -> None:
        """Take a screening, whose first run is that of the plan which the moves started from."""
        unsafe_before = set(outcomes[0].unsafe_signals)
        for outcome in outcomes[1:]:
            newly_unsafe = set(outcome.unsafe_signals) - unsafe_before
            self._mishaps.update((outcome.trial.role, signal) for signal in newly_unsafe)

    def shortened(self, role: str, plan: Plan, move: Sequence[Values | None]) -> list[Values | None]:
        """Return a move of this plan, cut short at each signal that it has made unsafe.

        Such a signal changes only its greens, and half as far for each mishap.
        """
        shortened = list(move)
        for signal, (present, wanted) in enumerate(zip(plan.values, move, strict=True)):
            mishaps = self._mishaps[role, signal]
            if wanted is None or not mishaps:
                continue
            share = 0.5**mishaps
            greens_s = {
                position: present[position] + share * (wanted[position] - present[position])
                for position in tunable_greens(self._controllers[signal], present)
            }
            shortened[signal] = changed(present, greens_s)
        return shortened
