"""A result for a page that is passed on: it names files, and none of its author's folders."""

import re
from dataclasses import replace
from pathlib import PureWindowsPath

from sumo_invcdf.results import Result
from sumo_invcdf.settings.options import PATH_OPTIONS, Settings, file_name

_FOLDER = re.compile(r"""(?<![^\s'"(=,])(?:[A-Za-z]:)?(?:[/\\][^/\\\s'"]+)+[/\\]""")


def without_folders(result: Result, *other_paths: str) -> tuple[Result, list[tuple[str, str]]]:
    """And the inputs with their hashes, of which two may now have one name."""
    bare = Settings(**result.settings).without_folders()
    settings = bare.model_dump(mode="json", include=set(result.settings))
    given = (result.settings.get(option) or [] for option in PATH_OPTIONS)
    paths = [
        *result.inputs,
        *other_paths,
        *(path for own in given for path in ([own] if isinstance(own, str) else own)),
    ]
    folders = {path.removesuffix(file_name(path)) for path in paths if PureWindowsPath(path).root}

    def cleaned(text: str) -> str:
        for folder in sorted((own for own in folders if len(own) > 1), key=len, reverse=True):
            text = text.replace(folder, "")
        return _FOLDER.sub("", text)

    inputs = [(file_name(path), digest) for path, digest in result.inputs.items()]
    command = bare.command() if result.command.startswith("sumo-invcdf optimize") else result.command
    notes, warnings = (list(map(cleaned, texts)) for texts in (result.notes, result.warnings))
    return replace(
        result, settings=settings, command=command, inputs={}, notes=notes, warnings=warnings
    ), inputs
