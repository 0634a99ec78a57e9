"""CMA-ES on the logarithms of the greens, from the existing plan."""

import math
from dataclasses import replace

import cma
import numpy as np

from sumo_invcdf.problem.measurement import Measurement
from sumo_invcdf.runs.seeds import search_seed
from sumo_invcdf.runs.survey import select_signals, take_survey
from sumo_invcdf.runs.workspace import Workspace
from sumo_invcdf.scenario.programs import programs_xml

POPULATION = 12
FIRST_SIGMA = 0.25


def cma_es_plan(workspace: Workspace) -> bytes:
    """Each generation shares a seed. The answer is the distribution's mean, which no lucky run picks."""
    settings = workspace.settings
    survey = take_survey(workspace, select_signals(workspace))
    space = survey.problem.timing_space
    available_s = (space.cycles_s - space.fixed_s)[space.signal_of_phase]

    def plan_xml(logs: np.ndarray) -> bytes:
        greens = np.exp(logs)
        plan = space.plan(greens * available_s / space.sums(greens)[space.signal_of_phase])
        return programs_xml(survey.problem.programs(survey.problem.plan_of(plan)))

    options = {"popsize": POPULATION, "seed": settings.seed + 1, "verbose": -9}
    strategy = cma.CMAEvolutionStrategy(np.log(space.existing.greens_s), FIRST_SIGMA, options)
    files = workspace.staged.released(survey.problem.signals)
    with workspace.pool() as pool:
        for generation in range(round(settings.budget / POPULATION)):
            job = replace(
                workspace.job(search_seed(settings.seed, generation)), files=files, mesoscopic=settings.meso
            )
            points = strategy.ask()
            results = sorted(pool.run([replace(job, plan_xml=plan_xml(point)) for point in points]))
            strategy.tell(
                points, [r.vehicles if isinstance(r, Measurement) else math.inf for _, r in results]
            )
    return plan_xml(strategy.result.xfavorite)
