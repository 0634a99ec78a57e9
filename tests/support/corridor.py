"""A scenario of two signals that is small enough to work out on paper, and ways to run plain SUMO on it.

             na            nb
              |             |
    == wa ==  A  --- ab --- B --- be
              |             |
             as            bs

Signal A: link 0 is na>as, 1 is wa_0>as, 2 is wa_0>ab, 3 is wa_1>ab. Signal B: 0 is nb>bs, 1 is ab>be.
"""

import json
import statistics
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path

from lxml import etree

from sumo_invcdf.scenario.files.installation import find_sumo

NODES = """
<node id="A" x="0" y="0" type="traffic_light"/><node id="B" x="100" y="0" type="traffic_light"/>
<node id="w" x="-150" y="0"/><node id="e" x="200" y="0"/>
<node id="an" x="0" y="100"/><node id="as" x="0" y="-100"/>
<node id="bn" x="100" y="100"/><node id="bs" x="100" y="-100"/>"""
EDGES = """
<edge id="wa" from="w" to="A" numLanes="2" length="150" name="High Street"/>
<edge id="ab" from="A" to="B" length="76" name="High Street"/><edge id="be" from="B" to="e" length="100"/>
<edge id="na" from="an" to="A" length="91" name="Mill Lane"/><edge id="as" from="A" to="as" length="100"/>
<edge id="nb" from="bn" to="B" length="91"/><edge id="bs" from="B" to="bs" length="100"/>"""
CONNECTIONS = """
<connection from="na" to="as" fromLane="0" toLane="0"/>
<connection from="wa" to="as" fromLane="0" toLane="0"/>
<connection from="wa" to="ab" fromLane="0" toLane="0"/>
<connection from="wa" to="ab" fromLane="1" toLane="0"/>
<connection from="nb" to="bs" fromLane="0" toLane="0"/>
<connection from="ab" to="be" fromLane="0" toLane="0"/>"""
ROUTES = """
<flow id="through" begin="0" end="600" period="6" departLane="best"><route edges="wa ab be"/></flow>
<flow id="right" begin="0" end="600" period="18" departLane="best"><route edges="wa as"/></flow>
<flow id="mill" begin="0" end="600" period="20"><route edges="na as"/></flow>
<flow id="side" begin="0" end="600" period="60"><route edges="nb bs"/></flow>"""
STATES = {"A": ("rGGG", "ryyy", "Grrr", "yrrr"), "B": ("rG", "ry", "Gr", "yr")}
QUICK = {"budget": 12, "replications": 2, "validation": 3}
LEAST = {"budget": 4, "replications": 1, "validation": 2}


def logic(signal, durations=(20, 3, 34, 3), program="0", attributes='type="static" offset="0"', extras=None):
    """The default gives the main road too little green, so that any search improves it."""
    phases = "".join(
        f'<phase duration="{duration}" state="{state}" {(extras or {}).get(index, "")}/>'
        for index, (duration, state) in enumerate(zip(durations, STATES[signal], strict=True))
    )
    return f'<tlLogic id="{signal}" programID="{program}" {attributes}>{phases}</tlLogic>'


def run_tool(name, *arguments, cwd=None):
    sumo = find_sumo()
    done = subprocess.run(
        [sumo.program.with_stem(name), *map(str, arguments)],
        env=sumo.environment,
        cwd=cwd,
        capture_output=True,
    )
    assert done.returncode == 0, done.stderr.decode(errors="replace")


@cache
def network(nodes=NODES, edges=EDGES, connections=CONNECTIONS, logics=None, options=()):
    parts = {"nodes": nodes, "edges": edges, "connections": connections}
    parts["tlLogics"] = logic("A") + logic("B") if logics is None else logics
    with tempfile.TemporaryDirectory() as folder:
        for tag, content in parts.items():
            Path(folder, tag).write_text(f"<{tag}>{content}</{tag}>", encoding="utf-8")
        files = ("-n", "nodes", "-e", "edges", "-x", "connections", "-i", "tlLogics", "-o", "net.xml")
        run_tool("netconvert", *files, "--no-turnarounds", *options, cwd=folder)
        return Path(folder, "net.xml").read_text(encoding="utf-8")


def write_scenario(folder, *, net=None, routes=ROUTES, additional=None, options='<end value="600"/>'):
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "city.net.xml").write_text(net or network(), encoding="utf-8")
    (folder / "city.rou.xml").write_text(f"<routes>{routes}</routes>", encoding="utf-8")
    if additional is not None:
        (folder / "city.add.xml").write_text(f"<additional>{additional}</additional>", encoding="utf-8")
        options += '<additional-files value="city.add.xml"/>'
    inputs = '<input><net-file value="city.net.xml"/><route-files value="city.rou.xml"/></input>'
    (folder / "city.sumocfg").write_text(
        f"<configuration>{inputs}{options}</configuration>", encoding="utf-8"
    )
    return folder / "city.sumocfg"


def write_plan(path, *logics):
    path.write_text(f"<additional>{''.join(logics)}</additional>", encoding="utf-8")
    return path


def plain_objective(configuration, seed, *arguments, measured_from=180, every_s=1):
    """The objective from SUMO's own summary output, with none of the product's measuring."""
    with tempfile.TemporaryDirectory() as folder:
        summary = Path(folder, "summary.xml")
        output = ("--summary-output", summary, "--summary-output.period", every_s)
        run_tool("sumo", "-c", configuration, "--seed", seed, *output, *arguments)
        steps = [s for s in etree.parse(summary).iter("step") if float(s.get("time")) >= measured_from]
    return statistics.fmean(int(step.get("running")) + int(step.get("waiting")) for step in steps)


def programs_in(path):
    return {logic.get("id"): logic for logic in etree.parse(path).iter("tlLogic")}


def durations(logic):
    return [float(phase.get("duration")) for phase in logic]


def journal_of(folder, kind):
    path = folder / "journal.jsonl"
    lines = path.read_bytes().split(b"\n")[:-1] if path.exists() else []
    return [record for record in map(json.loads, lines) if record["record"] == kind]


def assert_plain_sumo_agrees(folder, result):
    """The exported scenario, run by plain SUMO, gives the very figure that the validation reported."""
    first_seed = next(r["seed"] for r in journal_of(folder, "simulation") if r["trips"] and r["trial"] == 0)
    exported = result.optimized if result.improved else result.existing
    measured_from = result.period.measured_from_s
    value = plain_objective(folder / "optimized.sumocfg", first_seed, measured_from=measured_from)
    assert value == exported.values[0]


def command(*arguments):
    return [sys.executable, "-m", "sumo_invcdf", *map(str, arguments)]


def flags(options):
    return [word for name, value in options.items() for word in (f"--{name.replace('_', '-')}", value)]


def nema(signal, *, coordinated=False):
    main, side = STATES[signal][::2]
    settings = {"ring1": "0,2,0,4", "ring2": "0,6,0,8", "barrierPhases": "4,8", "barrier2Phases": "2,6"}
    if coordinated:
        settings |= {"coordinate-mode": "true", "total-cycle-length": "60", "controllerType": "TS2"}
    parameters = "".join(f'<param key="{key}" value="{value}"/>' for key, value in settings.items())
    timing = 'duration="99" minDur="5" maxDur="25" vehext="2" yellow="3" red="2"'
    phases = "".join(
        f'<phase {timing} name="{name}" state="{state}"/>'
        for name, state in ((2, main), (4, side), (6, main), (8, side))
    )
    return f'<tlLogic id="{signal}" programID="n" type="NEMA" offset="0">{parameters}{phases}</tlLogic>'


def responsive(signal, kind="actuated", limits='minDur="5" maxDur="12"', params=""):
    """The default ends the main road's green too soon."""
    program = logic(signal, program="1", attributes=f'type="{kind}"', extras=dict.fromkeys((0, 2), limits))
    return program.replace("</tlLogic>", f"{params}</tlLogic>")
