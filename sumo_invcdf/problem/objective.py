"""What turns a measurement into the number that a search minimizes."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Protocol

from sumo_invcdf.problem.census import Census, EdgePair, Kind
from sumo_invcdf.problem.measurement import Measurement


@dataclass(frozen=True)
class Cost:
    """`by_edge` is empty unless the edges were measured. `on_foot` is the pedestrians' part, as in `Census`.

    `missing` and `missing_by_edge` are what the vehicles that `Losses` counts would have cost.
    """

    total: float
    by_edge: dict[str, float]
    missing: float
    missing_by_edge: dict[str, float]
    on_foot: dict[EdgePair, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Weights:
    """What a vehicle of a class or type counts for, and the delay that one stop is worth."""

    by_name: dict[str, float] = field(default_factory=dict)
    stop_s: float = 0.0

    def __bool__(self) -> bool:
        return bool(self.by_name or self.stop_s)

    def of(self, kind: Kind) -> float:
        return self.by_name.get(kind.type, self.by_name.get(kind.vehicle_class, 1.0))


class Objective(Protocol):
    @property
    def name(self) -> str:
        """Its key in the table of objectives."""

    @property
    def unit(self) -> str: ...

    @property
    def needs_census(self) -> bool: ...

    @property
    def needs_emissions(self) -> bool: ...

    def cost(self, measurement: Measurement) -> Cost: ...


def added_up(parts: Iterable[tuple[str, float]]) -> dict[str, float]:
    sums: dict[str, float] = {}
    for edge, value in parts:
        sums[edge] = sums.get(edge, 0.0) + value
    return sums


def cost_with_absent(
    measurement: Measurement, census: Census, by_edge: dict[str, float], rate: Callable[[Kind], float]
) -> Cost:
    """Adds those who are kept out to the cost of those who drive. Each costs its kind's `rate`.

    SUMO does not tell the kind of a vehicle that it discards, which therefore costs the mean.
    """
    mean_rate = sum(by_edge.values()) / measurement.vehicles if measurement.vehicles else 0.0
    tallies = [(rate(kind), tally) for kind, tally in census.vehicles.items()]
    waiting = ((edge, own * count) for own, tally in tallies for edge, count in tally.waiting.items())
    missing = added_up((edge, own * count) for own, tally in tallies for edge, count in tally.missing.items())
    discarded = measurement.losses.missing - sum(measurement.missing_by_edge.values())
    by_edge = added_up([*by_edge.items(), *waiting])
    return Cost(sum(by_edge.values()), by_edge, sum(missing.values()) + mean_rate * discarded, missing)
