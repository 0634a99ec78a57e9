"""Which protected turn phases a controller leaves out. `turn_removal` rebuilds the program without one."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from sumo_invcdf.controllers.signal import Signal
from sumo_invcdf.controllers.turn_removal import Surroundings, stages_of, without_turn_phase
from sumo_invcdf.junctions.changes import change_of_stage, ended_greens
from sumo_invcdf.junctions.junction import Junction
from sumo_invcdf.junctions.safety import Safety
from sumo_invcdf.problem.controller import Parameter, Values, changed, yes_or_no
from sumo_invcdf.problem.program import Phase, Program


@dataclass(frozen=True)
class Phasing:
    """The phases of today's program that may go. A controller's row ends with a flag for each.

    Attributes:
        optional: Their indices in today's program.
        stages: The indices of all of today's stages.
        safety: What new changes of stage are built from. It is empty unless some phase may go.
        min_green_s: The minimum green that the turns must still get.
        begin_s, step_s: The simulation's begin and its step.
    """

    optional: tuple[int, ...]
    stages: tuple[int, ...]
    safety: Safety
    min_green_s: float
    begin_s: float
    step_s: float

    @classmethod
    def of(cls, signal: Signal, variable: Iterable[int]) -> "Phasing":
        """Find the phases that may go, among the `variable` ones, which are given by index."""
        program = signal.program
        stages = tuple(stages_of(program))
        phasing = cls(
            (), stages, signal.safety, signal.constraints.min_green_s, signal.begin_s, signal.step_s
        )
        optional = []
        if _may_change_phases(signal):
            optional = [index for index in variable if phasing._without(program, index) is not None]
        if not optional:
            return replace(phasing, safety=Safety(Junction(program.signal)))
        return replace(phasing, optional=tuple(optional))

    @cached_property
    def parameters(self) -> tuple[Parameter, ...]:
        return tuple(yes_or_no(f"leave out phase {index}") for index in self.optional)

    def left_out(self, flags: Values) -> list[int]:
        """Return the indices, in today's program, of the phases whose flag is set."""
        return [index for index, flag in zip(self.optional, flags, strict=True) if flag >= 0.5]

    def repair(self, flags: Values, retimed: Program) -> Values:
        """Return the flags, cleared for each phase that cannot go along with those before it.

        Args:
            flags: A flag for each optional phase.
            retimed: The program with its new timings, and still with all of its phases.
        """
        program = self.apply(retimed, self.left_out(flags))
        remaining = {program.origin(index) for index in range(len(program.phases))}
        return tuple(float(index not in remaining) for index in self.optional)

    def apply(self, program: Program, left_out: Collection[int]) -> Program:
        """Return the program without these phases, given by their indices today. One that cannot go stays."""
        for origin in left_out:
            index = program.origins.index(origin) if program.origins else origin
            shorter = self._without(program, index)
            if shorter is not None:
                program = shorter
        return program

    def alternatives(self, flags: Values) -> dict[str, Values]:
        """Return other flags by name: all of them set, and each one switched."""
        if not flags:
            return {}
        moves = {"no turn phases": (1.0,) * len(flags)}
        for position, flag in enumerate(flags):
            moves[f"turn phase {position}"] = changed(flags, {position: 1 - flag})
        return moves

    def stages_in(self, program: Program) -> list[int]:
        """Return the indices of the stages that a program still has, in the order in which they run."""
        return [index for index in program.loop if program.origin(index) in self.stages]

    def new_change(self, program: Program, around: Surroundings) -> Sequence[Phase]:
        """Return the change from the stage before a turn to the stage after it."""
        ended_ago_s = {link: end.ago_s for link, end in ended_greens(program)[around.before].items()}
        before = program.phases[around.before].state
        after = program.phases[around.after].state
        return change_of_stage(self.safety, before, after, self.step_s, ended_ago_s)

    def _without(self, program: Program, index: int) -> Program | None:
        if program.phases[index].green_links & self.safety.junction.crossings:
            return None
        return without_turn_phase(
            program,
            index,
            self.stages_in(program),
            self.new_change,
            min_green_s=self.min_green_s,
            begin_s=self.begin_s,
        )


def _may_change_phases(signal: Signal) -> bool:
    program = signal.program
    if not signal.freedom.phases:
        return False
    if program.rules:  # Conditions name phases by their index.
        return False
    if program.has_branches:  # A branch has no one phase before and after.
        return False
    return not program.is_on("coordinated") and not signal.constraints.limits_of(program)
