"""Which plans a round simulates: small steps at all signals, and far probes where the surrogate sees hope."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from sumo_invcdf.queueing.streams import StreamGraph
from sumo_invcdf.search.caution import SplitCaution
from sumo_invcdf.search.coordinates import Coordinates, Point
from sumo_invcdf.search.surrogate import Surrogate
from sumo_invcdf.signals.space import Floats

# Standard deviations of the first perturbations, in the units of the surrogate's steps.
SPLIT_SPREAD = 0.07
OFFSET_SPREAD = 0.06
CYCLE_SPREAD = 0.06
LAST_SPREAD = 0.35
LEAST_SPREAD = 0.3
JAMMED_RATIO = 1.12
TIMIDITY = 0.75

FAR_CANDIDATES = 32
FARTHEST_SPREAD = 5.0
PROBES_OF_A_SIGNAL = 2
PROBE_UNTIL = 0.7
OPTIMISM = 2.0
CAUTION = 2.0


class Explorer:
    """A signal's delay has several valleys, as its greens meet or miss its neighbours' platoons."""

    def __init__(self, coordinates: Coordinates, graph: StreamGraph, surrogate: Surrogate) -> None:
        self._coordinates, self._graph, self._surrogate = coordinates, graph, surrogate
        self._boldness = 1.0
        self._candidates: list[Point] = []
        self._hopes: list[Floats] = []

    def leap(self, centre: Point, rng: np.random.Generator) -> Point:
        """Look far from the centre, one signal at a time, and move those that surely gain."""
        coordinates, space = self._coordinates, self._coordinates.space
        self._candidates, self._hopes = [], []
        for spread in np.geomspace(1, FARTHEST_SPREAD, FAR_CANDIDATES // 2):
            for point in self._mirrored_pair(centre, spread, rng):
                greens_s = space.project(
                    coordinates.greens_s(replace(point, cycles_s=centre.cycles_s)), centre.cycles_s
                )
                self._candidates.append(
                    replace(point, shares=coordinates.normalized(greens_s - space.lower_s))
                )
        caution = SplitCaution(coordinates, self._graph, centre)
        bends = np.array([caution.cost(far.shares)[0] for far in self._candidates])
        for signal in range(len(space.signals)):
            variants = [coordinates.with_signal(centre, signal, far) for far in self._candidates]
            change, doubt = self._surrogate.changes(centre, signal, variants)
            change += bends[:, signal]
            self._hopes.append(change - OPTIMISM * doubt)
            if (cautious := change + CAUTION * doubt).min() < 0:
                centre = variants[cautious.argmin()]
        return centre

    def round(self, centre: Point, pairs: int, progress: float, rng: np.random.Generator) -> list[Point]:
        """Mirrored pairs, closer to the centre as the budget runs out, with one signal probing in each."""
        spread = max(self._boldness * LAST_SPREAD**progress, LEAST_SPREAD)
        points = [point for _ in range(pairs) for point in self._mirrored_pair(centre, spread, rng)]
        if progress < PROBE_UNTIL:
            # Few probes at a time, whatever the network's size: one bad probe can jam a whole grid.
            hopes = sorted(
                (float(hope[candidate]), signal, int(candidate))
                for signal, hope in enumerate(self._hopes)
                for candidate in np.argsort(hope, kind="stable")[:PROBES_OF_A_SIGNAL]
                if hope[candidate] < 0
            )
            for (_, signal, candidate), place in zip(hopes, rng.permutation(len(points)), strict=False):
                far = self._candidates[candidate]
                points[place] = self._coordinates.with_signal(points[place], signal, far)
        return points

    def note_round(self, vehicles: Sequence[float]) -> None:
        """Jammed plans teach little, so perturb less after a round in which many were."""
        is_jammed = np.quantile(vehicles, 0.7, method="higher") > JAMMED_RATIO * min(vehicles)
        self._boldness = (
            max(self._boldness * TIMIDITY, LEAST_SPREAD)
            if is_jammed
            else min(self._boldness / TIMIDITY**0.5, 1)
        )

    def forget(self) -> None:
        """The centre has moved for another reason, so the last look around is out of date."""
        self._hopes = []

    def _mirrored_pair(self, centre: Point, spread: float, rng: np.random.Generator) -> list[Point]:
        coordinates, space = self._coordinates, self._coordinates.space
        scale = coordinates.share_scale(centre)
        shares = scale * rng.standard_normal(space.size)
        shares -= scale**2 * (space.sums(shares) / space.sums(scale**2))[space.signal_of_phase]
        offsets = rng.standard_normal(len(space.signals)) * coordinates.freedom.offsets
        cycles = rng.standard_normal(coordinates.groups)[coordinates.group]
        return [
            Point(
                centre.shares + size * SPLIT_SPREAD * shares,
                centre.offsets + size * OFFSET_SPREAD * offsets,
                centre.cycles_s * np.exp(size * CYCLE_SPREAD * cycles),
            )
            for size in (spread, -spread)
        ]
