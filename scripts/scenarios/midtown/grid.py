"""The street table as a graph: corners, one block between each two, and the movements between blocks."""

from dataclasses import dataclass
from itertools import pairwise

from scripts.scenarios.midtown.streets import AVENUES, DIVIDING_AVENUE, OVERPASSES, STREETS, Road

BOUNDARY_BLOCK_M = 120
CLOCKWISE = "NESW"


@dataclass(frozen=True)
class Corner:
    """A signalized crossing, or the point where a road leaves the area."""

    id: str
    x: int
    y: int
    has_signal: bool = True


@dataclass(frozen=True, eq=False)
class Block:
    """One direction of a road between two corners."""

    id: str
    road: Road
    heading: str
    start: Corner
    end: Corner

    @property
    def is_avenue(self) -> bool:
        return self.heading in "NS"

    @property
    def length_m(self) -> int:
        return abs(self.end.x - self.start.x) + abs(self.end.y - self.start.y)

    @property
    def street_name(self) -> str:
        if self.is_avenue:
            return self.road.name
        side = "West" if min(self.start.x, self.end.x) < DIVIDING_AVENUE.position_m else "East"
        return f"{side} {self.road.name}"


@dataclass(frozen=True, eq=False)
class Movement:
    """A way across a corner."""

    approach: Block
    exit: Block

    @property
    def turn(self) -> str:
        quarters = CLOCKWISE.index(self.exit.heading) - CLOCKWISE.index(self.approach.heading)
        return ("through", "right", "back", "left")[quarters % 4]


def _corners_along(road: Road) -> list[Corner]:
    """From south to north, or from west to east, with both ends."""
    crossings = [
        Corner(f"{avenue.key}_{street.key}", avenue.position_m, street.position_m)
        for avenue in AVENUES
        for street in STREETS
        if road in (avenue, street) and (avenue.key, street.key) not in OVERPASSES
    ]
    first, last = crossings[0], crossings[-1]
    before, after, dx, dy = (
        ("S", "N", 0, BOUNDARY_BLOCK_M) if road in AVENUES else ("W", "E", BOUNDARY_BLOCK_M, 0)
    )
    return [
        Corner(f"{road.key}_{before}", first.x - dx, first.y - dy, has_signal=False),
        *crossings,
        Corner(f"{road.key}_{after}", last.x + dx, last.y + dy, has_signal=False),
    ]


def _blocks() -> list[Block]:
    blocks = []
    for road in AVENUES + STREETS:
        for heading in road.vehicles_per_hour:
            corners = _corners_along(road)[:: 1 if heading in "NE" else -1]
            for number, (start, end) in enumerate(pairwise(corners)):
                blocks.append(Block(f"{road.key}{heading}{number}", road, heading, start, end))
    return blocks


BLOCKS = _blocks()
CORNERS = list(dict.fromkeys(corner for block in BLOCKS for corner in (block.start, block.end)))
MOVEMENTS_FROM = {
    block: [
        Movement(block, onward)
        for onward in BLOCKS
        if onward.start == block.end and onward.end != block.start
    ]
    for block in BLOCKS
}
MOVEMENTS = [movement for movements in MOVEMENTS_FROM.values() for movement in movements]
