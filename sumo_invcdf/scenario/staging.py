"""A private, self-contained copy of the scenario: what every simulation runs, on any machine."""

import hashlib
import math
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from sumo_invcdf.errors import InputError
from sumo_invcdf.scenario.adapting import DEVICE_OUTPUTS, Adapter, switched_signal
from sumo_invcdf.scenario.configuration import OTHER_INPUTS, Configuration
from sumo_invcdf.scenario.installation import Sumo
from sumo_invcdf.scenario.period import parse_time
from sumo_invcdf.scenario.xml_files import children, root_and_children

_IGNORED_SECTIONS = (
    "configuration",
    "output",
    "report",
    "traci_server",
    "gui_only",
    "tripinfo_device",
    "vehroutes_device",
)
_UNREPEATABLE = ("random", "seed", "threads", "device.rerouting.threads")
# With these, a plan would gain by making vehicles vanish or the simulation stop.
_DISCARDING = ("max-depart-delay", "time-to-teleport.remove", "max-num-teleports")
_DAY_S = 86400.0

FileLists = Mapping[str, Sequence[str]]


class Stage:
    """`files` lists, for each input option, the names of the copies in `folder`."""

    def __init__(self, configuration: Configuration, sumo: Sumo, folder: Path) -> None:
        self.configuration, self.folder = configuration, folder
        adapter = Adapter(folder, output_name=lambda _: "NUL", copy_all=True)
        self.files: FileLists = {
            option: [(adapter.carry if option in OTHER_INPUTS else adapter.adapt)(p).name for p in paths]
            for option, paths in configuration.files.items()
        }
        self._originals = {copy.name: source for source, copy in adapter.copies.items()}
        self._variants = 0
        self.options = {
            name: value
            for name, value in configuration.options.items()
            if name not in _UNREPEATABLE + _DISCARDING + DEVICE_OUTPUTS
            and sumo.options[name].section not in _IGNORED_SECTIONS
            and not sumo.options[name].is_file
        }
        if emission_data := configuration.options.get("phemlight-path"):
            self.options["phemlight-path"] = f"{configuration.origin.parent / emission_data}/"

    @property
    def notes(self) -> list[str]:
        return [
            f"The option {name} is ignored, so that no plan gains from vehicles that are dropped."
            for name in _DISCARDING
            if self.configuration.options.get(name, "-1").lower() not in ("-1", "false")
        ]

    def paths(self, *options: str) -> list[Path]:
        return [self.folder / name for option in options for name in self.files.get(option, ())]

    def input_hashes(self) -> dict[str, str]:
        sources = dict.fromkeys([self.configuration.origin, *self._originals.values()])
        return {str(source): file_hash(source) for source in sources}

    def with_original_names(self, message: str) -> str:
        for name, source in self._originals.items():
            message = message.replace(f"../{self.folder.name}/{name}", str(source))
        return message

    def released(self, signals: Collection[str]) -> FileLists:
        """The files to run with a plan for `signals`: no WAUT and no saved state switches those."""
        self._variants += 1
        adapter = Adapter(self.folder, output_name=str, released=signals, prefix=f"plan{self._variants}_")
        return dict(self.files) | {
            option: [adapter.adapt(path).name for path in self.paths(option)]
            for option in ("additional-files", "load-state")
        }

    def switched_signals(self) -> set[str]:
        return {
            signal
            for option in ("additional-files", "load-state")
            for path in self.paths(option)
            for element in children(path)
            if (signal := switched_signal(element, is_state=option == "load-state"))
        }

    def state_time_s(self) -> float | None:
        for path in self.paths("load-state"):
            saved = parse_time(next(root_and_children(path)).get("time", "0"), "The saved state's time")
            return saved - (self.configuration.time("load-state.offset") or 0.0)
        return None

    def departures_s(self) -> tuple[float, float] | None:
        """The first and the last moment at which a vehicle may depart."""
        first, last = math.inf, -math.inf
        for path in self.paths("route-files", "additional-files"):
            for outer in children(path):
                for element in outer.iter("vehicle", "trip", "flow"):
                    times = dict(outer.attrib) | dict(element.attrib)
                    with suppress(InputError):  # Such as depart="triggered".
                        start = parse_time(times.get("depart", times.get("begin", 0)), "A departure")
                        stop = times.get("end", start + _DAY_S) if element.tag == "flow" else start
                        first, last = min(first, start), max(last, parse_time(stop, "A flow's end"))
        return (first, last) if first <= last else None


def file_hash(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
