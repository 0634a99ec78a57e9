"""What a traced run measures of each movement and corridor: volumes, delays, queues and travel times."""

from dataclasses import dataclass, field

from sumo_invcdf.problem.bands import Interval
from sumo_invcdf.problem.streets import Direction, SignalMovement

DIAGRAM_S = 360.0
TRAVEL_SLICES = 6  # So many parts of the measured period tell how sure a travel time is.


@dataclass(frozen=True)
class PerformanceRequest:
    """What a traced run is to measure.

    Attributes:
        movements: The movements to measure.
        directions: The directions of the corridors to measure.
        cycles_s: Each signal's cycle, where it has one.
        interval_s: The time between two samples of the vehicles' positions.
        headway_s: The time between two vehicles at the saturation flow.
        diagram_s: How much of the measured period the diagrams show. At 0 there are none.
    """

    movements: tuple[SignalMovement, ...]
    directions: tuple[Direction, ...]
    cycles_s: dict[str, float]
    interval_s: float
    headway_s: float
    diagram_s: float = 0.0


@dataclass(frozen=True)
class Diagram:
    """The time-space diagram of one direction, in the first seconds of the measured period.

    Attributes:
        lights: For each movement, when its light changes and to which letter.
        trajectories: For each vehicle, pairs of a time and the metres along the direction.
    """

    lights: list[list[tuple[float, str]]]
    trajectories: list[list[tuple[int, int]]]


@dataclass(frozen=True)
class Progression:
    """How the traffic of one direction got through its signals.

    Attributes:
        vehicles: Those behind its travel time, on the leg that had the fewest.
        travel_error_s: The standard error of that time.
        arrivals, arrivals_on_green: The vehicles that reached each signal after the first, added up.
        bandwidth_s: The mean of each cycle's widest green band, at the speed limits. None without a common
            cycle, or if the period is too short for one.
        bands: The departures from the first stop line that meet only green, in the time of its `Diagram`.
    """

    vehicles: int
    travel_error_s: float
    arrivals: int
    arrivals_on_green: int
    bandwidth_s: float | None
    bands: list[Interval]


@dataclass(frozen=True)
class Performance:
    """The measures of one traced run, in the order of the request's movements and directions.

    Attributes:
        vehicles: For each movement, how many passed.
        delay_s: For each movement, the total of their delay.
        stops: For each movement, the total of their stops.
        queue_m: For each movement, a high percentile of each cycle's longest queue.
        protected: For each movement, the share of the time in which it had the right of way.
        permissive: For each movement, the share of the time in which it could go but had to give way.
        opposing: For each movement, the movements that had green while it gave way to them.
        travel_s: For each direction, the time from its first stop line to its last, or None if unknown.
        diagrams: One for each direction, if they were asked for.
        entering: For each movement, those of its vehicles for which it was the first stop line of its signal.
        used_green: For each movement, the share of its green in which its lanes were in use.
        progressions: One for each direction. Like `entering` and `used_green`, it is empty in the runs that
            earlier releases stored.
    """

    vehicles: list[int]
    delay_s: list[float]
    stops: list[int]
    queue_m: list[float]
    protected: list[float]
    permissive: list[float]
    opposing: list[list[int]]
    travel_s: list[float | None]
    diagrams: list[Diagram]
    entering: list[int] = field(default_factory=list)
    used_green: list[float] = field(default_factory=list)
    progressions: list[Progression] = field(default_factory=list)
