"""The paper's objective. By Little's law, fewer vehicles at the same demand means quicker trips."""

from sumo_invcdf.problem.measurement import Measurement
from sumo_invcdf.problem.objective import Cost


class Vehicles:
    name = "vehicles"
    unit = "vehicles in the network"

    def cost(self, measurement: Measurement) -> Cost:
        return Cost(measurement.vehicles, {edge: own.vehicles for edge, own in measurement.edges.items()})
