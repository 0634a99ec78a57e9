"""The methods by name."""

from collections.abc import Callable

import numpy as np
from joblib import cpu_count

from sumo_invcdf.methods.auto.controller_search import ControllerSearch
from sumo_invcdf.methods.auto.fixed_time_search import OPENING, REBUILD, ROUND, FixedTimeSearch
from sumo_invcdf.methods.auto.mixed_search import MixedSearch
from sumo_invcdf.methods.auto.run_off import FEWEST_TO_COMPARE
from sumo_invcdf.methods.auto.stopping import StoppingSearch
from sumo_invcdf.methods.paper.trust_region import TrustRegionSearch
from sumo_invcdf.methods.timing_search import TimingSearch
from sumo_invcdf.models.journeys.loading import load_in_background
from sumo_invcdf.models.journeys.model import JourneyModel
from sumo_invcdf.problem.plan import Plan
from sumo_invcdf.problem.search import Search
from sumo_invcdf.runs.models import Models
from sumo_invcdf.settings.options import Settings
from sumo_invcdf.store.history import History
from sumo_invcdf.store.records import StartRecord, TrialEntry
from sumo_invcdf.store.survey import Selection


def _auto(settings: Settings, models: Models, earlier: StartRecord | None) -> Search[Plan]:
    problem = models.problem

    def until_done(search: Search[Plan]) -> Search[Plan]:
        return StoppingSearch(search, models.existing_cost) if settings.may_stop_searching else search

    def tuning(start: Plan, first_replication: int) -> Search[Plan]:
        search = ControllerSearch(
            problem,
            models.neighbours,
            start=start,
            replications=settings.replications,
            seed=settings.seed,
            first_replication=first_replication,
        )
        return until_done(search)

    has_fixed_times = bool(problem.timing_space.signals)
    if earlier and not problem.is_all_timing and (earlier.is_timed or not has_fixed_times):
        return tuning(earlier.plan, earlier.first_replication)
    if not has_fixed_times:
        return tuning(problem.existing, 0)
    fixed_time = until_done(_fixed_time(settings, models, earlier.plan if earlier else None))
    return fixed_time if problem.is_all_timing else MixedSearch(problem, fixed_time, tuning)


def _fixed_time(settings: Settings, models: Models, first_plan: Plan | None) -> Search[Plan]:
    space = models.problem.timing_space
    if first_plan:
        start = models.problem.timing_of(first_plan)
    elif settings.start == "existing":
        start = space.existing
    else:
        start = models.sampler("uniform").draw(np.random.default_rng(settings.seed))
    threads = min(settings.local_jobs, int(cpu_count()))
    search = FixedTimeSearch(
        space,
        models.movements.graph,
        JourneyModel(models.journeys, threads),
        models.freedom,
        start=start,
        replications=settings.replications,
        seed=settings.seed,
        is_mesoscopic=settings.meso,
    )
    return TimingSearch(models.problem, search, first_plan)


def _paper(settings: Settings, models: Models, _earlier: StartRecord | None) -> Search[Plan]:
    space = models.problem.timing_space
    sampler, metamodel = settings.method.split("-")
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


METHODS: dict[str, Callable[[Settings, Models, StartRecord | None], Search[Plan]]] = {
    "auto": _auto,
    **dict.fromkeys(("invcdf-m", "invcdf-phi", "unif-m", "unif-phi"), _paper),
}


def search_of(settings: Settings, models: Models, earlier: StartRecord | None = None) -> Search[Plan]:
    """Return a new search by the method that the settings name. `auto` can start from an earlier plan."""
    return METHODS[settings.method](settings, models, earlier)


def prepare_method(settings: Settings, selection: Selection) -> None:
    """Use a core that the pilot leaves idle to load what the method will need."""
    has_fixed_times = any(controller.splits for controller in selection.controllers)
    if settings.method == "auto" and has_fixed_times and settings.local_jobs > 1:
        load_in_background()


def foreseen_trial(history: History, simulations_left: int) -> TrialEntry | None:
    """Return the trial of the best plan, as plan 0, that the next batch will hold, where that is known.

    After each round of the search for fixed times, the plan to beat runs again on the next seed.
    """
    if not history.searched or simulations_left < FEWEST_TO_COMPARE:
        return None
    latest = history.searched[-1].trials[0]
    if latest.role not in (OPENING, ROUND, REBUILD):
        return None
    return TrialEntry(0, latest.replication + 1, ROUND, microscopic=False)
