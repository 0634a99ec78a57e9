"""Which links cross or merge at a signalized junction, and which of them yields, from its `request` rows."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from sumo_invcdf.scenario.files.xml_files import Element

LanePair = tuple[str, str]  # A link, by the lane that it leaves and the one that it enters.


@dataclass(frozen=True)
class Request:
    """A link, the links whose paths it meets, and those of them that it gives way to."""

    link: LanePair
    foes: tuple[LanePair, ...]
    yields_to: tuple[LanePair, ...]


class RightOfWayReader:
    """Takes a network's elements in the order of the file."""

    def __init__(self) -> None:
        self._function: dict[str, str] = {}
        self._junctions: list[tuple[list[str], dict[int, tuple[str, str]]]] = []
        self._leaving: dict[str, list[LanePair]] = defaultdict(list)

    def read(self, element: Element) -> None:
        if element.tag == "edge" and element.get("function") in ("walkingarea", "crossing"):
            self._function[element.get("id")] = element.get("function")
        elif element.tag == "junction" and element.get("type", "").startswith("traffic_light"):
            rows = {
                int(row.get("index")): (row.get("foes", ""), row.get("response", ""))
                for row in element.iter("request")
            }
            self._junctions.append((element.get("incLanes", "").split(), rows))
        elif element.tag == "connection":
            origin, target = (self._function.get(element.get(end)) for end in ("from", "to"))
            # Of the links of a walking area, only those onto a crossing have a row.
            if target != "walkingarea" and (origin != "walkingarea" or target == "crossing"):
                link = lane_pair(element)
                self._leaving[link[0]].append(link)

    def requests(self) -> Iterator[Request]:
        """None for a junction without rows, such as an unregulated one."""
        for lanes, rows in self._junctions:
            links = [link for lane in lanes for link in self._leaving.get(lane, ())]
            for index, link in enumerate(links):
                if index in rows:
                    yield Request(link, *(_marked(links, bits) for bits in rows[index]))


def lane_pair(connection: Element) -> LanePair:
    origin, target = (f"{connection.get(end)}_{connection.get(f'{end}Lane')}" for end in ("from", "to"))
    return origin, target


def _marked(links: list[LanePair], bits: str) -> tuple[LanePair, ...]:
    return tuple(link for link, bit in zip(links, reversed(bits), strict=False) if bit == "1")
