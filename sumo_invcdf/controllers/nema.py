"""A NEMA dual-ring controller: splits, passage times, and maybe its offset, cycle or running free."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from sumo_invcdf.controllers.actuated import green_limits, passage_time
from sumo_invcdf.controllers.coordination import coordination_parameters, other_cycles_s
from sumo_invcdf.controllers.rings import Rings, as_fixed_time, clearance_s, splits_of
from sumo_invcdf.errors import InputError
from sumo_invcdf.problem.constraints import PhaseLimit, Skipped, require_room
from sumo_invcdf.problem.controller import Parameter, Signal, Values, changed, yes_or_no
from sumo_invcdf.problem.period import TIME_DECIMALS, TOLERANCE_S
from sumo_invcdf.problem.program import Program

DEFAULT_PASSAGE_S = 2.0
# SUMO skips a phase whose minimum green no longer fits before its force-off. A maximum keeps this margin.
MARGIN_S = 2.0
MARGIN_STEPS = 4


@dataclass(frozen=True)
class Nema:
    """Its values: the maximum green of each of `rings.names`, their passage times, offset, cycle, and free.

    `minimums_s` are today's, or more where the constraints file says so.
    """

    existing: Program
    rings: Rings
    minimums_s: tuple[float, ...]
    parameters: tuple[Parameter, ...]
    kind: Literal["NEMA"] = "NEMA"

    @classmethod
    def of(cls, signal: Signal) -> "Nema | Skipped":
        program, name = signal.program, signal.program.signal
        if (rings := Rings.of(program)) is None:
            return Skipped(name, "its rings do not have four places each; write 0 for an empty one")
        is_free, meet = not program.is_on("coordinate-mode"), rings.meet(splits_of(program))
        if not is_free and not meet:
            return Skipped(name, "its two rings do not reach the barrier together; correct their maxDur")
        limits = {program.phases[n].name: limit for n, limit in signal.constraints.limits_of(program).items()}
        index_of = {phase.name: index for index, phase in reversed(list(enumerate(program.phases)))}
        minimums_s, maximums, passages = [], [], []
        for own in rings.names:
            index, limit = index_of[own], limits.get(own, PhaseLimit())
            phase = program.phases[index]
            least_s, most_s = (
                max(phase.shortest_s, 0 if limit.locked else limit.min_s),
                phase.max_s or phase.shortest_s,
            )
            require_room(name, index, least_s, limit.max_s)
            lower_s = min(
                least_s + max(MARGIN_S, MARGIN_STEPS * signal.step_s), max(most_s, least_s), limit.max_s
            )
            maximum = replace(green_limits(index, lower_s, most_s, limit.max_s, 1.0)[1], step=0.1, spread=0.2)
            passage_s = phase.seconds("vehext")
            passage = passage_time(DEFAULT_PASSAGE_S if passage_s is None else passage_s, index, 0.0)
            minimums_s.append(least_s)
            maximums.append(_held(maximum) if limit.locked else maximum)
            passages.append(_held(passage) if limit.locked else replace(passage, spread=0.7))
        may_switch = meet and signal.freedom.cycle_bounds_s is not None
        needed_s = rings.cycle_s(
            {
                n: p.lower + clearance_s(program.phases[index_of[n]])
                for n, p in zip(rings.names, maximums, strict=True)
            }
        )
        cycle_s = rings.cycle_s(splits_of(program))
        timing = coordination_parameters(signal, cycle_s, needed_s, is_open=may_switch or not is_free)
        free = yes_or_no("running free", existing=is_free, is_open=may_switch)
        controller = cls(program, rings, tuple(minimums_s), (*maximums, *passages, *timing, free))
        if found := controller.violations(controller.program(controller._today)):
            raise InputError(f"The bounds of signal '{name}' do not fit its rings: {found[0]}. Widen them.")
        return controller

    @property
    def splits(self) -> None:
        return None

    def repair(self, values: Values) -> Values:
        repaired = self._balanced(values)
        return self._today if self.violations(self.program(repaired)) else repaired

    def program(self, values: Values) -> Program:
        count, today = len(self.minimums_s), self.existing
        place_of, phases = {name: place for place, name in enumerate(self.rings.names)}, {}
        for index, phase in enumerate(today.phases):
            if (place := place_of.get(phase.name)) is not None:
                phase = replace(phase, min_s=self.minimums_s[place], max_s=values[place])
                is_same = values[count + place] == self.parameters[count + place].existing
                phases[index] = phase if is_same else phase.with_seconds("vehext", values[count + place])
        program, (offset_s, _, is_free) = today.with_phases(phases), values[-3:]
        cycle_s = self.rings.cycle_s(splits_of(program))
        if cycle_s != self.parameters[-2].existing or is_free != self.parameters[-1].existing:
            program = program.with_param("total-cycle-length", cycle_s)
            program = program.with_param("coordinate-mode", "false" if is_free else "true")
        if offset_s == self.parameters[-3].existing or is_free:
            return program
        return replace(program, offset_s=round(offset_s % cycle_s, TIME_DECIMALS))

    def violations(self, program: Program) -> list[str]:
        def fixed_parts(own: Program) -> list[object]:
            return [
                (p.name, p.state, p.duration_s, p.seconds("yellow"), p.seconds("red")) for p in own.phases
            ]

        if fixed_parts(program) != fixed_parts(self.existing) or Rings.of(program) != self.rings:
            return ["a phase, its yellow or its red changed"]
        found, splits_s = [], splits_of(program)
        for least_s, maximum in zip(self.minimums_s, self.parameters, strict=False):
            phase = program.phases[maximum.phase or 0]
            if phase.shortest_s < least_s:
                found.append(f"the minimum green of phase {phase.name} shrank")
            if not maximum.admits(phase.max_s or 0):
                found.append(f"the maximum green of phase {phase.name} is outside its bounds")
        if self._rings_meet and not self.rings.meet(splits_s):
            found.append("the rings do not reach the barrier together")
        cycle_s = self.rings.cycle_s(splits_s)
        if program.is_on("coordinate-mode") and not self.parameters[-2].admits(cycle_s):
            found.append(f"the cycle of {cycle_s:g} s is outside its bounds")
        return found

    def nominal(self, values: Values) -> Program:
        return as_fixed_time(self.program(values), self.rings)

    def tunable(self, values: Values) -> list[int]:
        own = self.parameters[: -3 if values[-1] else -2]
        return [place for place, p in enumerate(own) if p.lower < p.upper]

    def alternatives(self, values: Values) -> dict[str, Values]:
        count, offset = len(self.minimums_s), len(values) - 3
        found = {"running free": changed(values, {offset + 2: 1.0})}
        if not (values[-1] and not self.parameters[-1].existing):
            for name, seconds in other_cycles_s(self.parameters[-2]).items():
                timing = values[offset] * seconds / values[-2], seconds, 0.0
                found[name] = changed(values, dict(enumerate(timing, offset)))
        first = [n for n, name in enumerate(self.rings.names) if any(name in r for r in self.rings.sides[0])]
        for name, factor in (("more before the barrier", 1.6), ("more after the barrier", 1 / 1.6)):
            found[name] = changed(values, {n: factor * values[n] for n in first})
        passages = range(count, 2 * count)
        found["shorter passage"] = changed(values, {n: values[n] - 1 for n in passages})
        found["longer passage"] = changed(values, {n: values[n] + 1 for n in passages})
        if values[-1]:
            found["longer maximums"] = changed(values, {n: 1.6 * values[n] for n in range(count)})
            found["shorter maximums"] = changed(values, {n: values[n] / 1.6 for n in range(count)})
        return found

    @cached_property
    def _rings_meet(self) -> bool:
        """In free running they need not, and then each maximum varies alone."""
        return self.rings.meet(splits_of(self.existing))

    @cached_property
    def _today(self) -> Values:
        return self._balanced(tuple(parameter.existing for parameter in self.parameters))

    def _balanced(self, values: Values) -> Values:
        count, names = len(self.minimums_s), self.rings.names
        nearest = tuple(p.nearest(value) for p, value in zip(self.parameters, values, strict=True))
        maximums = self.parameters[:count]
        clear_s = [clearance_s(self.existing.phases[p.phase or 0]) for p in maximums]

        def splits_s(greens_s: Iterable[float]) -> dict[str, float]:
            return {name: s + more for name, s, more in zip(names, greens_s, clear_s, strict=False)}

        if not self._rings_meet:
            return nearest
        cycle_s, own_s = None if nearest[-1] else nearest[-2], splits_s(values)
        fits = (
            self.rings.meet(own_s)
            and abs(self.rings.cycle_s(own_s) - (cycle_s or self.rings.cycle_s(own_s))) < TOLERANCE_S
        )
        if not fits or not all(
            p.admits(s) and s == round(s, TIME_DECIMALS) for p, s in zip(maximums, values, strict=False)
        ):
            lower_s, upper_s = splits_s(p.lower for p in maximums), splits_s(p.upper for p in maximums)
            own_s = self.rings.balanced(splits_s(nearest), lower_s, upper_s, cycle_s)
        greens_s = (
            round(own_s[name] - more, TIME_DECIMALS) for name, more in zip(names, clear_s, strict=True)
        )
        return (*greens_s, *nearest[count:])


def _held(parameter: Parameter) -> Parameter:
    return replace(parameter, lower=parameter.existing, upper=parameter.existing)
