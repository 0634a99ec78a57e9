"""Many replications at once, through joblib."""

import threading
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Protocol

from joblib import Parallel, delayed

from sumo_invcdf.problem.measurement import Failure, Measurement
from sumo_invcdf.simulation.job import Job
from sumo_invcdf.simulation.replication import replicate

Numbered = tuple[int, Measurement | Failure]


class Pool(Protocol):
    def width(self) -> int:
        """How many simulations run at once."""

    def run(self, jobs: Sequence[Job]) -> Iterator[Numbered]:
        """Each job's place in `jobs` with its result, as soon as it is ready."""

    def close(self) -> None:
        """End all simulations that still run."""


class LocalPool:
    """Threads are enough: each only waits for its own SUMO process."""

    def __init__(self, staged: Path, jobs: int) -> None:
        self._staged, self._jobs = staged, jobs
        self._cancelled = threading.Event()
        self._idle = threading.Condition()
        self._running = 0

    def width(self) -> int:
        return self._jobs

    def run(self, jobs: Sequence[Job]) -> Iterator[Numbered]:
        parallel = Parallel(self._jobs, backend="threading", return_as="generator_unordered", batch_size=1)
        return parallel(delayed(self._replicate)(number, job) for number, job in enumerate(jobs))

    def close(self) -> None:
        self._cancelled.set()
        with self._idle:
            self._idle.wait_for(lambda: not self._running)

    def _replicate(self, number: int, job: Job) -> Numbered:
        with self._idle:
            self._running += 1
        try:
            return number, replicate(job, self._staged, self._cancelled)
        finally:
            with self._idle:
                self._running -= 1
                self._idle.notify_all()
