"""A signal that may run on calls, or keep today's kind."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from sumo_invcdf.controllers.actuated import Actuated
from sumo_invcdf.controllers.extension import Entry, GreenLimits
from sumo_invcdf.controllers.fixed_time import FixedTime
from sumo_invcdf.controllers.on_call.calls import Calls, Detection, crossings_of
from sumo_invcdf.controllers.on_call.changes import Changes
from sumo_invcdf.controllers.on_call.coordination import FixedCycle
from sumo_invcdf.controllers.on_call.logic import Logic, Service, StageTiming
from sumo_invcdf.controllers.on_call.moves import long_moves
from sumo_invcdf.controllers.on_call.row import Mode, OnCallRow, on_call_parameters
from sumo_invcdf.controllers.on_call.stages import Stage, home_stages, main_stage, stages_of
from sumo_invcdf.controllers.on_call.todays_phases import own_params
from sumo_invcdf.controllers.on_call.waits import shortened, wait_limits
from sumo_invcdf.controllers.redesign import Redesign
from sumo_invcdf.controllers.signal import Signal
from sumo_invcdf.controllers.variable_phases import RETIMEABLE_KINDS
from sumo_invcdf.junctions.safety import Safety
from sumo_invcdf.problem.constraints import Skipped
from sumo_invcdf.problem.controller import Parameter, Values
from sumo_invcdf.problem.period import whole_steps_s
from sumo_invcdf.problem.program import Phase, Program
from sumo_invcdf.problem.reds import RedLimit
from sumo_invcdf.problem.timing import SignalSpace
from sumo_invcdf.problem.zones import ApproachLane

TodaysKind = FixedTime | Redesign | Actuated


@dataclass(frozen=True)
class FullyActuated:
    """The `Controller` of a signal that may run on calls. `OnCallRow` names its values.

    Attributes:
        todays_kind: The signal as a controller of today's kind, if that has anything to vary.
        recalled: The positions of the stages that no detector or push button could be trusted to call.
        transit_types: The types of bus and tram that may get priority.
    """

    existing: Program
    todays_kind: TodaysKind | None
    stages: tuple[Stage, ...]
    recalled: tuple[int, ...]
    approaches: tuple[ApproachLane, ...]
    transit_types: tuple[str, ...]
    safety: Safety
    step_s: float
    begin_s: float
    kind: Literal["fully-actuated"] = "fully-actuated"

    @classmethod
    def of(cls, signal: Signal, todays_kind: TodaysKind | Skipped) -> "FullyActuated | None":
        """Build the controller of a signal. Return None if it must keep today's kind."""
        stages = stages_of(signal) if signal.program.kind in RETIMEABLE_KINDS else ()
        if len(stages) < 2 or all(stage.is_locked for stage in stages):
            return None
        if not signal.constraints.limits_of(signal.program).keys() <= {stage.phase for stage in stages}:
            return None  # The engineer has set the time of a phase that would be built anew.
        kept = None if isinstance(todays_kind, Skipped) else todays_kind
        has_transit = any(approach.transit_from_m for approach in signal.approaches)
        return cls(
            kept.existing if kept else signal.program,
            kept,
            stages,
            recalled=_recalled(signal, stages),
            approaches=signal.approaches,
            transit_types=signal.transit_types if has_transit else (),
            safety=signal.safety,
            step_s=signal.step_s,
            begin_s=signal.begin_s,
        )

    @property
    def splits(self) -> SignalSpace | None:
        return self.todays_kind.splits if self.todays_kind else None

    @cached_property
    def parameters(self) -> tuple[Parameter, ...]:
        return self._bounds.pack()

    def repair(self, values: Values) -> Values:
        """Return the nearest values that are safe, and that SUMO runs as written."""
        nearest = [parameter.nearest(value) for parameter, value in zip(self.parameters, values, strict=True)]
        row = self._unpack(nearest)
        if self.todays_kind:
            row = replace(row, todays_kind=self.todays_kind.repair(self._unpack(values).todays_kind))
        if row.mode not in self._modes:
            row = replace(row, mode=Mode.TODAYS_KIND)
        maximums_s = [green.maximum_s for green in row.greens]
        if row.mode in (Mode.RESTING, Mode.SKIPPING):
            maximums_s = shortened(maximums_s, [stage.shortest_s for stage in self.stages], self._wait_limits)
        greens = [
            GreenLimits(min(green.minimum_s, maximum_s), maximum_s)
            for green, maximum_s in zip(row.greens, maximums_s, strict=True)
        ]
        return tuple(float(value) for value in replace(row, greens=tuple(greens)).pack())

    def program(self, values: Values) -> Program:
        """Return the program that repaired values stand for."""
        row = self._unpack(values)
        if row.mode == Mode.TODAYS_KIND:
            return self.todays_kind.program(row.todays_kind) if self.todays_kind else self.existing
        if row.mode == Mode.FIXED_TIME:
            return self._on_fixed_times([green.maximum_s for green in row.greens])
        detection = Detection(
            row.call_s,
            row.extension_s,
            int(row.turn_queue),
            int(row.few_waiting),
            self.transit_types if row.transit_priority else (),
            early_green=bool(row.early_green),
        )
        junction = self.safety.junction
        calls = Calls(junction, self.approaches, self.stages, detection)
        timings = self._timings(row)
        offset_s = self.begin_s  # So that the simulation begins with the main stage.
        coordination = None
        if row.mode == Mode.COORDINATED:
            fixed = self.nominal(values)
            cycle = FixedCycle(
                fixed, self.stages, self._changes, self.safety, begin_s=self.begin_s, step_s=self.step_s
            )
            timings = cycle.timings(timings)
            coordination = cycle.coordination
            offset_s = cycle.yield_point_s
        logic = Logic(junction, self.stages, self._changes, calls, timings, coordination)
        return logic.program(self.existing, offset_s)

    def violations(self, program: Program) -> list[str]:
        """List the ways in which a program changes more than it may. The monitor judges a rebuilt one."""
        was_rebuilt = program.is_fully_actuated and program.origins
        became_fixed = program.kind == "static" and Mode.FIXED_TIME in self._modes
        if was_rebuilt or became_fixed or self.todays_kind is None:
            return []
        return self.todays_kind.violations(program)

    def nominal(self, values: Values) -> Program:
        """Return the fixed-time program that the analytical models take it for."""
        if self.todays_kind:
            return self.todays_kind.nominal(self._unpack(values).todays_kind)
        return replace(self.existing.as_timed(), kind="static")

    def tunable(self, values: Values) -> list[int]:
        """Return the positions of the parameters that have an effect in the present mode."""
        row = self._unpack(values)
        positions = self._unpack(range(len(self.parameters)))
        if row.mode == Mode.TODAYS_KIND:
            return self.todays_kind.tunable(row.todays_kind) if self.todays_kind else []
        in_effect = []
        if row.mode != Mode.FIXED_TIME:
            in_effect += [positions.call_s, positions.extension_s]
        if row.mode != Mode.COORDINATED:
            in_effect += [green.maximum_s for green in positions.greens]
        for green, bounds in zip(positions.greens, self._bounds.greens, strict=True):
            if bounds.minimum_s.existing > bounds.minimum_s.lower:  # It serves traffic that cannot extend it.
                in_effect.append(green.minimum_s)
        return [place for place in in_effect if self.parameters[place].lower < self.parameters[place].upper]

    def alternatives(self, values: Values) -> dict[str, Values]:
        """Return long moves by name, in the order in which to try them."""
        row = self._unpack(values)
        moves = long_moves(row, self._modes, self.stages)
        if row.mode == Mode.TODAYS_KIND and self.todays_kind:
            for name, of_todays_kind in self.todays_kind.alternatives(row.todays_kind).items():
                moves[name] = replace(row, todays_kind=of_todays_kind)
        return {name: move.pack() for name, move in moves.items()}

    @cached_property
    def _bounds(self) -> OnCallRow[Parameter]:
        of_todays_kind = self.todays_kind.parameters if self.todays_kind else ()
        blind = [approach for approach in self.approaches if not approach.ways]
        unseen = {home for approach in blind for home in home_stages(approach.links, self.stages)}
        return on_call_parameters(of_todays_kind, self.stages, unseen, has_transit=bool(self.transit_types))

    @cached_property
    def _modes(self) -> set[Mode]:
        modes = {Mode.TODAYS_KIND, Mode.RESTING, Mode.SKIPPING}
        if self.splits:
            modes.add(Mode.COORDINATED)
        elif self.existing.kind != "static":
            modes.add(Mode.FIXED_TIME)
        return modes

    @cached_property
    def _changes(self) -> Changes:
        return Changes(self.safety, self.stages, self.step_s)

    @cached_property
    def _wait_limits(self) -> list[RedLimit]:
        return wait_limits(self.stages, self._changes, self.safety.limits)

    def _unpack(self, row: Sequence[Entry]) -> OnCallRow[Entry]:
        return OnCallRow.unpack(row, len(self._bounds.todays_kind), len(self.stages))

    def _timings(self, row: OnCallRow[float]) -> list[StageTiming]:
        usual = Service.IN_TURN if row.mode == Mode.RESTING else Service.ON_CALL
        timings = []
        for number, (green, recall) in enumerate(zip(row.greens, row.recalls, strict=True)):
            service = Service.RECALL if recall or number in self.recalled else usual
            timings.append(StageTiming(green.minimum_s, green.maximum_s, service))
        return timings

    def _on_fixed_times(self, greens_s: Sequence[float]) -> Program:
        """Return the stages in their order, with the builder's changes between them."""
        phases = []
        origins: list[int | None] = []
        for number, (stage, green_s) in enumerate(zip(self.stages, greens_s, strict=True)):
            ending = self._changes.endings[number]
            change = list(self._changes.between[number, (number + 1) % len(self.stages)])
            if ending.state != stage.state:
                change.insert(0, Phase(ending.shortest_s, ending.state))
            phases += [Phase(whole_steps_s(green_s, self.step_s), stage.state), *change]
            origins += [stage.phase, *[None] * len(change)]
        today = self.existing
        params = own_params(today, self.safety.junction)
        return Program(
            today.signal, today.id, "static", self.begin_s, tuple(phases), params, origins=tuple(origins)
        )


def _recalled(signal: Signal, stages: Sequence[Stage]) -> tuple[int, ...]:
    """Return the positions of the stages that must run in every cycle, so that nobody is left waiting."""
    junction = signal.safety.junction
    called: set[int] = set()
    recalled = {number for number, stage in enumerate(stages) if stage.is_locked}
    for approach in signal.approaches:
        (called if approach.ways else recalled).update(home_stages(approach.links, stages))
    for links in crossings_of(junction):
        # Without pedestrians in the model, nobody would press, and the plan would gain at their cost.
        (called if signal.has_walkers else recalled).update(home_stages(links, stages))
    # A letter that controls nothing in the model may be a signal head on the street.
    for letter in set(range(len(stages[0].state))) - junction.links.keys():
        serving = [number for number, stage in enumerate(stages) if stage.serves(letter)]
        if serving and not (called | recalled).intersection(serving):
            recalled.add(serving[0])
    watched = {link for approach in signal.approaches if approach.ways for link in approach.links}
    if any(stage.is_locked or not any(stage.serves(link) for link in watched) for stage in stages):
        recalled.add(main_stage(stages))  # No signal rests in a locked stage, or one in which nothing drives.
    return tuple(sorted(recalled))
