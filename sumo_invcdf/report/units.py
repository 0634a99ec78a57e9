"""The units in which a page prints lengths and speeds. All figures reach it in metres."""

import re
from dataclasses import dataclass, replace
from typing import TypeVar

from sumo_invcdf.junctions.rules import MPH
from sumo_invcdf.results import Result

AnyResult = TypeVar("AnyResult", bound=Result)

FOOT_M = 0.3048
FASTEST_WALK_MPS = 2.5  # US practice gives a walking speed in feet a second.
_QUANTITY = re.compile(
    r"""
    (?<!\w)'[^']*'(?!\w)                  # A name in quotes is passed over.
    | (?<=[a-z]\ )                        # After a word of our own,
      (?P<figures>\d+(\.\d+)?(\ \+\ \d+(\.\d+)?)*)  # a figure or a sum,
      \ (?P<unit>km/h|m/s|m)(?![\w/'])    # and its unit.
    """,
    re.VERBOSE,
)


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

    def optional_length(self, metres: float | None) -> float | None:
        """Return a length in these units, or None where none was measured."""
        return None if metres is None else self.length(metres)

    def speed(self, metres_per_s: float) -> float:
        """Return a speed in these units."""
        return metres_per_s / self.speed_mps


METRIC = Units("m", 1.0, "km/h", 1 / 3.6)
US = Units("ft", FOOT_M, "mph", MPH)


def units_of(result: Result) -> Units:
    """Return the units that a run's report was asked for."""
    return US if result.settings.get("units") == "us" else METRIC


def with_texts_in_units(result: AnyResult) -> AnyResult:
    """Return the result with the lengths and speeds of all its sentences in the report's units.

    The journal holds these as finished sentences, in metric units.
    """
    if units_of(result) == METRIC:
        return result
    return replace(
        result,
        audit=[replace(finding, text=in_us_units(finding.text)) for finding in result.audit],
        notes=[in_us_units(note) for note in result.notes],
        warnings=[in_us_units(warning) for warning in result.warnings],
        losers=[replace(loser, text=in_us_units(loser.text)) for loser in result.losers],
        alternatives=[
            with_texts_in_units(replace(alternative, settings=result.settings))
            for alternative in result.alternatives
        ],
    )


def in_us_units(text: str) -> str:
    """Return a sentence with feet and mph in place of its metric lengths and speeds."""
    return _QUANTITY.sub(_converted, text)


def _converted(quantity: re.Match[str]) -> str:
    if not quantity["unit"]:
        return quantity[0]
    figures = [float(figure) for figure in quantity["figures"].split(" + ")]
    if quantity["unit"] == "m":
        return " + ".join(f"{US.length(metres):,.0f}" for metres in figures) + " ft"
    speed_mps = sum(figures) * (METRIC.speed_mps if quantity["unit"] == "km/h" else 1.0)
    if speed_mps < FASTEST_WALK_MPS:
        return f"{US.length(speed_mps):.1f} ft/s"
    return f"{US.speed(speed_mps):.0f} mph"
