"""The slowest cycles of a NEMA controller, in which everybody's longest red occurs."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from sumo_invcdf.controllers.nema_lights import Turn, lights_of_turns
from sumo_invcdf.controllers.ring_plan import (
    RingPhase,
    RingPlan,
    clearance_s,
    in_coordination,
    phases_by_name,
    shortest_green_s,
)
from sumo_invcdf.controllers.rings import (
    maximum_green_s,
)
from sumo_invcdf.junctions.paths import SHORTEST_PHASE_S
from sumo_invcdf.problem.period import whole_steps_s
from sumo_invcdf.problem.program import Program

USUAL_STEP_S = 1.0  # Finer steps make no red longer.


def slowest_cycles(program: Program) -> list[tuple[float, str]]:
    """Return the duration and the state of each part of some cycles that hold everybody's longest red.

    A red is longest where a phase ends at its minimum, and all others then run to their maximums. In
    coordination the main road takes the time that is left over. In free running the other ring may use it.
    """
    coordinated = in_coordination(program)
    if not coordinated:
        program = _on_whole_steps(program)
    plan = RingPlan.of(program, 0.0)
    if not plan.sides:
        return [(SHORTEST_PHASE_S, "r" * len(program.phases[0].state))]
    timeline = _Timeline(program, plan, coordinated)
    for quick_rings in [(), (0, 1)] if coordinated else [(), (0,), (), (1,)]:
        timeline.run_cycle(quick_rings)
    lights = lights_of_turns(timeline.turns, timeline.now_s)
    return [(following.time_s - showing.time_s, showing.state) for showing, following in pairwise(lights)]


def _on_whole_steps(program: Program) -> Program:
    """Round each time up, as SUMO does. In free running that adds up. A yellow's share goes to its red."""
    phases = []
    for phase in program.phases:
        yellow_s = phase.seconds("yellow") or 0.0
        red_s = whole_steps_s(phase.seconds("red") or 0.0, USUAL_STEP_S)
        rounded = replace(
            phase,
            min_s=whole_steps_s(phase.shortest_s, USUAL_STEP_S),
            max_s=whole_steps_s(maximum_green_s(phase), USUAL_STEP_S),
        )
        phases.append(rounded.with_seconds("red", red_s + whole_steps_s(yellow_s, USUAL_STEP_S) - yellow_s))
    return replace(program, phases=tuple(phases))


class _Timeline:
    """Runs cycles in which every phase is served. The main road comes last in each."""

    def __init__(self, program: Program, plan: RingPlan, coordinated: Collection[str]) -> None:
        self.turns: list[list[Turn]] = [[], []]
        self.now_s = 0.0
        self._plan = plan
        self._coordinated = coordinated
        self._sides = sorted(range(len(plan.sides)), key=self._has_main_road)
        phases = phases_by_name(program)
        self._maximums_s = {name: maximum_green_s(phase) for name, phase in phases.items()}
        self._minimums_s = {name: shortest_green_s(program, phase) for name, phase in phases.items()}
        self._floors_s = {name: phase.shortest_s for name, phase in phases.items()}

    def run_cycle(self, quick_rings: Collection[int]) -> None:
        """Add a cycle in which these rings end each green at its minimum."""
        force_offs_s = self._force_offs_s() if self._coordinated else {}
        for side in self._sides:
            for ring, phases in enumerate(self._plan.sides[side]):
                is_quick = ring in quick_rings or (bool(quick_rings) and self._plan.is_in_lockstep(side))
                self._run_ring(ring, phases, self._minimums_s if is_quick else self._maximums_s, force_offs_s)
            self._cross_barrier()

    def _has_main_road(self, side: int) -> bool:
        return any(phase.name in self._coordinated for ring in self._plan.sides[side] for phase in ring)

    def _force_offs_s(self) -> dict[str, float]:
        """Return when the splits end each green of the cycle that starts now.

        Where the main road's two clearances differ, SUMO starts the cycle late by that difference.
        """
        force_offs_s = {}
        main_clearances_s = [clearance_s(ring[-1]) for ring in self._plan.sides[self._sides[-1]]]
        barrier_s = self.now_s - (max(main_clearances_s) - min(main_clearances_s))
        for side in self._sides:
            ring_ends_s = []
            for ring in self._plan.sides[side]:
                start_s = barrier_s
                for phase in ring:
                    force_offs_s[phase.name] = start_s + self._maximums_s[phase.name]
                    start_s = force_offs_s[phase.name] + clearance_s(phase)
                ring_ends_s.append(start_s)
            barrier_s = max(ring_ends_s)
        return force_offs_s

    def _run_ring(
        self,
        ring: int,
        phases: Sequence[RingPhase],
        greens_s: Mapping[str, float],
        force_offs_s: Mapping[str, float],
    ) -> None:
        start_s = self.now_s
        for phase in phases:
            green_end_s = force_offs_s.get(phase.name, math.inf)
            if phase.name not in self._coordinated:
                green_end_s = min(green_end_s, start_s + greens_s[phase.name])
            green_end_s = max(green_end_s, start_s + self._floors_s[phase.name])
            self.turns[ring].append(Turn(phase, start_s, green_end_s))
            start_s = green_end_s + clearance_s(phase)

    def _cross_barrier(self) -> None:
        """Hold the ring that is early, so that both yellows start together. The longer clearance counts."""
        last_turns = [ring_turns[-1] for ring_turns in self.turns]
        green_end_s = max(turn.green_end_s for turn in last_turns)
        self.now_s = green_end_s + max(clearance_s(turn.phase) for turn in last_turns)
        for ring_turns in self.turns:
            ring_turns[-1] = ring_turns[-1]._replace(green_end_s=green_end_s)
