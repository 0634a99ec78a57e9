"""Copies of input files that write nothing beside the originals and let a plan stay in force."""

import re
import shutil
from collections.abc import Callable, Collection
from pathlib import Path

from lxml import etree

from sumo_invcdf.scenario.xml_files import Element, check_include_depth, resolve_file, root_and_children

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
_NAMING_NO_FILE = frozenset(("edge", "junction", "connection"))  # Most of a network: not worth a search.
_EDITED_TAGS = ("param", *_OUTPUT_ATTRIBUTE, *_XML_INPUT_ATTRIBUTE)


def switched_signal(element: Element, *, is_state: bool) -> str | None:
    """The signal whose program this element would set, whatever plan is loaded."""
    if element.tag == "wautJunction":
        return element.get("junctionID")
    return element.get("id") if is_state and element.tag == "tlLogic" else None


class Adapter:
    """Writes adapted copies into one folder, as plain UTF-8 XML.

    Args:
        output_name: What becomes of the name of a file that SUMO would write.
        released: The signals that no WAUT and no saved state may switch away from a plan.
        copy_all: Copy also the files that need no change.
    """

    def __init__(
        self,
        folder: Path,
        *,
        output_name: Callable[[str], str],
        released: Collection[str] = (),
        copy_all: bool = False,
        prefix: str = "",
    ) -> None:
        self._folder, self._output_name, self._prefix = folder, output_name, prefix
        self._released, self._copy_all = set(released), copy_all
        self._count = 0
        self.copies: dict[Path, Path] = {}

    def adapt(self, source: Path, *, _depth: int = 0) -> Path:
        """The file to give SUMO in place of `source`."""
        check_include_depth(source, _depth)
        if source in self.copies:
            return self.copies[source]
        target = self._new_path(source)
        # A file list cannot hold these characters.
        changed = self._copy_all or bool(re.search("[,%]", str(source)))
        elements = root_and_children(source)
        root = next(elements)
        is_state = root.tag == "snapshot"
        with target.open("wb") as file, etree.xmlfile(file, encoding="UTF-8") as writer:
            writer.write_declaration()
            with writer.element(root.tag, {k: v for k, v in root.attrib.items() if "{" not in k}):
                for element in elements:
                    if switched_signal(element, is_state=is_state) in self._released:
                        changed = True
                        continue
                    for inner in () if element.tag in _NAMING_NO_FILE else element.iter(*_EDITED_TAGS):
                        changed |= self._redirect_output(inner) | self._follow_inputs(inner, source, _depth)
                    writer.write("\n")
                    writer.write(element, with_tail=False)
        if not changed:
            target.unlink()
        self.copies[source] = target if changed else source
        return self.copies[source]

    def carry(self, source: Path) -> Path:
        """The same for a file that is not XML."""
        if source not in self.copies:
            self.copies[source] = (
                shutil.copyfile(source, self._new_path(source)) if self._copy_all else source
            )
        return self.copies[source]

    def _new_path(self, source: Path) -> Path:
        self._count += 1
        self._folder.mkdir(exist_ok=True)
        name = re.sub(r"[^\w.-]", "_", source.name.removesuffix(".gz"), flags=re.ASCII)
        return self._folder / f"{self._prefix}{self._count}_{name}"

    def _redirect_output(self, element: Element) -> bool:
        attribute = _OUTPUT_ATTRIBUTE.get(element.tag)
        if element.tag == "param":
            key = element.get("key")
            if key in DEVICE_OUTPUTS or (key == "file" and element.getparent().tag == "tlLogic"):
                attribute = "value"
        if attribute is None or element.get(attribute, "NUL") == "NUL":
            return False
        element.set(attribute, self._output_name(element.get(attribute)))
        return True

    def _follow_inputs(self, element: Element, source: Path, depth: int) -> bool:
        changed = False
        for table in (_XML_INPUT_ATTRIBUTE, _TEXT_INPUT_ATTRIBUTE):
            if (attribute := table.get(element.tag)) and element.get(attribute):
                named = resolve_file(element.get(attribute), source)
                is_xml = table is _XML_INPUT_ATTRIBUTE
                copy = self.adapt(named, _depth=depth + 1) if is_xml else self.carry(named)
                reference = copy.name if copy.parent == self._folder else str(copy)
                changed |= copy != named or "\\" in element.get(attribute)
                element.set(attribute, reference)
        return changed
