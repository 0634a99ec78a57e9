"""A search without a budget: it goes on in stages, for as long as they pay and until its plan is steady."""

import math
from collections.abc import Sequence
from statistics import fmean, variance

from sumo_invcdf.methods.auto.batches import Batch, next_replication, role_of, trials_in
from sumo_invcdf.methods.auto.run_off import CHECK, FEWEST_TO_COMPARE, FINAL, HEAT, on_common_seeds
from sumo_invcdf.problem.plan import Plan
from sumo_invcdf.problem.search import Outcome, Search, Trial

FIRST_STAGES = (44, 44, 34)  # Simulations. Each ends with a run-off.
LATER_STAGE = 60
CHECKED_SEEDS = 4
# A stage pays if it adds this share to the gain so far, within these shares of the cost.
USEFUL_SHARE_OF_GAIN = 0.1
USEFUL_SHARES_OF_COST = (0.005, 0.015)
# A plan is steady if its runs differ by no more than this share of its gain, or of its cost.
STEADY_SHARE_OF_GAIN = 0.5
STEADY_SHARE_OF_COST = 0.04


class StoppingSearch:
    """Gives a search its simulations stage by stage, and ends it when a stage has brought too little.

    Before it ends, the plan runs on a few more seeds. If it jams on any, another stage follows.

    Args:
        inner: A search that closes each budget with a run-off, and that can be extended.
        existing_cost: Today's cost, from which the gain counts.
    """

    def __init__(self, inner: Search[Plan], existing_cost: float) -> None:
        self._inner = inner
        self._existing_cost = existing_cost
        self._batches: list[Batch[Plan]] = []
        self._winners: list[Plan] = []  # Of each stage's run-off.
        self._spent_in_stage = 0

    def ask(self, simulations_left: int) -> list[Trial[Plan]]:
        """Return the trials of the next batch, or none if the search is over."""
        stage = len(self._winners)
        if not self._is_in_run_off:
            return self._inner.ask(min(_stage_size(stage) - self._spent_in_stage, simulations_left))
        if role_of(self._batches[-1]) == HEAT:
            trials = self._inner.ask(min(_stage_size(stage - 1) - self._spent_in_stage, simulations_left))
            if trials and trials[0].role == FINAL:
                return trials
        if not self._last_stage_paid() and self._is_steady():
            return self._ask_check(simulations_left)
        return self._inner.ask(min(_stage_size(stage), simulations_left))

    def tell(self, outcomes: Sequence[Outcome[Plan]]) -> None:
        """Take the outcomes of one batch."""
        was_in_run_off = self._is_in_run_off
        self._batches.append(outcomes)
        self._inner.tell(outcomes)
        if was_in_run_off and not self._is_in_run_off:
            self._spent_in_stage = 0
        self._spent_in_stage += len(outcomes)
        best = self._inner.best()
        if self._is_in_run_off:
            plan = best[0] if best else outcomes[0].trial.proposal
            self._winners = [*(self._winners[:-1] if was_in_run_off else self._winners), plan]

    def best(self) -> tuple[Plan, float] | None:
        """Return the plan to recommend now with its estimated cost, or None before any success."""
        return self._inner.best()

    @property
    def _is_in_run_off(self) -> bool:
        """Whether the last batch was part of a run-off, or the check that followed one."""
        return bool(self._batches) and self._batches[-1][0].trial.microscopic

    def _costs(self, plan: Plan) -> list[float]:
        """Return a plan's costs in all run-offs and checks."""
        outcomes = [outcome for batch in self._batches for outcome in batch if outcome.trial.microscopic]
        return [outcome.cost for outcome in outcomes if outcome.trial.proposal == plan]

    def _last_stage_paid(self) -> bool:
        """Tell whether the last stage's winner beats the one before by a useful margin.

        Where noise could hide such a margin, the second stage gets the benefit of the doubt. Later ones must
        show it beyond the noise.
        """
        if len(self._winners) < 2:
            return True
        earlier, latest = (self._costs(plan) for plan in self._winners[-2:])
        if min(len(earlier), len(latest)) < 2 or not math.isfinite(sum(earlier + latest)):
            return True
        if self._winners[-2] == self._winners[-1]:
            return False
        cost = fmean(latest)
        least, most = (share * cost for share in USEFUL_SHARES_OF_COST)
        useful = min(max(USEFUL_SHARE_OF_GAIN * (self._existing_cost - cost), least), most)
        error = math.sqrt(variance(earlier) / len(earlier) + variance(latest) / len(latest))
        gain = fmean(earlier) - cost
        if len(self._winners) == 2:
            return max(gain, error) > useful
        return gain - error > useful

    def _is_steady(self) -> bool:
        costs = self._costs(self._winners[-1])
        cost = fmean(costs)
        tolerated = max(STEADY_SHARE_OF_GAIN * (self._existing_cost - cost), STEADY_SHARE_OF_COST * cost)
        return math.isfinite(cost) and max(costs) - min(costs) <= tolerated

    def _ask_check(self, simulations_left: int) -> list[Trial[Plan]]:
        if role_of(self._batches[-1]) == CHECK or simulations_left < FEWEST_TO_COMPARE:
            return []
        replication = next_replication(trials_in(self._batches))
        return on_common_seeds(self._winners[-1:], replication, min(CHECKED_SEEDS, simulations_left), CHECK)


def _stage_size(stage: int) -> int:
    return FIRST_STAGES[stage] if stage < len(FIRST_STAGES) else LATER_STAGE
