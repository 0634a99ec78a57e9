"""Simulations that several validations of a study have in common, so that each runs only once."""

from collections import defaultdict
from dataclasses import dataclass, replace

from sumo_invcdf.scenario.layout import Layout
from sumo_invcdf.simulation.job import Job
from sumo_invcdf.simulation.process import Patience
from sumo_invcdf.store.records import SimulationRecord


@dataclass(frozen=True)
class Experiment:
    """All that decides the record of a simulation: what SUMO runs, and what is kept of it."""

    job: Job
    layout: Layout | None
    area_edges: frozenset[str]

    def without_patience(self) -> "Experiment":
        """Return the same, without the limit on its time, which follows from each run's own pilot."""
        return replace(self, job=replace(self.job, patience=Patience()))


class KnownRuns:
    """Remembers the simulations that have finished."""

    def __init__(self) -> None:
        self._of_seed: dict[int, list[tuple[Experiment, SimulationRecord]]] = defaultdict(list)

    def note(self, experiment: Experiment, record: SimulationRecord) -> None:
        """Remember a simulation, unless it failed."""
        if not record.failed and self.find(experiment) is None:
            self._of_seed[experiment.job.seed].append((experiment.without_patience(), record))

    def find(self, experiment: Experiment) -> SimulationRecord | None:
        """Return the record of an equal experiment, if there was one."""
        wanted = experiment.without_patience()
        return next((record for known, record in self._of_seed[experiment.job.seed] if known == wanted), None)
