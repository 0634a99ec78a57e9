"""A signal's stages, as today's program has them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from sumo_invcdf.controllers.on_call.todays_phases import has_branches, phases_with_traffic
from sumo_invcdf.controllers.signal import Signal
from sumo_invcdf.junctions.junction import Junction
from sumo_invcdf.junctions.safety import Safety
from sumo_invcdf.problem.constraints import PhaseLimit
from sumo_invcdf.problem.period import whole_steps_s
from sumo_invcdf.problem.program import GOING, PERMISSIVE, PRIORITY, Phase, Program, gaining_links
from sumo_invcdf.problem.zones import ApproachLane

LONGEST_HEAD_START_S = 10.0
LONGEST_FRAGMENT_S = 4.0  # No green of its own is so short.


@dataclass(frozen=True)
class Stage:
    """A state in which traffic flows.

    Attributes:
        phase: Its index in today's program.
        today_s: The time that it gets today.
        shortest_s: Its shortest safe green.
        longest_s: The constraints file's maximum, if there is one.
        head_start: The phases that come before it, and let pedestrians, cyclists or trams go first.
        clears: Whether it must follow the stage before it, to clear the inner roads of a joined signal.
        is_locked: Whether it runs in every cycle for its time of today, as the constraints file may ask.
    """

    phase: int
    state: str
    today_s: float
    shortest_s: float
    longest_s: float | None = None
    head_start: tuple[Phase, ...] = ()
    clears: bool = False
    is_locked: bool = False

    def serves(self, link: int) -> bool:
        return self.state[link] in GOING


def stages_of(signal: Signal) -> tuple[Stage, ...]:
    """Return the stages in the order in which they run. Phases that only end some greens are none."""
    program, indices = phases_with_traffic(signal.program)
    stages: list[Stage] = []
    head_start: list[Phase] = []
    for index in _from_a_main_phase(program, indices, signal.safety.junction):
        phase = program.phases[index]
        position = indices.index(index)
        before = program.phases[indices[position - 1]]
        after = program.phases[indices[(position + 1) % len(indices)]]
        clears = _clears_inner_roads(before.state, phase.state, signal.approaches)
        if _is_head_start(before, phase, after, signal.safety.junction):
            head_start.append(Phase(whole_steps_s(phase.duration_s, signal.step_s), phase.state))
        elif clears or not phase.green_links or gaining_links(before.state, phase.state):
            stages.append(_stage(signal, program, index, tuple(head_start), clears=clears))
            head_start = []
    if has_branches(program) and not program.is_fully_actuated:
        return _without_spares(stages, signal.approaches)
    return _without_fragments(stages, signal.safety.junction)


def home_stages(links: Sequence[int], stages: Sequence[Stage]) -> dict[int, list[int]]:
    """Return the stages that a lane calls, each with the links for which it does.

    A stage that serves the whole lane is best, and among those the one with the longest green today.
    """
    homes = {}
    left = [link for link in links if any(stage.serves(link) for stage in stages)]
    while left:
        served = [[link for link in left if stage.serves(link)] for stage in stages]
        merits = [(len(served[number]), stage.today_s) for number, stage in enumerate(stages)]
        best = merits.index(max(merits))
        homes[best] = served[best]
        left = [link for link in left if link not in served[best]]
    return homes


def relieving_stage(junction: Junction, stages: Sequence[Stage], running: int, turn: int) -> int | None:
    """Return the stage that lets out a turn which yields to oncoming traffic in the running one."""
    oncoming = [link for link in junction.links[turn].oncoming if stages[running].serves(link)]
    if not oncoming or stages[running].state[turn] not in PERMISSIVE:
        return None
    following = [(running + step) % len(stages) for step in range(1, len(stages))]
    protecting = [number for number in following if stages[number].state[turn] in PRIORITY]
    stopping = [number for number in following if not any(stages[number].serves(link) for link in oncoming)]
    return next(iter(protecting + stopping), None)


def main_stage(stages: Sequence[Stage]) -> int:
    """Return the position of the stage with the longest green today."""
    greens_s = [0.0 if stage.is_locked else stage.today_s for stage in stages]
    return greens_s.index(max(greens_s))


def _without_spares(stages: Sequence[Stage], approaches: Sequence[ApproachLane]) -> tuple[Stage, ...]:
    """Leave out the stages that give nothing which the others do not, with the widest first.

    A program with branches runs only some of its stages in each cycle. All in turn would take too long.
    """
    kept = list(stages)
    for stage in sorted(stages, key=lambda stage: (-len(stage.state.replace("r", "")), stage.today_s)):
        others = [other for other in kept if other is not stage]
        homes = {kept[home].phase for lane in approaches for home in home_stages(lane.links, kept)}
        is_needed = stage.phase in homes or stage.clears or stage.is_locked
        if _is_covered(stage, others) and not is_needed:
            kept = others
    return tuple(kept)


def _without_fragments(stages: Sequence[Stage], junction: Junction) -> tuple[Stage, ...]:
    """Leave out the brief phases that only stagger a change of stage. Each would cost a minimum green."""
    kept = list(stages)
    for phase in [stage.phase for stage in stages if stage.today_s <= LONGEST_FRAGMENT_S]:
        position = [stage.phase for stage in kept].index(phase)
        following = (position + 1) % len(kept)
        before, brief, after = kept[position - 1], kept[position], kept[following]
        others = [other for other in kept if other is not brief]
        is_spare = len(others) > 1 and _is_covered(brief, others)
        if is_spare and _only_staggers(before, brief, after, junction):
            kept[following] = replace(after, clears=after.clears or brief.clears)
            del kept[position]
    return tuple(kept)


def _only_staggers(before: Stage, brief: Stage, after: Stage, junction: Junction) -> bool:
    """Tell whether the next stage can do all that a brief one does for safety."""
    if brief.is_locked or brief.head_start:
        return False
    for link in filter(brief.serves, junction.links):
        foe_follows = any(after.serves(foe) and not brief.serves(foe) for foe in junction.links[link].foes)
        leads_a_foe = foe_follows and not before.serves(link)
        if leads_a_foe or (brief.clears and not after.serves(link)):
            return False
    return True


def _is_covered(stage: Stage, others: Sequence[Stage]) -> bool:
    """Tell whether other stages give each of a stage's greens, with at least its priority."""
    return all(
        any(other.state[link] in (letter, "G") for other in others)
        for link, letter in enumerate(stage.state)
        if letter in GOING
    )


def _from_a_main_phase(program: Program, indices: list[int], junction: Junction) -> list[int]:
    """Turn the order so that it does not end in the middle of a head start."""
    phases = [program.phases[index] for index in indices]
    start = 0
    while -start < len(phases) - 2 and _is_head_start(
        phases[start - 2], phases[start - 1], phases[start], junction
    ):
        start -= 1
    return indices[start:] + indices[:start]


def _is_head_start(before: Phase, phase: Phase, after: Phase, junction: Junction) -> bool:
    gaining = gaining_links(before.state, phase.state) & junction.links.keys()
    is_for_others = bool(gaining) and all(junction.links[link].mode != "motor" for link in gaining)
    return (
        is_for_others and phase.going_links < after.going_links and phase.duration_s <= LONGEST_HEAD_START_S
    )


def _clears_inner_roads(before: str, state: str, approaches: Sequence[ApproachLane]) -> bool:
    """Tell whether a state lets out the traffic that the one before it let onto an inner road."""
    for approach in approaches:
        lets_out = any(state[link] in GOING for link in approach.links)
        feed_stops = any(before[link] in GOING and state[link] not in GOING for link in approach.fed_by)
        is_still_fed = any(state[link] in GOING for link in approach.fed_by)
        was_held = any(before[link] not in GOING for link in approach.links)
        if lets_out and feed_stops and (was_held or not is_still_fed):
            return True
    return False


def _stage(
    signal: Signal, program: Program, index: int, head_start: tuple[Phase, ...], *, clears: bool
) -> Stage:
    phase = program.phases[index]
    limit = signal.constraints.limits_of(program).get(index, PhaseLimit())
    shortest_today_s = phase.duration_s if program.kind == "static" else phase.shortest_s
    needs_s = [min(shortest_today_s, signal.constraints.min_green_s), phase.min_s or 0.0, limit.min_s]
    needs_s += [_shortest_green_s(signal.safety, link) for link in phase.going_links]
    # Nobody in the model uses such a stage, so nothing tells how long those on the street need.
    is_locked = limit.locked or phase.going_links.isdisjoint(signal.safety.junction.links)
    if is_locked:
        needs_s.append(phase.duration_s)
    return Stage(
        index,
        phase.state,
        today_s=phase.duration_s,
        shortest_s=whole_steps_s(max(needs_s), 1.0),
        longest_s=limit.max_s if limit.max_s < float("inf") else None,
        head_start=head_start,
        clears=clears,
        is_locked=is_locked,
    )


def _shortest_green_s(safety: Safety, link: int) -> float:
    """Return a link's minimum green. With its clearance, a walk must also give the time to cross."""
    limits = safety.limits
    needs_s = [limits.green_s.get(link, 0.0), safety.required.green_s.get(link, 0.0)]
    for foe, to_cross_s in limits.time_to_cross_s.get(link, {}).items():
        needs_s.append(to_cross_s - limits.intergreen_s.get(link, {}).get(foe, 0.0))
    return max(needs_s)
