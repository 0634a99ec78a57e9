"""Plans as points that can move smoothly: shares of spare green, offsets as shares of a cycle, and cycles."""

from collections import defaultdict
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import csgraph

from sumo_invcdf.models.platoons.graph import MovementGraph
from sumo_invcdf.problem.arrays import Floats, Indices, sparse_matrix
from sumo_invcdf.problem.constraints import Freedom
from sumo_invcdf.problem.period import TOLERANCE_S
from sumo_invcdf.problem.timing import Timing, TimingSpace

# Signals are neighbours if they are this close, or if this much traffic links them for each second of travel.
CLOSE_TRAVEL_S = 15.0
COUPLING_VPH_PER_S = 25.0
TINY = 1e-9


@dataclass(frozen=True, eq=False)
class Point:
    """Each phase's share of its signal's green above the minimums; each signal's offset and cycle."""

    shares: Floats
    offsets: Floats
    cycles_s: Floats


class Coordinates:
    """The signals of a group share a cycle, so offsets last. If cycles vary, neighbours form one."""

    def __init__(self, space: TimingSpace, graph: MovementGraph, freedom: Freedom) -> None:
        self.space, self.freedom = space, freedom
        self.needed_s = space.fixed_s + space.sums(space.lower_s)
        self.group = np.unique(space.cycles_s, return_inverse=True)[1]
        self.shortest_s = self.longest_s = space.cycles_s
        if freedom.cycle_bounds_s:
            self.group = _neighbourhoods(graph)
            self._bound_cycles(*freedom.cycle_bounds_s)

    @property
    def groups(self) -> int:
        return int(self.group.max()) + 1

    def point(self, plan: Timing) -> Point:
        cycles_s = self.space.cycles_of(plan)
        return Point(self.normalized(plan.greens_s - self.space.lower_s), plan.offsets_s / cycles_s, cycles_s)

    def normalized(self, shares: Floats) -> Floats:
        shares = np.maximum(shares, 0) + TINY
        return shares / self.space.sums(shares)[self.space.signal_of_phase]

    def spare_s(self, cycles_s: Floats) -> Floats:
        """For each phase, the green that its signal has above the minimums."""
        return np.maximum(cycles_s - self.needed_s, TINY)[self.space.signal_of_phase]

    def greens_s(self, point: Point) -> Floats:
        return self.space.lower_s + self.spare_s(point.cycles_s) * self.normalized(point.shares)

    def share_scale(self, point: Point) -> Floats:
        """The change of each share that moves its split by the split's root: long greens move further."""
        cycle_s = point.cycles_s[self.space.signal_of_phase]
        return np.sqrt(self.greens_s(point) * cycle_s) / np.maximum(
            self.spare_s(point.cycles_s), 0.1 * cycle_s
        )

    def with_signal(self, point: Point, signal: int, source: Point) -> Point:
        """`point`, with one signal's shares and offset taken from `source`."""
        shares, offsets, block = point.shares.copy(), point.offsets.copy(), self.space.blocks[signal]
        shares[block], offsets[signal] = source.shares[block], source.offsets[signal]
        return Point(shares, offsets, point.cycles_s)

    def with_cycles(self, point: Point, cycles_s: Floats) -> Point:
        """At the nearest cycles that are allowed: whole seconds, within bounds, and one for a group."""
        if not self.freedom.cycle_bounds_s:
            return replace(point, cycles_s=self.space.cycles_s)
        common_s = np.bincount(self.group, cycles_s) / np.bincount(self.group)
        whole_s = np.clip(np.rint(common_s[self.group]), self.shortest_s, self.longest_s)
        # Fixed phases that are off the simulation step leave a signal's cycle off it, too.
        step_s = self.space.step_s
        cycles_s = self.needed_s + step_s * np.floor((whole_s - self.needed_s) / step_s + TOLERANCE_S)
        too_short = cycles_s < self.freedom.cycle_bounds_s[0] - TOLERANCE_S
        return replace(point, cycles_s=cycles_s + step_s * too_short)

    def plan(self, point: Point) -> Timing:
        point = self.with_cycles(point, point.cycles_s)
        offsets_s = point.offsets * point.cycles_s if self.freedom.offsets else None
        return self.space.plan(self.greens_s(point), offsets_s, point.cycles_s)

    def _bound_cycles(self, shortest_s: float, longest_s: float) -> None:
        space = self.space
        low = np.maximum(shortest_s, self.needed_s)
        high = np.minimum(longest_s, space.fixed_s + space.sums(space.upper_s))
        self.shortest_s, self.longest_s = low.copy(), high.copy()
        for group in range(self.groups):
            members = np.flatnonzero(self.group == group)
            if low[members].max() <= high[members].min():
                self.shortest_s[members], self.longest_s[members] = low[members].max(), high[members].min()
            else:  # The user's bounds on phases rule out a common cycle.
                self.group[members[1:]] = self.groups + np.arange(len(members) - 1)


def _neighbourhoods(graph: MovementGraph) -> Indices:
    coupling: dict[tuple[int, int], float] = defaultdict(float)
    for platoon in graph.platoons:
        first, second = sorted(
            (graph.movements[platoon.origin].signal, graph.movements[platoon.target].signal)
        )
        is_close = platoon.travel_s <= CLOSE_TRAVEL_S
        coupling[first, second] += COUPLING_VPH_PER_S if is_close else platoon.flow_vph / platoon.travel_s
    is_coupled = sparse_matrix(coupling, (len(graph.cycles), len(graph.cycles))) >= COUPLING_VPH_PER_S
    return csgraph.connected_components(is_coupled, directed=False)[1].astype(int)
