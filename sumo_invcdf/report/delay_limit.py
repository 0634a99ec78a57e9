"""Each approach's mean delay, against `--max-delay`."""

from collections.abc import Mapping, Sequence

import numpy as np

from sumo_invcdf.problem.measurement import EdgeTraffic
from sumo_invcdf.scenario.layout import Layout
from sumo_invcdf.store.records import SimulationRecord

# Where an approach is over the limit today, so much more is taken for chance, and never more than the share.
CHANCE_IN_ERRORS = 2.0
LARGEST_CHANCE_SHARE = 0.05


def approach_delays_s(layout: Layout, edges: Mapping[str, EdgeTraffic]) -> dict[str, float]:
    """By the edge at the stop line: the sum of the delays per vehicle on the approach's roads."""
    approaches = {movement.origin: dict(movement.approach) for movement in layout.movements}
    return {
        origin: sum(edges[road].delay_s / max(edges[road].entered, 1) for road in roads if road in edges)
        for origin, roads in approaches.items()
    }


def broken_limits(layout: Layout, runs: Sequence[Sequence[SimulationRecord]], limit_s: float) -> list[str]:
    """Where the second plan's mean over the seeds is above both the limit and the first plan's."""

    def delays_s(run: SimulationRecord) -> dict[str, float]:
        rows = zip(layout.roads, run.road_delay_s, run.road_vehicles, strict=True)
        return approach_delays_s(layout, {road.id: EdgeTraffic(0.0, s, count) for road, s, count in rows})

    pairs = [pair for pair in zip(*runs, strict=True) if all(run.cost is not None for run in pair)]
    measured = [(delays_s(old), delays_s(new)) for old, new in pairs]
    roads, found = {road.id: road for road in layout.roads}, []
    for origin in measured[0][0] if measured else ():
        before_s, after_s = np.array([[old[origin], new[origin]] for old, new in measured]).T
        allowed_s = limit_s
        if before_s.mean() > limit_s:
            error_s = np.std(after_s - before_s) / np.sqrt(max(len(pairs) - 1, 1))
            allowed_s = before_s.mean() + min(
                CHANCE_IN_ERRORS * error_s, LARGEST_CHANCE_SHARE * before_s.mean()
            )
        if after_s.mean() > allowed_s:
            road = roads[origin]
            name = f"{road.street} ('{origin}')" if road.street else f"'{origin}'"
            found.append(
                f"on {name} at signal '{road.signal}' it goes "
                f"from {before_s.mean():.1f} to {after_s.mean():.1f} s"
            )
    return found
