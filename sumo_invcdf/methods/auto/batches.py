"""Read the batches that a search was told. A batch holds the outcomes of the trials that ran together."""

import math
from collections.abc import Iterable, Sequence
from statistics import fmean
from typing import Generic, NamedTuple

from sumo_invcdf.problem.search import Outcome, Proposal, Trial

Batch = Sequence[Outcome[Proposal]]


class Scored(NamedTuple, Generic[Proposal]):
    """A plan or a timing with its cost, which is infinite if one of its simulations failed."""

    proposal: Proposal
    cost: float


def role_of(batch: Batch[Proposal]) -> str:
    """Return the role that all trials of a batch share."""
    return batch[0].trial.role


def trials_in(batches: Iterable[Batch[Proposal]]) -> list[Trial[Proposal]]:
    """Return the trials of all batches, in their order."""
    return [outcome.trial for batch in batches for outcome in batch]


def successes_in(batches: Iterable[Batch[Proposal]]) -> list[Outcome[Proposal]]:
    """Return the outcomes of the simulations that did not fail, in their order."""
    return [outcome for batch in batches for outcome in batch if math.isfinite(outcome.cost)]


def next_replication(trials: Iterable[Trial[Proposal]]) -> int:
    """Return the number of the replication that follows all of these trials, which stands for a new seed."""
    return max((trial.replication + 1 for trial in trials), default=0)


def ranking(outcomes: Iterable[Outcome[Proposal]]) -> list[Scored[Proposal]]:
    """Return each proposal with its mean cost, best first. One failure puts a proposal last."""
    costs_of: dict[Proposal, list[float]] = {}
    for outcome in outcomes:
        costs_of.setdefault(outcome.trial.proposal, []).append(outcome.cost)
    means = [Scored(proposal, fmean(costs)) for proposal, costs in costs_of.items()]
    return sorted(means, key=lambda scored: scored.cost)


def best_of(outcomes: Iterable[Outcome[Proposal]]) -> Scored[Proposal]:
    """Return the proposal with the lowest mean cost."""
    return ranking(outcomes)[0]


def was_mostly_unsafe(signal: int, outcomes: Batch[Proposal]) -> bool:
    """Say whether the signal at this position was less safe than today in at least half of these runs."""
    unsafe_runs = sum(signal in outcome.unsafe_signals for outcome in outcomes)
    return 2 * unsafe_runs >= len(outcomes)


def distinct(proposals: Iterable[Proposal]) -> list[Proposal]:
    """Return the proposals in their order, without repeats."""
    return list(dict.fromkeys(proposals))
