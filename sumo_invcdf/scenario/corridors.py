"""The streets along which signals work together: those with the most traffic, and one that the user names."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from functools import cached_property
from itertools import pairwise

import numpy as np

from sumo_invcdf.errors import InputError
from sumo_invcdf.problem.census import EdgePair
from sumo_invcdf.problem.streets import MOTOR_VEHICLES, Corridor, Direction, Position, SignalMovement
from sumo_invcdf.scenario.demand import EXIT, Demand, PlatoonCount
from sumo_invcdf.scenario.network import STRAIGHT, U_TURNS, Network, junction_m
from sumo_invcdf.scenario.shortest_paths import RoadGraph
from sumo_invcdf.scenario.signal_movements import stop_line_m
from sumo_invcdf.scenario.signal_streets import signal_names

MOST_CORRIDORS = 3
MOST_STOPS = 14
LEAST_SPEED_MPS = 0.1  # A closed road may have a limit of zero.
LONGEST_WAY_BACK = 1.4  # As a multiple of the way there. Any longer, and the street is one-way.

Chain = tuple[EdgePair, ...]  # Signalized movements that traffic takes one after the other.


def busiest_chains(network: Network, demand: Demand, signals: Collection[str]) -> list[Chain]:
    """Return the chains that follow the heaviest platoon from each movement of these signals.

    The chain whose platoons hold the most vehicles comes first.
    """
    heaviest_from: dict[EdgePair, PlatoonCount] = {}
    for platoon in sorted(demand.platoons, key=lambda platoon: -platoon.vehicles):
        heaviest_from.setdefault(platoon.upstream, platoon)
    vehicles_along: Counter[Chain] = Counter()
    for movement, _ in demand.movements().most_common():
        _, target = movement
        if target != EXIT and _signal_of(movement, network) in signals:
            chain = _follow_platoons(movement, heaviest_from, network)
            vehicles_along[chain] = sum(heaviest_from[upstream].vehicles for upstream in chain[:-1])
    return [chain for chain, _ in vehicles_along.most_common()]


def _follow_platoons(start: EdgePair, heaviest_from: dict[EdgePair, PlatoonCount], network: Network) -> Chain:
    """Return the chain from a movement on. It ends before it would come back to a signal that it has left."""
    chain = [start]
    signals_passed = [_signal_of(start, network)]
    while chain[-1] in heaviest_from and len(chain) < MOST_STOPS:
        movement = heaviest_from[chain[-1]].downstream
        signal = _signal_of(movement, network)
        if signal in signals_passed and signal != signals_passed[-1]:
            break
        chain.append(movement)
        signals_passed.append(signal)
    return tuple(chain)


def _signal_of(movement: EdgePair, network: Network) -> str:
    """Return the signal that controls a movement, or "" if none does."""
    return network.connections(*movement)[0].getTLSID()


class Corridors:
    """Lays corridors along the signals of a network.

    Args:
        network: The roads.
        movements: All movements at its signals. A corridor refers to them by their index.
    """

    def __init__(self, network: Network, movements: Sequence[SignalMovement]) -> None:
        self._network = network
        # These come first among all movements, so their indices hold.
        self._movements = [movement for movement in movements if movement.mode == MOTOR_VEHICLES]
        self._index_of: dict[EdgePair, int] = {}
        self._movements_at: dict[str, list[SignalMovement]] = defaultdict(list)
        for index, movement in enumerate(self._movements):
            self._index_of[movement.origin, movement.target] = index
            self._movements_at[movement.signal].append(movement)

    def busiest(self, chains: Iterable[Chain]) -> list[Corridor]:
        """Return corridors along the first few chains. Each must be mostly new, and pass two signals."""
        corridors: list[Corridor] = []
        earlier_signals: list[set[str]] = []
        for chain in chains:
            signals = self._signals_along(chain)
            if len(signals) < 2 or not _is_mostly_new(signals, earlier_signals):
                continue
            if directions := self._both_directions(signals):
                corridors.append(Corridor(directions))
                earlier_signals.append(set(signals))
            if len(corridors) == MOST_CORRIDORS:
                break
        return corridors

    def chosen(self, names: Sequence[str]) -> Corridor:
        """Return the corridor that the user names.

        Args:
            names: Signals in their order, by id or by their streets, or the name of one street.

        Raises:
            InputError: A name is unknown, there are fewer than two signals, or no road leads along them.
        """
        known = signal_names(self._network, {movement.signal for movement in self._movements})
        names = known.rejoined(names)
        street = known.street(names[0], "--corridor") if len(names) == 1 else []
        signals = (
            self._signals_on_street(street) if street else [known.one(name, "--corridor") for name in names]
        )
        if len(set(signals)) < 2:
            raise InputError("--corridor needs two signals or more: their ids in order, or a street's name.")
        directions = self._both_directions(signals)
        if not directions:
            raise InputError(f"--corridor: no road leads along the signals {', '.join(signals)}.")
        return Corridor(directions, is_chosen=True)

    @cached_property
    def _road_graph(self) -> RoadGraph:
        return RoadGraph(self._network)

    def _signal_movement_indices(self, movements: Iterable[EdgePair]) -> list[int]:
        """Return the indices of these movements, leaving out those that no signal controls."""
        return [self._index_of[movement] for movement in movements if movement in self._index_of]

    def _signals_along(self, chain: Chain) -> list[str]:
        """Return the signals of a chain in their order, each once."""
        signals = [self._movements[index].signal for index in self._signal_movement_indices(chain)]
        return list(dict.fromkeys(signals))

    def _signals_on_street(self, spellings: Collection[str]) -> list[str]:
        """Return the signals on a street, in their order along the straight line that fits them best."""
        stop_lines_m: dict[str, Position] = {}
        for movement in self._movements:
            if self._network.edges[movement.origin].getName() in spellings:
                stop_lines_m[movement.signal] = stop_line_m(movement)
        signals = list(stop_lines_m)
        if not signals:
            return []
        positions_m = np.array(list(stop_lines_m.values()))  # Axes: signal, then x and y.
        centred_m = positions_m - positions_m.mean(axis=0)
        _, _, principal_axes = np.linalg.svd(centred_m)
        along_street_m = centred_m @ principal_axes[0]
        return [signals[index] for index in np.argsort(along_street_m)]

    def _both_directions(self, signals: Sequence[str]) -> tuple[Direction, ...]:
        """Return the ways there and back, leaving out one that does not exist or is a long detour."""
        directions = []
        for order in (signals, signals[::-1]):
            if direction := self._direction(order):
                directions.append(direction)
        if not directions:
            return ()
        longest_m = LONGEST_WAY_BACK * min(_length_m(direction) for direction in directions)
        return tuple(direction for direction in directions if _length_m(direction) <= longest_m)

    def _direction(self, signals: Sequence[str]) -> Direction | None:
        """Return the way through these signals in their order, or None if there is none or it loops."""
        edges = self._edges_between(signals)
        if not edges or len(set(edges)) < len(edges):
            return None
        edges = self._with_entry(edges, signals[0])
        edges = self._with_exit(edges, signals[-1])
        movements = self._signal_movement_indices(pairwise(edges))
        return Direction(tuple(edges), self._starts_m(edges), tuple(movements), self._speeds_mps(edges))

    def _speeds_mps(self, edges: Sequence[str]) -> tuple[float, ...]:
        """Return the speed limit of each edge's fastest lane, since its last one may be a cycle lane."""
        lanes_by_edge = [self._network.edges[edge].getLanes() for edge in edges]
        return tuple(max(LEAST_SPEED_MPS, *(lane.getSpeed() for lane in lanes)) for lanes in lanes_by_edge)

    def _edges_between(self, signals: Sequence[str]) -> list[str]:
        """Return the edges from just past the first signal up to the last, or none if there is no way."""
        edges: list[str] = []
        starts = [movement.target for movement in self._movements_at[signals[0]]]
        for signal in signals[1:]:
            leg = self._road_graph.way_to_signal(starts, signal)
            if not leg:
                return []
            # Each leg starts with the edge on which the one before ended.
            edges = edges[:-1] + leg
            starts = [leg[-1]]
        return edges

    def _with_entry(self, edges: list[str], signal: str) -> list[str]:
        """Extend a way backward through its first signal, over every stop line if the signal is joined."""
        while entries := [
            movement
            for movement in self._movements_at[signal]
            if movement.target == edges[0] and movement.origin not in edges
        ]:
            edges = [_straightest(entries).origin, *edges]
        return edges

    def _with_exit(self, edges: list[str], signal: str) -> list[str]:
        """Extend a way forward through its last signal, over every stop line if the signal is joined."""
        while exits := [
            movement
            for movement in self._movements_at[signal]
            if movement.origin == edges[-1] and movement.target not in edges
        ]:
            edges = [*edges, _straightest(exits).target]
        return edges

    def _starts_m(self, edges: Sequence[str]) -> tuple[float, ...]:
        """Return how far along a way each of its edges starts."""
        distance_m = 0.0
        starts_m = [distance_m]
        for edge, next_edge in pairwise(edges):
            link = self._network.connections(edge, next_edge)[0]
            distance_m += self._network.edges[edge].getLength() + junction_m(link)
            starts_m.append(round(distance_m, 1))
        return tuple(starts_m)


def _is_mostly_new(signals: Sequence[str], earlier_signals: Iterable[set[str]]) -> bool:
    """Return whether a corridor shares at most one of its signals, or a third, with each earlier one."""
    most_shared = max(1, len(signals) // 3)
    return all(len(earlier.intersection(signals)) <= most_shared for earlier in earlier_signals)


def _length_m(direction: Direction) -> float:
    """Return a way's length without its first and last edge, which lie outside the signals."""
    return direction.starts_m[-1] - direction.starts_m[1]


def _straightest(movements: Iterable[SignalMovement]) -> SignalMovement:
    """Return a movement that goes straight on, or else one that turns, or else a U-turn."""
    return min(movements, key=lambda movement: (movement.turn != STRAIGHT, movement.turn in U_TURNS))
