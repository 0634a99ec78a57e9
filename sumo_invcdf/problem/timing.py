"""Fixed-time signals as the analytical models see them, and the timings to search among (Eq. 3 and 4)."""

from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

import numpy as np
from numpy.typing import ArrayLike

from sumo_invcdf.problem.arrays import Floats, Indices
from sumo_invcdf.problem.period import TIME_DECIMALS, TOLERANCE_S, odd_part
from sumo_invcdf.problem.reds import RedLimit, with_short_reds

BISECTIONS = 60  # Enough to reach a float's precision.


@dataclass(frozen=True)
class Timing:
    """The seconds of every variable phase, signal after signal, and the offset of every signal."""

    greens_s: tuple[float, ...]
    offsets_s: tuple[float, ...]


def timing_from_arrays(greens_s: Floats, offsets_s: Floats) -> Timing:
    """Return the timing with these very seconds.

    `TimingSpace.nearest_timing` also rounds them, and keeps the bounds.
    """
    return Timing(tuple(greens_s.tolist()), tuple(offsets_s.tolist()))


def phase_label(signal: str, phase_index: int) -> str:
    """Return the name by which a phase is known among those of all signals, such as "A:2"."""
    return f"{signal}:{phase_index}"


@dataclass(frozen=True)
class VariablePhase:
    """A phase whose duration is a decision variable.

    Attributes:
        index: Its index in the signal's program.
        existing_s: Today's duration.
        lower_s: Its shortest duration.
        upper_s: Its longest duration.
        remainder_s: Its durations are this plus whole simulation steps, and so are its bounds.
    """

    index: int
    existing_s: float
    lower_s: float
    upper_s: float = float("inf")
    remainder_s: float = 0.0


@dataclass(frozen=True)
class SignalSpace:
    """What may change at one signal.

    Attributes:
        id: The signal's id.
        phases: The phases that vary.
        fixed_s: The time that all other phases take: d in Eq. 3.
        offset_s: Today's offset.
        reds: What keeps anybody from waiting too long.
    """

    id: str
    phases: tuple[VariablePhase, ...]
    fixed_s: float
    offset_s: float = 0.0
    reds: tuple[RedLimit, ...] = ()

    @property
    def cycle_s(self) -> float:
        """Today's cycle."""
        return round(self.fixed_s + sum(phase.existing_s for phase in self.phases), TIME_DECIMALS)


@dataclass(frozen=True)
class TimingSpace:
    """The timings that a search may propose.

    A vector of greens has an entry for each variable phase, signal after signal.

    Attributes:
        signals: The signals to optimize.
        step_s: The simulation step.
    """

    signals: tuple[SignalSpace, ...]
    step_s: float = 1.0

    @cached_property
    def signal_of_phase(self) -> Indices:
        """The index of each variable phase's signal."""
        phase_counts = np.array([len(signal.phases) for signal in self.signals], dtype=np.intp)
        return np.repeat(np.arange(len(self.signals), dtype=np.intp), phase_counts)

    @cached_property
    def blocks(self) -> list[slice]:
        """For each signal, where its phases lie in a vector."""
        boundaries = accumulate((len(signal.phases) for signal in self.signals), initial=0)
        return [slice(start, end) for start, end in pairwise(boundaries)]

    @property
    def size(self) -> int:
        """The number of variable phases."""
        return len(self.signal_of_phase)

    @property
    def labels(self) -> list[str]:
        """The `phase_label` of each variable phase."""
        labels = []
        for signal in self.signals:
            labels += [phase_label(signal.id, phase.index) for phase in signal.phases]
        return labels

    @cached_property
    def column_of(self) -> dict[str, int]:
        """The index of each variable phase in a vector, by its label."""
        return {label: column for column, label in enumerate(self.labels)}

    @cached_property
    def lower_s(self) -> Floats:
        """The shortest green of each variable phase."""
        return np.array([phase.lower_s for phase in self._phases], dtype=float)

    @cached_property
    def upper_s(self) -> Floats:
        """The longest green of each variable phase."""
        return np.array([phase.upper_s for phase in self._phases], dtype=float)

    @cached_property
    def fixed_s(self) -> Floats:
        """The time that each signal's fixed phases take."""
        return np.array([signal.fixed_s for signal in self.signals], dtype=float)

    @cached_property
    def cycles_s(self) -> Floats:
        """Today's cycle of each signal."""
        return np.array([signal.cycle_s for signal in self.signals], dtype=float)

    @cached_property
    def existing(self) -> Timing:
        """Today's durations, or the nearest timing to them if they break a bound or the step."""
        return self.nearest_timing([phase.existing_s for phase in self._phases])

    def sums(self, per_phase: ArrayLike) -> Floats:
        """Add up a vector signal by signal."""
        weights = np.asarray(per_phase, dtype=float)
        return np.bincount(self.signal_of_phase, weights, len(self.signals)).astype(float)

    def cycles_of(self, timing: Timing) -> Floats:
        """Return each signal's cycle under a timing."""
        return np.round(self.fixed_s + self.sums(timing.greens_s), TIME_DECIMALS)

    def green_splits(self, timing: Timing) -> Floats:
        """Return the paper's x: each variable phase as a share of its cycle."""
        return np.array(timing.greens_s) / self.cycles_of(timing)[self.signal_of_phase]

    def timing_from_splits(self, green_splits: Floats) -> Timing:
        """Return the nearest timing to the paper's x, with today's cycles and offsets."""
        return self.nearest_timing(green_splits * self.cycles_s[self.signal_of_phase])

    def project(self, greens_s: ArrayLike, cycles_s: Floats | None = None) -> Floats:
        """Return the nearest greens that keep the bounds and fill the cycles (today's, by default)."""
        if cycles_s is None:
            cycles_s = self.cycles_s
        wanted_s = np.asarray(greens_s, dtype=float)
        available_s = cycles_s - self.fixed_s
        # The projection shifts all phases of a signal alike, and then clips: bisect on the shift.
        reach_s = np.abs(wanted_s).max() + available_s.max()
        low_s = np.full_like(available_s, -reach_s)
        high_s = np.full_like(available_s, reach_s)
        for _ in range(BISECTIONS):
            shifts_s = (low_s + high_s) / 2
            projected_s = np.clip(wanted_s + shifts_s[self.signal_of_phase], self.lower_s, self.upper_s)
            is_too_long = self.sums(projected_s) > available_s
            low_s = np.where(is_too_long, low_s, shifts_s)
            high_s = np.where(is_too_long, shifts_s, high_s)
        return projected_s

    def nearest_timing(
        self, greens_s: ArrayLike, offsets_s: ArrayLike | None = None, cycles_s: Floats | None = None
    ) -> Timing:
        """Return the nearest timing that SUMO runs as written.

        Args:
            greens_s: The wanted green of each variable phase. They need not keep the bounds or the cycles.
            offsets_s: The wanted offset of each signal. By default, today's.
            cycles_s: The cycle that each signal's greens must fill. By default, today's.
        """
        rounded_greens_s = self._with_short_reds(self._rounded_greens_s(self.project(greens_s, cycles_s)))
        if offsets_s is None:
            existing_offsets_s = np.array([signal.offset_s for signal in self.signals], dtype=float)
            return timing_from_arrays(rounded_greens_s, existing_offsets_s)
        filled_cycles_s = self.fixed_s + self.sums(rounded_greens_s)
        wrapped_offsets_s = np.asarray(offsets_s, dtype=float) % filled_cycles_s
        rounded_offsets_s = self._rounded_offsets_s(wrapped_offsets_s)
        is_a_whole_cycle = rounded_offsets_s >= filled_cycles_s
        return timing_from_arrays(rounded_greens_s, np.where(is_a_whole_cycle, 0.0, rounded_offsets_s))

    def _rounded_greens_s(self, greens_s: Floats) -> Floats:
        """Round greens to simulation steps, so that each signal's keep their sum.

        All are rounded down. The steps that a signal then lacks go to the phases that lost the most.
        """
        steps = (greens_s - self._remainders_s) / self.step_s
        whole_steps = np.floor(steps + TOLERANCE_S)
        missing_steps = np.rint(self.sums(steps - whole_steps))
        # Rounding the key keeps noise in the last bits from breaking ties.
        by_signal_and_loss = np.lexsort((np.round(whole_steps - steps, 6), self.signal_of_phase))
        first_of_signal = np.searchsorted(self.signal_of_phase, self.signal_of_phase)
        rank_in_signal = np.arange(self.size) - first_of_signal
        whole_steps[by_signal_and_loss] += rank_in_signal < missing_steps[self.signal_of_phase]
        return np.round(whole_steps * self.step_s + self._remainders_s, TIME_DECIMALS)

    def _with_short_reds(self, greens_s: Floats) -> Floats:
        for signal, block in zip(self.signals, self.blocks, strict=True):
            if signal.reds:
                bounds_s = (self.lower_s[block].tolist(), self.upper_s[block].tolist())
                greens_s[block] = with_short_reds(
                    greens_s[block].tolist(), signal.reds, *bounds_s, self.step_s
                )
        return greens_s

    def _rounded_offsets_s(self, offsets_s: Floats) -> Floats:
        """Round offsets to whole simulation steps from today's, which leaves each yellow its steps."""
        whole_steps = np.rint((offsets_s - self._odd_offsets_s) / self.step_s)
        return np.round(whole_steps * self.step_s + self._odd_offsets_s, TIME_DECIMALS)

    @cached_property
    def _odd_offsets_s(self) -> Floats:
        """What is left of each of today's offsets after whole simulation steps."""
        return np.array([odd_part(signal.offset_s, self.step_s) for signal in self.signals])

    @cached_property
    def _remainders_s(self) -> Floats:
        return np.array([phase.remainder_s for phase in self._phases], dtype=float)

    @cached_property
    def _phases(self) -> list[VariablePhase]:
        """The variable phases of all signals, in the order of a vector."""
        phases: list[VariablePhase] = []
        for signal in self.signals:
            phases += signal.phases
        return phases
