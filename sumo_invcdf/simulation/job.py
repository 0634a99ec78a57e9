"""What goes into one replication, and what comes out."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from sumo_invcdf.scenario.staging import FileLists
from sumo_invcdf.signals.period import Period, parse_time
from sumo_invcdf.simulation.process import Patience


@dataclass(frozen=True)
class Job:
    """One replication of a staged scenario. It names no path, so it runs on any machine.

    Attributes:
        plan_xml: Programs to load after all other files, if any.
        expected_programs: The program id that each planned signal must be running.
        edge_statistics, trip_statistics: Also measure edges, or trips and losses, which costs a little time.
        warnings: Collect what SUMO warns of.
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
    warnings: bool = False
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
class Losses:
    """Vehicles that SUMO takes out of the traffic, or never lets in.

    Attributes:
        removed: Taken off the road before their destination.
        not_inserted: Discarded before they set off, or still waiting to enter at the end.
        added: Put in by calibrators, which add fewer where a plan blocks their road.
        missing: The time average, over the measured period, of all that were removed or discarded so far,
            less all that were added. Only the difference between two plans has a meaning.
    """

    removed: int = 0
    not_inserted: int = 0
    added: int = 0
    missing: float = 0.0


@dataclass(frozen=True)
class Measurement:
    """`vehicles` is the objective. `backlog` is how many wait to enter at its start, middle and end."""

    vehicles: float
    teleports: int
    backlog: tuple[int, int, int]
    edges: dict[str, EdgeTraffic]
    trips: TripStatistics | None
    seconds: float
    losses: Losses = Losses()
    missing_by_edge: dict[str, float] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Failure:
    """A replication that failed at every attempt."""

    error: str
