"""What a simulation must measure for an objective, and whether the scenario suits its weights."""

from dataclasses import replace

from sumo_invcdf.errors import InputError
from sumo_invcdf.problem.measurement import Measurement
from sumo_invcdf.problem.objective import Objective
from sumo_invcdf.settings.options import Settings
from sumo_invcdf.simulation.job import Job

MOST_NAMES_LISTED = 40


def measuring(job: Job, objective: Objective) -> Job:
    if not objective.needs_census:
        return job
    return replace(
        job,
        census=True,
        trip_statistics=True,
        edge_emissions=job.edge_emissions or objective.needs_emissions,
        trip_emissions=objective.needs_emissions,
    )


def require_countable(settings: Settings, measured: Measurement) -> None:
    """`measured` is a run of the existing plan."""
    if measured.census is None:
        return
    if unknown := sorted(settings.weight.keys() - measured.census.names):
        classes = measured.census.names - {kind.type for kind in measured.census.vehicles}
        classes |= {kind.vehicle_class for kind in measured.census.vehicles}
        types = sorted(measured.census.names - classes)
        more = f" and {len(types) - MOST_NAMES_LISTED} more" if len(types) > MOST_NAMES_LISTED else ""
        raise InputError(
            f"--weight names '{unknown[0]}', and no traffic of that class or type runs in this period. "
            f"The classes are {', '.join(sorted(classes))}."
            + (f" The types are {', '.join(types[:MOST_NAMES_LISTED])}{more}." if types else "")
        )
    if not settings.goal().cost(measured).total:
        raise InputError(f"The existing plan has 0 {settings.goal().unit}. Choose another --objective.")
