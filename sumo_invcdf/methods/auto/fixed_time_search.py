"""Fixed timings: minimize a metamodel, simulate around its minimum, and fit it again."""

import math
from collections.abc import Sequence

import numpy as np

from sumo_invcdf.methods.auto import run_off
from sumo_invcdf.methods.auto.coordinates import Coordinates
from sumo_invcdf.methods.auto.features import Features
from sumo_invcdf.methods.auto.green_waves import GreenWaves
from sumo_invcdf.methods.auto.hill_climb import HillClimb
from sumo_invcdf.methods.auto.metamodel import Metamodel
from sumo_invcdf.methods.auto.moves import Moves
from sumo_invcdf.models.journeys.model import JourneyModel
from sumo_invcdf.models.platoons.graph import MovementGraph
from sumo_invcdf.problem.constraints import Freedom
from sumo_invcdf.problem.search import Outcome, Trial
from sumo_invcdf.problem.timing import Timing, TimingSpace

OPENING, ROUND, REBUILD = "opening", "round", "rebuild"
# Batches of these sizes keep a few cores busy, and the fits between them few.
SMALLEST_BATCH = 8
MOST_BATCHES = 15
REBUILT_AFTER = (2, 7)  # Batches. By then the worst errors of the journey model are corrected.
CYCLES_TRIED = 6  # With the start and the best mix, they fill the smallest batch.
LONGEST_STRETCH = 0.6  # Of the cycles in a round, as a share: a little over one rung of that ladder.
FINALISTS = 4


class FixedTimeSearch:
    """Each batch is worked out afresh from the outcomes so far, so a resumed run has nothing to replay."""

    def __init__(
        self,
        space: TimingSpace,
        graph: MovementGraph,
        journeys: JourneyModel,
        freedom: Freedom,
        *,
        start: Timing,
        replications: int,
        seed: int,
        is_mesoscopic: bool = False,
    ) -> None:
        """`is_mesoscopic` says that all trials but those marked microscopic run mesoscopically."""
        self._journeys, self._is_mesoscopic = journeys, is_mesoscopic
        self._replications, self._seed = replications, seed
        self._coordinates = Coordinates(space, graph, freedom)
        self._start = self._coordinates.plan(self._coordinates.point(start))
        self._waves = GreenWaves(self._coordinates, graph)
        self._features = Features(graph, journeys.tables)
        self._moves = Moves(self._coordinates, journeys.tables)
        self._batches: list[Sequence[Outcome[Timing]]] = []
        self._best: tuple[Timing, float] | None = None

    def ask(self, simulations_left: int) -> list[Trial[Timing]]:
        trials = [outcome.trial for batch in self._batches for outcome in batch]
        replication = max((trial.replication for trial in trials), default=-1) + 1
        free = simulations_left - run_off.reserve(trials, simulations_left, self._replications)
        if trials and (
            final := run_off.after_heat(self._batches[-1], replication, simulations_left, self._replications)
        ):
            return final
        if free < 2 and (simulations_left < 2 or (trials and trials[-1].microscopic)):
            return []
        done = len(self._batches)
        rng, role = np.random.default_rng([self._seed, done]), REBUILD if done in REBUILT_AFTER else ROUND
        seen = [outcome for batch in self._batches for outcome in batch if math.isfinite(outcome.cost)]
        metamodel = Metamodel(self._journeys, self._features, seen, rng)
        plans = self._candidates(metamodel, not done or (role == REBUILD and free >= 2), rng)
        if free < 2:
            return run_off.heat(self._finalists(plans, metamodel), replication, simulations_left)
        size = max(SMALLEST_BATCH, (len(trials) + free) // MOST_BATCHES) // 2 * 2
        plans += [self._coordinates.perturbed(plans[0], rng) for _ in range(size - len(plans))]
        return [Trial(plan, replication, role if done else OPENING) for plan in plans[: min(size, free)]]

    def tell(self, outcomes: Sequence[Outcome[Timing]]) -> None:
        self._batches.append(outcomes)
        is_run_off = outcomes[0].trial.microscopic
        first = run_off.ranking(run_off.deciding(self._batches) if is_run_off else outcomes)[0]
        if math.isfinite(first[1]):
            self._best = first

    def best(self) -> tuple[Timing, float] | None:
        return self._best

    def _candidates(self, metamodel: Metamodel, afresh: bool, rng: np.random.Generator) -> list[Timing]:
        """The metamodel's minimum, the plan to beat, and the minima at other cycles or green waves."""
        coordinates, climb = self._coordinates, HillClimb(self._coordinates, self._moves, metamodel)
        to_beat = self._best[0] if self._best else self._start
        origin = climb.improved(climb.best_mix([to_beat, *metamodel.ranking[:FINALISTS]]), rng)
        rivals = []
        if afresh:
            ladder = coordinates.ladder(origin, CYCLES_TRIED)
            rivals = [self._waves.coordinated(plan, metamodel, rng) for plan in ladder]
        elif coordinates.freedom.cycle_bounds_s:
            factor = 1 + LONGEST_STRETCH * rng.random()
            rivals = [coordinates.stretched(origin, own) for own in (factor, 1 / factor)]
        if not rivals:
            return list(dict.fromkeys([origin, to_beat]))
        minima = [origin, *(climb.improved(plan, rng) for plan in rivals)]
        others = [minima[place] for place in np.argsort(metamodel.costs(minima), kind="stable")[1:]]
        return list(dict.fromkeys([climb.improved(climb.best_mix(minima), rng), to_beat, *others]))

    def _finalists(self, candidates: list[Timing], metamodel: Metamodel) -> list[Timing]:
        """The mesoscopic mode may have misled the search, so then two earlier minima take part."""
        others = metamodel.ranking
        if self._is_mesoscopic and self._batches:
            others = [self._batches[place][0].trial.plan for place in (0, len(self._batches) // 3)] + others
        return list(dict.fromkeys([*candidates[:2], *others]))[:FINALISTS]
