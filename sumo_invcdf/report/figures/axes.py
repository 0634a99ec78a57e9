"""The linear scales of the figures."""

import math
from dataclasses import dataclass


def round_step(at_least: float) -> float:
    """The smallest of 1, 2 or 5 times a power of ten that reaches a positive number."""
    power = 10.0 ** math.floor(math.log10(at_least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= at_least)


@dataclass(frozen=True)
class Axis:
    """Maps the values from `low` to `high` onto the pixels from `start` to `end`."""

    low: float
    high: float
    start: float
    end: float

    @classmethod
    def around(cls, low: float, high: float, start: float, end: float) -> "Axis":
        """With a margin, for a quantity that is never negative."""
        margin = 0.06 * (high - low) or 1.0
        return cls(max(low - margin, 0.0), high + margin, start, end)

    def __call__(self, value: float) -> float:
        return round(self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start), 1)

    def ticks(self, most: int, least_step: float = 0.0) -> list[tuple[float, str]]:
        """The pixel and the label of each round value."""
        step = round_step(max((self.high - self.low) / most, least_step))
        decimals = max(0, -math.floor(math.log10(step)))
        multiples = range(math.ceil(self.low / step), math.floor(self.high / step + 1e-9) + 1)
        return [(self(n * step), f"{n * step:,.{decimals}f}") for n in multiples]
