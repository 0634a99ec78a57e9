"""What the traced runs measured along each corridor, and what the page calls its directions."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import count
from statistics import fmean

from sumo_invcdf.problem.bands import common_cycle_s
from sumo_invcdf.problem.performance import Performance
from sumo_invcdf.problem.streets import Corridor, Direction
from sumo_invcdf.report.data import ReportData
from sumo_invcdf.report.directions import both_ways

LEAST_VEHICLES = 20


@dataclass(frozen=True)
class DirectionMeasures:
    """One direction under one plan. A figure is None where it was not measured.

    Attributes:
        travel_s: The mean time from the first stop line to the last.
        vehicles: Those behind that time in all traced runs, on the leg that had the fewest.
        on_green: The share of the arrivals that came on green, at the signals after the first.
        cycle_s: The cycle that its signals share. None if they share none.
        bandwidth_s: The width of the green band.
    """

    travel_s: float | None
    vehicles: int | None
    on_green: float | None
    cycle_s: float | None
    bandwidth_s: float | None


@dataclass(frozen=True)
class MeasuredDirection:
    """One direction of a corridor, under both plans.

    Attributes:
        way: Its edges and movements.
        index: Its place in a `Performance`, which lists the directions of all corridors in a row.
        name: Such as "EB".
        signals: That of each stop line.
        length_m: The distance from the first stop line to the last.
        speed_mps: The mean of the speed limits over that, for which the band holds. None if not stored.
        plans: The measures under the existing plan, and under the other.
    """

    way: Direction
    index: int
    name: str
    signals: list[str]
    length_m: float
    speed_mps: float | None
    plans: list[DirectionMeasures]

    @property
    def has_few_vehicles(self) -> bool:
        """Whether either plan's travel time rests on too few vehicles to judge it by."""
        return any(plan.vehicles is not None and plan.vehicles < LEAST_VEHICLES for plan in self.plans)


@dataclass(frozen=True)
class MeasuredCorridor:
    """One corridor.

    Attributes:
        street: The name that most of its roads have. Empty if none has one.
        is_chosen: Whether the user asked for it with `--corridor`.
        directions: Its two directions, or the only one.
    """

    street: str
    is_chosen: bool
    directions: list[MeasuredDirection]


def measured_corridors(data: ReportData) -> list[MeasuredCorridor]:
    """Return each corridor that the traced runs drove through, or that was asked for, with its measures."""
    if not data.is_traced:
        return []
    streets = {road.id: road.street for road in data.layout.roads}
    cycles_s = data.cycles_s()
    indices = count()
    corridors = []
    for corridor in data.layout.corridors:
        ways = corridor.directions
        names = both_ways([data.layout.movements[index] for index in ways[0].movements])
        directions = [
            _direction(data, way, next(indices), name, cycles_s)
            for way, name in zip(ways, names, strict=False)
        ]
        was_driven = any(plan.travel_s for direction in directions for plan in direction.plans)
        if was_driven or corridor.is_chosen:
            corridors.append(
                MeasuredCorridor(_main_street(corridor, streets), corridor.is_chosen, directions)
            )
    return corridors


def _main_street(corridor: Corridor, streets: Mapping[str, str]) -> str:
    edges = corridor.directions[0].edges
    edge_counts = Counter(streets[edge] for edge in edges if streets.get(edge))
    return max(edge_counts, key=lambda street: edge_counts[street], default="")


def _direction(
    data: ReportData, way: Direction, index: int, name: str, cycles_s: Sequence[Mapping[str, float | None]]
) -> MeasuredDirection:
    movements = data.layout.movements
    signals = [movements[movement].signal for movement in way.movements]
    stop_lines_m = way.stop_lines_m(movements)
    length_m = stop_lines_m[-1] - stop_lines_m[0]
    free_time_s = way.free_times_s(movements)[-1]
    plans = [
        _measures(runs, index, common_cycle_s([cycle_s_at.get(signal) for signal in signals]))
        for runs, cycle_s_at in zip(data.performances, cycles_s, strict=True)
    ]
    speed_mps = length_m / free_time_s if free_time_s else None
    return MeasuredDirection(way, index, name, signals, length_m, speed_mps, plans)


def _measures(runs: Sequence[Performance], index: int, cycle_s: float | None) -> DirectionMeasures:
    progressions = [run.progressions[index] for run in runs if run.progressions]
    arrivals = sum(run.arrivals for run in progressions)
    return DirectionMeasures(
        travel_s=_mean_of_known([run.travel_s[index] for run in runs]),
        vehicles=sum(run.vehicles for run in progressions) if progressions else None,
        on_green=sum(run.arrivals_on_green for run in progressions) / arrivals if arrivals else None,
        cycle_s=cycle_s,
        bandwidth_s=_mean_of_known([run.bandwidth_s for run in progressions]),
    )


def _mean_of_known(values: Sequence[float | None]) -> float | None:
    known = [value for value in values if value is not None]
    return fmean(known) if known else None
