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
from sumo_invcdf.store.survey import Pilot

RECENT_SIMULATIONS = 24
RECENT_BATCHES = 8
SAFETY_FACTOR = 1.25
EXPORT_S = 5.0
LARGEST_VALIDATION_SHARE = 0.4
SUGGEST_MESO_ABOVE_S = 2 * 3600.0


class Schedule:
    """`width` simulations run at once. `started_s` is the monotonic time from which the limit counts."""

    def __init__(self, settings: Settings, pilot: Pilot, width: int, started_s: float = 0.0) -> None:
        self._settings, self.width = settings, width
        self._deadline_s = started_s + (settings.time_limit or math.inf) - EXPORT_S
        self._thinking_s = deque([0.0], RECENT_BATCHES)
        # The pilot ran alone. More jobs than cores slow each other down.
        crowding = 1.0 if settings.scheduler else max(1.0, width / int(cpu_count()))
        self._seconds = {
            mesoscopic: deque([seconds * crowding], RECENT_SIMULATIONS)
            for mesoscopic, seconds in ((False, pilot.seconds), (True, pilot.search_seconds))
        }

    def note_thinking(self, seconds: float, simulations: int) -> None:
        """The method's own time between two batches, which no further cores of a cluster shorten."""
        self._thinking_s.append(seconds / simulations)

    def note(self, seconds: float, *, mesoscopic: bool) -> None:
        self._seconds[mesoscopic].append(seconds)

    def seconds_for(self, searches: int, validations: int) -> float:
        microscopic = min(searches, self._microscopic_searches)
        search_s = (searches - microscopic) * (
            self._cost_s(self._settings.meso) + statistics.fmean(self._thinking_s)
        )
        return search_s + (microscopic + validations) * self._cost_s(False)

    def affordable_searches(self, wanted: int) -> int:
        if self._settings.time_limit is None:
            return wanted
        for_validation_s = min(
            self.seconds_for(0, validation_size(self._settings.validation)),
            LARGEST_VALIDATION_SHARE * self._settings.time_limit,
        )
        left_s = self._usable_s() - for_validation_s
        return next((n for n in range(wanted, 0, -1) if self.seconds_for(n, 0) <= left_s), 0)

    def affordable_validation(self) -> int:
        """Runs of each plan: as asked if they fit, and never fewer than an interval needs."""
        fitting = self._usable_s() / self.seconds_for(0, 1)
        return next((n for n in range(self._settings.validation, 2, -1) if validation_size(n) <= fitting), 2)

    def whole_run_s(self) -> float:
        seconds = self.seconds_for(self._settings.budget, validation_size(self._settings.validation))
        return min(seconds, self._settings.time_limit or math.inf)

    def advice(self) -> list[str]:
        if self.whole_run_s() < SUGGEST_MESO_ABOVE_S or self._settings.meso:
            return []
        return [
            f"A run takes about {format_duration(self.whole_run_s())}. With --meso the search is many times "
            "faster, and its plan is still validated in the scenario's own mode."
        ]

    @property
    def _microscopic_searches(self) -> int:
        return run_off_simulations(self._settings.replications) if self._settings.method == "auto" else 0

    def _cost_s(self, mesoscopic: bool) -> float:
        return statistics.fmean(self._seconds[mesoscopic]) / self.width

    def _usable_s(self) -> float:
        return (self._deadline_s - time.monotonic()) / SAFETY_FACTOR
