"""Every vehicle's route and positions, from SUMO's route and floating car outputs."""

from collections.abc import Collection, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from sumo_invcdf.problem.period import Period, format_seconds
from sumo_invcdf.scenario.files.xml_files import Element, elements
from sumo_invcdf.simulation.planned_stops import PlannedStop

ROUTE_FILE = "routes.xml"
POSITION_FILE = "positions.csv"
EDGE_FILTER_FILE = "traced-edges.txt"
ROUTE_OPTIONS = {
    "vehroute-output": ROUTE_FILE,
    "vehroute-output.exit-times": "true",
    "vehroute-output.last-route": "true",
    "vehroute-output.write-unfinished": "true",
}
# The columns of SUMO's floating car output that are read, and what they are called here.
_TEXT_COLUMNS = {"vehicle_id": "vehicle", "vehicle_lane": "lane", "vehicle_edge": "edge"}
_NUMBER_COLUMNS = {"timestep_time": "time_s", "vehicle_pos": "position_m", "vehicle_speed": "speed_mps"}


class DrivenRoute(NamedTuple):
    """The route that one vehicle drove.

    Attributes:
        vehicle: The vehicle's id.
        edges: Its route, after any rerouting.
        exits_s: When it left each edge, or infinity where it had not done so by the end.
        type: The id of its type.
        speed_factor: Its driver's share of the speed limit, where the log has it.
    """

    vehicle: str
    edges: list[str]
    exits_s: list[float]
    type: str
    speed_factor: float


def request_traces(folder: Path, edges: Collection[str], period: Period, interval_s: float) -> dict[str, str]:
    """Return the options that make SUMO log routes and positions.

    Args:
        folder: Where SUMO will run. The list of edges is written there.
        edges: The only edges on which positions are logged.
        period: Positions are logged in its measured part.
        interval_s: The time between two positions of a vehicle.
    """
    edge_filter = "".join(f"edge:{edge}\n" for edge in edges)
    (folder / EDGE_FILTER_FILE).write_text(edge_filter, encoding="utf-8")
    return ROUTE_OPTIONS | {
        "vehroute-output.speedfactor": "true",
        "fcd-output": POSITION_FILE,
        "fcd-output.attributes": "id,lane,edge,pos,speed",
        "fcd-output.filter-edges.input-file": EDGE_FILTER_FILE,
        "fcd-output.skip-empty": "true",
        "device.fcd.begin": format_seconds(period.measured_from_s),
        "device.fcd.period": format_seconds(interval_s),
        "person-device.fcd.probability": "0",
    }


def read_driven_routes(folder: Path) -> list[DrivenRoute]:
    """Return the route of each vehicle in SUMO's route log."""
    routes = (driven_route_of(vehicle) for vehicle in elements(folder / ROUTE_FILE, "vehicle"))
    return [route for route in routes if route is not None]


def driven_route_of(vehicle: Element) -> DrivenRoute | None:
    """Return the last route of a `<vehicle>` in the route log, or None if it has none."""
    routes = vehicle.findall(".//route")
    if not routes:
        return None
    last_route = routes[-1]
    edges = last_route.get("edges", "").split()
    exits_s = [exit_s if exit_s >= 0 else np.inf for exit_s in exit_times_s(last_route)]
    exits_s += [np.inf] * (len(edges) - len(exits_s))
    vehicle_id = vehicle.get("id")
    # SUMO names a type that it changed for one vehicle TYPE@VEHICLE.
    vehicle_type = vehicle.get("type", "DEFAULT_VEHTYPE").removesuffix(f"@{vehicle_id}")
    return DrivenRoute(vehicle_id, edges, exits_s, vehicle_type, float(vehicle.get("speedFactor", 1)))


def exit_times_s(route_or_walk: Element) -> list[float]:
    """Return the exit times as SUMO logged them. They are negative or missing for edges not yet left."""
    return [float(text) for text in route_or_walk.get("exitTimes", "").split()]


def read_positions(folder: Path, planned_stops: Sequence[PlannedStop]) -> pd.DataFrame:
    """Return the logged positions of all vehicles, apart from those at a planned stop.

    Returns:
        A table with the categories `vehicle`, `edge` and `lane`, and the numbers `time_s`, `position_m` (from
        the edge's start) and `speed_mps`. It is sorted by vehicle and then by time.
    """
    positions = _read_floating_car_output(folder / POSITION_FILE)
    if positions["edge"].isna().all():  # Only the mesoscopic mode names the edge.
        positions["edge"] = positions["lane"].map(edge_of_lane, na_action="ignore").astype("category")
    positions = positions.sort_values("vehicle", kind="stable", ignore_index=True)
    return positions[~_is_at_planned_stop(positions, planned_stops)].reset_index(drop=True)


def edge_of_lane(lane: str) -> str:
    """Return the id of a lane's edge. SUMO names a lane EDGE_INDEX."""
    edge, _, _ = lane.rpartition("_")
    return edge


def _read_floating_car_output(path: Path) -> pd.DataFrame:
    """Return the lines of the file that tell of a vehicle. A column that the file lacks is left empty."""
    new_names = _TEXT_COLUMNS | _NUMBER_COLUMNS
    try:
        table = pd.read_csv(
            path,
            sep=";",
            usecols=lambda column: column in new_names,
            # Read as categories, ids that all look like numbers would become numbers, and 2.10 would be 2.1.
            dtype={column: object if column in _TEXT_COLUMNS else float for column in new_names},
            keep_default_na=False,  # "NA" is a valid id.
            na_values=[""],
        )
    except pd.errors.EmptyDataError:
        table = pd.DataFrame()
    table = table.rename(columns=new_names).reindex(columns=list(new_names.values()))
    return table.dropna(subset="vehicle").astype(dict.fromkeys(_TEXT_COLUMNS.values(), "category"))


def _is_at_planned_stop(positions: pd.DataFrame, planned_stops: Sequence[PlannedStop]) -> np.ndarray:
    """Return for each position whether its vehicle stood at a planned stop."""
    is_stopped = np.zeros(len(positions), dtype=bool)
    rows_of_vehicle = positions.groupby("vehicle", observed=True).indices if planned_stops else {}
    times_s = positions["time_s"].to_numpy()
    for stop in planned_stops:
        if stop.vehicle in rows_of_vehicle:
            rows = rows_of_vehicle[stop.vehicle]
            is_stopped[rows] |= (stop.started_s <= times_s[rows]) & (times_s[rows] <= stop.ended_s)
    return is_stopped
