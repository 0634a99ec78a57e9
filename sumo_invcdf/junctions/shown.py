"""Judging what SUMO showed: the limits for its log, and what one plan showed that another did not."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from sumo_invcdf.junctions.junction import Junction
from sumo_invcdf.junctions.limits import Limits
from sumo_invcdf.junctions.monitor import gravest_first, is_worse
from sumo_invcdf.junctions.safety import Safety
from sumo_invcdf.problem.findings import Fact, Finding, Hazard

# A yellow trap that happens today is multiplied if it happens this many times as often, and this many more.
TRAP_FACTOR = 1.5
TRAP_MARGIN = 3
RARE_COUNT = 3  # In one run.
_MUST_BE_SEEN_TODAY = (Hazard.YELLOW_TRAP, Hazard.LOST_PRIORITY)


@dataclass(frozen=True)
class Watch:
    """What the monitor needs to judge one signal in a simulation.

    Attributes:
        on_call: The links whose red counts only from the moment at which somebody waits.
    """

    junction: Junction
    limits: Limits
    on_call: frozenset[int] = frozenset()

    @classmethod
    def of(
        cls, safety: Safety, minimums_today_s: Mapping[int, float] | None, on_call: Iterable[int] = ()
    ) -> "Watch":
        """Return the watch over a signal.

        What a responsive program only could do today excuses nothing. So its short greens, long reds, yellow
        traps and lost priorities are reported, to be compared with those that today's program really shows.

        Args:
            safety: The signal's junction and limits.
            minimums_today_s: The minimum green that today's responsive program sets for each link. None if
                the signal runs on fixed times today.
            on_call: The links whose green comes only on a call.
        """
        limits = safety.limits
        if minimums_today_s is not None:
            reds_s = {link: safety.required.longest_red_s[link] for link in limits.longest_red_s}
            tolerated = tuple(fact for fact in limits.tolerated if fact.hazard not in _MUST_BE_SEEN_TODAY)
            greens_s = {}
            for link, limit_s in limits.green_s.items():
                intended_s = min(safety.required.green_s[link], minimums_today_s.get(link, math.inf))
                greens_s[link] = max(limit_s, intended_s)
            limits = replace(limits, green_s=greens_s, longest_red_s=reds_s, tolerated=tolerated)
        return cls(safety.junction, limits, frozenset(on_call))


def new_findings(today: Sequence[Finding], plan: Sequence[Finding]) -> list[Finding]:
    """Return a plan's findings that today's program lacks, or has less badly, with the gravest first.

    Both hold the findings of one signal, from equally many runs.
    """
    worst_today = _worst(today)
    new = []
    for fact, finding in _worst(plan).items():
        known = worst_today.get(fact)
        if known is None or _is_graver(finding, known):
            new.append(finding)
    return gravest_first(new)


def may_be_chance(finding: Finding, limits: Limits, step_s: float) -> bool:
    """Say whether today's program may show a finding on some seeds, although one run of it did not.

    That holds for a rare event that its branches allow, and for a time that a step of SUMO has cut short.
    """
    hazard = finding.fact.hazard
    if hazard.is_an_event:
        return finding.fact in limits.tolerated and finding.count <= RARE_COUNT
    return not hazard.is_worse_when_longer and finding.excess_s < step_s


def _is_graver(finding: Finding, today: Finding) -> bool:
    if finding.fact.hazard == Hazard.YELLOW_TRAP:
        return finding.count > TRAP_FACTOR * today.count + TRAP_MARGIN
    return is_worse(finding.fact.hazard, finding.seconds, today.seconds)


def _worst(findings: Iterable[Finding]) -> dict[Fact, Finding]:
    """Return the worst finding of each fact, with the count of all of them."""
    worst: dict[Fact, Finding] = {}
    for finding in findings:
        fact = finding.fact.of_limit
        known = worst.get(fact)
        if known is not None:
            graver = finding if is_worse(fact.hazard, finding.seconds, known.seconds) else known
            finding = replace(graver, count=known.count + finding.count)
        worst[fact] = finding
    return worst
