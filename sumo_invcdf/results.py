"""What the commands return. Each of these is also their JSON, key for key."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from sumo_invcdf.problem.constraints import Skipped
from sumo_invcdf.problem.findings import AuditFinding
from sumo_invcdf.problem.measurement import Detector
from sumo_invcdf.problem.period import Period


@dataclass(frozen=True)
class Difference:
    """A plan less the existing one, on paired seeds, with its 95 % confidence interval."""

    mean: float
    interval: tuple[float, float] | None
    percent: float


@dataclass(frozen=True)
class Score:
    """One plan over several seeds. All figures but `values` are means over the seeds.

    Attributes:
        mean, values: The `objective`, in `unit`: its mean, and its value on each seed.
        backlog: The vehicles that wait to enter, at the start, middle and end of the measured period.
        removed: The vehicles that SUMO took off the road.
        not_inserted: The vehicles that never got onto the road.
        charge: The part of `mean` that stands for vehicles which this plan loses and the existing one keeps.
        vehicles: Those in the network, whatever the objective.
        vehicles_interval: The 95 % confidence interval of their change from the existing plan's.
        mode_delay_s: The delay per trip of "cars", "buses", "bicycles", "pedestrians" and any other mode
            that is present.
        trips_cover_warmup: Whether the delays, travel time, stops and throughput cover the warm-up too.
            `trips`, `teleports`, `removed` and `not_inserted` always do.
    """

    name: str
    mean: float
    values: list[float]
    standard_error: float | None = None
    delay_s: float | None = None
    travel_time_s: float | None = None
    stops: float | None = None
    throughput_vph: float | None = None
    trips: float | None = None
    teleports: float | None = None
    backlog: tuple[float, float, float] | None = None
    failures: int = 0
    difference: Difference | None = None
    removed: float | None = None
    not_inserted: float | None = None
    charge: float = 0.0
    objective: str = "vehicles"
    unit: str = "vehicles"
    vehicles: float | None = None
    co2_kg_per_h: float | None = None
    mode_delay_s: dict[str, float] = field(default_factory=dict)
    vehicles_interval: tuple[float, float] | None = None
    trips_cover_warmup: bool = False


@dataclass(frozen=True)
class OtherDay:
    """Both plans' means under other traffic than the search saw."""

    name: str
    runs: int
    existing: float
    optimized: float
    difference: Difference


@dataclass(frozen=True)
class Change:
    """A change beyond a signal's timings, for an engineer to review."""

    signal: str
    text: str


@dataclass(frozen=True)
class SignalGain:
    """The vehicle-hours that are lost on one signal's approaches in the measured period, under both plans.

    Attributes:
        detectors: How many new ones the signal needs.
    """

    signal: str
    existing_h: float
    optimized_h: float
    saved_h: float
    detectors: int


@dataclass(frozen=True)
class Loser:
    """Somebody or something that is measurably worse off under the new plan.

    Attributes:
        kind: "corridor", "spillback", "approach", "coordination", or a mode of travel: "buses", "trams",
            "bicycles", "pedestrians" or "cars".
        text: A whole sentence, with the figures.
    """

    kind: str
    text: str


@dataclass(frozen=True)
class PartResult:
    """Both plans' means of the objective in a part of the network, from runs of the whole model."""

    existing: float
    optimized: float
    difference: Difference
    vehicle_hours_saved: float


@dataclass(frozen=True)
class AreaResult:
    """The surroundings of the chosen signals, on which the plan is judged.

    Attributes:
        signals: All that lie in it, chosen or not.
        edges: Its roads. The junctions between them count too.
        cut_out: Whether the search ran on the area alone, and not on the whole model.
        inside, rest: The figures in the area, and in all the rest. None until the plan is validated.
        other_days: Those in the area.
    """

    radius_m: float
    signals: list[str]
    edges: list[str]
    cut_out: bool
    inside: PartResult | None = None
    rest: PartResult | None = None
    other_days: list[OtherDay] = field(default_factory=list)


@dataclass(frozen=True)
class LeftOut:
    """An alternative that a study did not run, because it does not apply."""

    name: str
    reason: str


@dataclass(frozen=True)
class Result:
    """An optimization. Until it is `validated`, the means are those of the pilot run and the search.

    With `--periods` it is that of the whole day, and `periods` holds one for each part. `audit` is that
    of today's plan. `mended_signals` are those whose clearances `--clearances required` lengthened.
    `unchanged` says that the search ended on today's plan, whose runs then stand for both plans.
    `not_tried` names the alternatives of a study that its options left out.
    In a study it is that of the best of the `alternatives`, but counts the simulations of all.
    With an `area`, `improved` rests on that. All other figures are still those of the whole network.
    `losers` are ordered by the seconds that each vehicle or person loses, the worst first.
    """

    format: int
    validated: bool
    improved: bool
    existing: Score
    optimized: Score | None
    difference: Difference | None
    simulations: int
    validation_simulations: int
    failed_simulations: int
    period: Period
    signals: int
    green_splits: int
    skipped: list[Skipped]
    notes: list[str]
    warnings: list[str]
    settings: dict[str, Any]
    command: str
    versions: dict[str, str]
    inputs: dict[str, str]
    changes: list[Change] = field(default_factory=list)
    detectors: list[Detector] = field(default_factory=list)
    vehicle_hours_saved: float | None = None
    other_days: list[OtherDay] = field(default_factory=list)
    periods: list["Result"] = field(default_factory=list)
    audit: list[AuditFinding] = field(default_factory=list)
    mended_signals: list[str] = field(default_factory=list)
    unchanged: bool = False
    signal_gains: list[SignalGain] = field(default_factory=list)
    area: AreaResult | None = None
    losers: list[Loser] = field(default_factory=list)
    not_tried: list[str] = field(default_factory=list)
    alternatives: list["Alternative"] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)

    @property
    def decisive_difference(self) -> Difference | None:
        """The change that the verdict rests on: that in the area, or else in the whole network."""
        return self.area.inside.difference if self.area and self.area.inside else self.difference


@dataclass(frozen=True, kw_only=True)
class Alternative(Result):
    """One alternative of a study. Where it is not `improved`, today's plan stays, and the counts are zero.

    Attributes:
        same_as: The earlier alternative whose plan and figures it has, because it found none better.
        step: Its objective less that of the recommended alternative before it, if there is one.
        signals_retimed, phases_removed, detectors_added: What must change on the street.
    """

    name: str
    same_as: str | None = None
    step: Difference | None = None
    signals_retimed: int = 0
    phases_removed: int = 0
    detectors_added: int = 0


@dataclass(frozen=True)
class PhaseSummary:
    """A green that varies, and its bounds. Under actuation that is the maximum; the rest is today's."""

    index: int
    existing_s: float
    min_s: float
    max_s: float | None
    minimum_green_s: float | None = None
    maximum_green_s: float | None = None
    passage_s: float | None = None


@dataclass(frozen=True)
class SignalSummary:
    """A signal that would be optimized, with the id and the type of its program today.

    One that runs free has no cycle.
    """

    id: str
    streets: list[str]
    program: str
    type: str
    cycle_s: float | None
    phases: list[PhaseSummary]


@dataclass(frozen=True)
class SignalDelay:
    """The vehicle-hours that the pilot run lost on one signal's approaches, and their share of all delay."""

    id: str
    streets: list[str]
    delay_h: float
    share: float


@dataclass(frozen=True)
class Inspection:
    """What `optimize` would do.

    Where no signal can be optimized, there is no model and no pilot run, so their figures are None.
    `delays` has every signal, the worst first. `chosen_delay_share` is that of the signals to optimize.
    """

    signals: int
    green_splits: int
    queues: int
    skipped: list[Skipped]
    optimized: list[SignalSummary]
    period: Period
    notes: list[str]
    warnings: list[str]
    trips_per_hour: float | None = None
    existing_vehicles: float | None = None
    simulation_s: float | None = None
    estimated_run_s: float | None = None
    audit: list[AuditFinding] = field(default_factory=list)
    delays: list[SignalDelay] = field(default_factory=list)
    chosen_delay_share: float | None = None
    area: AreaResult | None = None


@dataclass(frozen=True)
class Evaluation:
    """Plans compared on the same `seeds`. `plans` holds the existing plan first."""

    plans: list[Score]
    seeds: list[int]
    period: Period
    notes: list[str]
    warnings: list[str]
    audit: list[AuditFinding] = field(default_factory=list)


@dataclass(frozen=True)
class Progress:
    """A message, or with `total` above zero, how many simulations of the whole job are done.

    `best_vehicles` is the objective of the best plan so far, in `unit`.
    """

    message: str
    done: int = 0
    total: int = 0
    best_vehicles: float | None = None
    seconds_left: float | None = None
    unit: str = "vehicles"


Reporter = Callable[[Progress], None]
