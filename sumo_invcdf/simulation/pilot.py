"""Looks at a scenario outside any search: which programs run, and where its traffic goes."""

import threading
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

from traci.exceptions import TraCIException

from sumo_invcdf.problem.measurement import Detector, Failure, Measurement
from sumo_invcdf.problem.program import Program
from sumo_invcdf.scenario.demand import Route, VehicleType, read_routes
from sumo_invcdf.simulation.job import Job
from sumo_invcdf.simulation.process import Traci
from sumo_invcdf.simulation.replication import loaded, measure, with_retries
from sumo_invcdf.simulation.switch_log import read_switches

_ROUTE_OUTPUT = {
    "vehroute-output": "routes.xml",
    "vehroute-output.intended-depart": "true",
    "vehroute-output.last-route": "true",
    "vehroute-output.write-unfinished": "true",
}


@dataclass(frozen=True)
class PilotRun:
    """A pilot run. `routes` holds when each vehicle wanted to depart, even if it never got in."""

    measurement: Measurement
    routes: dict[Route, list[float]]
    types: dict[str, VehicleType]


def active_programs(job: Job, staged: Path, cancelled: threading.Event) -> dict[str, str] | Failure:
    """The program that each signal runs at the begin. SUMO knows best: files, WAUTs and states all count."""

    def attempt(scratch: Path) -> dict[str, str]:
        with loaded(job, staged, scratch, cancelled, {}) as (traci, _):
            traci.simulationStep()
            return {
                signal: traci.trafficlight.getProgram(signal) for signal in traci.trafficlight.getIDList()
            }

    return with_retries(attempt, staged, cancelled)


def run_pilot(job: Job, staged: Path) -> PilotRun | Failure:
    """Let SUMO turn the demand, in whatever form it comes, into routes."""

    def attempt(scratch: Path) -> PilotRun:
        routes: dict[Route, list[float]] = defaultdict(list)
        types = {}

        def at_end(traci: Traci) -> None:
            for vehicle in traci.simulation.getPendingVehicles():
                route = traci.vehicle.getTypeID(vehicle), _planned_route(traci, vehicle)
                routes[route].append(job.period.end_s - traci.vehicle.getDepartDelay(vehicle))
            for name in traci.vehicletype.getIDList():
                spacing_m = traci.vehicletype.getLength(name) + traci.vehicletype.getMinGap(name)
                types[name] = VehicleType(traci.vehicletype.getVehicleClass(name), spacing_m)

        measurement = measure(job, staged, scratch, threading.Event(), options=_ROUTE_OUTPUT, at_end=at_end)
        for route, departure_s in read_routes(scratch / _ROUTE_OUTPUT["vehroute-output"]):
            routes[route].append(departure_s)
        return PilotRun(measurement, routes, types)

    return with_retries(attempt, staged, threading.Event())


def _planned_route(traci: Traci, vehicle: str) -> tuple[str, ...]:
    """A trip that still waits may not have been routed yet."""
    with suppress(TraCIException):
        if not traci.vehicle.isRouteValid(vehicle):
            traci.vehicle.rerouteTraveltime(vehicle)
    return tuple(traci.vehicle.getRoute(vehicle))


def placed_detectors(job: Job, staged: Path, programs: Sequence[Program]) -> list[Detector] | Failure:
    """Where SUMO lays the automatic detectors of these programs, which the job's plan holds."""

    def attempt(scratch: Path) -> list[Detector]:
        found = []
        with loaded(job, staged, scratch, threading.Event(), {}) as (traci, _):
            loops = traci.inductionloop.getIDList()
            for program in programs:
                for loop in (name for name in loops if name.startswith(f"{program.signal}_{program.id}_D")):
                    lane, position_m = (
                        traci.inductionloop.getLaneID(loop),
                        traci.inductionloop.getPosition(loop),
                    )
                    left_m = traci.lane.getLength(lane) - position_m
                    metres = (position_m, left_m, min(program.seconds("detector-length"), left_m))
                    found.append(Detector(program.signal, lane, *(round(own, 1) for own in metres)))
        return found

    return with_retries(attempt, staged, threading.Event())


def shown_states(job: Job, staged: Path) -> dict[str, list[tuple[float, str]]] | Failure:
    """When each of the job's logged signals changes its lights, and to what."""

    def attempt(scratch: Path) -> dict[str, list[tuple[float, str]]]:
        with loaded(job, staged, scratch, threading.Event(), {}) as (traci, _):
            traci.simulationStep(float(job.period.end_s))
        found = {}
        for signal, switches in read_switches(scratch).items():
            last_of_step = {switch.time_s: switch.state for switch in switches}
            found[signal] = [next(same) for _, same in groupby(last_of_step.items(), key=lambda own: own[1])]
        return found

    return with_retries(attempt, staged, threading.Event())
