"""Every vehicle's route and positions, from SUMO's route, stop and floating car outputs."""

from collections.abc import Collection, Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from sumo_invcdf.problem.period import Period, format_seconds
from sumo_invcdf.scenario.files.xml_files import Element, elements

ROUTE_FILE = "routes.xml"
POSITION_FILE = "positions.csv"
STOP_FILE = "stops.xml"
EDGE_FILTER = "traced-edges.txt"
ROUTE_OPTIONS = {
    "vehroute-output": ROUTE_FILE,
    "vehroute-output.exit-times": "true",
    "vehroute-output.last-route": "true",
    "vehroute-output.write-unfinished": "true",
}


class Trip(NamedTuple):
    """`exits_s` holds when it left each edge, or infinity."""

    vehicle: str
    edges: list[str]
    exits_s: list[float]


def request_traces(folder: Path, edges: Collection[str], period: Period, interval_s: float) -> dict[str, str]:
    """Returns SUMO's options."""
    (folder / EDGE_FILTER).write_text("".join(f"edge:{edge}\n" for edge in edges), encoding="utf-8")
    return ROUTE_OPTIONS | {
        "fcd-output": POSITION_FILE,
        "fcd-output.attributes": "id,lane,edge,pos,speed",
        "fcd-output.filter-edges.input-file": EDGE_FILTER,
        "fcd-output.skip-empty": "true",
        "device.fcd.begin": format_seconds(period.measured_from_s),
        "device.fcd.period": format_seconds(interval_s),
        "person-device.fcd.probability": "0",
        "stop-output": STOP_FILE,
        "stop-output.write-unfinished": "true",
    }


def read_trips(folder: Path) -> Iterator[Trip]:
    return filter(None, map(trip_of, elements(folder / ROUTE_FILE, "vehicle")))


def trip_of(vehicle: Element) -> Trip | None:
    for route in vehicle.findall(".//route")[-1:]:
        edges = route.get("edges", "").split()
        exits_s = [float(text) for text in route.get("exitTimes", "").split()]
        exits_s = [seconds if seconds >= 0 else np.inf for seconds in exits_s]
        return Trip(vehicle.get("id"), edges, exits_s + [np.inf] * (len(edges) - len(exits_s)))
    return None


def read_positions(folder: Path) -> pd.DataFrame:
    """Columns time, vehicle, edge, pos and speed, by vehicle and time. Planned stops are left out."""
    names = {"timestep_time": "time", "vehicle_id": "vehicle", "vehicle_lane": "lane", "vehicle_edge": "edge"}
    names |= {"vehicle_pos": "pos", "vehicle_speed": "speed"}
    kinds = {name: str if own in ("vehicle", "lane", "edge") else float for name, own in names.items()}
    try:
        rows = pd.read_csv(
            folder / POSITION_FILE,
            sep=";",
            usecols=names.__contains__,
            dtype=kinds,
            keep_default_na=False,
            na_values=[""],
        )
    except pd.errors.EmptyDataError:
        rows = pd.DataFrame()
    rows = rows.rename(columns=names).reindex(columns=list(names.values())).dropna(subset="vehicle")
    if rows["edge"].isna().all():  # Only the mesoscopic mode names the edge.
        rows["edge"] = (
            rows["lane"].astype("category").map(lambda lane: lane.rpartition("_")[0], na_action="ignore")
        )
    stops = [
        (stop.get("id"), float(stop.get("started")), float(stop.get("ended")))
        for stop in elements(folder / STOP_FILE, "stopinfo")
    ]
    planned = rows.reset_index().merge(
        pd.DataFrame(stops, columns=["vehicle", "started", "ended"]), on="vehicle"
    )
    is_during = (planned["time"] >= planned["started"]) & (
        (planned["time"] <= planned["ended"]) | (planned["ended"] < 0)
    )
    rows = rows.drop(index=planned["index"][is_during].unique(), columns="lane")
    return rows.sort_values(["vehicle", "time"], kind="stable").reset_index(drop=True)
