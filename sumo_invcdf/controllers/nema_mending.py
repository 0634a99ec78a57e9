"""Lengthening the yellows and red clearances of a NEMA controller to what the rules ask."""

import math
from dataclasses import replace

from sumo_invcdf.controllers.lights import slowest_lights
from sumo_invcdf.controllers.longer_yellows import required_after_yellows
from sumo_invcdf.controllers.nema_parameters import phase_bounds
from sumo_invcdf.controllers.ring_plan import phases_in_rings
from sumo_invcdf.controllers.rings import (
    SPLIT_DECIMALS,
    Rings,
    Splits,
    clearance_s,
    coordinated_phases,
    splits_of,
)
from sumo_invcdf.controllers.signal import Signal
from sumo_invcdf.junctions.monitor import monitor
from sumo_invcdf.junctions.safety import Safety
from sumo_invcdf.problem.constraints import Constraints, Freedom
from sumo_invcdf.problem.findings import Fact, Hazard
from sumo_invcdf.problem.period import TIME_DECIMALS, TOLERANCE_S, whole_steps_s
from sumo_invcdf.problem.program import PERMISSIVE, Phase, Program

RED_STEP_S = 0.1  # A red clearance is keyed in as tenths of a second.
SHARES_OF_SPLIT = tuple(
    tenths / 10 for tenths in range(10, -1, -1)
)  # Of equally good ones, the first counts.


def mended_nema(program: Program, safety: Safety, constraints: Constraints, step_s: float) -> Program:
    """Return a NEMA program with the required clearances. Its greens give up the time if they can."""
    rings = Rings.of(program)
    if rings is None:
        return program
    running = phases_in_rings(program)
    longer = program.with_phases({index: _with_yellow(program.phases[index], safety) for index in running})
    safety = replace(safety, required=required_after_yellows(longer, safety))
    for index in running:
        phase = longer.phases[index]
        longer = longer.with_phases({index: _with_red(phase, _successors(longer, rings, phase), safety)})
    if longer == program:
        return program
    if program.is_on("coordinate-mode"):
        longer = _with_equal_barriers(longer, rings)
    signal = Signal(longer, safety, constraints, Freedom(), step_s, begin_s=0.0)
    # Each phase keeps its split, unless less of it makes a red that is too long shorter.
    candidates = [_with_splits(signal, rings, splits_of(program), share) for share in SHARES_OF_SPLIT]
    return min(candidates, key=lambda candidate: _excess_red_s(candidate, safety))


def _with_equal_barriers(program: Program, rings: Rings) -> Program:
    """Give the two phases that end at each barrier the same clearance.

    Otherwise SUMO crosses the barrier late, and skips a phase whose minimum green then no longer fits.
    """
    for side in rings.sides:
        last_names = {ring[-1] for ring in side if ring}
        last = {index: phase for index, phase in enumerate(program.phases) if phase.name in last_names}
        longest_s = max(map(clearance_s, last.values()), default=0.0)
        for index, phase in last.items():
            if clearance_s(phase) < longest_s:
                red_s = longest_s - (phase.seconds("yellow") or 0.0)
                program = program.with_phases({index: phase.with_seconds("red", red_s)})
    return program


def _with_splits(signal: Signal, rings: Rings, today_s: Splits, share: float) -> Program:
    """Return a mended program whose splits keep a share of what they had today above their lower bounds.

    The bounds are those of a search. In coordination the cycle holds if it can, and the main road keeps all.
    """
    program = signal.program
    is_coordinated = program.is_on("coordinate-mode")
    lower_s = {}
    wanted_s = {}
    for name in rings.names:
        lower_s[name] = phase_bounds(signal, name).shortest_split_s
        spare_s = max(0.0, today_s[name] - lower_s[name])
        is_main_road = is_coordinated and name in coordinated_phases(program)
        wanted_s[name] = lower_s[name] + (spare_s if is_main_road else round(share * spare_s, SPLIT_DECIMALS))
    splits_s = wanted_s
    if rings.meet(today_s):
        cycle_s = max(rings.cycle_s(today_s), rings.cycle_s(lower_s)) if is_coordinated else None
        splits_s = rings.balanced(wanted_s, lower_s, dict.fromkeys(lower_s, math.inf), cycle_s)
        if cycle_s is not None:
            program = program.with_param("total-cycle-length", cycle_s)
    paid = {
        index: replace(phase, max_s=round(splits_s[phase.name] - clearance_s(phase), TIME_DECIMALS))
        for index, phase in enumerate(program.phases)
        if phase.name in splits_s
    }
    return program.with_phases(paid)


def _excess_red_s(program: Program, safety: Safety) -> float:
    """Return the most by which any red can exceed its limit."""
    findings = monitor(safety.junction, safety.limits, [slowest_lights(program)])
    return max((found.excess_s for found in findings if found.fact.hazard == Hazard.RED), default=0.0)


def _successors(program: Program, rings: Rings, phase: Phase) -> list[Phase]:
    """Return the phases that can start when this one ends: all but those of the other ring on its side."""
    names: set[str] = set()
    for side in rings.sides:
        is_its_side = any(phase.name in ring for ring in side)
        for ring in side:
            if phase.name in ring or not is_its_side:
                names.update(ring)
    return [other for other in program.phases if other.name in names - {phase.name}]


def _with_yellow(phase: Phase, safety: Safety) -> Phase:
    yellow_s = max((safety.required.yellow_s.get(link, 0.0) for link in phase.green_links), default=0.0)
    return phase.with_seconds("yellow", yellow_s) if yellow_s > (phase.seconds("yellow") or 0.0) else phase


def _with_red(phase: Phase, successors: list[Phase], safety: Safety) -> Phase:
    green_together = set(safety.limits.tolerated)
    needed_s = 0.0
    for link in phase.green_links:
        for foe, intergreen_s in safety.required.intergreen_s.get(link, {}).items():
            are_partners = Fact(Hazard.TOGETHER, min(link, foe), max(link, foe)) in green_together
            letters = {other.state[foe] for other in successors if foe in other.green_links}
            if letters - set(PERMISSIVE if are_partners else ""):
                needed_s = max(needed_s, intergreen_s)
    if needed_s <= clearance_s(phase) + TOLERANCE_S:
        return phase
    return phase.with_seconds("red", whole_steps_s(needed_s - (phase.seconds("yellow") or 0.0), RED_STEP_S))
