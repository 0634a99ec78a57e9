"""What a search needs to know of one signal, whatever its kind."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, Protocol

from sumo_invcdf.problem.constraints import Constraints, Freedom
from sumo_invcdf.problem.links import SignalLinks
from sumo_invcdf.problem.period import TIME_DECIMALS, TOLERANCE_S
from sumo_invcdf.problem.program import Program
from sumo_invcdf.problem.timing import SignalSpace

Values = tuple[float, ...]


@dataclass(frozen=True)
class Parameter:
    """One number that a technician keys in. Where `lower` equals `upper`, it is held.

    Attributes:
        step: Values lie whole steps from `existing`.
        spread: A change that is large enough to notice: in the unit or, on the scale "log", as a share.
        scale: A "cyclic" value wraps around at `upper`. A "choice" changes only through `alternatives`.
    """

    name: str
    unit: str
    lower: float
    upper: float
    step: float
    existing: float
    phase: int | None = None
    spread: float = 1.0
    scale: Literal["linear", "log", "cyclic", "choice"] = "linear"

    def nearest(self, value: float) -> float:
        if self.scale == "cyclic" and self.lower < self.upper and value != self.existing:
            value %= self.upper
        fewest = math.ceil((self.lower - self.existing) / self.step - TOLERANCE_S)
        most = math.floor((self.upper - self.existing) / self.step + TOLERANCE_S)
        steps = min(max(round((value - self.existing) / self.step), fewest), most)
        return round(self.existing + steps * self.step, TIME_DECIMALS) if fewest <= most else self.lower

    def admits(self, value: float) -> bool:
        return self.lower - TOLERANCE_S <= value <= self.upper + TOLERANCE_S


def yes_or_no(name: str, *, existing: bool = False, is_open: bool = True) -> Parameter:
    bounds = (0.0, 1.0) if is_open else (float(existing), float(existing))
    return Parameter(name, "", *bounds, 1.0, float(existing), scale="choice")


def changed(values: Values, changes: Mapping[int, float]) -> Values:
    return tuple(changes.get(place, value) for place, value in enumerate(values))


@dataclass(frozen=True)
class Signal:
    """A signal as it is today, and what the engineer allows: all that a controller is built from."""

    program: Program
    links: SignalLinks
    constraints: Constraints
    freedom: Freedom
    step_s: float
    begin_s: float


class Controller(Protocol):
    """A signal's parameters, and what is safe. The journal stores it, so it is a frozen dataclass."""

    @property
    def kind(self) -> str:
        """Its key in the table of kinds."""

    @property
    def existing(self) -> Program:
        """Today's program."""

    @property
    def parameters(self) -> tuple[Parameter, ...]: ...

    @property
    def splits(self) -> SignalSpace | None:
        """Where it runs on fixed times: its first parameters are then these greens, and the offset."""

    def repair(self, values: Values) -> Values:
        """The nearest values that are safe, and that SUMO runs as written."""

    def program(self, values: Values) -> Program:
        """For repaired values. It keeps every param and attribute that does not vary."""

    def violations(self, program: Program) -> list[str]:
        """Every way in which a program is unsafe, or changes more than it may."""

    def nominal(self, values: Values) -> Program:
        """The fixed-time program that the analytical models take it for."""

    def tunable(self, values: Values) -> list[int]:
        """The places of the parameters that have an effect under the choices in `values`."""

    def alternatives(self, values: Values) -> dict[str, Values]:
        """Long moves that are worth a try. Controllers try those of one name together."""
