"""The one place that reads XML: streaming, within limits, and with no external entities."""

import gzip
import os
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import IO, Any, TypeAlias
from urllib.parse import unquote

from lxml import etree

from sumo_invcdf.errors import InputError

Element: TypeAlias = Any

MAX_FILE_BYTES = 8 * 2**30
MAX_EXPANSION = 200
EXPANSION_ALLOWANCE_BYTES = 32 * 2**20
MAX_INCLUDE_DEPTH = 20


class _LimitedReader:
    """Unpacks gzip, whatever the file is called, and stops at the limits of size."""

    def __init__(self, path: Path, raw: IO[bytes]) -> None:
        self._path, self._raw, self._total = path, raw, 0
        is_gzip = raw.read(2) == b"\x1f\x8b"
        raw.seek(0)
        self._stream = gzip.GzipFile(fileobj=raw) if is_gzip else raw
        self._check_size(path.stat().st_size)

    def read(self, size: int) -> bytes:
        data = self._stream.read(size)
        self._total += len(data)
        self._check_size(self._total)
        if self._total > EXPANSION_ALLOWANCE_BYTES + MAX_EXPANSION * self._raw.tell():
            raise InputError(
                f"{self._path} unpacks to more than {MAX_EXPANSION} times its size, which is over the "
                "limit. If the file is sound, unpack it first."
            )
        return data

    def _check_size(self, size: int) -> None:
        if size > MAX_FILE_BYTES:
            raise InputError(
                f"{self._path} is over the size limit of {MAX_FILE_BYTES // 2**30} GiB a file. "
                "Split it, or cut it to the period that you need."
            )


def root_and_children(path: Path) -> Iterator[Element]:
    """The root (good for its tag and attributes), then each child, whole, which is freed afterwards."""
    try:
        with path.open("rb") as raw:
            depth = 0
            for event, element in etree.iterparse(
                _LimitedReader(path, raw),
                events=("start", "end"),
                resolve_entities="internal",
                no_network=True,
                load_dtd=False,
                remove_comments=True,
                remove_pis=True,
            ):
                if event == "start" and element.tag[0] == "{":  # SUMO pays no heed to a default namespace.
                    element.tag = etree.QName(element).localname
                depth += 1 if event == "start" else -1
                if depth == 1:
                    yield element
                    if event == "end":
                        element.clear()
                        while element.getprevious() is not None:
                            del element.getparent()[0]
    except etree.XMLSyntaxError as error:
        raise InputError(f"{path} is not well-formed XML: {error.msg}. {_remedy(error.msg)}") from error
    except (EOFError, zlib.error, gzip.BadGzipFile) as error:
        raise InputError(f"{path} is a truncated or damaged gzip file. Copy or pack it again.") from error
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror}.") from error


def _remedy(message: str) -> str:
    if "entit" in message.lower():
        return "External entities are never read and expansion is limited: write the content into the file."
    if "encoding" in message.lower():
        return "Save it as UTF-8, or name its encoding in the first line."
    return "If it is truncated, copy or write it again."


def children(path: Path, *, _depth: int = 0) -> Iterator[Element]:
    """The children of a file's root, with `<include>` replaced by what it names."""
    check_include_depth(path, _depth)
    elements = root_and_children(path)
    next(elements)
    for element in elements:
        if element.tag == "include":
            yield from children(resolve_file(element.get("href", ""), path), _depth=_depth + 1)
        else:
            yield element


def check_include_depth(path: Path, depth: int) -> None:
    if depth > MAX_INCLUDE_DEPTH:
        raise InputError(f"{path} includes itself, directly or through other files. Break the circle.")


def resolve_file(name: str, named_in: Path) -> Path:
    """Find a file as SUMO would on any system: variables, `~`, percent escapes and backslashes."""
    expanded = os.path.expandvars(name.strip())
    forward = expanded.replace("\\", "/")
    candidates = [
        named_in.parent / os.path.expanduser(spelling)  # noqa: PTH111 (it never raises)
        for spelling in (forward, unquote(forward), expanded)
    ]
    for candidate in candidates:
        if candidate.is_file():
            return candidate.absolute()
    remedy = "Set the environment variable in it" if "${" in expanded else "Correct the name"
    raise InputError(f"{named_in} names the file {candidates[0]}, which does not exist. {remedy}.")


def to_bytes(root: Element) -> bytes:
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True)
