"""An actuated or delay-based signal: maximum greens, the passage time, and minimum greens upward only."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from sumo_invcdf.controllers.coordination import coordination_parameters, other_cycles_s
from sumo_invcdf.controllers.phasing import Phasing
from sumo_invcdf.problem.constraints import PhaseLimit, Skipped, require_room, require_variable
from sumo_invcdf.problem.controller import Parameter, Signal, Values, changed
from sumo_invcdf.problem.period import TIME_DECIMALS
from sumo_invcdf.problem.program import Phase, Program

# For each type, the param that decides when a green ends, and SUMO's default for it.
PASSAGE = {"actuated": ("max-gap", 3.0), "delay_based": ("minTimeloss", 1.0)}
PASSAGE_RANGE_S = (0.3, 6.0)
PASSAGE_SPREAD_S = 0.5
MINIMUM_SPREAD = 0.2
MAXIMUM_SPREAD = 0.3
LONGEST_RAISE_S = 30.0  # Of a minimum green.
LONGEST_GREEN_S = 90.0  # Or half as much again as today's maximum. Others wait that long.
UNLIMITED_S = 300.0  # Stands for a maxDur that is not given.
_ENDS = ("earliestEnd", "latestEnd")


def can_extend(phase: Phase) -> bool:
    """Where a condition gives a limit, it stays among the attributes, and the phase is left to it."""
    is_ranged = phase.min_s is not None if phase.max_s is None else phase.max_s > phase.shortest_s
    is_ruled = {"minDur", "maxDur"} & dict(phase.attributes).keys()
    return is_ranged and not is_ruled and bool(phase.green_links) and not phase.is_changing


def green_limits(
    index: int, least_s: float, most_s: float, cap_s: float, step_s: float
) -> tuple[Parameter, Parameter]:
    """The minimum and the maximum green of one phase. The minimum can only rise."""
    upper_s = min(cap_s, max(LONGEST_GREEN_S, most_s if most_s >= UNLIMITED_S else 1.5 * most_s))
    step_s = max(step_s, 1.0)
    highest_s = min(least_s + LONGEST_RAISE_S, upper_s)
    return (
        Parameter("minimum green", "s", least_s, highest_s, step_s, least_s, index, MINIMUM_SPREAD, "log"),
        Parameter("maximum green", "s", least_s, upper_s, step_s, most_s, index, MAXIMUM_SPREAD, "log"),
    )


def passage_time(
    existing_s: float, phase: int | None = None, shortest_s: float = PASSAGE_RANGE_S[0]
) -> Parameter:
    bounds = min(shortest_s, existing_s), max(PASSAGE_RANGE_S[1], existing_s)
    return Parameter("passage time", "s", *bounds, 0.1, existing_s, phase, PASSAGE_SPREAD_S)


def in_order(limits_s: Values) -> Values:
    """Pairs of a minimum and a maximum, with no minimum above its maximum."""
    return tuple(s for pair in zip(limits_s[::2], limits_s[1::2], strict=True) for s in (min(pair), pair[1]))


def other_limits(values: Values, first: int, phases: int) -> dict[str, Values]:
    """From `first` on, `values` holds a minimum and a maximum for each phase, and then the passage time."""
    passage = first + 2 * phases
    minimums, maximums = range(first, passage, 2), range(first + 1, passage, 2)
    longest = max(maximums, key=values.__getitem__)
    return (
        {
            "longer passage": changed(values, {passage: values[passage] * 1.5}),
            "shorter passage": changed(values, {passage: values[passage] / 1.5}),
            "longer maximums": changed(values, {n: 1.6 * values[n] for n in maximums}),
            "shorter maximums": changed(values, {n: values[n] / 1.6 for n in maximums}),
            "longer minor maximums": changed(values, {n: 2 * values[n] for n in maximums if n != longest}),
            "longer main minimum": changed(values, {longest - 1: values[longest - 1] + 12}),
        }
        if minimums
        else {}
    )


@dataclass(frozen=True)
class Actuated:
    """Its values: a minimum and a maximum for each phase, the passage time, offset, cycle and the flags."""

    existing: Program
    timings: tuple[Parameter, ...]
    phasing: Phasing
    kind: Literal["actuated"] = "actuated"

    @classmethod
    def of(cls, signal: Signal) -> "Actuated | Skipped":
        program, limits = signal.program, signal.constraints.limits_of(signal.program)
        ranged = [index for index, phase in enumerate(program.phases) if can_extend(phase)]
        require_variable(program.signal, limits, ranged)
        timings: list[Parameter] = []
        for index in ranged:
            phase, limit = program.phases[index], limits.get(index, PhaseLimit())
            if not limit.locked:
                least_s = max(phase.shortest_s, limit.min_s)
                require_room(program.signal, index, least_s, limit.max_s)
                timings += green_limits(
                    index, least_s, phase.max_s or UNLIMITED_S, limit.max_s, signal.step_s
                )
        if not timings:
            cause = "the constraints file locks all of its actuated phases; unlock one"
            return Skipped(
                program.signal,
                cause
                if ranged
                else "conditions give all its greens' limits; write minDur and maxDur into a phase",
            )
        cycle_s = program.seconds("cycleTime", sum(phase.duration_s for phase in program.phases))
        is_coordinated = program.kind == "actuated" and program.is_on("coordinated")
        timings.append(passage_time(program.seconds(*PASSAGE[program.kind])))
        timings += coordination_parameters(
            signal, cycle_s, program.at_minimums().cycle_s, is_open=is_coordinated
        )
        return cls(program, tuple(timings), Phasing.of(signal, ranged))

    @property
    def splits(self) -> None:
        return None

    @cached_property
    def parameters(self) -> tuple[Parameter, ...]:
        return self.timings + self.phasing.parameters

    def repair(self, values: Values) -> Values:
        own = tuple(p.nearest(value) for p, value in zip(self.timings, values, strict=False))
        own = in_order(own[: self._passage]) + own[self._passage :]
        return own + self.phasing.repair(values, self.existing, self._retimed(own))

    def program(self, values: Values) -> Program:
        return self.phasing.apply(self._retimed(values), self.phasing.left_out(values))

    def violations(self, program: Program) -> list[str]:
        today, varied = self.existing, {p.phase: p for p in self.timings[1 : self._passage : 2]}
        if program.origins:
            found = self.phasing.violations(today, program)
        elif [(p.state, p.next) for p in today.phases] != [(p.state, p.next) for p in program.phases]:
            return ["the phase sequence changed"]
        else:
            found = []
        for index, new in enumerate(program.phases):
            if (origin := program.origin(index)) is None:
                continue
            old = today.phases[origin]
            if origin not in varied:
                if (new.shortest_s, new.max_s) != (old.shortest_s, old.max_s):
                    found.append(f"the fixed phase {origin} changed")
            elif new.shortest_s < varied[origin].lower:
                found.append(f"the minimum green of phase {origin} shrank")
            elif not varied[origin].admits(new.max_s or UNLIMITED_S):
                found.append(f"the maximum green of phase {origin} is outside its bounds")
        return found

    def nominal(self, values: Values) -> Program:
        return replace(self.program(values).as_timed(), kind="static")

    def tunable(self, values: Values) -> list[int]:
        gone = self.phasing.left_out(values)
        return [
            n
            for n, p in enumerate(self.timings)
            if p.scale != "choice" and p.lower < p.upper and p.phase not in gone
        ]

    def alternatives(self, values: Values) -> dict[str, Values]:
        offset, cycle = self._passage + 1, self._passage + 2
        cycles = {
            name: changed(values, {cycle: seconds, offset: values[offset] * seconds / values[cycle]})
            for name, seconds in other_cycles_s(self.timings[cycle]).items()
        }
        return self.phasing.alternatives(values) | cycles | other_limits(values, 0, self._passage // 2)

    @property
    def _passage(self) -> int:
        return len(self.timings) - 3

    def _retimed(self, values: Values) -> Program:
        program, phases = self.existing, {}
        for place in range(0, self._passage, 2):
            index = self.timings[place].phase or 0
            phase, (least_s, most_s) = program.phases[index], values[place : place + 2]
            if (least_s, most_s) != (phase.shortest_s, phase.max_s or UNLIMITED_S):
                phases[index] = replace(phase, min_s=least_s, max_s=most_s)
        program = program.with_phases(phases)
        passage, offset, cycle = self.timings[self._passage :]
        passage_s, offset_s, cycle_s = values[self._passage : self._passage + 3]
        if passage_s != passage.existing:
            key = PASSAGE[program.kind][0]
            program = program.with_param(key, passage_s)
            for own in (name for name, _ in self.existing.params if name.startswith(f"{key}:")):
                program = program.with_param(
                    own, program.seconds(own) * passage_s / max(passage.existing, 0.1)
                )
        if cycle_s != cycle.existing:
            stretched = tuple(_stretched(phase, cycle_s / cycle.existing) for phase in program.phases)
            program = replace(program, phases=stretched).with_param("cycleTime", cycle_s)
        return (
            program
            if offset_s == offset.existing
            else replace(program, offset_s=round(offset_s % cycle_s, TIME_DECIMALS))
        )


def _stretched(phase: Phase, factor: float) -> Phase:
    """With its window in a longer or a shorter cycle. An open window stays open, or the cycle would slip."""
    ends_s = {name: s for name in _ENDS if (s := phase.seconds(name)) is not None and s >= 0}
    new_s = {name: round(factor * seconds) for name, seconds in ends_s.items()}
    if len(set(ends_s.values())) > len(set(new_s.values())):
        new_s["latestEnd"] += 1
    for name, seconds in new_s.items():
        phase = phase.with_seconds(name, seconds)
    return phase
