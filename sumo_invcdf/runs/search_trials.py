"""What the search simulates, and what it learns from each simulation."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from sumo_invcdf.junctions.shown import may_be_chance, new_findings
from sumo_invcdf.methods.auto.screening import SCREENING
from sumo_invcdf.problem.census import EdgePair
from sumo_invcdf.problem.findings import Finding
from sumo_invcdf.problem.measurement import Measurement
from sumo_invcdf.problem.objective import added_up
from sumo_invcdf.problem.plan import Plan
from sumo_invcdf.runs.measuring import measuring
from sumo_invcdf.runs.models import Models
from sumo_invcdf.runs.plan_jobs import PlanJobs
from sumo_invcdf.runs.seeds import search_seed
from sumo_invcdf.runs.workspace import Workspace
from sumo_invcdf.simulation.job import Job
from sumo_invcdf.store.records import SimulationRecord, TrialEntry
from sumo_invcdf.store.survey import Survey
from sumo_invcdf.verdict.delay_limit import approach_delays_s, road_traffic

AIMED_SHARE = 0.9  # Of the limit on delay, so that a plan keeps it on other seeds too.
PENALTY_IN_SIGNALS = 3.0  # Twice the aimed delay costs as much as so many signals do.
VEHICLES_FOR_A_MEAN = 20  # The mean delay of fewer is mostly chance, and counts less.

EdgeCost = tuple[str, float]


class SearchTrials:
    """The trials of one batch of the search, whose plans are `plans`."""

    def __init__(
        self, workspace: Workspace, survey: Survey, models: Models, plan_jobs: PlanJobs, plans: Sequence[Plan]
    ) -> None:
        self._workspace = workspace
        self._settings = workspace.settings
        self._survey = survey
        self._problem = survey.problem
        self._models = models
        self._plan_jobs = plan_jobs
        self._plans = plans
        self._jobs: dict[tuple[int, bool], Job] = {}
        self.objective = survey.problem.objective

    def job(self, trial: TrialEntry) -> Job:
        """Return what SUMO must run for a trial."""
        assert trial.plan is not None
        mesoscopic = self._is_mesoscopic(trial)
        if (trial.plan, mesoscopic) not in self._jobs:
            plan = self._plans[trial.plan]
            self._jobs[trial.plan, mesoscopic] = self._plan_jobs.job(plan, mesoscopic=mesoscopic)
        seed = search_seed(self._settings.seed, trial.replication)
        case = self._problem.case(trial.replication)
        job = replace(
            self._workspace.with_traffic(self._jobs[trial.plan, mesoscopic], seed, case),
            edge_statistics=self._settings.method == "auto" or self._settings.max_delay is not None,
            trip_statistics=self._survey.pilot.missing is not None,
        )
        if trial.role.startswith(SCREENING):
            job = replace(
                job, edges_by_lane=tuple(sorted({*job.edges_by_lane, *self._models.phase_queues.edges}))
            )
        return measuring(job, self.objective)

    def with_details(
        self, record: SimulationRecord, trial: TrialEntry, measured: Measurement
    ) -> SimulationRecord:
        """Add the penalties that steer the search and, for `auto`, where the cost arises."""
        cost = self.objective.cost(measured)
        for_lost_vehicles = self._survey.pilot.charges(
            cost.missing_by_edge, mesoscopic=self._is_mesoscopic(trial)
        )
        charges = added_up([*for_lost_vehicles.items(), *self._delay_penalties(measured)])
        record = replace(record, charge=sum(charges.values()))
        if self._settings.method != "auto":
            return record
        edge_costs = [*cost.by_edge.items(), *charges.items(), *self._at_stop_lines(cost.on_foot)]
        record = replace(record, approach_costs=self._by_approach(edge_costs))
        if self.objective.needs_census or self._settings.max_delay:
            vehicles = [(edge, traffic.vehicles) for edge, traffic in measured.edges.items()]
            record = replace(record, approach_vehicles=self._by_approach(vehicles))
        if self._problem.is_all_timing:
            return record
        if trial.role.startswith(SCREENING):
            queues = self._models.phase_queues.of(measured, cost.by_edge, self._survey.period.measured_s)
            record = replace(record, phase_queues=queues)
        return self._with_signal_costs(record, edge_costs)

    def _is_mesoscopic(self, trial: TrialEntry) -> bool:
        return self._settings.meso and not trial.microscopic

    def _by_approach(self, edge_costs: Iterable[EdgeCost]) -> tuple[float, ...]:
        graph, approach_of_edge = self._models.movements
        return _sums(edge_costs, approach_of_edge, len(graph.approaches))

    def _with_signal_costs(
        self, record: SimulationRecord, edge_costs: Iterable[EdgeCost]
    ) -> SimulationRecord:
        """A signal that is less safe than today counts double, however little traffic is concerned."""
        signals = self._problem.signals
        newly_unserved = set(record.unserved) - set(self._survey.pilot.unserved)
        unsafe = {signal for signal, _ in newly_unserved}
        unsafe |= {signal for signal, found in record.findings.items() if self._is_less_safe(signal, found)}
        costs = _sums(edge_costs, self._models.signal_of_edge, len(signals))
        penalties = [cost if signal in unsafe else 0.0 for signal, cost in zip(signals, costs, strict=True)]
        return replace(
            record,
            charge=record.charge + sum(penalties),
            signal_costs=tuple(cost + penalty for cost, penalty in zip(costs, penalties, strict=True)),
            unsafe_signals=tuple(position for position, signal in enumerate(signals) if signal in unsafe),
        )

    def _is_less_safe(self, signal: str, findings: Sequence[Finding]) -> bool:
        """The pilot is one run, so what it may have missed is left to the validation and its many seeds."""
        new = new_findings(self._survey.pilot.findings.get(signal, []), findings)
        if not new:
            return False
        limits = self._survey.selection.safety[signal].limits
        step_s = self._workspace.job(0).step_s
        return not all(may_be_chance(finding, limits, step_s) for finding in new)

    def _delay_penalties(self, measured: Measurement) -> Iterator[EdgeCost]:
        """Yield a penalty for each approach that nears `--max-delay`, in proportion to the excess."""
        limit_s = self._settings.max_delay
        if limit_s is None:
            return
        pilot = self._survey.pilot
        mean_signal_cost = pilot.objective_value / len(self._problem.signals)
        layout = self._survey.layout
        traffic = road_traffic(layout, measured)
        edge_of_road = {road.id: road.edge for road in layout.roads}
        for road, delay_s in approach_delays_s(layout, traffic).items():
            aimed_s = AIMED_SHARE * max(limit_s, pilot.approach_delay_s.get(road, 0.0))
            excess = delay_s / aimed_s - 1
            if excess > 0:
                certainty = min(1.0, (traffic[road].entered + 1) / VEHICLES_FOR_A_MEAN)
                yield edge_of_road[road], PENALTY_IN_SIGNALS * mean_signal_cost * certainty * excess

    def _at_stop_lines(self, on_foot: Mapping[EdgePair, float]) -> Iterator[EdgeCost]:
        """Share the pedestrians' cost among the approaches of the junction at which they may wait."""
        edges = self._workspace.network.edges
        for (from_id, to_id), cost in on_foot.items():
            if from_id not in edges or to_id not in edges:
                continue
            from_ends = [edges[from_id].getToNode(), edges[from_id].getFromNode()]
            to_ends = [edges[to_id].getToNode(), edges[to_id].getFromNode()]
            junction = next((node for node in from_ends if node in to_ends), from_ends[0])
            incoming = [edge.getID() for edge in junction.getIncoming()]
            approaches = [edge for edge in incoming if edge in self._models.signal_of_edge]
            for edge in approaches:
                yield edge, cost / len(approaches)


def _sums(edge_costs: Iterable[EdgeCost], group_of_edge: Mapping[str, int], groups: int) -> tuple[float, ...]:
    """Add up costs by the approach or the signal that each edge belongs to."""
    sums = [0.0] * groups
    for edge, cost in edge_costs:
        if edge in group_of_edge:
            sums[group_of_edge[edge]] += cost
    return tuple(round(total, 3) for total in sums)
