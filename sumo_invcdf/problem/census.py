"""Who was in the network in the measured period, and where. Counts are time averages."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

PEDESTRIAN = "pedestrian"

EdgePair = tuple[str, str]  # From edge, to edge.


class Kind(NamedTuple):
    """Vehicles of one type, while they carry so many people."""

    type: str
    vehicle_class: str
    riders: int


@dataclass
class Tally:
    """The vehicles of one kind, by edge. `missing` is as in `Losses`, and stops are those of a second."""

    driving: dict[str, float] = field(default_factory=lambda: defaultdict(float))
    waiting: dict[str, float] = field(default_factory=lambda: defaultdict(float))
    missing: dict[str, float] = field(default_factory=lambda: defaultdict(float))
    stops_per_s: float = 0.0


@dataclass(frozen=True)
class Census:
    """`on_foot` holds those who walk or wait for a ride, by their edge and the next one, if any.

    `co2_kg_per_h` is the mean rate of one vehicle of each type, where emissions were measured.
    """

    vehicles: dict[Kind, Tally]
    on_foot: dict[EdgePair, float]
    co2_kg_per_h: dict[str, float]

    @property
    def names(self) -> set[str]:
        """Of the classes and types that are present."""
        names = {name for kind in self.vehicles for name in (kind.type, kind.vehicle_class)}
        return names | {PEDESTRIAN} if self.on_foot else names
