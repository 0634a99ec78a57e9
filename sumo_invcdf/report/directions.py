"""What the page calls directions of travel and movements, as in "WB left"."""

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Sequence

from sumo_invcdf.junctions.groups import bound_for
from sumo_invcdf.problem.streets import Position, SignalMovement
from sumo_invcdf.scenario.layout import Layout, Road

# Anticlockwise from east, as angles are counted.
_COMPASS_POINTS = ("east", "northeast", "north", "northwest", "west", "southwest", "south", "southeast")
# By SUMO's letter, in the order in which an approach's movements are listed.
_TURNS = {"t": "U-turn", "l": "left", "L": "slight left", "s": "through", "R": "slight right", "r": "right"}
_OPPOSITE = {"EB": "WB", "WB": "EB", "NB": "SB", "SB": "NB"}


def heading(start_m: Position, end_m: Position) -> str:
    """Return the direction of travel from one point to another, such as "northeastbound"."""
    eighths = round(_angle(start_m, end_m) / (math.pi / 4))
    return _COMPASS_POINTS[eighths % 8] + "bound"


def _angle(start_m: Position, end_m: Position) -> float:
    start_x, start_y = start_m
    end_x, end_y = end_m
    return math.atan2(end_y - start_y, end_x - start_x)


def both_ways(movements: Sequence[SignalMovement]) -> tuple[str, str]:
    """Return the names of the way along some movements and of the way back, such as "EB" and "WB".

    It is the name that most of them have in the tables. The first, perhaps a side street, has no say.
    """
    _, first_line_m, _, _ = movements[0].sketch_m
    _, last_line_m, _, _ = movements[-1].sketch_m
    overall = bound_for(_angle(first_line_m, last_line_m))
    votes = Counter(movement_name(movement) for movement in movements[1:])
    there = max(_OPPOSITE, key=lambda name: (votes[name], name == overall))
    return there, _OPPOSITE[there]


def movement_name(movement: SignalMovement, turns: str = "") -> str:
    """Return the name of a movement's approach, or of some turns from it: "WB", "WB left (trams)"."""
    before_line_m, stop_line_m, _, _ = movement.sketch_m
    return _name(_angle(before_line_m, stop_line_m), turns, movement.mode)


def _name(angle: float, turns: str, mode: str) -> str:
    """Name traffic by one of four directions, as the audit does."""
    words = [bound_for(angle), turns, f"({mode})" if mode else ""]
    return " ".join(word for word in words if word)


def arrival_heading(movement: SignalMovement) -> str:
    """Return the direction in which a movement's traffic reaches the stop line."""
    before_line_m, stop_line_m, _, _ = movement.sketch_m
    return heading(before_line_m, stop_line_m)


def turn_name(movement: SignalMovement) -> str:
    """Return a movement's turn in words. One that has no name here counts as a U-turn."""
    return _TURNS.get(movement.turn, "U-turn")


def turn_rank(movement: SignalMovement) -> int:
    """Return a movement's place among those of its approach, from left to right."""
    return list(_TURNS.values()).index(turn_name(movement))


class MovementNames:
    """Names the traffic on a road. A road to a signal has the direction in which it reaches the stop line."""

    def __init__(self, layout: Layout) -> None:
        self._movements: dict[tuple[str, str], list[SignalMovement]] = defaultdict(list)
        for movement in sorted(layout.movements, key=turn_rank):
            self._movements[movement.origin, movement.mode].append(movement)

    def of_road(self, road: Road) -> str:
        """Return the name of all of a road's traffic: "WB", or "WB left" if it can only turn left."""
        return self.of_links(road, road.links)

    def of_links(self, road: Road, links: Collection[int]) -> str:
        """Return the name of a road's traffic over some of its signal's links, as in "WB left/through".

        A direction alone stands for all of several turns.
        """
        movements = self._movements.get((road.edge, road.mode), [])
        if movements:
            return movement_name(movements[0], _turns_over(movements, links))
        # The road ends at no signal, or the run was stored without its movements.
        turns = "" if set(road.links) <= set(links) else "some lanes"
        return _name(_angle(road.shape_m[0], road.shape_m[-1]), turns, road.mode)


def _turns_over(movements: Sequence[SignalMovement], links: Collection[int]) -> str:
    """Return those of an approach's turns that use these links, or nothing if they are all of several."""
    turns = []
    for movement in movements:
        used_links = [link for link in movement.links if link in links]
        if len(used_links) == len(movement.links):
            turns.append(turn_name(movement))
        elif used_links:
            turns.append(f"{turn_name(movement)} (some lanes)")
    if len(movements) > 1 and turns == [turn_name(movement) for movement in movements]:
        return ""
    return "/".join(dict.fromkeys(turns))
