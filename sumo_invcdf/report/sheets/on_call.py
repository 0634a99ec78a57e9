"""What calls and holds the stages of a fully actuated signal, as its program's conditions say."""

import re
from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

from sumo_invcdf.controllers.on_call.reading import read_stages
from sumo_invcdf.problem.program import Program
from sumo_invcdf.problem.zones import Zone
from sumo_invcdf.report.figures.detector_plan import DetectorPlan, LaneZones, detector_plan
from sumo_invcdf.report.figures.timing_bars import phase_label
from sumo_invcdf.report.sheets.site import SignalSite

# A lane's name and a purpose, as in "WB1_extend2". Branches of the road behind a lane have numbered zones.
_ZONE_NAME = re.compile(r"(?P<lane>.+)_(?P<purpose>call|extend|transit|turn)\d*")
_ZONE_IN_CONDITION = re.compile(r"\b[aw]:(\w+)")
_CALLING_CONDITION = re.compile(r"call_(\d+)")
_HOLDING_CONDITION = re.compile(r"(?:hold|transit_holds)_(\d+)")
_FEW_WAITING = re.compile(r"<= (\d+)$")
_CUTTING_CONDITION = re.compile(r"transit_waits_in_(\d+)")
_GREEN_SO_FAR = re.compile(r"g:\d+ >= (\d+)")


class StageCall(NamedTuple):
    """What makes a stage run.

    Attributes:
        ends_walk_early: Whether its crossings stop as soon as another stage is called.
    """

    label: str
    called_by: str
    ends_walk_early: bool


class DetectedLane(NamedTuple):
    """A lane's zones, with the labels of the stages that they call and of those that they hold."""

    zones: LaneZones
    calls: list[str]
    holds: list[str]


@dataclass(frozen=True)
class OnCall:
    """A fully actuated program.

    Attributes:
        rests_in: The labels of the stages that go on for as long as no other is called.
        is_coordinated: Whether its first stage ends only at the yield point.
        few_waiting: While no more vehicles than this wait at red, a call zone holds its green too.
        cut_after_s: For each stage that a waiting bus or tram ends early, the green that it keeps.
        plan: The drawing of its zones. None if the run does not know where their lanes are.
    """

    stages: list[StageCall]
    rests_in: list[str]
    is_coordinated: bool
    few_waiting: int
    cut_after_s: dict[str, int]
    lanes: list[DetectedLane]
    plan: DetectorPlan | None

    @property
    def purposes(self) -> set[str]:
        """What its zones are for, of "call", "extend", "transit" and "turn"."""
        return {purpose for lane in self.lanes for purpose in lane.zones.lengths_m}


def on_call(program: Program, site: SignalSite) -> OnCall:
    """Describe a fully actuated program."""
    stages = []
    rests_in = []
    for index, stage in read_stages(program).items():
        label = phase_label(program, index)
        ends_walk_early = program.phases[stage.extending].state != program.phases[index].state
        stages.append(StageCall(label, stage.called_by, ends_walk_early))
        if program.phases[index].rests:
            rests_in.append(label)
    conditions = _conditions(program)
    lanes = _detected_lanes(program, conditions)
    plan = detector_plan([lane.zones for lane in lanes], site.movements, keeps_right=site.keeps_right)
    is_coordinated = program.is_on("coordinated")
    few_waiting = _few_waiting(conditions)
    return OnCall(stages, rests_in, is_coordinated, few_waiting, _cut_after_s(conditions), lanes, plan)


def _conditions(program: Program) -> dict[str, str]:
    """Return the expression of each condition, by its name."""
    attributes = [dict(rule.attributes) for rule in program.rules if rule.tag == "condition"]
    return {condition.get("id", ""): condition.get("value", "") for condition in attributes}


def _few_waiting(conditions: dict[str, str]) -> int:
    for name, expression in conditions.items():
        if name.startswith("few_wait") and (bound := _FEW_WAITING.search(expression)):
            return int(bound[1])
    return 0


def _cut_after_s(conditions: dict[str, str]) -> dict[str, int]:
    kept_s = {}
    for name, expression in conditions.items():
        if (stage := _CUTTING_CONDITION.match(name)) and (green := _GREEN_SO_FAR.search(expression)):
            kept_s[f"S{stage[1]}"] = int(green[1])
    return dict(sorted(kept_s.items()))


def _detected_lanes(program: Program, conditions: dict[str, str]) -> list[DetectedLane]:
    zones_of_lane: dict[str, dict[str, list[Zone]]] = defaultdict(lambda: defaultdict(list))
    for zone in program.zones:
        if words := _ZONE_NAME.fullmatch(zone.name):
            zones_of_lane[words["lane"]][words["purpose"]].append(zone)
        else:  # Somebody has added it by hand.
            zones_of_lane[zone.name]["call"].append(zone)
    calling = _stages_by_zone(conditions, _CALLING_CONDITION)
    holding = _stages_by_zone(conditions, _HOLDING_CONDITION)
    lanes = []
    for name, by_purpose in zones_of_lane.items():
        names = [zone.name for zones in by_purpose.values() for zone in zones]
        lanes.append(
            DetectedLane(
                _lane_zones(name, by_purpose),
                calls=_labels({stage for zone in names for stage in calling[zone]}),
                holds=_labels({stage for zone in names for stage in holding[zone]}),
            )
        )
    return lanes


def _stages_by_zone(conditions: dict[str, str], kind: re.Pattern[str]) -> dict[str, set[int]]:
    """Return, by a zone's name, the numbers of the stages whose conditions of one kind read it."""
    stages = defaultdict(set)
    for name, expression in conditions.items():
        if stage := kind.match(name):
            for zone in _ZONE_IN_CONDITION.findall(expression):
                stages[zone].add(int(stage[1]))
    return stages


def _labels(stages: set[int]) -> list[str]:
    return [f"S{stage}" for stage in sorted(stages)]


def _lane_zones(name: str, by_purpose: dict[str, list[Zone]]) -> LaneZones:
    on_the_road = [zones[0] for purpose, zones in by_purpose.items() if purpose != "turn"]
    [zone, *_] = on_the_road or by_purpose["turn"]
    lengths_m = {purpose: [_length_m(zone) for zone in zones] for purpose, zones in by_purpose.items()}
    return LaneZones(name, zone.lanes[-1], lengths_m)


def _length_m(zone: Zone) -> float | None:
    """Return a zone's length. Of one that the scenario brought along, it may be unknown."""
    if zone.length_m:
        return zone.length_m
    return zone.end_m - zone.start_m if len(zone.lanes) == 1 else None
