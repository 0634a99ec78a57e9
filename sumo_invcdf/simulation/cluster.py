"""Replications on a Dask cluster, through joblib. The workers share no disk with us."""

import io
import shutil
import tempfile
import threading
import uuid
import zipfile
from collections.abc import Iterator, Sequence
from concurrent.futures import CancelledError
from contextlib import suppress
from multiprocessing import TimeoutError as JoblibTimeoutError
from pathlib import Path

from distributed import Client, KilledWorker, Reschedule, Worker, WorkerPlugin, get_worker
from joblib import Parallel, delayed
from joblib._dask import DaskDistributedBackend

from sumo_invcdf.errors import InputError, RunError
from sumo_invcdf.simulation.job import Job
from sumo_invcdf.simulation.pool import Numbered
from sumo_invcdf.simulation.replication import replicate

CONNECT_TIMEOUT_S = 10
# Long enough for a batch queue to start a first worker, or to replace the last one.
WORKER_TIMEOUT_S = 4 * 3600


class _AlwaysRemote(DaskDistributedBackend):  # type: ignore[misc]
    def effective_n_jobs(self, n_jobs: int) -> int:
        """joblib would run the jobs here for a cluster of one thread, and give up on an empty one."""
        return 2


class _ScenarioPlugin(WorkerPlugin):
    """The scheduler hands this to each worker once, also to those that join later."""

    def __init__(self, stage: Path) -> None:
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            for path in stage.iterdir():
                archive.write(path, path.name)
        self._archive = buffer.getvalue()

    def setup(self, worker: Worker) -> None:
        self.stage = Path(tempfile.mkdtemp(dir=worker.local_directory), "scenario")
        self.cancelled = threading.Event()
        with zipfile.ZipFile(io.BytesIO(self._archive)) as archive:
            archive.extractall(self.stage)

    def teardown(self, worker: Worker) -> None:
        self.cancelled.set()
        shutil.rmtree(self.stage.parent, ignore_errors=True)


def _replicate_on_worker(task: tuple[str, int, Job]) -> Numbered:
    plugin_name, number, job = task
    plugin = get_worker().plugins[plugin_name]
    assert isinstance(plugin, _ScenarioPlugin)
    result = replicate(job, plugin.stage, plugin.cancelled)
    if plugin.cancelled.is_set():
        raise Reschedule  # The worker is shutting down, which says nothing about the plan.
    return number, result


def connect(scheduler: str) -> Client:
    try:
        return Client(scheduler, timeout=CONNECT_TIMEOUT_S, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(
            f"The Dask scheduler at {scheduler} cannot be reached ({error}). Start it with "
            "'dask scheduler', or correct --scheduler."
        ) from error


class ClusterPool:
    def __init__(self, stage: Path, scheduler: str) -> None:
        self._scheduler, self._plugin_name = scheduler, f"sumo-invcdf-{uuid.uuid4().hex}"
        self._client = connect(scheduler)
        try:
            self._client.register_plugin(_ScenarioPlugin(stage), name=self._plugin_name)
        except Exception as error:  # Whatever a worker raised, raised again here.
            self.close()
            raise RunError(
                f"The workers of {scheduler} cannot take the scenario ({error}). Install the same "
                "version of sumo-invcdf[dask] on the scheduler and on each worker."
            ) from error

    def width(self) -> int:
        return max(1, sum(self._client.nthreads().values()))

    def run(self, jobs: Sequence[Job]) -> Iterator[Numbered]:
        parallel = Parallel(
            n_jobs=-1,
            backend=_AlwaysRemote(client=self._client),
            return_as="generator_unordered",
            batch_size=1,
            pre_dispatch="all",
            # Without it, joblib waits for ever for a task that keeps killing its worker.
            timeout=WORKER_TIMEOUT_S + max(job.patience.minute_s for job in jobs),
        )
        # joblib scatters other large arguments, and they are lost with their worker. Tuples it leaves.
        tasks = ((self._plugin_name, number, job) for number, job in enumerate(jobs))
        try:
            yield from parallel(delayed(_replicate_on_worker)(task) for task in tasks)
        except (JoblibTimeoutError, KilledWorker, CancelledError, OSError) as error:
            raise RunError(
                f"The cluster at {self._scheduler} stopped delivering results ({error!r}). "
                "Check its scheduler and workers, then resume the run."
            ) from error

    def close(self) -> None:
        with suppress(Exception):  # The scheduler may be gone.
            if self._client.status == "running":
                self._client.unregister_worker_plugin(self._plugin_name)
        self._client.close(timeout=CONNECT_TIMEOUT_S)
