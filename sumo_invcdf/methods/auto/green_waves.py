"""Offsets that let platoons through, by the flow-profile model."""

from collections.abc import Iterator

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from sumo_invcdf.models.platoons.flow_profiles import BINS, PLATOON_TRAVEL_FACTOR, FlowProfiles
from sumo_invcdf.models.platoons.graph import MovementGraph
from sumo_invcdf.problem.arrays import Floats, Indices

PROFILE_UPDATES = 6
TREES = 6
TREE_RANDOMNESS = 0.8
_SHIFTS = np.arange(BINS)


def green_wave_offsets(
    graph: MovementGraph,
    greens_s: Floats,
    rng: np.random.Generator,
    travel_factor: float = PLATOON_TRAVEL_FACTOR,
) -> Floats:
    """Offsets as shares of each signal's cycle.

    With the platoons' shapes held, the cost is a sum over pairs of signals. Moving one signal at a time
    gets stuck on that, so whole branches of a spanning tree move together. Then the shapes are updated.
    """
    profiles = FlowProfiles(graph, greens_s, travel_factor)
    offsets = best = np.zeros(len(graph.cycles), dtype=int)
    least = profiles.queued_vehicles(best)
    for _ in range(PROFILE_UPDATES):
        if not (costs := profiles.offset_costs(offsets)):
            break
        offsets = _improve(offsets, np.array(list(costs)), np.array(list(costs.values())), rng)
        if (queued := profiles.queued_vehicles(offsets)) < least:
            best, least = offsets, queued
    return best / BINS


def _improve(offsets: Indices, pairs: Indices, costs: Floats, rng: np.random.Generator) -> Indices:
    offsets = offsets.copy()
    upstream, downstream = pairs.T
    stakes = np.ptp(costs, axis=1) + 1e-9
    for tree in range(TREES):
        weights = stakes * np.exp(TREE_RANDOMNESS * (tree > 0) * rng.standard_normal(len(pairs)))
        for moved in [*branches(len(offsets), pairs, weights), *np.arange(len(offsets))[:, None]]:
            inside = np.zeros(len(offsets), dtype=int)
            inside[moved] = 1
            sign = inside[downstream] - inside[upstream]
            cut = np.flatnonzero(sign)
            relative_offsets = offsets[downstream[cut]] - offsets[upstream[cut]]
            totals = costs[cut[:, None], (relative_offsets[:, None] + sign[cut, None] * _SHIFTS) % BINS].sum(
                axis=0
            )
            offsets[moved] = (offsets[moved] + totals.argmin()) % BINS
    return offsets


def branches(signals: int, pairs: Indices, weights: Floats) -> Iterator[Indices]:
    """The signals beyond each link of the heaviest spanning forest."""
    heaviness = sparse.coo_array((weights, tuple(pairs.T.astype(np.int32))), shape=(signals, signals))
    forest = csgraph.minimum_spanning_tree(-(heaviness + heaviness.T))
    _, component = csgraph.connected_components(forest, directed=False)
    for root in np.unique(component, return_index=True)[1]:
        order, parent = csgraph.depth_first_order(forest, root, directed=False)
        size = np.ones(signals, dtype=int)
        for signal in order[:0:-1]:
            size[parent[signal]] += size[signal]
        for place, signal in enumerate(order[1:], 1):
            yield order[place : place + size[signal]]
