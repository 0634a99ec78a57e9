"""The one place that reads XML: streaming, within limits, and with no external entities."""

import gzip
import os
import re
import zlib
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from copy import deepcopy
from pathlib import Path
from typing import IO, Any, TypeAlias
from urllib.parse import unquote

from lxml import etree

from sumo_invcdf.errors import InputError

Element: TypeAlias = Any

MAX_FILE_BYTES = 8 * 2**30
MAX_EXPANSION = 200
EXPANSION_ALLOWANCE_BYTES = 32 * 2**20
MAX_INCLUDE_DEPTH = 100
MAX_INCLUDES = 10_000
MAX_INNER_ELEMENTS = 1_000_000
# These two are libxml2's own limits.
MAX_ELEMENT_BYTES = 10_000_000
MAX_NESTING = 256

ANY = "*"
_PARSER_OPTIONS = {
    "resolve_entities": "internal",
    "no_network": True,
    "load_dtd": False,
    "remove_comments": True,
    "remove_pis": True,
}


class _LimitedReader:
    """Unpacks gzip, whatever the file is called, and stops at the limits of size."""

    def __init__(self, path: Path, raw: IO[bytes]) -> None:
        self._path, self._raw, self.total = path, raw, 0
        is_gzip = raw.read(2) == b"\x1f\x8b"
        raw.seek(0)
        self._stream = gzip.GzipFile(fileobj=raw) if is_gzip else raw
        self._check_size(path.stat().st_size)

    def read(self, size: int) -> bytes:
        data = self._stream.read(size)
        self.total += len(data)
        self._check_size(self.total)
        if self.total > EXPANSION_ALLOWANCE_BYTES + MAX_EXPANSION * self._raw.tell():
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


def tags(path: Path, whole: Collection[str] = ()) -> Iterator[tuple[bool, Element]]:
    """Each element as it starts (True) and as it ends (False), at any depth.

    An element is freed once it has ended, unless it lies inside one whose tag is in `whole`.
    """
    try:
        with path.open("rb") as raw:
            reader = _LimitedReader(path, raw)
            depth = inside = 0
            held, held_from = None, 0
            for event, element in etree.iterparse(reader, events=("start", "end"), **_PARSER_OPTIONS):
                if event == "start":
                    if element.tag[0] == "{":  # SUMO pays no heed to a default namespace.
                        element.tag = etree.QName(element).localname
                    depth += 1
                    inside = inside + 1 if depth > 2 else 0
                    if held is None and (element.tag in whole or ANY in whole):
                        held, held_from = element, reader.total
                    if inside > MAX_INNER_ELEMENTS or (
                        held is not None and reader.total - held_from > MAX_ELEMENT_BYTES
                    ):
                        raise InputError(_element_too_large(path))
                    yield True, element
                    continue
                depth -= 1
                yield False, element
                if held is None or held is element:
                    held = None
                    element.clear()
                    if depth and element.getprevious() is not None:
                        del element.getparent()[0]
    except etree.XMLSyntaxError as error:
        raise InputError(_explain(path, error.msg)) from error
    except (EOFError, zlib.error, gzip.BadGzipFile) as error:
        raise InputError(f"{path} is a truncated or damaged gzip file. Copy or pack it again.") from error
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror}.") from error


def _element_too_large(path: Path) -> str:
    return (
        f"One element of {path} is over the limit: it may hold {MAX_INNER_ELEMENTS:,} others, and one "
        f"program, road, trip or attribute may take {MAX_ELEMENT_BYTES // 10**6} MB. Split it."
    )


def _explain(path: Path, message: str) -> str:
    words, remedy = message.lower(), "If it is truncated, copy or write it again."
    if "entit" in words:
        remedy = "External entities are never read and expansion is limited: write the content into the file."
    elif "depth" in words:
        return f"{path} nests its elements deeper than the limit of {MAX_NESTING}. Flatten it."
    elif any(sign in words for sign in ("huge", "too long", "too big", "limit exceeded")):
        return _element_too_large(path)
    elif "encoding" in words:
        remedy = "Save it as UTF-8, or name its encoding in the first line."
    return f"{path} is not well-formed XML: {message}. {remedy}"


class Includes:
    """Keeps the files that one file brings in, directly or not, within the limits."""

    def __init__(self) -> None:
        self.count = 0
        self._open: list[Path] = []

    @contextmanager
    def reading(self, path: Path) -> Iterator[None]:
        if (real := path.resolve()) in self._open:
            raise InputError(f"{path} includes itself, directly or through other files. Break the circle.")
        if len(self._open) > MAX_INCLUDE_DEPTH:
            raise InputError(
                f"{self._open[0]} starts a chain of includes that is longer than the limit of "
                f"{MAX_INCLUDE_DEPTH}. Include the files side by side."
            )
        self.add(bool(self._open))
        self._open.append(real)
        try:
            yield
        finally:
            self._open.pop()

    def add(self, count: int) -> None:
        self.count = self.count + count if self._open else 0
        if self.count > MAX_INCLUDES:
            raise InputError(
                f"{self._open[0]} leads to more includes than the limit of {MAX_INCLUDES:,}, repeats "
                "counted. Merge its files."
            )


def elements(path: Path, *wanted: str, includes: Includes | None = None) -> Iterator[Element]:
    """Each element with a wanted tag, whole, as SUMO meets it: at any depth, and through any `<include>`.

    It is freed when the next is asked for. One that lies inside another comes only as a part of that.
    """
    includes = includes or Includes()
    with includes.reading(path):
        held = None
        for is_start, element in tags(path, wanted):
            if is_start:
                if held is None and (element.tag in wanted or ANY in wanted):
                    held, room = element, MAX_ELEMENT_BYTES
                continue
            if element.tag == "include":
                named = resolve_file(element.get("href", ""), path)
                if held is None:
                    yield from elements(named, *wanted, includes=includes)
                else:
                    for root in elements(named, ANY, includes=includes):
                        if (room := room - len(etree.tostring(root))) < 0:
                            raise InputError(_element_too_large(path))
                        element.append(deepcopy(root))
            if element is held:
                held = None
                yield element


def root_attributes(path: Path) -> dict[str, str]:
    return dict(next(tags(path))[1].attrib)


def expand_variables(text: str) -> str:
    """As in SUMO, a variable that is not set stands for nothing. Those that SUMO sets itself stay."""
    return re.sub(r"\$\{(?!(?:LOCALTIME|UTC|PID)\})(.+?)\}", lambda match: os.environ.get(match[1], ""), text)


def resolve_file(name: str, named_in: Path) -> Path:
    """Find a file as SUMO would on any system: variables, `~`, percent escapes and backslashes."""
    name = name.strip()
    expanded = expand_variables(name)
    forward = expanded.replace("\\", "/")
    candidates = [
        named_in.parent / os.path.expanduser(spelling)  # noqa: PTH111 (it never raises)
        for spelling in (forward, unquote(forward), expanded, name, os.path.expandvars(name))
    ]
    for candidate in candidates:
        if os.path.isfile(candidate):  # noqa: PTH113 (it never raises)
            return candidate.absolute()
    unset = [variable for variable in re.findall(r"\$\{(.+?)\}", name) if variable not in os.environ]
    remedy = f"Set the environment variable {unset[0]}" if unset else "Correct the name"
    raise InputError(f"{named_in} names the file {candidates[0]}, which does not exist. {remedy}.")


def to_bytes(root: Element) -> bytes:
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True)
