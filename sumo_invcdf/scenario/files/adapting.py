"""Copies of input files that write nothing beside the originals and let a plan stay in force."""

import re
import shutil
from collections.abc import Callable, Collection, Mapping
from pathlib import Path
from typing import IO

from sumo_invcdf.scenario.files.xml_files import Element, Includes, resolve_file, tags

# For each tag, what to do to an element's attributes. False leaves the element out.
Edits = Mapping[str, Callable[[Element], bool]]

_OUTPUT_ATTRIBUTE = dict.fromkeys(
    (
        "e1Detector",
        "inductionLoop",
        "instantInductionLoop",
        "e2Detector",
        "laneAreaDetector",
        "e3Detector",
        "entryExitDetector",
        "edgeData",
        "laneData",
        "routeProbe",
        "vTypeProbe",
    ),
    "file",
) | {"timedEvent": "dest", "calibrator": "output"}
_XML_INPUT_ATTRIBUTE = dict.fromkeys(("calibrator", "rerouter", "variableSpeedSign"), "file") | {
    "include": "href"
}
_TEXT_INPUT_ATTRIBUTE = {"edgeData": "edgesFile", "laneData": "edgesFile"}
DEVICE_OUTPUTS = ("device.ssm.file", "device.toc.file")
_NAMING_FILES = frozenset(("param", *_OUTPUT_ATTRIBUTE, *_XML_INPUT_ATTRIBUTE))
_ESCAPES = str.maketrans({character: f"&#{ord(character)};" for character in '&<"\t\n\r'})
_needs_escapes = re.compile('[&<"\t\n\r]').search


def is_listable(path: Path) -> bool:
    """SUMO splits a list of files at commas, and replaces escapes and variables in it."""
    return not re.search(r"[,%]|\$\{", str(path))


def switched_signal(element: Element) -> str | None:
    """The signal whose program a `wautJunction`, or a saved state's `tlLogic`, sets whatever is loaded."""
    if element.tag == "wautJunction":
        return element.get("junctionID")
    return element.get("id") if element.getroottree().getroot().tag == "snapshot" else None


def releasing(signals: Collection[str]) -> Edits:
    """No WAUT and no saved state may switch these signals away from a plan."""
    released = set(signals)
    return dict.fromkeys(("wautJunction", "tlLogic"), lambda e: switched_signal(e) not in released)


class Adapter:
    """Writes adapted copies into one folder, as plain UTF-8 XML.

    Args:
        output_name: What becomes of the name of a file that SUMO would write, given the file that names it.
        copy_all: Copy also the files that need no change.
    """

    def __init__(
        self,
        folder: Path,
        *,
        output_name: Callable[[str, Path], str],
        edits: Edits,
        copy_all: bool = False,
        prefix: str = "",
    ) -> None:
        self._folder, self._output_name, self._prefix = folder, output_name, prefix
        self._edits, self._copy_all = edits, copy_all
        self._count = 0
        self._includes = Includes()
        self._includes_of: dict[Path, int] = {}
        self.copies: dict[Path, Path] = {}

    def adapt(self, source: Path) -> Path:
        """The file to give SUMO in place of `source`."""
        with self._includes.reading(source):
            if source in self._includes_of:
                self._includes.add(self._includes_of[source])
                return self.copies[source]
            target, before = self._new_path(source), self._includes.count
            with target.open("w", encoding="utf-8", newline="\n") as file:
                is_needed = self._copy(source, file) or self._copy_all or not is_listable(source)
            self._includes_of[source] = self._includes.count - before
        if not is_needed:
            target.unlink()
        self.copies[source] = target if is_needed else source
        return self.copies[source]

    def carry(self, source: Path) -> Path:
        """The same for a file that is not XML."""
        if source not in self.copies:
            is_needed = self._copy_all or not is_listable(source)
            self.copies[source] = shutil.copyfile(source, self._new_path(source)) if is_needed else source
        return self.copies[source]

    def _copy(self, source: Path, file: IO[str]) -> bool:
        """Tag by tag, so that no element is ever held whole. Returns whether anything changed."""
        file.write('<?xml version="1.0" encoding="UTF-8"?>')
        changed, is_open, left_out = False, False, None
        for is_start, element in tags(source):
            tag = element.tag
            if left_out is not None:
                left_out = None if element is left_out else left_out
            elif not is_start:
                file.write("/>" if is_open else f"\n</{tag}>")
                is_open = False
            else:
                if tag in self._edits or tag in _NAMING_FILES:
                    before = element.items()
                    if tag in self._edits and not self._edits[tag](element):
                        changed, left_out = True, element
                        file.write("\n<additional/>" if element.getparent() is None else "")
                        continue
                    changed |= element.items() != before
                    changed |= self._redirect_output(element, source) | self._follow_inputs(element, source)
                file.write(f"{'>' if is_open else ''}\n<{tag}{_attributes(element)}")
                is_open = True
        return changed

    def _new_path(self, source: Path) -> Path:
        self._count += 1
        self._folder.mkdir(exist_ok=True)
        name = re.sub(r"[^\w.-]", "_", source.name.removesuffix(".gz"), flags=re.ASCII)
        return self._folder / f"{self._prefix}{self._count}_{name}"

    def _redirect_output(self, element: Element, source: Path) -> bool:
        attribute = _OUTPUT_ATTRIBUTE.get(element.tag)
        if element.tag == "param":
            key, owner = element.get("key"), element.getparent()
            # A file of nothing but params may be included in a program.
            of_program = owner is None or owner.tag == "tlLogic" or owner.getparent() is None
            if key in DEVICE_OUTPUTS or (key == "file" and of_program):
                attribute = "value"
        if attribute is None or element.get(attribute, "NUL") == "NUL":
            return False
        element.set(attribute, self._output_name(element.get(attribute), source))
        return True

    def _follow_inputs(self, element: Element, source: Path) -> bool:
        changed = False
        for table, follow in ((_XML_INPUT_ATTRIBUTE, self.adapt), (_TEXT_INPUT_ATTRIBUTE, self.carry)):
            if (attribute := table.get(element.tag)) and element.get(attribute):
                named = resolve_file(element.get(attribute), source)
                copy = follow(named)
                changed |= copy != named or "\\" in element.get(attribute)
                element.set(attribute, copy.name if copy.parent == self._folder else str(copy))
        return changed


def _attributes(element: Element) -> str:
    """Without those of other namespaces, such as the schema's address."""
    return "".join(
        [
            f' {name}="{text.translate(_ESCAPES) if _needs_escapes(text) else text}"'
            for name, text in element.items()
            if name[0] != "{"
        ]
    )
