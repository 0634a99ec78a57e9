"""The travel time and the time-space diagram of one direction of a corridor, from one traced run."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import pandas as pd

from sumo_invcdf.problem.performance import TRAVEL_SLICES, Diagram, PerformanceRequest
from sumo_invcdf.problem.period import Period
from sumo_invcdf.problem.streets import Direction, SignalMovement
from sumo_invcdf.simulation.movement_lights import LightChange
from sumo_invcdf.simulation.traces import DrivenRoute

MOST_TRAJECTORIES = 120
TRAJECTORY_STEP_S = 3

Trajectory = list[tuple[int, int]]  # Seconds into the measured period, and metres along the corridor.


class _Leg(NamedTuple):
    """The way from one stop line of a corridor to the next.

    Attributes:
        edges: What a vehicle must drive to count. The first of them ends at the first stop line.
        second_line_index: The index of the edge among them that ends at the second stop line.
    """

    edges: list[str]
    second_line_index: int


class TravelTime(NamedTuple):
    """The mean time along a direction, its standard error, and the vehicles on the leg with the fewest."""

    mean_s: float
    error_s: float
    vehicles: int


def travel_time(
    routes: Sequence[DrivenRoute], direction: Direction, movements: Sequence[SignalMovement], period: Period
) -> TravelTime | None:
    """Return the mean time from a direction's first stop line to its last.

    It is summed leg by leg, since few vehicles drive all of it. A vehicle counts on a leg that it finished
    within the measured period.

    Args:
        routes: The routes of all vehicles.
        direction: One way along the corridor.
        movements: All movements, to which the direction refers by index.
        period: The simulated period.

    Returns:
        The time, or None if the direction has no leg, or a leg on which no vehicle counts.
    """
    legs = _legs_by_first_edge(direction, movements)
    times_s_by_leg = defaultdict(list)
    slices_by_leg = defaultdict(list)
    for route in routes:
        for edge_index, edge in enumerate(route.edges):
            leg = legs.get(edge)
            if leg is None or route.edges[edge_index : edge_index + len(leg.edges)] != leg.edges:
                continue
            first_line_s = route.exits_s[edge_index]
            second_line_s = route.exits_s[edge_index + leg.second_line_index]
            if period.measured_from_s <= second_line_s < period.end_s:
                times_s_by_leg[edge].append(second_line_s - first_line_s)
                share_of_period = (second_line_s - period.measured_from_s) / period.measured_s
                slices_by_leg[edge].append(int(share_of_period * TRAVEL_SLICES))
    if not legs or len(times_s_by_leg) < len(legs):
        return None
    return TravelTime(
        mean_s=round(float(sum(np.mean(times_s) for times_s in times_s_by_leg.values())), 1),
        error_s=round(_standard_error_s(times_s_by_leg, slices_by_leg), 2),
        vehicles=min(len(times_s) for times_s in times_s_by_leg.values()),
    )


def _standard_error_s(
    times_s_by_leg: Mapping[str, Sequence[float]], slices_by_leg: Mapping[str, Sequence[int]]
) -> float:
    """Return the standard error of the sum of the legs' means.

    The vehicles of one platoon fare alike, so slices of the period count as independent, and vehicles do not.
    """
    pulls_s = np.zeros(TRAVEL_SLICES)  # How far each slice's vehicles move the sum.
    for leg, times_s in times_s_by_leg.items():
        np.add.at(pulls_s, slices_by_leg[leg], (np.array(times_s) - np.mean(times_s)) / len(times_s))
    return float(np.sqrt(TRAVEL_SLICES * pulls_s.var(ddof=1)))


def _legs_by_first_edge(direction: Direction, movements: Sequence[SignalMovement]) -> dict[str, _Leg]:
    """Cut a direction into legs at its stop lines."""
    # A stop line is given as the index of the edge that ends at it.
    stop_lines = [direction.edges.index(movements[index].origin) for index in direction.movements]
    if stop_lines != sorted(stop_lines):  # An earlier release could store a way that loops.
        return {}
    legs = {}
    for first_line, second_line in pairwise(stop_lines):
        # A leg reaches past its second stop line, so those who turn off there count only on the last leg.
        is_last_leg = second_line == stop_lines[-1]
        last_edge_index = second_line if is_last_leg else second_line + 1
        edges = list(direction.edges[first_line : last_edge_index + 1])
        legs[direction.edges[first_line]] = _Leg(edges, second_line_index=second_line - first_line)
    return legs


def time_space_diagram(
    direction: Direction,
    lights: Sequence[Sequence[LightChange]],
    positions: pd.DataFrame,
    period: Period,
    request: PerformanceRequest,
) -> Diagram:
    """Return a direction's lights and trajectories in the first seconds of the measured period.

    Args:
        direction: One way along the corridor.
        lights: The changes of light of each of the request's movements.
        positions: The table of `read_positions`.
        period: The simulated period.
        request: Says how long the diagram is, and how often positions were logged.
    """
    return Diagram(
        lights=[_lights_in_window(lights[index], period, request.diagram_s) for index in direction.movements],
        trajectories=_longest_trajectories(positions, direction, period, request),
    )


def _lights_in_window(
    changes: Sequence[LightChange], period: Period, length_s: float
) -> list[tuple[float, str]]:
    """Return the light at the start of the measured period, and its changes in the next `length_s`.

    The times count from that start.
    """
    at_start = []
    later = []
    for change in changes:
        since_start_s = round(change.time_s - period.measured_from_s, 1)
        if since_start_s <= 0:
            at_start = [(0.0, change.letter)]
        elif since_start_s < length_s:
            later.append((since_start_s, change.letter))
    return at_start + later


def _longest_trajectories(
    positions: pd.DataFrame, direction: Direction, period: Period, request: PerformanceRequest
) -> list[Trajectory]:
    """Return the trajectories that cover the most of the corridor. Each covers more than one edge."""
    edge_starts_m = dict(zip(direction.edges, direction.starts_m, strict=True))
    is_on_corridor = positions["edge"].isin(edge_starts_m)
    is_in_window = positions["time_s"] <= period.measured_from_s + request.diagram_s
    shown = positions[is_on_corridor & is_in_window]
    shown = shown.assign(
        since_start_s=shown["time_s"] - period.measured_from_s,
        along_corridor_m=shown["position_m"] + shown["edge"].astype(object).map(edge_starts_m),
    )
    # Axes: the logged position, and then its seconds and its metres.
    points = shown[["since_start_s", "along_corridor_m"]].to_numpy(float).round()
    edge_of_point = shown["edge"].to_numpy()

    stride = max(1, round(TRAJECTORY_STEP_S / request.interval_s))
    trajectories = []
    for point_indices in shown.groupby("vehicle", observed=True).indices.values():
        if len(set(edge_of_point[point_indices])) > 1:
            thinned_indices = [*point_indices[:-1:stride], point_indices[-1]]
            trajectories.append([(int(seconds), int(metres)) for seconds, metres in points[thinned_indices]])
    return sorted(trajectories, key=_length_m, reverse=True)[:MOST_TRAJECTORIES]


def _length_m(trajectory: Trajectory) -> int:
    """Return how far along the corridor a trajectory gets."""
    _, first_m = trajectory[0]
    _, last_m = trajectory[-1]
    return last_m - first_m
