"""A look at a scenario without a search: what would be optimized, and random plans for it."""

import math

import numpy as np
import pandas as pd

from sumo_invcdf.errors import InputError
from sumo_invcdf.results import Inspection, PhaseSummary, SignalSummary
from sumo_invcdf.runs.comparison import doubts
from sumo_invcdf.runs.methods import Models
from sumo_invcdf.runs.schedule import Schedule
from sumo_invcdf.runs.settings import Settings
from sumo_invcdf.runs.summary import pilot_score
from sumo_invcdf.runs.survey import NothingToOptimizeError, Survey, select_signals, take_survey
from sumo_invcdf.runs.workspace import open_workspace


def inspect_scenario(settings: Settings) -> Inspection:
    settings.check_search()
    with open_workspace(settings) as workspace:
        try:
            survey = take_survey(workspace, select_signals(workspace))
        except NothingToOptimizeError as error:
            return Inspection(0, 0, 0, error.skipped, [], workspace.period, workspace.notes, [str(error)])
        queues = Models(workspace, survey).queue_graph.size
    schedule = Schedule(settings, survey.pilot, settings.local_jobs)
    return Inspection(
        signals=len(survey.space.signals),
        green_splits=survey.space.size,
        queues=queues,
        skipped=survey.selection.skipped,
        optimized=_signal_summaries(survey),
        period=survey.period,
        trips_per_hour=survey.demand.per_hour(survey.demand.trips),
        existing_vehicles=survey.pilot.vehicles,
        simulation_s=survey.pilot.seconds,
        estimated_run_s=schedule.whole_run_s(),
        notes=survey.notes + schedule.advice(),
        warnings=survey.warnings + doubts([pilot_score(survey)]),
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
        for signal, program in zip(survey.space.signals, survey.retimer.programs, strict=True)
    ]


def sample_plans(settings: Settings, count: int, sampler_name: str) -> pd.DataFrame:
    if count < 1:
        raise InputError(f"-n cannot be {count}. Ask for one plan or more.")
    if sampler_name not in ("invcdf", "uniform"):
        raise InputError(f"--sampler cannot be '{sampler_name}'. It should be 'invcdf' or 'uniform'.")
    with open_workspace(settings) as workspace:
        survey = take_survey(workspace, select_signals(workspace))
        sampler = Models(workspace, survey).sampler(sampler_name)
    rng = np.random.default_rng(settings.seed)
    return pd.DataFrame([sampler.draw(rng).greens_s for _ in range(count)], columns=survey.space.labels)
