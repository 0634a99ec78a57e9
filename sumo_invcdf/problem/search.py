"""How a method talks to whoever runs its simulations."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, Protocol, TypeVar

from sumo_invcdf.problem.plan import Plan
from sumo_invcdf.problem.timing import Timing

# A method for fixed-time signals proposes timings. Any other proposes whole plans.
Proposal = TypeVar("Proposal", Plan, Timing)


@dataclass(frozen=True)
class Trial(Generic[Proposal]):
    """One simulation that a method wants.

    Attributes:
        proposal: The plan or timing to simulate.
        replication: Trials with the same number run on the same seed.
        role: The method's own word for why it wants this simulation.
        microscopic: Run in the scenario's own mode, even where the search is mesoscopic.
    """

    proposal: Proposal
    replication: int
    role: str
    microscopic: bool = False


@dataclass(frozen=True)
class Outcome(Generic[Proposal]):
    """What a trial cost.

    Costs are scaled so that the existing plan's is its number of vehicles.

    Attributes:
        trial: The simulation that was wanted.
        cost: The objective in all. It is infinite if the simulation failed.
        approach_costs: The objective on each approach of a fixed-time signal.
        signal_costs: The objective on all roads of each signal.
        approach_vehicles: The vehicles on each approach. It is empty where it would equal `approach_costs`.
        phase_queues: For each signal and each of today's phases, the mean queue on its worst lane.
        unsafe_signals: The positions of the signals whose lights were less safe than today's.
    """

    trial: Trial[Proposal]
    cost: float
    approach_costs: tuple[float, ...] = ()
    signal_costs: tuple[float, ...] = ()
    approach_vehicles: tuple[float, ...] = ()
    phase_queues: tuple[tuple[float, ...], ...] = ()
    unsafe_signals: tuple[int, ...] = ()


class Search(Protocol[Proposal]):
    """A method, which asks for simulations and is told what they cost.

    Its state depends only on its seed and on what it was told, never on what it was asked. So a run resumes
    by telling a new instance the batches in the journal.
    """

    def ask(self, simulations_left: int) -> list[Trial[Proposal]]:
        """Return at most that many trials, which may all run at once, or none when the search is over."""

    def tell(self, outcomes: Sequence[Outcome[Proposal]]) -> None:
        """Take the outcomes of one whole batch, in the order of its trials."""

    def best(self) -> tuple[Proposal, float] | None:
        """Return the proposal to recommend with its estimated objective, or None before any success."""
