"""The append-only journal: one JSON record a line, synced before anything builds on it."""

import json
import os
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import Annotated

from pydantic import ConfigDict, Field, TypeAdapter

from sumo_invcdf.errors import InputError
from sumo_invcdf.store import format1, format2
from sumo_invcdf.store.history import Conventions, History, StoredRun
from sumo_invcdf.store.records import FORMAT, FormatRecord, Record, RunRecord

JOURNAL = "journal.jsonl"
PARTS = "periods"
SEARCHES = "searches"  # The runs of a study's alternatives.
_RECORD: TypeAdapter[Record] = TypeAdapter(
    Annotated[Record, Field(discriminator="record")], config=ConfigDict(ser_json_inf_nan="strings")
)


class Journal:
    """A journal to write to. Hold the folder's lock while you use it."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / JOURNAL
        reader = _read(self._path)
        self.history = reader.history
        self._size = reader.size
        self._line_format = reader.line_format

    @classmethod
    def create(cls, folder: Path, run: RunRecord) -> "Journal":
        """Start a journal in a folder, with its first line."""
        _write_at(folder / JOURNAL, 0, run)
        sync_folder(folder)
        sync_folder(folder.absolute().parent)
        return cls(folder)

    def append(self, record: Record) -> None:
        """Write a record to the disk, and then add it to the history."""
        if self._line_format != FORMAT:
            self._size = _write_at(self._path, self._size, FormatRecord(FORMAT))
            self._line_format = FORMAT
        self._size = _write_at(self._path, self._size, record)
        self.history.add(record)


def read_history(folder: Path) -> History:
    """Read a run's whole journal."""
    return _read(folder / JOURNAL).history


def read_first_record(folder: Path) -> RunRecord:
    """Read only what a run began with."""
    return _read(folder / JOURNAL, most_lines=1).history.run


def read_parts(folder: Path, history: History) -> list[History]:
    """Read the journal of each part of a run with periods."""
    names = history.day.parts if history.day else []
    for name in names:
        if not (folder / PARTS / name / JOURNAL).is_file():
            raise InputError(
                f"{folder / PARTS / name / JOURNAL} is missing. A whole day needs the journals of its "
                f"periods: copy the run's folder with all of {PARTS}/."
            )
    return [read_history(folder / PARTS / name) for name in names]


def read_searches(folder: Path, history: History) -> dict[str, StoredRun]:
    """Read the run of each alternative of a study, by its name."""
    names = history.study.alternatives if history.study else []
    for name in names:
        if not (folder / SEARCHES / name / JOURNAL).is_file():
            raise InputError(
                f"{folder / SEARCHES / name / JOURNAL} is missing. A study needs the journals of its "
                f"alternatives: copy its folder with all of {SEARCHES}/."
            )
    return {name: read_run(folder / SEARCHES / name) for name in names}


def read_run(folder: Path) -> StoredRun:
    """Read a run's journal, and those of any parts."""
    history = read_history(folder)
    return StoredRun(history, read_parts(folder, history))


def require_journal(folder: Path) -> None:
    """Raise an `InputError` unless the folder is that of a run."""
    if not (folder / JOURNAL).is_file():
        raise InputError(f"{folder} holds no {JOURNAL}, so it is not a run's folder. Name the -o of a run.")


def sync_folder(folder: Path) -> None:
    """Make a folder's new names last through a power cut, on systems that can."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _write_at(path: Path, size: int, record: Record) -> int:
    """Append a record after the last whole line, which ends at `size`. Return the new size."""
    line = _RECORD.dump_json(record, by_alias=True) + b"\n"
    with path.open("ab") as file:
        file.truncate(size)
        file.write(line)
        file.flush()
        os.fsync(file.fileno())
    return size + len(line)


class _Reader:
    """Adds up the lines of a journal, whatever their format.

    Attributes:
        size: The bytes of the lines read so far.
        line_format: The format of the next line.
    """

    def __init__(self, path: Path, first_line: bytes) -> None:
        self._path = path
        self._from_format_1 = format1.Upgrade()
        self._set_format(json.loads(first_line)["format"])
        run = TypeAdapter(RunRecord).validate_json(first_line)
        conventions = format1.CONVENTIONS if run.format == 1 else Conventions()
        self.history = History(run, run.settings, conventions)
        self.size = len(first_line)

    def add(self, line: bytes) -> None:
        record = _RECORD.validate_json(line) if self.line_format == FORMAT else self._upgraded(line)
        if isinstance(record, FormatRecord):
            self._set_format(record.format)
        else:
            self.history.add(record)
        self.size += len(line)

    def _upgraded(self, line: bytes) -> Record:
        content = json.loads(line)
        if self.line_format == 1:
            content = self._from_format_1(content)
        return format2.restored(_RECORD.validate_python(format2.upgrade(content)))

    def _set_format(self, stored: int) -> None:
        if stored > FORMAT:
            raise InputError(
                f"{self._path} has format {stored}, and this version reads up to {FORMAT}. "
                "Upgrade sumo-invcdf."
            )
        self.line_format = stored


def _read(path: Path, most_lines: int | None = None) -> _Reader:
    """Read a journal. A last line that was torn by a kill or a power cut is left out."""
    require_journal(path.parent)
    reader = None
    with path.open("rb") as file:
        for number, line in enumerate(islice(file, most_lines), 1):
            if not line.endswith(b"\n"):
                break
            try:
                if reader is None:
                    reader = _Reader(path, line)
                else:
                    reader.add(line)
            except InputError:
                raise
            except (ValueError, LookupError, TypeError) as error:
                is_last_line = not file.read(1)
                if reader is not None and is_last_line:
                    break
                raise InputError(
                    f"Line {number} of {path} is damaged. Restore the file, or remove that line and all "
                    "after it to go on from there."
                ) from error
    if reader is None:
        raise InputError(f"{path} is empty: the run never started. Remove the folder and run optimize again.")
    return reader
