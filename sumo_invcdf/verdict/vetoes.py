"""What stops a plan from being recommended, however much it gains."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from sumo_invcdf.junctions.junction import Junction
from sumo_invcdf.junctions.shown import new_findings
from sumo_invcdf.junctions.wording import describe
from sumo_invcdf.problem.findings import Finding
from sumo_invcdf.scenario.layout import Layout
from sumo_invcdf.store.records import SimulationRecord
from sumo_invcdf.verdict.delay_limit import broken_limits
from sumo_invcdf.verdict.evidence import Evidence, PairedRuns

MOST_SIGNALS_NAMED = 5
NEAR_LIMIT_SHARE = 0.05


@dataclass(frozen=True)
class Conditions:
    """What a plan must keep to, and what is needed to say where it does not.

    Attributes:
        max_delay_s: No approach's mean delay may rise above this.
        layout: The roads whose delays the runs hold.
        junctions: By id, the signals whose lights were watched.
    """

    max_delay_s: float | None = None
    layout: Layout = field(default_factory=lambda: Layout([], [], []))
    junctions: Mapping[str, Junction] = field(default_factory=dict)


def vetoes(evidence: Evidence, plan_index: int, conditions: Conditions) -> list[str]:
    """Return a sentence for each rule that a new plan broke in its runs."""
    all_days = evidence.paired_on_all_days(plan_index)
    reasons = [
        _unsafe_lights(all_days, conditions),
        _skipped_calls(all_days),
        _too_much_delay(evidence.paired(plan_index), conditions),
    ]
    return [reason for reason in reasons if reason]


def unsafe_plan(shortfalls: Sequence[str]) -> list[str]:
    """Return the veto of a stored plan that cuts safe times, if it cuts any."""
    if not shortfalls:
        return []
    return [f"The plan is unsafe: {'; '.join(shortfalls)}. Start a new run."]


def unsafe_signals(runs: PairedRuns, junctions: Mapping[str, Junction]) -> dict[str, str]:
    """Return the signals at which the new plan was less safe than today's, each with the gravest reason."""
    reasons = {signal: f"it passes over the call of phase {phase}" for signal, phase in _newly_skipped(runs)}
    return reasons | _worse_lights(runs, junctions)


def is_near_delay_limit(runs: PairedRuns, conditions: Conditions) -> bool:
    """Tell whether the worst approach is so near the limit on delay that a few runs cannot tell the side."""
    limit_s = conditions.max_delay_s
    if not limit_s:
        return False
    breaks_lower = broken_limits(conditions.layout, runs, (1 - NEAR_LIMIT_SHARE) * limit_s)
    return bool(breaks_lower) and not broken_limits(conditions.layout, runs, (1 + NEAR_LIMIT_SHARE) * limit_s)


def still_skipped(runs: PairedRuns) -> list[str]:
    """Warn of calls that the new plan passes over, as the existing plan does."""
    in_both = _skipped(runs.new) & _skipped(runs.existing)
    if not in_both:
        return []
    return [f"The new plan, like today's, passes over a call for two cycles or more, at {_phases(in_both)}."]


def _worse_lights(runs: PairedRuns, junctions: Mapping[str, Junction]) -> dict[str, str]:
    reasons = {}
    for signal in sorted({signal for run in runs.new for signal in run.findings}):
        today = _findings(runs.existing, signal)
        for finding in new_findings(today, _findings(runs.new, signal))[:1]:
            reasons[signal] = describe(junctions.get(signal, Junction(signal)), finding)
            if finding.fact.hazard.is_an_event and any(known.fact == finding.fact for known in today):
                reasons[signal] += ", much more often than today"
    return reasons


def _findings(runs: Sequence[SimulationRecord], signal: str) -> list[Finding]:
    return [finding for run in runs for finding in run.findings.get(signal, ())]


def _unsafe_lights(runs: PairedRuns, conditions: Conditions) -> str | None:
    reasons = _worse_lights(runs, conditions.junctions)
    if not reasons:
        return None
    return f"In SUMO, the plan's lights were less safe than today's: {at_signals(reasons)}."


def at_signals(reasons: Mapping[str, str]) -> str:
    """Join a clause for each of the first few signals, and count the others."""
    clauses = [f"at signal '{signal}', {reason}" for signal, reason in reasons.items()]
    if len(clauses) > MOST_SIGNALS_NAMED:
        clauses[MOST_SIGNALS_NAMED:] = [f"and likewise at {len(clauses) - MOST_SIGNALS_NAMED} more"]
    return "; ".join(clauses)


def _skipped(runs: Sequence[SimulationRecord]) -> set[tuple[str, str]]:
    return {phase for run in runs for phase in run.unserved}


def _newly_skipped(runs: PairedRuns) -> list[tuple[str, str]]:
    return sorted(_skipped(runs.new) - _skipped(runs.existing))


def _phases(skipped: Iterable[tuple[str, str]]) -> str:
    return ", ".join(f"phase {phase} of signal '{signal}'" for signal, phase in sorted(skipped))


def _skipped_calls(runs: PairedRuns) -> str | None:
    skipped = _newly_skipped(runs)
    if not skipped:
        return None
    return f"The plan passes over a call for two cycles or more, at {_phases(skipped)}."


def _too_much_delay(runs: PairedRuns, conditions: Conditions) -> str | None:
    if not conditions.max_delay_s:
        return None
    broken = broken_limits(conditions.layout, runs, conditions.max_delay_s)
    if not broken:
        return None
    return f"The plan breaks --max-delay {conditions.max_delay_s:g}: {'; '.join(broken)}."
