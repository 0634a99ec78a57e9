"""A result for a page that is passed on: it names files, and none of its author's folders."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import PureWindowsPath

from sumo_invcdf.results import Result
from sumo_invcdf.settings.options import PATH_OPTIONS, Settings, file_name

_ABSOLUTE_FOLDER = re.compile(
    r"""
    (?<![^\s'"(=,])          # At the start of a word,
    (?:[A-Za-z]:)?           # perhaps a drive,
    (?:[/\\][^/\\\s'"]+)+    # then folders without spaces in their names,
    [/\\]                    # and the slash before the file's name.
    """,
    re.VERBOSE,
)


def without_folders(result: Result, plan_file: str) -> Result:
    """Return the result with no folder in its settings, command, notes or warnings.

    Its `inputs` are emptied, since two files may have one name without their folders. The page takes them
    from `input_hashes`.

    Args:
        result: The run's result.
        plan_file: The path of a plan that was evaluated, which a warning may name. It may be empty.
    """
    bare_settings = Settings(**result.settings).without_folders()
    command = result.command
    if command.startswith("sumo-invcdf optimize") or bare_settings.alternatives:
        command = bare_settings.command()
    folders = _folders_of([*result.inputs, plan_file, *_paths_in_settings(result)])
    return replace(
        result,
        settings=bare_settings.model_dump(mode="json", include=set(result.settings)),
        command=command,
        inputs={},
        notes=[_remove_folders(note, folders) for note in result.notes],
        warnings=[_remove_folders(warning, folders) for warning in result.warnings],
    )


def input_hashes(result: Result) -> list[tuple[str, str]]:
    """Return the name of each input file, without its folder, and its hash."""
    return [(file_name(path), digest) for path, digest in result.inputs.items()]


def _paths_in_settings(result: Result) -> list[str]:
    paths = []
    for option in PATH_OPTIONS:
        value = result.settings.get(option)
        if not value:
            continue
        if isinstance(value, str):
            paths.append(value)
        else:
            paths.extend(value)
    return paths


def _folders_of(paths: Sequence[str]) -> list[str]:
    """Return the folders of the absolute paths, the longest first, since one may lie inside another."""
    # A Windows path takes both kinds of slash, so this also finds the root of a POSIX path.
    absolute_paths = [path for path in paths if PureWindowsPath(path).root]
    folders = {path.removesuffix(file_name(path)) for path in absolute_paths}
    below_the_root = [folder for folder in folders if len(folder) > 1]
    return sorted(below_the_root, key=len, reverse=True)


def _remove_folders(text: str, known_folders: Sequence[str]) -> str:
    """Remove the known folders, which may hold spaces, and then whatever else looks like a folder."""
    for folder in known_folders:
        text = text.replace(folder, "")
    return _ABSOLUTE_FOLDER.sub("", text)
