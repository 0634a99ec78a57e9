"""The lights that a program of any kind can show: at its quickest, and at its slowest."""

from collections.abc import Hashable

from sumo_invcdf.controllers import nema_cycles, nema_lights
from sumo_invcdf.controllers.actuated import can_extend
from sumo_invcdf.controllers.extension import UNLIMITED_S
from sumo_invcdf.controllers.on_call.reading import rest_until_yield_s
from sumo_invcdf.controllers.ring_plan import RingPlan, phases_in_rings
from sumo_invcdf.junctions.junction import Junction
from sumo_invcdf.junctions.paths import fullest_cycle, quickest_paths, repeated
from sumo_invcdf.problem.findings import Lights
from sumo_invcdf.problem.program import Program


def quickest_lights(program: Program, horizon_s: float) -> list[Lights]:
    """Return every way through a program with each green at its shortest, in stretches of `horizon_s`."""
    if program.kind == "NEMA":
        return nema_lights.quickest_lights(program, horizon_s)
    return quickest_paths(program, horizon_s)


def what_decides_quickest_lights(program: Program, horizon_s: float) -> Hashable:
    """Return a key that is the same for programs with the same quickest lights."""
    if program.kind == "NEMA":
        return RingPlan.of(program, horizon_s)
    shortest = program.at_minimums().phases
    return program.kind, tuple((phase.duration_s, phase.state, phase.next) for phase in shortest)


def slowest_lights(program: Program, at_least_s: float = 0.0) -> Lights:
    """Return cycles in which every phase runs, each for as long as it may. They last `at_least_s`."""
    if program.kind == "NEMA":
        return repeated(nema_cycles.slowest_cycles(program), at_least_s)
    if program.is_fully_actuated and program.is_on("coordinated"):
        # The main stage gets what the others leave, so a red is longest between a full and a lean cycle.
        return repeated(
            [*_from_yield_point(at_maximums(program)), *_from_yield_point(program.at_minimums())], at_least_s
        )
    phases = at_maximums(program).phases
    # Where stages are called in their order, no way round is longer than the one that skips none.
    order = program.loop if program.is_fully_actuated else fullest_cycle(program)
    return repeated([(phases[index].duration_s, phases[index].state) for index in order], at_least_s)


def _from_yield_point(timed: Program) -> list[tuple[float, str]]:
    """Return one cycle of a fully actuated program in coordination, as durations and states."""
    [main, *others] = [timed.phases[index] for index in timed.loop]
    return [*((phase.duration_s, phase.state) for phase in others), (rest_until_yield_s(timed), main.state)]


def at_maximums(program: Program) -> Program:
    """Return a program of phases as it runs when traffic extends every green to its maximum."""
    if program.kind == "static":
        return program
    longest_s = {}
    for index, phase in enumerate(program.phases):
        if can_extend(phase):
            longest_s[index] = phase.max_s or UNLIMITED_S
        else:
            longest_s[index] = phase.shortest_s
    return program.retimed(longest_s)


def served_links(program: Program) -> set[int]:
    """Return the links that a program can give a green."""
    if program.kind == "NEMA":
        indices = phases_in_rings(program)
    else:
        indices = program.loop if program.kind == "static" else sorted(program.reachable)
    return {link for index in indices for link in program.phases[index].going_links}


def links_on_call(program: Program, junction: Junction) -> set[int]:
    """Return the links whose red counts only from a call, because the program may rest or skip a phase."""
    if program.is_fully_actuated:
        words = {word for rule in program.rules for _, text in rule.attributes for word in text.split()}
        return junction.vehicle_links | {link for link in junction.crossings if f"p:{link}" in words}
    if program.kind != "static" and (program.kind == "NEMA" or program.has_branches or program.rules):
        return set(junction.links)
    return set()
