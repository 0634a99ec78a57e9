"""Replications on a Dask cluster, whose workers share no disk with us.

joblib's Dask backend never reports a task that the scheduler gives up on, so this uses Dask's own futures.
"""

import io
import pickle
import queue
import shutil
import tempfile
import threading
import time
import uuid
import zipfile
from collections.abc import Iterator, Sequence
from concurrent.futures import CancelledError
from contextlib import suppress
from pathlib import Path
from typing import Any

from distributed import Client, Reschedule, Worker, WorkerPlugin, get_worker

from sumo_invcdf.errors import InputError, RunError
from sumo_invcdf.problem.measurement import Failure, Measurement
from sumo_invcdf.simulation.job import Job
from sumo_invcdf.simulation.pool import Numbered
from sumo_invcdf.simulation.replication import ATTEMPTS, replicate

CONNECT_TIMEOUT_S = 10
POLL_S = 1.0
# Long enough for a batch queue to start a first worker, or to replace the last one.
WORKER_TIMEOUT_S = 4 * 3600


class _ScenarioPlugin(WorkerPlugin):
    """The scheduler hands this to each worker once, also to those that join later."""

    def __init__(self, staged: Path) -> None:
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            for path in staged.rglob("*"):
                archive.write(path, path.relative_to(staged))
        self._archive = buffer.getvalue()

    def setup(self, worker: Worker) -> None:
        self.staged = Path(tempfile.mkdtemp(dir=worker.local_directory), "scenario")
        self.cancelled = threading.Event()
        with zipfile.ZipFile(io.BytesIO(self._archive)) as archive:
            archive.extractall(self.staged)

    def teardown(self, worker: Worker) -> None:
        self.cancelled.set()
        shutil.rmtree(self.staged.parent, ignore_errors=True)


def _replicate_on_worker(plugin_name: str, job: bytes) -> Measurement | Failure:
    plugin = get_worker().plugins[plugin_name]
    assert isinstance(plugin, _ScenarioPlugin)
    result = replicate(pickle.loads(job), plugin.staged, plugin.cancelled)
    if plugin.cancelled.is_set():
        raise Reschedule  # The worker is shutting down, which says nothing about the plan.
    return result


def connect(scheduler: str) -> Client:
    try:
        return Client(scheduler, timeout=CONNECT_TIMEOUT_S, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(
            f"The Dask scheduler at {scheduler} cannot be reached ({error}). Start it with "
            "'dask scheduler', or correct --scheduler."
        ) from error


class ClusterPool:
    def __init__(self, staged: Path, scheduler: str) -> None:
        self._scheduler, self._plugin_name = scheduler, f"sumo-invcdf-{uuid.uuid4().hex}"
        self._client = connect(scheduler)
        try:
            self._client.register_plugin(_ScenarioPlugin(staged), name=self._plugin_name)
        except Exception as error:  # Whatever a worker raised, raised again here.
            self.close()
            raise RunError(
                f"The workers of {scheduler} cannot take the scenario ({error}). Install the same "
                "version of sumo-invcdf[dask] on the scheduler and on each worker."
            ) from error

    def width(self) -> int:
        return max(1, sum(self._client.nthreads().values()))

    def run(self, jobs: Sequence[Job]) -> Iterator[Numbered]:
        ended: queue.SimpleQueue[Any] = queue.SimpleQueue()
        pending: dict[Any, tuple[int, int]] = {}

        def submit(number: int, attempt: int) -> None:
            # As bytes, or Dask would take the job apart in search of tasks.
            job = pickle.dumps(jobs[number])
            future = self._client.submit(_replicate_on_worker, self._plugin_name, job, pure=False)
            pending[future] = number, attempt
            future.add_done_callback(ended.put)

        try:
            for number in range(len(jobs)):
                submit(number, 1)
            while pending:
                future = self._next(ended)
                number, attempt = pending.pop(future)
                result = _result(future)
                future.release()
                if not isinstance(result, Exception):
                    yield number, result
                elif attempt < ATTEMPTS:
                    submit(number, attempt + 1)
                else:
                    yield number, Failure(f"The cluster gave up on the simulation: {result}")
        except (CancelledError, OSError) as error:
            raise RunError(
                f"The cluster at {self._scheduler} stopped delivering results ({error!r}). "
                "Check its scheduler and workers, then resume the run."
            ) from error

    def close(self) -> None:
        with suppress(Exception):  # The scheduler may be gone, or frozen.
            if self._client.status == "running" and self._client.scheduler:
                unregister = self._client.scheduler.unregister_worker_plugin
                self._client.sync(unregister, name=self._plugin_name, callback_timeout=CONNECT_TIMEOUT_S)
        with suppress(Exception):
            self._client.close(timeout=CONNECT_TIMEOUT_S)

    def _next(self, ended: "queue.SimpleQueue[Any]") -> Any:
        """Each worker watches its own SUMO, so there is a limit only on the time without any worker."""
        staffed_s = time.monotonic()
        while True:
            if self._client.status != "running":
                raise ConnectionError("The scheduler is gone.")
            with suppress(queue.Empty):
                return ended.get(timeout=POLL_S)
            if self._client.nthreads():
                staffed_s = time.monotonic()
            elif time.monotonic() - staffed_s > WORKER_TIMEOUT_S:
                raise TimeoutError("It has no worker.")


def _result(future: Any) -> Measurement | Failure | Exception:
    """Or why there is none: the task raised, kept killing its worker, or was lost with it once done."""
    if future.cancelled():
        raise CancelledError("The scheduler dropped the task.")
    try:
        return future.result(timeout=CONNECT_TIMEOUT_S)
    except Exception as error:
        return error
