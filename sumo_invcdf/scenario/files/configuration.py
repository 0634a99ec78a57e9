"""Finding, reading and writing `.sumocfg` files."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from lxml import etree

from sumo_invcdf.errors import InputError
from sumo_invcdf.problem.constraints import require_known
from sumo_invcdf.problem.period import parse_time
from sumo_invcdf.problem.program import TRUE
from sumo_invcdf.scenario.files.installation import Sumo
from sumo_invcdf.scenario.files.xml_files import (
    ANY,
    Element,
    elements,
    expand_variables,
    resolve_file,
    root_attributes,
    to_bytes,
)

BUNDLED = ("toy", "midtown")
XML_INPUTS = (
    "net-file",
    "route-files",
    "additional-files",
    "weight-files",
    "load-state",
    "device.fcd-replay.files",
)
OTHER_INPUTS = ("astar.all-distances", "astar.landmark-distances")


@dataclass(frozen=True)
class Configuration:
    """A scenario's options under their full names: its input files, and all the rest as text."""

    origin: Path
    files: Mapping[str, Sequence[Path]]
    options: Mapping[str, str]

    def time(self, name: str) -> float | None:
        return parse_time(self.options[name], f"'{name}' in {self.origin}") if name in self.options else None

    def is_on(self, name: str) -> bool:
        return self.options.get(name, "").lower() in TRUE

    def paths(self, *options: str) -> list[Path]:
        return [path for option in options for path in self.files.get(option, ())]

    def find(self, tags: Sequence[str], *options: str) -> Iterator[Element]:
        """The elements with these tags in the files of these options."""
        return (element for path in self.paths(*options) for element in elements(path, *tags))

    @property
    def begin_s(self) -> float:
        """When plain SUMO starts. A saved state's offset moves the times in it, and not the start."""
        if (begin_s := self.time("begin")) is not None:
            return begin_s
        states = (root_attributes(path).get("time", "0") for path in self.paths("load-state"))
        return parse_time(next(states, "0"), "The saved state's time")

    @property
    def end_s(self) -> float | None:
        end_s = self.time("end")
        return None if end_s is None or end_s < 0 else end_s


def bundled_folder(name: str) -> Path:
    package = Path(__file__).parents[2]
    in_wheel = package / "bundled" / name
    return in_wheel if in_wheel.is_dir() else package.parent / "scenarios" / name


def is_bundled(scenario: str, folder: Path) -> bool:
    """A folder of the same name wins only if it holds a scenario: it may well be an output folder."""
    return scenario in BUNDLED and all(p.stem == "optimized" for p in (folder / scenario).glob("*.sumocfg"))


def find_configuration(scenario: str) -> Path:
    path = bundled_folder(scenario) if scenario in BUNDLED else Path(scenario)
    if path.is_dir():
        found = sorted(p for p in path.glob("*.sumocfg") if not p.name.startswith("."))
        if not found:
            raise InputError(f"{path} holds no .sumocfg file. Name one, or use --net with --routes.")
        if len(found) > 1:
            names = ", ".join(p.name for p in found)
            raise InputError(f"{path} holds several configurations ({names}). Name one of them.")
        path = found[0]
    if not path.is_file():
        raise InputError(f"{path} does not exist. Name a .sumocfg file, its folder, 'toy' or 'midtown'.")
    return path.absolute()


def read_configuration(path: Path, sumo: Sumo) -> Configuration:
    files, options = {}, {}
    for element in (inner for root in elements(path, ANY) for inner in root.iterdescendants("*")):
        value = (element.get("value") or element.get("v") or element.text or "").strip()
        if not value:
            continue
        require_known(element.tag, sumo.options, f"SUMO {sumo.version} option", str(path))
        name = sumo.options[element.tag].name
        if name in XML_INPUTS + OTHER_INPUTS:
            files[name] = resolve_files(value, path)
        elif expanded := expand_variables(value):
            options[name] = expanded
    if not files.get("net-file"):
        raise InputError(f"{path} names no net-file. Give a SUMO configuration, or use --net with --routes.")
    return Configuration(path, files, options)


def configuration_of_files(net: str, routes: Sequence[str], additional: Sequence[str]) -> Configuration:
    files = {"net-file": [net], "route-files": routes, "additional-files": additional}
    paths = {option: [Path(n).expanduser().absolute() for n in names] for option, names in files.items()}
    for path in (path for listed in paths.values() for path in listed):
        if not path.is_file():
            raise InputError(f"The file {path} does not exist. Correct the name.")
    return Configuration(paths["net-file"][0], paths, {})


def configuration_xml(options: Mapping[str, str], sumo: Sumo) -> bytes:
    root = etree.Element("configuration")
    for name, value in options.items():
        if value:
            title = sumo.options[name].section
            section = root.find(title)
            etree.SubElement(etree.SubElement(root, title) if section is None else section, name, value=value)
    return to_bytes(root)


def resolve_files(names: str, named_in: Path) -> list[Path]:
    """A variable may stand for a folder with a comma in its name, or for a list of files."""
    paths = []
    for part in (part for part in names.split(",") if expand_variables(part).strip()):
        try:
            paths.append(resolve_file(part, named_in))
        except InputError:
            if "," not in expand_variables(part):
                raise
            paths += resolve_files(expand_variables(part), named_in)
    return paths
