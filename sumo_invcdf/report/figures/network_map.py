"""The map: roads coloured by their change in delay, and the signals."""

import math
from bisect import bisect_right
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import KDTree

from sumo_invcdf.problem.streets import Position
from sumo_invcdf.report.approaches import LEAST_CHANGE_S, ApproachDelay
from sumo_invcdf.report.figures.axes import Pixel, round_step
from sumo_invcdf.report.figures.badges import place_badges
from sumo_invcdf.report.figures.road_lines import Line, shifted_right, without_small_bends
from sumo_invcdf.report.intersections import Intersection
from sumo_invcdf.report.names import SignalName
from sumo_invcdf.report.units import Units
from sumo_invcdf.scenario.layout import Layout, Road, Site

# In pixels.
WIDTH = 900
MARGIN = 36
LEAST_HEIGHT = 400
MOST_HEIGHT = 640
MOST_HEIGHT_WHEN_CROWDED = 800
LEAST_SCALE_BAR = 70
THINNEST_ROAD = 0.8
THICKEST_ROAD = 3.6

CROWDED_FROM_SIGNALS = 25
SURROUNDINGS_M = 200.0
WIDEST_STREET_M = 30.0
MOST_COVERED_SHARE = 0.2

# The changes in delay at which the first, second and third shade of a gain or a loss begin.
SHADE_STEPS_S = (LEAST_CHANGE_S, 5.0, 15.0)
# In the order of drawing, so that no loss is hidden. An idle road has no traffic.
SHADES = ("idle", "same", "gain1", "gain2", "gain3", "loss1", "loss2", "loss3")


@dataclass(frozen=True)
class Marker:
    """A signal on the map.

    Attributes:
        name: The signal's name.
        intersection: How its traffic fares, if it was optimized or traced.
        position: Where the signal is.
        badge: How far from there its label stands when the map opens. None if there is no room for it.
    """

    name: SignalName
    intersection: Intersection | None
    position: Pixel
    badge: Pixel | None


@dataclass(frozen=True)
class NetworkMap:
    """The map in the pixels of its opening view. What lies outside that is seen by zooming and panning.

    Attributes:
        height: Its height in pixels.
        px_per_m: Its scale.
        road_width: The width of a road's line in pixels.
        paths: One SVG path for all roads of each shade, which keeps a city's map small.
        markers: All signals, the worst first.
        scale_bar_m: The length of the scale bar on the ground.
    """

    height: int
    px_per_m: float
    road_width: float
    paths: dict[str, str]
    markers: list[Marker]
    scale_bar_m: float


@dataclass(frozen=True)
class _View:
    """The part of the network that a map shows, and its scale."""

    centre_m: Position
    px_per_m: float
    height: int

    @classmethod
    def around(cls, points_m: Sequence[Position], margin_m: float, most_height: int) -> "_View":
        """Return the closest view that holds these points, with a margin around them."""
        coordinates_m = np.array(points_m)  # Axes: point, x and y.
        south_west_m = coordinates_m.min(axis=0)
        north_east_m = coordinates_m.max(axis=0)
        centre_x_m, centre_y_m = ((south_west_m + north_east_m) / 2).tolist()
        width_m, height_m = np.maximum(north_east_m - south_west_m + 2 * margin_m, 1.0).tolist()
        px_per_m = min((WIDTH - 2 * MARGIN) / width_m, (most_height - 2 * MARGIN) / height_m)
        height = max(round(height_m * px_per_m) + 2 * MARGIN, LEAST_HEIGHT)
        return cls((centre_x_m, centre_y_m), px_per_m, height)

    def pixels(self, points_m: Sequence[Position]) -> Line:
        """Return where points lie on the map, on which north is up."""
        centre_x_m, centre_y_m = self.centre_m
        pixels = []
        for x_m, y_m in points_m:
            x = WIDTH / 2 + (x_m - centre_x_m) * self.px_per_m
            y = self.height / 2 - (y_m - centre_y_m) * self.px_per_m
            pixels.append((x, y))
        return pixels

    def touches(self, line: Line) -> bool:
        """Return whether the box around a line overlaps the map."""
        all_x = [x for x, _ in line]
        all_y = [y for _, y in line]
        return max(all_x) >= 0 and min(all_x) <= WIDTH and max(all_y) >= 0 and min(all_y) <= self.height


def network_map(
    layout: Layout,
    approaches: Sequence[ApproachDelay],
    names: Mapping[str, SignalName],
    intersections: Sequence[Intersection],
    units: Units,
) -> NetworkMap | None:
    """Return the map of the whole network, which opens on the study area. There is none without roads.

    Args:
        layout: The roads and signals to draw.
        approaches: The roads with traffic, whose change in delay gives them their shade.
        names: The name of each signal, by its id.
        intersections: The signals that were optimized or traced, the worst first.
        units: Those in which the scale bar has a round length.
    """
    if not layout.roads:
        return None
    view = _study_area(layout, names)
    lines = {road.id: view.pixels(without_small_bends(road.shape_m)) for road in layout.roads}
    road_width = _road_width(view, [line for line in lines.values() if view.touches(line)])
    # At a map's scale, the two directions of a street would cover each other.
    shift_right_px = road_width / 2 if keeps_right(layout.roads) else -road_width / 2
    shades = {approach.road.id: _shade(approach.clear_change_s) for approach in approaches}
    return NetworkMap(
        height=view.height,
        px_per_m=view.px_per_m,
        road_width=road_width,
        paths=_paths_by_shade(lines, shades, shift_right_px),
        markers=_markers(view, layout.sites, names, intersections),
        scale_bar_m=round_step(units.length(LEAST_SCALE_BAR / view.px_per_m)) * units.length_m,
    )


def _study_area(layout: Layout, names: Mapping[str, SignalName]) -> _View:
    """Return the view of the optimized signals and their surroundings, or of all roads if that is closer."""
    optimized_sites_m = [site.position_m for site in layout.sites if names[site.signal].number]
    is_crowded = len(optimized_sites_m) >= CROWDED_FROM_SIGNALS
    most_height = MOST_HEIGHT_WHEN_CROWDED if is_crowded else MOST_HEIGHT
    road_points_m = []
    for road in layout.roads:
        road_points_m.extend(road.shape_m)
    views = [_View.around(road_points_m, margin_m=0, most_height=most_height)]
    if optimized_sites_m:
        views.append(_View.around(optimized_sites_m, SURROUNDINGS_M, most_height))
    return max(views, key=lambda view: view.px_per_m)


def _shade(change_s: float) -> str:
    step = bisect_right(SHADE_STEPS_S, abs(change_s))
    if step == 0:
        return "same"
    return f"loss{step}" if change_s > 0 else f"gain{step}"


def keeps_right(roads: Sequence[Road]) -> bool:
    """Return whether traffic keeps right, by a vote of the two-way streets."""
    # Axes: road, x and y.
    starts_m = np.array([road.shape_m[0] for road in roads])
    ends_m = np.array([road.shape_m[-1] for road in roads])
    # A road's opposite direction starts near its end, and ends near its start.
    roads_by_ends = KDTree(np.hstack([starts_m, ends_m]))
    gaps_m, opposite_roads = roads_by_ends.query(np.hstack([ends_m, starts_m]))
    ahead_x, ahead_y = (ends_m - starts_m).T
    across_x, across_y = (ends_m[opposite_roads] - starts_m).T
    # The cross product is positive where the opposite direction lies to the left.
    votes_for_right = np.sign(ahead_x * across_y - ahead_y * across_x)
    is_two_way = gaps_m < WIDEST_STREET_M
    return bool(votes_for_right[is_two_way].sum() >= 0)


def _road_width(view: _View, lines: Iterable[Line]) -> float:
    """Return a width that shrinks as the network gets denser, so that roads cover little of the map."""
    total_length_px = sum(math.dist(line[0], line[-1]) for line in lines)
    width = MOST_COVERED_SHARE * WIDTH * view.height / max(total_length_px, 1.0)
    return round(min(max(width, THINNEST_ROAD), THICKEST_ROAD), 1)


def _paths_by_shade(
    lines: Mapping[str, Line], shades: Mapping[str, str], shift_right_px: float
) -> dict[str, str]:
    """Return one SVG path for each shade that some road has, in the order of drawing."""
    road_paths: dict[str, list[str]] = {shade: [] for shade in SHADES}
    for road_id, line in lines.items():
        drawn_line = shifted_right(line, shift_right_px)
        points = " ".join(f"{x:.1f},{y:.1f}" for x, y in drawn_line)
        road_paths[shades.get(road_id, "idle")].append(f"M{points}")
    return {shade: "".join(paths) for shade, paths in road_paths.items() if paths}


def _markers(
    view: _View, sites: Sequence[Site], names: Mapping[str, SignalName], intersections: Sequence[Intersection]
) -> list[Marker]:
    """Return all signals, the worst first."""
    points = view.pixels([site.position_m for site in sites])
    positions = {}
    for site, (x, y) in zip(sites, points, strict=True):
        positions[site.signal] = Pixel(round(x, 1), round(y, 1))
    by_signal = {intersection.name.id: intersection for intersection in intersections}
    signals = [signal for signal in dict.fromkeys([*by_signal, *positions]) if signal in positions]
    labelled = {names[signal].label: positions[signal] for signal in signals if names[signal].number}
    offsets = place_badges(labelled, WIDTH, view.height)
    return [
        Marker(names[signal], by_signal.get(signal), positions[signal], offsets.get(names[signal].label))
        for signal in signals
    ]
