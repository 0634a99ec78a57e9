"""The verb `inspect`: what would be optimized, without a search."""

import math
from typing import Unpack

from sumo_invcdf.commands.arguments import AnyPath, SearchOptions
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
    streets = {site.signal: site.streets for site in survey.layout.sites}
    return [
        SignalSummary(
            signal.id,
            streets.get(signal.id, []),
            program.id,
            program.kind,
            signal.cycle_s,
            [
                PhaseSummary(
                    p.index, p.existing_s, p.lower_s, p.upper_s if math.isfinite(p.upper_s) else None
                )
                for p in signal.phases
            ],
        )
        for signal, program in zip(
            survey.problem.timing_space.signals,
            (own.existing for own in survey.problem.controllers),
            strict=True,
        )
    ]
