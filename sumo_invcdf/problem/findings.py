"""What the monitor finds in a signal's lights."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple


class Showing(NamedTuple):
    """From this time on, a signal shows this state."""

    time_s: float
    state: str


# One stretch of a signal's lights, in order of time. Nothing is known before the first or after the last.
Lights = Sequence[Showing]


class Hazard(StrEnum):
    """The things that the monitor watches, with the gravest first."""

    CONFLICT = "conflict"  # Two foes have priority at once.
    TOGETHER = "green-together"  # Two foes have green at once, and one at least must yield.
    LOST_PRIORITY = "lost-priority"  # A green turns permissive with no yellow, as a foe gets priority.
    YELLOW_TRAP = "yellow-trap"  # A permissive turn's green ends while the oncoming traffic keeps going.
    LATE_WALK = "late-walk"  # A walk starts while traffic across it is already moving.
    TIME_TO_CROSS = "time-to-cross"  # From the start of a walk to a foe's green.
    INTERGREEN = "intergreen"  # From the end of a green to a foe's green with priority.
    YIELDING_INTERGREEN = "yielding-intergreen"  # The same, where the foe's green is permissive.
    YELLOW = "short-yellow"
    GREEN = "short-green"
    LONG_YELLOW = "long-yellow"
    RED = "long-red"

    @property
    def is_an_event(self) -> bool:
        """Whether it either happens or does not. The others are times."""
        return self in _EVENTS

    @property
    def is_worse_when_longer(self) -> bool:
        return self in _WORSE_WHEN_LONGER


_EVENTS = {Hazard.CONFLICT, Hazard.TOGETHER, Hazard.LOST_PRIORITY, Hazard.YELLOW_TRAP, Hazard.LATE_WALK}
_WORSE_WHEN_LONGER = {Hazard.LONG_YELLOW, Hazard.RED}


class Fact(NamedTuple):
    """A hazard at one link, or between a link and a foe."""

    hazard: Hazard
    link: int
    foe: int | None = None

    @property
    def of_limit(self) -> "Fact":
        """The fact whose limit holds for this one. Both kinds of intergreen share a limit."""
        return self._replace(hazard=Hazard.INTERGREEN) if self.hazard == Hazard.YIELDING_INTERGREEN else self


@dataclass(frozen=True)
class Finding:
    """A fact that breaks its limit.

    Attributes:
        seconds: The worst time that was seen. It is 0 for an event.
        limit_s: The time that it should have kept to.
        count: How often an event happened.
    """

    fact: Fact
    seconds: float = 0.0
    limit_s: float = 0.0
    count: int = 1

    @property
    def excess_s(self) -> float:
        """By how much the time is too short, or too long."""
        return abs(self.seconds - self.limit_s)


@dataclass(frozen=True)
class AuditFinding:
    """Something about a signal's program that an engineer should look at.

    Attributes:
        kind: A short name for its sort, such as "intergreen" or "yellow-trap".
        text: What was found, with the figures that it rests on.
        excess_s: By how much a time is too short or too long, or None.
        plan: The plan file that has it, or None for today's plan.
    """

    signal: str
    kind: str
    text: str
    excess_s: float | None = None
    plan: str | None = None
