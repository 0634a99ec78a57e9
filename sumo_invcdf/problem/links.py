"""The links that a signal controls."""

from dataclasses import dataclass, field
from functools import cached_property


@dataclass(frozen=True)
class SignalLinks:
    """What the letters of a state control: vehicles, crossings with their lengths, and which pairs meet."""

    vehicle: set[int] = field(default_factory=set)
    crossing_m: dict[int, float] = field(default_factory=dict)
    conflicts: set[tuple[int, int]] = field(default_factory=set)

    @cached_property
    def foes(self) -> dict[int, set[int]]:
        foes: dict[int, set[int]] = {}
        for pair in self.conflicts:
            for link, foe in (pair, pair[::-1]):
                foes.setdefault(link, set()).add(foe)
        return foes
