"""A model that follows every vehicle from stop line to stop line, in a thousandth of SUMO's time.

It sees what an hourly mean hides: surges, and the timing of platoons. It does not see a full road block
the junction behind it.
"""

from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

import numpy as np
from scipy import sparse

from sumo_invcdf.models.journeys.graph import JourneyGraph
from sumo_invcdf.models.journeys.point_queues import Legs, Lines, PhaseEnds, compiled_loop
from sumo_invcdf.problem.arrays import Floats, Indices
from sumo_invcdf.problem.timing import Timing

# Standard deviations of the logarithms: a driver's travel times, one leg's, a headway, a wait for a gap.
DRIVER_SPREAD = 0.08
LEG_SPREAD = 0.04
HEADWAY_SPREAD = 0.2
GAP_SPREAD = 0.7
# A signal's followers take this share of its traffic, which counts less with each signal between.
SMALLEST_FOLLOWER_SHARE = 0.12
FOLLOWER_FADING = 0.8
MOST_FOLLOWERS = 5
FEWEST_LEGS_FOR_THREADS = 2000

# The rows of a table of calibration parameters, with a column for each approach. EXTRA_TRAVEL is added to
# each travel time, and START_UP to a wait at red, in seconds. The others scale the headway, the travel time
# and the wait for a gap.
EXTRA_TRAVEL, HEADWAY, TRAVEL_FACTOR, START_UP, GAP = range(5)
USUAL_PARAMETERS = np.array([1.0, 1.05, 1.05, 1.0, 1.0])

Item = TypeVar("Item")


@dataclass(frozen=True, eq=False)
class Draw:
    """One random draw of how all vehicles drive. Arrivals after a first stop line depend on the plan."""

    legs: Legs
    arrivals_s: Floats


@dataclass(frozen=True, eq=False)
class Subnetwork:
    """Which signals take part, and the legs that reach them from elsewhere."""

    is_active: Indices
    entries: Indices


class JourneyModel:
    def __init__(self, graph: JourneyGraph, threads: int = 1) -> None:
        self.graph = graph
        self._phases = _indices(len(cycle.variables) for cycle in graph.cycles)
        self._fixed_s = self._padded([cycle.durations_s for cycle in graph.cycles], 0)
        self._variable = self._padded([cycle.variables for cycle in graph.cycles], -1).astype(int)
        lines = graph.stop_lines
        self.lines = Lines(
            _indices(line.signal for line in lines),
            _indices(graph.approaches if line.approach is None else line.approach for line in lines),
            np.cumsum([0, *(len(line.lanes) for line in lines)], dtype=np.intp),
            _indices(lane for line in lines for lane in line.lanes),
            self._padded([row for line in lines for row in line.shares], 0),
        )
        vehicles = [(journey, start_s) for journey in graph.journeys for start_s in journey.departures_s]
        self._departures_s = np.array([start_s for _, start_s in vehicles], dtype=float)
        self._line = _indices(line for journey, _ in vehicles for line in journey.stop_lines)
        self._free_s = np.array([s for journey, _ in vehicles for s in journey.free_s], dtype=float)
        self._vehicle = np.repeat(np.arange(len(vehicles)), _indices(len(j.free_s) for j, _ in vehicles))
        self._signal = self.lines.signal[self._line]
        self._is_first = np.diff(self._vehicle, prepend=-1) > 0
        self._threads = threads if self.legs >= FEWEST_LEGS_FOR_THREADS else 1
        self._pool = ThreadPoolExecutor(self._threads)

    @property
    def legs(self) -> int:
        return len(self._line)

    def usual_parameters(self) -> Floats:
        return np.repeat(USUAL_PARAMETERS[:, None], self.graph.approaches, axis=1)

    def draws(self, parameters: Floats, count: int) -> list[Draw]:
        """The same random numbers at every call. They come in antithetic pairs, which steadies their mean."""
        own = np.column_stack([parameters, USUAL_PARAMETERS])[:, self.lines.approach[self._line]]
        next_signal = np.where(np.roll(self._is_first, -1), -1, np.roll(self._signal, -1))
        departures_s = np.where(self._is_first, self._departures_s[self._vehicle], np.inf)
        draws = []
        for number in range(count):
            rng, sign = np.random.default_rng(number // 2), (-1) ** number
            driver = sign * rng.standard_normal(len(self._departures_s))[self._vehicle]
            leg, headway, gap = sign * rng.standard_normal((3, self.legs))
            travel_s = (
                own[TRAVEL_FACTOR] * self._free_s * np.exp(DRIVER_SPREAD * driver + LEG_SPREAD * leg)
                + own[EXTRA_TRAVEL]
            )
            legs = Legs(
                self._line,
                next_signal,
                travel_s,
                self.graph.headway_s * own[HEADWAY] * np.exp(HEADWAY_SPREAD * headway),
                self.graph.headway_s * own[GAP] * np.exp(GAP_SPREAD * gap - GAP_SPREAD**2 / 2),
                own[START_UP],
            )
            draws.append(Draw(legs, departures_s + travel_s))
        return draws

    def delays(self, draws: list[Draw], plans: Sequence[Timing]) -> Floats:
        """The mean number of delayed vehicles on each approach, in a row for each plan."""
        timings = [self.timing(np.array(plan.greens_s), np.array(plan.offsets_s)) for plan in plans]
        return self.simulate(draws, self.everywhere, timings)

    def simulate(
        self, draws: list[Draw], subnetwork: Subnetwork, timings: list[PhaseEnds], *, keep: bool = False
    ) -> Floats:
        """The subnetwork's delays under each timing. With `keep`, one timing's arrivals go into the draws."""
        delayed = np.zeros((len(timings), self.graph.approaches + 1))
        is_active, entries, measured_s = subnetwork.is_active, subnetwork.entries, self.graph.measured_s
        in_order = [entries[np.argsort(draw.arrivals_s[entries], kind="stable")] for draw in draws]

        pass_stop_lines = compiled_loop()

        def fill(rows: Indices) -> None:
            for row in rows:
                for draw, own in zip(draws, in_order, strict=True):
                    arrivals_s, timing = draw.arrivals_s, timings[row]
                    pass_stop_lines(
                        self.lines,
                        draw.legs,
                        timing,
                        is_active,
                        own,
                        arrivals_s,
                        measured_s,
                        delayed[row],
                        keep,
                    )

        self._each(fill, np.array_split(np.arange(len(timings)), max(1, min(self._threads, len(timings)))))
        return delayed[:, :-1] / len(draws)

    def timing(self, greens_s: Floats, offsets_s: Floats) -> PhaseEnds:
        durations_s = np.where(self._variable >= 0, greens_s[self._variable], self._fixed_s)
        all_offsets_s = np.concatenate([offsets_s, self.graph.held_offsets_s], dtype=float)
        return PhaseEnds(durations_s.cumsum(axis=1), self._phases, all_offsets_s)

    def subnetwork(self, signals: Indices) -> Subnetwork:
        """The signals, and those that much of their traffic goes on to."""
        is_active = np.zeros(len(self._phases), dtype=np.intp)
        is_active[np.concatenate([signals, *(self._followers[signal] for signal in signals)])] = 1
        legs = np.concatenate([self._legs_at[signal] for signal in np.flatnonzero(is_active)])
        return Subnetwork(is_active, legs[self._is_first[legs] | (is_active[self._signal[legs - 1]] == 0)])

    @cached_property
    def everywhere(self) -> Subnetwork:
        return Subnetwork(np.ones(len(self._phases), dtype=np.intp), np.flatnonzero(self._is_first))

    @cached_property
    def _legs_at(self) -> list[Indices]:
        ends = np.bincount(self._signal, minlength=len(self._phases)).cumsum()
        return np.split(np.argsort(self._signal, kind="stable"), ends[:-1])

    @cached_property
    def _followers(self) -> list[Indices]:
        shape = (len(self._phases), len(self._phases))
        shared = sparse.csr_array(shape)
        for ahead in range(1, MOST_FOLLOWERS + 1):
            legs = np.flatnonzero(self._vehicle[:-ahead] == self._vehicle[ahead:])
            weights = np.full(len(legs), FOLLOWER_FADING ** (ahead - 1))
            shared += sparse.coo_array((weights, (self._signal[legs], self._signal[legs + ahead])), shape)
        followers = []
        for signal, legs in enumerate(self._legs_at):
            row = shared[[signal]]
            largest = np.argsort(-row.data, kind="stable")[:MOST_FOLLOWERS]
            followers.append(row.indices[largest[row.data[largest] >= SMALLEST_FOLLOWER_SHARE * len(legs)]])
        return followers

    def _each(self, function: Callable[[Item], None], items: Sequence[Item]) -> None:
        list((self._pool.map if len(items) > 1 else map)(function, items))

    def _padded(self, rows: Sequence[Floats | tuple[int, ...]], filler: float) -> Floats:
        table = np.full((len(rows), self._phases.max()), float(filler))
        for padded, row in zip(table, rows, strict=True):
            padded[: len(row)] = row
        return table


def _indices(values: Iterable[int]) -> Indices:
    return np.fromiter(values, dtype=np.intp)
