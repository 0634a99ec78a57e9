"""What the engineer allows the search to change."""

import difflib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from sumo_invcdf import defaults
from sumo_invcdf.errors import InputError


@dataclass(frozen=True)
class PhaseLimit:
    locked: bool = False
    min_s: float = 0.0
    max_s: float = float("inf")


@dataclass(frozen=True)
class Constraints:
    """`only` is empty when all signals may change. `phases` is keyed by signal and phase index."""

    min_green_s: float = defaults.MIN_GREEN_S
    only: tuple[str, ...] = ()
    skip: tuple[str, ...] = ()
    phases: Mapping[tuple[str, int], PhaseLimit] = field(default_factory=dict)

    @property
    def named_signals(self) -> list[str]:
        return [*self.only, *self.skip, *(signal for signal, _ in self.phases)]


@dataclass(frozen=True)
class Freedom:
    """What may change beside the green splits. `cycle_bounds_s` is None where cycles hold."""

    offsets: bool = False
    cycle_bounds_s: tuple[float, float] | None = None


@dataclass(frozen=True)
class Skipped:
    """A signal that is left alone."""

    id: str
    reason: str


def require_known(name: str, known: Iterable[str], noun: str, where: str) -> None:
    """Refuse a name that is not among the known ones, and offer the nearest."""
    names = sorted(known)
    if name not in names:
        nearest = difflib.get_close_matches(name, names, n=1, cutoff=0)
        hint = f" Did you mean '{nearest[0]}'?" if nearest else ""
        raise InputError(f"{where}: there is no {noun} '{name}'.{hint}")
