"""The state of a run: its journal's records, added up."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import astuple, dataclass, field, replace
from typing import Any, NamedTuple

from sumo_invcdf.errors import InputError
from sumo_invcdf.problem.period import Period
from sumo_invcdf.problem.plan import Plan
from sumo_invcdf.problem.search import Outcome, Trial
from sumo_invcdf.settings.options import Settings
from sumo_invcdf.store.records import (
    BatchRecord,
    BestRecord,
    BudgetRecord,
    DayRecord,
    Record,
    RefusalRecord,
    RunPart,
    RunRecord,
    ScheduleRecord,
    SimulationRecord,
    StartRecord,
    StudyRecord,
    SurveyRecord,
    TrialEntry,
)
from sumo_invcdf.store.survey import Survey

# A search may end a little short of its budget, where its last batch would not fit.
MOST_OF_A_BUDGET = 0.9


class Key(NamedTuple):
    """What decides a simulation's result. A trial whose key is known is not simulated again."""

    part: RunPart
    plan: Plan | None
    replication: int
    mesoscopic: bool
    day: str = ""


@dataclass(frozen=True)
class Conventions:
    """What was taken for granted when a run began. It holds to the run's end, so that its figures compare.

    Attributes:
        period_type: How the run counts vehicles.
        implied_options: Options that hold, whatever the stored settings say.
    """

    period_type: type[Period] = Period
    implied_options: Mapping[str, Any] = field(default_factory=dict)

    def measured(self, period: Period) -> Period:
        """Return the same times, as this run measures them."""
        return self.period_type(*astuple(period))


@dataclass
class History:
    """All that a journal says so far.

    Attributes:
        settings: Those of `run`, with the latest budget.
        roles: Why the method asked for each simulation.
        validation: The batch that closed the search, until a new budget opens it again.
        refusals: The plans that were found unsafe, with the reasons.
        day, schedule: Only a run with periods has these, in place of a survey and a best plan.
        study: Only a study has this, and nothing else but its budgets.
        start: Only an alternative of a study may have this.
    """

    run: RunRecord
    settings: Settings
    conventions: Conventions = field(default_factory=Conventions)
    survey: Survey | None = None
    batches: list[BatchRecord] = field(default_factory=list)
    simulations: dict[Key, SimulationRecord] = field(default_factory=dict)
    roles: dict[Key, str] = field(default_factory=dict)
    best: BestRecord | None = None
    validation: BatchRecord | None = None
    refusals: dict[Plan, list[str]] = field(default_factory=dict)
    day: DayRecord | None = None
    schedule: ScheduleRecord | None = None
    study: StudyRecord | None = None
    start: StartRecord | None = None

    def add(self, record: Record) -> None:
        """Take the journal's next record."""
        match record:
            case SurveyRecord():
                period = self.conventions.measured(record.survey.period)
                self.survey = replace(record.survey, period=period)
            case BudgetRecord():
                self.settings = self.settings.with_budget(record.budget)
                self.validation = None
            case BatchRecord():
                self.batches.append(record)
                self.validation = record if record.part == "validation" else None
                if record.withdrawn and record.plans and self.best:
                    self.best = replace(self.best, plan=record.plans[0])
            case SimulationRecord():
                batch = self.batches[-1]
                trial = batch.trials[record.trial]
                key = self.key(batch, trial)
                self.simulations[key] = record
                self.roles[key] = trial.role
            case BestRecord():
                self.best = record
            case DayRecord():
                self.day = record
            case ScheduleRecord():
                if record != self.schedule:
                    self._forget_runs_of_new_plans()
                self.schedule = record
            case RefusalRecord():
                self.refusals[record.plan] = record.reasons
            case StudyRecord():
                self.study = record
            case StartRecord():
                self.start = record

    def require_survey(self) -> Survey:
        """Return the survey, or raise an `InputError` if the run stopped before it had one."""
        if self.survey is None:
            raise InputError(
                "The run has not finished its pilot simulation, so it has no results yet. Resume it."
            )
        return self.survey

    def key(self, batch: BatchRecord, trial: TrialEntry) -> Key:
        """Return what decides the result of one trial of a batch."""
        plan = None if trial.plan is None else batch.plans[trial.plan]
        mesoscopic = self.settings.meso and not trial.microscopic
        return Key(batch.part, plan, trial.replication, mesoscopic, trial.day)

    def results(self, batch: BatchRecord) -> Iterator[tuple[TrialEntry, SimulationRecord | None]]:
        """Yield each trial of a batch with its simulation, which is None until it has run."""
        for trial in batch.trials:
            yield trial, self.simulations.get(self.key(batch, trial))

    def missing_trials(self) -> dict[int, TrialEntry]:
        """Return the trials of the latest batch that must still run, by their position in it.

        A trial that failed gets a new chance, since the cause may be mended. Equal trials run once.
        """
        batch = self.batches[-1]
        position_of_key = {}
        for position, (trial, record) in enumerate(self.results(batch)):
            if record is None or record.failed:
                position_of_key[self.key(batch, trial)] = position
        return {position: batch.trials[position] for position in position_of_key.values()}

    def outcomes(self, batch: BatchRecord) -> list[Outcome[Plan]]:
        """Return a finished batch of the search as its method takes it, with costs scaled to vehicles."""
        scale = self.require_survey().searched.pilot.vehicles_per_cost
        outcomes = []
        for trial, record in self.results(batch):
            assert record is not None and trial.plan is not None
            cost = math.inf if record.cost is None else record.cost + record.charge
            outcome = Outcome(
                Trial(batch.plans[trial.plan], trial.replication, trial.role, trial.microscopic),
                cost=scale * cost,
                approach_costs=tuple(scale * part for part in record.approach_costs),
                signal_costs=tuple(scale * part for part in record.signal_costs),
                approach_vehicles=record.approach_vehicles,
                phase_queues=record.phase_queues,
                unsafe_signals=record.unsafe_signals,
            )
            outcomes.append(outcome)
        return outcomes

    @property
    def searched(self) -> list[BatchRecord]:
        """The batches of the search."""
        return [batch for batch in self.batches if batch.part == "search"]

    @property
    def spent(self) -> int:
        """How much of the budget the search has asked for."""
        return sum(len(batch.trials) for batch in self.searched)

    @property
    def budget(self) -> int:
        """The most simulations of the search. One that ends by itself also keeps to its cut-out's limit."""
        cut_out = self.survey.cut_out if self.survey else None
        if cut_out and self.settings.may_stop_searching:
            return min(self.settings.budget, cut_out.most_simulations)
        return self.settings.budget

    @property
    def has_used_up_cut_out(self) -> bool:
        """Whether the search came near the limit of its cut-out."""
        return self.budget < self.settings.budget and self.spent >= MOST_OF_A_BUDGET * self.budget

    @property
    def next_validation_replication(self) -> int:
        """The first replication that no validation has used."""
        validations = [batch for batch in self.batches if batch.part == "validation"]
        return 1 + max((trial.replication for batch in validations for trial in batch.trials), default=-1)

    @property
    def errors(self) -> list[str]:
        """Why each failed simulation failed."""
        return [record.error for record in self.simulations.values() if record.failed]

    @property
    def is_search_done(self) -> bool:
        """Whether the search ended by itself, because more simulations no longer paid."""
        return self.validation is not None and self.validation.is_search_done

    def has_spent_most_of(self, budget: int) -> bool:
        """Tell whether the search came near the end of a budget or was done, so that no time limit cut it."""
        return self.is_search_done or self.spent >= MOST_OF_A_BUDGET * budget

    def count(self, part: RunPart) -> int:
        """Count the simulations of the search or of the validation, without those of other days."""
        return sum(key.part == part and not key.day for key in self.simulations)

    def _forget_runs_of_new_plans(self) -> None:
        self.simulations = {key: record for key, record in self.simulations.items() if key.plan is None}


@dataclass(frozen=True)
class StoredRun:
    """A run of either kind. Only a whole day has parts."""

    history: History
    parts: list[History]

    @property
    def searches(self) -> dict[str, History]:
        """All that has a survey and a search of its own: each part by its name, or else the run itself."""
        if self.history.day is None:
            return {"": self.history}
        return dict(zip(self.history.day.parts, self.parts, strict=True))

    def show_in(self, units: str) -> None:
        """Let reports on this reading of the run use other units. The journal stays as it is."""
        for history in (self.history, *self.parts):
            history.settings = history.settings.model_copy(update={"units": units})
