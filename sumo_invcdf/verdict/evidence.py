"""The simulations of a validation, sorted by day and by plan."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from sumo_invcdf.store.history import History
from sumo_invcdf.store.records import UNMENDED, USUAL_DAY, SimulationRecord, TrialEntry
from sumo_invcdf.verdict.sequential import chance_at


@dataclass(frozen=True)
class PairedRuns:
    """The runs of the existing plan and of one new plan. Runs at the same position share a seed."""

    existing: Sequence[SimulationRecord]
    new: Sequence[SimulationRecord]

    def finished(self) -> list[tuple[SimulationRecord, SimulationRecord]]:
        """Return the pairs of runs in which neither plan failed."""
        pairs = zip(self.existing, self.new, strict=True)
        return [(existing, new) for existing, new in pairs if not existing.failed and not new.failed]


class Evidence:
    """All simulations of a validation: those of the existing plan, and of any number of new plans.

    Attributes:
        looks: For a validation that may stop early, the runs of each plan at each of its looks.
        is_unchanged: Whether the new plan is today's, so that today's runs stand for both.
        claims: How many plans share the chance of a false gain.
    """

    def __init__(
        self,
        simulations: Iterable[tuple[TrialEntry, SimulationRecord]],
        looks: Sequence[int] = (),
        *,
        is_unchanged: bool = False,
        claims: int = 1,
    ) -> None:
        self.looks = looks
        self.is_unchanged = is_unchanged
        self.claims = claims
        self._runs: dict[tuple[str, int | None], list[SimulationRecord]] = {}
        for trial, record in sorted(simulations, key=lambda simulation: simulation[0].replication):
            self._runs.setdefault((trial.day, trial.plan), []).append(record)

    @property
    def chance(self) -> float:
        """The chance of a false gain that the present look may take."""
        return chance_at(len(self.runs(None)), self.looks, self.claims)

    @property
    def is_early_look(self) -> bool:
        return bool(self.looks) and len(self.runs(None)) < self.looks[-1]

    @property
    def has_area(self) -> bool:
        """Whether the runs tell the cost in an area from that in the rest of the network."""
        return any(run.area for runs in self._runs.values() for run in runs)

    def counting(self, part: Callable[[SimulationRecord], SimulationRecord]) -> "Evidence":
        """Return the same validation, with a part of each run in place of the whole."""
        evidence = Evidence((), self.looks, is_unchanged=self.is_unchanged, claims=self.claims)
        evidence._runs = {key: [part(run) for run in runs] for key, runs in self._runs.items()}
        return evidence

    def runs(self, plan_index: int | None, day: str = USUAL_DAY) -> list[SimulationRecord]:
        """Return one plan's runs on one day, in the order of their seeds.

        Args:
            plan_index: The position of a new plan, or None for the existing plan.
            day: The name of the traffic.
        """
        return self._runs.get((day, None if self.is_unchanged else plan_index), [])

    def paired(self, plan_index: int = 0, day: str = USUAL_DAY) -> PairedRuns:
        """Return a new plan's runs on one day, beside those of the existing plan."""
        return PairedRuns(self.runs(None, day), self.runs(plan_index, day))

    def paired_on_all_days(self, plan_index: int = 0) -> PairedRuns:
        """Return a new plan's runs under any traffic, beside those of the existing plan."""
        days = dict.fromkeys(day for day, _ in self._runs if day != UNMENDED)
        existing = [run for day in days for run in self.runs(None, day)]
        return PairedRuns(existing, [run for day in days for run in self.runs(plan_index, day)])


def stored_evidence(history: History) -> Evidence | None:
    """Return the validation that a journal holds, or None until all of its simulations are there."""
    if history.validation is None:
        return None
    simulations = []
    for trial, record in history.results(history.validation):
        if record is None:
            return None
        simulations.append((trial, record))
    batch = history.validation
    return Evidence(simulations, batch.looks, is_unchanged=not batch.plans, claims=batch.claims)
