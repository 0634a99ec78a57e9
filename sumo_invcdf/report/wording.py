"""The sentences that the terminal and the page share."""

from sumo_invcdf.results import Result, Score

# The label, the score's field and the decimals.
MEASURES = (
    ("Vehicles in the network", "mean", 1),
    ("Delay per vehicle (s)", "delay_s", 1),
    ("Travel time per vehicle (s)", "travel_time_s", 1),
    ("Stops per vehicle", "stops", 2),
    ("Throughput (vehicles/h)", "throughput_vph", 0),
    ("Teleports per run", "teleports", 1),
    ("Vehicles removed per run", "removed", 1),
    ("Vehicles never inserted per run", "not_inserted", 1),
)


def format_duration(seconds: float) -> str:
    if seconds < 90:
        return f"{seconds:.0f} s"
    return f"{seconds / 60:.0f} min" if seconds < 5400 else f"{seconds / 3600:.1f} h"


def format_measure(score: Score, field: str, decimals: int) -> str:
    value = getattr(score, field)
    return "" if value is None else f"{value:,.{decimals}f}"


def headline(result: Result) -> str:
    if not result.validated:
        return "This run is unfinished, and its plan is not validated."
    if result.improved:
        return "The new plan is better, and is recommended."
    if result.difference and result.difference.interval and result.difference.interval[1] < 0:
        return "The best plan is not recommended: see the warnings. Keep the existing plan."
    return "No plan was significantly better. Keep the existing plan."


def evidence(result: Result) -> str:
    existing, new, difference = result.existing, result.optimized, result.difference
    if new is None:
        return f"The existing plan had {existing.mean:,.1f} vehicles in the network in one run."
    if difference is None or difference.interval is None:
        return (
            f"The search puts its best plan so far at {new.mean:,.1f} vehicles in the network, which is "
            f"likely too hopeful. The existing plan had {existing.mean:,.1f} in one run."
        )
    low, high = difference.interval
    return (
        f"Vehicles in the network go from {existing.mean:,.1f} to {new.mean:,.1f}: a change of "
        f"{difference.mean:+,.1f} ({difference.percent:+.1f} %), with a 95 % confidence interval of "
        f"{low:+,.1f} to {high:+,.1f}, from {len(new.values)} fresh runs of each plan on the same seeds."
    )
