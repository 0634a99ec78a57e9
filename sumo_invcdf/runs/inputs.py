"""Finding a stored run's input files again, wherever its project lies now, and refusing changed ones."""

import hashlib
import ntpath
import os
import posixpath
import shutil
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from pathlib import Path, PurePath, PurePosixPath, PureWindowsPath
from typing import Any

from sumo_invcdf.errors import InputError
from sumo_invcdf.results import Progress, Reporter
from sumo_invcdf.runs.workspace import Workspace
from sumo_invcdf.scenario.files.configuration import BUNDLED
from sumo_invcdf.scenario.files.file_names import relative_name
from sumo_invcdf.store.records import FORMAT, RunRecord

_REMEDY = "Restore the input, name an unchanged copy with --scenario, or start a new run."
_LINE_ENDINGS = (b"\n", b"\r\n")


def first_record(workspace: Workspace, folder: Path) -> RunRecord:
    """Return the line that opens a new run's journal, with the way from its folder to each input file."""
    hashes = workspace.input_hashes()
    ways = {}
    for name in hashes:
        if Path(name).is_absolute() and (way := relative_name(Path(name), folder)):
            ways[name] = way
    today = date.today().isoformat()
    return RunRecord(FORMAT, workspace.settings, workspace.versions(), hashes, ways, date=today)


def present_paths(run: RunRecord, folder: Path, named: Path | None, report: Reporter) -> dict[str, Any]:
    """Return a stored run's options that name files, with the paths that those files have now.

    Args:
        run: The first line of its journal.
        folder: Where the run is now.
        named: The scenario's new file or folder, if the user names it.
        report: Is told of each file that is read from another place than at first.

    Raises:
        InputError: A file is nowhere to be found.
    """
    if named and not named.exists():
        raise InputError(f"{named} does not exist. Give --scenario the scenario's file or its folder.")
    finder = _Finder(run, folder, named, report)
    settings = run.settings
    paths: dict[str, Any] = {"sumo": _present_sumo(settings.sumo, report)}
    if settings.net:
        paths["net"] = finder.find_origin()
        paths["routes"] = tuple(finder.find(name) for name in settings.routes)
        paths["additional"] = tuple(finder.find(name) for name in settings.additional)
    elif named or settings.scenario not in BUNDLED:
        paths["scenario"] = finder.find_origin()
    if settings.constraints:
        paths["constraints"] = finder.find(settings.constraints)
    return paths


def _present_sumo(stored: str | None, report: Reporter) -> str | None:
    """Return the SUMO that a run named, or None for the bundled one if this machine lacks it."""
    if stored is None or os.path.isdir(stored) or shutil.which(stored):  # noqa: PTH112 (it never raises)
        return stored
    report(Progress(f"There is no SUMO at {stored}, so the run goes on with the bundled one."))
    return None


class _Finder:
    """Finds the files that a run's options name.

    The first place that holds a file wins, changed or not. So a copy of a project never falls back on the
    original when its own input has been edited.
    """

    def __init__(self, run: RunRecord, folder: Path, named: Path | None, report: Reporter) -> None:
        self._run = run
        self._folder = folder
        self._named = named.absolute() if named else None
        self._report = report

    def find_origin(self) -> str:
        """Return the present path of the `.sumocfg`, or of the network if there is none."""
        stored = next(iter(self._run.inputs))
        if self._named is None:
            return self.find(stored)
        if self._named.is_file():
            return str(self._named)
        for place in _places_below(self._named, stored):
            if _is_file(place):
                return str(place)
        raise InputError(f"{self._named} holds no {_parsed(stored).name}. Give --scenario the file itself.")

    def find(self, stored: str) -> str:
        """Return the present path of the file that had this one when the run began."""
        for place in self._places(stored):
            if not _is_file(place):
                continue
            if _is_file(Path(stored)) and place.samefile(stored):
                return stored
            self._report(Progress(f"Reading {place} in place of {stored}."))
            return str(place)
        raise InputError(
            f"The run's input {stored} does not exist, and is not near {self._folder} either. Put it back, "
            "or say where the scenario is now: resume takes its file or its folder with --scenario."
        )

    def _places(self, stored: str) -> Iterator[Path]:
        """Yield where a file may be, the likeliest place first."""
        if self._named:
            yield from _places_below(self._named if self._named.is_dir() else self._named.parent, stored)
        if self._run.relative_inputs is not None:
            if way := self._run.relative_inputs.get(stored):
                yield Path(os.path.normpath(self._folder.resolve() / way))
            yield Path(stored)
        yield from self._places_nearby(stored)
        yield Path(stored)

    def _places_nearby(self, stored: str) -> Iterator[Path]:
        """Yield the file's places if one of its folders had become one of those around the run's folder."""
        path = _parsed(stored)
        as_typed = Path(os.path.normpath(self._folder.absolute()))
        for new_root in dict.fromkeys([*as_typed.parents, *self._folder.resolve().parents]):
            for old_root in reversed(path.parents):
                place = new_root.joinpath(*path.relative_to(old_root).parts)
                if _is_file(place) and self._holds_the_project(new_root, old_root):
                    yield place

    def _holds_the_project(self, new_root: Path, old_root: PurePath) -> bool:
        """Return whether a folder holds any input that another held. Equal names alone may be chance."""
        for name, digest in self._run.inputs.items():
            path = _parsed(name)
            if path.is_relative_to(old_root):
                place = new_root.joinpath(*path.relative_to(old_root).parts)
                if _has_same_lines(place, digest):
                    return True
        return False


def _parsed(stored: str) -> PurePath:
    """Return a path that any system has stored, without its steps back."""
    is_from_windows = not stored.startswith("/")
    if is_from_windows:
        return PureWindowsPath(ntpath.normpath(stored))
    return PurePosixPath(posixpath.normpath(stored))


def _places_below(root: Path, stored: str) -> Iterator[Path]:
    """Yield a file's place if `root` had been any one of its folders, the innermost first."""
    path = _parsed(stored)
    for old_root in path.parents:
        yield root.joinpath(*path.relative_to(old_root).parts)


def _is_file(path: Path) -> bool:
    return os.path.isfile(path)  # noqa: PTH113 (it never raises)


def _has_same_lines(path: Path, digest: str) -> bool:
    """Return whether a file has this SHA-256, as it is or with the line endings of Unix or of Windows."""
    if not _is_file(path):
        return False
    as_it_is = hashlib.sha256()
    with_ending = {ending: hashlib.sha256() for ending in _LINE_ENDINGS}
    with suppress(OSError), path.open("rb") as file:
        for line in file:
            as_it_is.update(line)
            for ending, running_hash in with_ending.items():
                running_hash.update(line.replace(b"\r\n", b"\n").replace(b"\n", ending))
    return any(candidate.hexdigest() == digest for candidate in (as_it_is, *with_ending.values()))


def require_same_inputs(stored: dict[str, str], present: dict[str, str], remedy: str = _REMEDY) -> None:
    """Raise an `InputError` if any input file has changed, wherever it lies.

    `stored` and `present` hold each file's hash by its path, in the order in which the files are read.
    """
    if list(stored.values()) == list(present.values()):
        return
    if len(stored) == len(present):
        pairs = zip(present, stored.values(), strict=True)
        changed = {name: digest for name, digest in pairs if present[name] != digest}
        only_line_endings = all(_has_same_lines(Path(name), digest) for name, digest in changed.items())
        names = list(changed)
    else:
        only_line_endings = False
        names = [name for name, digest in present.items() if digest not in stored.values()]
    hint = " Only the line endings differ, which Git or an editor may have converted."
    raise InputError(
        f"{', '.join(names) or 'The list of input files'} changed since the run began, so its simulations no "
        f"longer fit.{hint if only_line_endings else ''} {remedy}"
    )
