"""The lines of a journal. `format3.json` freezes their shapes: a field may only be added, with a default."""

from dataclasses import dataclass, field
from typing import Annotated, Literal

from pydantic import Field

from sumo_invcdf.problem.findings import Finding
from sumo_invcdf.problem.measurement import Detector, Losses, TripStatistics
from sumo_invcdf.problem.performance import Performance
from sumo_invcdf.problem.period import Period
from sumo_invcdf.problem.plan import Plan
from sumo_invcdf.settings.options import Settings
from sumo_invcdf.store.survey import Survey

FORMAT = 3
USUAL_DAY = ""
UNMENDED = "today's clearances"  # In place of a day: the usual traffic, without `--clearances required`.

RunPart = Literal["search", "validation"]


@dataclass(frozen=True)
class RunRecord:
    """The first line: what the run was asked to do, and the hash of each of its input files.

    Attributes:
        relative_inputs: By an input's path, the way to it from the run's folder. None if it was not stored.
        date: The day on which the run began, as in "2031-05-17". Empty if it was not stored.
    """

    format: int
    settings: Settings
    versions: dict[str, str]
    inputs: dict[str, str]
    relative_inputs: dict[str, str] | None = None
    date: str = ""
    record: Literal["run"] = "run"


@dataclass(frozen=True)
class SurveyRecord:
    """The signals and the pilot run."""

    survey: Survey
    record: Literal["survey"] = "survey"


@dataclass(frozen=True)
class BudgetRecord:
    """A new budget, which opens the search again."""

    budget: int
    record: Literal["budget"] = "budget"


@dataclass(frozen=True)
class TrialEntry:
    """One simulation that is wanted.

    Attributes:
        plan: A position in the batch's plans, or None for the scenario as it is.
        replication: Trials with the same number run on the same seed.
        role: Why the plan is simulated.
        microscopic: Run in the scenario's own mode, even where the search is mesoscopic.
        day: The name of another day's traffic, if it is not the usual traffic.
    """

    plan: int | None
    replication: int
    role: str
    microscopic: bool
    day: str = USUAL_DAY


@dataclass(frozen=True)
class BatchRecord:
    """Simulations that are about to start.

    A validation holds the existing plan and one other, or no other where the search found none.

    Attributes:
        detectors: Those that the other plan needs and that are not there today.
        withdrawn: The signals that went back to today's program after the last validation, with the reasons.
        looks: For a validation that may stop early, the runs of each plan at each look. Each look's batch
            repeats the trials of the one before.
        is_search_done: For a validation, whether the search before it ended by itself.
        claims: For a validation, how many plans share the chance of a false gain: all those of a study.
    """

    part: RunPart
    plans: list[Plan]
    trials: list[TrialEntry]
    detectors: list[Detector] = field(default_factory=list)
    withdrawn: dict[str, str] = field(default_factory=dict)
    looks: tuple[int, ...] = ()
    is_search_done: bool = False
    claims: int = 1
    record: Literal["batch"] = "batch"

    @property
    def runs(self) -> int:
        """How often a validation runs the existing plan on the usual day."""
        return sum(trial.plan is None and trial.day == USUAL_DAY for trial in self.trials)

    @property
    def most_runs(self) -> int:
        """How often it does so at its last look."""
        return self.looks[-1] if self.looks else self.runs

    @property
    def first_replication(self) -> int:
        return min(trial.replication for trial in self.trials)

    @property
    def runs_unmended(self) -> bool:
        return any(trial.day == UNMENDED for trial in self.trials)


@dataclass(frozen=True)
class AreaCost:
    """The part of a simulation that lies in the run's area.

    Attributes:
        cost, vehicles: The objective, and the plain number of vehicles.
        missing_cost, missing_vehicles: What the vehicles that SUMO took out there would have added to each.
    """

    cost: float
    missing_cost: float
    vehicles: float
    missing_vehicles: float


@dataclass(frozen=True)
class SimulationRecord:
    """A finished trial of the latest batch.

    Attributes:
        trial: Its position in the batch.
        cost: The objective, or None if the simulation failed. `error` then says why.
        approach_costs, signal_costs: In a search, the parts of the cost by approach and by signal.
        phase_queues, unsafe_signals: In a search over responsive signals, as in an `Outcome`.
        charge: What a search adds to `cost` for vehicles that the plan lost, and for delay near its limit.
        road_delay_s, road_vehicles: In a validation, the seconds lost on each road of the layout, and the
            vehicles that entered it.
        findings: By signal, what the monitor found in the lights that SUMO showed.
        unserved: The NEMA signals and phases whose call was passed over.
        vehicles, approach_vehicles: The plain number of vehicles, where the objective is something else.
        missing_cost: What `losses` would have cost under such an objective.
        area: In the validation of a run that has an area, the part of the cost that arose there.
        is_copy: Whether another alternative of the same study ran this very simulation.
    """

    trial: int
    seed: int
    cost: float | None
    error: str = ""
    seconds: float = 0.0
    teleports: int = 0
    backlog: tuple[int, int, int] = (0, 0, 0)
    approach_costs: tuple[float, ...] = ()
    trips: TripStatistics | None = None
    road_delay_s: tuple[int, ...] = ()
    road_vehicles: tuple[int, ...] = ()
    losses: Losses | None = None
    charge: float = 0.0
    signal_costs: tuple[float, ...] = ()
    performance: Annotated[Performance | None, Field(alias="study")] = None
    unserved: tuple[tuple[str, str], ...] = ()
    vehicles: float | None = None
    approach_vehicles: tuple[float, ...] = ()
    missing_cost: float | None = None
    co2_kg_per_h: float | None = None
    findings: dict[str, list[Finding]] = field(default_factory=dict)
    phase_queues: tuple[tuple[float, ...], ...] = ()
    area: AreaCost | None = None
    is_copy: bool = False
    unsafe_signals: tuple[int, ...] = ()
    record: Literal["simulation"] = "simulation"

    @property
    def failed(self) -> bool:
        return self.cost is None

    @property
    def vehicles_in_network(self) -> float | None:
        return self.cost if self.vehicles is None else self.vehicles


@dataclass(frozen=True)
class BestRecord:
    """The plan that the search would recommend now, and its estimate."""

    plan: Plan
    cost: float
    record: Literal["best"] = "best"


@dataclass(frozen=True)
class RefusalRecord:
    """A stored plan that breaks a safety rule which its search did not know."""

    plan: Plan
    reasons: list[str]
    record: Literal["refusal"] = "refusal"


@dataclass(frozen=True)
class FormatRecord:
    """The lines after this one have another format than those before. The run's measure stays."""

    format: int
    record: Literal["format"] = "format"


@dataclass(frozen=True)
class DayRecord:
    """In place of a survey, in a run with periods. Each part is an ordinary run in a folder of that name."""

    period: Period
    parts: list[str]
    notes: list[str]
    record: Literal["day"] = "day"


@dataclass(frozen=True)
class ScheduleRecord:
    """The day's plan, for which the empty plan of the validation that follows stands.

    `switches` holds each signal's times and programs. `kept` says why a signal has none.
    `mended_xml` is today's plan with the required clearances, if those were asked for.
    """

    plan_xml: str
    switches: dict[str, list[tuple[float, str]]]
    kept: dict[str, str]
    mended_xml: str = ""
    record: Literal["schedule"] = "schedule"


@dataclass(frozen=True)
class StudyRecord:
    """In place of a survey, in a study. Each alternative is a run in a folder of that name.

    `left_out` says why each of the others does not apply.
    """

    alternatives: list[str]
    left_out: dict[str, str]
    record: Literal["study"] = "study"


@dataclass(frozen=True)
class StartRecord:
    """The plan from which the search of an alternative starts, in place of today's.

    Attributes:
        is_timed: Whether its fixed times were already searched with the freedom that this search has.
        first_replication: The first that the earlier search did not use, so that no trial of it is repeated.
    """

    plan: Plan
    is_timed: bool
    first_replication: int = 0
    record: Literal["start"] = "start"


Record = (
    FormatRecord
    | RefusalRecord
    | RunRecord
    | SurveyRecord
    | BudgetRecord
    | BatchRecord
    | SimulationRecord
    | BestRecord
    | DayRecord
    | ScheduleRecord
    | StudyRecord
    | StartRecord
)
