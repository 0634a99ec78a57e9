"""The last simulations of a search: finalists on common seeds, so that no lucky seed picks the plan."""

from collections.abc import Iterable, Sequence
from statistics import fmean

from sumo_invcdf.search.protocol import Outcome, Trial
from sumo_invcdf.signals.space import Plan

HEAT, FINAL = "run-off", "final"
HEAT_SHARE = 2 / 3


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


def heat(finalists: Sequence[Plan], first_replication: int, simulations: int) -> list[Trial]:
    plans = list(dict.fromkeys(finalists))[:simulations]
    runs = max(1, int(HEAT_SHARE * simulations / len(plans)))
    return on_common_seeds(plans, first_replication, runs, HEAT)


def final(heat_outcomes: Sequence[Outcome], first_replication: int, simulations: int) -> list[Trial]:
    plans = [plan for plan, _ in ranking(heat_outcomes)[:2]]
    return on_common_seeds(plans, first_replication, simulations // 2, FINAL) if len(plans) == 2 else []
