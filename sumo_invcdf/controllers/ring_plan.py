"""The ways that SUMO's NEMA controller can take through its two rings."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

from sumo_invcdf.controllers.rings import (
    Rings,
    coordinated_phases,
    maximum_green_s,
    recalled_phases,
    runs_to_maximum,
)
from sumo_invcdf.problem.program import Phase, Program


class RingPhase(NamedTuple):
    """A phase in its ring.

    Attributes:
        shortest_s: The least green that it shows.
        may_back_up: Whether its ring can go back from it to an earlier phase without crossing the barrier.
        ends_the_side: Whether coordination holds it until both rings reach the barrier.
    """

    name: str
    state: str
    shortest_s: float
    yellow_s: float
    red_s: float
    may_back_up: bool
    ends_the_side: bool = False


class Position(NamedTuple):
    """Where the controller is: a side of the barrier, and each ring's place on that side."""

    side: int
    places: tuple[int, ...]


@dataclass(frozen=True)
class RingPlan:
    """All that decides a NEMA controller's quickest lights. `sides` holds the phases, ring by ring."""

    sides: tuple[tuple[tuple[RingPhase, ...], ...], ...]

    @classmethod
    def of(cls, program: Program, horizon_s: float) -> "RingPlan":
        """Read a program. Greens count only up to `horizon_s`. Rings that cannot be read give no sides."""
        rings = Rings.of(program)
        if rings is None or not all(ring for side in rings.sides for ring in side):
            return cls(())
        recalled = recalled_phases(program)
        coordinated = in_coordination(program)
        phase_named = phases_by_name(program)
        sides = []
        for side, far_side in zip(rings.sides, reversed(rings.sides), strict=True):
            ring_phases = []
            for ring, far_ring in zip(side, far_side, strict=True):
                may_back_up = recalled.isdisjoint(far_ring)
                phases = [_ring_phase(program, phase_named[name], horizon_s, may_back_up) for name in ring]
                phases[-1] = phases[-1]._replace(ends_the_side=ring[-1] in coordinated)
                ring_phases.append(tuple(phases))
            sides.append(tuple(ring_phases))
        return cls(tuple(sides))

    def positions(self, side: int) -> list[Position]:
        """Return each pair of phases that can run together on one side of the barrier."""
        pairs = product(*(range(len(ring)) for ring in self.sides[side]))
        if self.is_in_lockstep(side):
            return [Position(side, places) for places in pairs if len(set(places)) == 1]
        return [Position(side, places) for places in pairs]

    def is_in_lockstep(self, side: int) -> bool:
        """Tell whether both rings name the same phases on a side. They then run each of them together."""
        return len({tuple(phase.name for phase in ring) for ring in self.sides[side]}) == 1

    def phases_at(self, position: Position) -> list[RingPhase]:
        """Return the phase of each ring."""
        return [ring[place] for ring, place in zip(self.sides[position.side], position.places, strict=True)]

    def moves(self, position: Position) -> Iterator[Position]:
        """Yield where the controller can go next: one ring moves on its side, or both cross the barrier."""
        for other in self.positions(position.side):
            moving = moving_rings(position, other)
            is_one_move = len(moving) == 1 or self.is_in_lockstep(position.side)
            if is_one_move and any(self.may_move(ring, position, other) for ring in moving):
                yield other
        yield from self.positions(1 - position.side)

    def may_move(self, ring: int, old: Position, new: Position) -> bool:
        """Tell whether a ring can go from one place to another on the same side."""
        if new.places[ring] < old.places[ring]:
            return self.phases_at(old)[ring].may_back_up
        return new.places[ring] > old.places[ring]


def moving_rings(old: Position, new: Position) -> list[int]:
    """Return the rings that change their phase from one position to another."""
    return [
        ring for ring, place in enumerate(old.places) if new.side != old.side or new.places[ring] != place
    ]


def phases_in_rings(program: Program) -> list[int]:
    """Return the indices of the phases that the rings name."""
    rings = Rings.of(program)
    names = rings.names if rings else [phase.name for phase in program.phases]
    return [index for index, phase in enumerate(program.phases) if phase.name in names]


def in_coordination(program: Program) -> set[str]:
    """Return the names of the coordinated phases, or none where the controller runs free."""
    return coordinated_phases(program) if program.is_on("coordinate-mode") else set()


def phases_by_name(program: Program) -> dict[str, Phase]:
    """Return the phases by their names. Of two with one name, SUMO takes the first."""
    return {phase.name: phase for phase in reversed(program.phases)}


def shortest_green_s(program: Program, phase: Phase) -> float:
    """Return the least green that a phase shows."""
    return maximum_green_s(phase) if runs_to_maximum(program, phase) else phase.shortest_s


def _ring_phase(program: Program, phase: Phase, horizon_s: float, may_back_up: bool) -> RingPhase:
    return RingPhase(
        name=phase.name,
        state=phase.state,
        shortest_s=min(shortest_green_s(program, phase), horizon_s),
        yellow_s=phase.seconds("yellow") or 0.0,
        red_s=phase.seconds("red") or 0.0,
        may_back_up=may_back_up,
    )


def clearance_s(phase: RingPhase) -> float:
    """Return a phase's yellow and red together."""
    return phase.yellow_s + phase.red_s
