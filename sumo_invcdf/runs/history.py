"""The state of a run: its journal's records, added up."""

import math
from collections.abc import Iterator
from dataclasses import astuple, dataclass, field, replace
from typing import NamedTuple

from sumo_invcdf.runs.records import (
    BatchRecord,
    BestRecord,
    BudgetRecord,
    Record,
    RefusalRecord,
    RunRecord,
    SimulationRecord,
    Stage,
    SurveyRecord,
    TrialEntry,
)
from sumo_invcdf.runs.settings import Settings
from sumo_invcdf.runs.survey import Survey
from sumo_invcdf.search.protocol import Outcome, Trial
from sumo_invcdf.signals.period import MinutelyPeriod
from sumo_invcdf.signals.space import Plan


class Key(NamedTuple):
    """What decides a simulation's result. A trial whose key is known is not simulated again."""

    stage: Stage
    plan: Plan | None
    replication: int
    mesoscopic: bool


@dataclass
class History:
    """`validation` is the batch that closed the search, until a new budget opens it again."""

    run: RunRecord
    settings: Settings
    survey: Survey | None = None
    batches: list[BatchRecord] = field(default_factory=list)
    simulations: dict[Key, SimulationRecord] = field(default_factory=dict)
    roles: dict[Key, str] = field(default_factory=dict)
    best: BestRecord | None = None
    validation: BatchRecord | None = None
    refusals: dict[Plan, list[str]] = field(default_factory=dict)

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
                self.validation = record if record.stage == "validation" else None
            case SimulationRecord():
                entry = self.batches[-1].trials[record.trial]
                key = self.key(self.batches[-1], entry)
                self.simulations[key], self.roles[key] = record, entry.role
            case BestRecord():
                self.best = record
            case RefusalRecord():
                self.refusals[record.plan] = record.reasons

    @property
    def is_format_1(self) -> bool:
        return self.run.format == 1

    def key(self, batch: BatchRecord, entry: TrialEntry) -> Key:
        plan = None if entry.plan is None else batch.plans[entry.plan]
        return Key(batch.stage, plan, entry.replication, self.settings.meso and not entry.exact)

    def results(self, batch: BatchRecord) -> Iterator[tuple[TrialEntry, SimulationRecord | None]]:
        return ((entry, self.simulations.get(self.key(batch, entry))) for entry in batch.trials)

    def outcomes(self, batch: BatchRecord) -> list[Outcome]:
        """A finished batch of the search, as its method takes it."""
        outcomes = []
        for entry, record in self.results(batch):
            assert record is not None and entry.plan is not None
            trial = Trial(batch.plans[entry.plan], entry.replication, entry.role, entry.exact)
            vehicles = math.inf if record.vehicles is None else record.vehicles + record.charge
            outcomes.append(Outcome(trial, vehicles, record.approach_vehicles))
        return outcomes

    @property
    def searched(self) -> list[BatchRecord]:
        return [batch for batch in self.batches if batch.stage == "search"]

    @property
    def spent(self) -> int:
        return sum(len(batch.trials) for batch in self.searched)

    def count(self, stage: Stage) -> int:
        return sum(key.stage == stage for key in self.simulations)
