"""One SUMO process: started, connected through TraCI, watched, and never left behind."""

import os
import shutil
import subprocess
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, TypeAlias

import psutil
from sumolib.miscutils import getFreeSocketPort
from traci.connection import Connection
from traci.exceptions import FatalTraCIError, TraCIException

from sumo_invcdf.scenario.files.installation import Sumo

Traci: TypeAlias = Any

LOG = "sumo.log"
CONNECT_POLL_S = 0.005
WATCH_POLL_S = 0.25
LAST_WORDS_CHARACTERS = 600


class SimulationError(Exception):
    """SUMO crashed, hung, lost its port or ran something else than it was given."""


@dataclass(frozen=True)
class Patience:
    """How long SUMO may use no processor time, and how long one simulated minute may take."""

    idle_s: float = 30.0
    minute_s: float = 3600.0


class Watchdog(threading.Thread):
    """Kills a process that hangs or is no longer wanted. It counts polls, so a sleeping laptop is safe."""

    def __init__(self, process: psutil.Popen, patience: Patience, cancelled: threading.Event) -> None:
        super().__init__(daemon=True)
        self._process, self._patience, self._cancelled = process, patience, cancelled
        self._waited_s = 0.0
        self.finished = threading.Event()
        self.verdict = ""

    def note_progress(self) -> None:
        self._waited_s = 0.0

    def run(self) -> None:
        idle_s, used_s, with_children = 0.0, -1.0, False
        while not self.verdict and not self.finished.wait(WATCH_POLL_S):
            before_s, used_s = used_s, self._processor_time_s(with_children)
            idle_s = idle_s + WATCH_POLL_S if used_s == before_s else 0.0
            with_children |= idle_s > 0
            self._waited_s += WATCH_POLL_S
            if self._cancelled.is_set():
                self.verdict = "The simulation was cancelled."
            elif idle_s >= self._patience.idle_s:
                self.verdict = f"SUMO hung: it did nothing for {idle_s:g} s."
            elif self._waited_s >= self._patience.minute_s:
                self.verdict = f"SUMO hung: one simulated minute took over {self._waited_s:g} s."
        if self.verdict:
            _kill(self._process)

    def _processor_time_s(self, with_children: bool) -> float:
        try:
            # Listing children is slow, and needed only where a wrapper script waits for the real SUMO.
            family = _family(self._process) if with_children else [self._process]
            return sum(sum(member.cpu_times()[:2]) for member in family)
        except psutil.Error:
            return -1.0


@contextmanager
def running_sumo(
    sumo: Sumo, configuration: Path, patience: Patience, cancelled: threading.Event
) -> Iterator[tuple[Traci, Watchdog]]:
    """Run a configuration in its own folder. SUMO has written all its outputs when the block ends."""
    port = getFreeSocketPort()
    log = configuration.with_name(LOG)
    with log.open("wb") as output:
        process = psutil.Popen(
            [*_die_with_parent(), str(sumo.program), "-c", configuration.name, "--remote-port", str(port)],
            cwd=configuration.parent,
            env=sumo.environment,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
            # Ctrl-C is for us alone: SUMO would end early and look finished.
            start_new_session=os.name == "posix",
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
    watchdog = Watchdog(process, patience, cancelled)
    watchdog.start()
    connection = None
    try:
        connection = _connect(process, port)
        if connection.simulation.getOption("configuration-file") != configuration.name:
            raise SimulationError("Another program took SUMO's port.")
        yield connection, watchdog
        connection.close()
        if process.wait():
            raise FatalTraCIError("SUMO failed as it closed.")
    except (FatalTraCIError, TraCIException, ConnectionError) as error:
        with suppress(psutil.TimeoutExpired):
            process.wait(2)
        ending = f"SUMO ended with status {process.returncode}." if process.poll() else f"TraCI: {error}"
        raise SimulationError(f"{watchdog.verdict or ending} {_last_words(log)}".strip()) from error
    finally:
        watchdog.finished.set()
        if process.poll() is None:
            _kill(process)
            process.wait()
        if connection is not None:
            with suppress(FatalTraCIError, TraCIException, OSError):
                connection.close()


def _connect(process: psutil.Popen, port: int) -> Traci:
    """Poll quickly: `traci.start` would sleep a whole second after its first attempt."""
    attempts = 0
    while process.poll() is None:
        attempts += 1
        if _listens(process, port, through_wrapper=attempts % 20 == 0):
            with suppress(OSError):
                return Connection("127.0.0.1", port, None, None, False)
        time.sleep(CONNECT_POLL_S * (1 + attempts // 20))
    raise FatalTraCIError("SUMO ended before it could be reached.")


def _listens(process: psutil.Popen, port: int, *, through_wrapper: bool) -> bool:
    """Whether the port is our process's: between choosing and binding it, anyone could have taken it."""
    try:
        # Listing sockets takes milliseconds, and is pointless while only the three streams are open.
        if os.name == "posix" and not through_wrapper and process.num_fds() <= 3:
            return False
        family = _family(process) if through_wrapper else [process]
        return any(s.laddr and s.laddr.port == port for p in family for s in p.net_connections("tcp4"))
    except psutil.AccessDenied:
        return through_wrapper  # The system will not say, so the check after connecting has to do.
    except psutil.Error:
        return False


def _family(process: psutil.Popen) -> list[psutil.Process]:
    return [*process.children(recursive=True), process]


def _kill(process: psutil.Popen) -> None:
    with suppress(psutil.Error):
        for member in _family(process):
            with suppress(psutil.Error):
                member.kill()


@cache
def _die_with_parent() -> list[str]:
    """SUMO ends when its client goes, but waits for ever for a first one. Linux can prevent that."""
    if setpriv := shutil.which("setpriv"):
        prefix = [setpriv, "--pdeathsig", "KILL"]
        if subprocess.run([*prefix, "true"], capture_output=True).returncode == 0:
            return prefix
    return []


def _last_words(log: Path) -> str:
    with log.open("rb") as file:
        file.seek(max(0, log.stat().st_size - 20 * LAST_WORDS_CHARACTERS))
        text = file.read().decode(errors="replace").replace("Quitting (on error).", "")
    words = " ".join(text[max(text.find("Error:"), 0) :].split())
    if len(words) > LAST_WORDS_CHARACTERS:
        words = words[:LAST_WORDS_CHARACTERS] if "Error:" in words else words[-LAST_WORDS_CHARACTERS:]
    return f"It said: {words}" if words else ""
