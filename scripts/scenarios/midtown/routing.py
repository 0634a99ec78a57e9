"""Routes through the grid, chosen so that busy blocks and turns are avoided."""

import heapq
from collections import defaultdict
from collections.abc import Callable

from scripts.scenarios.midtown.grid import MOVEMENTS, MOVEMENTS_FROM, Block, Movement
from scripts.scenarios.midtown.streets import SPEED_M_PER_S

Pair = tuple[Block, Block]
Route = tuple[Movement, ...]

TURN_PENALTY_S = 20
# As in the Bureau of Public Roads' curve, delay grows with the fourth power of the volume.
DELAY_AT_BUSY_S = 15
BUSY_LANE_PER_HOUR = 500
BUSY_TURN_PER_HOUR = 150
ASSIGNMENT_PASSES = 2


def free_flow_cost_s(movement: Movement) -> float:
    return movement.exit.length_m / SPEED_M_PER_S + (0 if movement.turn == "through" else TURN_PENALTY_S)


def cheapest_routes(origin: Block, cost_s: Callable[[Movement], float]) -> dict[Block, Route]:
    """The cheapest route to every block that can be reached."""
    routes: dict[Block, Route] = {}
    frontier: list[tuple[float, int, Block, Route]] = [(0, 0, origin, ())]
    pushed = 0
    while frontier:
        cost, _, block, route = heapq.heappop(frontier)
        if block in routes:
            continue
        routes[block] = route
        for movement in MOVEMENTS_FROM[block]:
            if movement.exit not in routes:
                pushed += 1
                heapq.heappush(frontier, (cost + cost_s(movement), pushed, movement.exit, (*route, movement)))
    return routes


def assign(trips_per_hour: dict[Pair, float]) -> dict[Pair, Route]:
    """Give each pair in turn the route that is cheapest under the traffic of all the others."""
    on_block: dict[Block, float] = defaultdict(float)
    on_turn: dict[Movement, float] = defaultdict(float)
    free_flow_s = {movement: free_flow_cost_s(movement) for movement in MOVEMENTS}

    def load(origin: Block, route: Route, volume: float) -> None:
        on_block[origin] += volume
        for movement in route:
            on_block[movement.exit] += volume
            if movement.turn != "through":
                on_turn[movement] += volume

    def cost_s(movement: Movement) -> float:
        lane_load = on_block[movement.exit] / movement.exit.road.lanes / BUSY_LANE_PER_HOUR
        turn_load = on_turn[movement] / BUSY_TURN_PER_HOUR
        return free_flow_s[movement] + DELAY_AT_BUSY_S * (lane_load**4 + turn_load**4)

    routes: dict[Pair, Route] = {}
    # Large flows go first, so that they keep the direct routes.
    for pair in sorted(trips_per_hour, key=lambda pair: -trips_per_hour[pair]) * ASSIGNMENT_PASSES:
        origin, destination = pair
        if pair in routes:
            load(origin, routes[pair], -trips_per_hour[pair])
        routes[pair] = cheapest_routes(origin, cost_s)[destination]
        load(origin, routes[pair], trips_per_hour[pair])
    return routes


def movement_volumes(trips_per_hour: dict[Pair, float], routes: dict[Pair, Route]) -> dict[Movement, float]:
    volumes = dict.fromkeys(MOVEMENTS, 0.0)
    for pair, route in routes.items():
        for movement in route:
            volumes[movement] += trips_per_hour[pair]
    return volumes
