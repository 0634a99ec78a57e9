"""The sentences that the terminal and the page share."""

from collections.abc import Sequence
from typing import NamedTuple

from sumo_invcdf.problem.period import format_clock
from sumo_invcdf.results import Result, Score

# The label, the score's field and the decimals.
_MEASURES = (
    ("Delay per vehicle (s)", "delay_s", 1),
    ("Travel time per vehicle (s)", "travel_time_s", 1),
    ("Stops per vehicle", "stops", 2),
    ("CO2 emitted (kg/h)", "co2_kg_per_h", 1),
    ("Throughput (vehicles/h)", "throughput_vph", 0),
    ("Teleports per run", "teleports", 1),
    ("Vehicles removed per run", "removed", 1),
    ("Vehicles never inserted per run", "not_inserted", 1),
)


class Measure(NamedTuple):
    label: str
    values: list[float | None]
    decimals: int

    @property
    def texts(self) -> list[str]:
        return ["" if value is None else f"{value:,.{self.decimals}f}" for value in self.values]


def measures(scores: Sequence[Score]) -> list[Measure]:
    """The objective comes first. Each mode's delay is shown where there is more than one."""
    rows = [Measure(quantity(scores[0]), [score.mean for score in scores], 1)]
    if scores[0].unit != "vehicles":
        rows.append(Measure("Vehicles in the network", [score.vehicles for score in scores], 1))
    delay, *others = (
        Measure(label, [getattr(score, name) for score in scores], decimals)
        for label, name, decimals in _MEASURES
    )
    modes = sorted({mode for score in scores for mode in score.mode_delay_s})
    by_mode = [
        Measure(f"Delay of {mode} (s)", [score.mode_delay_s.get(mode) for score in scores], 1)
        for mode in (modes if len(modes) > 1 else ())
    ]
    return [*rows, delay, *by_mode, *others]


def quantity(score: Score) -> str:
    """What its `mean` is, to start a line."""
    return (
        "Kilograms of CO2 an hour"
        if score.objective == "co2"
        else f"{score.unit.capitalize()} in the network"
    )


def format_duration(seconds: float) -> str:
    if seconds < 90:
        return f"{seconds:.0f} s"
    return f"{seconds / 60:.0f} min" if seconds < 5400 else f"{seconds / 3600:.1f} h"


def headline(result: Result, *, is_ours: bool = True) -> str:
    """Only our own plans have passed the safety rules, so no other is recommended."""
    if not is_ours:
        return f"The plan is {'' if result.improved else 'not '}significantly better than the existing one."
    if not result.validated:
        return "This run is unfinished, and its plan is not validated."
    if result.improved:
        return "The new plan is better, and is recommended."
    if result.difference and result.difference.interval and result.difference.interval[1] < 0:
        return "The best plan is not recommended: see the warnings. Keep the existing plan."
    return "No plan was significantly better. Keep the existing plan."


def savings(result: Result) -> str:
    """Empty before the validation."""
    before, after, hours = (
        result.existing.delay_s,
        result.optimized and result.optimized.delay_s,
        result.vehicle_hours_saved,
    )
    if before is None or after is None or hours is None:
        return ""
    low, high = (result.difference and result.difference.interval) or (0, 0)
    is_clear = high < 0 or low > 0 or result.existing.unit != "vehicles"  # Then the interval is another's.
    start, end = format_clock(result.period.measured_from_s), format_clock(result.period.end_s)
    change, caveat = "saved" if hours >= 0 else "lost", "" if is_clear else ", which may be chance"
    return (
        f"Delay per vehicle goes from {before:,.1f} s to {after:,.1f} s, and {abs(hours):,.1f} "
        f"vehicle-hours are {change} from {start} to {end}{caveat}."
    )


def evidence(result: Result) -> str:
    existing, new, difference = result.existing, result.optimized, result.difference
    what = quantity(existing)
    lower = what[0].lower() + what[1:]
    if new is None and result.periods:
        return "The whole day has not been simulated yet."
    if new is None:
        return f"The existing plan had {existing.mean:,.1f} {lower} in one run."
    if difference is None:
        return (
            f"The search puts its best plan so far at {new.mean:,.1f} {lower}, which is "
            f"likely too hopeful. The existing plan had {existing.mean:,.1f} in one run."
        )
    if difference.interval is None:
        return f"{what} go from {existing.mean:,.1f} to {new.mean:,.1f}, in a single run."
    low, high = difference.interval
    return (
        f"{what} go from {existing.mean:,.1f} to {new.mean:,.1f}: a change of "
        f"{difference.mean:+,.1f} ({difference.percent:+.1f} %), with a 95 % confidence interval of "
        f"{low:+,.1f} to {high:+,.1f}, from {len(new.values)} fresh runs of each plan on the same seeds."
    )
