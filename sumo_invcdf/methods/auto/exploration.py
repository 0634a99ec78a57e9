"""Which plans a round simulates: small steps at all signals, and far probes with a low confidence bound."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from sumo_invcdf.methods.auto.coordinates import Coordinates, Point
from sumo_invcdf.problem.timing import Timing

# Standard deviations of the first perturbations: a split, over its root; an offset, in cycles; the
# logarithm of a cycle.
SPLIT_SPREAD = 0.07
OFFSET_SPREAD = 0.06
CYCLE_SPREAD = 0.08
LAST_SPREAD = 0.5
LEAST_SPREAD = 0.3
JAMMED_RATIO = 1.12
TIMIDITY = 0.75
PROBE_UNTIL = 0.8


@dataclass(frozen=True)
class Probe:
    """A signal's timing in `plan` changes the cost by `lower_bound` at its lower confidence bound."""

    lower_bound: float
    signal: int
    plan: Timing


class Explorer:
    """A signal's delay has several valleys, as its greens meet or miss its neighbours' platoons."""

    def __init__(self, coordinates: Coordinates) -> None:
        self._coordinates = coordinates
        self._boldness = 1.0

    def round(
        self,
        plan: Timing,
        probes: Sequence[Probe],
        pairs: int,
        progress: float,
        rng: np.random.Generator,
        *,
        stretch: bool,
    ) -> list[Timing]:
        """Antithetic pairs, closer to `plan` as the budget runs out, with one signal probing in each."""
        coordinates, incumbent = self._coordinates, self._coordinates.point(plan)
        spread = max(self._boldness * LAST_SPREAD**progress, LEAST_SPREAD)
        points = [
            point for _ in range(pairs) for point in self._mirrored_pair(incumbent, spread, stretch, rng)
        ]
        if progress < PROBE_UNTIL:
            # Few probes at a time, whatever the network's size: one bad probe can jam a whole grid.
            promising = sorted(probes, key=lambda probe: probe.lower_bound)
            for probe, place in zip(promising, rng.permutation(len(points)), strict=False):
                points[place] = coordinates.with_signal(
                    points[place], probe.signal, coordinates.point(probe.plan)
                )
        return [coordinates.plan(point) for point in points]

    def note_round(self, vehicles: Sequence[float]) -> None:
        """Jammed plans teach little, so perturb less after a round in which many were."""
        is_jammed = np.quantile(vehicles, 0.7, method="higher") > JAMMED_RATIO * min(vehicles)
        self._boldness = (
            max(self._boldness * TIMIDITY, LEAST_SPREAD)
            if is_jammed
            else min(self._boldness / TIMIDITY**0.5, 1)
        )

    def _mirrored_pair(
        self, incumbent: Point, spread: float, stretch: bool, rng: np.random.Generator
    ) -> list[Point]:
        coordinates, space = self._coordinates, self._coordinates.space
        scale = coordinates.share_scale(incumbent)
        shares = scale * rng.standard_normal(space.size)
        shares -= scale**2 * (space.sums(shares) / space.sums(scale**2))[space.signal_of_phase]
        offsets = rng.standard_normal(len(space.signals)) * coordinates.freedom.offsets
        cycles = rng.standard_normal() * stretch  # One factor for all, so that equal cycles stay equal.
        return [
            Point(
                incumbent.shares + size * SPLIT_SPREAD * shares,
                incumbent.offsets + size * OFFSET_SPREAD * offsets,
                incumbent.cycles_s * np.exp(size * CYCLE_SPREAD * cycles),
            )
            for size in (spread, -spread)
        ]
