"""Traffic as the signals see it: movements at stop lines, the platoons between them, and approaches."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from sumo_invcdf.problem.arrays import Floats, sparse_matrix
from sumo_invcdf.problem.program import Program


@dataclass(frozen=True, eq=False)
class Movement:
    """One movement at an optimized signal, which is named by its place in the plan space.

    `discharge_vph` holds the most that can pass in each phase of the signal's cycle.
    """

    signal: int
    flow_vph: float
    discharge_vph: Floats


@dataclass(frozen=True)
class Platoon:
    """The vehicles that go from one movement to another with no signal between."""

    origin: int
    target: int
    flow_vph: float
    travel_s: float


@dataclass(frozen=True)
class Approach:
    """The roads that lead to one stop line or, with no movements, away from a last signal.

    A simulation reports the vehicles on each.
    """

    signal: int
    movements: tuple[int, ...]


@dataclass(frozen=True, eq=False)
class CyclePhases:
    """A signal's phases in running order: their seconds, and their place in a plan or -1 if fixed."""

    durations_s: Floats
    variables: tuple[int, ...]

    @classmethod
    def of(cls, program: Program, column_of: Mapping[str, int]) -> "CyclePhases":
        """`column_of` holds the place of each variable phase, by its label."""
        return cls(
            np.array([program.phases[index].duration_s for index in program.loop]),
            tuple(column_of.get(f"{program.signal}:{index}", -1) for index in program.loop),
        )

    def timed(self, greens_s: Floats) -> Floats:
        variables = np.array(self.variables)
        return np.where(variables >= 0, greens_s[variables], self.durations_s)


@dataclass(frozen=True, eq=False)
class MovementGraph:
    cycles: tuple[CyclePhases, ...]
    movements: tuple[Movement, ...]
    platoons: tuple[Platoon, ...]
    approaches: tuple[Approach, ...]
    duration_s: float

    @cached_property
    def passing(self) -> tuple[Floats, sparse.csr_array]:
        """Each movement's discharge, added up over the seconds of a cycle."""
        return self.over_cycle([movement.discharge_vph for movement in self.movements])

    def over_cycle(self, weights: Sequence[Floats]) -> tuple[Floats, sparse.csr_array]:
        """Each movement's weighted sum of its phases' seconds, as a constant and a matrix on the greens."""
        constant = np.zeros(len(self.movements))
        entries, greens = {}, 1 + max(max(cycle.variables) for cycle in self.cycles)
        for row, (movement, own) in enumerate(zip(self.movements, weights, strict=True)):
            cycle = self.cycles[movement.signal]
            for weight, duration_s, variable in zip(own, cycle.durations_s, cycle.variables, strict=True):
                if variable < 0:
                    constant[row] += weight * duration_s
                elif weight:
                    entries[row, variable] = weight
        return constant, sparse_matrix(entries, (len(self.movements), greens))
