"""Lower the metamodel by trying many variants of a plan, one part of the network at a time."""

import numpy as np

from sumo_invcdf.methods.auto.coordinates import Coordinates
from sumo_invcdf.methods.auto.exploration import Probe
from sumo_invcdf.methods.auto.moves import Moves, Variants
from sumo_invcdf.methods.auto.surrogate import Surrogate
from sumo_invcdf.models.platoons.graph import MovementGraph
from sumo_invcdf.models.platoons.isolated_delay import IsolatedDelay
from sumo_invcdf.problem.arrays import Floats
from sumo_invcdf.problem.timing import Timing, timing_of

# Standard deviations: a long move must gain by so many, and a probe's lower confidence bound has so many.
CAUTION = 1.5
OPTIMISM = 2.0
# A short move need not be sure. One of these lengths must promise `STIFFNESS` of its signal's vehicles: a
# split, over its root; an offset, in cycles; the logarithm of a cycle.
SPLIT_STEP = 0.1
OFFSET_STEP = 0.08
CYCLE_STEP = 0.17
STIFFNESS = 0.025
CURVATURE_CHARGED = 0.7
SMALLEST_GAIN = 0.003
MOVES_OF_A_SIGNAL = 2
PROBES_OF_A_SIGNAL = 2


class LocalSearch:
    def __init__(self, coordinates: Coordinates, graph: MovementGraph, surrogate: Surrogate) -> None:
        self._coordinates, self._graph, self._surrogate = coordinates, graph, surrogate
        self._moves = Moves(coordinates, graph)

    def improve(
        self, plan: Timing, rng: np.random.Generator, *, sweeps: int, stretch: bool
    ) -> tuple[Timing, list[Probe]]:
        """A better plan, and what might be better still. Without `stretch`, the cycles hold."""
        coordinates, moves = self._coordinates, self._moves
        for _ in range(sweeps):
            sweep = _Sweep(coordinates, self._graph, self._surrogate, plan)
            if coordinates.freedom.moves_timing:
                for group in range(coordinates.groups):
                    sweep.take_best(moves.of_group(sweep.plan, group, rng, stretch=stretch))
            for signals in moves.branches(rng):
                sweep.take_best(moves.of_branch(sweep.plan, signals, rng))
            for signal in rng.permutation(len(coordinates.space.signals)):
                for move in range(MOVES_OF_A_SIGNAL):
                    if not sweep.take_best(moves.of_signal(sweep.plan, signal, rng), probing=move == 0):
                        break
            plan = coordinates.plan(coordinates.point(sweep.plan))
        return plan, sweep.probes


class _Sweep:
    """A fitted model sees a slope long before it sees the cliff where a queue blocks the junction behind it.

    The delay formula steepens toward that cliff, so its curvature is charged on top of each move.
    """

    def __init__(
        self, coordinates: Coordinates, graph: MovementGraph, surrogate: Surrogate, plan: Timing
    ) -> None:
        self.plan, self._space, self._surrogate = plan, coordinates.space, surrogate
        self.probes: list[Probe] = []
        self._situation = surrogate.situation(plan)
        self._formula = IsolatedDelay(graph, self._space.cycles_of(plan))

    def take_best(self, variants: Variants, *, probing: bool = False) -> bool:
        """Whether the plan changed."""
        signals, greens_s, offsets_s = variants.signals, variants.greens_s, variants.offsets_s
        subnetwork = self._surrogate.model.subnetwork(signals)
        delays = self._situation.delays_under(subnetwork, greens_s, offsets_s)
        change, deviation = self._surrogate.changes(signals, greens_s, offsets_s, delays)
        cycles_s = self._space.cycles_of_rows(greens_s)
        splits = greens_s / cycles_s[:, self._space.signal_of_phase]
        change += CURVATURE_CHARGED * self._formula.curvatures(splits, splits[0])
        if probing:
            lower_bounds = change - OPTIMISM * deviation
            self.probes += [
                Probe(float(lower_bounds[row]), int(signals[0]), timing_of(greens_s[row], offsets_s[row]))
                for row in np.argsort(lower_bounds, kind="stable")[:PROBES_OF_A_SIGNAL]
                if lower_bounds[row] < 0
            ]
        change += np.minimum(CAUTION * deviation, self._stiffness(splits, offsets_s / cycles_s, cycles_s))
        if change[best := change.argmin()] > -SMALLEST_GAIN:
            return False
        self.plan = timing_of(greens_s[best], offsets_s[best])
        self._situation.adopt(subnetwork, greens_s[best], offsets_s[best])
        return True

    def _stiffness(self, splits: Floats, offsets: Floats, cycles_s: Floats) -> Floats:
        vehicles = self._surrogate.signal_vehicles
        by_phase = (splits - splits[0]) ** 2 / (splits[0] * SPLIT_STEP**2)
        shifts = (offsets - offsets[0] + 0.5) % 1 - 0.5
        by_signal = (shifts / OFFSET_STEP) ** 2 + (np.log(cycles_s / cycles_s[0]) / CYCLE_STEP) ** 2
        return STIFFNESS * (by_phase @ vehicles[self._space.signal_of_phase] + by_signal @ vehicles)
