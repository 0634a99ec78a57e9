"""How well each phase serves the traffic of each lane."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from sumo_invcdf.importers.lane_use import LaneFlow
from sumo_invcdf.models.platoons.gap_acceptance import yielding_share
from sumo_invcdf.problem.arrays import Floats
from sumo_invcdf.problem.program import Program
from sumo_invcdf.scenario.demand import Demand
from sumo_invcdf.scenario.network import Connection, Network, lanes_of

PRIORITY = "GO"
YIELDING = "gso"


@dataclass(frozen=True, eq=False)
class LaneService:
    """A signalized lane. `own` holds, by flow and phase, the share of the saturation flow, if alone."""

    program: Program
    flows: list[LaneFlow]
    own: Floats

    @property
    def moving(self) -> Floats:
        """For each phase, the share of the lane's traffic that may go."""
        return self.mean(np.sign(self.own))

    @property
    def discharge(self) -> Floats:
        """A vehicle at a red light holds up those behind it, so red for one flow slows all."""
        return self.own * self.moving**2

    def mean(self, by_flow: Floats) -> Floats:
        return np.average(by_flow, axis=0, weights=[flow.vehicles for flow in self.flows])


def lane_services(
    network: Network, flows: Mapping[str, list[LaneFlow]], programs: Mapping[str, Program], demand: Demand
) -> dict[str, LaneService]:
    """`programs` holds the active programs that have fixed durations, optimized or not."""
    on_link = defaultdict(list)
    for flow in (flow for own in flows.values() for flow in own if flow.link is not None):
        on_link[lanes_of(flow.link)].append(flow)

    def letter(link: Connection | None, signal: str, state: str) -> str:
        return state[link.getTLLinkIndex()] if link is not None and link.getTLSID() == signal else "O"

    def share(flow: LaneFlow, signal: str, state: str) -> float:
        if (own := letter(flow.link, signal, state)) not in YIELDING:
            return float(own in PRIORITY)
        request = network.requests.get(lanes_of(flow.link))
        opposing = sum(
            other.vehicles
            for foe in (request.yields_to if request else ())
            for other in on_link.get(foe, ())
            if letter(other.link, signal, state) in PRIORITY + YIELDING
        )
        return yielding_share(demand.per_hour(opposing))

    services = {}
    for lane, own in flows.items():
        signals = (flow.link.getTLSID() for flow in own if flow.link is not None)
        if program := next((programs[signal] for signal in signals if signal in programs), None):
            shares = [[share(flow, program.signal, phase.state) for phase in program.phases] for flow in own]
            services[lane] = LaneService(program, own, np.array(shares))
    return services
