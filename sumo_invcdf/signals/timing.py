"""From a plan to programs, and the safety check that every program passes on its way out."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from sumo_invcdf.errors import RunError
from sumo_invcdf.signals.program import Program
from sumo_invcdf.signals.safety import shortfalls
from sumo_invcdf.signals.space import TOLERANCE_S, Plan, PlanSpace, SignalSpace


@dataclass(frozen=True)
class Freedom:
    """What may change beside the green splits. `cycle_bounds_s` is None where cycles hold."""

    offsets: bool = False
    cycle_bounds_s: tuple[float, float] | None = None


@dataclass(frozen=True)
class Retimer:
    """Turns plans into fixed-time programs named `program_id`. `programs` is in the order of the space."""

    space: PlanSpace
    programs: Sequence[Program]
    freedom: Freedom
    program_id: str
    begin_s: float

    def apply(self, plan: Plan) -> list[Program]:
        retimed = []
        for signal, block, before, offset_s in zip(
            self.space.signals, self.space.blocks, self.programs, plan.offsets_s, strict=True
        ):
            greens = dict(zip((phase.index for phase in signal.phases), plan.greens_s[block], strict=True))
            after = replace(before.retimed(greens), id=self.program_id, kind="static")
            if self.freedom.offsets or offset_s != signal.offset_s:
                after = after.with_loop_offset(offset_s, self.begin_s)
            if found := violations(before, after, signal, self.freedom):
                raise RunError(f"An unsafe plan for signal '{signal.id}' was stopped: {'; '.join(found)}.")
            retimed.append(after)
        return retimed


def violations(before: Program, after: Program, signal: SignalSpace, freedom: Freedom) -> list[str]:
    """Every way in which `after` changes more than it may."""
    if [(p.state, p.next) for p in before.phases] != [(p.state, p.next) for p in after.phases]:
        return ["the phase sequence changed"]
    found = shortfalls(after, signal.safe_times)
    variable = {phase.index: phase for phase in signal.phases}
    for index, (old, new) in enumerate(zip(before.phases, after.phases, strict=True)):
        if bounds := variable.get(index):
            if not bounds.lower_s - TOLERANCE_S <= new.duration_s <= bounds.upper_s + TOLERANCE_S:
                found.append(f"phase {index} lasts {new.duration_s:g} s, outside its bounds")
        elif new.duration_s != old.duration_s:
            found.append(f"the fixed phase {index} changed")
    if after.cycle_s != before.cycle_s:
        shortest, longest = freedom.cycle_bounds_s or (before.cycle_s, before.cycle_s)
        if not shortest <= after.cycle_s <= longest:
            found.append(f"the cycle went from {before.cycle_s:g} s to {after.cycle_s:g} s")
    if after.offset_s != before.offset_s and not freedom.offsets:
        found.append("the offset changed")
    return found
