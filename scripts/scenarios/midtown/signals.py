"""What each signal controls: its protected turns, its lane-to-lane links and its stages."""

from dataclasses import dataclass

from scripts.scenarios.midtown.grid import CORNERS, MOVEMENTS, Block, Corner, Movement

# With 97 x 2 main stages and 20 stages for opposed left turns, these make the paper's 259 green splits.
PROTECTED_AVENUE_TURNS = 45
# A busier avenue has no green to spare for a third stage.
MOST_LANE_VOLUME_FOR_TURN_STAGE = 500


@dataclass(frozen=True)
class Link:
    """One lane's way across a corner. Lane 0 is the rightmost."""

    movement: Movement
    from_lane: int
    to_lane: int


@dataclass(frozen=True)
class Stage:
    """A green phase: the movements whose volume sizes it, and others that run along with them."""

    movements: tuple[Movement, ...]
    overlapping: tuple[Movement, ...] = ()

    def serves(self, movement: Movement) -> bool:
        return movement in self.movements + self.overlapping


@dataclass(frozen=True)
class Signal:
    corner: Corner
    links: tuple[Link, ...]
    stages: tuple[Stage, ...]


def _may_stop_avenue_for(movement: Movement) -> bool:
    approach, avenue = movement.approach, movement.approach.road
    return (
        movement.turn != "through"
        and approach.is_avenue
        and not (avenue.is_two_way or movement.exit.road.is_two_way)
        and avenue.vehicles_per_hour[approach.heading] / avenue.lanes <= MOST_LANE_VOLUME_FOR_TURN_STAGE
    )


def protected_turns(volumes: dict[Movement, float]) -> dict[Block, Movement]:
    """The turn with its own lane and stage on each approach that has one.

    These are all left turns across oncoming traffic, and the busiest turns off one-way avenues.
    """
    opposed = [m for m in MOVEMENTS if m.turn == "left" and m.approach.road.is_two_way]
    off_avenue = [movement for movement in MOVEMENTS if _may_stop_avenue_for(movement)]
    busiest = sorted(off_avenue, key=lambda movement: -round(volumes[movement], 2))[:PROTECTED_AVENUE_TURNS]
    return {movement.approach: movement for movement in opposed + busiest}


def lane_count(block: Block, protected: dict[Block, Movement]) -> int:
    return block.road.lanes + (block in protected)


def _through_lanes(block: Block, protected: dict[Block, Movement]) -> range:
    first = 1 if block in protected and protected[block].turn == "right" else 0
    return range(first, first + block.road.lanes)


def _links(movement: Movement, protected: dict[Block, Movement]) -> list[Link]:
    targets = _through_lanes(movement.exit, protected)
    if movement.turn == "through":
        lanes = list(zip(_through_lanes(movement.approach, protected), targets, strict=True))
    elif movement.turn == "right":
        lanes = [(0, targets[0])]
    else:
        lanes = [(lane_count(movement.approach, protected) - 1, targets[-1])]
    # Whoever arrives beside the next block's turn lane may enter it at once.
    turn_lanes = [lane for lane in range(lane_count(movement.exit, protected)) if lane not in targets]
    lanes += [(source, lane) for source, target in lanes for lane in turn_lanes if abs(lane - target) == 1]
    return [Link(movement, source, target) for source, target in sorted(lanes)]


def _road_stages(movements: list[Movement], protected: dict[Block, Movement]) -> list[Stage]:
    """The stages of one road at one corner, a protected turn first."""
    turns = tuple(m for m in movements if protected.get(m.approach) is m)
    main = Stage(tuple(m for m in movements if m not in turns))
    if not turns:
        return [main]
    approach = turns[0].approach
    is_lone_opposed_left = approach.road.is_two_way and len(turns) == 1
    overlapping = tuple(m for m in main.movements if is_lone_opposed_left and m.approach is approach)
    return [Stage(turns, overlapping), main]


def lay_out_signals(protected: dict[Block, Movement]) -> list[Signal]:
    signals = []
    for corner in CORNERS:
        if not corner.has_signal:
            continue
        avenue = [m for m in MOVEMENTS if m.approach.end == corner and m.approach.is_avenue]
        street = [m for m in MOVEMENTS if m.approach.end == corner and not m.approach.is_avenue]
        links = [link for movement in avenue + street for link in _links(movement, protected)]
        stages = _road_stages(avenue, protected) + _road_stages(street, protected)
        signals.append(Signal(corner, tuple(links), tuple(stages)))
    return signals
