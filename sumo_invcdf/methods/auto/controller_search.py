"""Responsive controllers: every simulation changes all signals, and each is judged on its own roads.

Rounds of screening try the controllers' long moves, for as long as those gain. Rounds of tuning then take
small steps on a response surface for each signal. A run-off ends the search.
"""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from itertools import chain, islice
from statistics import median

import numpy as np

from sumo_invcdf.methods.auto import run_off, screening, tuning
from sumo_invcdf.methods.auto.batches import (
    Batch,
    Scored,
    best_of,
    distinct,
    role_of,
    successes_in,
    was_mostly_unsafe,
)
from sumo_invcdf.methods.auto.caution import Strides, sound
from sumo_invcdf.methods.auto.queue_moves import QUEUE_MOVES
from sumo_invcdf.methods.auto.run_off import Budget
from sumo_invcdf.methods.auto.screening import SCREENING, role_of_move
from sumo_invcdf.problem.plan import Plan, Problem
from sumo_invcdf.problem.search import Outcome, Trial

TUNING = "tuning"  # The role of such a batch, as the journal holds it.

SCREENED_PLANS = 8  # In a round.
LEAST_GAIN_OF_ROUND = 0.02  # As a share of the cost.
# Where queues spill back, a signal can gain by starving its neighbours. A mix that loses this share of the
# cost shows that, and is the last.
HARM_OF_MIXING = 0.05
HARM_OF_TUNING = 0.1  # For the same reason, tuning ends if its rounds get worse by this share.
IDLE_ROUNDS = 2  # After so many in a row, screening ends once it has tried every move.
LAST_PERTURBATION_SIZE = 0.6  # As a share of the first.


class Step(Enum):
    """What a search does next. It takes the steps in this order, and tunes again if it is extended."""

    SCREEN = auto()
    TUNE = auto()
    HEAT = auto()
    FINAL = auto()
    STOP = auto()


class ControllerSearch:
    """Searches the values of any controllers, from the simulations alone.

    The incumbent is the plan that the search goes on from. Each screening and each round of tuning makes a
    new one, signal by signal, so it need not have been simulated.

    Args:
        problem: Holds the controllers.
        neighbours: For each controller, those that it exchanges traffic with.
        start: The first incumbent.
        replications: The user's option, which sets the size of the run-off.
        seed: Decides the random perturbations.
        first_replication: The replications below this number were used by an earlier search.
    """

    def __init__(
        self,
        problem: Problem,
        neighbours: Sequence[Sequence[int]],
        *,
        start: Plan,
        replications: int,
        seed: int,
        first_replication: int = 0,
    ) -> None:
        self._controllers = problem.controllers
        self._today = problem.existing
        self._neighbours = neighbours
        self._replications = replications
        self._seed = seed
        self._first_replication = first_replication
        self._tries: Counter[str] = Counter()  # Of each move, by its role.
        self._strides = Strides(problem.controllers)
        self._winning_move = ""
        self._idle_rounds = 0
        self._may_mix = True
        self._may_tune = True
        self._queues: Sequence[Sequence[float]] = ()  # Under the best plan of the latest screening.
        self._batches: list[Batch[Plan]] = []
        self._incumbents = [start]
        self._best_screened = start  # The best sound plan of the latest screening, unmixed.
        self._best: Scored[Plan] | None = None

    def ask(self, simulations_left: int) -> list[Trial[Plan]]:
        """Return the trials of the next batch, or none if the search is over."""
        budget = run_off.budget_after(
            self._batches, simulations_left, self._replications, self._first_replication
        )
        match self._next_step(budget):
            case Step.SCREEN:
                return self._ask_screening(budget)
            case Step.TUNE:
                return self._ask_tuning(budget)
            case Step.HEAT:
                return self._ask_heat(budget)
            case Step.FINAL:
                return self._ask_final(budget)
            case Step.STOP:
                return []

    def tell(self, outcomes: Sequence[Outcome[Plan]]) -> None:
        """Take the outcomes of one batch. If each of its plans had a failure, the search stays put."""
        self._batches.append(outcomes)
        if not math.isfinite(best_of(outcomes).cost):
            return
        role = role_of(outcomes)
        if role == SCREENING:
            self._tell_screening(outcomes)
        elif role == TUNING:
            self._tell_tuning(outcomes)
        else:
            self._tell_run_off()

    def best(self) -> tuple[Plan, float] | None:
        """Return the plan to recommend now with its estimated cost, or None before any success."""
        return self._best

    @property
    def _incumbent(self) -> Plan:
        return self._incumbents[-1]

    def _next_step(self, budget: Budget) -> Step:
        if run_off.final(self._batches, budget):
            return Step.FINAL
        if budget.allows_searching:
            return Step.SCREEN if self._is_screening_due() else Step.TUNE
        if run_off.is_heat_due(self._batches, budget):
            return Step.HEAT
        return Step.STOP

    def _is_screening_due(self) -> bool:
        """Say whether to screen: always at first, and then while a move gains or has not been tried."""
        if not self._batches or not self._may_tune:
            return True
        if any(role_of(batch) == TUNING for batch in self._batches):
            return False
        has_gained_lately = self._idle_rounds < IDLE_ROUNDS
        return any(has_gained_lately or not self._tries[role] for role, _ in self._moves())

    def _moves(self) -> Iterator[tuple[str, Plan]]:
        """Yield the role and the plan of each move that changes the incumbent, with the most urgent first.

        Those are the move that has just won, the moves that follow the queues, and then the least tried.
        """
        moves = screening.long_moves(self._controllers, self._incumbent, self._queues)

        def patience(name: str) -> int:
            is_urgent = role_of_move(name) == self._winning_move or name in QUEUE_MOVES
            return -1 if is_urgent else self._tries[role_of_move(name)]

        seen = {self._incumbent, self._best_screened}
        for name in sorted(moves, key=patience):
            move = self._strides.shortened(role_of_move(name), self._incumbent, moves[name])
            plan = screening.after_move(self._controllers, self._incumbent, move)
            if plan not in seen:
                seen.add(plan)
                yield role_of_move(name), plan

    def _ask_screening(self, budget: Budget) -> list[Trial[Plan]]:
        """Return a round of the incumbent and its long moves, on one seed.

        The best plan of the last round runs again too, in case that mixing broke what held it together.
        """
        standing = [(SCREENING, plan) for plan in distinct([self._incumbent, self._best_screened])]
        plans = islice(chain(standing, self._moves()), min(SCREENED_PLANS, budget.free))
        return [Trial(plan, budget.replication, role) for role, plan in plans]

    def _tell_screening(self, outcomes: Batch[Plan]) -> None:
        costs = {outcome.trial.proposal: outcome.cost for outcome in outcomes}
        if costs.get(self._incumbent, 0.0) > (1 + HARM_OF_MIXING) * costs.get(self._best_screened, math.inf):
            self._may_mix = False
        sound_outcomes = sound(outcomes)
        best_sound = _cheapest(sound_outcomes)
        self._best_screened = screening.safe_best(self._controllers, sound_outcomes, self._today)
        self._best = Scored(self._best_screened, best_sound.cost)
        self._queues = best_sound.phase_queues
        if self._may_mix:
            self._incumbents.append(screening.best_mix(self._controllers, outcomes, self._today))
        else:
            self._incumbents.append(self._best_screened)
        self._note_moves(outcomes)

    def _note_moves(self, outcomes: Batch[Plan]) -> None:
        """Keep what decides the next moves. One that gained by unsafe means comes again, cut short."""
        self._tries.update(outcome.trial.role for outcome in outcomes)
        self._strides.learn(outcomes)
        winner = _cheapest(outcomes)
        has_gained = winner.cost < (1 - LEAST_GAIN_OF_ROUND) * outcomes[0].cost
        self._winning_move = winner.trial.role if has_gained else ""
        is_first = len(self._incumbents) == 2  # It had no queues to follow.
        self._idle_rounds = 0 if has_gained or is_first else self._idle_rounds + 1

    def _ask_tuning(self, budget: Budget) -> list[Trial[Plan]]:
        """Return a round of perturbations of the incumbent, on one seed. They shrink from round to round."""
        rng = np.random.default_rng([self._seed, len(self._batches), 2])
        size = LAST_PERTURBATION_SIZE ** (budget.spent / budget.before_run_off)
        pairs = min(tuning.ROUND_SIMULATIONS, budget.free) // 2
        plans = tuning.perturbed_plans(self._controllers, self._incumbent, pairs, size, rng)
        return [Trial(plan, budget.replication, TUNING) for plan in plans]

    def _tell_tuning(self, outcomes: Batch[Plan]) -> None:
        rounds = [batch for batch in self._batches if role_of(batch) == TUNING]
        if _median_cost(outcomes) > (1 + HARM_OF_TUNING) * min(_median_cost(batch) for batch in rounds):
            self._give_up_tuning()
            return
        stepped = tuning.step_downhill(
            self._controllers, self._neighbours, self._incumbent, successes_in(rounds)
        )
        if stepped is not None:
            self._incumbents.append(self._back_where_unsafe(stepped, outcomes))
        # The incumbent has not run, so the round's lowest cost stands in for its own.
        self._best = Scored(self._incumbent, best_of(outcomes).cost)

    def _back_where_unsafe(self, plan: Plan, outcomes: Batch[Plan]) -> Plan:
        """Return the plan with the screened values at each signal that tuning has led into unsafe ones."""
        values = [
            self._best_screened.values[signal] if was_mostly_unsafe(signal, outcomes) else tuned
            for signal, tuned in enumerate(plan.values)
        ]
        return Plan(tuple(values))

    def _give_up_tuning(self) -> None:
        """Go back to the best plan of the screening, which then goes on."""
        self._may_tune = False
        self._incumbents.append(self._best_screened)
        screenings = [batch for batch in self._batches if role_of(batch) == SCREENING]
        self._best = Scored(self._best_screened, _cheapest(sound(screenings[-1])).cost)

    def _ask_heat(self, budget: Budget) -> list[Trial[Plan]]:
        """Return a heat of the incumbent and three earlier plans, in case that the search went astray."""
        start = self._incumbents[0]
        earlier_incumbent = self._incumbents[len(self._incumbents) * 3 // 4]
        return run_off.heat([self._incumbent, self._best_screened, earlier_incumbent, start], budget)

    def _ask_final(self, budget: Budget) -> list[Trial[Plan]]:
        return run_off.final(self._batches, budget)

    def _tell_run_off(self) -> None:
        winner = run_off.winner(self._batches)
        if math.isfinite(winner.cost):
            self._best = winner


def _cheapest(outcomes: Batch[Plan]) -> Outcome[Plan]:
    return min(outcomes, key=lambda outcome: outcome.cost)


def _median_cost(outcomes: Batch[Plan]) -> float:
    return median(outcome.cost for outcome in outcomes)
