"""The objectives by name."""

from collections.abc import Callable

from sumo_invcdf.objectives.co2 import CarbonDioxide
from sumo_invcdf.objectives.persons import Persons
from sumo_invcdf.objectives.vehicles import Vehicles
from sumo_invcdf.problem.objective import Objective, Weights

OBJECTIVES: dict[str, Callable[[Weights], Objective]] = {
    objective.name: objective for objective in (Vehicles, Persons, CarbonDioxide)
}
