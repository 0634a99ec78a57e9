"""Traffic vehicle by vehicle: when each one sets out, and the stop lines that it passes."""

import math
from dataclasses import dataclass

from sumo_invcdf.models.platoons.graph import CyclePhases
from sumo_invcdf.problem.arrays import Floats


@dataclass(frozen=True, eq=False)
class StopLine:
    """One movement at a fixed-time signal, and the approach on which its delay counts, if any.

    `shares` holds, for each of its `lanes` and each phase, the share of the saturation flow that passes.
    A lane stores `room_per_s` standing vehicles for each second of free travel toward it, and at most
    `bay_room` where the road has just widened.
    """

    signal: int
    approach: int | None
    lanes: tuple[int, ...]
    shares: Floats
    room_per_s: float
    bay_room: float = math.inf


@dataclass(frozen=True)
class Journey:
    """The vehicles of one route. `free_s` is the free travel time to each stop line from the one before."""

    stop_lines: tuple[int, ...]
    free_s: tuple[float, ...]
    departures_s: tuple[float, ...]


@dataclass(frozen=True, eq=False)
class JourneyGraph:
    """`cycles` holds the optimized signals, and then those that are left alone with `held_offsets_s`.

    `free_vehicles` are the mean numbers that the approaches would hold if all drove at the speed limit.
    """

    cycles: tuple[CyclePhases, ...]
    held_offsets_s: tuple[float, ...]
    stop_lines: tuple[StopLine, ...]
    journeys: tuple[Journey, ...]
    free_vehicles: Floats
    headway_s: float
    measured_s: tuple[float, float]

    @property
    def approaches(self) -> int:
        return len(self.free_vehicles)
