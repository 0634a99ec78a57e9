"""What a move is expected to cost before any simulation has tried it."""

from sumo_invcdf.queueing.isolated_delay import IsolatedDelay
from sumo_invcdf.queueing.streams import StreamGraph
from sumo_invcdf.search.coordinates import Coordinates, Point
from sumo_invcdf.signals.space import Floats


class SplitCaution:
    """A fitted model sees slopes long before it sees the cliff where an approach saturates.

    The delay formula knows that cliff, so its bend away from the centre is charged on top.
    """

    def __init__(self, coordinates: Coordinates, graph: StreamGraph, centre: Point) -> None:
        self._coordinates, self._delay = coordinates, IsolatedDelay(graph, centre.cycles_s)
        cycle_s = centre.cycles_s[coordinates.space.signal_of_phase]
        self._least, self._spare = (
            coordinates.space.lower_s / cycle_s,
            coordinates.spare_s(centre.cycles_s) / cycle_s,
        )
        self._origin = self._splits(centre.shares)

    def cost(self, shares: Floats) -> tuple[Floats, Floats]:
        """Vehicles for each signal, and the gradient of their sum in the shares."""
        vehicles, by_split = self._delay.bend(self._splits(shares), self._origin)
        return vehicles, self._coordinates.through_normalizing(by_split * self._spare, shares)

    def _splits(self, shares: Floats) -> Floats:
        return self._least + self._spare * self._coordinates.normalized(shares)
