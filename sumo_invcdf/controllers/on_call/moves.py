"""The long moves that a search tries at a signal which may run on calls."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from sumo_invcdf.controllers.extension import MAXIMUM_FACTOR
from sumo_invcdf.controllers.on_call.row import Mode, OnCallRow
from sumo_invcdf.controllers.on_call.stages import Stage, main_stage

EXTENSION_FACTOR = 1.5
TURN_QUEUE_FACTOR = 2.0

Row = OnCallRow[float]


def long_moves(row: Row, modes: Collection[Mode], stages: Sequence[Stage]) -> dict[str, Row]:
    """Return other rows by name, with the most promising first."""
    moves = {}
    for mode in (Mode.SKIPPING, Mode.RESTING, Mode.COORDINATED, Mode.TODAYS_KIND, Mode.FIXED_TIME):
        if mode in modes and mode != row.mode:
            moves[mode.name.lower().replace("_", " ")] = _in_mode(row, mode, stages)
    if row.mode in (Mode.RESTING, Mode.SKIPPING):
        moves = _other_settings(row, stages) | moves
    return moves


def _in_mode(row: Row, mode: Mode, stages: Sequence[Stage]) -> Row:
    if mode != Mode.FIXED_TIME:
        return replace(row, mode=mode)
    todays = [
        replace(green, maximum_s=stage.today_s) for green, stage in zip(row.greens, stages, strict=True)
    ]
    return replace(row, mode=mode, greens=tuple(todays))


def _other_settings(row: Row, stages: Sequence[Stage]) -> dict[str, Row]:
    main = main_stage(stages)
    recalls = tuple(1 - recall if number == main else recall for number, recall in enumerate(row.recalls))
    longer = tuple(replace(green, maximum_s=green.maximum_s * MAXIMUM_FACTOR) for green in row.greens)
    shorter = tuple(replace(green, maximum_s=green.maximum_s / MAXIMUM_FACTOR) for green in row.greens)
    moves = {
        "early green for transit": replace(row, transit_priority=1, early_green=1 - row.early_green),
        "longer extension zones": replace(row, extension_s=row.extension_s * EXTENSION_FACTOR),
        "shorter extension zones": replace(row, extension_s=row.extension_s / EXTENSION_FACTOR),
        "longer maximums": replace(row, greens=longer),
        "shorter maximums": replace(row, greens=shorter),
        "recall of the main stage": replace(row, recalls=recalls),
        "transit priority": replace(row, transit_priority=1 - row.transit_priority),
    }
    if row.mode == Mode.SKIPPING and len(stages) > 2:
        moves["turns wait longer"] = replace(row, turn_queue=row.turn_queue * TURN_QUEUE_FACTOR)
        moves["turns call sooner"] = replace(row, turn_queue=row.turn_queue / TURN_QUEUE_FACTOR)
    return moves
