"""A queue graph of any size, without SUMO: a grid of two-way streets with turns, and so with loops."""

import math

import numpy as np
from scipy import sparse

from sumo_invcdf.models.queue_network.graph import QueueGraph
from sumo_invcdf.problem.timing import SignalSpace, TimingSpace, VariablePhase

HEADINGS = ((1, 0), (0, 1), (-1, 0), (0, -1))
# Straight on, left and right. The rest of the trips end at the junction.
TURN_SHARES = {0: 0.72, 1: 0.08, 3: 0.1}
GREEN_S, FIXED_S, MINIMUM_GREEN_S = 78, 12, 6


def street_grid(
    queues: int, signals: int, splits: int, *, flow_vph: float = 400.0, seed: int = 0
) -> tuple[TimingSpace, QueueGraph]:
    """Junctions with four approaches, of which some have a signal with two or three phases.

    Lanes carry about `flow_vph`. A third phase serves one approach alone.
    """
    rng = np.random.default_rng(seed)
    junctions = math.ceil(queues / 4)
    width = math.ceil(math.sqrt(junctions))
    turning = sparse.lil_array((queues, queues))
    for queue in range(queues):
        junction, heading = divmod(queue, 4)
        row, column = divmod(junction, width)
        for turn, share in TURN_SHARES.items():
            onward = (heading + turn) % 4
            next_column, next_row = column + HEADINGS[onward][0], row + HEADINGS[onward][1]
            target = 4 * (next_row * width + next_column) + onward
            if 0 <= next_column < width and 0 <= target < queues:
                turning[queue, target] = share
    # Each lane's own trips make up for what does not reach it from upstream.
    arrivals = flow_vph * (1 - turning.sum(axis=0)) * rng.uniform(0.4, 1.6, queues)

    green_phases = sparse.lil_array((queues, splits))
    fixed_green = np.ones(queues)
    spaces, first = [], 0
    for number, junction in enumerate(rng.choice(queues // 4, signals, replace=False)):
        phases = 3 if number < splits - 2 * signals else 2
        for heading in range(4):
            green_phases[4 * junction + heading, first + heading % 2] = 1
            fixed_green[4 * junction + heading] = 0
        if phases == 3:
            green_phases[4 * junction, first + 2] = 1
        variable = tuple(VariablePhase(2 * i, GREEN_S / phases, MINIMUM_GREEN_S) for i in range(phases))
        spaces.append(SignalSpace(f"signal{number}", variable, FIXED_S))
        first += phases
    graph = QueueGraph(
        tuple(f"lane{queue}" for queue in range(queues)),
        rng.integers(5, 35, queues),
        arrivals,
        sparse.csr_array(turning),
        sparse.csr_array(turning.tocsr() > 0, dtype=float),
        fixed_green,
        sparse.csr_array(green_phases),
    )
    return TimingSpace(tuple(spaces)), graph
