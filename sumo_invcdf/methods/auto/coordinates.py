"""Timings in terms that move smoothly: shares of spare green, offsets as shares of a cycle, and cycles."""

from collections import defaultdict
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import csgraph

from sumo_invcdf.methods.auto.batches import distinct
from sumo_invcdf.models.platoons.graph import MovementGraph
from sumo_invcdf.problem.arrays import Floats, Indices, sparse_matrix
from sumo_invcdf.problem.constraints import Freedom
from sumo_invcdf.problem.cycles import round_cycle_s
from sumo_invcdf.problem.period import TOLERANCE_S
from sumo_invcdf.problem.timing import Timing, TimingSpace

# Signals are neighbours if they are this close, or if this much traffic links them for each second of travel.
CLOSE_TRAVEL_S = 15.0
COUPLING_VPH_PER_S = 25.0
PERTURBATION = 0.05  # The standard deviation of an offset, in cycles, and of a split, over its root.
LEAST_SPARE_SHARE = 0.1  # Of the cycle. A signal with less spare green gets smaller perturbations.
TINY = 1e-9


@dataclass(frozen=True, eq=False)
class RelativeTiming:
    """A timing whose greens and offsets are shares, so that they keep their meaning under another cycle.

    It need not keep any bound. `Coordinates.timing` gives the nearest timing that does.

    Attributes:
        spare_shares: Each phase's share of its signal's spare green, which is the green above the minimums.
        offset_shares: Each signal's offset, as a share of its cycle.
        cycles_s: Each signal's cycle.
    """

    spare_shares: Floats
    offset_shares: Floats
    cycles_s: Floats


class Coordinates:
    """Turns timings into relative timings and back, and changes them on the way.

    The signals of a group share a cycle, so that the offsets between them last. If cycles vary, neighbours
    form a group. Otherwise the signals that have the same cycle today do.

    Attributes:
        space: The signals, and the bounds on their greens.
        freedom: Whether offsets and cycles may vary.
        group_of_signal: The number of each signal's group.
        groups: The signals of each group.
    """

    def __init__(self, space: TimingSpace, graph: MovementGraph, freedom: Freedom) -> None:
        self.space = space
        self.freedom = freedom
        self._needed_s = space.fixed_s + space.sums(space.lower_s)  # The cycle at minimum greens.
        if freedom.cycle_bounds_s:
            shortest_s, longest_s = freedom.cycle_bounds_s
            self._shortest_cycles_s = np.maximum(shortest_s, self._needed_s)
            self._longest_cycles_s = np.minimum(longest_s, space.fixed_s + space.sums(space.upper_s))
            self.group_of_signal = _neighbourhoods(graph)
            self._agree_on_cycle_bounds()
        else:
            self._shortest_cycles_s = space.cycles_s
            self._longest_cycles_s = space.cycles_s
            _, self.group_of_signal = np.unique(space.cycles_s, return_inverse=True)
        self.groups = _signals_by_group(self.group_of_signal)

    def relative(self, timing: Timing) -> RelativeTiming:
        """Return a timing in relative terms."""
        cycles_s = self.space.cycles_of(timing)
        return RelativeTiming(
            spare_shares=self._normalized(timing.greens_s - self.space.lower_s),
            offset_shares=timing.offsets_s / cycles_s,
            cycles_s=cycles_s,
        )

    def timing(self, relative: RelativeTiming) -> Timing:
        """Return the nearest timing that may run. Offsets and cycles that may not vary are today's."""
        cycles_s = self._allowed_cycles_s(relative.cycles_s)
        greens_s = self.space.lower_s + self._spare_s(cycles_s) * self._normalized(relative.spare_shares)
        offsets_s = relative.offset_shares * cycles_s if self.freedom.offsets else None
        return self.space.nearest_timing(greens_s, offsets_s, cycles_s)

    def nearest_allowed(self, timing: Timing) -> Timing:
        """Return the nearest timing that keeps all bounds, and has one cycle for each group."""
        return self.timing(self.relative(timing))

    def perturbed(self, timing: Timing, rng: np.random.Generator, size: float = 1.0) -> Timing:
        """Return the timing with a small random change at every signal, under the same cycles.

        Long greens move further than short ones. `size` multiplies all changes.
        """
        space = self.space
        relative = self.relative(timing)
        cycle_of_phase_s = relative.cycles_s[space.signal_of_phase]
        spare_s = np.maximum(self._spare_s(relative.cycles_s), LEAST_SPARE_SHARE * cycle_of_phase_s)
        spreads = np.sqrt(timing.greens_s * cycle_of_phase_s) / spare_s
        share_changes = spreads * rng.standard_normal(space.size)
        # What some phases of a signal gain, its others must lose. Each gives in proportion to its variance.
        excess = space.sums(share_changes) / space.sums(spreads**2)
        share_changes -= spreads**2 * excess[space.signal_of_phase]
        offset_changes = rng.standard_normal(len(space.signals))
        moved = RelativeTiming(
            spare_shares=relative.spare_shares + size * PERTURBATION * share_changes,
            offset_shares=relative.offset_shares + size * PERTURBATION * offset_changes,
            cycles_s=relative.cycles_s,
        )
        return self.timing(moved)

    def stretched(self, timing: Timing, factor: float) -> Timing:
        """Return the same splits and relative offsets under cycles that are `factor` times as long."""
        relative = self.relative(timing)
        return self.timing(replace(relative, cycles_s=factor * relative.cycles_s))

    def cycle_ladder(self, timing: Timing, rungs: int) -> list[Timing]:
        """Return the same splits under up to `rungs` common cycles, from the shortest to the longest."""
        relative = self.relative(timing)
        ladder = []
        for cycle_s in np.geomspace(np.median(self._shortest_cycles_s), self._longest_cycles_s.max(), rungs):
            common_cycles_s = np.full_like(relative.cycles_s, cycle_s)
            ladder.append(self.timing(replace(relative, cycles_s=common_cycles_s)))
        return distinct(ladder)

    def _normalized(self, shares: Floats) -> Floats:
        """Scale the phases' shares so that they are positive, and add up to 1 at each signal."""
        shares = np.maximum(shares, 0) + TINY
        return shares / self.space.sums(shares)[self.space.signal_of_phase]

    def _spare_s(self, cycles_s: Floats) -> Floats:
        """Return, for each phase, the green that its signal has above the minimums."""
        return np.maximum(cycles_s - self._needed_s, TINY)[self.space.signal_of_phase]

    def _allowed_cycles_s(self, wanted_s: Floats) -> Floats:
        """Return the nearest allowed cycles: round ones or today's, within bounds, and one for each group."""
        if not self.freedom.cycle_bounds_s:
            return self.space.cycles_s
        bounded_s = np.empty_like(wanted_s)
        for signals in self.groups:
            bounded_s[signals] = self._common_cycle_s(signals, float(wanted_s[signals].mean()))
        # Fixed phases that are off the simulation step leave a signal's cycle off it, too.
        step_s = self.space.step_s
        spare_steps = np.floor((bounded_s - self._needed_s) / step_s + TOLERANCE_S)
        cycles_s = self._needed_s + step_s * spare_steps
        shortest_s, _ = self.freedom.cycle_bounds_s
        is_too_short = cycles_s < shortest_s - TOLERANCE_S
        return cycles_s + step_s * is_too_short

    def _common_cycle_s(self, signals: Indices, wanted_s: float) -> float:
        shortest_s = self._shortest_cycles_s[signals[0]]
        longest_s = self._longest_cycles_s[signals[0]]
        is_todays = np.abs(self.space.cycles_s[signals] - wanted_s).max() < TOLERANCE_S
        if is_todays and shortest_s <= wanted_s <= longest_s:
            return wanted_s
        return round_cycle_s(wanted_s, shortest_s, longest_s)

    def _agree_on_cycle_bounds(self) -> None:
        """Narrow each signal's cycles to those that its whole group can run.

        Where the user's bounds on phases rule out a common cycle, each signal becomes a group of its own.
        """
        for signals in _signals_by_group(self.group_of_signal):
            shortest_s = self._shortest_cycles_s[signals].max()
            longest_s = self._longest_cycles_s[signals].min()
            if shortest_s <= longest_s:
                self._shortest_cycles_s[signals] = shortest_s
                self._longest_cycles_s[signals] = longest_s
            else:
                leaving = signals[1:]
                first_new_group = self.group_of_signal.max() + 1
                self.group_of_signal[leaving] = first_new_group + np.arange(len(leaving))


def _signals_by_group(group_of_signal: Indices) -> list[Indices]:
    return [np.flatnonzero(group_of_signal == group) for group in range(group_of_signal.max() + 1)]


def _neighbourhoods(graph: MovementGraph) -> Indices:
    """Return a group's number for each signal. Neighbours, and their neighbours in turn, have the same."""
    coupling: dict[tuple[int, int], float] = defaultdict(float)
    for platoon in graph.platoons:
        upstream = graph.movements[platoon.origin].signal
        downstream = graph.movements[platoon.target].signal
        pair = (min(upstream, downstream), max(upstream, downstream))  # Both directions count together.
        is_close = platoon.travel_s <= CLOSE_TRAVEL_S
        coupling[pair] += COUPLING_VPH_PER_S if is_close else platoon.flow_vph / platoon.travel_s
    signal_count = len(graph.cycles)
    are_neighbours = sparse_matrix(coupling, (signal_count, signal_count)) >= COUPLING_VPH_PER_S
    _, group_of_signal = csgraph.connected_components(are_neighbours, directed=False)
    return group_of_signal.astype(int)
