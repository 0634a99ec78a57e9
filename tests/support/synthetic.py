"""Small plan spaces and queue graphs that need no SUMO."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
from scipy import sparse

from sumo_invcdf.models.queue_network.graph import QueueGraph
from sumo_invcdf.problem.timing import SignalSpace, Timing, TimingSpace, VariablePhase
from tests.support.street_grid import street_grid

Network = tuple[TimingSpace, QueueGraph]


@dataclass(frozen=True)
class Lane:
    """`green` maps phases to their entry in Ξ, or is None without a signal. `turns` maps lanes to p."""

    arrivals_vph: float = 0.0
    green: Mapping[int, float] | None = None
    turns: Mapping[int, float] = field(default_factory=dict)
    capacity: int = 10
    fixed_green: float = 0.0


def signal(*greens_s: float, lower_s: float = 6, upper_s: float = math.inf, name: str = "a") -> SignalSpace:
    phases = tuple(VariablePhase(2 * i, green, lower_s, upper_s) for i, green in enumerate(greens_s))
    return SignalSpace(name, phases, fixed_s=10)


def network(signals: Sequence[SignalSpace], lanes: Sequence[Lane], step_s: float = 1.0) -> Network:
    space = TimingSpace(tuple(signals), step_s)
    turning, green_phases = np.zeros((len(lanes), len(lanes))), np.zeros((len(lanes), space.size))
    for row, lane in enumerate(lanes):
        turning[row, list(lane.turns)] = list(lane.turns.values())
        green = lane.green or {}
        green_phases[row, list(green)] = list(green.values())
    return space, QueueGraph(
        tuple(f"lane{row}" for row in range(len(lanes))),
        np.array([lane.capacity for lane in lanes]),
        np.array([lane.arrivals_vph for lane in lanes], dtype=float),
        sparse.csr_array(turning),
        sparse.csr_array(turning > 0, dtype=float),
        np.array([1.0 if lane.green is None else lane.fixed_green for lane in lanes]),
        sparse.csr_array(green_phases),
    )


def corridor() -> Network:
    """Two signals with short lanes between them, so that queues spill back."""
    return network(
        [signal(40, 40), signal(30, 30, 20, name="b")],
        [
            Lane(600, {0: 1}, {2: 0.9}, capacity=6),
            Lane(200, {1: 1}, {2: 0.4}, capacity=4),
            Lane(0, None, {3: 0.7, 4: 0.3}, capacity=2),
            Lane(0, {2: 1}, capacity=3, fixed_green=0.05),
            Lane(0, {2: 0.4, 4: 1}, capacity=2),
            Lane(300, {3: 1}),
        ],
    )


def overloaded_loop() -> Network:
    """Every lane feeds both others, and Eq. 8b has no finite solution."""
    lanes = [Lane(3000, {i % 2: 1}, {(i + 1) % 3: 0.48, (i + 2) % 3: 0.48}, capacity=2) for i in range(3)]
    return network([signal(40, 40)], lanes)


AWKWARD_NETWORKS: dict[str, Network] = {
    "corridor": corridor(),
    "overloaded loop": overloaded_loop(),
    "overloaded entry": network([signal(40, 40)], [Lane(5000, {0: 1}, capacity=200), Lane(100, {1: 1})]),
    "empty lane": network([signal(40, 40)], [Lane(500, {0: 1}), Lane(0, {1: 1})]),
    "never green": network(
        [signal(40, 40)], [Lane(500, {0: 1}, {2: 0.1}), Lane(200, {1: 1}), Lane(0, {}), Lane(50, {})]
    ),
    "signal without traffic": network(
        [signal(40, 40), signal(50, 30, name="b")], [Lane(500, {0: 1}), Lane(200, {1: 1}), Lane(0, {2: 1})]
    ),
    "no traffic": network([signal(40, 40)], [Lane(0, {0: 1}), Lane(0, {1: 1})]),
    "signal without lanes": network([signal(40, 40)], [Lane(300)]),
    "rank deficient": network(
        [signal(30, 30, 20)], [Lane(400, {0: 1, 1: 1}), Lane(100, {0: 1, 1: 1}), Lane(200, {2: 1})]
    ),
    "tight upper bounds": network(
        [signal(20, 20, 20, 20, upper_s=21)], [Lane(900, {0: 1}), Lane(10, {1: 1})], step_s=0.5
    ),
    "grid": street_grid(64, 6, 15, flow_vph=600),
}


def assert_feasible(space: TimingSpace, plan: Timing) -> None:
    greens = iter(plan.greens_s)
    assert len(plan.greens_s) == space.size
    for each in space.signals:
        durations = [next(greens) for _ in each.phases]
        assert math.isclose(sum(durations) + each.fixed_s, each.cycle_s, abs_tol=1e-6)
        for phase, duration in zip(each.phases, durations, strict=True):
            assert phase.lower_s - 1e-9 <= duration <= phase.upper_s + 1e-9
            steps = (duration - phase.remainder_s) / space.step_s
            assert math.isclose(steps, round(steps), abs_tol=1e-6)
