"""The analytical network model f^A (Eq. 7 to 9) as a function of the green splits."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph
from scipy.sparse.linalg import LinearOperator, SuperLU, gmres, spilu, splu

from sumo_invcdf.models.queue_network import formulas
from sumo_invcdf.models.queue_network.graph import QueueGraph
from sumo_invcdf.problem.arrays import Floats

# Eq. 8b holds exactly up to the knee. Beyond it ρ levels off, so that an overloaded loop has a solution.
INTENSITY_KNEE = 10.0
LARGEST_INTENSITY = 2 * INTENSITY_KNEE
SMALLEST_SERVICE_VPH = 1.0  # A lane that is never green would otherwise divide by zero.

RESIDUAL_TOLERANCE = 1e-10
QUICK_ROUNDS = 12
MOST_ROUNDS = 60
OFTEN_FULL = 0.05
FILLING_SHARES = (0.3, 0.5, 0.65, 0.78, 0.9, 1.0)
FILLING_DAMPING = 0.3  # With less damping, a surge gets in before the entries block, and locks a loop.
LONGEST_FILLING_STEP = 0.3  # Of 1 + ρ. A longer Newton step could jump to another root.
SWEEPS_PER_FALLBACK = 15
SWEEP_DAMPING = 0.7
NEWTON_MUST_SHRINK_BY = 0.7
ROUGH_TOLERANCE = 1e-3
DROP_TOLERANCE = 2e-2
ADJOINT_TOLERANCE = 1e-8
KRYLOV_VECTORS = 40
MOST_KRYLOV_VECTORS = 200
ADJOINT_REFINEMENTS = 2
ADJOINT_RESTARTS = 10


@dataclass(frozen=True, eq=False)
class QueueSolution:
    """The steady state under one plan. Arrays hold an entry for each queue.

    Attributes:
        expected_vehicles: f^A, in the whole network.
        intensity: ρ. Above `INTENSITY_KNEE` it is capped, and says only that the lane is jammed.
        blocking_probability: P(N = k).
        flow_vph: λ.
        converged: False if the solver gave up. The values are then its last ones, and finite.
    """

    expected_vehicles: float
    intensity: Floats
    blocking_probability: Floats
    flow_vph: Floats
    converged: bool


@dataclass(frozen=True, eq=False)
class _Guess:
    """Eq. 8 evaluated at some ρ. `implied` is the capped right-hand side of Eq. 8b."""

    intensity: Floats
    blocking_probability: Floats
    flow_vph: Floats
    service_vph: Floats
    implied: Floats

    @property
    def error(self) -> float:
        return float(np.abs(self.implied - self.intensity).max(initial=0))

    @property
    def is_root(self) -> bool:
        return self.error <= RESIDUAL_TOLERANCE


def cap_intensity(intensity: Floats) -> Floats:
    """The identity up to the knee, and from there a smooth approach to `LARGEST_INTENSITY`."""
    excess = np.maximum(intensity / INTENSITY_KNEE - 1, 0)
    return np.minimum(intensity, INTENSITY_KNEE) + INTENSITY_KNEE * np.tanh(excess)


def _cap_slope(capped: Floats) -> Floats:
    return 1 - np.maximum(capped / INTENSITY_KNEE - 1, 0) ** 2


def _solve_roughly(operator: LinearOperator, target: Floats) -> Floats:
    solution, _ = gmres(operator, target, rtol=ROUGH_TOLERANCE, restart=KRYLOV_VECTORS, maxiter=1)
    return solution


class QueueModel:
    """Solves Eq. 8 for ρ. A result depends on its arguments alone, never on earlier calls."""

    def __init__(self, graph: QueueGraph) -> None:
        self.graph = graph
        self._downstream = graph.downstream
        self._turning_transposed = sparse.csr_array(graph.turning.T)
        self._downstream_transposed = sparse.csr_array(self._downstream.T)
        # The matrix of Eq. 8a is diagonally dominant, so pivoting would only add fill.
        conservation = sparse.csc_array(sparse.identity(graph.size) - graph.turning.T)
        options = {"permc_spec": "MMD_ATA", "diag_pivot_thresh": 0, "relax": 1}
        self._conservation = splu(conservation, **options)
        # The exact factors grow faster than the network, so Krylov iterations use incomplete ones.
        self._rough_conservation = spilu(conservation, DROP_TOLERANCE, drop_rule="basic", **options)

    def solve(self, green_splits: Floats) -> QueueSolution:
        state = self._steady_state(green_splits)
        return QueueSolution(
            self._vehicles(state),
            state.intensity,
            state.blocking_probability,
            state.flow_vph,
            converged=state.is_root,
        )

    def value_and_gradient(self, green_splits: Floats) -> tuple[float, Floats]:
        """f^A and its gradient in the green splits, from one adjoint solve. A failed solve is infinite."""
        graph = self.graph
        state = self._steady_state(green_splits)
        if not state.is_root or (adjoint := self._adjoint(state)) is None:
            return np.inf, np.zeros_like(green_splits)
        by_service = -adjoint * _cap_slope(state.implied) * state.flow_vph / state.service_vph**2
        by_service[state.service_vph <= SMALLEST_SERVICE_VPH] = 0
        return self._vehicles(state), graph.saturation_flow_vph * (graph.green_phases.T @ by_service)

    def service_vph(self, variable_green: Floats) -> Floats:
        """μ of Eq. 9, given each queue's Ξx."""
        green = self.graph.fixed_green + variable_green
        return np.maximum(self.graph.saturation_flow_vph * green, SMALLEST_SERVICE_VPH)

    def flow_vph(self, blocking_probability: Floats) -> Floats:
        """λ of Eq. 8a."""
        return np.maximum(self._conservation.solve(self.graph.arrivals_vph * (1 - blocking_probability)), 0)

    def spillback(self, intensity: Floats, blocking_probability: Floats) -> Floats:
        """The second term of Eq. 8b: what full queues downstream add to each ρ."""
        return (self.graph.turning @ blocking_probability) * (self._downstream @ intensity)

    def _vehicles(self, state: _Guess) -> float:
        """Without those that wait to enter, the model would gain by starving an entry."""
        waiting = self.graph.backlog_h * self.graph.arrivals_vph @ state.blocking_probability
        return float(formulas.expected_vehicles(state.intensity, self.graph.capacity).sum() + waiting)

    def _guess(self, intensity: Floats, service_vph: Floats) -> _Guess:
        blocking = formulas.blocking_probability(intensity, self.graph.capacity)
        flow = self.flow_vph(blocking)
        implied = cap_intensity(flow / service_vph + self.spillback(intensity, blocking))
        return _Guess(intensity, blocking, flow, service_vph, implied)

    def _steady_state(self, green_splits: Floats) -> _Guess:
        """A loop of lanes can have a gridlocked root beside the one that a filling network reaches."""
        service = self.service_vph(self.graph.green_phases @ green_splits)
        empty = self._guess(np.zeros(self.graph.size), service)
        guess = self._settle(self._guess(np.minimum(empty.implied, 1), service), QUICK_ROUNDS)
        if guess.is_root and not self._has_gridlock(guess):
            return guess
        # Numerical continuation in the demand. Less demand loads each lane as faster service would.
        guess = empty
        for share in FILLING_SHARES:
            guess = self._sweep(self._guess(guess.intensity, service / share), FILLING_DAMPING)
        return self._settle(guess, MOST_ROUNDS, FILLING_DAMPING, LONGEST_FILLING_STEP)

    def _has_gridlock(self, guess: _Guess) -> bool:
        """Whether lanes that are often full feed each other in a circle."""
        full = np.flatnonzero(guess.blocking_probability > OFTEN_FULL)
        if not len(full):
            return False
        among = self._downstream[full][:, full]
        return among.diagonal().any() or csgraph.connected_components(among, connection="strong")[0] < len(
            full
        )

    def _settle(
        self, guess: _Guess, rounds: int, damping: float = SWEEP_DAMPING, longest_step: float = np.inf
    ) -> _Guess:
        least_error = guess.error
        for _ in range(rounds):
            if guess.is_root:
                break
            stepped = self._newton_step(guess)
            is_near = np.all(
                np.abs(stepped.intensity - guess.intensity) <= longest_step * (1 + guess.intensity)
            )
            # Newton must beat every earlier guess, or it could undo the sweeps again and again.
            is_better = is_near and stepped.error < NEWTON_MUST_SHRINK_BY * least_error
            guess = stepped if is_better else self._sweep(guess, damping)
            least_error = min(least_error, guess.error)
        return guess

    def _newton_step(self, guess: _Guess) -> _Guess:
        """The step is judged by its result, so it does not matter whether GMRES converged."""
        step = _solve_roughly(
            self._jacobian(guess, self._rough_conservation), guess.implied - guess.intensity
        )
        return self._guess(np.clip(guess.intensity + step, 0, LARGEST_INTENSITY), guess.service_vph)

    def _sweep(self, guess: _Guess, damping: float) -> _Guess:
        for _ in range(SWEEPS_PER_FALLBACK):
            guess = self._guess(
                guess.intensity + damping * (guess.implied - guess.intensity), guess.service_vph
            )
        return guess

    def _adjoint(self, state: _Guess) -> Floats | None:
        """Rough solves get close cheaply, and the exact operator has the last word. None if it fails."""
        slope = formulas.expected_vehicles_slope(state.intensity, self.graph.capacity)
        blocking_slope = formulas.blocking_probability_slope(state.intensity, self.graph.capacity)
        slope = slope + self.graph.backlog_h * self.graph.arrivals_vph * blocking_slope
        exact = self._jacobian(state, self._conservation).H
        rough = self._jacobian(state, self._rough_conservation).H
        adjoint = _solve_roughly(rough, slope)
        for _ in range(ADJOINT_REFINEMENTS):
            adjoint = adjoint + _solve_roughly(rough, slope - exact @ adjoint)
        for vectors in (KRYLOV_VECTORS, MOST_KRYLOV_VECTORS):
            adjoint, status = gmres(
                exact, slope, adjoint, rtol=ADJOINT_TOLERANCE, restart=vectors, maxiter=ADJOINT_RESTARTS
            )
            if status == 0:
                return adjoint
        return None

    def _jacobian(self, guess: _Guess, conservation: SuperLU) -> LinearOperator:
        """The derivative of ρ − implied. Eliminating λ makes it dense, so it is applied and never formed."""
        graph = self.graph
        blocking_slope = formulas.blocking_probability_slope(guess.intensity, graph.capacity)
        entry_slope = -graph.arrivals_vph * blocking_slope
        cap_slope = _cap_slope(guess.implied)
        by_flow = cap_slope / guess.service_vph
        by_blocking = cap_slope * (self._downstream @ guess.intensity)
        by_intensity = cap_slope * (graph.turning @ guess.blocking_probability)

        def forward(change: Floats) -> Floats:
            return (
                change
                - by_flow * conservation.solve(entry_slope * change)
                - by_blocking * (graph.turning @ (blocking_slope * change))
                - by_intensity * (self._downstream @ change)
            )

        def transposed(weight: Floats) -> Floats:
            return (
                weight
                - entry_slope * conservation.solve(by_flow * weight, "T")
                - blocking_slope * (self._turning_transposed @ (by_blocking * weight))
                - self._downstream_transposed @ (by_intensity * weight)
            )

        return LinearOperator((graph.size, graph.size), forward, transposed, dtype=float)
