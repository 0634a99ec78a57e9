"""The volume, delay, stops and queue of each movement, and the figures of each corridor, from a traced run.

A movement is known by its index among those of the request.
"""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from sumo_invcdf.problem.measurement import EdgeTraffic
from sumo_invcdf.problem.performance import Performance, PerformanceRequest
from sumo_invcdf.problem.period import Period
from sumo_invcdf.problem.streets import SignalMovement
from sumo_invcdf.scenario.vehicle_classes import mode_of_class
from sumo_invcdf.simulation.corridor_performance import time_space_diagram, travel_time
from sumo_invcdf.simulation.green_use import used_green_shares
from sumo_invcdf.simulation.movement_lights import (
    PERMISSIVE,
    PROTECTED,
    light_changes,
    opposing_movements,
    share_showing,
)
from sumo_invcdf.simulation.passages import Passage, all_passages, edges_ahead
from sumo_invcdf.simulation.planned_stops import PlannedStop
from sumo_invcdf.simulation.progression import progression
from sumo_invcdf.simulation.queues import FREE_RUNNING_CYCLE_S, queued_samples, queues_m
from sumo_invcdf.simulation.switch_log import Switch, read_switches
from sumo_invcdf.simulation.traces import DrivenRoute, read_driven_routes, read_positions

HALTING_MPS = 0.1  # SUMO's own threshold for a stop.
LOWEST_TOP_SPEED_MPS = 4.0
LEAST_SLOWNESS = 0.01
_NONE = -1  # For the index of a passage or a movement.


class VehicleBuild(NamedTuple):
    """The class and the length of a type of vehicle."""

    vehicle_class: str = "passenger"
    length_m: float = 5.0


def traced_edges(request: PerformanceRequest) -> set[str]:
    """Return the edges on which positions are needed: the corridors, the approaches and the junctions."""
    edges: set[str] = set()
    for direction in request.directions:
        edges.update(direction.edges)
    for movement in request.movements:
        edges.update(edge for edge, _ in movement.approach)
        edges.update(edge for junction in movement.junctions_passed for edge in junction.inside)
        edges.update(movement.inside)
    return edges


def read_performance(
    folder: Path,
    request: PerformanceRequest,
    period: Period,
    edge_traffic: Mapping[str, EdgeTraffic],
    planned_stops: Sequence[PlannedStop],
    build_of_type: Mapping[str, VehicleBuild],
) -> Performance:
    """Measure the movements and corridors of a request.

    Args:
        folder: Where SUMO wrote its logs of routes, positions and switches.
        request: What to measure.
        period: The simulated period.
        edge_traffic, planned_stops: Those of the same simulation.
        build_of_type: Each type of vehicle, by its id.
    """
    movements = request.movements
    routes = read_driven_routes(folder)
    switches = read_switches(folder)
    positions = read_positions(folder, planned_stops)

    vehicles = _vehicles(routes, build_of_type)
    earliest_s = period.measured_from_s - FREE_RUNNING_CYCLE_S  # One may still wait within the junction.
    passages = [
        passage
        for passage in all_passages(routes, movements, vehicles["mode"].to_dict())
        if passage.crossed_s >= earliest_s
    ]
    counted = [passage for passage in passages if period.measured_from_s <= passage.crossed_s < period.end_s]
    samples = _samples(positions, vehicles, passages, movements)
    queued = queued_samples(samples, movements)
    stops = samples[samples["is_new_stop"]].groupby("movement").size()
    crossings = _crossings(passages, samples, queued, movements)
    lights = [light_changes(switches[movement.signal], movement) for movement in movements]
    travel_times = [travel_time(routes, direction, movements, period) for direction in request.directions]
    diagrams = []
    if request.diagram_s:
        diagrams = [
            time_space_diagram(direction, lights, positions, period, request)
            for direction in request.directions
        ]

    def for_each_movement(values: pd.Series) -> list[float]:
        return values.reindex(range(len(movements)), fill_value=0).round(1).tolist()

    return Performance(
        vehicles=_volumes(counted, len(movements)),
        entering=_volumes([passage for passage in counted if passage.enters_signal], len(movements)),
        delay_s=for_each_movement(_delays_s(samples, edge_traffic)),
        stops=[int(count) for count in for_each_movement(stops)],
        queue_m=for_each_movement(queues_m(queued[queued["is_halting"]], request, period)),
        protected=[share_showing(changes, PROTECTED, period) for changes in lights],
        permissive=[share_showing(changes, PERMISSIVE, period) for changes in lights],
        used_green=used_green_shares(crossings, lights, request.headway_s, period),
        opposing=_opposing_of_each(movements, switches),
        travel_s=[travel.mean_s if travel else None for travel in travel_times],
        progressions=[
            progression(direction, travel, lights, crossings, period, request)
            for direction, travel in zip(request.directions, travel_times, strict=True)
        ],
        diagrams=diagrams,
    )


def _vehicles(routes: Sequence[DrivenRoute], build_of_type: Mapping[str, VehicleBuild]) -> pd.DataFrame:
    """Return the `vehicle_class`, `length_m`, `mode` and `speed_factor` of each vehicle, by its id."""
    builds = [build_of_type.get(route.type, VehicleBuild()) for route in routes]
    table = pd.DataFrame(builds, index=[route.vehicle for route in routes], columns=VehicleBuild._fields)
    table = table.assign(
        mode=[mode_of_class(build.vehicle_class) for build in builds],
        speed_factor=[route.speed_factor for route in routes],
    )
    return table[~table.index.duplicated()]  # An id is free again once its vehicle has arrived.


def _volumes(passages: Sequence[Passage], movement_count: int) -> list[int]:
    """Return how many of these passages each movement has."""
    volumes = [0] * movement_count
    for passage in passages:
        volumes[passage.movement_index] += 1
    return volumes


def _samples(
    positions: pd.DataFrame,
    vehicles: pd.DataFrame,
    passages: Sequence[Passage],
    movements: Sequence[SignalMovement],
) -> pd.DataFrame:
    """Return the positions, each with what is known of its vehicle, and where that was bound."""
    vehicle_codes = positions["vehicle"].cat.codes.to_numpy()
    vehicles = vehicles.reindex(positions["vehicle"].cat.categories)
    class_numbers, _ = vehicles["vehicle_class"].factorize()
    # A vehicle has many samples on an edge, and its passage is looked up once for them all.
    is_first_of_vehicle = np.diff(vehicle_codes, prepend=_NONE) != 0
    is_first_on_edge = is_first_of_vehicle | (np.diff(positions["edge"].cat.codes, prepend=_NONE) != 0)
    visits = positions[is_first_on_edge]
    passage_of = edges_ahead(passages, movements)
    passage_of_visit = [
        passage_of.get(visit, _NONE)
        for visit in zip(visits["vehicle"].tolist(), visits["edge"].tolist(), strict=True)
    ]
    passage_indices = np.array(passage_of_visit, dtype=int)[is_first_on_edge.cumsum() - 1]
    movement_of_passage = np.array([*(passage.movement_index for passage in passages), _NONE])
    is_slow = positions["speed_mps"] < HALTING_MPS
    # A vehicle may be inserted standing, so its first sample is no stop and no queue.
    is_halting = is_slow & ~is_first_of_vehicle
    return positions.assign(
        class_number=class_numbers[vehicle_codes],
        length_m=vehicles["length_m"].to_numpy(float, na_value=VehicleBuild().length_m)[vehicle_codes],
        speed_factor=vehicles["speed_factor"].to_numpy(float, na_value=1.0)[vehicle_codes],
        passage=passage_indices,
        movement=movement_of_passage[passage_indices],
        is_halting=is_halting,
        is_new_stop=is_halting & ~is_slow.shift(fill_value=True),
    )


def _delays_s(samples: pd.DataFrame, edge_traffic: Mapping[str, EdgeTraffic]) -> pd.Series:
    """Return the total delay of each movement.

    The delay on each edge is shared among the movements, by how long their vehicles drove there and how far
    below their own top speed. Vehicles that are bound for no movement take their share too.
    """
    usual_drivers_mps = samples["speed_mps"] / samples["speed_factor"]
    alike = usual_drivers_mps.groupby([samples["edge"], samples["class_number"]], observed=True)
    top_speed_mps = alike.transform("max").clip(lower=LOWEST_TOP_SPEED_MPS)
    slowness = (1 - usual_drivers_mps / top_speed_mps).clip(lower=LEAST_SLOWNESS)

    # From here on, there is one value for each pair of an edge and a movement.
    pair_slowness = slowness.groupby([samples["edge"], samples["movement"]], observed=True).sum()
    edge_slowness = pair_slowness.groupby(level="edge", observed=True).transform("sum")
    edge_delay_s = [edge_traffic.get(edge, EdgeTraffic()).delay_s for edge, _ in pair_slowness.index]
    pair_delay_s = pair_slowness / edge_slowness * edge_delay_s
    return pair_delay_s.groupby(level="movement").sum()


def _crossings(
    passages: Sequence[Passage],
    samples: pd.DataFrame,
    queued: pd.DataFrame,
    movements: Sequence[SignalMovement],
) -> pd.DataFrame:
    """Return the table that `used_green_shares` takes."""
    origins = {movement.origin for movement in movements}
    at_stop_lines = samples[samples["edge"].isin(origins)].drop_duplicates("passage", keep="last")
    last_lanes = dict(zip(at_stop_lines["passage"].tolist(), at_stop_lines["lane"].tolist(), strict=True))
    first_queued_s = queued.groupby("passage")["time_s"].min().to_dict()
    records = []
    for index, passage in enumerate(passages):
        queued_s = first_queued_s.get(index, np.nan)
        if np.isinf(passage.crossed_s) and np.isnan(queued_s):
            continue
        lanes = movements[passage.movement_index].lanes
        lane = last_lanes.get(index)
        if lane not in lanes:  # A short edge may have no sample. Such vehicles take turns at the lanes.
            lane = lanes[index % len(lanes)]
        records.append((passage.movement_index, lane, queued_s, passage.crossed_s))
    return pd.DataFrame(records, columns=["movement", "lane", "queued_s", "crossed_s"])


def _opposing_of_each(
    movements: Sequence[SignalMovement], switches: Mapping[str, Sequence[Switch]]
) -> list[list[int]]:
    """Return, for each movement, those that had green while it gave way to them."""
    shown_states = {}
    for signal, signal_switches in switches.items():
        shown_states[signal] = {switch.state for switch in signal_switches}
    return [
        opposing_movements(movement, movements, shown_states.get(movement.signal, ()))
        for movement in movements
    ]
