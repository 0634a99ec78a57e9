"""A weighted count of those in the network, with their stops."""

from collections.abc import Callable
from dataclasses import replace

from sumo_invcdf.problem.census import Kind
from sumo_invcdf.problem.measurement import Measurement
from sumo_invcdf.problem.objective import Cost, added_up, cost_with_absent


def head_count(
    measurement: Measurement, worth: Callable[[Kind], float], pedestrian_worth: float, stop_s: float
) -> Cost:
    census = measurement.census
    assert census is not None
    tallies = [(worth(kind), tally) for kind, tally in census.vehicles.items()]
    by_edge = added_up((edge, own * count) for own, tally in tallies for edge, count in tally.driving.items())
    driving = sum(by_edge.values())
    stopping = stop_s * sum(own * tally.stops_per_s for own, tally in tallies)
    # SUMO counts stops by trip. They are shared among the edges as the delay is.
    shares = {edge: own.delay_s for edge, own in measurement.edges.items() if own.delay_s > 0} or by_edge
    whole = sum(shares.values()) or 1.0
    by_edge = added_up([*by_edge.items(), *((edge, stopping * own / whole) for edge, own in shares.items())])
    # A vehicle that is kept out makes no stops, so it is charged those of one that drives.
    with_stops = 1 + stopping / driving if driving else 1.0
    cost = cost_with_absent(measurement, census, by_edge, lambda kind: with_stops * worth(kind))
    on_foot = {edges: pedestrian_worth * count for edges, count in census.on_foot.items() if pedestrian_worth}
    return replace(cost, total=cost.total + sum(on_foot.values()), on_foot=on_foot)
