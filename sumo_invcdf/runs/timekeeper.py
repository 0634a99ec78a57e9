"""How long the rest of a run will take, and what still fits before its time limit."""

import math
import statistics
import time
from collections import deque

from joblib import cpu_count

from sumo_invcdf.methods.auto.run_off import run_off_simulations
from sumo_invcdf.problem.other_days import validation_size
from sumo_invcdf.report.wording import format_duration
from sumo_invcdf.settings.options import Settings
from sumo_invcdf.store.records import RunPart
from sumo_invcdf.store.survey import CutOut, Pilot, Selection

RECENT_SIMULATIONS = 24
RECENT_BATCHES = 8
SAFETY_FACTOR = 1.25
EXPORT_S = 5.0
LARGEST_VALIDATION_SHARE = 0.4
FEWEST_VALIDATION_RUNS = 2  # A confidence interval needs as many.
LIKELY_RUNS = 16  # Of each plan, in a validation that may stop early.
LIKELY_SEARCHES = 125  # In a search that ends by itself.
LIKELY_MORE_SEARCHES = 20
ADVISE_ABOVE_S = 2 * 3600.0


class Timekeeper:
    """Estimates the time of simulations from the latest ones, and at first from the pilot.

    Args:
        width: How many simulations run at once.
        started_s: The monotonic time from which the time limit counts.
        cut_out: What the search runs on, if not the whole model.
        validates: Whether the validation must fit into the same time as the search.
    """

    def __init__(
        self,
        settings: Settings,
        pilot: Pilot,
        width: int,
        started_s: float = 0.0,
        cut_out: CutOut | None = None,
        *,
        validates: bool = True,
    ) -> None:
        self._validates = validates
        self.width = width
        self._settings = settings
        self._may_stop_early = "validation" in settings.open_ended
        self._deadline_s = started_s + (settings.time_limit or math.inf) - EXPORT_S
        self._thinking_s = deque([0.0], RECENT_BATCHES)
        # The pilot ran alone. More jobs than cores slow each other down.
        crowding = 1.0 if settings.scheduler else max(1.0, width / int(cpu_count()))
        searched = cut_out.pilot if cut_out else pilot
        self._microscopic_s = deque([searched.seconds * crowding], RECENT_SIMULATIONS)
        self._mesoscopic_s = deque([searched.search_seconds * crowding], RECENT_SIMULATIONS)
        self._cut_out = cut_out
        self._validation_s = self._microscopic_s
        if cut_out:
            self._validation_s = deque([pilot.seconds * crowding], RECENT_SIMULATIONS)

    @property
    def likely_validations(self) -> int:
        """The simulations that the validation is likely to take."""
        if not self._validates:
            return 0
        if self._may_stop_early:
            return validation_size(LIKELY_RUNS, may_stop_early=True)
        return validation_size(self._settings.validation)

    def likely_searches(self, spent: int = 0) -> int:
        """Return the simulations that the search is likely to take in all, once it has `spent` some."""
        if not self._settings.may_stop_searching:
            return self._settings.budget
        limit = self._cut_out.most_simulations if self._cut_out else self._settings.budget
        return min(self._settings.budget, limit, max(LIKELY_SEARCHES, spent + LIKELY_MORE_SEARCHES))

    def note_thinking(self, seconds: float, simulations: int) -> None:
        """Note the method's own time for a batch, which no further cores of a cluster shorten."""
        self._thinking_s.append(seconds / simulations)

    def note_simulation(self, seconds: float, part: RunPart, *, mesoscopic: bool) -> None:
        """Note how long one simulation took."""
        recent_s = self._validation_s if part == "validation" else self._recent_s(mesoscopic)
        recent_s.append(seconds)

    def seconds_for(self, searches: int, validations: int) -> float:
        """Estimate the time for so many simulations of the search and of the validation."""
        in_run_off = min(searches, self._run_off_size)
        each_search_s = self._cost_s(self._recent_s(self._settings.meso)) + statistics.fmean(self._thinking_s)
        each_exact_s = self._cost_s(self._microscopic_s)
        validations_s = validations * self._cost_s(self._validation_s)
        return (searches - in_run_off) * each_search_s + in_run_off * each_exact_s + validations_s

    def affordable_searches(self, wanted: int) -> int:
        """Return how many of the wanted simulations fit, and still leave time to validate."""
        if self._settings.time_limit is None:
            return wanted
        for_validation_s = min(
            self.seconds_for(0, self.likely_validations),
            LARGEST_VALIDATION_SHARE * self._settings.time_limit,
        )
        left_s = self._usable_s() - for_validation_s
        for searches in range(wanted, 0, -1):
            if self.seconds_for(searches, 0) <= left_s:
                return searches
        return 0

    def affordable_validation(self) -> int:
        """Return the runs of each plan: as many as were asked for, if they fit."""
        simulations_that_fit = self._usable_s() / self.seconds_for(0, 1)
        for runs in range(self._settings.validation, FEWEST_VALIDATION_RUNS, -1):
            if validation_size(runs, may_stop_early=self._may_stop_early) <= simulations_that_fit:
                return runs
        return FEWEST_VALIDATION_RUNS

    def whole_run_s(self) -> float:
        """Estimate the time of the search and the validation together."""
        seconds = self.seconds_for(self.likely_searches(), self.likely_validations)
        return min(seconds, self._settings.time_limit or math.inf)

    def advice(self, selection: Selection) -> list[str]:
        """Suggest how to shorten a long run, with options that this run would accept."""
        if self.whole_run_s() < ADVISE_ABOVE_S or self._settings.meso:
            return []
        duration = f"A run takes about {format_duration(self.whole_run_s())}."
        if selection.is_all_fixed_time and self._cut_out is None:
            return [
                f"{duration} With --meso the search is many times faster, and its plan is still validated in "
                "the scenario's own mode."
            ]
        return [f"{duration} A shorter period, more --jobs or a --time-limit would shorten it."]

    @property
    def _run_off_size(self) -> int:
        """The last simulations of the search, which are never mesoscopic."""
        return run_off_simulations(self._settings.replications) if self._settings.method == "auto" else 0

    def _recent_s(self, mesoscopic: bool) -> deque[float]:
        return self._mesoscopic_s if mesoscopic else self._microscopic_s

    def _cost_s(self, recent_s: deque[float]) -> float:
        """Return what one more simulation adds to the run's time."""
        return statistics.fmean(recent_s) / self.width

    def _usable_s(self) -> float:
        return (self._deadline_s - time.monotonic()) / SAFETY_FACTOR
