"""What a search needs to know of one signal, whatever its kind."""

from dataclasses import dataclass
from typing import Protocol

from sumo_invcdf.problem.constraints import Constraints, Freedom
from sumo_invcdf.problem.links import SignalLinks
from sumo_invcdf.problem.program import Program
from sumo_invcdf.problem.timing import SignalSpace

Values = tuple[float, ...]


@dataclass(frozen=True)
class Parameter:
    """One number that a technician keys in. Where `lower` equals `upper`, it is held."""

    name: str
    unit: str
    lower: float
    upper: float
    step: float
    existing: float
    phase: int | None = None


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
