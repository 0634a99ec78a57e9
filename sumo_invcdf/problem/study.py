"""What a retiming study measures, and where: movements at stop lines, and routes along corridors."""

from dataclasses import dataclass

DIAGRAM_S = 360.0

Point = tuple[float, float]


@dataclass(frozen=True)
class SignalMovement:
    """The traffic from one road to another, past a stop line.

    Attributes:
        turn: SUMO's letter: s, l, r, t, or L and R for a slight turn.
        links, lanes: Its places in the signal's states, and the lanes that it leaves from.
        approach: `origin` and the roads that lead straight to it, each with the metres from its start to
            the stop line.
        inside: The edges within the junction.
        yields_to: The places of the movements that it gives way to on a permissive green.
        sketch_m: A point before the stop line, the stop line, the junction's far side, and a point after it.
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
    sketch_m: tuple[Point, ...]


@dataclass(frozen=True)
class Crossing:
    signal: str
    link: int
    ends_m: tuple[Point, Point]


@dataclass(frozen=True)
class Direction:
    """One way along a corridor: its edges, how far along each starts, and the places of its movements."""

    edges: tuple[str, ...]
    starts_m: tuple[float, ...]
    movements: tuple[int, ...]


@dataclass(frozen=True)
class Corridor:
    """A one-way street has one direction."""

    directions: tuple[Direction, ...]
    is_chosen: bool = False


@dataclass(frozen=True)
class StudyRequest:
    """Positions are sampled every `interval_s`. `cycles_s` holds each signal's cycle, where it has one."""

    movements: tuple[SignalMovement, ...]
    directions: tuple[Direction, ...]
    cycles_s: dict[str, float]
    interval_s: float
    diagram_s: float = 0.0


@dataclass(frozen=True)
class Diagram:
    """One direction in the first seconds of the measured period.

    `lights` holds, for each movement, when it changes and to which letter. A trajectory has times and metres.
    """

    lights: list[list[tuple[float, str]]]
    trajectories: list[list[tuple[int, int]]]


@dataclass(frozen=True)
class Study:
    """One run. Up to `opposing`, each list has an entry for each movement, and then for each direction.

    `delay_s` and `stops` are totals. `protected` and `permissive` are shares of the time.
    `opposing` holds the movements that had green while it gave way to them.
    """

    vehicles: list[int]
    delay_s: list[float]
    stops: list[int]
    queue_m: list[float]
    protected: list[float]
    permissive: list[float]
    opposing: list[list[int]]
    travel_s: list[float | None]
    diagrams: list[Diagram]
