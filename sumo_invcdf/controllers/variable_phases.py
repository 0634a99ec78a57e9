"""Which phases of a program vary, and within which bounds."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from sumo_invcdf.controllers.safety import SafeTime, gaining_links, raise_to_safe_times, safe_times
from sumo_invcdf.errors import InputError
from sumo_invcdf.problem.constraints import Constraints, PhaseLimit, Skipped, require_room, require_variable
from sumo_invcdf.problem.links import SignalLinks
from sumo_invcdf.problem.period import TIME_DECIMALS, TOLERANCE_S, odd_part
from sumo_invcdf.problem.program import Phase, Program
from sumo_invcdf.problem.timing import SignalSpace, VariablePhase

SHORTEST_VARIABLE_S = 5.0
LONGEST_CLEARANCE_S = 6.0
RETIMEABLE_KINDS = ("static", "actuated", "delay_based")


def signal_space(
    program: Program, links: SignalLinks, constraints: Constraints, *, step_s: float, begin_s: float
) -> SignalSpace | Skipped:
    """The decision variables of one signal, or the reason why it has none."""
    if reason := _obstacle(program):
        return Skipped(program.signal, reason)
    limits = constraints.limits_of(program)
    candidates = _green_phases(program, links)
    require_variable(program.signal, limits, candidates)
    free = [index for index in candidates if not limits.get(index, PhaseLimit()).locked]
    times = safe_times(program, links, constraints.min_green_s, step_s)
    lower_s = {
        i: max(_own_minimum_s(program.phases[i], constraints), limits.get(i, PhaseLimit()).min_s)
        for i in free
    }
    phases = [
        VariablePhase(index, program.phases[index].duration_s, seconds, limits.get(index, PhaseLimit()).max_s)
        for index, seconds in raise_to_safe_times(lower_s, program, times).items()
    ]
    phases = _snap_to_steps(phases, program, step_s)
    available = sum(phase.existing_s for phase in phases)
    needed, allowed = sum(p.lower_s for p in phases), sum(p.upper_s for p in phases)
    if limits:
        _check_fit(program.signal, phases, needed, available, allowed)
    if len(phases) < 2:
        return Skipped(program.signal, _too_few_phases(program, links, candidates, free))
    if needed > available - TOLERANCE_S:
        return Skipped(program.signal, _no_spare_time(program, phases, lower_s, times, limits))
    fixed_s = round(program.cycle_s - available, TIME_DECIMALS)
    return SignalSpace(program.signal, tuple(phases), fixed_s, program.loop_offset_s(begin_s))


def _obstacle(program: Program) -> str | None:
    if program.kind == "NEMA":
        return "it is a NEMA controller, which has no fixed durations; tune it with --control keep"
    if program.kind not in RETIMEABLE_KINDS:
        return f"a controller of type '{program.kind}' cannot be retimed; load a static program for it"
    in_loop = set().union(*(program.phases[index].green_links for index in program.loop))
    on_demand = set().union(*(program.phases[index].green_links for index in program.reachable))
    if program.kind != "static" and on_demand - in_loop:
        return (
            "it chooses its next phase by the traffic, and a fixed order would leave some links red; "
            "tune it with --control keep"
        )
    return None


def _green_phases(program: Program, links: SignalLinks) -> list[int]:
    return sorted(index for index, cause in _causes_of_holding(program, links).items() if cause is None)


def _causes_of_holding(program: Program, links: SignalLinks) -> dict[int, str | None]:
    """For each phase that gives vehicles green and shows no yellow: why it is held, if it is."""
    loop = program.loop
    return {
        index: _cause_of_holding(phase, program.phases[loop[position - 1]])
        for position, index in enumerate(loop)
        if (phase := program.phases[index]).green_links & links.vehicle and not phase.is_changing
    }


def _cause_of_holding(phase: Phase, previous: Phase) -> str | None:
    if phase.min_s is not None and phase.min_s == phase.max_s:
        return "minDur equals maxDur in {} (remove them, or raise maxDur)"
    if phase.duration_s < SHORTEST_VARIABLE_S:
        return f"the green lasts under {SHORTEST_VARIABLE_S:g} s in {{}} (lengthen it to let it vary)"
    if phase.duration_s <= LONGEST_CLEARANCE_S and not gaining_links(previous.state, phase.state):
        return f"no link gains green in {{}} (up to {LONGEST_CLEARANCE_S:g} s, that is a clearance)"
    return None


def _named(phases: Sequence[int]) -> str:
    *others, last = phases
    return f"phases {', '.join(map(str, others))} and {last}" if others else f"phase {last}"


def _too_few_phases(program: Program, links: SignalLinks, candidates: list[int], free: list[int]) -> str:
    causes = _causes_of_holding(program, links)
    causes |= {i: "the constraints file locks {} (unlock it there)" for i in candidates if i not in free}
    held: dict[str, list[int]] = {}
    for index, cause in sorted(causes.items()):
        if cause:
            held.setdefault(cause, []).append(index)
    parts = [cause.format(_named(phases)) for cause, phases in held.items()]
    if len(causes) < 2:
        which = f"only {_named(list(causes))}" if causes else "no phase"
        parts.append(f"{which} gives vehicles green without a yellow (give the program two that do)")
    return f"it has fewer than two green phases that may vary: {'; '.join(parts)}"


def _no_spare_time(
    program: Program,
    phases: list[VariablePhase],
    own_lower_s: Mapping[int, float],
    times: Sequence[SafeTime],
    limits: Mapping[int, PhaseLimit],
) -> str:
    def cause(index: int, lower_s: float) -> str:
        own_s = own_lower_s[index]
        if (
            own_s < program.phases[index].duration_s
            and raise_to_safe_times(own_lower_s, program, times)[index] > own_s
        ):
            raising = (t for t in times if raise_to_safe_times(own_lower_s, program, [t])[index] > own_s)
            return f"{lower_s:g} s for {next(raising).purpose} (lengthen the cycle)"
        if index in limits and limits[index].min_s == own_s:
            return f"{lower_s:g} s by the constraints file (lower its min)"
        if program.phases[index].min_s == own_s:
            return f"{lower_s:g} s by its minDur (lower that, or lengthen the cycle)"
        return f"{lower_s:g} s by --min-green (lower that)"

    needs = "; ".join(f"phase {phase.index} needs {cause(phase.index, phase.lower_s)}" for phase in phases)
    available = sum(phase.existing_s for phase in phases)
    return f"its minimum greens take all of its {available:g} s of green: {needs}"


def _own_minimum_s(phase: Phase, constraints: Constraints) -> float:
    return max(min(phase.duration_s, constraints.min_green_s), phase.min_s or 0.0)


def _snap_to_steps(phases: list[VariablePhase], program: Program, step_s: float) -> list[VariablePhase]:
    """Move bounds inward onto the durations that SUMO runs as written.

    SUMO floors each switch to a step, so a yellow that is off the step lasts as long as before only if all
    that comes before it changes by whole steps. Otherwise the greens themselves become whole steps.
    """

    def snap(phase: VariablePhase, remainder: float) -> VariablePhase:
        lower = math.ceil((phase.lower_s - remainder) / step_s - TOLERANCE_S) * step_s + remainder
        upper = (
            phase.upper_s - odd_part(phase.upper_s - remainder, step_s)
            if phase.upper_s < math.inf
            else math.inf
        )
        lower, upper = round(lower, TIME_DECIMALS), round(upper, TIME_DECIMALS)
        return replace(phase, lower_s=lower, upper_s=upper, remainder_s=remainder)

    fixed = set(range(len(program.phases))) - {phase.index for phase in phases}
    times_s = [program.cycle_s, *(program.phases[index].duration_s for index in fixed)]
    whole = [snap(phase, 0.0) for phase in phases]
    if not any(odd_part(seconds, step_s) for seconds in times_s) and all(
        p.lower_s <= p.existing_s for p in whole
    ):
        return whole
    return [snap(phase, odd_part(phase.existing_s, step_s)) for phase in phases]


def _check_fit(
    signal: str, phases: list[VariablePhase], needed: float, available: float, allowed: float
) -> None:
    for phase in phases:
        require_room(signal, phase.index, phase.lower_s, phase.upper_s)
    if needed > available + TOLERANCE_S:
        raise InputError(
            f"The minimum greens of signal '{signal}' do not fit: they need {needed:g} s, and its cycle "
            f"has {available:g} s of green to share. Lower them."
        )
    if allowed < available - TOLERANCE_S:
        raise InputError(
            f"The maximum greens of signal '{signal}' add up to {allowed:g} s, and its cycle has "
            f"{available:g} s of green to fill. Raise them."
        )
