"""A search over fixed timings, as a search over plans."""

from collections.abc import Sequence

from sumo_invcdf.problem.plan import Plan, Problem
from sumo_invcdf.problem.search import Outcome, Search, Trial
from sumo_invcdf.problem.timing import Timing


class TimingSearch:
    """Translates between a search that proposes timings, and a caller that simulates plans.

    All that a timing does not say stays as it is in the plan `start`, or else as it is today.
    """

    def __init__(self, problem: Problem, inner: Search[Timing], start: Plan | None = None) -> None:
        self._problem = problem
        self._inner = inner
        self._start = start

    def ask(self, simulations_left: int) -> list[Trial[Plan]]:
        """Return the trials of the next batch, or none if the search is over."""
        return [self._trial_of_plan(trial) for trial in self._inner.ask(simulations_left)]

    def tell(self, outcomes: Sequence[Outcome[Plan]]) -> None:
        """Take the outcomes of one batch. The costs of whole signals are of no use to the inner search."""
        self._inner.tell([self._outcome_of_timing(outcome) for outcome in outcomes])

    def best(self) -> tuple[Plan, float] | None:
        """Return the plan to recommend now with its estimated cost, or None before any success."""
        best = self._inner.best()
        if best is None:
            return None
        timing, cost = best
        return self._problem.plan_of(timing, self._start), cost

    def _trial_of_plan(self, trial: Trial[Timing]) -> Trial[Plan]:
        plan = self._problem.plan_of(trial.proposal, self._start)
        return Trial(plan, trial.replication, trial.role, trial.microscopic)

    def _outcome_of_timing(self, outcome: Outcome[Plan]) -> Outcome[Timing]:
        trial = outcome.trial
        timing = self._problem.timing_of(trial.proposal)
        return Outcome(
            Trial(timing, trial.replication, trial.role, trial.microscopic),
            outcome.cost,
            approach_costs=outcome.approach_costs,
            approach_vehicles=outcome.approach_vehicles,
        )
