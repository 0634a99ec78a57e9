"""Build scenarios/toy: the four-signal arterial of Tay and Osorio's Section 3."""

from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from lxml import etree

from scripts.scenarios.files import (
    CYCLE_S,
    add,
    add_poisson_flow,
    output_folder,
    write_configuration,
    write_network,
    write_xml,
)

LINK_LENGTH_M = 150
SPEED_M_PER_S = 13.89
YELLOW_S = 3
SIGNALS = ("1", "2", "3", "4")
ARTERIAL = "Main Street"


@dataclass(frozen=True)
class Stream:
    """One direction of a road, from boundary to boundary."""

    name: str
    street: str
    nodes: tuple[str, ...]
    vehicles_per_hour: int

    @property
    def edges(self) -> list[str]:
        return [f"{start}-{end}" for start, end in pairwise(self.nodes)]


# The volumes are the paper's Table 3.
STREAMS = (
    Stream("eastbound", ARTERIAL, ("W", *SIGNALS, "E"), 700),
    Stream("westbound", ARTERIAL, ("E", *reversed(SIGNALS), "W"), 700),
    Stream("southbound1", "First Street", ("N1", "1", "S1"), 100),
    Stream("southbound2", "Second Street", ("N2", "2", "S2"), 600),
    Stream("northbound2", "Second Street", ("S2", "2", "N2"), 600),
    Stream("northbound3", "Third Street", ("S3", "3", "N3"), 100),
    Stream("southbound4", "Fourth Street", ("N4", "4", "S4"), 100),
)


def nodes() -> etree._Element:
    root = etree.Element("nodes")
    add(root, "node", id="W", x=0, y=0)
    add(root, "node", id="E", x=(len(SIGNALS) + 1) * LINK_LENGTH_M, y=0)
    for position, signal in enumerate(SIGNALS, start=1):
        x = position * LINK_LENGTH_M
        add(root, "node", id=signal, x=x, y=0, type="traffic_light")
        add(root, "node", id=f"N{signal}", x=x, y=LINK_LENGTH_M)
        add(root, "node", id=f"S{signal}", x=x, y=-LINK_LENGTH_M)
    return root


def edges() -> etree._Element:
    root = etree.Element("edges")
    for stream in STREAMS:
        for edge, (start, end) in zip(stream.edges, pairwise(stream.nodes), strict=True):
            add(
                root,
                "edge",
                id=edge,
                from_=start,
                to=end,
                name=stream.street,
                numLanes=1,
                speed=SPEED_M_PER_S,
                length=LINK_LENGTH_M,
            )
    return root


def connections() -> etree._Element:
    root = etree.Element("connections")
    for stream in STREAMS:
        for approach, exit_edge in pairwise(stream.edges):
            add(root, "connection", from_=approach, to=exit_edge, fromLane=0, toLane=0)
    return root


def programs() -> etree._Element:
    """Equal splits and no offsets, with the arterial's phase first."""
    root = etree.Element("tlLogics")
    for signal in SIGNALS:
        crossing = [stream for stream in STREAMS if signal in stream.nodes]
        program = add(root, "tlLogic", id=signal, type="static", programID=0, offset=0)
        for serves_arterial in (True, False):
            green = "".join("G" if (s.street == ARTERIAL) == serves_arterial else "r" for s in crossing)
            add(program, "phase", duration=CYCLE_S // 2 - YELLOW_S, state=green)
            add(program, "phase", duration=YELLOW_S, state=green.replace("G", "y"))
        for link_index, stream in enumerate(crossing):
            position = stream.nodes.index(signal)
            add(
                root,
                "connection",
                from_=stream.edges[position - 1],
                to=stream.edges[position],
                fromLane=0,
                toLane=0,
                tl=signal,
                linkIndex=link_index,
            )
    return root


def demand() -> etree._Element:
    root = etree.Element("routes")
    add(root, "vType", id="car", length=5, minGap=2.5)
    for stream in STREAMS:
        add(root, "route", id=stream.name, edges=" ".join(stream.edges))
        add_poisson_flow(root, stream.name, stream.vehicles_per_hour)
    return root


def build(folder: Path) -> None:
    network, routes = folder / "toy.net.xml", folder / "toy.rou.xml"
    write_network(
        {"node": nodes(), "edge": edges(), "connection": connections(), "tllogic": programs()}, network
    )
    write_xml(demand(), routes)
    write_configuration(folder / "toy.sumocfg", network=network, routes=routes)


if __name__ == "__main__":
    build(output_folder("toy"))
