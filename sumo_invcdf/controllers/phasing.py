"""Leaving out a protected turn phase whose turns also have a permissive green."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from sumo_invcdf.controllers.safety import gaining_links, rebuilt_shortfalls
from sumo_invcdf.controllers.variable_phases import LONGEST_CLEARANCE_S
from sumo_invcdf.problem.controller import Parameter, Signal, Values, changed, yes_or_no
from sumo_invcdf.problem.links import SignalLinks
from sumo_invcdf.problem.period import TIME_DECIMALS
from sumo_invcdf.problem.program import GREEN, Phase, Program


@dataclass(frozen=True)
class Phasing:
    """The phases of today's program that may go. A controller's values end with a flag for each."""

    optional: tuple[int, ...]
    links: SignalLinks
    min_green_s: float
    begin_s: float

    @classmethod
    def of(cls, signal: Signal, variable: Iterable[int]) -> "Phasing":
        program = signal.program
        # Conditions name phases by their index, and branches have no one phase before and after.
        is_open = signal.freedom.phases and not program.rules and all(len(p.next) < 2 for p in program.phases)
        is_open = is_open and not program.is_on("coordinated") and not signal.constraints.limits_of(program)
        phasing = cls((), signal.links, signal.constraints.min_green_s, signal.begin_s)
        optional = tuple(index for index in variable if is_open and phasing._without(program, index))
        return replace(phasing, optional=optional, links=signal.links if optional else SignalLinks())

    @cached_property
    def parameters(self) -> tuple[Parameter, ...]:
        return tuple(yes_or_no(f"leave out phase {index}") for index in self.optional)

    def left_out(self, values: Values) -> list[int]:
        flags = values[len(values) - len(self.optional) :]
        return [index for index, flag in zip(self.optional, flags, strict=True) if flag >= 0.5]

    def repair(self, values: Values, today: Program, retimed: Program) -> Values:
        """The flags, without those that cannot join the ones before them."""
        kept: list[int] = []
        for index in self.left_out(values):
            program = self.apply(retimed, [*kept, index])
            if index not in program.origins and not self.shortfalls(today, program):
                kept.append(index)
        return tuple(float(index in kept) for index in self.optional)

    def apply(self, program: Program, left_out: Collection[int]) -> Program:
        for origin in left_out:
            index = program.origins.index(origin) if program.origins else origin
            program = self._without(program, index) or program
        return program

    def violations(self, today: Program, program: Program) -> list[str]:
        """Of the phases and clearances of a program with phases left out."""
        expected = self.apply(today, [index for index in self.optional if index not in program.origins])
        if [p.state for p in expected.phases] != [p.state for p in program.phases]:
            return ["the phase sequence changed"]
        pairs = enumerate(zip(expected.phases, program.phases, strict=True))
        short = (
            n for n, (old, new) in pairs if program.origin(n) is None and new.duration_s < old.duration_s
        )
        return [f"the rebuilt clearance {n} is too short" for n in short] + self.shortfalls(today, program)

    def shortfalls(self, today: Program, program: Program) -> list[str]:
        return rebuilt_shortfalls(today.at_minimums(), program.at_minimums(), self.links, self.min_green_s)

    def alternatives(self, values: Values) -> dict[str, Values]:
        places = range(len(values) - len(self.optional), len(values))
        found = {
            f"turn phase {n}": changed(values, {place: 1 - values[place]}) for n, place in enumerate(places)
        }
        return {"no turn phases": changed(values, dict.fromkeys(places, 1.0))} | found if found else {}

    def _without(self, program: Program, index: int) -> Program | None:
        """None unless the stages on either side serve all of its links, and one of its turns permissively."""
        loop = program.loop
        stages = [place for place in range(len(loop)) if _is_stage(program, loop, place)]
        if index not in loop or loop.index(index) not in stages or len(stages) < 3:
            return None
        place = stages.index(loop.index(index))
        start = stages[place - 1]
        order = loop[start:] + loop[:start]
        middle, end = order.index(index), order.index(loop[stages[(place + 1) % len(stages)]])
        before, turn, after = (program.phases[order[n]] for n in (0, middle, end))
        protected = {link for link, letter in enumerate(turn.state) if letter == "G"}
        permissive, receiver = max(
            (
                (sum(side.state[link] == "g" for link in protected), order[n])
                for side, n in ((before, 0), (after, end))
            ),
            key=lambda pair: pair[0],
        )
        is_served = turn.green_links <= before.green_links | after.green_links
        if not permissive or not is_served or turn.green_links & self.links.crossing_m.keys():
            return None
        first, second = (
            [program.phases[n] for n in part] for part in (order[1:middle], order[middle + 1 : end])
        )
        clearance = _clearance(before, first, second, after, self.links)
        rows: list[tuple[int | None, Phase]] = [(order[0], before), *((None, phase) for phase in clearance)]
        rows += [(n, program.phases[n]) for n in order[end:]]
        # The cycle holds: the stage in which the turns now run takes the time.
        freed_s = program.cycle_s - sum(phase.duration_s for _, phase in rows)
        if freed_s < 0:
            return None
        least_s = max(self.min_green_s, *map(program.link_min_s, turn.green_links))
        rows = [(n, _lengthened(phase, freed_s, least_s) if n == receiver else phase) for n, phase in rows]
        # The cycle starts with the first phase that is left, at the moment at which that started before.
        opening = min(
            (row for row, (n, _) in enumerate(rows) if n is not None),
            key=lambda row: loop.index(rows[row][0] or 0),
        )
        rows = rows[opening:] + rows[:opening]
        skipped_s = sum(program.phases[n].duration_s for n in loop[: loop.index(rows[0][0] or 0)])
        offset_s = program.loop_offset_s(self.begin_s) + (0 if rows[0][0] == receiver else skipped_s)
        return replace(
            program,
            offset_s=round(offset_s, TIME_DECIMALS),
            phases=tuple(replace(phase, next=()) for _, phase in rows),
            origins=tuple(None if n is None else program.origin(n) for n, _ in rows),
        )


def _lengthened(phase: Phase, seconds: float, least_s: float) -> Phase:
    """Under actuation it alone must now give the turns their minimum green."""
    if phase.min_s is not None and phase.min_s < least_s:
        phase = replace(phase, min_s=least_s, max_s=phase.max_s and max(phase.max_s, least_s))
    return replace(phase, duration_s=round(phase.duration_s + seconds, TIME_DECIMALS))


def _is_stage(program: Program, loop: Sequence[int], place: int) -> bool:
    phase, previous = program.phases[loop[place]], program.phases[loop[place - 1]]
    is_clearance = phase.duration_s <= LONGEST_CLEARANCE_S and not gaining_links(previous.state, phase.state)
    return (
        bool(phase.green_links)
        and not phase.is_changing
        and not is_clearance
        and program.origin(loop[place]) is not None
    )


def _clearance(
    before: Phase, first: Sequence[Phase], second: Sequence[Phase], after: Phase, links: SignalLinks
) -> list[Phase]:
    """One change of stage in place of two, with the longer yellow, all-red and red-yellow of either."""

    def parts(change: Sequence[Phase]) -> tuple[Sequence[Phase], list[float]]:
        yellow = [n for n, phase in enumerate(change) if set(phase.state) & set("yY")]
        start, stop = (yellow[0], yellow[-1] + 1) if yellow else (0, 0)
        rest = change[stop:]
        groups = (
            change[start:stop],
            [p for p in rest if "u" not in p.state],
            [p for p in rest if "u" in p.state],
        )
        return change[:start], [sum(max(p.duration_s, p.shortest_s) for p in group) for group in groups]

    (head, own_s), (_, other_s) = parts(first), parts(second)
    state, phases = before.state, []
    for phase in head:  # The crossings clear, and nothing starts.
        state = "".join(old if new in GREEN else new for old, new in zip(state, phase.state, strict=True))
        phases.append(Phase(phase.duration_s, state))
    yellow = red = starting = ""
    for link, (old, new) in enumerate(zip(state, after.state, strict=True)):
        ends = old in GREEN and (new not in GREEN or (old, new) == ("G", "g"))
        stays = old if old in GREEN or old == new else "r"
        yellow += ("r" if link in links.crossing_m else "y") if ends else stays
        red += "r" if ends else stays
        starting += "u" if red[-1] == "r" and new in GREEN and link not in links.crossing_m else red[-1]
    timed = zip(map(max, own_s, other_s), (yellow, red, starting), strict=True)
    return phases + [Phase(round(seconds, TIME_DECIMALS), letters) for seconds, letters in timed if seconds]
