"""What goes into one replication, and what comes out."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from sumo_invcdf.scenario.period import Period, parse_time
from sumo_invcdf.scenario.staging import FileLists
from sumo_invcdf.simulation.process import Patience


@dataclass(frozen=True)
class Job:
    """One replication of a staged scenario. It names no path, so it runs on any machine.

    Attributes:
        plan_xml: Programs to load after all other files, if any.
        expected_programs: The program id that each planned signal must be running.
        edge_statistics, trip_statistics: Also measure edges or trips, which costs a little time.
        sumo: The program or folder that the user named, if any.
    """

    files: FileLists
    options: Mapping[str, str]
    period: Period
    seed: int
    sumo_version: str
    sumo: str | None = None
    plan_xml: bytes = b""
    expected_programs: Mapping[str, str] = field(default_factory=dict)
    mesoscopic: bool = False
    edge_statistics: bool = False
    trip_statistics: bool = False
    patience: Patience = field(default_factory=Patience)

    @property
    def step_s(self) -> float:
        return parse_time(self.options.get("step-length", 1), "The step-length")


@dataclass(frozen=True)
class EdgeTraffic:
    """One edge in the measured period. The wait to enter it counts in `vehicles` and `delay_s`."""

    vehicles: float
    delay_s: float
    entered: int


@dataclass(frozen=True)
class TripStatistics:
    """Means over all trips of the period, unfinished ones and the wait to enter included."""

    trips: int
    delay_s: float
    travel_time_s: float
    stops: float
    throughput_vph: float


@dataclass(frozen=True)
class Measurement:
    """`vehicles` is the objective. `backlog` is how many wait to enter at its start, middle and end."""

    vehicles: float
    teleports: int
    backlog: tuple[int, int, int]
    edges: dict[str, EdgeTraffic]
    trips: TripStatistics | None
    seconds: float


@dataclass(frozen=True)
class Failure:
    """A replication that failed at every attempt."""

    error: str
