"""An invented origin-destination table whose boundary volumes follow the counts."""

import math
import random
from collections import defaultdict

from lxml import etree

from scripts.scenarios.files import add, add_poisson_flow
from scripts.scenarios.midtown.grid import BLOCKS, Block
from scripts.scenarios.midtown.routing import Pair, Route, cheapest_routes, free_flow_cost_s

TRIPS_PER_HOUR = 21_700
PAIRS = 4_000
# The full counts would take nearly all the trips and leave few to start inside the area.
SHARE_OF_COUNTS = 0.8
SHORTEST_TRIP_M = 200
WEIGHT_PER_TURN = 0.15
SMALLEST_FLOW_PER_HOUR = 1.0
BALANCING_ROUNDS = 50
SEED = 1


def _trip_ends(boundary: list[Block]) -> dict[Block, float]:
    """Trips an hour that start, or end, on each block: counts at the boundary, the rest by lane length."""
    ends = {block: SHARE_OF_COUNTS * block.road.vehicles_per_hour[block.heading] for block in boundary}
    inside = [block for block in BLOCKS if block.start.has_signal and block.end.has_signal]
    lane_metres = {block: block.length_m * block.road.lanes for block in inside}
    per_metre = (TRIPS_PER_HOUR - math.fsum(ends.values())) / sum(lane_metres.values())
    return ends | {block: per_metre * metres for block, metres in lane_metres.items()}


def _gravity_weights(starts: dict[Block, float], ends: dict[Block, float]) -> dict[Pair, float]:
    weights = {}
    for origin in starts:
        for destination, route in cheapest_routes(origin, free_flow_cost_s).items():
            if destination in ends and sum(movement.exit.length_m for movement in route) >= SHORTEST_TRIP_M:
                turns = sum(movement.turn != "through" for movement in route)
                weights[origin, destination] = starts[origin] * ends[destination] * WEIGHT_PER_TURN**turns
    return weights


def _draw_pairs(weights: dict[Pair, float]) -> dict[Pair, float]:
    """A weighted draw without replacement: the pairs whose exponential clocks ring first."""
    generator = random.Random(SEED)
    clock = {pair: -math.log(generator.random()) / weight for pair, weight in weights.items()}
    drawn = set(sorted(clock, key=clock.__getitem__)[:PAIRS])
    return {pair: weight for pair, weight in weights.items() if pair in drawn}


def _scaled(trips: dict[Pair, float], side: int, targets: dict[Block, float]) -> dict[Pair, float]:
    """Scale the table to the totals of its origins (side 0) or its destinations (side 1)."""
    totals: dict[Block, float] = defaultdict(float)
    for pair, volume in trips.items():
        totals[pair[side]] += volume
    return {
        pair: max(SMALLEST_FLOW_PER_HOUR, volume * targets[pair[side]] / totals[pair[side]])
        for pair, volume in trips.items()
    }


def trip_table() -> dict[Pair, float]:
    """Trips an hour for each pair: a gravity model, balanced by Furness's method."""
    starts = _trip_ends([block for block in BLOCKS if not block.start.has_signal])
    ends = _trip_ends([block for block in BLOCKS if not block.end.has_signal])
    trips = _draw_pairs(_gravity_weights(starts, ends))
    for _ in range(BALANCING_ROUNDS):
        trips = _scaled(_scaled(trips, 1, ends), 0, starts)
    # A block that the draw left without a pair hands its trips to all the others.
    correction = TRIPS_PER_HOUR / math.fsum(trips.values())
    return {pair: round(correction * volume, 2) for pair, volume in trips.items()}


def route_document(trips_per_hour: dict[Pair, float], routes: dict[Pair, Route]) -> etree._Element:
    """One Poisson flow for each origin, split at random among its routes.

    That is the same process as a Poisson flow for each pair, in a smaller file.
    """
    root = etree.Element("routes")
    add(root, "vType", id="car", length=5, minGap=2.5)
    destinations: dict[Block, list[Block]] = defaultdict(list)
    for origin, destination in trips_per_hour:
        destinations[origin].append(destination)
    for origin, reached in destinations.items():
        distribution = add(root, "routeDistribution", id=origin.id)
        for destination in reached:
            blocks = [origin, *(movement.exit for movement in routes[origin, destination])]
            add(
                distribution,
                "route",
                id=f"{origin.id}-{destination.id}",
                edges=" ".join(block.id for block in blocks),
                probability=trips_per_hour[origin, destination],
            )
        add_poisson_flow(root, origin.id, math.fsum(trips_per_hour[origin, end] for end in reached))
    return root
