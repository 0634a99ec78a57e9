"""Carbon dioxide, by SUMO's emission model and each vehicle's own emission class."""

from sumo_invcdf.errors import InputError
from sumo_invcdf.problem.measurement import Measurement
from sumo_invcdf.problem.objective import Cost, Weights, cost_with_absent


class CarbonDioxide:
    name = "co2"
    unit = "kg/h of CO2"
    needs_census = True
    needs_emissions = True

    def __init__(self, weights: Weights) -> None:
        if weights:
            raise InputError(
                "--weight and --stop-penalty adjust a count. Leave them out with --objective co2."
            )

    def cost(self, measurement: Measurement) -> Cost:
        """A vehicle that is kept out emits as those of its type do, or as the worst type if none drove."""
        census = measurement.census
        assert census is not None and measurement.co2_kg_per_h is not None
        rates, worst = census.co2_kg_per_h, max(census.co2_kg_per_h.values(), default=0.0)
        return cost_with_absent(
            measurement, census, measurement.co2_kg_per_h, lambda kind: rates.get(kind.type, worst)
        )
