"""Plans compared on the same seeds, and the reasons to doubt a comparison."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from statistics import fmean
from typing import NamedTuple

import numpy as np
from scipy.special import stdtrit

from sumo_invcdf.errors import RunError
from sumo_invcdf.problem.measurement import Failure, Measurement
from sumo_invcdf.problem.objective import Objective
from sumo_invcdf.results import Difference, Score
from sumo_invcdf.store.records import SimulationRecord

CONFIDENCE = 0.95
MANY_TELEPORTS_SHARE = 0.005
BACKLOG_GROWTH_SHARE = 0.01
LEAST_BACKLOG_GROWTH = 10
LEAST_CHARGE_SHOWN = 0.05


def record_of(trial: int, seed: int, result: Measurement | Failure, objective: Objective) -> SimulationRecord:
    if isinstance(result, Failure):
        return SimulationRecord(trial, seed, None, result.error)
    cost = objective.cost(result)
    return SimulationRecord(
        trial,
        seed,
        cost.total,
        seconds=round(result.seconds, 3),
        teleports=result.teleports,
        backlog=result.backlog,
        trips=result.trips,
        unserved=result.unserved,
        losses=result.losses if result.trips else None,
        vehicles=result.vehicles if objective.needs_census else None,
        missing_cost=cost.missing if objective.needs_census else None,
        co2_kg_per_h=None if result.co2_kg_per_h is None else round(sum(result.co2_kg_per_h.values()), 3),
    )


def compare(
    names: Sequence[str], runs: Sequence[Sequence[SimulationRecord]], objective: Objective
) -> list[Score]:
    """Score each plan's runs, which share their seeds. The first plan is the existing one.

    A seed on which the existing plan failed is dropped for all. Any other failure counts as the worst
    value that any plan had, so that failing never pays.
    """
    for name, own in zip(names, runs, strict=True):
        errors = [run.error for run in own if run.cost is None]
        if 2 * len(errors) >= len(own):
            raise RunError(f"{len(errors)} of {len(own)} simulations of {name} failed. {errors[-1]}")
    counted = _charged([[_in_vehicles(run) for run in own] for own in runs])
    costed = _charged([[_in_objective(run) for run in own] for own in runs])
    scores: list[Score] = []
    for name, own, (values, charge), (vehicles, _) in zip(names, runs, costed, counted, strict=True):
        score = _with_losses(_score(name, values, own), own, runs[0])
        score = replace(
            score,
            charge=charge,
            objective=objective.name,
            unit=objective.unit,
            vehicles=float(np.mean(vehicles)),
        )
        scores.append(replace(score, difference=_difference(values, scores[0].values)) if scores else score)
    return scores


class _Count(NamedTuple):
    """A run's value, which is None if it failed, and `Losses.missing` in the same unit."""

    value: float | None
    missing: float | None


def _in_vehicles(run: SimulationRecord) -> _Count:
    return _Count(run.vehicles_in_network, run.losses.missing if run.losses else None)


def _in_objective(run: SimulationRecord) -> _Count:
    return _in_vehicles(run) if run.vehicles is None else _Count(run.cost, run.missing_cost)


def _charged(plans: Sequence[Sequence[_Count]]) -> Iterator[tuple[list[float], float]]:
    """Each plan's values and mean charge. What it loses beyond the first plan stays in its count."""
    worst = max(run.value for own in plans for run in own if run.value is not None)
    for own in plans:
        pairs = [(run, before) for run, before in zip(own, plans[0], strict=True) if before.value is not None]
        extra = [
            0.0 if run.missing is None or before.missing is None else run.missing - before.missing
            for run, before in pairs
        ]
        charges = extra if sum(extra) > 0 else [0.0] * len(extra)
        values = [worst if run.value is None else run.value for run, _ in pairs]
        yield np.add(values, charges).tolist(), float(np.mean(charges))


def _with_losses(
    score: Score, runs: Sequence[SimulationRecord], existing: Sequence[SimulationRecord]
) -> Score:
    own, before = ([run.losses for run in some if run.losses] for some in (runs, existing))
    if not (own and before):
        return score
    not_added = max(0.0, fmean(losses.added for losses in before) - fmean(losses.added for losses in own))
    not_inserted = fmean(losses.not_inserted for losses in own) + not_added
    return replace(score, removed=fmean(losses.removed for losses in own), not_inserted=not_inserted)


def _score(name: str, values: list[float], runs: Sequence[SimulationRecord]) -> Score:
    finished = [run for run in runs if run.cost is not None]
    first, middle, last = np.mean([run.backlog for run in finished], axis=0).tolist()

    def mean_of_trips(quantity: str) -> float:
        return float(np.mean([getattr(run.trips, quantity) for run in finished]))

    emitted = [run.co2_kg_per_h for run in finished if run.co2_kg_per_h is not None]
    by_mode = [run.trips.mode_delay_s for run in finished if run.trips]
    modes = sorted({mode for own in by_mode for mode in own})
    return Score(
        name=name,
        mean=float(np.mean(values)),
        values=values,
        standard_error=_standard_error(values) if len(values) > 1 else None,
        delay_s=mean_of_trips("delay_s"),
        travel_time_s=mean_of_trips("travel_time_s"),
        stops=mean_of_trips("stops"),
        throughput_vph=mean_of_trips("throughput_vph"),
        trips=mean_of_trips("trips"),
        teleports=float(np.mean([run.teleports for run in finished])),
        backlog=(first, middle, last),
        failures=len(runs) - len(finished),
        co2_kg_per_h=fmean(emitted) if emitted else None,
        mode_delay_s={mode: fmean(own[mode] for own in by_mode if mode in own) for mode in modes},
    )


def _difference(values: list[float], existing: list[float]) -> Difference:
    """With the interval of Student's paired t-test."""
    paired = np.subtract(values, existing)
    mean, interval = float(paired.mean()), None
    if len(paired) > 1:
        half_width = float(stdtrit(len(paired) - 1, (1 + CONFIDENCE) / 2)) * _standard_error(paired.tolist())
        interval = (mean - half_width, mean + half_width)
    return Difference(mean, interval, 100 * mean / float(np.mean(existing)) if any(existing) else 0.0)


def _standard_error(values: list[float]) -> float:
    return float(np.std(values, ddof=1) / np.sqrt(len(values)))


def is_significant_gain(difference: Difference | None) -> bool:
    return bool(difference and difference.interval and difference.interval[1] < 0)


def comparison_warnings(scores: Sequence[Score]) -> list[str]:
    """Warnings in plain words. The first score is the existing plan's."""
    warnings = []
    for score in scores:
        trips, teleports = score.trips or 0.0, score.teleports or 0.0
        if teleports > max(1.0, MANY_TELEPORTS_SHARE * trips):
            warnings.append(
                f"Under {score.name}, SUMO teleports {teleports:.0f} vehicles a run, of {trips:.0f} trips. "
                "Teleports clear jams that real streets would keep, so the figures flatter that plan."
            )
        if teleports >= (before := scores[0].teleports or 0.0) + 0.5:
            warnings.append(
                f"There are more teleports under {score.name} than under {scores[0].name}: {teleports:.1f} "
                f"a run against {before:.1f}. Watch it in sumo-gui for new jams."
            )
        first, middle, last = score.backlog or (0.0, 0.0, 0.0)
        if first < middle < last and last - first > max(LEAST_BACKLOG_GROWTH, BACKLOG_GROWTH_SHARE * trips):
            warnings.append(
                f"Under {score.name}, the backlog of vehicles waiting to enter keeps growing, from "
                f"{first:.0f} to {last:.0f}. The demand is more than the network carries, so the figures "
                "depend on the length of the period."
            )
        if score.charge >= LEAST_CHARGE_SHOWN:
            warnings.append(
                f"Under {score.name}, SUMO removes {score.removed:.1f} vehicles a run and never inserts "
                f"{score.not_inserted:.1f}, against {scores[0].removed:.1f} and "
                f"{scores[0].not_inserted:.1f} under {scores[0].name}. So that vanishing is no gain, "
                f"{score.charge:.1f} {score.unit} are added to its mean."
            )
        if score.failures:
            warnings.append(f"{score.failures} of the simulations of {score.name} failed.")
    return warnings
