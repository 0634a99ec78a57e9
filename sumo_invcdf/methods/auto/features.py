"""The few things about a plan that matter to one approach."""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from sumo_invcdf.models.platoons.graph import Approach, MovementGraph, Platoon
from sumo_invcdf.problem.arrays import Floats, Indices, sparse_matrix
from sumo_invcdf.problem.timing import TimingSpace

MOST_NEIGHBOURS = 2
SMALLEST_NEIGHBOUR_SHARE = 0.1
LEAST_CAPACITY_SHARE = 0.05

# For each kind of feature, how far it is expected to move before an approach behaves differently.
CAPACITY_LENGTH_SCALE = 1.0
OWN_SPLIT_LENGTH_SCALE = 0.6
UPSTREAM_SPLIT_LENGTH_SCALE = 1.0
DOWNSTREAM_SPLIT_LENGTH_SCALE = 1.5
UPSTREAM_OFFSET_LENGTH_SCALE = 2.0
DOWNSTREAM_OFFSET_LENGTH_SCALE = 5.0
CYCLE_LENGTH_SCALE = 1.0


@dataclass(frozen=True, eq=False)
class View:
    """An approach's columns of the feature vector, each with its scale and the block that it belongs to."""

    signals: frozenset[int]
    columns: Indices
    scales: Floats
    blocks: Indices


class Features:
    """One vector for the whole network, in five parts.

    They are: the log of each movement's capacity; the root of each split; the cosine and the sine of the
    relative offset between the greens at the two ends of each main platoon; and the
    log of each cycle.
    """

    def __init__(self, space: TimingSpace, graph: MovementGraph, group: Indices) -> None:
        """Only the signals of one `group` share a cycle, so only their relative offsets last."""
        self._space, self._graph = space, graph
        self._signal = np.array([movement.signal for movement in graph.movements], dtype=int)
        self._flow_vph = np.array([movement.flow_vph for movement in graph.movements])
        self._middle = graph.over_cycle(
            [_middle_of_green(graph, index) for index in range(len(self._signal))]
        )
        feeding: list[list[Platoon]] = [[] for _ in graph.movements]
        leaving: list[list[Platoon]] = [[] for _ in graph.movements]
        for platoon in graph.platoons:
            feeding[platoon.target].append(platoon)
            leaving[platoon.origin].append(platoon)
        neighbours = [
            (self._main(approach, feeding, "origin"), self._main(approach, leaving, "target"))
            for approach in graph.approaches
        ]
        timed = dict.fromkeys(
            platoon
            for sides in neighbours
            for side in sides
            for platoon, _ in side.values()
            if group[self._signal[platoon.origin]] == group[self._signal[platoon.target]]
        )
        self._relative_offset_number = {platoon: number for number, platoon in enumerate(timed)}
        ends = {(n, platoon.target): 2 * np.pi for platoon, n in self._relative_offset_number.items()}
        ends |= {(n, platoon.origin): -2 * np.pi for platoon, n in self._relative_offset_number.items()}
        self._relative_offset = sparse_matrix(ends, (len(timed), len(self._signal)))
        self._starts = np.cumsum([len(self._signal), space.size, len(timed), len(timed)])
        self.views = [self._view(a, *sides) for a, sides in zip(graph.approaches, neighbours, strict=True)]

    def of(self, greens_s: Floats, offsets_s: Floats) -> Floats:
        """A row for each plan."""
        cycles_s = self._space.cycles_of_rows(greens_s)
        capacity_vph, middles = (
            (constant + (matrix @ greens_s.T).T) / cycles_s[:, self._signal]
            for constant, matrix in (self._graph.passing, self._middle)
        )
        relative_offsets = (self._relative_offset @ (middles + (offsets_s / cycles_s)[:, self._signal]).T).T
        splits = greens_s / cycles_s[:, self._space.signal_of_phase]
        logs = np.log(capacity_vph + LEAST_CAPACITY_SHARE * self._flow_vph)
        return np.hstack(
            [logs, np.sqrt(splits), np.cos(relative_offsets), np.sin(relative_offsets), np.log(cycles_s)]
        )

    def _main(
        self, approach: Approach, platoons: list[list[Platoon]], end: str
    ) -> dict[int, tuple[Platoon, float]]:
        """The neighbours on one side, each with its heaviest platoon and its share of the approach's flow."""
        shares: Counter[int] = Counter()
        heaviest: dict[int, Platoon] = {}
        for platoon in sorted(
            (p for s in approach.movements for p in platoons[s]), key=lambda p: -p.flow_vph
        ):
            if (signal := int(self._signal[getattr(platoon, end)])) != approach.signal:
                shares[signal] += platoon.flow_vph / self._flow_vph[list(approach.movements)].sum()
                heaviest.setdefault(signal, platoon)
        return {
            signal: (heaviest[signal], share)
            for signal, share in shares.most_common(MOST_NEIGHBOURS)
            if share >= SMALLEST_NEIGHBOUR_SHARE
        }

    def _view(
        self,
        approach: Approach,
        upstream: dict[int, tuple[Platoon, float]],
        downstream: dict[int, tuple[Platoon, float]],
    ) -> View:
        first_split, first_cosine, first_sine, first_cycle = self._starts

        def splits(signal: int, scale: float) -> list[tuple[int, float]]:
            block = self._space.blocks[signal]
            return [(first_split + phase, scale) for phase in range(block.start, block.stop)]

        flow_vph = self._flow_vph[list(approach.movements)].sum()
        blocks = [
            [(s, np.sqrt(self._flow_vph[s] / flow_vph) / CAPACITY_LENGTH_SCALE) for s in approach.movements],
            splits(approach.signal, 1 / OWN_SPLIT_LENGTH_SCALE),
            [(first_cycle + approach.signal, 1 / CYCLE_LENGTH_SCALE)],
        ]
        for side, split_scale, offset_scale in (
            (upstream, UPSTREAM_SPLIT_LENGTH_SCALE, UPSTREAM_OFFSET_LENGTH_SCALE),
            (downstream, DOWNSTREAM_SPLIT_LENGTH_SCALE, DOWNSTREAM_OFFSET_LENGTH_SCALE),
        ):
            for signal, (platoon, share) in side.items():
                blocks.append(splits(signal, np.sqrt(share) / split_scale))
                if (number := self._relative_offset_number.get(platoon)) is not None:
                    blocks.append(
                        [
                            (first + number, np.sqrt(share) / offset_scale)
                            for first in (first_cosine, first_sine)
                        ]
                    )
        rows = [(column, scale, n) for n, block in enumerate(filter(None, blocks)) for column, scale in block]
        return View(
            frozenset([approach.signal, *upstream, *downstream]),
            *(np.array(part) for part in zip(*rows, strict=True)),
        )


def _middle_of_green(graph: MovementGraph, index: int) -> Floats:
    """Weights on the phases' seconds that add up to the middle of a movement's green, which may wrap."""
    movement = graph.movements[index]
    passing = movement.discharge_vph * graph.cycles[movement.signal].durations_s
    if not passing.any():
        return passing
    red_s = np.where(passing > 0, 0.0, graph.cycles[movement.signal].durations_s)
    wrapped = np.arange(len(passing)) < red_s.argmax()
    shares = passing / passing.sum()
    # Each phase's own middle lies after all earlier phases, and half of itself; if wrapped, a cycle later.
    return shares[::-1].cumsum()[::-1] - shares / 2 + shares[wrapped].sum()
