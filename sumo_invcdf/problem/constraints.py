"""What the engineer allows the search to change."""

import difflib
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal

from sumo_invcdf import defaults
from sumo_invcdf.errors import InputError
from sumo_invcdf.problem.program import Program

Control = Literal["keep", "fixed", "actuated"]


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

    def limits_of(self, program: Program) -> dict[int, PhaseLimit]:
        limits = {index: limit for (signal, index), limit in self.phases.items() if signal == program.signal}
        for index in limits:
            if not 0 <= index < len(program.phases):
                raise InputError(
                    f"Signal '{program.signal}' has no phase {index}: its phases are numbered 0 to "
                    f"{len(program.phases) - 1}. Correct the constraints file."
                )
        return limits

    @property
    def named_signals(self) -> list[str]:
        return [*self.only, *self.skip, *(signal for signal, _ in self.phases)]


@dataclass(frozen=True)
class Freedom:
    """What may change beside the green splits. `cycle_bounds_s` is None where cycles hold."""

    offsets: bool = False
    cycle_bounds_s: tuple[float, float] | None = None
    phases: bool = False
    control: Control = "fixed"

    @property
    def moves_timing(self) -> bool:
        return self.offsets or self.cycle_bounds_s is not None


@dataclass(frozen=True)
class Skipped:
    """A signal that is left alone."""

    id: str
    reason: str


def require_variable(signal: str, limits: Mapping[int, PhaseLimit], variable: Collection[int]) -> None:
    for index, limit in limits.items():
        if index not in variable and not limit.locked:
            raise InputError(
                f"Phase {index} of signal '{signal}' is fixed time and cannot be bounded. "
                f"The phases that vary are {sorted(variable)}."
            )


def require_room(signal: str, index: int, lower_s: float, upper_s: float) -> None:
    if lower_s > upper_s:
        raise InputError(
            f"Phase {index} of signal '{signal}' needs a minimum green of {lower_s:g} s, "
            f"which is above its maximum of {upper_s:g} s. Widen the bounds."
        )


def require_known(name: str, known: Iterable[str], noun: str, where: str) -> None:
    """Refuse a name that is not among the known ones, and offer the nearest."""
    names = sorted(known)
    if name not in names:
        nearest = difflib.get_close_matches(name, names, n=1, cutoff=0)
        hint = f" Did you mean '{nearest[0]}'?" if nearest else ""
        raise InputError(f"{where}: there is no {noun} '{name}'.{hint}")
