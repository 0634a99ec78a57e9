"""The state of a run: its journal's records, added up."""

import math
from collections.abc import Iterator
from dataclasses import astuple, dataclass, field, replace
from typing import NamedTuple

from sumo_invcdf.problem.period import MinutelyPeriod
from sumo_invcdf.problem.plan import Plan
from sumo_invcdf.problem.search import Outcome, Trial
from sumo_invcdf.settings.options import Settings
from sumo_invcdf.store.records import (
    BatchRecord,
    BestRecord,
    BudgetRecord,
    DayRecord,
    FormatRecord,
    Record,
    RefusalRecord,
    RunPart,
    RunRecord,
    ScheduleRecord,
    SimulationRecord,
    SurveyRecord,
    TrialEntry,
)
from sumo_invcdf.store.survey import Survey


class Key(NamedTuple):
    """What decides a simulation's result. A trial whose key is known is not simulated again."""

    part: RunPart
    plan: Plan | None
    replication: int
    mesoscopic: bool
    day: str = ""


@dataclass
class History:
    """`validation` is the batch that closed the search, until a new budget opens it again."""

    run: RunRecord
    settings: Settings
    line_format: int
    survey: Survey | None = None
    batches: list[BatchRecord] = field(default_factory=list)
    simulations: dict[Key, SimulationRecord] = field(default_factory=dict)
    roles: dict[Key, str] = field(default_factory=dict)
    best: BestRecord | None = None
    validation: BatchRecord | None = None
    refusals: dict[Plan, list[str]] = field(default_factory=dict)
    day: DayRecord | None = None
    schedule: ScheduleRecord | None = None

    def add(self, record: Record) -> None:
        match record:
            case SurveyRecord():
                self.survey = record.survey
                if self.is_format_1:
                    self.survey = replace(self.survey, period=MinutelyPeriod(*astuple(self.survey.period)))
            case BudgetRecord():
                self.settings = self.settings.model_copy(update={"budget": record.budget})
                self.validation = None
            case BatchRecord():
                self.batches.append(record)
                self.validation = record if record.part == "validation" else None
            case SimulationRecord():
                entry = self.batches[-1].trials[record.trial]
                key = self.key(self.batches[-1], entry)
                self.simulations[key], self.roles[key] = record, entry.role
            case BestRecord():
                self.best = record
            case DayRecord():
                self.day = record
            case ScheduleRecord():
                if record != self.schedule:
                    self.simulations = {key: own for key, own in self.simulations.items() if key.plan is None}
                self.schedule = record
            case FormatRecord():
                self.line_format = record.format
            case RefusalRecord():
                self.refusals[record.plan] = record.reasons

    @property
    def is_format_1(self) -> bool:
        return self.run.format == 1

    def key(self, batch: BatchRecord, entry: TrialEntry) -> Key:
        plan = None if entry.plan is None else batch.plans[entry.plan]
        return Key(
            batch.part, plan, entry.replication, self.settings.meso and not entry.microscopic, entry.day
        )

    def results(self, batch: BatchRecord) -> Iterator[tuple[TrialEntry, SimulationRecord | None]]:
        return ((entry, self.simulations.get(self.key(batch, entry))) for entry in batch.trials)

    def outcomes(self, batch: BatchRecord) -> list[Outcome[Plan]]:
        """A finished batch of the search, as its method takes it."""
        outcomes, scale = [], self.survey.pilot.vehicles_per_cost if self.survey else 1.0
        for entry, record in self.results(batch):
            assert record is not None and entry.plan is not None
            trial = Trial(batch.plans[entry.plan], entry.replication, entry.role, entry.microscopic)
            cost = math.inf if record.cost is None else record.cost + record.charge
            approaches, signals = (
                tuple(scale * part for part in own) for own in (record.approach_costs, record.signal_costs)
            )
            outcomes.append(Outcome(trial, scale * cost, approaches, signals, record.approach_vehicles))
        return outcomes

    @property
    def searched(self) -> list[BatchRecord]:
        return [batch for batch in self.batches if batch.part == "search"]

    @property
    def spent(self) -> int:
        return sum(len(batch.trials) for batch in self.searched)

    def count(self, part: RunPart) -> int:
        return sum(key.part == part and not key.day for key in self.simulations)
