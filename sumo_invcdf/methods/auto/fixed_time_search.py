"""Fixed timings: every simulation perturbs all signals, and teaches each about its own traffic."""

import math
from collections.abc import Sequence

import numpy as np

from sumo_invcdf.methods.auto import run_off
from sumo_invcdf.methods.auto.constructions import opening_plans, rebuilt_plans, stretched_plans
from sumo_invcdf.methods.auto.coordinates import Coordinates
from sumo_invcdf.methods.auto.exploration import Explorer, Probe
from sumo_invcdf.methods.auto.local_search import LocalSearch
from sumo_invcdf.methods.auto.mixing import best_mix
from sumo_invcdf.methods.auto.surrogate import Surrogate
from sumo_invcdf.models.journeys.model import JourneyModel
from sumo_invcdf.models.platoons.graph import MovementGraph
from sumo_invcdf.models.queue_network.model import QueueModel
from sumo_invcdf.problem.constraints import Freedom
from sumo_invcdf.problem.search import Outcome, Trial
from sumo_invcdf.problem.timing import Timing, TimingSpace

OPENING, ROUND, REBUILD = "opening", "round", "rebuild"
RUNS_OF_A_CONSTRUCTION = 2
SWEEPS_OF_A_CONSTRUCTION = 3
SMALLEST_ROUND = 8
ROUNDS = 30
REBUILD_AT = (0.2, 0.45, 0.7)
WIDEST_STRETCHES = (1.6, 1.2)  # Of the cycles, in each rebuild after the first.
ALWAYS_TUNE_BELOW = 60
INCUMBENTS_RECALLED = 3


class FixedTimeSearch:
    """An opening among constructed plans, rounds around a moving incumbent, and a run-off."""

    def __init__(
        self,
        space: TimingSpace,
        graph: MovementGraph,
        model: QueueModel,
        journeys: JourneyModel,
        freedom: Freedom,
        *,
        start: Timing,
        replications: int,
        seed: int,
        is_mesoscopic: bool = False,
    ) -> None:
        """`is_mesoscopic` says that all trials but those marked microscopic run mesoscopically."""
        self._is_mesoscopic = is_mesoscopic
        self._graph, self._model, self._start = graph, model, start
        self._replications, self._seed = replications, seed
        self._coordinates = Coordinates(space, graph, freedom)
        self._surrogate = Surrogate(self._coordinates, graph, journeys)
        self._local_search = LocalSearch(self._coordinates, graph, self._surrogate)
        self._explorer = Explorer(self._coordinates)
        self._batches: list[Sequence[Outcome[Timing]]] = []
        self._observed: list[Outcome[Timing]] = []
        self._incumbents = [self._coordinates.plan(self._coordinates.point(start))]
        self._first_step = 0  # The incumbent that the latest construction gave.
        self._probes: list[Probe] = []
        self._best: tuple[Timing, float] | None = None

    def ask(self, simulations_left: int) -> list[Trial[Timing]]:
        trials = [outcome.trial for batch in self._batches for outcome in batch]
        budget = len(trials) + simulations_left
        replication = max((trial.replication for trial in trials), default=-1) + 1
        reserve = run_off.reserve(trials, simulations_left, self._replications)
        free = simulations_left - reserve
        rng = np.random.default_rng([self._seed, len(self._batches)])
        if not trials:
            plans = opening_plans(self._coordinates, self._graph, self._model, self._start, rng)
            plans.insert(2, self._polished(plans[0], rng))
            return _constructions(plans, replication, max(free // 2, min(2, free)), OPENING)
        if final := run_off.after_heat(self._batches[-1], replication, simulations_left, self._replications):
            return final
        if free < 2:
            is_over = trials[-1].microscopic or simulations_left < 2
            return [] if is_over else run_off.heat(self._finalists(), replication, simulations_left)
        progress = len(trials) / (budget - reserve)
        if free >= 2 * SMALLEST_ROUND and (plans := self._rebuilt(progress, rng)):
            return _constructions(plans, replication, free // 2, REBUILD)
        pairs = min(max(SMALLEST_ROUND, budget // ROUNDS), free) // 2
        plans = self._explorer.round(
            self._incumbents[-1], self._probes, pairs, progress, rng, stretch=self._cycles_are_open
        )
        return [Trial(plan, replication, ROUND) for plan in plans]

    def tell(self, outcomes: Sequence[Outcome[Timing]]) -> None:
        self._batches.append(outcomes)
        role = outcomes[0].trial.role
        if role in (run_off.HEAT, run_off.FINAL):
            self._note_best(run_off.deciding(self._batches))
        elif finished := [outcome for outcome in outcomes if math.isfinite(outcome.cost)]:
            self._observed += finished
            tune = len(self._observed) < ALWAYS_TUNE_BELOW or len(self._batches) % 2 == 0
            self._surrogate.fit(self._observed, tune=tune)
            if role == ROUND:
                self._explorer.note_round([outcome.cost for outcome in outcomes])
                self._step()
            else:
                self._note_best(outcomes)
                mixed = best_mix(self._coordinates, self._graph, self._surrogate, outcomes)
                self._incumbents.append(mixed or self._incumbents[-1])
                self._probes, self._first_step = [], len(self._incumbents) - 1

    def best(self) -> tuple[Timing, float] | None:
        return self._best

    @property
    def _rebuilds(self) -> int:
        return sum(batch[0].trial.role == REBUILD for batch in self._batches)

    @property
    def _cycles_are_open(self) -> bool:
        return self._rebuilds < len(REBUILD_AT)

    def _step(self) -> None:
        """From the best of the latest incumbents, so that a step which went wrong is undone."""
        latest = dict.fromkeys(self._incumbents[self._first_step :][-INCUMBENTS_RECALLED:][::-1])
        rng = np.random.default_rng([self._seed, len(self._batches), 1])
        incumbent, self._probes = self._local_search.improve(
            min(latest, key=self._surrogate.vehicles), rng, sweeps=1, stretch=self._cycles_are_open
        )
        self._incumbents.append(incumbent)
        self._best = incumbent, self._surrogate.vehicles(incumbent)

    def _note_best(self, outcomes: Sequence[Outcome[Timing]]) -> None:
        if math.isfinite((first := run_off.ranking(outcomes)[0])[1]):
            self._best = first

    def _polished(self, plan: Timing, rng: np.random.Generator) -> Timing:
        return self._local_search.improve(plan, rng, sweeps=SWEEPS_OF_A_CONSTRUCTION, stretch=False)[0]

    def _rebuilt(self, progress: float, rng: np.random.Generator) -> list[Timing]:
        """The incumbent and its rivals, if it is time for a rebuild."""
        coordinates, incumbent = self._coordinates, self._coordinates.point(self._incumbents[-1])
        done = self._rebuilds
        if done >= len(REBUILD_AT) or progress < REBUILD_AT[done]:
            return []
        if not done and coordinates.freedom.moves_timing:
            rivals = rebuilt_plans(coordinates, self._graph, incumbent, rng)
        elif coordinates.freedom.cycle_bounds_s:
            rivals = stretched_plans(coordinates, incumbent, WIDEST_STRETCHES[done - 1])
        else:
            return []
        return [self._incumbents[-1], *(self._polished(plan, rng) for plan in dict.fromkeys(rivals))]

    def _finalists(self) -> list[Timing]:
        if self._is_mesoscopic:
            return run_off.retreating_finalists(self._coordinates, self._incumbents, self._start)
        decided = [o for batch in self._batches for o in batch if o.trial.role == run_off.FINAL]
        return run_off.finalists(self._incumbents, decided or self._observed)


def _constructions(plans: list[Timing], replication: int, simulations: int, role: str) -> list[Trial[Timing]]:
    plans = list(dict.fromkeys(plans))
    runs = max(1, min(RUNS_OF_A_CONSTRUCTION, simulations // len(plans)))
    return run_off.on_common_seeds(plans[: simulations // runs], replication, runs, role)
