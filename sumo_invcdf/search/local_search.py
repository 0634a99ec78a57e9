"""Lower the metamodel by trying many variants of a plan, one part of the network at a time."""

import numpy as np

from sumo_invcdf.queueing.isolated_delay import IsolatedDelay
from sumo_invcdf.queueing.streams import StreamGraph
from sumo_invcdf.search.coordinates import Coordinates
from sumo_invcdf.search.exploration import Probe
from sumo_invcdf.search.moves import Moves, Variants
from sumo_invcdf.search.surrogate import Surrogate
from sumo_invcdf.signals.space import Floats, Plan

# Standard deviations: a move must gain by so many, and a probe may hope for so many.
CAUTION = 0.7
OPTIMISM = 2.0
BEND_CHARGED = 0.7
SMALLEST_GAIN = 0.003
PROBES_OF_A_SIGNAL = 2


class LocalSearch:
    def __init__(self, coordinates: Coordinates, graph: StreamGraph, surrogate: Surrogate) -> None:
        self._coordinates, self._graph, self._surrogate = coordinates, graph, surrogate
        self._moves = Moves(coordinates, graph)

    def improve(
        self, plan: Plan, rng: np.random.Generator, *, sweeps: int, stretch: bool
    ) -> tuple[Plan, list[Probe]]:
        """A better plan, and what might be better still. Without `stretch`, the cycles hold."""
        coordinates, moves = self._coordinates, self._moves
        for _ in range(sweeps):
            sweep = _Sweep(coordinates, self._graph, self._surrogate, plan)
            if coordinates.freedom.offsets or coordinates.freedom.cycle_bounds_s:
                for group in range(coordinates.groups):
                    sweep.take_best(moves.of_group(sweep.plan, group, rng, stretch=stretch))
            for signals in moves.branches(rng):
                sweep.take_best(moves.of_branch(sweep.plan, signals, rng))
            for signal in rng.permutation(len(coordinates.space.signals)):
                sweep.take_best(moves.of_signal(sweep.plan, signal, rng), probing=True)
            plan = coordinates.plan(coordinates.point(sweep.plan))
        return plan, sweep.probes


class _Sweep:
    """A fitted model sees a slope long before it sees the cliff where a queue blocks the junction behind it.

    The delay formula steepens toward that cliff, so its bend is charged on top of each move.
    """

    def __init__(
        self, coordinates: Coordinates, graph: StreamGraph, surrogate: Surrogate, plan: Plan
    ) -> None:
        self.plan, self._space, self._surrogate = plan, coordinates.space, surrogate
        self.probes: list[Probe] = []
        self._situation = surrogate.situation(plan)
        self._formula = IsolatedDelay(graph, self._space.cycles_of(plan))

    def take_best(self, variants: Variants, *, probing: bool = False) -> None:
        signals, greens_s, offsets_s = variants.signals, variants.greens_s, variants.offsets_s
        district = self._surrogate.model.district(signals)
        delays = self._situation.delays_under(district, greens_s, offsets_s)
        change, doubt = self._surrogate.changes(signals, greens_s, offsets_s, delays)
        splits = greens_s / self._space.cycles_of_rows(greens_s)[:, self._space.signal_of_phase]
        change += BEND_CHARGED * self._formula.bends(splits, splits[0])
        best = int(np.argmin(change + CAUTION * doubt))
        if change[best] + CAUTION * doubt[best] < -SMALLEST_GAIN:
            self.plan = _plan(greens_s[best], offsets_s[best])
            self._situation.adopt(district, greens_s[best], offsets_s[best])
        if probing:
            hopes = change - OPTIMISM * doubt
            self.probes += [
                Probe(float(hopes[row]), int(signals[0]), _plan(greens_s[row], offsets_s[row]))
                for row in np.argsort(hopes, kind="stable")[:PROBES_OF_A_SIGNAL]
                if hopes[row] < 0
            ]


def _plan(greens_s: Floats, offsets_s: Floats) -> Plan:
    return Plan(tuple(greens_s.tolist()), tuple(offsets_s.tolist()))
