"""The scenario's own plan: splits in proportion to critical lane volumes, and green waves on the avenues."""

from dataclasses import dataclass

from scripts.scenarios.files import CYCLE_S
from scripts.scenarios.midtown.grid import Movement
from scripts.scenarios.midtown.signals import Signal, Stage

YELLOW_S = 3
ALL_RED_S = 1
# Above the optimizer's minimum green of 6 s, so that every split can move both ways.
SHORTEST_GREEN_S = 7
START_UP_LOSS_S = 2
# A turning car slows down, so it takes more of the green than one that goes straight.
THROUGH_CARS_PER_TURN = 1.3
PROGRESSION_M_PER_S = 10


@dataclass(frozen=True)
class Program:
    offset_s: int
    phases: tuple[tuple[int, str], ...]  # duration in seconds, state


def _critical_lane_volume(signal: Signal, stage: Stage, volumes: dict[Movement, float]) -> float:
    """The busiest lane's volume, when through traffic evens out the lanes of each approach."""
    cars = {m: volumes[m] * (1 if m.turn == "through" else THROUGH_CARS_PER_TURN) for m in stage.movements}
    per_lane = [cars[movement] for movement in stage.movements if movement.turn != "through"]
    for approach in {movement.approach for movement in stage.movements}:
        movements = [movement for movement in stage.movements if movement.approach is approach]
        lanes = {link.from_lane for link in signal.links if link.movement in movements}
        per_lane.append(sum(cars[movement] for movement in movements) / len(lanes))
    return max(per_lane)


def _greens_s(signal: Signal, volumes: dict[Movement, float]) -> list[int]:
    """Hand out the cycle second by second, each to the stage that is most saturated."""
    critical = [_critical_lane_volume(signal, stage, volumes) for stage in signal.stages]
    greens = [SHORTEST_GREEN_S] * len(critical)
    for _ in range(CYCLE_S - len(greens) * (SHORTEST_GREEN_S + YELLOW_S + ALL_RED_S)):
        saturation = [
            volume / (green - START_UP_LOSS_S) for volume, green in zip(critical, greens, strict=True)
        ]
        greens[saturation.index(max(saturation))] += 1
    return greens


def _offset_s(signal: Signal, greens_s: list[int]) -> int:
    """Start the avenue's through green as a platoon arrives, on Park Avenue a southbound one."""
    index, through = next(
        (index, movement)
        for index, stage in enumerate(signal.stages)
        for movement in stage.movements
        if movement.turn == "through"
    )
    travelled_m = -signal.corner.y if "S" in through.approach.road.vehicles_per_hour else signal.corner.y
    lead_s = sum(green + YELLOW_S + ALL_RED_S for green in greens_s[:index])
    return round(travelled_m / PROGRESSION_M_PER_S - lead_s) % CYCLE_S


def time_signal(signal: Signal, volumes: dict[Movement, float]) -> Program:
    greens_s = _greens_s(signal, volumes)
    phases = []
    following_stages = signal.stages[1:] + signal.stages[:1]
    for stage, following, green_s in zip(signal.stages, following_stages, greens_s, strict=True):
        green = "".join("G" if stage.serves(link.movement) else "r" for link in signal.links)
        yellow = "".join(
            "y" if state == "G" and not following.serves(link.movement) else state
            for state, link in zip(green, signal.links, strict=True)
        )
        phases += [(green_s, green), (YELLOW_S, yellow), (ALL_RED_S, yellow.replace("y", "r"))]
    return Program(_offset_s(signal, greens_s), tuple(phases))
