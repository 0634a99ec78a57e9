"""The verb `inspect`: what would be optimized, without a search."""

import math
from typing import Unpack

from sumo_invcdf.commands.arguments import AnyPath, SearchOptions
from sumo_invcdf.controllers.settings import coordinated_cycle_s, phase_settings
from sumo_invcdf.problem.controller import Controller
from sumo_invcdf.report.comparison import comparison_warnings
from sumo_invcdf.report.summary import pilot_score
from sumo_invcdf.results import Inspection, PhaseSummary, SignalSummary
from sumo_invcdf.runs.models import Models
from sumo_invcdf.runs.schedule import Schedule
from sumo_invcdf.runs.survey import NothingToOptimizeError, select_signals, take_survey
from sumo_invcdf.runs.workspace import open_workspace
from sumo_invcdf.settings.options import make_settings
from sumo_invcdf.store.survey import Survey


def inspect(scenario: AnyPath | None, **options: Unpack[SearchOptions]) -> Inspection:
    """Simulate once, and tell what `optimize` would do.

    Args:
        scenario: A `.sumocfg`, a folder that holds one, "toy" or "midtown". None where `net` is given.
        **options: Those of `optimize`.
    """
    settings = make_settings({"scenario": scenario, **options})
    settings.check_search()
    with open_workspace(settings) as workspace:
        try:
            survey = take_survey(workspace, select_signals(workspace))
        except NothingToOptimizeError as error:
            return Inspection(0, 0, 0, error.skipped, [], workspace.period, workspace.notes, [str(error)])
        queues = Models(workspace, survey).queue_graph.size
    schedule = Schedule(settings, survey.pilot, settings.local_jobs)
    return Inspection(
        signals=len(survey.problem.signals),
        green_splits=survey.problem.green_splits,
        queues=queues,
        skipped=survey.selection.skipped,
        optimized=_signal_summaries(survey),
        period=survey.period,
        trips_per_hour=survey.demand.per_hour(survey.demand.trips),
        existing_vehicles=survey.pilot.vehicles,
        simulation_s=survey.pilot.seconds,
        estimated_run_s=schedule.whole_run_s(),
        notes=survey.notes + schedule.advice(),
        warnings=survey.warnings + comparison_warnings([pilot_score(survey)]),
    )


def _signal_summaries(survey: Survey) -> list[SignalSummary]:
    streets, problem = {site.signal: site.streets for site in survey.layout.sites}, survey.problem
    return [
        SignalSummary(
            own.existing.signal,
            streets.get(own.existing.signal, []),
            own.existing.id,
            own.existing.kind,
            coordinated_cycle_s(own.existing) or own.nominal(values).cycle_s
            if not own.splits
            else own.splits.cycle_s,
            _phase_summaries(own),
        )
        for own, values in zip(problem.controllers, problem.existing.values, strict=True)
    ]


def _phase_summaries(controller: Controller) -> list[PhaseSummary]:
    if controller.splits:
        return [
            PhaseSummary(p.index, p.existing_s, p.lower_s, p.upper_s if math.isfinite(p.upper_s) else None)
            for p in controller.splits.phases
        ]
    maximums = ((p, p.phase or 0) for p in controller.parameters if p.name == "maximum green")
    today = ((p, index, phase_settings(controller.existing, index)) for p, index in maximums)
    return [
        PhaseSummary(index, p.existing, p.lower, p.upper, own.minimum_s, own.maximum_s, own.passage_s)
        for p, index, own in today
    ]
