"""The default method: every simulation perturbs all signals, and teaches each about its own traffic."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile

import numpy as np

from sumo_invcdf.queueing.model import QueueModel
from sumo_invcdf.queueing.streams import StreamGraph
from sumo_invcdf.search import run_off
from sumo_invcdf.search.constructions import opening_plans, rebuilt_plans, shifted_plans
from sumo_invcdf.search.coordinates import Coordinates, Point
from sumo_invcdf.search.exploration import Explorer
from sumo_invcdf.search.protocol import Outcome, Trial
from sumo_invcdf.search.surrogate import Surrogate
from sumo_invcdf.signals.space import Plan, PlanSpace
from sumo_invcdf.signals.timing import Freedom

OPENING, ROUND, REBUILD, SHIFT = "opening", "round", "rebuild", "shift"
RUNS_OF_A_CONSTRUCTION = 2
SMALLEST_ROUND = 8
ROUNDS = 30
REBUILD_AT = 0.2
SHIFT_AT = 0.7
LARGEST_RUN_OFF_SHARE = 0.3
CENTRES_AVERAGED = 4
ALWAYS_TUNE_BELOW = 60
# How far back toward the start's splits two finalists of a rough search go.
RETREATS = (0.4, 0.7)
RETREATS_WITH_NEW_TIMING = (0.5, 1.0)


class AutoSearch:
    """An opening among constructed plans, rounds around a moving centre, and a run-off."""

    def __init__(
        self,
        space: PlanSpace,
        graph: StreamGraph,
        model: QueueModel,
        freedom: Freedom,
        *,
        start: Plan,
        replications: int,
        seed: int,
        is_rough: bool = False,
    ) -> None:
        """`is_rough` says that all trials but the exact ones run in a cruder simulator."""
        self._is_rough = is_rough
        self._graph, self._model, self._start = graph, model, start
        self._replications, self._seed = replications, seed
        self._coordinates = Coordinates(space, graph, freedom)
        self._surrogate = Surrogate(self._coordinates, graph)
        self._explorer = Explorer(self._coordinates, graph, self._surrogate)
        self._batches: list[Sequence[Outcome]] = []
        self._observed: list[Outcome] = []
        self._centres = [self._coordinates.point(self._coordinates.plan(self._coordinates.point(start)))]
        self._best: tuple[Plan, float] | None = None

    def ask(self, simulations_left: int) -> list[Trial]:
        trials = [outcome.trial for batch in self._batches for outcome in batch]
        budget = len(trials) + simulations_left
        replication = max((trial.replication for trial in trials), default=-1) + 1
        # An extended search has a run-off of its own.
        since_run_off = len(list(takewhile(lambda trial: not trial.exact, reversed(trials))))
        whole_run_off = run_off.run_off_simulations(self._replications)
        reserve = min(whole_run_off, int(LARGEST_RUN_OFF_SHARE * (since_run_off + simulations_left)))
        free = simulations_left - reserve
        rng = np.random.default_rng([self._seed, len(self._batches)])
        if not trials:
            plans = opening_plans(self._coordinates, self._graph, self._model, self._start, rng)
            return _constructions(plans, replication, max(free // 2, min(2, free)), OPENING)
        if trials[-1].role == run_off.HEAT:
            simulations = min(simulations_left, whole_run_off + 1 - len(self._batches[-1]))
            if deciding := run_off.final(self._batches[-1], replication, simulations):
                return deciding
        if free < 2:
            is_over = trials[-1].exact or simulations_left < 2
            return [] if is_over else run_off.heat(self._finalists(), replication, simulations_left)
        progress = len(trials) / (budget - reserve)
        freedom, roles = self._coordinates.freedom, {trial.role for trial in trials}
        if free >= 2 * SMALLEST_ROUND:
            if (
                progress >= REBUILD_AT
                and REBUILD not in roles
                and (freedom.offsets or freedom.cycle_bounds_s)
            ):
                plans = rebuilt_plans(self._coordinates, self._graph, self._centres[-1], rng)
                return _constructions(plans, replication, free // 2, REBUILD)
            if progress >= SHIFT_AT and SHIFT not in roles and freedom.offsets:
                return _constructions(
                    shifted_plans(self._coordinates, self._centres[-1]), replication, free // 2, SHIFT
                )
        pairs = min(max(SMALLEST_ROUND, budget // ROUNDS), free) // 2
        points = self._explorer.round(self._centres[-1], pairs, progress, rng)
        return [Trial(self._coordinates.plan(point), replication, ROUND) for point in points]

    def tell(self, outcomes: Sequence[Outcome]) -> None:
        self._batches.append(outcomes)
        role = outcomes[0].trial.role
        finished = [outcome for outcome in outcomes if math.isfinite(outcome.vehicles)]
        if role in (run_off.HEAT, run_off.FINAL):
            plans = {outcome.trial.plan for outcome in outcomes}
            earlier = self._batches[-2] if role == run_off.FINAL else []
            self._note_best([o for o in (*earlier, *outcomes) if o.trial.plan in plans])
        elif finished and role == ROUND:
            self._observed += finished
            self._explorer.note_round([outcome.vehicles for outcome in outcomes])
            tune = len(self._observed) < ALWAYS_TUNE_BELOW or len(self._batches) % 2 == 0
            self._surrogate.fit(self._observed, tune=tune)
            rng = np.random.default_rng([self._seed, len(self._batches), 1])
            centre = self._surrogate.step(self._explorer.leap(self._centres[-1], rng))
            self._centres.append(centre)
            self._best = self._coordinates.plan(centre), self._surrogate.value_and_gradient(centre)[0]
        elif finished:
            self._observed += finished
            self._note_best(outcomes)
            self._centres = [self._best_of_each_group(outcomes)]
            self._explorer.forget()
            if role == SHIFT:  # Another cycle would undo the shift within minutes.
                self._coordinates.hold_cycles(self._centres[0])

    def best(self) -> tuple[Plan, float] | None:
        return self._best

    def _note_best(self, outcomes: Sequence[Outcome]) -> None:
        if math.isfinite((first := run_off.ranking(outcomes)[0])[1]):
            self._best = first

    def _best_of_each_group(self, outcomes: Sequence[Outcome]) -> Point:
        """Groups hardly touch each other, so each may take its timings from another plan."""
        coordinates = self._coordinates
        plans = [plan for plan, vehicles in run_off.ranking(outcomes) if math.isfinite(vehicles)]
        if not plans:
            return self._centres[-1]
        group_of_approach = coordinates.group[[approach.signal for approach in self._graph.approaches]]
        vehicles = np.zeros((len(plans), coordinates.groups))
        for outcome in (outcome for outcome in outcomes if outcome.trial.plan in plans):
            own = np.bincount(group_of_approach, outcome.approach_vehicles, coordinates.groups)
            vehicles[plans.index(outcome.trial.plan)] += own
        choice = vehicles.argmin(axis=0)[coordinates.group]
        points = [coordinates.point(plan) for plan in plans]
        signals, phases = np.arange(len(choice)), np.arange(coordinates.space.size)
        return Point(
            np.array([point.shares for point in points])[choice[coordinates.space.signal_of_phase], phases],
            np.array([point.offsets for point in points])[choice, signals],
            np.array([point.cycles_s for point in points])[choice, signals],
        )

    def _finalists(self) -> list[Plan]:
        """The last centre, and what guards against a search that went astray."""
        last, older = self._centres[-1], self._centres[len(self._centres) // 2]
        if self._is_rough:
            # A rough simulator can overrate capacity, and cut greens that the exact one needs.
            start = self._coordinates.point(self._start).shares
            retreats = RETREATS if self._coordinates.freedom == Freedom() else RETREATS_WITH_NEW_TIMING
            points = [replace(last, shares=last.shares + part * (start - last.shares)) for part in retreats]
            return [self._coordinates.plan(point) for point in (last, *points, older)]
        latest = self._centres[-CENTRES_AVERAGED:]
        average = Point(
            np.mean([centre.shares for centre in latest], axis=0),
            np.mean([centre.offsets for centre in latest], axis=0),
            np.mean([centre.cycles_s for centre in latest], axis=0),
        )
        decided = [o for batch in self._batches for o in batch if o.trial.role == run_off.FINAL]
        seen = [plan for plan, _ in run_off.ranking(decided or self._observed)[:1]]
        return [self._coordinates.plan(last), *seen, *map(self._coordinates.plan, (average, older))]


def _constructions(plans: list[Plan], replication: int, simulations: int, role: str) -> list[Trial]:
    runs = max(1, min(RUNS_OF_A_CONSTRUCTION, simulations // len(plans)))
    return run_off.on_common_seeds(plans[: simulations // runs], replication, runs, role)
