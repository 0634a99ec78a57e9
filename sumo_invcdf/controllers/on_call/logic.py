"""A fully actuated program, in the phases and conditions of SUMO's `actuated` type.

Each stage has two phases. It *rests* until another stage is called, and then *extends* until its traffic
leaves a gap or its maximum is reached. So the maximum counts from the call, as in a cabinet.

    stage 1 rests -> stage 1 extends -> change 1 to 2 -> stage 2 rests ...
                                     -> change 1 to 3 -> stage 3 rests ...
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

from sumo_invcdf.controllers.on_call.calls import Calls, any_of
from sumo_invcdf.controllers.on_call.changes import LOOK_S, Changes
from sumo_invcdf.controllers.on_call.reading import RECALL, callers_key
from sumo_invcdf.controllers.on_call.stages import Stage, main_stage
from sumo_invcdf.controllers.on_call.todays_phases import own_params
from sumo_invcdf.junctions.junction import Junction
from sumo_invcdf.problem.period import TIME_DECIMALS
from sumo_invcdf.problem.program import FULLY_ACTUATED, REST_S, Pairs, Phase, Program, Rule

ALWAYS = "1"
NEVER = "0"
KEPT_UNDER_PRIORITY = 0.5  # No bus cuts a busy stage to less than this share of its maximum.
# SUMO lays loops of its own, which this logic ignores. With these params it finds no fault with them.
_PARAMS = (FULLY_ACTUATED, ("detector-gap", "0"), ("jam-threshold", "3600"))


class Service(IntEnum):
    """When a stage runs."""

    ON_CALL = 0
    IN_TURN = 1  # Also whenever a later stage is called: it is never skipped.
    RECALL = 2  # In every cycle.


@dataclass(frozen=True)
class StageTiming:
    minimum_s: float
    maximum_s: float
    service: Service


@dataclass(frozen=True)
class Coordination:
    """The stage that may end only once in a cycle: at its yield point, which is the program's offset.

    Attributes:
        window_s: The longest time between two of SUMO's looks, so that one of them finds the yield point.
    """

    stage: int
    cycle_s: float
    window_s: float


class Logic:
    """Writes one signal's program. Stages are given by their position, and named from 1."""

    def __init__(
        self,
        junction: Junction,
        stages: Sequence[Stage],
        changes: Changes,
        calls: Calls,
        timings: Sequence[StageTiming],
        coordination: Coordination | None = None,
    ) -> None:
        self._junction = junction
        self._stages = stages
        self._changes = changes
        self._calls = calls
        self._timings = timings
        self._coordination = coordination
        self._conditions: dict[str, str] = {}

    def program(self, today: Program, offset_s: float) -> Program:
        """Return the program. The first phases are the stages', and the changes follow."""
        targets = self._reachable_targets()
        index_of_stage = {number: 2 * position for position, number in enumerate(targets)}
        stage_phases = []
        change_phases: list[Phase] = []
        for number, calls in targets.items():
            entries = []
            for target in calls:
                entries.append(2 * len(targets) + len(change_phases))
                change_phases += self._change(number, target, calls, entries[-1], index_of_stage[target])
            stage_phases += self._stage(number, calls, index_of_stage[number], entries)
        origins = [origin for number in targets for origin in (self._stages[number].phase, None)]
        program = Program(
            today.signal,
            today.id,
            kind="actuated",
            offset_s=offset_s,
            phases=(*stage_phases, *change_phases),
            params=(
                *_PARAMS,
                *(self._explanation(number) for number in targets),
                *own_params(today, self._junction),
            ),
            rules=tuple(_condition(name, value) for name, value in self._conditions.items()),
            origins=(*origins, *[None] * len(change_phases)),
        )
        if self._coordination:
            program = program.with_param("coordinated", "true")
            program = program.with_param("cycleTime", self._coordination.cycle_s)
        used = set(re.findall(r"[aw]:(\w+)", " ".join(self._conditions.values())))
        return replace(program, zones=tuple(zone for zone in self._calls.zones if zone.name in used))

    def _explanation(self, number: int) -> tuple[str, str]:
        """Return a param that tells a reader when a stage runs. SUMO ignores it."""
        service = self._timings[number].service
        reasons = [self._calls.callers(number)]
        if service == Service.RECALL:
            reasons = [RECALL]
        elif service == Service.IN_TURN:
            reasons.append("any later stage's call")
        elif self._stages[number].clears:
            reasons.append("the stage before it, to clear the inner roads")
        return callers_key(f"stage {number + 1}"), "; or ".join(reason for reason in reasons if reason)

    def _reachable_targets(self) -> dict[int, dict[int, str]]:
        """Return the `_targets` of each stage that can run, from the main stage on."""
        first = self._coordination.stage if self._coordination else main_stage(self._stages)
        targets = {}
        pending = [first]
        while pending:
            number = pending.pop()
            if number not in targets:
                targets[number] = self._targets(number)
                pending += targets[number]
        return {number: targets[number] for number in (first, *self._after(first)) if number in targets}

    def _after(self, number: int) -> list[int]:
        """Return the other stages, in the order in which they follow one."""
        count = len(self._stages)
        return [(number + step) % count for step in range(1, count)]

    def _targets(self, number: int) -> dict[int, str]:
        """Return the stages that can come straight after one, in their order, each with its call."""
        targets = {}
        following = self._after(number)
        for position, target in enumerate(following):
            must_follow = position == 0 and self._stages[target].clears
            is_last = must_follow or self._timings[target].service != Service.ON_CALL
            call = self._call(number, following[position:] if is_last else [target])
            if call != NEVER:
                targets[target] = call
            if is_last:
                break
        return targets or {following[0]: NEVER}

    def _call(self, number: int, wanted: Sequence[int]) -> str:
        """Return the expression that is true if any of some stages is called while another runs."""
        if any(self._timings[stage].service == Service.RECALL for stage in wanted):
            return ALWAYS
        return any_of(term for stage in wanted for term in self._calls.calls(number, stage))

    def _stage(self, number: int, calls: dict[int, str], index: int, entries: Sequence[int]) -> list[Phase]:
        """Return the phase in which a stage rests, and the one in which it extends."""
        stage = self._stages[number]
        timing = self._timings[number]
        ending = self._changes.endings[number]
        resting_s = self._changes.resting_s(number, timing.minimum_s)
        names = [self._call_name(number, target, call) for target, call in calls.items()]
        is_called = ALWAYS if ALWAYS in names else any_of(names)
        may_leave = self._at_yield_point(is_called) if self._keeps_the_cycle(number) else is_called
        always_ends = may_leave == ALWAYS
        rests = Phase(
            max(stage.today_s, resting_s),
            stage.state,
            min_s=resting_s,
            max_s=REST_S,
            name=f"stage {number + 1}: {', '.join(self._groups(stage))}",
            next=(index + 1,),
        )
        if always_ends:
            rests = replace(rests, duration_s=resting_s, max_s=resting_s)
        # If the call has gone by the maximum, the stage rests again. A walk that has ended must not restart.
        fallback = index if ending.state == stage.state and is_called != ALWAYS else entries[-1]
        can_extend = self._calls.watches(number) and not self._keeps_the_cycle(number)
        extending_s = round(timing.maximum_s - resting_s, TIME_DECIMALS) if can_extend else 0.0
        extends = Phase(
            ending.shortest_s,
            ending.state,
            min_s=ending.shortest_s,
            max_s=max(ending.shortest_s, extending_s),
            name=f"extending stage {number + 1}",
            next=tuple(dict.fromkeys([*entries, fallback])),
            attributes=() if always_ends else (("earlyTarget", may_leave),),
        )
        return [rests, extends]

    def _change(self, number: int, target: int, calls: dict[int, str], index: int, goal: int) -> list[Phase]:
        """Return the phases of a change, which start at `index` and lead to the phase `goal`."""
        phases = self._changes.between[number, target] or (Phase(LOOK_S, self._stages[target].state),)
        chained = []
        for position, phase in enumerate(phases):
            is_last = position == len(phases) - 1
            chained.append(
                replace(
                    phase,
                    name=f"{phase.name or 'change'} from {number + 1} to {target + 1}",
                    next=(goal if is_last else index + position + 1,),
                    attributes=self._targeting(number, target, calls) if position == 0 else (),
                )
            )
        return chained

    def _targeting(self, number: int, target: int, calls: dict[int, str]) -> Pairs:
        """Return the attributes that say when a change starts: before the stage's maximum, and at it."""
        call = self._call_name(number, target, calls[target])
        parts = [call, self._may_end(number, target)]
        holds = set(self._calls.holds(number, target))
        for earlier in calls:
            if earlier == target:
                break
            # A stage that is called must not be passed over while the running one still extends for it.
            if not holds.issuperset(self._calls.holds(number, earlier)):
                parts.append(f"!{self._call_name(number, earlier, calls[earlier])}")
        early = " and ".join(part for part in parts if part != ALWAYS) or ALWAYS
        return ("earlyTarget", early), ("finalTarget", call)

    def _may_end(self, number: int, target: int) -> str:
        """Return a term that is true once a stage need not extend any longer."""
        if self._keeps_the_cycle(number):
            return ALWAYS
        holds = any_of(self._calls.holds(number, target))
        if holds == NEVER:
            return ALWAYS
        stage = number + 1
        variant = f"_from_{target + 1}"
        few_wait = self._calls.few_wait(number)
        distant_holds = any_of(self._calls.distant_holds(number, target))
        if NEVER not in (few_wait, distant_holds):
            few = self._named(f"few_wait_in_{stage}", "", few_wait)
            holds += f" or {few} and {self._named(f'coming_to_{stage}', variant, distant_holds)}"
        gap = f"!{self._named(f'hold_{stage}', variant, holds)}"
        kept_s = round(KEPT_UNDER_PRIORITY * self._timings[number].maximum_s)
        transit_calls = any_of(self._calls.transit_calls(number, kept_s))
        if transit_calls != NEVER:
            gap = f"({gap} or {self._named(f'transit_waits_in_{stage}', '', transit_calls)})"
        transit_holds = any_of(self._calls.transit_holds(number, target))
        if transit_holds != NEVER:
            gap = f"{gap} and !{self._named(f'transit_holds_{stage}', variant, transit_holds)}"
        return gap

    def _at_yield_point(self, is_called: str) -> str:
        assert self._coordination is not None
        # Before its offset has passed once, SUMO's second of the cycle is negative.
        name = self._named("yield_point", "", f"c: >= 0 and c: < {self._coordination.window_s:g}")
        return name if is_called == ALWAYS else f"{name} and ({is_called})"

    def _keeps_the_cycle(self, number: int) -> bool:
        return self._coordination is not None and self._coordination.stage == number

    def _call_name(self, number: int, target: int, call: str) -> str:
        return (
            call if call in (ALWAYS, NEVER) else self._named(f"call_{target + 1}", f"_in_{number + 1}", call)
        )

    def _named(self, name: str, variant: str, expression: str) -> str:
        """Return the name of a condition. It gets the `variant` where the plain name means something else."""
        if self._conditions.setdefault(name, expression) == expression:
            return name
        self._conditions[name + variant] = expression
        return name + variant

    def _groups(self, stage: Stage) -> list[str]:
        groups = self._junction.groups
        return [name for name, links in groups.items() if any(stage.serves(link) for link in links)]


def _condition(name: str, value: str) -> Rule:
    return Rule("condition", (("id", name), ("value", value)))
