"""What turns a measurement into the number that a search minimizes."""

from dataclasses import dataclass
from typing import Protocol

from sumo_invcdf.problem.measurement import Measurement


@dataclass(frozen=True)
class Cost:
    """`by_edge` is empty unless the edges were measured."""

    total: float
    by_edge: dict[str, float]


class Objective(Protocol):
    name: str
    unit: str

    def cost(self, measurement: Measurement) -> Cost: ...
