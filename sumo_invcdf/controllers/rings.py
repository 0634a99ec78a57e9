"""The rings and the barrier of a NEMA controller."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from sumo_invcdf.problem.period import TIME_DECIMALS, TOLERANCE_S
from sumo_invcdf.problem.program import GREEN, Phase, Program

Seconds = Mapping[str, float]  # By a phase's name.
PLACES = 4


@dataclass(frozen=True)
class Rings:
    """For each side of the barrier, the names of each ring's phases. A split is a green and its clearance."""

    sides: tuple[tuple[tuple[str, ...], ...], ...]

    @classmethod
    def of(cls, program: Program) -> "Rings | None":
        """None unless both rings have four places, of which the first two lie before the barrier."""
        rings = [
            [name.strip() for name in dict(program.params).get(key, "").split(",")]
            for key in ("ring1", "ring2")
        ]
        names = {phase.name for phase in program.phases} | {"0"}
        if any(len(ring) != PLACES or not names.issuperset(ring) for ring in rings):
            return None
        halves = ((ring[first : first + 2] for ring in rings) for first in (0, 2))
        return cls(
            tuple(
                tuple(tuple(dict.fromkeys(n for n in half if n != "0")) for half in side) for side in halves
            )
        )

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(name for side in self.sides for ring in side for name in ring))

    def sums_s(self, splits_s: Seconds) -> list[list[float]]:
        """For each side, of each ring that has a phase there."""
        return [
            [sum(splits_s[name] for name in ring) for ring in side if ring] or [0.0] for side in self.sides
        ]

    def cycle_s(self, splits_s: Seconds) -> float:
        return round(sum(map(max, self.sums_s(splits_s))), TIME_DECIMALS)

    def meet(self, splits_s: Seconds) -> bool:
        """Whether both rings reach the barrier together."""
        return all(max(sums) - min(sums) < TOLERANCE_S for sums in self.sums_s(splits_s))

    def balanced(
        self, wanted_s: Seconds, lower_s: Seconds, upper_s: Seconds, cycle_s: float | None
    ) -> dict[str, float]:
        """Splits near those wanted, in tenths of a second, that meet at the barrier and fill any cycle."""
        least, most = (
            [pick(sums) for sums in self.sums_s(s)] for pick, s in ((max, lower_s), (min, upper_s))
        )
        lengths_s = [round(sum(sums) / len(sums), 1) for sums in self.sums_s(wanted_s)]
        if cycle_s is None:
            lengths_s = [min(max(s, low), high) for s, low, high in zip(lengths_s, least, most, strict=True)]
        else:
            lengths_s = _shared(cycle_s, lengths_s, least, most)
        splits_s: dict[str, float] = {}
        for side, length_s in zip(self.sides, lengths_s, strict=True):
            for ring in side:
                if names := [name for name in ring if name not in splits_s]:  # Both rings may name a phase.
                    left_s = length_s - sum(splits_s.get(name, 0.0) for name in ring)
                    own = ([seconds[name] for name in names] for seconds in (wanted_s, lower_s, upper_s))
                    splits_s |= zip(names, _shared(left_s, *own), strict=True)
        return splits_s


def _shared(
    total_s: float, wanted_s: Sequence[float], lower_s: Sequence[float], upper_s: Sequence[float]
) -> list[float]:
    """Between one or two parts, in proportion to what each wants above its lower bound."""
    if len(wanted_s) == 1:
        return [total_s]
    first, second = (max(wanted - lower, 0) + 1e-9 for wanted, lower in zip(wanted_s, lower_s, strict=True))
    first_s = round(lower_s[0] + (total_s - sum(lower_s)) * first / (first + second), 1)
    first_s = min(max(first_s, lower_s[0], total_s - upper_s[1]), upper_s[0], total_s - lower_s[1])
    return [first_s, total_s - first_s]


def clearance_s(phase: Phase) -> float:
    return (phase.seconds("yellow") or 0.0) + (phase.seconds("red") or 0.0)


def splits_of(program: Program) -> dict[str, float]:
    return {phase.name: (phase.max_s or phase.shortest_s) + clearance_s(phase) for phase in program.phases}


def nema_cycles_s(programs: Iterable[Program]) -> dict[str, float]:
    """For each NEMA program, with all phases at their maximum."""
    return {
        p.signal: rings.cycle_s(splits_of(p)) for p in programs if p.kind == "NEMA" and (rings := Rings.of(p))
    }


def as_fixed_time(program: Program, rings: Rings) -> Program:
    """Every phase at its maximum, with the rings side by side."""
    splits_s, phase_of = splits_of(program), {phase.name: phase for phase in program.phases}
    greens, barrier_s = [], 0.0
    for side, sums_s in zip(rings.sides, rings.sums_s(splits_s), strict=True):
        for ring in side:
            start_s = barrier_s
            for name in ring:
                greens.append(
                    (start_s, start_s + splits_s[name] - clearance_s(phase_of[name]), phase_of[name].state)
                )
                start_s += splits_s[name]
        barrier_s += max(sums_s)
    moments_s = sorted(
        {round(s, TIME_DECIMALS) for green in greens for s in green[:2]} | {round(barrier_s, TIME_DECIMALS)}
    )
    phases = []
    for start_s, end_s in pairwise(moments_s):
        states = [state for first, last, state in greens if first < (start_s + end_s) / 2 < last]
        links = zip("r" * len(program.phases[0].state), *states, strict=True)
        state = "".join(next(letter for letter in f"{GREEN}sr" if letter in letters) for letters in links)
        phases.append(Phase(round(end_s - start_s, TIME_DECIMALS), state))
    return replace(program, kind="static", phases=tuple(phases), params=())
