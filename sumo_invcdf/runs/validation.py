"""Running plans on the same fresh seeds: for `optimize`, a whole day and `evaluate` alike."""

import logging
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from sumo_invcdf.controllers.settings import coordinated_cycle_s
from sumo_invcdf.problem.measurement import Measurement
from sumo_invcdf.problem.objective import Objective
from sumo_invcdf.problem.other_days import DAYS, other_day, seeds_of_other_days
from sumo_invcdf.problem.performance import DIAGRAM_S, PerformanceRequest
from sumo_invcdf.problem.plurals import counted
from sumo_invcdf.problem.program import Program
from sumo_invcdf.runs.known_runs import Experiment, KnownRuns
from sumo_invcdf.runs.measuring import measuring
from sumo_invcdf.runs.seeds import validation_seed
from sumo_invcdf.runs.stopwatch import Stopwatch
from sumo_invcdf.runs.trials import Finished, simulate
from sumo_invcdf.runs.workspace import Workspace
from sumo_invcdf.scenario.layout import Layout
from sumo_invcdf.simulation.job import Job
from sumo_invcdf.simulation.pool import Pool
from sumo_invcdf.store.journal import Journal
from sumo_invcdf.store.records import UNMENDED, USUAL_DAY, SimulationRecord, TrialEntry
from sumo_invcdf.verdict.area import area_cost
from sumo_invcdf.verdict.delay_limit import road_traffic

logger = logging.getLogger(__name__)

# Tracing every vehicle nearly doubles a run's time, so only the first runs of each plan do.
TRACED_RUNS = 2
UNMENDED_RUNS = 6
MOST_POSITIONS = 2_000_000


@dataclass(frozen=True)
class LoadedPlan:
    """A plan as SUMO loads it.

    Attributes:
        job: A simulation of the plan, on any seed.
        programs: What each signal runs in it. A later program replaces an earlier one of the same signal.
    """

    job: Job
    programs: Sequence[Program] = ()


def validation_trials(
    runs: int,
    new_plans: int = 1,
    *,
    first: int = 0,
    other_days: bool = True,
    may_stop_early: bool = False,
    unmended: bool = False,
) -> list[TrialEntry]:
    """List the trials of a validation: the existing plan and each new one, seed after seed.

    Args:
        runs: How many seeds the usual day gets.
        new_plans: How many plans there are, beside the existing one.
        first: The replication to start from.
        other_days: Whether a few seeds of other traffic follow.
        may_stop_early: Whether this is one look of several, which gives the other days fewer seeds.
        unmended: Whether the scenario also runs without `--clearances required`, to show what that costs.
    """
    seeds_of_day = {USUAL_DAY: runs}
    if other_days:
        seeds_of_day |= dict.fromkeys(DAYS, seeds_of_other_days(runs, may_stop_early=may_stop_early))
    trials = []
    for day, seeds in seeds_of_day.items():
        for replication in range(first, first + seeds):
            trials.append(TrialEntry(None, replication, "existing", microscopic=True, day=day))
            for plan_index in range(new_plans):
                trials.append(TrialEntry(plan_index, replication, "candidate", microscopic=True, day=day))
    if unmended:
        for replication in range(first, first + min(runs, UNMENDED_RUNS)):
            trials.append(TrialEntry(None, replication, "existing", microscopic=True, day=UNMENDED))
    return trials


@dataclass(frozen=True)
class Validation:
    """The plans that are compared, and what is measured of them.

    Attributes:
        layout: The roads, movements and corridors to measure. None measures only the whole network.
        vehicles: Roughly how many the network holds, which limits how often they are traced.
        hears_warnings: Collect SUMO's warnings on the first seed.
        unmended: The scenario as it is, where `existing` has the required clearances.
        first_replication: That of the first seed.
        is_traced: Whether the first runs measure the layout's movements, and not only its roads.
        area_edges: Those whose cost is told from that of the rest, if any.
    """

    workspace: Workspace
    existing: LoadedPlan
    new: Sequence[LoadedPlan]
    layout: Layout | None = None
    vehicles: float = 0.0
    hears_warnings: bool = False
    unmended: LoadedPlan | None = None
    first_replication: int = 0
    is_traced: bool = True
    area_edges: frozenset[str] = frozenset()

    @property
    def objective(self) -> Objective:
        return self.workspace.settings.goal()

    def run(self, wanted: Mapping[int, TrialEntry], pool: Pool) -> Iterator[Finished]:
        """Simulate trials, which are given by their position in their batch, and yield each as it ends."""
        stopwatch = Stopwatch()
        logger.info("Validating on fresh seeds: %s to run.", counted(len(wanted), "simulation"))
        yield from simulate(self, wanted, pool)
        logger.info("The validation took %s.", stopwatch)

    def finish(self, journal: Journal, pool: Pool, known: KnownRuns | None = None) -> Iterator[Finished]:
        """Simulate what a journal's latest batch lacks, and yield each trial for the caller to store.

        What another alternative of a study has run is `known`, and is copied into the journal instead.
        """
        history = journal.history
        if known:
            for position, trial in history.missing_trials().items():
                if record := known.find(self._experiment(trial)):
                    journal.append(replace(record, trial=position, is_copy=True))
        if wanted := history.missing_trials():
            yield from self.run(wanted, pool)
        if known:
            for trial, record in history.results(history.batches[-1]):
                if record:
                    known.note(self._experiment(trial), record)

    def job(self, trial: TrialEntry) -> Job:
        """Return what SUMO must run for a trial."""
        workspace = self.workspace
        plan = self.existing if trial.plan is None else self.new[trial.plan]
        is_usual_day = trial.day == USUAL_DAY
        case = workspace.case(trial.replication)
        if trial.day == UNMENDED and self.unmended:
            plan = self.unmended
        elif not is_usual_day:
            case = other_day(trial.day, workspace.period)
        run_index = trial.replication - self.first_replication
        seed = validation_seed(workspace.settings.seed, trial.replication)
        job = replace(
            workspace.with_traffic(plan.job, seed, case),
            trip_statistics=True,
            edge_emissions=is_usual_day,
            edge_statistics=bool(self.area_edges) or (is_usual_day and self.layout is not None),
            performance=self._tracing(plan, run_index) if is_usual_day and self.is_traced else None,
            warnings=self.hears_warnings and run_index == 0,
        )
        return measuring(job, self.objective)

    def with_details(
        self, record: SimulationRecord, trial: TrialEntry, measured: Measurement
    ) -> SimulationRecord:
        """Add the area's cost, each road's delay and, from a traced run, each movement's performance."""
        if self.area_edges:
            record = replace(record, area=area_cost(self.area_edges, measured, self.objective))
        if self.layout is None or trial.day != USUAL_DAY:
            return record
        traffic = road_traffic(self.layout, measured)
        roads = [traffic[road.id] for road in self.layout.roads]
        return replace(
            record,
            road_delay_s=tuple(round(road.delay_s) for road in roads),
            road_vehicles=tuple(road.entered for road in roads),
            performance=measured.performance,
        )

    def _experiment(self, trial: TrialEntry) -> Experiment:
        return Experiment(self.job(trial), self.layout, self.area_edges)

    def _tracing(self, plan: LoadedPlan, run_index: int) -> PerformanceRequest | None:
        layout = self.layout
        can_write_csv = "output.format" in self.workspace.sumo.options
        traced_runs = max(TRACED_RUNS, len(self.workspace.settings.scales))  # The demands take turns.
        if layout is None or not layout.movements or run_index >= traced_runs or not can_write_csv:
            return None
        period = self.workspace.period
        running = {program.signal: program for program in plan.programs}
        cycles_s = {signal: coordinated_cycle_s(program) for signal, program in running.items()}
        step_s = plan.job.step_s
        about_a_second_s = step_s * max(1, round(1 / step_s))
        thinning = 1 + int(self.vehicles * period.measured_s // MOST_POSITIONS)
        return PerformanceRequest(
            movements=tuple(layout.movements),
            directions=tuple(direction for corridor in layout.corridors for direction in corridor.directions),
            cycles_s={signal: cycle_s for signal, cycle_s in cycles_s.items() if cycle_s},
            interval_s=about_a_second_s * thinning,
            headway_s=3600 / self.workspace.settings.saturation_flow,
            diagram_s=min(DIAGRAM_S, period.measured_s) if run_index == 0 else 0.0,
        )
