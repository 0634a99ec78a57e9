"""The best plan according to the analytical model alone."""

from sumo_invcdf.methods.descent import minimize_splits
from sumo_invcdf.models.queue_network.model import QueueModel
from sumo_invcdf.problem.timing import Timing, TimingSpace

MOST_EVALUATIONS = 300


def model_optimum(space: TimingSpace, model: QueueModel) -> Timing:
    """The local minimizer of f^A that descent from the existing plan reaches."""
    start = space.green_splits(space.existing)
    return space.plan_from_splits(
        minimize_splits(model.value_and_gradient, space, start, evaluations=MOST_EVALUATIONS)
    )
