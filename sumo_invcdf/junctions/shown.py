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
_MUST_BE_SEEN_TODAY = (Hazard.YELLOW_TRAP, Hazard.LOST_PRIORITY)


@dataclass(frozen=True)
class Watch:
    """What the monitor needs to judge one signal in a simulation.

    Attributes:
        on_call: The links whose red counts only from the moment at which somebody waits.
        lost_in_program: The priorities that are lost on some path through today's responsive program.
    """

    junction: Junction
    limits: Limits
    on_call: frozenset[int] = frozenset()
    lost_in_program: frozenset[Fact] = frozenset()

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
        lost = []
        if minimums_today_s is not None:
            lost = [fact for fact in limits.tolerated if fact.hazard == Hazard.LOST_PRIORITY]
            reds_s = {link: safety.required.longest_red_s[link] for link in limits.longest_red_s}
            tolerated = tuple(fact for fact in limits.tolerated if fact.hazard not in _MUST_BE_SEEN_TODAY)
            greens_s = {}
            for link, limit_s in limits.green_s.items():
                intended_s = min(safety.required.green_s[link], minimums_today_s.get(link, math.inf))
                greens_s[link] = max(limit_s, intended_s)
            limits = replace(limits, green_s=greens_s, longest_red_s=reds_s, tolerated=tolerated)
        return cls(safety.junction, limits, frozenset(on_call), frozenset(lost))

    def marked(self, findings: Iterable[Finding]) -> list[Finding]:
        """Return the findings, each saying whether today's program has a path with it."""
        return [replace(finding, is_in_program=finding.fact in self.lost_in_program) for finding in findings]


def new_findings(today: Sequence[Finding], plan: Sequence[Finding]) -> list[Finding]:
    """Return a plan's findings that today's program lacks, or has less badly, with the gravest first.

    Both hold the findings of one signal, from equally many runs.
    """
    worst_today = _worst(today)
    moved = moved_findings(today, plan)
    new = []
    for fact, finding in _worst(plan).items():
        known = worst_today.get(fact)
        if finding not in moved and (known is None or _is_graver(finding, known)):
            new.append(finding)
    return gravest_first(new)


def moved_findings(today: Sequence[Finding], plan: Sequence[Finding]) -> list[Finding]:
    """Return the lost priorities that a plan has moved from one branch of today's program to another.

    A program may end a protected turn without a yellow on each of its branches, and take one of them in
    every cycle. Other timings then choose another. The fault is new only if it happens more often in all.
    """
    if _priorities_lost(plan) > _priorities_lost(today):
        return []
    seen_today = _worst(today)
    return [
        finding for fact, finding in _worst(plan).items() if finding.is_in_program and fact not in seen_today
    ]


def _priorities_lost(findings: Iterable[Finding]) -> int:
    """Count how often any link lost its priority, however many foes it lost that to."""
    count_of_link: dict[int, int] = {}
    for fact, finding in _worst(findings).items():
        if fact.hazard == Hazard.LOST_PRIORITY:
            count_of_link[fact.link] = max(finding.count, count_of_link.get(fact.link, 0))
    return sum(count_of_link.values())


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
