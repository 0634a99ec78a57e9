"""A real Dask scheduler and workers, on loopback."""

import json
import os
import socket
import subprocess
import sys
import threading
import time
from contextlib import suppress
from dataclasses import replace

import psutil
import pytest

from sumo_invcdf import InputError, RunError, optimize, resume
from sumo_invcdf.problem.measurement import Failure
from sumo_invcdf.runs.workspace import open_workspace
from sumo_invcdf.settings.options import make_settings
from sumo_invcdf.simulation import cluster
from tests.support.corridor import LEAST, journal_of, nema, write_scenario

pytestmark = pytest.mark.usefixtures("short_validation")

OPTIONS = {"budget": 12, "replications": 2, "validation": 2}


@pytest.fixture
def dask(tmp_path, request):
    """Starts a scheduler. Yields its address, its process, and a function that starts a worker."""
    processes, environment = [], os.environ | getattr(request, "param", {})

    def start(*arguments):
        words = [sys.executable, "-m", "dask", *map(str, arguments), "--host", "127.0.0.1", "--no-dashboard"]
        words += ["--dashboard-address", "127.0.0.1:0"]
        processes.append(psutil.Popen(words, cwd=tmp_path, stderr=subprocess.DEVNULL, env=environment))
        return processes[-1]

    file = tmp_path / "scheduler.json"
    scheduler = start("scheduler", "--port", 0, "--scheduler-file", file)
    while not (file.exists() and file.read_text().endswith("}")):
        assert scheduler.poll() is None
        time.sleep(0.05)
    address = json.loads(file.read_text())["address"]
    worker = ("worker", address, "--nthreads", 1, "--no-nanny", "--local-directory", tmp_path / "worker")
    yield address, scheduler, lambda: start(*worker)
    for process in processes:
        if process.poll() is None:
            process.kill()
        process.wait()


def test_losing_a_worker_loses_no_result(scenario, run, tmp_path, dask):
    address, _, start_worker = dask
    first = start_worker()

    def replace_the_worker(progress):
        if progress.done == 2:  # Within the first batch, so that another simulation is on its way.
            deadline = time.monotonic() + 30
            while not first.children():
                assert time.monotonic() < deadline
                time.sleep(0.001)
            first.kill()
            start_worker()

    remote = optimize(scenario, run, scheduler=address, progress=replace_the_worker, **OPTIONS)
    local = optimize(scenario, tmp_path / "local", **OPTIONS)
    assert first.poll() is not None
    assert remote.failed_simulations == 0
    assert remote.optimized == local.optimized
    assert (run / "plan.add.xml").read_bytes() == (tmp_path / "local/plan.add.xml").read_bytes()
    assert len(journal_of(run, "simulation")) == len(journal_of(tmp_path / "local", "simulation"))


def test_a_cluster_serves_responsive_signals_other_objectives_and_periods(tmp_path, run, dask):
    address, _, start_worker = dask
    start_worker()
    scenario = write_scenario(tmp_path / "city", additional=nema("B"))
    options = LEAST | {"objective": "persons", "stop_penalty": 5, "periods": "0,300", "budget": 2}
    remote = optimize(scenario, run, scheduler=address, **options)
    local = optimize(scenario, tmp_path / "local", **options)
    assert [part.optimized for part in remote.periods] == [part.optimized for part in local.periods]
    assert remote.validated and not remote.failed_simulations


def test_losing_the_scheduler_stops_a_run_that_then_resumes(scenario, run, dask, monkeypatch):
    address, scheduler, start_worker = dask
    monkeypatch.setattr(cluster, "CONNECT_TIMEOUT_S", 3)
    start_worker()
    with pytest.raises(RunError, match="stopped delivering"):
        optimize(
            scenario, run, scheduler=address, progress=lambda p: p.done == 3 and scheduler.kill(), **OPTIONS
        )
    assert resume(run).validated


def test_an_unreachable_scheduler_is_refused(scenario, run, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_TIMEOUT_S", 1)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        with pytest.raises(InputError, match="cannot be reached"):
            optimize(scenario, run, scheduler=f"tcp://127.0.0.1:{closed.getsockname()[1]}", **OPTIONS)
    assert not run.exists()


@pytest.mark.parametrize(("kills", "failures"), [(1, 0), (cluster.ATTEMPTS, 1)])
@pytest.mark.parametrize("dask", [{"DASK_DISTRIBUTED__SCHEDULER__ALLOWED_FAILURES": "0"}], indirect=True)
def test_a_task_that_dask_gives_up_on_is_submitted_again_or_fails(scenario, dask, kills, failures):
    address, _, start_worker = dask

    def kill_workers():
        for _ in range(kills):
            worker = start_worker()
            while not any("--remote-port" in words_of(child) for child in worker.children()):
                time.sleep(0.005)
            worker.kill()
        start_worker()

    with open_workspace(make_settings({"scenario": scenario, "scheduler": address})) as workspace:
        job = replace(workspace.job(1), options={"step-length": "0.02"})
        with workspace.pool() as pool:
            killer = threading.Thread(target=kill_workers, daemon=True)
            killer.start()
            ((_, result),) = pool.run([job])
            killer.join()
    assert isinstance(result, Failure) == bool(failures)


def words_of(process):
    with suppress(psutil.Error):
        return process.cmdline()
    return []
