"""What both kinds of time-space diagram share: the frame, the colours of lights, and the signals' labels."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from sumo_invcdf.report.names import SignalName

WIDTH = 700  # Of the plot, in pixels, before the page stretches it.
TOP = 16
LABEL_GAP = 20
FARTHEST_FROM_LABEL = 36  # A signal that joins junctions may have stop lines far apart.
_LIGHTS = {"G": "green", "g": "green", "y": "yellow", "Y": "yellow", "r": "red", "u": "red"}


@dataclass(frozen=True)
class SignalLabel:
    """The name and the distance that stand beside a signal's first stop line.

    Attributes:
        name: The signal's name.
        distance_m: How far it lies from the corridor's first stop line.
        row_y: The pixel of the stop line's row of lights.
        y: The pixel of the label, which differs where labels would overlap.
    """

    name: SignalName
    distance_m: float
    row_y: float
    y: float


def light_of_letter(letter: str) -> str:
    """Return the colour of a letter in a SUMO state, or "other" for such as a dark signal or a stop sign."""
    return _LIGHTS.get(letter, "other")


def signal_labels(
    names: Sequence[SignalName], distances_m: Sequence[float], rows_y: Sequence[float]
) -> list[SignalLabel]:
    """Return the labels of a corridor's stop lines. Those of one signal that lie close share one.

    Args:
        names: The signal of each stop line, from the bottom of the figure to its top.
        distances_m: How far each stop line lies from the first.
        rows_y: The pixel of each stop line's row.
    """
    labelled_stops = []
    labelled_y: dict[str, float] = {}
    for index, name in enumerate(names):
        if labelled_y.get(name.id, math.inf) - rows_y[index] > FARTHEST_FROM_LABEL:
            labelled_stops.append(index)
            labelled_y[name.id] = rows_y[index]
    labels_y = spread_apart([rows_y[index] for index in labelled_stops], LABEL_GAP)
    return [
        SignalLabel(names[index], distances_m[index], rows_y[index], y)
        for index, y in zip(labelled_stops, labels_y, strict=True)
    ]


def spread_apart(wanted_y: Sequence[float], gap: float, top: float = TOP) -> list[float]:
    """Move rows that would overlap upwards, but no further than the top of the plot has room for.

    Args:
        wanted_y: The pixels of the rows, from the bottom of the figure to its top.
        gap: The least number of pixels between two rows.
        top: The pixel above which no row may lie.
    """
    raised_y = list(wanted_y)
    for index in range(1, len(raised_y)):
        raised_y[index] = min(raised_y[index], raised_y[index - 1] - gap)
    fitted_y = []
    for index, y in enumerate(raised_y):
        rows_above = len(raised_y) - 1 - index
        fitted_y.append(round(max(y, top + gap * rows_above), 1))
    return fitted_y
