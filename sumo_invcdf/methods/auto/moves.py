"""Random changes to a plan, small and large, in whole simulation steps and within all bounds."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from sumo_invcdf.methods.auto.coordinates import Coordinates
from sumo_invcdf.methods.auto.green_waves import branches
from sumo_invcdf.models.platoons.graph import MovementGraph
from sumo_invcdf.problem.arrays import Floats, Indices
from sumo_invcdf.problem.period import TOLERANCE_S
from sumo_invcdf.problem.timing import Timing

SIGNAL_VARIANTS = 28
GROUP_VARIANTS = 28
BRANCH_VARIANTS = 8
BRANCHES_MOVED = 5
# The longest changes, in cycles, and in the logarithm of a cycle.
LONGEST_TRANSFER = 0.3
LONGEST_SHIFT = 0.5
LONGEST_STRETCH = 0.2


@dataclass(frozen=True, eq=False)
class Variants:
    """A row for each plan. They differ at `signals` from the first, which is the plan as it was."""

    signals: Indices
    greens_s: Floats
    offsets_s: Floats


class Moves:
    def __init__(self, coordinates: Coordinates, graph: MovementGraph) -> None:
        self._coordinates, self._space = coordinates, coordinates.space
        links: Counter[tuple[int, int]] = Counter()
        self._neighbours: list[list[int]] = [[] for _ in range(coordinates.groups)]
        for platoon in graph.platoons:
            pair = graph.movements[platoon.origin].signal, graph.movements[platoon.target].signal
            first, second = coordinates.group[list(pair)]
            if first != second:
                self._neighbours[first].append(pair[1])
                self._neighbours[second].append(pair[0])
            elif pair[0] != pair[1]:
                links[pair] += round(platoon.flow_vph) + 1
        self._pairs, self._flows_vph = np.array(list(links), dtype=int), np.array(list(links.values()))

    def of_signal(self, plan: Timing, signal: int, rng: np.random.Generator) -> Variants:
        """Green goes from one phase to another, the offset shifts, or both."""
        space, block = self._space, self._space.blocks[signal]
        variants = _copies(plan, np.array([signal]), SIGNAL_VARIANTS)
        cycle_s = space.cycles_of(plan)[signal]
        lower_s, upper_s = space.lower_s[block], space.upper_s[block]
        for greens_s, offsets_s in zip(variants.greens_s[1:, block], variants.offsets_s[1:], strict=True):
            shifts = self._coordinates.freedom.offsets
            if shifts and rng.random() < 0.3:
                offsets_s[signal] += self._seconds(LONGEST_SHIFT * cycle_s, rng) * rng.choice([-1, 1])
                continue
            for _ in range(1 + (len(greens_s) > 2 and rng.random() < 0.3)):
                room_s = np.minimum.outer(greens_s - lower_s, upper_s - greens_s) * (
                    1 - np.eye(len(greens_s))
                )
                if len(options := np.argwhere(room_s > TOLERANCE_S)):
                    giver, taker = options[rng.integers(len(options))]
                    seconds = min(self._seconds(LONGEST_TRANSFER * cycle_s, rng), room_s[giver, taker])
                    greens_s[giver] -= seconds
                    greens_s[taker] += seconds
                    if shifts and rng.random() < 0.5:  # The phases between the two stay, and the others move.
                        offsets_s[signal] += seconds if giver < taker else -seconds
        return _distinct(variants)

    def of_group(self, plan: Timing, group: int, rng: np.random.Generator, *, stretch: bool) -> Variants:
        """The whole group shifts against departures and other signals. With `stretch`, its cycle changes."""
        coordinates, space = self._coordinates, self._space
        inside = coordinates.group == group
        variants, incumbent = _copies(plan, np.flatnonzero(inside), GROUP_VARIANTS), coordinates.point(plan)
        phases = inside[space.signal_of_phase]
        for row in range(1, GROUP_VARIANTS + 1):
            if stretch and coordinates.freedom.cycle_bounds_s and row % 4:
                factor = np.exp(LONGEST_STRETCH * rng.uniform(-1, 1) * rng.random())
                cycles_s = incumbent.cycles_s * factor
                if row % 4 == 1 and (
                    neighbours := self._neighbours[group]
                ):  # Green waves can then reach them.
                    cycles_s[inside] = incumbent.cycles_s[rng.choice(neighbours)]
                other = coordinates.plan(replace(incumbent, cycles_s=cycles_s))
                variants.greens_s[row, phases] = np.array(other.greens_s)[phases]
                variants.offsets_s[row, inside] = np.array(other.offsets_s)[inside]
            if coordinates.freedom.offsets:
                steps = np.rint(rng.random() * incumbent.cycles_s[inside].max() / space.step_s)
                variants.offsets_s[row, inside] += steps * space.step_s
        return _distinct(variants)

    def branches(self, rng: np.random.Generator) -> Iterator[Indices]:
        """Sets of signals that hang together. One signal cannot leave a green wave alone, but these can."""
        if self._coordinates.freedom.offsets and len(self._pairs):
            weights = self._flows_vph * np.exp(0.5 * rng.standard_normal(len(self._pairs)))
            found = [b for b in branches(len(self._space.signals), self._pairs, weights) if len(b) > 1]
            yield from (found[index] for index in rng.permutation(len(found))[:BRANCHES_MOVED])

    def of_branch(self, plan: Timing, signals: Indices, rng: np.random.Generator) -> Variants:
        variants, cycle_s = _copies(plan, signals, BRANCH_VARIANTS), self._space.cycles_of(plan)[signals[0]]
        for row in range(1, BRANCH_VARIANTS + 1):
            variants.offsets_s[row, signals] += (-1) ** row * self._seconds(LONGEST_SHIFT * cycle_s, rng)
        return _distinct(variants)

    def _seconds(self, longest_s: float, rng: np.random.Generator) -> float:
        """From about one second up, each doubling as likely as the next."""
        step_s = self._space.step_s
        return step_s * max(1, round(0.7 * (longest_s / 0.7) ** rng.random() / step_s))


def _copies(plan: Timing, signals: Indices, count: int) -> Variants:
    greens_s, offsets_s = (
        np.tile(np.array(part, dtype=float), (count + 1, 1)) for part in (plan.greens_s, plan.offsets_s)
    )
    return Variants(signals, greens_s, offsets_s)


def _distinct(variants: Variants) -> Variants:
    first_rows: dict[bytes, int] = {}
    for number, row in enumerate(np.hstack([variants.greens_s, variants.offsets_s])):
        first_rows.setdefault(row.tobytes(), number)
    rows = list(first_rows.values())
    return Variants(variants.signals, variants.greens_s[rows], variants.offsets_s[rows])
