"""Fixed timings: minimize a metamodel, simulate around its minimum, and fit it again."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from sumo_invcdf.methods.auto import run_off
from sumo_invcdf.methods.auto.batches import Batch, Scored, best_of, distinct, role_of, successes_in
from sumo_invcdf.methods.auto.coordinates import Coordinates
from sumo_invcdf.methods.auto.features import Features
from sumo_invcdf.methods.auto.green_waves import GreenWaves
from sumo_invcdf.methods.auto.hill_climb import HillClimb
from sumo_invcdf.methods.auto.metamodel import Metamodel
from sumo_invcdf.methods.auto.moves import Moves
from sumo_invcdf.methods.auto.run_off import Budget
from sumo_invcdf.models.journeys.model import JourneyModel
from sumo_invcdf.models.platoons.graph import MovementGraph
from sumo_invcdf.problem.constraints import Freedom
from sumo_invcdf.problem.search import Outcome, Trial
from sumo_invcdf.problem.timing import Timing, TimingSpace

# The roles of the batches before the run-off, as the journal holds them.
OPENING = "opening"  # The first batch, which rests on the journey model alone.
ROUND = "round"  # Goes on from the best timings so far.
REBUILD = "rebuild"  # Also starts afresh, from new green waves.

# Batches of these sizes keep a few cores busy, and the fits between them short beside the simulations.
SMALLEST_BATCH = 8
MOST_BATCHES = 15
MOST_MESOSCOPIC_BATCHES = 6
REBUILT_AFTER = (2, 7)  # Batches. By then the worst errors of the journey model are corrected.
FRESH_STARTS = 6  # With the timing to beat and the best mix, they fill the smallest batch.
# Of the cycles in a round: from the next round cycle, to about two steps between those of fresh starts.
STRETCH_FACTORS = (1.1, 1.6)
FINALISTS = 4
LAST_SWEEPS = 8  # Of the last hill climb, since no batch follows to go on climbing.


class FixedTimeSearch:
    """Searches the greens, offsets and cycles of the fixed-time signals.

    Each batch is worked out afresh from the outcomes so far, so a resumed run has nothing to replay.

    Args:
        space: The signals, and the bounds on their greens.
        graph: The movements at those signals, and the platoons between them.
        journeys: The model that the metamodel is built on.
        freedom: Whether offsets and cycles may vary.
        start: The first timing to beat.
        replications: The user's option, which sets the size of the run-off.
        seed: Decides every random draw.
        is_mesoscopic: Whether all trials but those marked microscopic run in the mesoscopic mode.
    """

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
        self._journeys = journeys
        self._is_mesoscopic = is_mesoscopic
        self._replications = replications
        self._seed = seed
        self._coordinates = Coordinates(space, graph, freedom)
        self._start = self._coordinates.nearest_allowed(start)
        self._waves = GreenWaves(self._coordinates, graph)
        self._features = Features(graph, journeys.tables)
        self._moves = Moves(self._coordinates, journeys.tables)
        self._batches: list[Batch[Timing]] = []
        self._best: Scored[Timing] | None = None

    def ask(self, simulations_left: int) -> list[Trial[Timing]]:
        """Return the trials of the next batch, or none if the search is over."""
        budget = run_off.budget_after(self._batches, simulations_left, self._replications)
        rng = np.random.default_rng([self._seed, len(self._batches)])
        final = run_off.final(self._batches, budget)
        if final:
            return self._with_refitted_challenger(final, rng) if self._is_mesoscopic else final
        if budget.allows_searching:
            return self._ask_round(budget, rng)
        if run_off.is_heat_due(self._batches, budget):
            return self._ask_heat(budget, rng)
        return []

    def tell(self, outcomes: Sequence[Outcome[Timing]]) -> None:
        """Take the outcomes of one batch. Its best timing is the one to beat, unless that had a failure."""
        self._batches.append(outcomes)
        # After a mesoscopic search the final's challenger has not run in the heat, so the final alone counts.
        does_heat_count = role_of(outcomes) == run_off.FINAL and not self._is_mesoscopic
        winner = run_off.winner(self._batches) if does_heat_count else best_of(outcomes)
        if math.isfinite(winner.cost):
            self._best = winner

    def best(self) -> tuple[Timing, float] | None:
        """Return the timing to recommend now with its estimated cost, or None before any success."""
        return self._best

    def _ask_round(self, budget: Budget, rng: np.random.Generator) -> list[Trial[Timing]]:
        """Return trials of the metamodel's minima and of timings near the lowest, all on one new seed."""
        role = self._next_role()
        candidates = self._candidates(self._metamodel(self._batches, rng), role, rng)
        size = self._batch_size(budget)
        timings = self._filled_up(candidates, size, rng)
        return [Trial(timing, budget.replication, role) for timing in timings[: min(size, budget.free)]]

    def _next_role(self) -> str:
        if not self._batches:
            return OPENING
        return REBUILD if len(self._batches) in REBUILT_AFTER else ROUND

    def _batch_size(self, budget: Budget) -> int:
        """Return an even number of simulations, large enough that the search takes few batches."""
        most_batches = MOST_MESOSCOPIC_BATCHES if self._is_mesoscopic else MOST_BATCHES
        return max(SMALLEST_BATCH, 2 * math.ceil(budget.before_run_off / most_batches / 2))

    def _metamodel(self, batches: Sequence[Batch[Timing]], rng: np.random.Generator) -> Metamodel:
        return Metamodel(self._journeys, self._features, successes_in(batches), rng)

    def _candidates(self, metamodel: Metamodel, role: str, rng: np.random.Generator) -> list[Timing]:
        """Return the metamodel's minimum, the timing to beat, and minima at other cycles or green waves."""
        climb = HillClimb(self._coordinates, self._moves, metamodel)
        to_beat = self._start if self._best is None else self._best.proposal
        best_so_far = climb.best_mix([to_beat, *metamodel.ranked_timings[:FINALISTS]])
        nearest_minimum = climb.improved(best_so_far, rng)
        if role == ROUND:
            other_starts = self._longer_and_shorter_cycle(nearest_minimum, rng)
        else:
            other_starts = self._new_green_waves(nearest_minimum, metamodel, role, rng)
        if not other_starts:
            return distinct([nearest_minimum, to_beat])

        minima = [nearest_minimum]
        minima += [climb.improved(timing, rng) for timing in distinct(other_starts)]
        best_first = np.argsort(metamodel.costs(minima), kind="stable")
        runners_up = [minima[index] for index in best_first[1:]]
        lowest_minimum = climb.improved(climb.best_mix(minima), rng)
        return distinct([lowest_minimum, to_beat, *runners_up])

    def _longer_and_shorter_cycle(self, timing: Timing, rng: np.random.Generator) -> list[Timing]:
        """Return the timing stretched and shrunk by one random factor, or nothing if cycles are fixed."""
        if not self._coordinates.freedom.cycle_bounds_s:
            return []
        factor = rng.uniform(*STRETCH_FACTORS)
        return [self._coordinates.stretched(timing, factor), self._coordinates.stretched(timing, 1 / factor)]

    def _new_green_waves(
        self, timing: Timing, metamodel: Metamodel, role: str, rng: np.random.Generator
    ) -> list[Timing]:
        """Return the timing's splits under each of several cycles, with offsets that are found afresh.

        Where there are too few cycles to choose from, the opening makes several waves for each.
        """
        ladder = self._coordinates.cycle_ladder(timing, FRESH_STARTS)
        waves_per_cycle = FRESH_STARTS // len(ladder) if role == OPENING else 1
        return [self._waves.coordinated(rung, metamodel, rng) for rung in ladder * waves_per_cycle]

    def _filled_up(self, candidates: list[Timing], size: int, rng: np.random.Generator) -> list[Timing]:
        """Return the candidates, and perturbations of the first of them until there are `size` timings.

        A small network has few timings near any other, so each repeat widens the perturbations. If that does
        not help, repeats are let in.
        """
        timings = candidates.copy()
        widening = 1
        while len(timings) < size:
            perturbed = self._coordinates.perturbed(candidates[0], rng, math.sqrt(widening))
            if perturbed in timings and widening < size**2:
                widening += 1
            else:
                timings.append(perturbed)
        return timings

    def _ask_heat(self, budget: Budget, rng: np.random.Generator) -> list[Trial[Timing]]:
        """Return a heat of the metamodel's minimum, the timing to beat, and the best that were simulated.

        The mesoscopic mode may have misled a search, so there two earlier minima come before the latter.
        """
        metamodel = self._metamodel(self._batches, rng)
        finalists = self._candidates(metamodel, ROUND, rng)[:2]
        if self._is_mesoscopic:
            earlier_batches = (self._batches[0], self._batches[len(self._batches) // 3])
            finalists += [batch[0].trial.proposal for batch in earlier_batches]
        finalists += metamodel.ranked_timings
        return run_off.heat(distinct(finalists)[:FINALISTS], budget)

    def _with_refitted_challenger(
        self, final: list[Trial[Timing]], rng: np.random.Generator
    ) -> list[Trial[Timing]]:
        """Return the final with a new rival for the heat's winner: the minimum of a fit to the heat alone.

        After a mesoscopic search, the heat is the first sight of the scenario's own mode.
        """
        winner = final[0].proposal
        heat = self._batches[-1]
        climb = HillClimb(self._coordinates, self._moves, self._metamodel([heat], rng))
        challenger = climb.improved(winner, rng, LAST_SWEEPS)
        return [trial if trial.proposal == winner else replace(trial, proposal=challenger) for trial in final]
