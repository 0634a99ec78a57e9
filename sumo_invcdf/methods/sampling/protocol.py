"""What a search needs of a sampler."""

from typing import Protocol

import numpy as np

from sumo_invcdf.problem.timing import Timing


class Sampler(Protocol):
    def draw(self, rng: np.random.Generator) -> Timing:
        """A feasible plan that depends on the generator alone, with today's cycles and offsets."""
