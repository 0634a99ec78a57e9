"""The sentences that the terminal and the page share."""

from sumo_invcdf.problem.alternatives import ALTERNATIVES
from sumo_invcdf.problem.plurals import counted
from sumo_invcdf.results import Difference, PartResult, Result, Score


def quantity(score: Score) -> str:
    """Return what a score's `mean` measures, capitalized to start a line."""
    if score.objective == "co2":
        return "Kilograms of CO2 an hour"
    return f"{score.unit.capitalize()} in the network"


def format_duration(seconds: float) -> str:
    """Return a rough duration, in seconds, minutes or hours."""
    if seconds < 90:
        return f"{seconds:.0f} s"
    if seconds < 90 * 60:
        return f"{seconds / 60:.0f} min"
    return f"{seconds / 3600:.1f} h"


def format_signed(value: float, decimals: int) -> str:
    """Return a number with a plus or a true minus sign, or with neither if it rounds to zero."""
    if round(value, decimals) == 0:
        return f"{0:.{decimals}f}"
    return f"{value:+,.{decimals}f}".replace("-", "−")


def headline(result: Result, *, is_ours: bool = True) -> str:
    """Return the verdict in a sentence or two.

    Args:
        result: The run's result.
        is_ours: Whether our search found the plan. Only such a plan has passed the safety rules, so no
            other is ever recommended.
    """
    _, highest_change = _confidence_interval(result)
    if not is_ours:
        if result.improved:
            return "The plan is significantly better than the existing one."
        if highest_change < 0:
            return "The plan gains significantly, but is less safe than the existing one: see the warnings."
        return "The plan is not significantly better than the existing one."
    if not result.validated:
        return "This run is unfinished, and its plan is not validated."
    if result.unchanged:
        return "The search found nothing better than today's timings. Keep the existing plan."
    if result.improved:
        return "The new plan is better, and is recommended."
    if highest_change < 0:
        return "The best plan is not recommended: see the warnings. Keep the existing plan."
    return "No plan was significantly better. Keep the existing plan."


def what_was_not_tried(result: Result) -> str:
    """Return what else a study would try. It is empty where the run had every freedom that suits it."""
    titles = {name: ALTERNATIVES[name].title for name in result.not_tried}
    if not titles:
        return ""
    if "coordinate" in titles and "offsets" in result.settings["vary"]:
        titles["coordinate"] = "new cycles"
    elif "coordinate" in titles and "cycle" in result.settings["vary"]:
        titles["coordinate"] = "new offsets"
    return f"Not tried: {'; '.join(titles.values())}. 'sumo-invcdf study' lays the alternatives side by side."


def savings(result: Result) -> str:
    """Return a sentence on the delay and the vehicle-hours saved. It is empty before the validation."""
    if result.optimized is None or result.unchanged:
        return ""
    if result.area and result.area.inside:
        return _savings_in_area(result, result.area.inside)
    before_s = result.existing.delay_s
    after_s = result.optimized.delay_s
    hours_saved = result.vehicle_hours_saved
    if before_s is None or after_s is None or hours_saved is None:
        return ""
    outcome = "saved" if hours_saved >= 0 else "lost"
    caveat = ", which may be chance" if _hours_may_be_chance(result) else ""
    delay = f"Delay per vehicle goes from {before_s:,.1f} s to {after_s:,.1f} s"
    hours = f"{abs(hours_saved):,.1f} vehicle-hours are {outcome}"
    period = result.period
    if period.warmup_s and (result.existing.trips_cover_warmup or result.optimized.trips_cover_warmup):
        return f"{delay} from {period.span}. From {period.measured_span}, {hours}{caveat}."
    return f"{delay}, and {hours} from {period.measured_span}{caveat}."


def _savings_in_area(result: Result, inside: PartResult) -> str:
    def hours(saved: float) -> str:
        return f"{abs(saved):,.1f} vehicle-hours are {'saved' if saved >= 0 else 'lost'}"

    lowest_change, highest_change = _confidence_interval(result)
    chance = ", which may be chance"
    return (
        f"From {result.period.measured_span}, {hours(inside.vehicle_hours_saved)} around the chosen signals"
        f"{chance if lowest_change <= 0 <= highest_change else ''}. In the whole network, "
        f"{hours(result.vehicle_hours_saved or 0.0)}{chance if _hours_may_be_chance(result) else ''}."
    )


def _hours_may_be_chance(result: Result) -> bool:
    """Return whether the confidence interval leaves open that no vehicle-hours are saved or lost."""
    if result.optimized is None or result.optimized.vehicles_interval is None:
        return True
    lowest_change, highest_change = result.optimized.vehicles_interval
    is_significant = highest_change < 0 or lowest_change > 0
    return not is_significant


def _confidence_interval(result: Result) -> tuple[float, float]:
    """Return the interval of the change in the objective, or two zeros where there is none."""
    difference = result.decisive_difference
    if difference is None or difference.interval is None:
        return 0.0, 0.0
    return difference.interval


def evidence(result: Result) -> str:
    """Return the figures that the verdict rests on, or what is known so far in an unfinished run."""
    existing = result.existing
    new = result.optimized
    difference = result.difference
    subject = quantity(existing)
    unit = subject[0].lower() + subject[1:]
    if result.unchanged:
        return (
            f"The existing plan has {existing.mean:,.1f} {unit}, in {counted(len(existing.values), 'run')}."
        )
    if new is None and result.periods:
        return "The whole day has not been simulated yet."
    if new is None:
        return f"The existing plan had {existing.mean:,.1f} {unit} in one run."
    if difference is None:
        return (
            f"The search puts its best plan so far at {new.mean:,.1f} {unit}, which is "
            f"likely too hopeful. The existing plan had {existing.mean:,.1f} in one run."
        )
    if difference.interval is None:
        return f"{subject} go from {existing.mean:,.1f} to {new.mean:,.1f}, in a single run."
    runs = f"from {len(new.values)} fresh runs of each plan on the same seeds"
    in_whole = _change(existing.mean, new.mean, difference)
    if result.area is None or result.area.inside is None:
        return f"{subject} go {in_whole}, {runs}."
    inside = result.area.inside
    return (
        f"Around the chosen signals, {unit.removesuffix(' in the network')} go "
        f"{_change(inside.existing, inside.optimized, inside.difference)}, {runs}. "
        f"In the whole network they go {in_whole}."
    )


def _change(before: float, after: float, difference: Difference) -> str:
    low, high = difference.interval or (difference.mean, difference.mean)
    return (
        f"from {before:,.1f} to {after:,.1f}: a change of {difference.mean:+,.1f} "
        f"({difference.percent:+.1f} %), with a 95 % confidence interval of {low:+,.1f} to {high:+,.1f}"
    )
