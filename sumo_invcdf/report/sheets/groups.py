"""The signal groups of a timing sheet: the links of one approach that always show the same lights."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from sumo_invcdf.junctions.junction import Junction
from sumo_invcdf.problem.program import GOING
from sumo_invcdf.report.sheets.site import SignalSite

# A junction's name for a group of vehicles, such as "WB left/through (trams) 2".
_VEHICLE_GROUP = re.compile(r"(?P<direction>[A-Z/]+) (?P<turns>\S+)(?P<rest>.*)")
_TURNS = ("U-turn", "left", "through", "right")


class SignalGroup(NamedTuple):
    name: str
    links: list[int]


def signal_groups(states: Sequence[str], site: SignalSite) -> list[SignalGroup]:
    """Return the groups that show these states. Where two would have one name, each also names its links."""
    links_by_lights = defaultdict(list)
    for link in range(min(len(state) for state in states)):
        links_by_lights["".join(state[link] for state in states)].append(link)
    groups = []
    for lights, links in links_by_lights.items():
        named = _by_junction(links, site.safety.junction) if site.safety else _by_layout(links, site)
        groups += named
        # A letter that controls nothing in the model may be a signal head on the street.
        unnamed = sorted(set(links).difference(*(group.links for group in named)))
        if unnamed and not set(lights).isdisjoint(GOING):
            groups.append(SignalGroup(_numbers(unnamed), unnamed))
    uses = Counter(group.name for group in groups)
    return [
        SignalGroup(name if uses[name] == 1 else f"{name} ({_numbers(links)})", links)
        for name, links in sorted(groups, key=lambda group: min(group.links))
    ]


def _numbers(links: Sequence[int]) -> str:
    return f"{'link' if len(links) == 1 else 'links'} {', '.join(map(str, sorted(links)))}"


def _by_junction(links: Iterable[int], junction: Junction) -> list[SignalGroup]:
    """Name links as the audit does, but with all turns of one approach together: "WB through/right"."""
    links_of_name = defaultdict(list)  # "{}" stands for the turns.
    turns_of_name: dict[str, set[str]] = defaultdict(set)
    for link in links:
        if link not in junction.links:
            continue
        name = junction.links[link].group
        if words := _VEHICLE_GROUP.fullmatch(name):
            name = f"{words['direction']} {{}}{words['rest']}"
            turns_of_name[name].update(words["turns"].split("/"))
        links_of_name[name].append(link)
    groups = []
    for name, its_links in links_of_name.items():
        turns = "/".join(turn for turn in _TURNS if turn in turns_of_name[name])
        groups.append(SignalGroup(name.format(turns), its_links))
    return groups


def _by_layout(links: Sequence[int], site: SignalSite) -> list[SignalGroup]:
    """Name links by their roads, in a run that was stored without its junctions."""
    groups = []
    for road in site.roads:
        if of_road := [link for link in links if link in road.links]:
            groups.append(SignalGroup(site.names.of_links(road, of_road), of_road))
    if of_crossings := sorted({crossing.link for crossing in site.crossings}.intersection(links)):
        groups.append(SignalGroup("crossing", of_crossings))
    return groups
