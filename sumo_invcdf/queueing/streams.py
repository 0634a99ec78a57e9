"""Traffic as the signals see it: streams at stop lines, the platoons between them, and approaches."""

from dataclasses import dataclass

from sumo_invcdf.signals.space import Floats


@dataclass(frozen=True, eq=False)
class Stream:
    """One movement at an optimized signal, which is named by its place in the plan space.

    `discharge_vph` holds the most that can pass in each phase of the signal's cycle.
    """

    signal: int
    flow_vph: float
    discharge_vph: Floats


@dataclass(frozen=True)
class Platoon:
    """The vehicles that go from one stream to another with no signal between."""

    origin: int
    target: int
    flow_vph: float
    travel_s: float


@dataclass(frozen=True)
class Approach:
    """The roads that lead to one stop line, or away from the last signal. Simulations count their vehicles.

    `upstream` and `downstream` hold the signals that matter most to it, the most important first.
    """

    signal: int
    streams: tuple[int, ...]
    upstream: tuple[int, ...]
    downstream: tuple[int, ...]


@dataclass(frozen=True, eq=False)
class CyclePhases:
    """A signal's phases in running order: their seconds, and their place in a plan or -1 if fixed."""

    durations_s: Floats
    variables: tuple[int, ...]


@dataclass(frozen=True, eq=False)
class StreamGraph:
    cycles: tuple[CyclePhases, ...]
    streams: tuple[Stream, ...]
    platoons: tuple[Platoon, ...]
    approaches: tuple[Approach, ...]
    duration_s: float
