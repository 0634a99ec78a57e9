"""How a method talks to whoever runs its simulations."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

from sumo_invcdf.signals.space import Plan


@dataclass(frozen=True)
class Trial:
    """One simulation that a method wants.

    Attributes:
        replication: Trials with the same number run on the same seed.
        role: The method's own word for why it wants this plan.
        exact: Run in the scenario's own mode, even where the search is mesoscopic.
    """

    plan: Plan
    replication: int
    role: str
    exact: bool = False


@dataclass(frozen=True)
class Outcome:
    """The mean number of vehicles in the network, and on each approach. A failure is infinite."""

    trial: Trial
    vehicles: float
    approach_vehicles: tuple[float, ...] = ()


class Search(Protocol):
    """A method's state depends only on its seed and on what it was told, never on what it was asked.

    So a run resumes by telling a new instance the batches in the journal.
    """

    def ask(self, simulations_left: int) -> list[Trial]:
        """At most that many trials, which may all run at once. None when the search is over."""

    def tell(self, outcomes: Sequence[Outcome]) -> None:
        """Take the outcomes of one whole batch, in the order of its trials."""

    def best(self) -> tuple[Plan, float] | None:
        """The plan to recommend now, with its estimated objective. None before any success."""
