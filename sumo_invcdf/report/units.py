"""The units in which a page prints lengths and speeds. All figures reach it in metres."""

from dataclasses import dataclass

from sumo_invcdf.junctions.rules import MPH
from sumo_invcdf.results import Result

FOOT_M = 0.3048


@dataclass(frozen=True)
class Units:
    """A unit of length and one of speed, each with its name and its size."""

    length_name: str
    length_m: float
    speed_name: str
    speed_mps: float

    def length(self, metres: float) -> float:
        """Return a length in these units."""
        return metres / self.length_m

    def speed(self, metres_per_s: float) -> float:
        """Return a speed in these units."""
        return metres_per_s / self.speed_mps


METRIC = Units("m", 1.0, "km/h", 1 / 3.6)
US = Units("ft", FOOT_M, "mph", MPH)


def units_of(result: Result) -> Units:
    """Return the units that a run's report was asked for."""
    return US if result.settings.get("units") == "us" else METRIC
