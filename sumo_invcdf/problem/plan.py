"""A plan, and the problem that it answers."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from sumo_invcdf.errors import RunError
from sumo_invcdf.problem.controller import Controller, Values
from sumo_invcdf.problem.objective import Objective
from sumo_invcdf.problem.period import Period
from sumo_invcdf.problem.program import Program
from sumo_invcdf.problem.timing import Timing, TimingSpace


@dataclass(frozen=True)
class Plan:
    """A row for each controller, with a value for each of its parameters."""

    values: tuple[Values, ...]


@dataclass(frozen=True)
class Case:
    """The traffic that a plan must serve.

    Attributes:
        period: The time that is simulated.
        scale: The multiple of its demand.
        shift_s: Each vehicle leaves up to this much later, at random.
    """

    period: Period
    scale: float = 1.0
    shift_s: float = 0.0


class _FixedTimeSignal(NamedTuple):
    """Where a fixed-time signal lies: its row in a plan, and its part of a timing's greens."""

    controller_index: int
    greens: slice


@dataclass(frozen=True)
class Problem:
    """What a search may change, and what it minimizes.

    Attributes:
        controllers: The signals to optimize, in the order of a plan's rows.
        objective: What turns a simulation into a cost.
        cases: The traffic that one plan must serve.
        step_s: The simulation step.
        program_id: The name that the programs of its plans get.
    """

    controllers: Sequence[Controller]
    objective: Objective
    cases: tuple[Case, ...]
    step_s: float
    program_id: str

    @cached_property
    def signals(self) -> list[str]:
        """The id of each controller's signal."""
        return [controller.existing.signal for controller in self.controllers]

    @property
    def green_splits(self) -> int:
        """How many phases have a green that varies."""
        count = 0
        for controller in self.controllers:
            phases = {parameter.phase for parameter in controller.parameters if parameter.phase is not None}
            count += len(phases)
        return count

    @cached_property
    def existing(self) -> Plan:
        """Today's values, or the nearest to them if they break a bound or the step."""
        repaired = []
        for controller in self.controllers:
            values = tuple(parameter.existing for parameter in controller.parameters)
            repaired.append(controller.repair(values))
        return Plan(tuple(repaired))

    def case(self, replication: int) -> Case:
        """Return the traffic of a replication.

        The cases take turns, so that plans on one seed meet the same traffic.
        """
        return self.cases[replication % len(self.cases)]

    def programs(self, plan: Plan) -> list[Program]:
        """Return the program of each controller under a plan, after checking that it is safe.

        Every program passes this check on its way to SUMO or to a file.

        Raises:
            RunError: A program is unsafe.
        """
        programs = []
        for controller, values in zip(self.controllers, plan.values, strict=True):
            program = controller.program(values)
            if violations := controller.violations(program):
                raise RunError(
                    f"An unsafe plan for signal '{program.signal}' was stopped: {'; '.join(violations)}."
                )
            programs.append(replace(program, id=self.program_id))
        return programs

    @cached_property
    def timing_space(self) -> TimingSpace:
        """The signals that run on fixed times."""
        signals = tuple(controller.splits for controller in self.controllers if controller.splits is not None)
        return TimingSpace(signals, self.step_s)

    @cached_property
    def is_all_timing(self) -> bool:
        """Whether a timing says all that a plan does."""
        return not any(
            controller.tunable(values) or controller.alternatives(values)
            for controller, values in zip(self.controllers, self.existing.values, strict=True)
        )

    def timing_of(self, plan: Plan) -> Timing:
        """Return the greens and offsets that a plan gives the fixed-time signals."""
        greens_s: list[float] = []
        offsets_s = []
        for signal in self._fixed_time_signals:
            values = plan.values[signal.controller_index]
            green_count = signal.greens.stop - signal.greens.start
            greens_s += values[:green_count]
            offsets_s.append(values[green_count])
        return Timing(tuple(greens_s), tuple(offsets_s))

    def plan_of(self, timing: Timing, start: Plan | None = None) -> Plan:
        """Return the nearest safe plan to a timing. What that does not say is as in `start`, or as today."""
        values = list((start or self.existing).values)
        for signal, offset_s in zip(self._fixed_time_signals, timing.offsets_s, strict=True):
            greens_and_offset = (*timing.greens_s[signal.greens], offset_s)
            other_values = values[signal.controller_index][len(greens_and_offset) :]
            row = greens_and_offset + other_values
            controller = self.controllers[signal.controller_index]
            is_unsafe = controller.violations(controller.program(row))
            values[signal.controller_index] = controller.repair(row) if is_unsafe else row
        return Plan(tuple(values))

    @cached_property
    def _fixed_time_signals(self) -> list[_FixedTimeSignal]:
        indices = [
            index for index, controller in enumerate(self.controllers) if controller.splits is not None
        ]
        return [
            _FixedTimeSignal(index, greens)
            for index, greens in zip(indices, self.timing_space.blocks, strict=True)
        ]
