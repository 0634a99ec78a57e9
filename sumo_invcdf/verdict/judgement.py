"""The one verdict on a new plan, for every kind of run."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

import numpy as np

from sumo_invcdf.errors import RunError
from sumo_invcdf.problem.objective import Objective
from sumo_invcdf.problem.other_days import DAYS
from sumo_invcdf.problem.period import Period
from sumo_invcdf.problem.plurals import counted
from sumo_invcdf.results import AreaResult, OtherDay, PartResult, Result, Score
from sumo_invcdf.store.records import UNMENDED
from sumo_invcdf.verdict.area import harm_to_rest, in_area, in_rest
from sumo_invcdf.verdict.comparison import compare, is_significant_gain
from sumo_invcdf.verdict.doubts import comparison_warnings, lost_gains
from sumo_invcdf.verdict.evidence import Evidence
from sumo_invcdf.verdict.sequential import FALSE_GAIN_CHANCE, is_gain_open
from sumo_invcdf.verdict.vetoes import Conditions, is_near_delay_limit, still_skipped, unsafe_signals, vetoes

EXISTING = "the existing plan"
NEW = "the new plan"


@dataclass(frozen=True)
class Verdict:
    """What is known of a new plan, beside the existing one.

    Attributes:
        new: None before the search has a plan. Its `difference` is None until the plan is validated.
        vetoes: Why the plan may not be recommended, whatever it gains.
        other_days: Both plans under other traffic than the search saw.
        reservations: Faults of the existing plan that the new one shares, and harm that is outweighed.
        area, rest: The same in the area around the chosen signals and outside it, if the run has an area.
    """

    existing: Score
    new: Score | None = None
    vetoes: list[str] = field(default_factory=list)
    other_days: list[OtherDay] = field(default_factory=list)
    reservations: list[str] = field(default_factory=list)
    area: "Verdict | None" = None
    rest: "Verdict | None" = None

    @property
    def decisive(self) -> "Verdict":
        """The figures in which a plan must gain: the area's, or else those of the whole network."""
        return self.area or self

    @property
    def is_validated(self) -> bool:
        return self.new is not None and self.new.difference is not None

    @property
    def is_gain(self) -> bool:
        new = self.decisive.new
        return new is not None and is_significant_gain(new.difference)

    @property
    def is_recommended(self) -> bool:
        return self.is_gain and not self.vetoes

    @property
    def changes(self) -> list[float]:
        """The new plan's value less the existing plan's, on each seed."""
        return np.subtract(self.new.values, self.existing.values).tolist() if self.new else []

    def doubts(self) -> list[str]:
        """Return the reasons to read the figures with care."""
        doubts = self.reservations + comparison_warnings(
            [self.existing, self.new] if self.new else [self.existing]
        )
        if self.is_gain:
            unit = f"{self.existing.unit} in the area" if self.area else self.existing.unit
            doubts += lost_gains(self.decisive.other_days, unit, float(np.std(self.decisive.changes)))
        return doubts

    def vehicle_hours_saved(self, period: Period) -> float | None:
        """Return the saving in the measured period. One vehicle less in the network saves an hour an hour."""
        if self.new is None or self.new.vehicles is None or self.existing.vehicles is None:
            return None
        return (self.existing.vehicles - self.new.vehicles) * period.measured_s / 3600


def judge(
    evidence: Evidence, names: Sequence[str], objective: Objective, conditions: Conditions
) -> list[Verdict]:
    """Return the verdict on each new plan of a finished validation.

    Args:
        evidence: The runs of all plans.
        names: What to call each new plan.
        objective: What the runs' costs measure.
        conditions: What each plan must keep to.

    Raises:
        RunError: Half of a plan's runs failed, or more.
    """
    existing, *new_scores = scores_of(evidence, names, objective)
    verdicts = [
        Verdict(
            existing=existing,
            new=score,
            vetoes=vetoes(evidence, plan_index, conditions),
            reservations=still_skipped(evidence.paired_on_all_days(plan_index)),
            other_days=_other_days(evidence, plan_index, objective),
        )
        for plan_index, score in enumerate(new_scores)
    ]
    if not evidence.has_area:
        return verdicts
    return [_with_area(verdict, evidence, index, objective) for index, verdict in enumerate(verdicts)]


def _with_area(whole: Verdict, evidence: Evidence, plan_index: int, objective: Objective) -> Verdict:
    """Add the figures of the area and of the rest. Harm to the rest is a veto, unless the whole gains."""

    def scores(part: Evidence, chance: float) -> list[Score]:
        return compare([EXISTING, NEW], [part.runs(None), part.runs(plan_index)], objective, chance)

    inside = evidence.counting(in_area)
    area_today, area_new = scores(inside, evidence.chance)
    # The rest has no say in when the validation stops, so it is looked at only once.
    rest_today, rest_new = scores(evidence.counting(in_rest), FALSE_GAIN_CHANCE)
    verdict = replace(
        whole,
        area=Verdict(area_today, area_new, other_days=_other_days(inside, plan_index, objective)),
        rest=Verdict(rest_today, rest_new),
    )
    assert whole.new is not None
    harm = harm_to_rest(rest_new, whole.new)
    if harm is None:
        return verdict
    if whole.is_gain:
        return replace(verdict, reservations=[harm, *whole.reservations])
    return replace(verdict, vetoes=[*whole.vetoes, harm])


def is_open(verdict: Verdict, evidence: Evidence, conditions: Conditions) -> bool:
    """Tell whether a validation must go on to its next look, given the verdict on its one new plan."""
    if not evidence.is_early_look or unsafe_signals(evidence.paired_on_all_days(), conditions.junctions):
        return False
    if verdict.is_gain and is_near_delay_limit(evidence.paired(), conditions):
        return True
    decisive = verdict.decisive
    return is_gain_open(decisive.changes, decisive.existing.mean, evidence.looks, evidence.claims)


def scores_of(evidence: Evidence, names: Sequence[str], objective: Objective) -> list[Score]:
    """Return the score of the existing plan on the usual day, and then that of each named new plan."""
    plan_indices = [None, *range(len(names))]
    return compare(
        [EXISTING, *names], [evidence.runs(index) for index in plan_indices], objective, evidence.chance
    )


def with_verdict(result: Result, verdict: Verdict, failures: Sequence[str] = ()) -> Result:
    """Write a verdict into a result, which so far only describes its run.

    Args:
        result: Its warnings are kept, after the vetoes and before the doubts.
        verdict: On the result's plan.
        failures: Warnings of simulations that failed, which come last.
    """
    return replace(
        result,
        validated=verdict.is_validated,
        improved=verdict.is_recommended,
        existing=verdict.existing,
        optimized=verdict.new,
        difference=verdict.new.difference if verdict.new else None,
        warnings=[*verdict.vetoes, *result.warnings, *verdict.doubts(), *failures],
        vehicle_hours_saved=verdict.vehicle_hours_saved(result.period),
        other_days=verdict.other_days,
        area=_area_result(result, verdict),
    )


def _area_result(result: Result, verdict: Verdict) -> AreaResult | None:
    if result.area is None or verdict.area is None or verdict.rest is None:
        return result.area

    def figures(part: Verdict) -> PartResult:
        assert part.new is not None and part.new.difference is not None
        hours_saved = part.vehicle_hours_saved(result.period)
        return PartResult(part.existing.mean, part.new.mean, part.new.difference, hours_saved or 0.0)

    return replace(
        result.area,
        inside=figures(verdict.area),
        rest=figures(verdict.rest),
        other_days=verdict.area.other_days,
    )


def cost_of_mending(evidence: Evidence, objective: Objective) -> list[str]:
    """Say what the required clearances cost today's plan, if the scenario also ran without them."""
    unmended = evidence.runs(None, UNMENDED)
    if not unmended:
        return []
    try:
        before, after = compare(
            [EXISTING, EXISTING], [unmended, evidence.runs(None)[: len(unmended)]], objective
        )
    except RunError as error:
        return [f"What the required clearances cost is not known. {error}"]
    assert after.difference is not None
    low, high = after.difference.interval or (after.difference.mean, after.difference.mean)
    return [
        f"The required clearances cost today's plan {after.difference.mean:+,.1f} {objective.unit} "
        f"({after.difference.percent:+.1f} %): from {before.mean:,.1f} to {after.mean:,.1f}, with a 95 % "
        f"confidence interval of {low:+,.1f} to {high:+,.1f}, in {counted(len(after.values), 'run')}."
    ]


def _other_days(evidence: Evidence, plan_index: int, objective: Objective) -> list[OtherDay]:
    days = []
    for day in DAYS:
        runs = evidence.paired(plan_index, day)
        if not runs.existing:
            continue
        # A day on which half of the runs failed is left out. The warning about failures tells of it.
        with suppress(RunError):
            existing, new = compare([EXISTING, NEW], [runs.existing, runs.new], objective)
            assert new.difference is not None
            days.append(OtherDay(day, len(new.values), existing.mean, new.mean, new.difference))
    return days
