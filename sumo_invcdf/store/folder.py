"""A run's folder: one process at a time, and no half-written file."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from sumo_invcdf.errors import InputError
from sumo_invcdf.store.journal import JOURNAL, PARTS, SEARCHES, sync_folder

LOCK = ".lock"
AREA = "area"  # The folder of the cut-out on which a search runs.


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Keep other processes out of a folder, which is created if need be.

    The system frees the lock when its process dies, so a killed run never blocks a resume.
    """
    lock = FileLock(folder / LOCK)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        lock.acquire(timeout=0)
    except Timeout as error:
        raise InputError(
            f"{folder} is in use by another sumo-invcdf process. Wait for it or stop it."
        ) from error
    except OSError as error:
        raise InputError(
            f"Nothing can be written to {folder}: {error.strerror}. Name another folder."
        ) from error
    try:
        for left_by_a_kill in folder.glob(".*.partial"):
            left_by_a_kill.unlink(missing_ok=True)
        yield
    finally:
        lock.release()


def require_unused(folder: Path) -> None:
    """Raise an `InputError` unless the folder is new or empty."""
    if (folder / JOURNAL).exists():
        raise InputError(
            f"The output folder {folder} is already in use by a run. Name another with -o, or go on with "
            f"'sumo-invcdf resume {folder}'."
        )
    if folder.exists() and (not folder.is_dir() or any(path.name != LOCK for path in folder.iterdir())):
        raise InputError(
            f"The output folder {folder} already exists and is not empty. Name a new one with -o."
        )


def discard_unstarted(folder: Path, *, keep_folder: bool) -> None:
    """Undo the start of a run that turned out to have bad input."""
    for name in (PARTS, SEARCHES):
        shutil.rmtree(folder / name, ignore_errors=True)
    with suppress(OSError):
        for name in (JOURNAL, LOCK):
            (folder / name).unlink(missing_ok=True)
        if not keep_folder:
            folder.rmdir()


def write_atomically(path: Path, content: bytes) -> None:
    """Replace a file in one step, so that a reader finds either the old or the new content."""
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        with partial.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
        sync_folder(path.parent)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from error
    finally:
        partial.unlink(missing_ok=True)
