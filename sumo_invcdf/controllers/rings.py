"""The rings and the barrier of a NEMA controller.

Two rings of phases run side by side, and both must cross the barrier together. A phase's split is its green
and its clearance.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from sumo_invcdf.problem.period import TIME_DECIMALS, TOLERANCE_S
from sumo_invcdf.problem.program import GREEN, Phase, Program

Splits = Mapping[str, float]  # Seconds, by the name of a phase.
HalfRing = tuple[str, ...]  # The names of one ring's phases on one side of the barrier.
Side = tuple[HalfRing, ...]

PLACES_IN_RING = 4
PLACES_BEFORE_BARRIER = 2
EMPTY_PLACE = "0"
SPLIT_DECIMALS = 1  # Splits are keyed in as tenths of a second.


class _Claim(NamedTuple):
    """What a phase, or a side of the barrier, wants of a time that it shares, and its bounds."""

    wanted_s: float
    lower_s: float
    upper_s: float


class _Green(NamedTuple):
    """When in the cycle a phase is green, and what it shows."""

    start_s: float
    end_s: float
    state: str


@dataclass(frozen=True)
class Rings:
    """The order of a NEMA controller's phases.

    Attributes:
        sides: For each side of the barrier, and then for each ring, the names of its phases.
    """

    sides: tuple[Side, ...]

    @classmethod
    def of(cls, program: Program) -> "Rings | None":
        """Read the rings from a program's params.

        Returns:
            None unless both rings have four places, each of which is empty or names a phase. The first two
            lie before the barrier.
        """
        params = dict(program.params)
        known_names = {phase.name for phase in program.phases} | {EMPTY_PLACE}
        before_barrier = []
        after_barrier = []
        for key in ("ring1", "ring2"):
            ring = [name.strip() for name in params.get(key, "").split(",")]
            if len(ring) != PLACES_IN_RING or not known_names.issuperset(ring):
                return None
            before_barrier.append(_distinct_phases(ring[:PLACES_BEFORE_BARRIER]))
            after_barrier.append(_distinct_phases(ring[PLACES_BEFORE_BARRIER:]))
        return cls((tuple(before_barrier), tuple(after_barrier)))

    @property
    def names(self) -> list[str]:
        """The name of each phase once, side by side and ring by ring."""
        names: list[str] = []
        for side in self.sides:
            for ring in side:
                names += ring
        return list(dict.fromkeys(names))

    def is_before_barrier(self, name: str) -> bool:
        """Return whether either ring runs this phase on the first side of the barrier."""
        before_barrier, _ = self.sides
        return any(name in ring for ring in before_barrier)

    def ring_times_s(self, splits_s: Splits) -> list[list[float]]:
        """Return, for each side, the time that each ring with a phase there takes. An empty side takes 0."""
        return [_ring_times_s(side, splits_s) for side in self.sides]

    def cycle_s(self, splits_s: Splits) -> float:
        """Return the cycle of these splits. On each side, the ring that takes longer counts."""
        sides_s = [max(rings_s) for rings_s in self.ring_times_s(splits_s)]
        return round(sum(sides_s), TIME_DECIMALS)

    def meet(self, splits_s: Splits) -> bool:
        """Return whether both rings reach the barrier together."""
        return all(max(rings_s) - min(rings_s) < TOLERANCE_S for rings_s in self.ring_times_s(splits_s))

    def balanced(
        self, wanted_s: Splits, lower_s: Splits, upper_s: Splits, cycle_s: float | None
    ) -> dict[str, float]:
        """Return splits near those wanted, in tenths of a second, that meet at the barrier.

        First each side of the barrier gets its length, and then each ring shares that among its phases.

        Args:
            wanted_s: The splits to come near.
            lower_s: The shortest split of each phase.
            upper_s: The longest split of each phase.
            cycle_s: The cycle that the splits must fill, or None for a signal that runs free.
        """
        side_claims = [_claim_of_side(side, wanted_s, lower_s, upper_s) for side in self.sides]
        if cycle_s is None:
            sides_s = [min(max(claim.wanted_s, claim.lower_s), claim.upper_s) for claim in side_claims]
        else:
            sides_s = _share(cycle_s, side_claims)

        splits_s: dict[str, float] = {}
        for side, side_s in zip(self.sides, sides_s, strict=True):
            for ring in side:
                # Both rings may name a phase. It keeps the split that the first gave it.
                untimed = [name for name in ring if name not in splits_s]
                if not untimed:
                    continue
                remaining_s = side_s - sum(splits_s.get(name, 0.0) for name in ring)
                claims = [_Claim(wanted_s[name], lower_s[name], upper_s[name]) for name in untimed]
                splits_s.update(zip(untimed, _share(remaining_s, claims), strict=True))
        return splits_s


def _distinct_phases(places: Sequence[str]) -> HalfRing:
    return tuple(dict.fromkeys(name for name in places if name != EMPTY_PLACE))


def _ring_times_s(side: Side, splits_s: Splits) -> list[float]:
    times_s = []
    for ring in side:
        if ring:
            times_s.append(sum(splits_s[name] for name in ring))
    return times_s if times_s else [0.0]


def _claim_of_side(side: Side, wanted_s: Splits, lower_s: Splits, upper_s: Splits) -> _Claim:
    """Return the mean of what a side's rings want, and the bounds that suit both of them."""
    rings_s = _ring_times_s(side, wanted_s)
    return _Claim(
        wanted_s=round(sum(rings_s) / len(rings_s), SPLIT_DECIMALS),
        lower_s=max(_ring_times_s(side, lower_s)),
        upper_s=min(_ring_times_s(side, upper_s)),
    )


def _share(total_s: float, claims: Sequence[_Claim]) -> list[float]:
    """Share a time between one or two claims, in proportion to what each wants above its lower bound."""
    if len(claims) == 1:
        return [total_s]
    first, second = claims
    # The tiny addition makes two that want nothing share alike.
    first_weight = max(first.wanted_s - first.lower_s, 0) + 1e-9
    second_weight = max(second.wanted_s - second.lower_s, 0) + 1e-9
    spare_s = total_s - (first.lower_s + second.lower_s)
    first_s = round(first.lower_s + spare_s * first_weight / (first_weight + second_weight), SPLIT_DECIMALS)
    # The second takes the rest, so its bounds also bound the first.
    first_s = max(first_s, first.lower_s, total_s - second.upper_s)
    first_s = min(first_s, first.upper_s, total_s - second.lower_s)
    return [first_s, total_s - first_s]


def clearance_s(phase: Phase) -> float:
    """Return the yellow and the red of a NEMA phase together. One that is not given counts as 0."""
    times_s = (phase.seconds("yellow"), phase.seconds("red"))
    return sum((seconds for seconds in times_s if seconds is not None), 0.0)


def maximum_green_s(phase: Phase) -> float:
    """Return the maximum green of a NEMA phase, which is its minimum where none is given."""
    if phase.max_s:
        return phase.max_s
    return phase.shortest_s


def recalled_phases(program: Program) -> set[str]:
    """Return the names of the phases that run without a call. Without the param `minRecall`, all do."""
    params = dict(program.params)
    if "minRecall" not in params:
        return {phase.name for phase in program.phases}
    return _named_in(params["minRecall"]) | phases_on_maximum_recall(program)


def phases_on_maximum_recall(program: Program) -> set[str]:
    """Return the names of the phases that run without a call, and always to their maximum."""
    return _named_in(dict(program.params).get("maxRecall", ""))


def coordinated_phases(program: Program) -> set[str]:
    """Return the names of the main road's phases, which end at one of the two barriers."""
    params = dict(program.params)
    return _named_in(params.get("coordinatePhases", params.get("barrier2Phases", "")))


def barrier_phases(program: Program) -> set[str]:
    """Return the names of the phases that end at either barrier: as a rule, the four through phases."""
    return coordinated_phases(program) | _named_in(dict(program.params).get("barrierPhases", ""))


def runs_to_maximum(program: Program, phase: Phase) -> bool:
    """Return whether a phase's maximum sets its green, whatever the traffic."""
    if phase.name in phases_on_maximum_recall(program):
        return True
    return program.is_on("coordinate-mode") and phase.name in coordinated_phases(program)


def _named_in(text: str) -> set[str]:
    """SUMO reads each digit as one phase."""
    return {letter for letter in text if letter.isdigit()} - {EMPTY_PLACE}


def splits_of(program: Program) -> dict[str, float]:
    """Return the split of each phase at its maximum green, by the phase's name."""
    return {phase.name: maximum_green_s(phase) + clearance_s(phase) for phase in program.phases}


def nema_cycles_s(programs: Iterable[Program]) -> dict[str, float]:
    """Return, by signal, the cycle of each NEMA program with all phases at their maximum.

    Programs of other types, and those whose rings cannot be read, are left out.
    """
    cycles_s = {}
    for program in programs:
        if program.kind != "NEMA":
            continue
        rings = Rings.of(program)
        if rings is not None:
            cycles_s[program.signal] = rings.cycle_s(splits_of(program))
    return cycles_s


def as_fixed_time(program: Program, rings: Rings) -> Program:
    """Return a NEMA program on fixed times: every phase at its maximum, with the rings side by side.

    Yellows show as red.
    """
    greens = _greens_at_maximum(program, rings)
    switches_s = {rings.cycle_s(splits_of(program))}
    for green in greens:
        switches_s.add(round(green.start_s, TIME_DECIMALS))
        switches_s.add(round(green.end_s, TIME_DECIMALS))

    link_count = len(program.phases[0].state)
    phases = []
    for start_s, end_s in pairwise(sorted(switches_s)):
        middle_s = (start_s + end_s) / 2
        states = [green.state for green in greens if green.start_s < middle_s < green.end_s]
        phases.append(Phase(round(end_s - start_s, TIME_DECIMALS), _overlay(states, link_count)))
    return replace(program, kind="static", phases=tuple(phases), params=())


def _greens_at_maximum(program: Program, rings: Rings) -> list[_Green]:
    splits_s = splits_of(program)
    phase_named = {phase.name: phase for phase in program.phases}
    greens = []
    barrier_s = 0.0
    for side in rings.sides:
        for ring in side:
            start_s = barrier_s
            for name in ring:
                phase = phase_named[name]
                greens.append(_Green(start_s, start_s + splits_s[name] - clearance_s(phase), phase.state))
                start_s += splits_s[name]
        barrier_s += max(_ring_times_s(side, splits_s))
    return greens


def _overlay(states: Sequence[str], link_count: int) -> str:
    """Return the state that phases show together: each link gets the most that any of them gives it."""
    best_first = f"{GREEN}sr"
    state = ""
    for letters in zip("r" * link_count, *states, strict=True):
        state += next(letter for letter in best_first if letter in letters)
    return state
