"""The last simulations of a search: finalists on common seeds, so that no lucky seed picks the plan."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from statistics import fmean

from sumo_invcdf.search.coordinates import Coordinates
from sumo_invcdf.search.protocol import Outcome, Trial
from sumo_invcdf.signals.space import Plan
from sumo_invcdf.signals.timing import Freedom

HEAT, FINAL = "run-off", "final"
HEAT_SHARE = 2 / 3
# How far back toward the start's splits two finalists of a rough search go.
RETREATS = (0.4, 0.7)
RETREATS_WITH_NEW_TIMING = (0.5, 1.0)


def run_off_simulations(replications: int) -> int:
    """At the default of 5: two runs of four finalists, then two more of the best two."""
    return max(4, 3 * replications - 3)


def on_common_seeds(plans: Sequence[Plan], first_replication: int, runs: int, role: str) -> list[Trial]:
    exact = role in (HEAT, FINAL)
    return [Trial(plan, first_replication + run, role, exact) for plan in plans for run in range(runs)]


def ranking(outcomes: Iterable[Outcome]) -> list[tuple[Plan, float]]:
    """The plans by their mean, best first. One failure puts a plan last."""
    values: dict[Plan, list[float]] = {}
    for outcome in outcomes:
        values.setdefault(outcome.trial.plan, []).append(outcome.vehicles)
    return sorted(((plan, fmean(own)) for plan, own in values.items()), key=lambda pair: pair[1])


def finalists(centres: Sequence[Plan], seen: Sequence[Outcome]) -> list[Plan]:
    """The last centre, and what guards against a search that went astray."""
    best_seen = [plan for plan, _ in ranking(seen)[:1]]
    return [centres[-1], *best_seen, centres[len(centres) * 5 // 6], centres[len(centres) * 2 // 3]]


def retreating_finalists(coordinates: Coordinates, centres: Sequence[Plan], start: Plan) -> list[Plan]:
    """A rough simulator can overrate capacity, and cut greens that the exact one needs."""
    last, first = coordinates.point(centres[-1]), coordinates.point(start)
    retreats = RETREATS if coordinates.freedom == Freedom() else RETREATS_WITH_NEW_TIMING
    points = (replace(last, shares=last.shares + part * (first.shares - last.shares)) for part in retreats)
    return [centres[-1], *map(coordinates.plan, points), centres[len(centres) // 2]]


def heat(finalists: Sequence[Plan], first_replication: int, simulations: int) -> list[Trial]:
    plans = list(dict.fromkeys(finalists))[:simulations]
    runs = max(1, int(HEAT_SHARE * simulations / len(plans)))
    return on_common_seeds(plans, first_replication, runs, HEAT)


def final(heat_outcomes: Sequence[Outcome], first_replication: int, simulations: int) -> list[Trial]:
    plans = [plan for plan, _ in ranking(heat_outcomes)[:2]]
    return on_common_seeds(plans, first_replication, simulations // 2, FINAL) if len(plans) == 2 else []
