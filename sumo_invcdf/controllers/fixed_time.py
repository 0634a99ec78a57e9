"""A signal on fixed times: the greens vary and, if allowed, the offset and the cycle."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np

from sumo_invcdf.controllers.safe_times import red_limits
from sumo_invcdf.controllers.sequence import SEQUENCE_CHANGED, has_same_sequence
from sumo_invcdf.controllers.signal import Signal
from sumo_invcdf.controllers.variable_phases import signal_space
from sumo_invcdf.errors import InputError
from sumo_invcdf.problem.constraints import Freedom, Skipped
from sumo_invcdf.problem.controller import Parameter, Values
from sumo_invcdf.problem.cycles import round_cycle_s
from sumo_invcdf.problem.period import TOLERANCE_S
from sumo_invcdf.problem.program import Program
from sumo_invcdf.problem.timing import SignalSpace, TimingSpace, VariablePhase

GREEN_SPREAD = 0.15
OFFSET_SPREAD_S = 5.0


@dataclass(frozen=True)
class FixedTimeRow:
    """The row of a `FixedTime` controller, by name.

    Attributes:
        greens_s: The duration of each phase that varies.
        offset_s: When the cycle starts.
    """

    greens_s: Values
    offset_s: float

    @classmethod
    def unpack(cls, values: Values) -> "FixedTimeRow":
        """Name the values of a row."""
        *greens_s, offset_s = values
        return cls(tuple(greens_s), offset_s)

    def pack(self) -> Values:
        """Return the values in the order of the controller's parameters."""
        return (*self.greens_s, self.offset_s)


@dataclass(frozen=True)
class FixedTime:
    """The `Controller` of a signal on fixed times. `FixedTimeRow` names its values.

    Attributes:
        existing: Today's program, with the durations that it stands for if it is responsive.
        splits: The phases that vary, with their bounds.
        freedom: Whether the offset and the cycle vary too.
        step_s: The simulation's step.
        begin_s: The simulation's begin.
        runs_as: The new program's type. A responsive program in which no green can extend keeps its own.
    """

    existing: Program
    splits: SignalSpace
    freedom: Freedom
    step_s: float
    begin_s: float
    runs_as: str = "static"
    kind: Literal["fixed"] = "fixed"

    @classmethod
    def of(cls, signal: Signal) -> "FixedTime | Skipped":
        """Build the controller of a signal, or say why it is left alone.

        Raises:
            InputError: Its greens do not fit the constraints file or the bounds of the cycle.
        """
        program = signal.program.as_timed()
        splits = signal_space(
            program, signal.safety, signal.constraints, step_s=signal.step_s, begin_s=signal.begin_s
        )
        if isinstance(splits, Skipped):
            return splits
        variable = [phase.index for phase in splits.phases]
        longest_cycle_s = max(signal.freedom.cycle_bounds_s or [splits.cycle_s])
        reds = red_limits(program, program.loop, variable, signal.safety.limits, longest_cycle_s)
        runs_as = "static" if signal.freedom.control == "fixed" else program.kind
        controller = cls(
            program, replace(splits, reds=reds), signal.freedom, signal.step_s, signal.begin_s, runs_as
        )
        controller._require_a_cycle()
        return controller

    @cached_property
    def parameters(self) -> tuple[Parameter, ...]:
        greens = [self._green_parameter(phase) for phase in self.splits.phases]
        return (*greens, self._offset_parameter())

    def repair(self, values: Values) -> Values:
        """Return the nearest values that are safe, and that SUMO runs as written."""
        wanted = FixedTimeRow.unpack(values)
        is_offset_moved = self.freedom.offsets and wanted.offset_s != self.splits.offset_s
        offsets_s = [wanted.offset_s] if is_offset_moved else None
        cycles_s = np.array([self._nearest_cycle_s(wanted.greens_s)])
        timing = self._space.nearest_timing(wanted.greens_s, offsets_s, cycles_s)
        (offset_s,) = timing.offsets_s
        return FixedTimeRow(timing.greens_s, offset_s).pack()

    def program(self, values: Values) -> Program:
        """Return the program that repaired values stand for."""
        row = FixedTimeRow.unpack(values)
        indices = [phase.index for phase in self.splits.phases]
        durations_s = dict(zip(indices, row.greens_s, strict=True))
        program = replace(self.existing.retimed(durations_s), kind=self.runs_as)
        if self.freedom.offsets:
            return program.with_loop_offset(row.offset_s, self.begin_s)
        if program.starts_outside_loop(self.begin_s) and not self.existing.starts_outside_loop(self.begin_s):
            # SUMO would show a phase that `next` skips, which nothing has checked.
            return program.with_loop_offset(self.splits.offset_s, self.begin_s)
        return program

    def violations(self, program: Program) -> list[str]:
        """List the ways in which a program changes more than it may."""
        today = self.existing
        if not has_same_sequence(today, program):
            return [SEQUENCE_CHANGED]
        violations = self._duration_violations(program)
        if not self._allows_cycle(program.cycle_s):
            violations.append(f"the cycle went from {today.cycle_s:g} s to {program.cycle_s:g} s")
        keeps_loop_offset = program.loop_offset_s(self.begin_s) == self.splits.offset_s
        if program.offset_s != today.offset_s and not keeps_loop_offset and not self.freedom.offsets:
            violations.append("the offset changed")
        return violations

    def nominal(self, values: Values) -> Program:
        """Return the fixed-time program that the analytical models take it for."""
        return replace(self.program(values), kind="static")

    def tunable(self, values: Values) -> list[int]:
        """Return no positions: a search that knows the analytical models has all of its parameters."""
        return []

    def alternatives(self, values: Values) -> dict[str, Values]:
        """Return no long moves: it has no choices to make."""
        return {}

    def _green_parameter(self, phase: VariablePhase) -> Parameter:
        spare_s = self._longest_cycle_s - self._needed_s
        return Parameter(
            "green",
            "s",
            lower=phase.lower_s,
            upper=min(phase.upper_s, phase.lower_s + spare_s),
            step=self.step_s,
            existing=phase.existing_s,
            phase=phase.index,
            spread=GREEN_SPREAD,
            scale="log",
        )

    def _offset_parameter(self) -> Parameter:
        today_s = self.splits.offset_s
        return Parameter(
            "offset",
            "s",
            lower=0.0 if self.freedom.offsets else today_s,
            upper=self._longest_cycle_s if self.freedom.offsets else today_s,
            step=self.step_s,
            existing=today_s,
            spread=OFFSET_SPREAD_S,
        )

    def _nearest_cycle_s(self, greens_s: Values) -> float:
        """Return the allowed cycle nearest to the one that these greens make: today's, or a round one."""
        wanted_s = self.splits.fixed_s + sum(greens_s)
        round_s = round_cycle_s(wanted_s, self._shortest_cycle_s, self._longest_cycle_s)
        wanted_s = min(self.splits.cycle_s, round_s, key=lambda cycle_s: abs(cycle_s - wanted_s))
        spare_steps = round((wanted_s - self._needed_s) / self.step_s)
        cycle_s = self._needed_s + spare_steps * self.step_s
        return min(max(cycle_s, self._shortest_cycle_s), self._longest_cycle_s)

    def _duration_violations(self, program: Program) -> list[str]:
        """List the greens that are outside their bounds, and the other phases that changed at all."""
        bounds_of_phase = {phase.index: phase for phase in self.splits.phases}
        violations = []
        for index, phase in enumerate(program.phases):
            bounds = bounds_of_phase.get(index)
            if bounds is None:
                if phase.duration_s != self.existing.phases[index].duration_s:
                    violations.append(f"the fixed phase {index} changed")
            elif not bounds.lower_s - TOLERANCE_S <= phase.duration_s <= bounds.upper_s + TOLERANCE_S:
                violations.append(f"phase {index} lasts {phase.duration_s:g} s, outside its bounds")
        return violations

    def _allows_cycle(self, cycle_s: float) -> bool:
        """Return whether a cycle is today's, or within the bounds where cycles vary."""
        if cycle_s == self.existing.cycle_s:
            return True
        if not self.freedom.cycle_bounds_s:
            return False
        shortest_s, longest_s = self.freedom.cycle_bounds_s
        return shortest_s <= cycle_s <= longest_s

    @cached_property
    def _space(self) -> TimingSpace:
        return TimingSpace((self.splits,), self.step_s)

    @cached_property
    def _needed_s(self) -> float:
        """The cycle with every green at its lower bound."""
        return self.splits.fixed_s + sum(phase.lower_s for phase in self.splits.phases)

    @cached_property
    def _allowed_s(self) -> float:
        """The cycle with every green at its upper bound."""
        return self.splits.fixed_s + sum(phase.upper_s for phase in self.splits.phases)

    @cached_property
    def _shortest_cycle_s(self) -> float:
        """The shortest allowed cycle that whole steps of green can make."""
        if not self.freedom.cycle_bounds_s:
            return self.splits.cycle_s
        shortest_s, _ = self.freedom.cycle_bounds_s
        spare_steps = math.ceil((shortest_s - self._needed_s) / self.step_s - TOLERANCE_S)
        return self._needed_s + max(0, spare_steps) * self.step_s

    @cached_property
    def _longest_cycle_s(self) -> float:
        """The longest allowed cycle that whole steps of green can make."""
        if not self.freedom.cycle_bounds_s:
            return self.splits.cycle_s
        _, longest_s = self.freedom.cycle_bounds_s
        spare_s = min(longest_s, self._allowed_s) - self._needed_s
        spare_steps = math.floor(spare_s / self.step_s + TOLERANCE_S)
        return self._needed_s + spare_steps * self.step_s

    def _require_a_cycle(self) -> None:
        if self.freedom.cycle_bounds_s and self._shortest_cycle_s > self._longest_cycle_s:
            shortest_s, longest_s = self.freedom.cycle_bounds_s
            raise InputError(
                f"The greens of signal '{self.splits.id}' do not fit a cycle of {shortest_s:g} to "
                f"{longest_s:g} s: its bounds allow {self._needed_s:g} to {self._allowed_s:g} s, in steps of "
                f"{self.step_s:g} s. Widen --min-cycle and --max-cycle, or --skip it."
            )
