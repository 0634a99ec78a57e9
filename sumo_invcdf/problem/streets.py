"""Movements at stop lines, pedestrian crossings, and the corridors that link signals."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

# Metres east and north, in the network's own coordinates.
Position = tuple[float, float]

# The modes that a lane may be for. The first is that of any lane that is open to a motor vehicle.
MOTOR_VEHICLES = ""
TRAMS = "trams"
BICYCLES = "bicycles"
MODES = (MOTOR_VEHICLES, TRAMS, BICYCLES)


@dataclass(frozen=True)
class PassedJunction:
    """A junction that lies between two roads of an approach.

    Attributes:
        next_road: The one of the two that is nearer to the stop line.
        width_m: The distance across it.
        inside: Its edges from the one road to the other.
    """

    next_road: str
    width_m: float
    inside: tuple[str, ...]


@dataclass(frozen=True)
class SignalMovement:
    """The traffic from one road to another, past a stop line.

    Attributes:
        signal: The id of its signal.
        origin: The edge that it comes from.
        target: The edge that it goes on to.
        turn: SUMO's letter: s, l, r, t, or L and R for a slight turn.
        links: Its indices in the signal's states.
        lanes: The lanes that it leaves from.
        approach: `origin` and the roads that lead straight to it, each with the metres from its start to
            the stop line.
        inside: The edges within the junction.
        storage_m: The room for its queue: its bay if it has one, and otherwise the whole approach.
        yields_to: The indices of the movements that it gives way to on a permissive green.
        sketch_m: A point before the stop line, the stop line, the junction's far side, and a point after it.
        mode: Whom its lanes are for, of `MODES`. A cycle lane or a tram track has movements of its own.
        junction: The id of its junction. A joined signal has several.
        junctions_passed: The junctions along `approach`.
    """

    signal: str
    origin: str
    target: str
    turn: str
    links: tuple[int, ...]
    lanes: tuple[str, ...]
    approach: tuple[tuple[str, float], ...]
    inside: tuple[str, ...]
    storage_m: float
    yields_to: tuple[int, ...]
    sketch_m: tuple[Position, ...]
    mode: str = MOTOR_VEHICLES
    junction: str = ""
    junctions_passed: tuple[PassedJunction, ...] = ()


@dataclass(frozen=True)
class Crossing:
    """A pedestrian crossing.

    Attributes:
        signal: The id of its signal.
        link: Its index in the signal's states.
        ends_m: Its two ends.
    """

    signal: str
    link: int
    ends_m: tuple[Position, Position]


@dataclass(frozen=True)
class Direction:
    """One way along a corridor.

    Attributes:
        edges: Its edges, in driving order.
        starts_m: How far along each edge starts.
        movements: The indices of the signalized movements that it passes.
        speeds_mps: The speed limit on each edge. Empty in the runs that earlier releases stored.
    """

    edges: tuple[str, ...]
    starts_m: tuple[float, ...]
    movements: tuple[int, ...]
    speeds_mps: tuple[float, ...] = ()

    def stop_lines_m(self, all_movements: Sequence[SignalMovement]) -> list[float]:
        """Return how far along each of its stop lines lies."""
        stop_lines_m = []
        for index in self.movements:
            origin, length_m = all_movements[index].approach[0]
            stop_lines_m.append(self.starts_m[self.edges.index(origin)] + length_m)
        return stop_lines_m

    def free_times_s(self, all_movements: Sequence[SignalMovement]) -> list[float]:
        """Return the time from its first stop line to each, at the speed limits."""
        stop_lines_m = self.stop_lines_m(all_movements)
        return [self._free_time_s(stop_lines_m[0], line_m) for line_m in stop_lines_m]

    def _free_time_s(self, from_m: float, to_m: float) -> float:
        """Return the time for a stretch. A junction has the speed limit of the edge before it."""
        edges = zip(pairwise(self.starts_m), self.speeds_mps, strict=False)
        return sum(
            max(min(end_m, to_m) - max(start_m, from_m), 0) / speed_mps
            for (start_m, end_m), speed_mps in edges
        )


@dataclass(frozen=True)
class Corridor:
    """A street that links signals.

    Attributes:
        directions: Both ways along it, or the one way of a one-way street.
        is_chosen: Whether the user named it.
    """

    directions: tuple[Direction, ...]
    is_chosen: bool = False
