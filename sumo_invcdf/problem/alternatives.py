"""The alternatives of a study. Each may change all that the one before it may, and more."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Scope:
    """What an alternative may change.

    Attributes:
        title: That, in a few words.
        vary, control: The options of `optimize` that allow the same.
        if_nothing_new: Why it is left out where it could change no more than the one before.
        effort: Roughly how long a simulation of its plans takes, in those of today's plan.
    """

    title: str
    vary: tuple[str, ...]
    control: Literal["fully-actuated"] | None = None
    if_nothing_new: str = ""
    effort: float = 1.0


ALTERNATIVES = {
    "retime": Scope("new green times", ("splits",)),
    "coordinate": Scope(
        "new offsets and cycles",
        ("splits", "offsets", "cycle"),
        if_nothing_new="no signal keeps a cycle or an offset that could change",
    ),
    "rephase": Scope(
        "fewer protected turn phases",
        ("splits", "offsets", "cycle", "phases"),
        if_nothing_new="no signal has a protected turn phase that could safely go",
    ),
    "detect": Scope(
        "detectors that call the greens",
        ("splits", "offsets", "cycle", "phases"),
        control="fully-actuated",
        if_nothing_new="no signal can be made fully actuated; a NEMA controller keeps its own calls",
        effort=3.0,
    ),
}
