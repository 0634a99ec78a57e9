"""A deterministic model of platoons: how flow rises and falls over one cycle at each stop line.

The queue model knows only how much green a lane gets. This one also knows when, so it can judge offsets.
These are the cyclic flow profiles of Robertson's TRANSYT, with a normal spread for its platoon dispersion.
"""

import numpy as np
from scipy import sparse

from sumo_invcdf.models.platoons.graph import MovementGraph
from sumo_invcdf.problem.arrays import Floats, Indices

BINS = 90
SWEEPS = 6
HIGHEST_SATURATION = 0.97  # Beyond 1 no periodic queue exists.
PLATOON_TRAVEL_FACTOR = 1.1  # Platoons drive a little under the speed limit.
START_UP_S = 2.0
SPREAD_PER_SECOND = 0.12
LEAST_SPREAD_S = 1.5

_ROTATIONS = (np.arange(BINS)[None, :] - np.arange(BINS)[:, None]) % BINS


class FlowProfiles:
    """The movements under given greens. Offsets are whole bins of each signal's own cycle.

    Profiles hold vehicles a bin, counted from the start of the signal's first phase. Between signals of
    different cycles, platoons have no fixed timing, and arrive evenly.
    """

    def __init__(
        self, graph: MovementGraph, greens_s: Floats, travel_factor: float = PLATOON_TRAVEL_FACTOR
    ) -> None:
        ends_s = [np.cumsum([0.0, *cycle.timed(greens_s)]) for cycle in graph.cycles]
        self.cycles_s = np.round([ends[-1] for ends in ends_s], 3)
        self._signal = np.array([movement.signal for movement in graph.movements], dtype=int)
        bin_h = self.cycles_s[self._signal] / BINS / 3600
        self._capacity = np.array([_per_bin(s.discharge_vph, ends_s[s.signal]) for s in graph.movements])
        demand = np.array([movement.flow_vph for movement in graph.movements]) * bin_h
        self._mean = np.minimum(demand, HIGHEST_SATURATION * self._capacity.mean(axis=1))
        served = self._mean / demand

        cycle_of = self.cycles_s[self._signal]
        platoons = [p for p in graph.platoons if cycle_of[p.origin] == cycle_of[p.target]]
        self._origin = np.array([p.origin for p in platoons], dtype=int)
        self._target = np.array([p.target for p in platoons], dtype=int)
        shares = [p.flow_vph / graph.movements[p.origin].flow_vph * served[p.target] for p in platoons]
        travel_s = travel_factor * np.array([p.travel_s for p in platoons]) + START_UP_S
        frequency = 2 * np.pi * np.arange(BINS // 2 + 1) / cycle_of[self._origin, None]
        spread_s = LEAST_SPREAD_S + SPREAD_PER_SECOND * travel_s[:, None]
        journey = np.exp(-1j * frequency * travel_s[:, None] - (frequency * spread_s) ** 2 / 2)
        self._transfer = np.array(shares)[:, None] * journey
        self._transfer[:, 0] = 0  # Platoons shape the arrivals, and leave their mean alone.
        self._into_target = sparse.csr_array(
            (np.ones(len(platoons)), (self._target, np.arange(len(platoons)))),
            shape=(len(graph.movements), len(platoons)),
        )

    def queued_vehicles(self, offsets: Indices) -> float:
        return float(_queue(self._settle(offsets)[0], self._capacity).mean(axis=1).sum())

    def offset_costs(self, offsets: Indices) -> dict[tuple[int, int], Floats]:
        """For each pair of an upstream and a downstream signal, the queue at each relative offset.

        All other platoons stay as they are under `offsets`.
        """
        arrivals, waves = self._settle(offsets)
        relative_offsets = self._relative_offsets(offsets)
        by_link: dict[tuple[int, int], list[int]] = {}
        for platoon, (origin, target) in enumerate(zip(self._origin, self._target, strict=True)):
            by_link.setdefault((int(self._signal[origin]), int(target)), []).append(platoon)
        costs: dict[tuple[int, int], Floats] = {}
        for (upstream, movement), platoons in by_link.items():
            if (downstream := int(self._signal[movement])) != upstream:
                wave = waves[platoons].sum(axis=0)
                shifted = wave[_ROTATIONS[(relative_offsets[platoons[0]] - np.arange(BINS)) % BINS]]
                queue = _queue(np.maximum(arrivals[movement] - wave + shifted, 0), self._capacity[movement])
                costs[upstream, downstream] = costs.get((upstream, downstream), 0) + queue.mean(axis=1)
        return costs

    def _relative_offsets(self, offsets: Indices) -> Indices:
        return (offsets[self._signal[self._target]] - offsets[self._signal[self._origin]]) % BINS

    def _settle(self, offsets: Indices) -> tuple[Floats, Floats]:
        """The arrivals of each movement, and each platoon's part in them."""
        turn = np.exp(2j * np.pi * np.outer(self._relative_offsets(offsets), np.arange(BINS // 2 + 1)) / BINS)
        transfer = self._transfer * turn
        arrivals = np.repeat(self._mean[:, None], BINS, axis=1)
        for _ in range(SWEEPS):
            queue = _queue(arrivals, self._capacity)
            departures = arrivals + np.roll(queue, 1, axis=1) - queue
            waves = np.fft.irfft(np.fft.rfft(departures)[self._origin] * transfer, BINS)
            arrivals = np.maximum(self._mean[:, None] + self._into_target @ waves, 0)
        return arrivals, waves


def _per_bin(discharge_vph: Floats, ends_s: Floats) -> Floats:
    passed = np.cumsum([0.0, *(discharge_vph * np.diff(ends_s) / 3600)])
    return np.diff(np.interp(np.linspace(0, ends_s[-1], BINS + 1), ends_s, passed))


def _queue(arrivals: Floats, capacity: Floats) -> Floats:
    """The queue after each bin. It empties once a cycle, so the second cycle is the periodic one."""
    surplus = np.cumsum(np.tile(arrivals - capacity, 2), axis=-1)
    return (surplus - np.minimum.accumulate(np.minimum(surplus, 0), axis=-1))[..., BINS:]
