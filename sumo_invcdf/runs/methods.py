"""The methods by name."""

from collections.abc import Callable

import numpy as np
from joblib import cpu_count

from sumo_invcdf.methods.auto.controller_search import ControllerSearch
from sumo_invcdf.methods.auto.fixed_time_search import FixedTimeSearch
from sumo_invcdf.methods.auto.mixed_search import MixedSearch
from sumo_invcdf.methods.paper.trust_region import TrustRegionSearch
from sumo_invcdf.methods.timing_search import TimingSearch
from sumo_invcdf.models.journeys.model import JourneyModel
from sumo_invcdf.problem.plan import Plan
from sumo_invcdf.problem.search import Search
from sumo_invcdf.runs.models import Models
from sumo_invcdf.settings.options import Settings


def _auto(settings: Settings, models: Models) -> Search[Plan]:
    problem = models.problem

    def tuning(start: Plan) -> ControllerSearch:
        options = {"replications": settings.replications, "seed": settings.seed}
        return ControllerSearch(problem, models.neighbours, start=start, **options)

    if not problem.timing_space.signals:
        return tuning(problem.existing)
    fixed = _fixed_time(settings, models)
    return fixed if problem.is_all_timing else MixedSearch(problem, fixed, tuning)


def _fixed_time(settings: Settings, models: Models) -> Search[Plan]:
    space, rng = models.problem.timing_space, np.random.default_rng(settings.seed)
    search = FixedTimeSearch(
        space,
        models.movements[0],
        JourneyModel(models.journeys, min(settings.local_jobs, int(cpu_count()))),
        models.freedom,
        start=space.existing if settings.start == "existing" else models.sampler("uniform").draw(rng),
        replications=settings.replications,
        seed=settings.seed,
        is_mesoscopic=settings.meso,
    )
    return TimingSearch(models.problem, search)


def _paper(settings: Settings, models: Models) -> Search[Plan]:
    space, (sampler, metamodel) = models.problem.timing_space, settings.method.split("-")
    search = TrustRegionSearch(
        space,
        models.sampler(sampler),
        models.queue_model if metamodel == "m" else None,
        sampling_share=settings.sampling_share,
        start=space.existing if settings.start == "existing" else None,
        replications=settings.replications,
        seed=settings.seed,
    )
    return TimingSearch(models.problem, search)


METHODS: dict[str, Callable[[Settings, Models], Search[Plan]]] = {
    "auto": _auto,
    **dict.fromkeys(("invcdf-m", "invcdf-phi", "unif-m", "unif-phi"), _paper),
}


def search_of(settings: Settings, models: Models) -> Search[Plan]:
    return METHODS[settings.method](settings, models)
