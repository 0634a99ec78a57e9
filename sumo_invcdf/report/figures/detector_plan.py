"""A small plan of a signal's zones of detection. North is up, and the zones' lengths are to one scale.

Lanes are drawn straight, and wide enough for their names.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sumo_invcdf.problem.streets import SignalMovement

# In pixels, from the middle of the drawing.
HALF_SIZE = 150
FARTHEST_STOP_LINE = 55
LANE_WIDTH = 11
SHORTEST_LANE = 30
NAME_LENGTH = 26
TURN_ZONE_LENGTH = 9
LONGEST_SHIFT = 3 * LANE_WIDTH

MOST_PX_PER_M = LANE_WIDTH / 3.2  # At this scale, real lanes lie as far apart as the drawn ones.
PARALLEL_COSINE = 0.9

Vector = NDArray[np.float64]


class LaneZones(NamedTuple):
    """The zones of one lane.

    Attributes:
        name: What the program calls the lane, such as "WB1".
        lane: Its id in SUMO.
        lengths_m: By purpose, the length of each zone, or None where that is not known.
    """

    name: str
    lane: str
    lengths_m: dict[str, list[float | None]]

    def reach_m(self, purpose: str) -> float:
        """Return the length of the longest zone for a purpose, or 0."""
        return max((length_m or 0.0 for length_m in self.lengths_m.get(purpose, [])), default=0.0)


class LaneLabel(NamedTuple):
    """A lane's name, with its middle in pixels and its clockwise turn in degrees."""

    name: str
    x: int
    y: int
    degrees: int


@dataclass(frozen=True)
class DetectorPlan:
    """The drawing.

    Attributes:
        paths: An SVG path for the lanes, one for the stop lines, and one for the zones of each purpose.
    """

    paths: dict[str, str]
    labels: list[LaneLabel]


class _Place(NamedTuple):
    """The middle of a lane's stop line in pixels, and a step of one pixel upstream from it."""

    stop_line: Vector
    upstream: Vector


def detector_plan(
    lanes: Sequence[LaneZones], movements: Sequence[SignalMovement], *, keeps_right: bool
) -> DetectorPlan | None:
    """Return the drawing of these lanes' zones, or None if the movements show where none of them is."""
    places = _places(movements, keeps_right) if movements else {}
    drawn = [lane for lane in lanes if lane.lane in places]
    if not drawn:
        return None
    purposes = ("call", "extend", "transit")
    farthest_px = max(float(np.hypot(*place.stop_line)) for place in places.values())
    room_px = max(SHORTEST_LANE, HALF_SIZE - NAME_LENGTH - farthest_px)
    px_per_m = room_px / max(1.0, *(lane.reach_m(purpose) for lane in drawn for purpose in purposes))
    paths = dict.fromkeys(("lanes", *purposes, "turn", "stop-lines"), "")
    for stop_line, upstream in places.values():
        across = _right_of(upstream) * LANE_WIDTH
        paths["lanes"] += _line(stop_line, upstream * room_px)
        paths["stop-lines"] += _line(stop_line - across / 2, across)
    labels = []
    for lane in drawn:
        stop_line, upstream = places[lane.lane]
        for purpose in purposes:
            if lane.reach_m(purpose):
                paths[purpose] += _line(stop_line, upstream * lane.reach_m(purpose) * px_per_m)
        if "turn" in lane.lengths_m:
            paths["turn"] += _line(stop_line - 3 * upstream, -upstream * TURN_ZONE_LENGTH)
        reach_px = px_per_m * max(lane.reach_m(purpose) for purpose in purposes)
        labels.append(_label(lane.name, stop_line + upstream * (reach_px + NAME_LENGTH / 2), upstream))
    return DetectorPlan({style: path for style, path in paths.items() if path}, labels)


def _places(movements: Sequence[SignalMovement], keeps_right: bool) -> dict[str, _Place]:
    """Return the place of each lane that ends at a stop line, by its id."""
    movements_of_road = defaultdict(list)
    for movement in movements:
        movements_of_road[movement.origin].append(movement)
    # Axes: the point before the stop line and the stop line, then x and y. On a page, y points south.
    ends_m = {
        road: np.mean([movement.sketch_m[:2] for movement in its_movements], axis=0) * (1, -1)
        for road, its_movements in movements_of_road.items()
    }
    kerbs_m = np.array([movement.sketch_m[1:3] for movement in movements]).reshape(-1, 2) * (1, -1)
    middle_m = (kerbs_m.min(axis=0) + kerbs_m.max(axis=0)) / 2
    farthest_m = max(1.0, *(math.dist(stop_line_m, middle_m) for _, stop_line_m in ends_m.values()))
    px_per_m = min(MOST_PX_PER_M, FARTHEST_STOP_LINE / farthest_m)
    places: dict[str, _Place] = {}
    for road, (before_m, stop_line_m) in ends_m.items():
        upstream = (before_m - stop_line_m) / (math.dist(before_m, stop_line_m) or 1.0)
        to_kerb = _right_of(-upstream if keeps_right else upstream) * LANE_WIDTH
        lanes = {lane for movement in movements_of_road[road] for lane in movement.lanes}
        from_kerb = sorted(lanes, key=lambda lane: int(lane.rpartition("_")[2]))
        kerb_lane = (stop_line_m - middle_m) * px_per_m + to_kerb * (len(lanes) - 1) / 2
        wanted = [_Place(kerb_lane - position * to_kerb, upstream) for position in range(len(lanes))]
        places |= zip(from_kerb, _moved_clear(wanted, list(places.values())), strict=True)
    return places


def _moved_clear(road: Sequence[_Place], taken: Sequence[_Place]) -> Sequence[_Place]:
    """Move a road's lanes sideways, just so far that they cover none of a road that runs beside them."""
    upstream = road[0].upstream
    across = _right_of(upstream)
    beside_px = [place.stop_line @ across for place in taken if place.upstream @ upstream > PARALLEL_COSINE]
    lanes_px = [place.stop_line @ across for place in road]
    for shift_px in sorted(range(-LONGEST_SHIFT, LONGEST_SHIFT + 1), key=abs):
        gaps_px = [abs(lane_px + shift_px - other_px) for lane_px in lanes_px for other_px in beside_px]
        if all(gap_px >= LANE_WIDTH for gap_px in gaps_px):
            return [_Place(place.stop_line + shift_px * across, upstream) for place in road]
    return road


def _right_of(heading: Vector) -> Vector:
    x, y = heading
    return np.array([-y, x])


def _line(start: Vector, step: Vector) -> str:
    x, y = start
    step_x, step_y = step
    return f"M{round(x)},{round(y)}l{round(step_x)},{round(step_y)}"


def _label(name: str, middle: Vector, along: Vector) -> LaneLabel:
    """Lay a name along its lane, and never upside down."""
    x, y = middle
    along_x, along_y = along
    degrees = (math.degrees(math.atan2(along_y, along_x)) + 90) % 180 - 90
    return LaneLabel(name, round(x), round(y), round(degrees))
