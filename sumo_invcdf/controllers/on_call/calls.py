"""Who calls a stage and who holds it: the zones of detection, and SUMO's expressions on them."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from sumo_invcdf.controllers.on_call.stages import Stage, home_stages, relieving_stage
from sumo_invcdf.junctions.junction import Junction
from sumo_invcdf.problem.program import PERMISSIVE, PRIORITY
from sumo_invcdf.problem.zones import ApproachLane, Way, Zone, zone_on

SHORTEST_ZONE_M = 15.0
STANDING_S = 2  # A vehicle that has stood so long is waiting, and not just passing.
BLOCKED_S = 3  # A vehicle that has stood so long no longer holds a green.
STARTING_S = 12  # So long after a green's start, the vehicles near the stop line have all moved off.
TURN_WAIT_S = 15  # A turn that finds no gap for so long calls its protected stage, however short its queue.
STUCK_S = 45  # After so long a turn ends the oncoming green, also from within the junction.
TRANSIT_S = 12.0  # How long before its stop line a bus or tram is seen.


@dataclass(frozen=True)
class Detection:
    """How far the zones reach, in seconds at the speed of their lanes.

    Attributes:
        call_s: A vehicle this near a red light calls its stage.
        extension_s: A vehicle this near a green light holds it.
        turn_queue: So many vehicles in a turn's lane call its protected stage.
        few_waiting: While no more vehicles than this wait, one in a call zone holds its green too.
        transit_types: The types of bus and tram that get priority.
        early_green: Whether one of those at a red light cuts the running stage short.
    """

    call_s: float
    extension_s: float
    turn_queue: int
    few_waiting: int
    transit_types: tuple[str, ...] = ()
    early_green: bool = False


def any_of(terms: Iterable[str]) -> str:
    """Join terms with "or", each once. Without any, the expression is false."""
    distinct = list(dict.fromkeys(terms))
    if len(distinct) > 1:
        # SUMO's time for an expression grows with the square of its length, but it takes brackets one by one.
        distinct = [f"({term})" if " " in term else term for term in distinct]
    return " or ".join(distinct) or "0"


class Calls:
    """Writes the terms of one signal's conditions. Stages are given by their position.

    Attributes:
        zones: All that the terms so far refer to.
    """

    def __init__(
        self,
        junction: Junction,
        approaches: Sequence[ApproachLane],
        stages: Sequence[Stage],
        detection: Detection,
    ) -> None:
        self._junction = junction
        self._approaches = [approach for approach in approaches if approach.ways]
        self._stages = stages
        self._detection = detection
        self._homes = {approach.lane: home_stages(approach.links, stages) for approach in approaches}
        self._names = _lane_names(junction, approaches)
        self._zones: dict[str, Zone] = {}

    @property
    def zones(self) -> tuple[Zone, ...]:
        return tuple(zone for _, zone in sorted(self._zones.items()))

    def calls(self, running: int, wanted: int) -> list[str]:
        """Return the terms by which traffic calls one stage while another runs."""
        now = self._stages[running]
        terms = []
        for approach in self._approaches:
            links = self._homes[approach.lane].get(wanted, [])
            if all(now.serves(link) for link in links):
                terms += self._turn_calls(approach, running, wanted)
                terms += self._stuck_turn_calls(approach, running, wanted)
            elif any(now.serves(link) for link in approach.links):
                # Part of the lane's traffic has green, so only one who stands wants another stage.
                terms += [f"w:{zone} > {STANDING_S}" for zone in self._call_zones(approach)]
            else:
                terms += [f"a:{zone}" for zone in self._call_zones(approach)]
                if transit_zone := self._transit_zone(approach):
                    terms.append(f"a:{transit_zone}")
        for links in crossings_of(self._junction):
            waiting = home_stages(links, self._stages).get(wanted, [])
            if not all(now.serves(link) for link in waiting):
                terms += [f"p:{link}" for link in links]
        return terms

    def watches(self, number: int) -> bool:
        """Tell whether any lane with a green in a stage has detectors."""
        return any(self._stages[number].serves(link) for lane in self._approaches for link in lane.links)

    def callers(self, wanted: int) -> str:
        """Say in words who calls a stage."""
        calling = [lane for lane in self._approaches if wanted in self._homes[lane.lane]]
        turning = [lane for lane in self._approaches if self._protected_turns(lane, wanted)]
        callers = []
        if calling:
            callers.append(f"a vehicle on {', '.join(self._names[lane.lane] for lane in calling)}")
        if turning:
            lanes = ", ".join(self._names[lane.lane] for lane in turning)
            callers.append(
                f"a queue of {self._detection.turn_queue}, or a wait of {TURN_WAIT_S} s, on {lanes}"
            )
        if any(wanted in home_stages(links, self._stages) for links in crossings_of(self._junction)):
            callers.append("a push button")
        return "; or ".join(callers)

    def holds(self, running: int, following: int) -> list[str]:
        """Return the terms by which traffic that would lose by a change of stage puts it off.

        Traffic that stands at a green has no use for it. It waits for another stage, or for room beyond the
        junction. SUMO counts no wait for a bus at its stop, so that one still holds a green.
        """
        now = self._stages[running]
        terms = []
        for approach in self._losing(running, following):
            link = next(link for link in approach.links if now.serves(link))
            for zone in self._extension_zones(approach):
                terms.append(f"a:{zone} and (w:{zone} < {BLOCKED_S} or g:{link} < {STARTING_S})")
        return terms

    def few_wait(self, running: int) -> str:
        """Return the term that is true while only a few vehicles wait for other stages."""
        counts = [f"a:{self._call_zones(approach)[0]}" for approach in self._at_red(running)]
        if not counts or not self._detection.few_waiting:
            return "0"
        return f"{' + '.join(counts)} <= {self._detection.few_waiting}"

    def distant_holds(self, running: int, following: int) -> list[str]:
        """Return the terms by which traffic that is still some way off puts off a change of stage."""
        now = self._stages[running]
        losing = [lane for lane in self._losing(running, following) if self._serves_whole(now, lane)]
        return [f"a:{self._call_zones(approach)[0]}" for approach in losing]

    def transit_holds(self, running: int, following: int) -> list[str]:
        """Return the terms by which a moving bus or tram holds a green."""
        zones = [self._transit_zone(approach) for approach in self._losing(running, following)]
        return [f"a:{zone} and w:{zone} < {STARTING_S}" for zone in zones if zone]

    def transit_calls(self, running: int, after_s: float) -> list[str]:
        """Return the terms by which a bus or tram at a red light ends a stage that has run for `after_s`."""
        if not self._detection.early_green:
            return []
        # A green that few stages share tells best how long this one has run.
        greens = [link for link in sorted(self._junction.vehicle_links) if self._stages[running].serves(link)]
        own = min(greens, key=lambda link: sum(stage.serves(link) for stage in self._stages))
        zones = [self._transit_zone(approach) for approach in self._at_red(running)]
        return [f"a:{zone} and g:{own} >= {after_s:g}" for zone in zones if zone]

    def _at_red(self, running: int) -> list[ApproachLane]:
        """Return the lanes that wait for another stage."""
        now = self._stages[running]
        served = [approach for approach in self._approaches if self._homes[approach.lane]]
        return [approach for approach in served if not any(now.serves(link) for link in approach.links)]

    def _losing(self, running: int, following: int) -> list[ApproachLane]:
        """Return the lanes that lose a green, or its priority, from one stage to another."""
        now = self._stages[running]
        then = self._stages[following]
        losing = []
        for approach in self._approaches:
            stops = any(now.serves(link) and not then.serves(link) for link in approach.links)
            if stops or _gain_priority(approach.links, then, now):
                losing.append(approach)
        return losing

    def _serves_whole(self, stage: Stage, approach: ApproachLane) -> bool:
        return all(stage.serves(link) for links in self._homes[approach.lane].values() for link in links)

    def _protected_turns(self, approach: ApproachLane, wanted: int) -> list[int]:
        """Return a lane's links that yield in their usual stage, and have priority in the wanted one."""
        then = self._stages[wanted]
        homes = self._homes[approach.lane]
        return [link for home in homes for link in _gain_priority(homes[home], self._stages[home], then)]

    def _turn_calls(self, approach: ApproachLane, running: int, wanted: int) -> list[str]:
        """Return the terms by which a permissive turn calls the stage that protects it."""
        now = self._stages[running]
        turns = self._protected_turns(approach, wanted)
        if not turns or now.state[turns[0]] in PRIORITY:
            return []
        terms = []
        if self._serves_whole(self._stages[wanted], approach):
            [zone, *_] = self._call_zones(approach)
            terms.append(f"a:{zone} >= {self._detection.turn_queue} and w:{zone} > {STANDING_S}")
        if now.serves(turns[0]):
            [zone, *_] = self._extension_zones(approach)
            terms.append(f"w:{zone} > {TURN_WAIT_S} and g:{turns[0]} > {TURN_WAIT_S}")
        return terms

    def _stuck_turn_calls(self, approach: ApproachLane, running: int, wanted: int) -> list[str]:
        """Return the terms by which a turn gets out that would wait for as long as the green rests."""
        terms = []
        inside = dict(approach.waits_inside)
        for link in approach.links:
            if relieving_stage(self._junction, self._stages, running, link) != wanted:
                continue
            if link in inside:
                zone = f"{self._names[approach.lane]}_turn{link}"
                self._zones[zone] = zone_on((inside[link],), zone, SHORTEST_ZONE_M)
            else:
                [zone, *_] = self._extension_zones(approach)
            terms.append(f"w:{zone} > {STUCK_S} and g:{link} > {STUCK_S}")
        return terms

    def _call_zones(self, approach: ApproachLane) -> list[str]:
        return self._lay(approach, "call", self._detection.call_s)

    def _extension_zones(self, approach: ApproachLane) -> list[str]:
        return self._lay(approach, "extend", self._detection.extension_s)

    def _lay(self, approach: ApproachLane, purpose: str, reach_s: float) -> list[str]:
        """Lay a zone on each way to a lane's stop line, and return their names."""
        zones = []
        for way in approach.ways:
            reach_m = min(reach_s * approach.speed_mps, self._own_m(approach, way))
            zones.append(zone_on(way, "", max(SHORTEST_ZONE_M, reach_m)))
        names = []
        for number, zone in enumerate(dict.fromkeys(zones), 1):
            name = f"{self._names[approach.lane]}_{purpose}{number if number > 1 else ''}"
            self._zones[name] = replace(zone, name=name)
            names.append(name)
        return names

    def _own_m(self, approach: ApproachLane, way: Way) -> float:
        """Return how far upstream a turn's way is free of traffic that waits for other stages."""
        if not approach.goes_straight:
            homes = self._homes[approach.lane].keys()
            others = [other for other in self._approaches if self._homes[other.lane].keys() != homes]
            shared = {stretch.lane for other in others for its_way in other.ways for stretch in its_way}
            for stretch in way:
                if stretch.lane in shared:
                    return stretch.ends_at_m
        return way[-1].starts_at_m

    def _transit_zone(self, approach: ApproachLane) -> str | None:
        if not self._detection.transit_types or approach.transit_from_m is None:
            return None
        way = approach.ways[0]
        reach_m = min(TRANSIT_S * approach.speed_mps, approach.transit_from_m, self._own_m(approach, way))
        if reach_m < SHORTEST_ZONE_M / 3:
            return None
        name = f"{self._names[approach.lane]}_transit"
        self._zones[name] = replace(zone_on(way, name, reach_m), types=self._detection.transit_types)
        return name


def crossings_of(junction: Junction) -> list[list[int]]:
    """Return the links of each pedestrian crossing. SUMO counts those who wait at either end at the first."""
    return [links for links in junction.groups.values() if links[0] in junction.crossings]


def _gain_priority(links: Iterable[int], before: Stage, after: Stage) -> list[int]:
    return [link for link in links if before.state[link] in PERMISSIVE and after.state[link] in PRIORITY]


def _lane_names(junction: Junction, approaches: Sequence[ApproachLane]) -> dict[str, str]:
    """Name the lanes by their direction and a number, such as "NB1"."""
    counts: Counter[str] = Counter()
    names = {}
    for approach in approaches:
        direction = junction.links[approach.links[0]].group[:2]
        counts[direction] += 1
        names[approach.lane] = f"{direction}{counts[direction]}"
    return names
