"""A fixed-time signal that may become actuated, or lose a protected turn phase."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from sumo_invcdf.controllers.actuated import green_limits, in_order, other_limits, passage_time
from sumo_invcdf.controllers.fixed_time import FixedTime
from sumo_invcdf.controllers.phasing import Phasing
from sumo_invcdf.controllers.safety import shortfalls
from sumo_invcdf.problem.constraints import Skipped
from sumo_invcdf.problem.controller import Parameter, Signal, Values, changed, yes_or_no
from sumo_invcdf.problem.period import TIME_DECIMALS, TOLERANCE_S
from sumo_invcdf.problem.program import Phase, Program
from sumo_invcdf.problem.timing import SignalSpace

FIRST_MAXIMUM_S = 60.0
# Ways to detect traffic: the passage time, the seconds at the speed limit from the detector's start to the
# stop line, and its length in metres.
DETECTION = {
    "actuated, long zones": (0.5, 2.9, 40.0),
    "actuated, short zones": (1.5, 1.4, 20.0),
    "actuated, loops": (2.5, 1.5, 3.0),
}
# SUMO moves a detector closer where the minimum green could not clear the queue before it at this headway.
# With a short one, it lies where the search puts it.
PASSING_TIME_S = 0.3


@dataclass(frozen=True)
class Redesign:
    """Its values: those of `fixed`, then those of `actuation`, then the flags of `phasing`.

    `actuation` holds the choice, a minimum and a maximum for each phase, and a row of `DETECTION`.
    """

    fixed: FixedTime
    actuation: tuple[Parameter, ...]
    phasing: Phasing
    kind: Literal["redesign"] = "redesign"

    @classmethod
    def of(cls, signal: Signal) -> "Redesign | FixedTime | Skipped":
        fixed = FixedTime.of(signal)
        if isinstance(fixed, Skipped):
            return fixed
        actuation = [yes_or_no("actuated", is_open=signal.freedom.control == "actuated")]
        for p in fixed.splits.phases:
            most_s = p.lower_s + math.ceil(max(FIRST_MAXIMUM_S, p.existing_s) - p.lower_s)
            actuation += green_limits(p.index, p.lower_s, most_s, p.upper_s, signal.step_s)
        passage_s, setback_s, length_m = next(iter(DETECTION.values()))
        actuation += [
            replace(passage_time(passage_s, shortest_s=0.1), spread=0.35),
            Parameter("detector setback", "s", 0.3, 5.0, 0.1, setback_s, spread=0.4),
            Parameter("detector length", "m", 0.0, 60.0, 1.0, length_m, spread=6.0),
        ]
        phasing = Phasing.of(replace(signal, program=fixed.existing), (p.index for p in fixed.splits.phases))
        return cls(fixed, tuple(actuation), phasing) if actuation[0].upper or phasing.optional else fixed

    @property
    def existing(self) -> Program:
        return self.fixed.existing

    @property
    def splits(self) -> SignalSpace:
        return self.fixed.splits

    @cached_property
    def parameters(self) -> tuple[Parameter, ...]:
        return self.fixed.parameters + self.actuation + self.phasing.parameters

    def repair(self, values: Values) -> Values:
        own = [p.nearest(value) for p, value in zip(self.actuation, values[self._choice :], strict=False)]
        timed = (*self.fixed.repair(values[: self._choice]), own[0], *in_order(tuple(own[1:-3])), *own[-3:])
        return timed + self.phasing.repair(values, self.existing, self._retimed(timed))

    def program(self, values: Values) -> Program:
        return self.phasing.apply(self._retimed(values), self.phasing.left_out(values))

    def violations(self, program: Program) -> list[str]:
        today = self.existing
        is_actuated = (program.kind, program.params) != (self.fixed.runs_as, today.params)
        if not is_actuated and not program.origins:
            return self.fixed.violations(program)
        if program.origins:
            found = self.phasing.violations(today, program)
        elif [p.state for p in today.phases] != [p.state for p in program.phases]:
            return ["the phase sequence changed"]
        else:
            found = shortfalls(program.at_minimums(), self.fixed.safe_times)
        lower_s = {phase.index: phase.lower_s for phase in self.splits.phases}
        for index, phase in enumerate(program.at_minimums().phases):
            origin = program.origin(index)
            if origin is not None and phase.duration_s < lower_s.get(origin, today.phases[origin].duration_s):
                found.append(f"phase {origin} may last only {phase.duration_s:g} s")
        return found

    def nominal(self, values: Values) -> Program:
        return replace(self.program(values), kind="static")

    def tunable(self, values: Values) -> list[int]:
        first, count = (
            (self._choice + 1, len(self.actuation) - 1) if values[self._choice] else (0, self._choice)
        )
        gone = self.phasing.left_out(values)
        own = ((n, self.parameters[n]) for n in range(first, first + count))
        return [n for n, p in own if p.lower < p.upper and p.phase not in gone]

    def alternatives(self, values: Values) -> dict[str, Values]:
        choice, detection = self._choice, self._choice + len(self.actuation) - 3
        found = {
            name: changed(values, {choice: 1.0} | dict(enumerate(row, detection)))
            for name, row in DETECTION.items()
            if self.actuation[0].upper
        }
        found = (
            self.phasing.alternatives(values) | found
            if values[choice]
            else found | self.phasing.alternatives(values)
        )
        if values[choice]:
            found["fixed"] = changed(values, {choice: 0.0})
            found |= other_limits(values, choice + 1, len(self.splits.phases))
        return found

    @property
    def _choice(self) -> int:
        return len(self.fixed.parameters)

    def _retimed(self, values: Values) -> Program:
        program = self.fixed.program(values[: self._choice])
        is_actuated, *limits_s, passage_s, setback_s, length_m = values[self._choice :][: len(self.actuation)]
        if not is_actuated:
            return program
        phases = {index: self._held(phase) for index, phase in enumerate(program.phases)}
        for own, least_s, most_s in zip(self.splits.phases, limits_s[::2], limits_s[1::2], strict=True):
            duration_s = min(max(program.phases[own.index].duration_s, least_s), most_s)
            phases[own.index] = replace(phases[own.index], duration_s=duration_s, min_s=least_s, max_s=most_s)
        program = replace(program.with_phases(phases), kind="actuated")
        params = {
            "max-gap": passage_s,
            "detector-gap": setback_s,
            "detector-length": length_m,
            "passing-time": PASSING_TIME_S,
        }
        for key, value in params.items():
            program = program.with_param(key, value)
        return program

    def _held(self, phase: Phase) -> Phase:
        """Without what only actuation would heed. Its switches drift against the steps, so times round up."""
        step_s = self.fixed.step_s
        duration_s = round(math.ceil(phase.duration_s / step_s - TOLERANCE_S) * step_s, TIME_DECIMALS)
        return Phase(duration_s, phase.state, name=phase.name, next=phase.next[:1])
