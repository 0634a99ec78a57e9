"""Which phases of a program vary, and within which bounds."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from sumo_invcdf.errors import InputError
from sumo_invcdf.signals.constraints import Constraints, PhaseLimit
from sumo_invcdf.signals.program import Phase, Program
from sumo_invcdf.signals.space import TIME_DECIMALS, TOLERANCE_S, SignalSpace, VariablePhase

SHORTEST_VARIABLE_S = 5.0
LONGEST_CLEARANCE_S = 6.0
WALKING_SPEED_MPS = 1.07
RETIMEABLE_KINDS = ("static", "actuated", "delay_based")
_RIGHT_OF_WAY = {"G": 2, "g": 1}


@dataclass(frozen=True)
class SignalLinks:
    """What the letters of a state control: vehicles, and crossings with their lengths."""

    vehicle: set[int] = field(default_factory=set)
    crossing_m: dict[int, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Skipped:
    """A signal that is left alone."""

    id: str
    reason: str


def signal_space(
    program: Program, links: SignalLinks, constraints: Constraints, *, step_s: float, begin_s: float
) -> SignalSpace | Skipped:
    """The decision variables of one signal, or the reason why it has none."""
    if reason := _obstacle(program, constraints):
        return Skipped(program.signal, reason)
    limits = {i: limit for (signal, i), limit in constraints.phases.items() if signal == program.signal}
    candidates = _green_phases(program, links)
    _check_limits(program, limits, candidates)
    phases = []
    for index in candidates:
        limit = limits.get(index, PhaseLimit())
        if not limit.locked:
            lower = max(limit.min_s, _safe_minimum_s(program, index, candidates, links, constraints))
            phases.append(VariablePhase(index, program.phases[index].duration_s, lower, limit.max_s))
    phases = _snap_to_steps(phases, step_s)
    available = sum(phase.existing_s for phase in phases)
    needed, allowed = sum(p.lower_s for p in phases), sum(p.upper_s for p in phases)
    if limits:
        _check_fit(program.signal, phases, needed, available, allowed)
    if len(phases) < 2:
        return Skipped(program.signal, "it has fewer than two green phases that may vary")
    if needed > available - TOLERANCE_S:
        return Skipped(
            program.signal,
            f"its minimum greens need {needed:g} s and its cycle has {available:g} s of green to share",
        )
    fixed_s = round(program.cycle_s - available, TIME_DECIMALS)
    return SignalSpace(program.signal, tuple(phases), fixed_s, program.loop_offset_s(begin_s))


def _obstacle(program: Program, constraints: Constraints) -> str | None:
    if program.signal in constraints.skip:
        return "you asked to skip it"
    if constraints.only and program.signal not in constraints.only:
        return "it is not among the signals that you chose"
    if program.kind == "NEMA":
        return "it is a NEMA controller, whose phases have no fixed durations"
    if program.kind not in RETIMEABLE_KINDS:
        return f"its controller is of type '{program.kind}', which cannot be retimed"
    in_loop = set().union(*(program.phases[index].green_links for index in program.loop))
    on_demand = set().union(*(program.phases[index].green_links for index in program.reachable))
    if program.kind != "static" and on_demand - in_loop:
        return "it chooses its next phase by the traffic, and a fixed order would leave some links red"
    return None


def _green_phases(program: Program, links: SignalLinks) -> list[int]:
    loop = program.loop
    return sorted(
        index
        for position, index in enumerate(loop)
        if _is_variable(program.phases[index], program.phases[loop[position - 1]], links)
    )


def _is_variable(phase: Phase, previous: Phase, links: SignalLinks) -> bool:
    pinned = phase.min_s is not None and phase.min_s == phase.max_s
    clearance = phase.duration_s <= LONGEST_CLEARANCE_S and not _gaining_links(phase, previous)
    return (
        bool(phase.green_links & links.vehicle)
        and phase.duration_s >= SHORTEST_VARIABLE_S
        and not (phase.is_changing or pinned or clearance)
    )


def _gaining_links(phase: Phase, previous: Phase) -> set[int]:
    """The links that get a green, or a priority, that they lacked."""
    return {
        link
        for link, (now, before) in enumerate(zip(phase.state, previous.state, strict=False))
        if _RIGHT_OF_WAY.get(now, 0) > _RIGHT_OF_WAY.get(before, 0)
    }


def _safe_minimum_s(
    program: Program, index: int, variable: list[int], links: SignalLinks, constraints: Constraints
) -> float:
    phase = program.phases[index]
    crossing_m = max((links.crossing_m.get(link, 0.0) for link in phase.green_links), default=0.0)
    walk_s = crossing_m / WALKING_SPEED_MPS - _clearance_after_s(program, index, variable)
    return max(min(phase.duration_s, max(constraints.min_green_s, walk_s)), phase.min_s or 0.0)


def _clearance_after_s(program: Program, index: int, variable: list[int]) -> float:
    """The fixed time between a phase's end and the next release of other traffic."""
    total, following = 0.0, program.successors(index)[0]
    while following not in variable and not _gaining_links(program.phases[following], program.phases[index]):
        total += program.phases[following].duration_s
        index, following = following, program.successors(following)[0]
    return total


def _snap_to_steps(phases: list[VariablePhase], step_s: float) -> list[VariablePhase]:
    """Move bounds inward onto whole steps. One phase that is off the step keeps the cycle's odd part."""

    def odd_part(seconds: float) -> float:
        return round(seconds - math.floor(seconds / step_s + TOLERANCE_S) * step_s, TIME_DECIMALS)

    def snap(phase: VariablePhase, remainder: float) -> VariablePhase:
        lower = math.ceil((phase.lower_s - remainder) / step_s - TOLERANCE_S) * step_s + remainder
        upper = phase.upper_s - odd_part(phase.upper_s - remainder) if phase.upper_s < math.inf else math.inf
        lower, upper = round(lower, TIME_DECIMALS), round(upper, TIME_DECIMALS)
        return replace(phase, lower_s=lower, upper_s=upper, remainder_s=remainder)

    remainder = odd_part(sum(phase.existing_s for phase in phases))
    carrier = next((phase for phase in phases if odd_part(phase.existing_s)), None)
    return [snap(phase, remainder if phase is carrier else 0.0) for phase in phases]


def _check_limits(program: Program, limits: Mapping[int, PhaseLimit], variable: list[int]) -> None:
    for index, limit in limits.items():
        if not 0 <= index < len(program.phases):
            raise InputError(
                f"Signal '{program.signal}' has no phase {index}: its phases are numbered 0 to "
                f"{len(program.phases) - 1}. Correct the constraints file."
            )
        if index not in variable and not limit.locked:
            raise InputError(
                f"Phase {index} of signal '{program.signal}' is fixed time and cannot be bounded. "
                f"The phases that vary are {variable}."
            )


def _check_fit(
    signal: str, phases: list[VariablePhase], needed: float, available: float, allowed: float
) -> None:
    for phase in phases:
        if phase.lower_s > phase.upper_s:
            raise InputError(
                f"Phase {phase.index} of signal '{signal}' needs a minimum green of {phase.lower_s:g} s, "
                f"which is above its maximum of {phase.upper_s:g} s. Widen the bounds."
            )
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
