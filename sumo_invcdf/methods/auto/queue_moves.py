"""Long moves that the measured queues suggest: more green for the phases at which traffic piles up."""

from collections.abc import Sequence
from statistics import fmean

from sumo_invcdf.problem.controller import Controller, Values, changed

QUEUE_MOVES = ("greens follow the queues", "more green for the longest queue", "maximums follow the queues")
LEAST_QUEUE = 3.0  # Vehicles a lane. A signal with only shorter queues has nothing to share out.
QUEUE_ADDED = 1.0  # So that an empty phase does not seem to need nothing.
SENSITIVITY = 0.5  # Four times the mean queue asks for twice the green.
SMALLEST_FACTOR = 0.7
LARGEST_FACTOR = 2.0
RELIEF_FACTOR = 1.6


def queue_moves(controller: Controller, values: Values, queues: Sequence[float]) -> dict[str, Values]:
    """Return a responsive signal's moves by name. They are not yet repaired.

    A green that ends on a gap although traffic waits gains nothing from a longer maximum. So two of the
    moves raise minimums too.

    Args:
        controller: The signal.
        values: Its present values.
        queues: For each of today's phases, the mean queue on the worst lane that it serves.
    """
    if not queues or controller.program(values).kind == "static":
        return {}
    greens = tunable_greens(controller, values)
    queue_at = {position: queues[phase] for position, phase in greens.items()}
    longest = max(queue_at.values(), default=0.0)
    if longest < LEAST_QUEUE:
        return {}
    mean = fmean(queues[phase] for phase in set(greens.values()))
    in_proportion = {
        position: values[position] * _factor(queue, mean) for position, queue in queue_at.items()
    }
    relieved = {
        position: values[position] * RELIEF_FACTOR for position, queue in queue_at.items() if queue == longest
    }
    maximums_in_proportion = {
        position: seconds
        for position, seconds in in_proportion.items()
        if not controller.parameters[position].name.startswith("minimum")
    }
    changes = (in_proportion, relieved, maximums_in_proportion)
    return {name: changed(values, change) for name, change in zip(QUEUE_MOVES, changes, strict=True)}


def tunable_greens(controller: Controller, values: Values) -> dict[int, int]:
    """Return the phase of each minimum and maximum green that has an effect, by its position in the row."""
    greens = {}
    for position in controller.tunable(values):
        parameter = controller.parameters[position]
        if parameter.scale == "log" and parameter.phase is not None:
            greens[position] = parameter.phase
    return greens


def _factor(queue: float, mean_queue: float) -> float:
    """Return how much longer a green should be, for its queue against the mean of its signal's phases."""
    factor = ((queue + QUEUE_ADDED) / (mean_queue + QUEUE_ADDED)) ** SENSITIVITY
    return float(min(max(factor, SMALLEST_FACTOR), LARGEST_FACTOR))
