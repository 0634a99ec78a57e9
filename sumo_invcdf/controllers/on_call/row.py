"""The values of a fully actuated signal, and the bounds within which a search moves them."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from enum import IntEnum
from itertools import islice
from typing import Generic

from sumo_invcdf.controllers.extension import LONGEST_GREEN_S, Entry, GreenLimits
from sumo_invcdf.controllers.on_call.stages import Stage
from sumo_invcdf.controllers.on_call.todays_phases import MAXIMUM_FACTOR
from sumo_invcdf.problem.controller import Parameter, yes_or_no

# Good without any tuning.
CALL_S = 7.0
EXTENSION_S = 3.0
TURN_QUEUE = 4.0
FEW_WAITING = 2.0
SHORTEST_FIRST_MAXIMUM_S = 25.0
LONGEST_FIRST_MAXIMUM_S = 70.0


class Mode(IntEnum):
    """How a signal runs."""

    TODAYS_KIND = 0
    FIXED_TIME = 1  # For a signal that is responsive today.
    RESTING = 2  # All stages run in their order, whenever any is called.
    SKIPPING = 3
    COORDINATED = 4  # The main stage keeps a fixed time's cycle, and the others run on calls.


@dataclass(frozen=True)
class OnCallRow(Generic[Entry]):
    """The row of a `FullyActuated` controller, by name.

    Attributes:
        todays_kind: The row of the controller that keeps today's kind.
        mode: A `Mode`.
        call_s, extension_s, turn_queue, few_waiting: As in a `Detection`.
        transit_priority: 1 where buses and trams hold a green, and call one from further off.
        early_green: 1 where they also cut another stage short.
        greens: The limits of each stage.
        recalls: For each stage, 1 where it runs in every cycle.
    """

    todays_kind: tuple[Entry, ...]
    mode: Entry
    call_s: Entry
    extension_s: Entry
    turn_queue: Entry
    few_waiting: Entry
    transit_priority: Entry
    early_green: Entry
    greens: tuple[GreenLimits[Entry], ...]
    recalls: tuple[Entry, ...]

    @classmethod
    def unpack(cls, row: Sequence[Entry], todays_count: int, stage_count: int) -> "OnCallRow[Entry]":
        """Name the entries of a row, of which the first `todays_count` belong to today's kind."""
        entries = iter(row)
        return cls(
            todays_kind=tuple(islice(entries, todays_count)),
            mode=next(entries),
            call_s=next(entries),
            extension_s=next(entries),
            turn_queue=next(entries),
            few_waiting=next(entries),
            transit_priority=next(entries),
            early_green=next(entries),
            greens=tuple(GreenLimits(next(entries), next(entries)) for _ in range(stage_count)),
            recalls=tuple(entries),
        )

    def pack(self) -> tuple[Entry, ...]:
        """Return the entries in the order of the controller's parameters."""
        detection = (self.call_s, self.extension_s, self.turn_queue, self.few_waiting)
        transit = (self.transit_priority, self.early_green)
        limits = [limit for green in self.greens for limit in (green.minimum_s, green.maximum_s)]
        return (*self.todays_kind, self.mode, *detection, *transit, *limits, *self.recalls)


def on_call_parameters(
    todays_kind: tuple[Parameter, ...], stages: Sequence[Stage], unseen: Collection[int], *, has_transit: bool
) -> OnCallRow[Parameter]:
    """Return the parameters of a signal with these stages, after those of today's kind.

    The stages at the positions `unseen` serve a lane without detectors, so they start from today's green.
    """
    return OnCallRow(
        todays_kind,
        mode=Parameter("mode", "", lower=0, upper=max(Mode), step=1, existing=0, scale="choice"),
        call_s=Parameter("call zone", "s", lower=3, upper=14, step=0.5, existing=CALL_S, spread=1.5),
        extension_s=Parameter(
            "extension zone", "s", lower=1, upper=8, step=0.25, existing=EXTENSION_S, spread=0.25, scale="log"
        ),
        turn_queue=Parameter("turn queue", "vehicles", lower=1, upper=12, step=1, existing=TURN_QUEUE),
        few_waiting=Parameter("few waiting", "vehicles", lower=0, upper=6, step=1, existing=FEW_WAITING),
        transit_priority=yes_or_no("transit priority", existing=has_transit, is_open=has_transit),
        early_green=yes_or_no("early green", is_open=has_transit),  # Near capacity, it makes queues grow.
        greens=tuple(_green_parameters(stage, number in unseen) for number, stage in enumerate(stages)),
        recalls=tuple(yes_or_no(f"recall of stage {number}") for number in range(1, len(stages) + 1)),
    )


def _green_parameters(stage: Stage, is_unseen: bool) -> GreenLimits[Parameter]:
    shortest_s = stage.shortest_s
    longest_s = max(shortest_s, stage.longest_s or max(LONGEST_GREEN_S, stage.today_s))
    if stage.is_locked:
        longest_s = shortest_s
    first_s = min(max(MAXIMUM_FACTOR * stage.today_s, SHORTEST_FIRST_MAXIMUM_S), LONGEST_FIRST_MAXIMUM_S)

    def parameter(name: str, upper_s: float, start_s: float) -> Parameter:
        start_s = min(max(round(start_s), shortest_s), upper_s)
        return Parameter(name, "s", shortest_s, upper_s, 1.0, start_s, stage.phase, spread=0.25, scale="log")

    return GreenLimits(
        minimum_s=parameter("minimum on call", longest_s, stage.today_s if is_unseen else shortest_s),
        maximum_s=parameter("maximum on call", longest_s, first_s),
    )
