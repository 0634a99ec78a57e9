"""All that a report shows. It comes from a run's journal, so the scenario need not be at hand."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from sumo_invcdf.controllers.settings import coordinated_cycle_s
from sumo_invcdf.junctions.safety import Safety
from sumo_invcdf.problem.arrays import Floats
from sumo_invcdf.problem.performance import Performance
from sumo_invcdf.problem.period import HOUR_S, Period
from sumo_invcdf.problem.program import Program
from sumo_invcdf.report.stamp import Stamp
from sumo_invcdf.results import Result, Score
from sumo_invcdf.scenario.layout import Layout
from sumo_invcdf.store.history import History
from sumo_invcdf.verdict.area import in_area
from sumo_invcdf.verdict.evidence import Evidence, PairedRuns, stored_evidence
from sumo_invcdf.verdict.judgement import NEW, scores_of


@dataclass(frozen=True)
class RoadDelay:
    """The seconds that a vehicle lost on one road in the validation.

    Attributes:
        error_s: The standard error of the change.
        before_h, after_h: The hours that all its vehicles lost together.
    """

    before_s: float
    after_s: float
    error_s: float
    flow_vph: float
    before_h: float = 0.0
    after_h: float = 0.0


@dataclass(frozen=True)
class SearchPoint:
    """One simulation of the search. `cost` is None if it failed."""

    cost: float | None
    role: str
    mesoscopic: bool


@dataclass(frozen=True)
class ReportData:
    """What one page reports on.

    Attributes:
        varied: For each signal of `before`, the phases that vary.
        before: Today's programs.
        after: The new programs, in the same order. Empty until the search has a plan.
        road_delays: By road. Empty until the plan is validated.
        performances: The traced runs of the existing plan, and those of the new plan.
        plan_file: The name of a plan that we did not make.
        cut_out_cost: Today's cost on the cut-out, if the search ran on one.
        held: The programs of the other signals, which are the same under both plans.
        runs: Those of the validation, on the usual day.
        area_scores: Both plans' scores in the area, if the verdict rests on one.
        safety: By signal, its groups and its required times. Runs of formats 1 and 2 have none.
        stamp: The date and the plan file that the timing sheets name.
    """

    result: Result
    layout: Layout
    varied: list[set[int]]
    before: list[Program]
    after: list[Program]
    road_delays: dict[str, RoadDelay]
    search: list[SearchPoint]
    performances: tuple[Sequence[Performance], Sequence[Performance]] = ((), ())
    plan_file: str = ""
    cut_out_cost: float | None = None
    held: Sequence[Program] = ()
    runs: PairedRuns = field(default_factory=lambda: PairedRuns((), ()))
    area_scores: Sequence[Score] = ()
    safety: Mapping[str, Safety] = field(default_factory=dict)
    stamp: Stamp = field(default_factory=Stamp)

    @property
    def is_traced(self) -> bool:
        """Whether any run measured the movements."""
        existing, _ = self.performances
        return bool(existing)

    def cycles_s(self) -> list[dict[str, float | None]]:
        """Return each signal's cycle under the existing plan and under the other. None if it runs free."""
        return [
            {program.signal: coordinated_cycle_s(program) for program in (*self.held, *programs)}
            for programs in (self.before, self.after)
        ]


def report_data(history: History, result: Result) -> ReportData:
    """Gather what the report of a run on one period shows."""
    survey = history.require_survey()
    problem = survey.problem
    evidence = stored_evidence(history) if result.validated else None
    varied = [
        {parameter.phase for parameter in controller.parameters if parameter.phase is not None}
        for controller in problem.controllers
    ]
    return ReportData(
        result=result,
        layout=survey.layout,
        varied=varied,
        before=[controller.existing for controller in problem.controllers],
        after=problem.programs(history.best.plan) if history.best else [],
        road_delays=road_delays(survey.layout, survey.period, evidence.paired()) if evidence else {},
        performances=performances(evidence.paired()) if evidence else ((), ()),
        search=_search_points(history),
        cut_out_cost=survey.cut_out.pilot.objective_value if survey.cut_out else None,
        held=survey.selection.held,
        runs=evidence.paired() if evidence else PairedRuns((), ()),
        area_scores=_area_scores(evidence, history),
        safety=survey.selection.safety,
    )


def _area_scores(evidence: Evidence | None, history: History) -> list[Score]:
    if evidence is None or not evidence.has_area:
        return []
    return scores_of(evidence.counting(in_area), [NEW], history.settings.goal())


def _search_points(history: History) -> list[SearchPoint]:
    """Return the search's simulations in the order of their trials, not in that in which they ended."""
    points = {}
    for batch in history.searched:
        for trial, record in history.results(batch):
            key = history.key(batch, trial)
            if record is not None:
                points[key] = SearchPoint(record.cost, history.roles[key], key.mesoscopic)
    return list(points.values())


def performances(runs: PairedRuns) -> tuple[list[Performance], list[Performance]]:
    """Return what the existing and the new plan's runs measured, on the seeds where both were traced."""
    before = []
    after = []
    for existing, new in runs.finished():
        if existing.performance and new.performance:
            before.append(existing.performance)
            after.append(new.performance)
    return before, after


def road_delays_s(runs: PairedRuns) -> Floats:
    """Return the delay per vehicle. Axes: the seed, the plan (existing, then new) and the road."""
    delay_s, vehicles = _road_totals(runs)
    return delay_s / np.maximum(vehicles.mean(axis=0), 1.0)


def _road_totals(runs: PairedRuns) -> tuple[Floats, Floats]:
    """Return the seconds lost and the vehicles, with the axes of `road_delays_s`."""
    pairs = runs.finished()
    delay_s = np.array([[run.road_delay_s for run in pair] for pair in pairs], dtype=float)
    vehicles = np.array([[run.road_vehicles for run in pair] for pair in pairs], dtype=float)
    return delay_s, vehicles


def road_delays(layout: Layout, period: Period, runs: PairedRuns) -> dict[str, RoadDelay]:
    """Return the delay on each road that had traffic, under both plans."""
    pairs = runs.finished()
    delay_s, vehicles = _road_totals(runs)
    per_vehicle_s = road_delays_s(runs)
    before_s, after_s = per_vehicle_s.mean(axis=0).tolist()
    change_s = per_vehicle_s[:, 1] - per_vehicle_s[:, 0]
    error_s = change_s.std(axis=0, ddof=min(1, len(pairs) - 1)) / np.sqrt(len(pairs))
    flow_vph = vehicles.mean(axis=(0, 1)) * 3600 / period.measured_s
    before_h, after_h = (delay_s.mean(axis=0) / HOUR_S).tolist()
    delays = {}
    for index, road in enumerate(layout.roads):
        delay = RoadDelay(
            before_s=before_s[index],
            after_s=after_s[index],
            error_s=float(error_s[index]),
            flow_vph=float(flow_vph[index]),
            before_h=before_h[index],
            after_h=after_h[index],
        )
        if delay.flow_vph or delay.before_s or delay.after_s:
            delays[road.id] = delay
    return delays
