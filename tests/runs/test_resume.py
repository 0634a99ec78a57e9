"""Runs that are broken off, and what they leave."""

import errno
import hashlib
import json
import os
import shutil
import signal
import subprocess
import sys
import time

import pandas as pd
import psutil
import pytest

from sumo_invcdf import InputError, optimize, resume, write_report
from sumo_invcdf.runs import timekeeper
from sumo_invcdf.scenario.files.installation import find_sumo
from sumo_invcdf.store.folder import locked, write_atomically
from tests.support.corridor import command, flags, journal_of, programs_in, write_scenario

OPTIONS = {"budget": 24, "replications": 2, "validation": 2, "vary": "splits,offsets", "end": 300, "jobs": 2}


@pytest.fixture(scope="module")
def unbroken(tmp_path_factory):
    folder = tmp_path_factory.mktemp("unbroken")
    scenario = write_scenario(folder / "city")
    return scenario, folder / "run", optimize(scenario, folder / "run", **OPTIONS)


def assert_resumes_to_the_unbroken_run(run, unbroken):
    _, folder, expected = unbroken
    assert resume(run, jobs=3).optimized == expected.optimized
    assert (run / "plan.add.xml").read_bytes() == (folder / "plan.add.xml").read_bytes()
    assert len(journal_of(run, "simulation")) == len(journal_of(folder, "simulation"))


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGKILL"])
def test_a_signal_leaves_the_best_plan_and_no_sumo(unbroken, run, name):
    process = psutil.Popen(
        command("optimize", unbroken[0], "-o", run, *flags(OPTIONS)), stderr=subprocess.PIPE
    )
    simulators = []
    while len(journal_of(run, "simulation")) < 14 or not simulators:
        assert process.poll() is None
        time.sleep(0.01)
        simulators = process.children()
    process.send_signal(getattr(signal, name))
    errors = process.communicate()[1].decode()
    if name != "SIGKILL":
        assert process.returncode == 130
        assert "resume" in errors
        assert "Traceback" not in errors
        assert json.loads((run / "result.json").read_text())["validated"] is False
        fingerprint = hashlib.sha256((run / "candidate.add.xml").read_bytes()).hexdigest()[:12]
        assert fingerprint in (run / "report.html").read_text(encoding="utf-8")
    _, alive = psutil.wait_procs(simulators, timeout=3)
    assert all(simulator.status() == psutil.STATUS_ZOMBIE for simulator in alive)
    assert "NOT VALIDATED" in (run / "candidate.add.xml").read_text()
    assert not (run / "plan.add.xml").exists()
    assert_resumes_to_the_unbroken_run(run, unbroken)


@pytest.mark.parametrize("lines", [1, 2, 6, 22, -4])
def test_a_torn_journal_is_enough_to_rebuild_all(unbroken, run, lines):
    whole = (unbroken[1] / "journal.jsonl").read_bytes().splitlines(keepends=True)
    run.mkdir()
    (run / "journal.jsonl").write_bytes(b"".join(whole[:lines]) + whole[lines][:30])
    if lines != 1:
        assert "not validated" in write_report(run).read_text(encoding="utf-8")
    assert_resumes_to_the_unbroken_run(run, unbroken)


def test_a_full_disk_stops_the_run_and_loses_nothing(unbroken, run, monkeypatch):
    real_fsync = os.fsync

    def fsync(descriptor):
        if len(journal_of(run, "simulation")) >= 15:
            os.ftruncate(descriptor, os.fstat(descriptor).st_size - 9)
            raise OSError(errno.ENOSPC, "No space left on device")
        real_fsync(descriptor)

    with monkeypatch.context() as patch, pytest.raises(OSError, match="No space"):
        patch.setattr(os, "fsync", fsync)
        optimize(unbroken[0], run, **OPTIONS)
    with monkeypatch.context() as patch, pytest.raises(OSError, match="No space"):
        patch.setattr(os, "fsync", lambda _: (_ for _ in ()).throw(OSError(errno.ENOSPC, "No space")))
        write_atomically(run / "candidate.add.xml", b"half")
    assert programs_in(run / "candidate.add.xml")
    assert_resumes_to_the_unbroken_run(run, unbroken)


def test_a_finished_run_resumes_without_simulating_and_can_be_extended(unbroken, run):
    shutil.copytree(unbroken[1], run)
    assert_resumes_to_the_unbroken_run(run, unbroken)
    with pytest.raises(InputError, match="already spent"):
        resume(run, budget=12)
    extended = resume(run, budget=40)
    assert 36 <= extended.simulations <= 40
    assert extended.validated
    assert extended.validation_simulations <= 9


def searched_points(run):
    """Return what a search simulated. Samples may run ahead of their turn, so the order does not count."""
    rows = pd.read_csv(run / "evaluations.csv").query("stage == 'search'")
    return sorted(zip(rows["role"], rows["seed"], rows["objective"], strict=True))


@pytest.mark.usefixtures("short_validation")
def test_extending_a_papers_method_equals_a_longer_run(scenario, tmp_path):
    options = {"method": "invcdf-m", "replications": 1, "validation": 2, "end": 300}
    optimize(scenario, tmp_path / "short", budget=5, **options)
    optimize(scenario, tmp_path / "long", budget=12, **options)
    resume(tmp_path / "short", budget=12)
    # The extension is validated on fresh seeds, so only the searches and their plans are the same.
    assert len(searched_points(tmp_path / "long")) == 12
    assert searched_points(tmp_path / "short") == searched_points(tmp_path / "long")
    assert (tmp_path / "short/timings.csv").read_text() == (tmp_path / "long/timings.csv").read_text()


@pytest.mark.usefixtures("short_validation")
def test_a_changed_input_is_refused_by_name(scenario, run):
    optimize(scenario, run, budget=4, replications=1, validation=2)
    routes = scenario.with_name("city.rou.xml")
    routes.write_text(routes.read_text().replace('period="6"', 'period="7"'))
    with pytest.raises(InputError, match=r"^\S*city\.rou\.xml changed"):
        resume(run, budget=8)


def test_two_processes_cannot_share_a_folder(unbroken):
    with locked(unbroken[1]):
        second = subprocess.run(command("resume", unbroken[1]), capture_output=True, text=True)
    assert second.returncode == 2
    assert "in use by another" in second.stderr


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [(b'"format":3', b'"format":99', "Upgrade"), (b'"record":"batch"', b"oops", "Line 3 of .* is damaged")],
)
def test_a_journal_that_cannot_be_trusted_is_refused(unbroken, run, old, new, cause):
    run.mkdir()
    (run / "journal.jsonl").write_bytes((unbroken[1] / "journal.jsonl").read_bytes().replace(old, new, 1))
    with pytest.raises(InputError, match=cause):
        resume(run)


def test_a_time_limit_ends_the_search_in_time_to_validate(scenario, run, monkeypatch):
    """On a clock that moves a minute with each simulation."""
    started = time.monotonic()

    class Clock:
        @staticmethod
        def monotonic():
            return started + 60 * len(journal_of(run, "simulation"))

    monkeypatch.setattr(timekeeper, "time", Clock)
    monkeypatch.setattr(timekeeper.Timekeeper, "_cost_s", lambda *_: 60)
    result = optimize(scenario, run, time_limit="1h", budget=1000, replications=2, validation=4, end=240)
    assert result.validated
    assert 30 < result.simulations + result.validation_simulations <= 60
    assert len(result.optimized.values) == 4
    assert any("time limit" in note for note in result.notes)


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_the_next_run_clears_what_a_killed_one_left_and_spares_a_live_one(unbroken, run, tmp_path):
    temporary = tmp_path / "temporary"
    temporary.mkdir()
    environment = os.environ | {"TMPDIR": str(temporary)}
    process = psutil.Popen(command("optimize", unbroken[0], "-o", run), env=environment)
    while not journal_of(run, "simulation"):
        assert process.poll() is None
        time.sleep(0.05)
    process.suspend()
    subprocess.run(command("inspect", unbroken[0]), env=environment, check=True)
    left = list(temporary.glob("*/scenario"))
    process.kill()
    process.wait()
    assert len(left) == 1
    subprocess.run(command("inspect", unbroken[0]), env=environment, check=True)
    assert not list(temporary.iterdir())


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_a_signal_stops_a_sumo_that_is_still_loading(scenario, tmp_path):
    endless = tmp_path / "endless-sumo"
    loading = f"touch '{tmp_path}/loading'; while :; do :; done"
    endless.write_text(f'#!/bin/sh\nif [ "$1" = -c ]; then {loading}; fi\n"{find_sumo().program}" "$@"\n')
    endless.chmod(0o755)
    process = subprocess.Popen(command("inspect", scenario, "--sumo", endless))
    while not (tmp_path / "loading").exists():
        assert process.poll() is None
        time.sleep(0.05)
    process.terminate()
    assert process.wait(60) == 130
