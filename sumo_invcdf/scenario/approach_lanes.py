"""The lanes that end at a signal's stop lines, each with the ways that lead to it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from sumolib.net import lane2edge, lane2index

from sumo_invcdf.junctions.junction import Junction
from sumo_invcdf.problem.program import Program
from sumo_invcdf.problem.zones import ApproachLane, Stretch, Way
from sumo_invcdf.scenario.flying_starts import FlyingStarts
from sumo_invcdf.scenario.network import (
    STRAIGHT,
    U_TURNS,
    Connection,
    Edge,
    Lane,
    Network,
    carries_motor_vehicles,
)
from sumo_invcdf.scenario.vehicle_classes import ON_RAILS

LONGEST_WAY_M = 200.0
WAITING_M = 12.0  # The first vehicle of a queue stands within this distance of its stop line.
SHORTEST_WAY_M = 3.0
PAST_A_STOP_M = 1.0  # So that a bus at the very end of its stop does not touch a zone.
CYCLING_MPS = 5.0
FASTEST_MPS = 25.0


def approach_lanes(
    network: Network,
    junction: Junction,
    stop_ends_m: Mapping[str, float],
    flying_starts: FlyingStarts,
    *,
    has_inner_lanes: bool,
) -> tuple[ApproachLane, ...]:
    """Return a signal's approach lanes.

    Args:
        network: The roads.
        junction: The signal's links.
        stop_ends_m: For each lane with a bus or tram stop, where its last one ends.
        flying_starts: The vehicles that enter the network at speed.
        has_inner_lanes: Whether SUMO loads the lanes within junctions. If not, no zone may name one.
    """
    links_of_lane: dict[str, list[int]] = {}
    for index, link in sorted(junction.links.items()):
        for lane_id in link.lanes:
            if lane2edge(lane_id) in network.edges:
                links_of_lane.setdefault(lane_id, []).append(index)
    approaches = []
    for lane_id, links in links_of_lane.items():
        lane = network.edges[lane2edge(lane_id)].getLane(lane2index(lane_id))
        ways = _ways_to(network, lane, (), has_inner_lanes)
        is_watched = _can_be_watched(lane, ways, links) and _lets_all_in(network, ways, flying_starts)
        is_cycle_track = not carries_motor_vehicles(lane) and not ON_RAILS & set(lane.getPermissions())
        approaches.append(
            ApproachLane(
                lane_id,
                tuple(links),
                speed_mps=min(lane.getSpeed(), CYCLING_MPS if is_cycle_track else FASTEST_MPS),
                ways=tuple(ways) if is_watched else (),
                fed_by=tuple(sorted(_feeding_links(lane, junction.signal, 0.0))),
                goes_straight=any(link.getDirection() == STRAIGHT for link in lane.getOutgoing()),
                transit_from_m=_transit_from_m(lane, ways[0], stop_ends_m),
                waits_inside=_waits_inside(network, lane, junction) if has_inner_lanes else (),
            )
        )
    return tuple(approaches)


def ways_to_lane(network: Network, lane_id: str) -> list[Way]:
    """Return the ways that lead to a lane's end, with the straightest first. A crossing has none."""
    if lane2edge(lane_id) not in network.edges:
        return []
    lane = network.edges[lane2edge(lane_id)].getLane(lane2index(lane_id))
    return _ways_to(network, lane, (), has_inner_lanes=True)


def _ways_to(network: Network, lane: Lane, downstream: Way, has_inner_lanes: bool) -> list[Way]:
    """Return the ways that go on upstream from `downstream` over a lane, with the straightest first.

    Near the stop line they follow every lane that leads in. Further out they keep straight on. They end at
    another stop line, since whoever waits there must not call.
    """
    way = _extended(downstream, lane.getID(), lane.getLength())
    if way[-1].starts_at_m >= LONGEST_WAY_M:
        return [way]
    entries = _entries(lane)
    if way[-1].starts_at_m >= WAITING_M:
        entries = entries[:1]
    ways = []
    for entry in entries:
        through_junction = way
        inner_lanes = network.signal_heads.inner_lanes(entry.getViaLaneID()) if has_inner_lanes else []
        for inner_lane, length_m in reversed(inner_lanes):
            through_junction = _extended(through_junction, inner_lane, length_m)
        is_a_loop = any(stretch.lane == entry.getFromLane().getID() for stretch in way)
        if entry.getTLSID() or is_a_loop:
            ways.append(through_junction if way[-1].starts_at_m < WAITING_M else way)
        else:
            ways += _ways_to(network, entry.getFromLane(), through_junction, has_inner_lanes)
    return ways or [way]


def _extended(way: Way, lane: str, length_m: float) -> Way:
    ends_at_m = way[-1].starts_at_m if way else 0.0
    return (*way, Stretch(lane, length_m, round(ends_at_m, 2)))


def _entries(lane: Lane) -> list[Connection]:
    """Return the links onto a lane, with the one that most of its traffic is likely to take first."""

    def unlikeliness(entry: Connection) -> tuple[bool, bool, int, int]:
        before = entry.getFromLane()
        is_turn = entry.getDirection() != STRAIGHT
        sideways = abs(before.getIndex() - lane.getIndex())
        return entry.getDirection() in U_TURNS, is_turn, -before.getEdge().getPriority(), sideways

    return sorted(lane.getIncomingConnections(), key=unlikeliness)


def _can_be_watched(lane: Lane, ways: Sequence[Way], links: Sequence[int]) -> bool:
    """Tell whether every vehicle that waits for these links would stand where a zone can lie."""
    if not set(links) <= {link.getTLLinkIndex() for link in lane.getOutgoing()}:
        return False  # One has its stop line within the junction.
    # At the network's edge, SUMO holds a vehicle back unseen if it could not stop in time.
    needed_m = SHORTEST_WAY_M if lane.getEdge().getIncoming() else 2 * WAITING_M
    return min(way[-1].starts_at_m for way in ways) >= needed_m


def _lets_all_in(network: Network, ways: Sequence[Way], flying_starts: FlyingStarts) -> bool:
    """Tell whether every vehicle that starts on these ways can enter the network while its light is red."""
    for stretch in {stretch for way in ways for stretch in way}:
        if road := network.edges.get(lane2edge(stretch.lane)):
            room_m = flying_starts.room_m(road.getID(), is_at_the_edge=_is_at_the_edge(road))
            if stretch.starts_at_m < room_m:
                return False
    return True


def _is_at_the_edge(road: Edge) -> bool:
    """Tell whether no more than a U-turn leads onto a road."""
    return all(link.getDirection() in U_TURNS for links in road.getIncoming().values() for link in links)


def _feeding_links(lane: Lane, signal: str, from_stop_line_m: float) -> set[int]:
    """Return the signal's own links that lead onto a lane. A U-turn further along the road does not count."""
    links = set()
    from_stop_line_m += lane.getLength()
    for entry in lane.getIncomingConnections():
        if entry.getTLSID() == signal:
            links.add(entry.getTLLinkIndex())
        elif not entry.getTLSID() and entry.getDirection() not in U_TURNS and from_stop_line_m < WAITING_M:
            links |= _feeding_links(entry.getFromLane(), signal, from_stop_line_m + 1)
    return links


def _waits_inside(network: Network, lane: Lane, junction: Junction) -> tuple[tuple[int, Stretch], ...]:
    """Return the places where a lane's turns across the oncoming traffic wait, beyond the stop line."""
    places = {}
    for turn in lane.getOutgoing():
        link = junction.links.get(turn.getTLLinkIndex())
        inner_lanes = network.signal_heads.inner_lanes(turn.getViaLaneID())
        if link and link.oncoming and len(inner_lanes) > 1 and turn.getDirection() not in U_TURNS:
            places[turn.getTLLinkIndex()] = Stretch(*inner_lanes[0], ends_at_m=0.0)
    return tuple(places.items())


def _transit_from_m(lane: Lane, way: Way, stop_ends_m: Mapping[str, float]) -> float | None:
    if not {"bus", "coach", *ON_RAILS} & set(lane.getPermissions()):
        return None
    for stretch in way:
        if stretch.lane in stop_ends_m:
            stop_m = stretch.starts_at_m - min(stop_ends_m[stretch.lane], stretch.length_m)
            return round(max(0.0, stop_m - PAST_A_STOP_M), 2)
    return way[-1].starts_at_m


def with_zone_lengths(program: Program, network: Network) -> Program:
    """Return a program that was read from a file with the length of each zone, which no file gives."""
    zones = []
    for zone in program.zones:
        earlier_lanes_m = sum(_length_m(network, lane) for lane in zone.lanes[:-1])
        zones.append(replace(zone, length_m=round(earlier_lanes_m - zone.start_m + zone.end_m, 1)))
    return replace(program, zones=tuple(zones))


def _length_m(network: Network, lane: str) -> float:
    """Return the length of a lane, on a road or within a junction."""
    if lane2edge(lane) in network.edges:
        return float(network.edges[lane2edge(lane)].getLane(lane2index(lane)).getLength())
    return dict(network.signal_heads.inner_lanes(lane))[lane]
