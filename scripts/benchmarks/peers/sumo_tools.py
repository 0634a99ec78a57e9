"""Webster's method and the offset coordinator, as SUMO ships them."""

import statistics
import subprocess
import sys
import threading
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from lxml import etree

from sumo_invcdf.problem.period import format_seconds
from sumo_invcdf.runs.workspace import Workspace
from sumo_invcdf.scenario.files.xml_files import to_bytes
from sumo_invcdf.scenario.programs import programs_element
from sumo_invcdf.simulation.replication import measure

CYCLE_MODES = {"existing cycles": ["--existing-cycle"], "own cycles": [], "common cycle": ["--unified-cycle"]}


class Inputs(NamedTuple):
    network: Path
    routes: Path


def write_inputs(workspace: Workspace, folder: Path) -> Inputs:
    inputs = Inputs(folder / "running.net.xml", folder / "routed.rou.xml")
    _write_network(workspace, inputs.network)
    _write_routed_vehicles(workspace, inputs.routes)
    return inputs


def _write_network(workspace: Workspace, path: Path) -> None:
    """The tools retime the network's own programs, so it gets the last one loaded for each signal."""
    running = {signal: program for (signal, _), program in workspace.programs.items()}
    network = etree.parse(workspace.staged.paths("net-file")[0]).getroot()
    place = network.index(network.find("junction"))
    network[place:place] = programs_element(running.values(), "")
    for logic in network[:place]:
        if logic.tag == "tlLogic":
            network.remove(logic)
    path.write_bytes(to_bytes(network))


def _write_routed_vehicles(workspace: Workspace, path: Path) -> None:
    """The tools ignore trips and flows without a word, so they get the routes that SUMO drove."""
    options = {
        "vehroute-output": str(path.absolute()),
        **{
            f"vehroute-output.{name}": "true"
            for name in ("last-route", "write-unfinished", "intended-depart", "sorted")
        },
    }
    with TemporaryDirectory(dir=workspace.staged.folder.parent) as scratch:
        measure(workspace.job(1), workspace.staged.folder, Path(scratch), threading.Event(), options=options)


def webster(workspace: Workspace, inputs: Inputs, mode: str, output: Path) -> None:
    """The tool overwrites all yellows with one value, so it gets the scenario's most common one."""
    phases = [phase for program in workspace.programs.values() for phase in program.phases]
    yellow_s = statistics.mode([phase.duration_s for phase in phases if "y" in phase.state] or [3])
    arguments = [
        "-b",
        format_seconds(workspace.period.begin_s),
        "-y",
        str(round(yellow_s)),
        *CYCLE_MODES[mode],
    ]
    _run_tool(workspace, "tlsCycleAdaptation.py", inputs, output, arguments)


def coordinate(workspace: Workspace, inputs: Inputs, plan: Path, output: Path) -> None:
    """The plan, followed by the coordinator's offsets for it."""
    _run_tool(workspace, "tlsCoordinator.py", inputs, output, ["-a", str(plan)])
    merged = etree.parse(plan).getroot()
    merged.extend(etree.parse(output).findall("tlLogic"))
    output.write_bytes(to_bytes(merged))


def _run_tool(workspace: Workspace, name: str, inputs: Inputs, output: Path, arguments: list[str]) -> None:
    tool = Path(workspace.sumo.environment["SUMO_HOME"], "tools", name)
    command = [sys.executable, tool, "-n", inputs.network, "-r", inputs.routes, "-o", output, *arguments]
    subprocess.run(command, env=workspace.sumo.environment, check=True, capture_output=True)
