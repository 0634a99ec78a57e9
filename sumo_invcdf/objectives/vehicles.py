"""The paper's objective. By Little's law, fewer vehicles at the same demand means quicker trips."""

from sumo_invcdf.objectives.head_count import head_count
from sumo_invcdf.problem.census import PEDESTRIAN
from sumo_invcdf.problem.measurement import Measurement
from sumo_invcdf.problem.objective import Cost, Weights


class Vehicles:
    name = "vehicles"
    needs_emissions = False

    def __init__(self, weights: Weights) -> None:
        self._weights, self.needs_census = weights, bool(weights)
        self.unit = "weighted vehicles" if weights else "vehicles"

    def cost(self, measurement: Measurement) -> Cost:
        if weights := self._weights:
            return head_count(measurement, weights.of, weights.by_name.get(PEDESTRIAN, 0.0), weights.stop_s)
        by_edge = {edge: own.vehicles for edge, own in measurement.edges.items()}
        return Cost(measurement.vehicles, by_edge, measurement.losses.missing, measurement.missing_by_edge)
