"""One junction with two lanes on each arm, and netconvert's program with protected left turns."""

import re
import tempfile
from functools import cache
from pathlib import Path

from tests.support.corridor import run_tool, write_scenario

ARMS = ("left0", "top0", "right0", "bottom0")


@cache
def crossroads(*options):
    with tempfile.TemporaryDirectory() as folder:
        size = ("--grid.number", 1, "--grid.attach-length", 200, "-L", 2, "--turn-lanes", 1)
        run_tool(
            "netgenerate",
            "--grid",
            *size,
            "--tls.set",
            "A0",
            "--no-turnarounds",
            *options,
            "-o",
            "n.xml",
            cwd=folder,
        )
        return Path(folder, "n.xml").read_text(encoding="utf-8")


def write_crossroads(folder, *options, additional=None):
    routes = "".join(
        f'<flow id="{n}{turn}" end="900" period="exp({rate})" from="{arm}A0" to="A0{ARMS[(n + turn) % 4]}"/>'
        for n, arm in enumerate(ARMS)
        for turn, rate in ((1, 0.01), (2, 0.12 if n % 2 else 0.05), (3, 0.02))
    )
    return write_scenario(
        folder, net=crossroads(*options), routes=routes, additional=additional, options='<end value="900"/>'
    )


def shown_letters(scenario, *plans):
    """For each signal, each link's letters step by step, in plain SUMO."""
    folder = scenario.parent
    (folder / "event.xml").write_text('<add><timedEvent type="SaveTLSStates" dest="states.xml"/></add>')
    files = [*folder.glob("city.add.xml"), *plans, folder / "event.xml"]
    run_tool("sumo", "-c", scenario, "-a", ",".join(map(str, files)))
    return letters_in(folder / "states.xml")


def letters_in(path):
    states = {}
    for signal, state in re.findall(r' id="(\w+)".* state="(\w+)"', path.read_text()):
        states.setdefault(signal, []).append(state)
    return {signal: ["".join(link) for link in zip(*own, strict=True)] for signal, own in states.items()}
