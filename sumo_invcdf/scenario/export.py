"""The user's scenario with a plan, as a configuration that runs from another folder."""

from collections.abc import Collection
from contextlib import suppress
from pathlib import Path, PureWindowsPath

from sumo_invcdf.errors import InputError
from sumo_invcdf.scenario.adapting import DEVICE_OUTPUTS, Adapter
from sumo_invcdf.scenario.configuration import OTHER_INPUTS, Configuration, configuration_xml, resolve_files
from sumo_invcdf.scenario.installation import Sumo
from sumo_invcdf.scenario.period import Period, format_seconds

COPIES_FOLDER = "inputs"
_DROPPED_SECTIONS = ("configuration", "traci_server")
_NAMES_OF_OUTPUTS = ("output-prefix", *DEVICE_OUTPUTS)


def exported_configuration(
    configuration: Configuration, sumo: Sumo, period: Period, plan_file: Path, released: Collection[str]
) -> bytes:
    """A configuration for the plan's folder, with the plan loaded last.

    It names the user's own files. Those that would write beside themselves, or switch a signal in
    `released` away from the plan, are replaced by adapted copies in a folder beside the plan.
    """
    folder = plan_file.absolute().parent
    copies = folder / COPIES_FOLDER
    adapter = Adapter(copies, output_name=_bare_name, released=released)

    def reference(option: str, source: Path) -> str:
        path = adapter.carry(source) if option in OTHER_INPUTS else adapter.adapt(source)
        return f"{COPIES_FOLDER}/{path.name}" if path.parent == copies else str(path)

    files = {option: [reference(option, p) for p in paths] for option, paths in configuration.files.items()}
    files.setdefault("additional-files", []).append(plan_file.name)
    with suppress(OSError):
        copies.rmdir()  # Only if no copy was needed.
    options = {option: ",".join(names) for option, names in files.items()}
    for name, value in configuration.options.items():
        option = sumo.options[name]
        if name == "phemlight-path":
            options[name] = f"{configuration.origin.parent / value}/"
        elif option.is_file and (option.section == "gui_only" or name.endswith("input-file")):
            with suppress(InputError):  # The simulation runs without it.
                options[name] = ",".join(map(str, resolve_files(value, configuration.origin)))
        elif option.section not in _DROPPED_SECTIONS:
            is_output = option.is_file or name in _NAMES_OF_OUTPUTS
            outputs = value.split(",") if name == "save-state.files" else [value]
            options[name] = ",".join(map(_bare_name, outputs)) if is_output else value
    options |= {"begin": format_seconds(period.begin_s), "end": format_seconds(period.end_s)}
    return configuration_xml(options, sumo)


def _bare_name(output: str) -> str:
    return "NUL" if output == "/dev/null" else PureWindowsPath(output.strip()).name
