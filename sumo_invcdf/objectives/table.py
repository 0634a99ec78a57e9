"""The objectives by name."""

from sumo_invcdf.objectives.vehicles import Vehicles
from sumo_invcdf.problem.objective import Objective

OBJECTIVES: dict[str, Objective] = {objective.name: objective for objective in (Vehicles(),)}
