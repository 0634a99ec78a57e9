"""The legs of all journeys, and the parts of them that a change to a few signals reaches."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse

from sumo_invcdf.models.journeys.graph import JourneyGraph
from sumo_invcdf.models.journeys.point_queues import Legs, Lines
from sumo_invcdf.problem.arrays import Indices

# A signal's change is followed onto the roads that get this share of their traffic from it, within so many
# stop lines. Further on, other signals have reshaped the platoons.
SMALLEST_FOLLOWER_SHARE = 0.25
STOP_LINES_FOLLOWED = 6
LEGS_IN_CACHE = 10_000  # Many more at a time take three times as long each.


@dataclass(frozen=True, eq=False)
class Subnetwork:
    """`lines` and `legs` are numbered afresh. The other fields hold the numbers in the whole network."""

    lines: Lines
    legs: Legs
    leg_numbers: Indices
    signals: Indices
    approaches: Indices


class Roads:
    """A road is the stop lines of one approach at one signal. A spare approach takes what counts nowhere."""

    def __init__(self, graph: JourneyGraph, phases: int) -> None:
        self._signals, self._lines = len(graph.cycles), _lines(graph, phases)
        vehicles = [(journey, start_s) for journey in graph.journeys for start_s in journey.departures_s]
        self.departures_s = np.array([start_s for _, start_s in vehicles], dtype=float)
        self.vehicle = np.repeat(np.arange(len(vehicles)), _indices(len(j.free_s) for j, _ in vehicles))
        self.free_s = np.array([s for journey, _ in vehicles for s in journey.free_s], dtype=float)
        self.is_first = np.diff(self.vehicle, prepend=-1) > 0
        self._line = _indices(line for journey, _ in vehicles for line in journey.stop_lines)
        room = self.free_s * np.array([line.room_per_s for line in graph.stop_lines])[self._line]
        bay_room = np.array([line.bay_room for line in graph.stop_lines])[self._line]
        self._room, approach = np.clip(room, 1, bay_room).astype(np.intp), self._lines.approach[self._line]
        self._behind = np.where(self.is_first | (bay_room < room), approach, np.roll(approach, 1))
        key = self._lines.signal * (graph.approaches + 1) + self._lines.approach
        self._road = np.unique(key, return_inverse=True)[1][self._line]
        self._around_signal: dict[int, Subnetwork] = {}

    @cached_property
    def everywhere(self) -> Subnetwork:
        return self._subnetwork(np.arange(len(self._line)))

    @cached_property
    def apart(self) -> list[Subnetwork]:
        """Every road, a few signals at a time, with vehicles that enter it as they did before."""
        signal = self._lines.signal[self._line]
        part = (np.bincount(signal).cumsum() // LEGS_IN_CACHE)[signal]
        parts = [self._subnetwork(np.flatnonzero(part == number)) for number in np.unique(part)]
        return [
            replace(own, legs=own.legs._replace(goes_on=np.zeros_like(own.legs.goes_on))) for own in parts
        ]

    def around(self, signals: Indices) -> Subnetwork:
        """The roads of the signals, and those that much of their traffic goes on to."""
        if (found := self._around_signal.get(signals[0]) if len(signals) == 1 else None) is None:
            roads = np.unique(self._reached[signals].indices)
            found = self._subnetwork(np.sort(self._legs_of_road[roads].indices).astype(np.intp))
            if len(signals) == 1:
                self._around_signal[signals[0]] = found
        return found

    @cached_property
    def _legs_of_road(self) -> sparse.csr_array:
        legs = np.arange(len(self._road))
        shape = (len(self._lines.signal), len(legs))
        return sparse.csr_array((np.ones(len(legs), dtype=bool), (self._road, legs)), shape)

    @cached_property
    def _reached(self) -> sparse.csr_array:
        signal, shape = self._lines.signal[self._line], (self._signals, len(self._lines.signal))
        part = 1 / np.bincount(self._road)[self._road]
        shares = sparse.csr_array(shape)
        for ahead in range(STOP_LINES_FOLLOWED + 1):
            legs = np.flatnonzero(self.vehicle[: max(len(signal) - ahead, 0)] == self.vehicle[ahead:])
            shares += sparse.csr_array((part[legs + ahead], (signal[legs], self._road[legs + ahead])), shape)
        return shares >= SMALLEST_FOLLOWER_SHARE

    def _subnetwork(self, legs: Indices) -> Subnetwork:
        lines, line = np.unique(self._line[legs], return_inverse=True)
        whole, behind = self._lines, self._behind[legs]
        signals, signal = np.unique(whole.signal[lines], return_inverse=True)
        approaches = np.union1d(whole.approach[lines], behind)
        lanes = whole.lanes[lines]
        goes_on = (np.diff(legs, append=-1) == 1) & ~np.roll(self.is_first[legs], -1)
        return Subnetwork(
            Lines(
                signal,
                _places(whole.approach[lines], approaches),
                _places(lanes, np.unique(lanes[lanes >= 0])),
                whole.shares[lines],
            ),
            Legs(line, _places(behind, approaches), self._room[legs], goes_on),
            legs,
            signals,
            approaches,
        )


def _lines(graph: JourneyGraph, phases: int) -> Lines:
    lines = graph.stop_lines
    lanes = np.full((len(lines), max((len(line.lanes) for line in lines), default=1)), -1)
    shares = np.zeros((*lanes.shape, phases))
    for number, line in enumerate(lines):
        count, own_phases = line.shares.shape
        lanes[number, :count] = line.lanes
        shares[number, :count] = np.pad(line.shares, ((0, 0), (0, phases - own_phases)), mode="edge")
    approach = _indices(graph.approaches if line.approach is None else line.approach for line in lines)
    return Lines(_indices(line.signal for line in lines), approach, lanes, shares)


def _places(numbers: Indices, among: Indices) -> Indices:
    return np.where(numbers < 0, -1, np.searchsorted(among, numbers))


def _indices(values: Iterable[int]) -> Indices:
    return np.fromiter(values, dtype=np.intp)
