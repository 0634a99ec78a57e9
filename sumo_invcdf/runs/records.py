"""The lines of a journal. A change here is a change of the stored format."""

from dataclasses import dataclass
from typing import Literal

from sumo_invcdf.runs.settings import Settings
from sumo_invcdf.runs.survey import Survey
from sumo_invcdf.signals.space import Plan
from sumo_invcdf.simulation.job import Losses, TripStatistics

FORMAT = 2

Stage = Literal["search", "validation"]


@dataclass(frozen=True)
class RunRecord:
    """The first line."""

    format: int
    settings: Settings
    versions: dict[str, str]
    inputs: dict[str, str]
    record: Literal["run"] = "run"


@dataclass(frozen=True)
class SurveyRecord:
    survey: Survey
    record: Literal["survey"] = "survey"


@dataclass(frozen=True)
class BudgetRecord:
    """A new budget, which opens the search again."""

    budget: int
    record: Literal["budget"] = "budget"


@dataclass(frozen=True)
class TrialEntry:
    """`plan` is a place in the batch's plans, or None for the scenario as it is."""

    plan: int | None
    replication: int
    role: str
    exact: bool


@dataclass(frozen=True)
class BatchRecord:
    """Simulations that are about to start. A validation holds the existing plan and one other."""

    stage: Stage
    plans: list[Plan]
    trials: list[TrialEntry]
    record: Literal["batch"] = "batch"


@dataclass(frozen=True)
class SimulationRecord:
    """A finished trial of the latest batch. `vehicles` is None if it failed, and `error` says why.

    A search stores the vehicles of each approach. A validation stores, for each road of the layout,
    the seconds lost on it and the vehicles that entered it. `charge` is what a search adds to `vehicles`
    for those that the plan lost.
    """

    trial: int
    seed: int
    vehicles: float | None
    error: str = ""
    seconds: float = 0.0
    teleports: int = 0
    backlog: tuple[int, int, int] = (0, 0, 0)
    approach_vehicles: tuple[float, ...] = ()
    trips: TripStatistics | None = None
    road_delay_s: tuple[int, ...] = ()
    road_vehicles: tuple[int, ...] = ()
    losses: Losses | None = None
    charge: float = 0.0
    record: Literal["simulation"] = "simulation"


@dataclass(frozen=True)
class BestRecord:
    """The plan that the search would recommend now, and its estimate."""

    plan: Plan
    vehicles: float
    record: Literal["best"] = "best"


@dataclass(frozen=True)
class RefusalRecord:
    """A plan of a run in format 1 that breaks a safety rule which that run did not know."""

    plan: Plan
    reasons: list[str]
    record: Literal["refusal"] = "refusal"


Record = RefusalRecord | RunRecord | SurveyRecord | BudgetRecord | BatchRecord | SimulationRecord | BestRecord
