"""A plan, and the problem that it answers."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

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
    """The traffic that a plan must serve: a period, at a multiple of its demand.

    Each vehicle leaves up to `shift_s` later, at random.
    """

    period: Period
    scale: float = 1.0
    shift_s: float = 0.0


@dataclass(frozen=True)
class Problem:
    """The programs of its plans are named `program_id`."""

    controllers: Sequence[Controller]
    objective: Objective
    cases: tuple[Case, ...]
    step_s: float
    program_id: str

    @cached_property
    def signals(self) -> list[str]:
        return [controller.existing.signal for controller in self.controllers]

    @property
    def green_splits(self) -> int:
        """How many phases have a green that varies."""
        return sum(len({p.phase for p in own.parameters} - {None}) for own in self.controllers)

    @cached_property
    def existing(self) -> Plan:
        """Today's values, or the nearest to them if they break a bound or the step."""
        return Plan(tuple(c.repair(tuple(p.existing for p in c.parameters)) for c in self.controllers))

    def case(self, replication: int) -> Case:
        """The cases take turns, so that plans on one seed meet the same traffic."""
        return self.cases[replication % len(self.cases)]

    def programs(self, plan: Plan) -> list[Program]:
        """Every program passes this check on its way to SUMO or to a file."""
        programs = []
        for controller, values in zip(self.controllers, plan.values, strict=True):
            program = controller.program(values)
            if found := controller.violations(program):
                raise RunError(
                    f"An unsafe plan for signal '{program.signal}' was stopped: {'; '.join(found)}."
                )
            programs.append(replace(program, id=self.program_id))
        return programs

    @cached_property
    def timing_space(self) -> TimingSpace:
        """The signals that run on fixed times."""
        return TimingSpace(tuple(filter(None, (c.splits for c in self.controllers))), self.step_s)

    @cached_property
    def is_all_timing(self) -> bool:
        """Whether a timing says all that a plan does."""
        return not any(c.tunable(row) for c, row in zip(self.controllers, self.existing.values, strict=True))

    def timing_of(self, plan: Plan) -> Timing:
        rows = [(plan.values[row], block.stop - block.start) for row, block in self._timed]
        greens_s = tuple(seconds for values, greens in rows for seconds in values[:greens])
        return Timing(greens_s, tuple(values[greens] for values, greens in rows))

    def plan_of(self, timing: Timing) -> Plan:
        """All that a timing does not say stays as it is today."""
        rows = list(self.existing.values)
        for (row, block), offset_s in zip(self._timed, timing.offsets_s, strict=True):
            timed = (*timing.greens_s[block], offset_s)
            rows[row] = timed + rows[row][len(timed) :]
        return Plan(tuple(rows))

    @cached_property
    def _timed(self) -> list[tuple[int, slice]]:
        rows = (row for row, controller in enumerate(self.controllers) if controller.splits)
        return list(zip(rows, self.timing_space.blocks, strict=True))
