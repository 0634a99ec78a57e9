"""Which plans a round simulates: small steps at all signals, and far probes where the surrogate sees hope."""

from dataclasses import dataclass, replace

import numpy as np

from sumo_invcdf.search.coordinates import Coordinates, Point
from sumo_invcdf.search.surrogate import Surrogate
from sumo_invcdf.signals.space import Floats

# Standard deviations of the first perturbations, in the units of the surrogate's steps.
SPLIT_SPREAD = 0.07
OFFSET_SPREAD = 0.06
CYCLE_SPREAD = 0.06
LAST_SPREAD = 0.35

FAR_CANDIDATES = 32
FARTHEST_SPREAD = 5.0
PROBE_SHARE = 0.25
PROBE_UNTIL = 0.75
OPTIMISM = 2.0
CAUTION = 1.0


@dataclass(frozen=True, eq=False)
class _Outlook:
    """What the surrogate expects if one signal takes its timing from each far candidate."""

    change: Floats
    doubt: Floats


class Explorer:
    """A signal's delay has several valleys, as its greens meet or miss its neighbours' platoons."""

    def __init__(self, coordinates: Coordinates, surrogate: Surrogate) -> None:
        self._coordinates, self._surrogate = coordinates, surrogate
        self._candidates: list[Point] = []
        self._outlooks: list[_Outlook] = []

    def leap(self, centre: Point, rng: np.random.Generator) -> Point:
        """Look far from the centre, one signal at a time, and move those that surely gain."""
        coordinates, space = self._coordinates, self._coordinates.space
        self._candidates, self._outlooks = [], []
        for spread in np.geomspace(1, FARTHEST_SPREAD, FAR_CANDIDATES // 2):
            for point in self._mirrored_pair(centre, spread, rng):
                greens_s = space.project(
                    coordinates.greens_s(replace(point, cycles_s=centre.cycles_s)), centre.cycles_s
                )
                self._candidates.append(
                    replace(point, shares=coordinates.normalized(greens_s - space.lower_s))
                )
        for signal in range(len(space.signals)):
            variants = [coordinates.with_signal(centre, signal, far) for far in self._candidates]
            outlook = _Outlook(*self._surrogate.changes(centre, signal, variants))
            self._outlooks.append(outlook)
            if (cautious := outlook.change + CAUTION * outlook.doubt).min() < 0:
                centre = variants[cautious.argmin()]
        return centre

    def round(self, centre: Point, pairs: int, progress: float, rng: np.random.Generator) -> list[Point]:
        """Mirrored pairs, closer to the centre as the budget runs out, with a few signals probing in each."""
        points = [
            point for _ in range(pairs) for point in self._mirrored_pair(centre, LAST_SPREAD**progress, rng)
        ]
        if progress < PROBE_UNTIL:
            for signal, outlook in enumerate(self._outlooks):
                hopeful = np.argsort(outlook.change - OPTIMISM * outlook.doubt, kind="stable")
                places = rng.permutation(len(points))[: round(PROBE_SHARE * len(points))]
                for place, candidate in zip(places, hopeful, strict=False):
                    points[place] = self._coordinates.with_signal(
                        points[place], signal, self._candidates[candidate]
                    )
        return points

    def forget(self) -> None:
        """The centre has moved for another reason, so the last look around is out of date."""
        self._outlooks = []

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
