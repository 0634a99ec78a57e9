"""What a timing sheet knows of the place at which its signal stands."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from sumo_invcdf.junctions.safety import Safety
from sumo_invcdf.problem.streets import Crossing, SignalMovement
from sumo_invcdf.report.data import ReportData
from sumo_invcdf.report.directions import MovementNames
from sumo_invcdf.report.figures.network_map import keeps_right
from sumo_invcdf.report.figures.sketches import Sketcher
from sumo_invcdf.scenario.layout import Road


@dataclass(frozen=True)
class SignalSite:
    """The roads, movements and crossings of one signal.

    Attributes:
        safety: Its signal groups and their required times. None in a run that was stored without them.
    """

    roads: list[Road]
    movements: list[SignalMovement]
    crossings: list[Crossing]
    names: MovementNames
    keeps_right: bool
    safety: Safety | None

    @cached_property
    def sketcher(self) -> Sketcher:
        return Sketcher(self.movements, self.crossings)

    def who_is_served(self, green_links: Collection[int]) -> str:
        """Return the streets that have green, each with its movements, and any pedestrians.

        All nameless roads count as one street.
        """
        directions_by_street: dict[str, list[str]] = defaultdict(list)
        for road in self.roads:
            if not any(link in green_links for link in road.links):
                continue
            direction = self.names.of_links(road, green_links)
            if direction not in directions_by_street[road.street]:
                directions_by_street[road.street].append(direction)
        served = []
        for street, directions in directions_by_street.items():
            served.append(f"{street} {', '.join(directions)}".strip())
        if any(crossing.link in green_links for crossing in self.crossings):
            served.append("pedestrians")
        return "; ".join(served)


def signal_sites(data: ReportData) -> dict[str, SignalSite]:
    """Return the site of each signal that has a sheet."""
    layout = data.layout
    names = MovementNames(layout)
    is_right_hand = keeps_right(layout.roads) if layout.roads else True
    sites = {
        program.signal: SignalSite([], [], [], names, is_right_hand, data.safety.get(program.signal))
        for program in data.before
    }
    for road in layout.roads:
        if road.signal in sites:
            sites[road.signal].roads.append(road)
    for movement in layout.movements:
        if movement.signal in sites:
            sites[movement.signal].movements.append(movement)
    for crossing in layout.crossings:
        if crossing.signal in sites:
            sites[crossing.signal].crossings.append(crossing)
    return sites
