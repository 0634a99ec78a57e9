"""Volume, delay, level of service, v/c, stops and queues, for each movement, approach and intersection."""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np

from sumo_invcdf import defaults
from sumo_invcdf.problem.performance import Performance
from sumo_invcdf.problem.streets import MOTOR_VEHICLES
from sumo_invcdf.report.capacity import volume_to_capacity
from sumo_invcdf.report.data import ReportData
from sumo_invcdf.report.directions import arrival_heading, movement_name, turn_name, turn_rank
from sumo_invcdf.results import Result

# The Highway Capacity Manual's upper limits of A to E at a signal, in seconds of delay per vehicle.
LEVEL_LIMITS_S = (10, 20, 35, 55, 80)
SPILLBACK_WITHIN_M = 7.5  # No further vehicle fits.


@dataclass(frozen=True)
class TrafficMeasures:
    """How the traffic of a movement, an approach or an intersection fares under one plan.

    The fields' names and order are those of the columns in `movements.csv`.

    Attributes:
        volume_vph: The vehicles that crossed the stop line. At a joined signal, each counts once.
        delay_s: The delay per vehicle. None where no vehicle passed.
        los: The level of service, from A to F. Empty where no vehicle passed or stood.
        v_c: The ratio of volume to capacity of the most loaded movement. None where there was no green.
        stops: The stops per vehicle. None where no vehicle passed.
        queue95_m: The 95th percentile of the queue, for the movement with the longest. None for a whole
            intersection.
        spillback: Whether a queue fills its storage.
    """

    volume_vph: float
    delay_s: float | None
    los: str
    v_c: float | None
    stops: float | None
    queue95_m: float | None
    spillback: bool


@dataclass(frozen=True, kw_only=True)
class PerformanceRow:
    """A movement, an approach or an intersection under both plans.

    The fields' names and order are those of the columns in `movements.csv`.

    Attributes:
        level: "intersection", "approach" or "movement".
        signal: The signal's id.
        street, direction, from_edge: The approach's street, heading and edge. Empty for an intersection.
        turn, to_edge: The movement's turn, and the edge that it leads to. Empty at the other levels.
        storage_m: The room for a queue. None for an intersection.
        before, after: The measures under the existing plan and under the other.
        mode: "trams" or "bicycles" for a track of their own, and otherwise empty.
        name: What the page calls the approach or the movement, such as "WB left". The file lacks it.
    """

    level: str
    signal: str
    street: str = ""
    direction: str = ""
    turn: str = ""
    from_edge: str = ""
    to_edge: str = ""
    storage_m: float | None = None
    before: TrafficMeasures
    after: TrafficMeasures
    mode: str = MOTOR_VEHICLES
    name: str = ""


def traced_runs(data: ReportData) -> int:
    """Return in how many runs of each plan the movements and corridors were measured."""
    existing_performances, _ = data.performances
    return len(existing_performances)


def saturation_flow_vph(result: Result) -> float:
    """Return the saturation flow of a lane that v/c is reckoned with."""
    return result.settings.get("saturation_flow", defaults.SATURATION_FLOW_VPH)


def spillback_from_m(storage_m: float) -> float:
    """Return the length beyond which a queue fills its room."""
    return max(storage_m - SPILLBACK_WITHIN_M, 0)


def performance_tables(data: ReportData) -> dict[str, list[PerformanceRow]]:
    """Return a table for each signal with traffic, the optimized signals first.

    A table starts with the whole intersection. Then comes each approach, followed by its movements.
    There are no tables unless runs were traced.
    """
    if not traced_runs(data):
        return {}
    comparison = _MovementComparison(data)
    approaches_at = comparison.approaches_with_traffic()
    optimized_signals = [program.signal for program in data.before]
    tables = {}
    for signal in dict.fromkeys([*optimized_signals, *sorted(approaches_at)]):
        if signal in approaches_at:
            tables[signal] = comparison.table(signal, approaches_at[signal])
    return tables


class _MovementComparison:
    """The movements under both plans. An approach is given as a list of its movements' indices."""

    def __init__(self, data: ReportData) -> None:
        existing_performances, new_performances = data.performances
        self._before = _MovementMeans(existing_performances, data)
        self._after = _MovementMeans(new_performances, data)
        self._movements = data.layout.movements
        self._streets = {road.id: road.street for road in data.layout.roads}

    def approaches_with_traffic(self) -> dict[str, list[list[int]]]:
        """Return each signal's approaches, with only the movements that have traffic under either plan."""
        indices = range(len(self._movements))
        approaches: dict[tuple[str, str, str], list[int]] = defaultdict(list)
        for index in sorted(indices, key=lambda index: turn_rank(self._movements[index])):
            if self._before.has_traffic(index) or self._after.has_traffic(index):
                movement = self._movements[index]
                approaches[movement.signal, movement.origin, movement.mode].append(index)
        by_signal = defaultdict(list)
        for (signal, _, _), approach in approaches.items():
            by_signal[signal].append(approach)
        return dict(by_signal)

    def table(self, signal: str, approaches: Sequence[list[int]]) -> list[PerformanceRow]:
        """Return the rows of one signal, with its approaches in the alphabetical order of their headings."""
        approaches = sorted(approaches, key=lambda approach: arrival_heading(self._movements[approach[0]]))
        table = [self._intersection_row(signal, list(chain.from_iterable(approaches)))]
        for approach in approaches:
            table.append(self._approach_row(approach))
            table.extend(self._movement_row(index) for index in approach)
        return table

    def _intersection_row(self, signal: str, indices: list[int]) -> PerformanceRow:
        return PerformanceRow(
            level="intersection",
            signal=signal,
            before=self._before.measures(indices, storage_m=None),
            after=self._after.measures(indices, storage_m=None),
        )

    def _approach_row(self, indices: list[int]) -> PerformanceRow:
        movement = self._movements[indices[0]]
        _, storage_m = movement.approach[-1]  # From the start of the farthest road to the stop line.
        return PerformanceRow(
            level="approach",
            name=movement_name(movement),
            signal=movement.signal,
            street=self._streets.get(movement.origin, ""),
            direction=arrival_heading(movement),
            from_edge=movement.origin,
            mode=movement.mode,
            storage_m=storage_m,
            before=self._before.measures(indices, storage_m),
            after=self._after.measures(indices, storage_m),
        )

    def _movement_row(self, index: int) -> PerformanceRow:
        movement = self._movements[index]
        return PerformanceRow(
            level="movement",
            name=movement_name(movement, turn_name(movement)),
            signal=movement.signal,
            street=self._streets.get(movement.origin, ""),
            direction=arrival_heading(movement),
            turn=turn_name(movement),
            from_edge=movement.origin,
            to_edge=movement.target,
            mode=movement.mode,
            storage_m=movement.storage_m,
            before=self._before.measures([index], movement.storage_m, is_movement=True),
            after=self._after.measures([index], movement.storage_m, is_movement=True),
        )


class _MovementMeans:
    """One plan's traced runs, averaged over their seeds. Each array has an entry for each movement."""

    def __init__(self, performances: Sequence[Performance], data: ReportData) -> None:
        self._movements = data.layout.movements
        self._vehicles = np.mean([run.vehicles for run in performances], axis=0)
        self._entering = np.mean(
            [run.entering if run.entering else run.vehicles for run in performances], axis=0
        )
        self._vph_per_vehicle = 3600 / data.result.period.measured_s
        self._queue_m = np.mean([run.queue_m for run in performances], axis=0)
        self._total_delay_s = np.mean([run.delay_s for run in performances], axis=0)
        self._total_stops = np.mean([run.stops for run in performances], axis=0)
        volumes_vph = self._vehicles * self._vph_per_vehicle
        self._v_c = volume_to_capacity(
            self._movements, performances, volumes_vph, saturation_flow_vph(data.result)
        )

    def has_traffic(self, index: int) -> bool:
        """Return whether any vehicle passed or stood at a movement."""
        return bool(self._vehicles[index] or self._queue_m[index])

    def measures(
        self, indices: list[int], storage_m: float | None, *, is_movement: bool = False
    ) -> TrafficMeasures:
        """Return the measures of some movements together.

        Args:
            indices: The movements.
            storage_m: The room for their queue. None for a whole intersection, which has no one queue.
            is_movement: Whether the row is that of a single movement, which is F when over capacity.
        """
        is_intersection = storage_m is None
        vehicles = float((self._entering if is_intersection else self._vehicles)[indices].sum())
        queue_m = float(self._queue_m[indices].max())
        known_ratios = [float(ratio) for ratio in self._v_c[indices] if not math.isnan(ratio)]
        v_c = max(known_ratios, default=None)
        delay_s = None
        stops = None
        if vehicles:
            delay_s = float(self._total_delay_s[indices].sum()) / vehicles
            stops = float(self._total_stops[indices].sum()) / vehicles
        is_overloaded = is_movement and v_c is not None and v_c > 1
        return TrafficMeasures(
            volume_vph=vehicles * self._vph_per_vehicle,
            delay_s=delay_s,
            los=_level_of_service(delay_s, queue_m, is_overloaded=is_overloaded),
            v_c=v_c,
            stops=stops,
            queue95_m=None if is_intersection else queue_m,
            spillback=any(self._spills_back(index, storage_m) for index in indices),
        )

    def _spills_back(self, index: int, storage_m: float | None) -> bool:
        """Return whether a movement's queue fills this storage, or its own where none is given."""
        if storage_m is None:
            storage_m = self._movements[index].storage_m
        return bool(self._queue_m[index] > spillback_from_m(storage_m))


def _level_of_service(delay_s: float | None, queue_m: float, *, is_overloaded: bool) -> str:
    """Return the letter for a delay per vehicle. A queue that no vehicle ever leaves is F."""
    if delay_s is None:
        return "F" if queue_m else ""
    if is_overloaded:
        return "F"
    shown_delay_s = round(delay_s, 1)
    return "ABCDEF"[bisect_left(LEVEL_LIMITS_S, shown_delay_s)]
