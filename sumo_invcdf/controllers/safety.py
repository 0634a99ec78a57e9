"""The times that keep road users safe, link by link, from the conflicts that the network itself declares."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from sumo_invcdf.problem.links import SignalLinks
from sumo_invcdf.problem.period import TOLERANCE_S
from sumo_invcdf.problem.program import GREEN, Program

WALKING_SPEED_MPS = 1.07  # 3.5 ft/s, as in the MUTCD.
LONGEST_INTERGREEN_S = 25.0  # Well above the time to clear the largest junction.
_RIGHT_OF_WAY = {"G": 2, "O": 2, "g": 1, "o": 1}


@dataclass(frozen=True)
class SafeTime:
    """Phases that follow each other, and the seconds that they must last together."""

    phases: tuple[int, ...]
    least_s: float
    purpose: str


def gaining_links(before: str, after: str) -> set[int]:
    """The links that get a green, or a priority, that they lacked."""
    return {
        link
        for link, (old, new) in enumerate(zip(before, after, strict=False))
        if _RIGHT_OF_WAY.get(new, 0) > _RIGHT_OF_WAY.get(old, 0)
    }


def safe_times(program: Program, links: SignalLinks, min_green_s: float, step_s: float) -> list[SafeTime]:
    """What any retiming of a fixed-time program must keep. None asks for more than the program gives."""
    loop = program.loop
    states = [program.phases[index].state for index in loop]
    gaining = [gaining_links(states[place - 1], state) for place, state in enumerate(states)]
    starting = [
        {link for link in own if states[place - 1][link] not in _RIGHT_OF_WAY}
        for place, own in enumerate(gaining)
    ]
    found = []

    def keep(places: range, seconds: float, purpose: str) -> None:
        phases = tuple(loop[place % len(loop)] for place in places)
        today_s = sum(program.phases[index].duration_s for index in phases)
        if seconds < today_s:  # A time between two steps may be shown as the shorter one.
            seconds = math.ceil(seconds / step_s - TOLERANCE_S) * step_s
        found.append(SafeTime(phases, min(seconds, today_s), purpose))

    def is_another_stage(places: range) -> bool:
        """A long wait in which other traffic gets its own green is that traffic's turn, not an intergreen."""
        own = [place % len(loop) for place in places]
        is_long = sum(program.phases[loop[place]].duration_s for place in own) > LONGEST_INTERGREEN_S
        return is_long and any(gaining[place] & links.vehicle for place in own)

    for link in sorted({*links.vehicle, *links.crossing_m, *links.foes}):
        walk_s = links.crossing_m.get(link, 0.0) / WALKING_SPEED_MPS
        is_for_vehicles = link in links.vehicle or not walk_s
        for green in _greens(states, link):
            keep(green, max(min_green_s, program.link_min_s(link)), f"the minimum green of link {link}")
            # A foe that only gains priority, and one that starts from red: neither may come sooner.
            for released in (gaining, starting):
                if (after := _until(green.stop, released, _foes(links, link))) is None:
                    continue
                if is_for_vehicles and not is_another_stage(after):
                    keep(after, math.inf, f"the intergreen after link {link}")
                if walk_s:
                    keep(after, walk_s, f"the pedestrian clearance of link {link}")
                    keep(range(green.start, after.stop), walk_s, f"the time to cross at link {link}")
    strictest = {time.phases: time for time in sorted(found, key=lambda time: time.least_s)}
    return [time for time in strictest.values() if time.phases]


def _greens(states: Sequence[str], link: int) -> Iterator[range]:
    """The places in the cycle of each unbroken green. One that wraps around counts on past the end."""
    is_green = [state[link : link + 1] in tuple(GREEN) for state in states]
    for start in range(len(states)):
        if is_green[start] and not is_green[start - 1]:
            stop = start
            while is_green[stop % len(states)]:
                stop += 1
            yield range(start, stop)


def _until(start: int, released: Sequence[set[int]], foes: set[int]) -> range | None:
    """The places from `start` up to the first that releases a foe. None if none ever does."""
    ends = (stop for stop in range(start, start + len(released)) if released[stop % len(released)] & foes)
    return next((range(start, stop) for stop in ends), None)


def rebuilt_shortfalls(before: Program, after: Program, links: SignalLinks, min_green_s: float) -> list[str]:
    """The minimum greens and pedestrian clearances that a program with other phases cuts."""
    old, new = (_shortest_times_s(program, links) for program in (before, after))
    found = []
    for link, (green_s, clearance_s) in old.items():
        new_green_s, new_clearance_s = new.get(link, (0.0, 0.0))
        if new_green_s < min(green_s, max(min_green_s, before.link_min_s(link))) - TOLERANCE_S:
            found.append(f"the minimum green of link {link} is cut")
        walk_s = links.crossing_m.get(link, 0.0) / WALKING_SPEED_MPS
        is_cut = new_clearance_s < min(clearance_s, walk_s) - TOLERANCE_S
        if is_cut or new_green_s + new_clearance_s < min(green_s + clearance_s, walk_s) - TOLERANCE_S:
            found.append(f"the pedestrian clearance of link {link} is cut")
    return found


def _shortest_times_s(program: Program, links: SignalLinks) -> dict[int, tuple[float, float]]:
    """For each link that has a green: the shortest, and the shortest time from its end to a foe's."""
    phases = [program.phases[index] for index in program.loop]
    states = [phase.state for phase in phases]
    gaining = [gaining_links(states[place - 1], state) for place, state in enumerate(states)]

    def shortest_s(spans: Iterable[range | None]) -> float:
        own = (span for span in spans if span is not None)
        return min((sum(phases[n % len(phases)].duration_s for n in span) for span in own), default=math.inf)

    times = {}
    for link in set().union(*(phase.green_links for phase in phases)):
        greens = list(_greens(states, link))
        clearances = (_until(green.stop, gaining, _foes(links, link)) for green in greens)
        times[link] = shortest_s(greens), shortest_s(clearances)
    return times


def _foes(links: SignalLinks, link: int) -> set[int]:
    """Where the network names no conflicts at all, any traffic that starts may be a foe."""
    return links.foes.get(link, set()) if links.conflicts else links.vehicle - {link}


def raise_to_safe_times(
    lower_s: Mapping[int, float], program: Program, times: Sequence[SafeTime]
) -> dict[int, float]:
    """Lower bounds for some phases, raised so that no mix of them cuts a safe time. The rest stay fixed.

    Where several phases share a time, each keeps the same part of what it has today above its bound.
    """
    today_s = [phase.duration_s for phase in program.phases]
    raised = dict(lower_s)
    for time in sorted(times, key=lambda time: len(time.phases)):
        lacking_s = time.least_s - sum(raised.get(index, today_s[index]) for index in time.phases)
        if lacking_s > TOLERANCE_S:
            room_s = {i: max(today_s[i] - raised[i], 0.0) for i in time.phases if i in raised}
            for index, seconds in room_s.items():
                raised[index] += lacking_s * seconds / sum(room_s.values())
    return raised


def shortfalls(program: Program, times: Sequence[SafeTime]) -> list[str]:
    """Each safe time that a retimed program cuts."""
    lasting = ((time, sum(program.phases[index].duration_s for index in time.phases)) for time in times)
    return list(
        dict.fromkeys(
            f"{time.purpose} is {seconds:g} s, and needs {time.least_s:g} s"
            for time, seconds in lasting
            if seconds < time.least_s - TOLERANCE_S
        )
    )
