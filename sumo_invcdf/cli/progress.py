"""Progress on standard error: a bar on a terminal, and plain lines anywhere else."""

import math
import time

from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, TextColumn
from rich.progress import Progress as Bar

from sumo_invcdf.report.wording import format_duration
from sumo_invcdf.results import Progress

SECONDS_BETWEEN_LINES = 10.0


class ProgressDisplay:
    def __init__(self) -> None:
        self._console = Console(stderr=True, markup=False, highlight=False, emoji=False, soft_wrap=True)
        self._bar = Bar(
            TextColumn("{task.description:<10}"),
            BarColumn(),
            MofNCompleteColumn(),
            TextColumn("{task.fields[outlook]}"),
            console=self._console,
            transient=True,
            refresh_per_second=2,
            redirect_stdout=False,
        )
        self._task = self._bar.add_task("", outlook="")
        self._last_line_s, self._last_stage = -math.inf, ""

    def __call__(self, progress: Progress) -> None:
        if not progress.total:
            self._console.print(progress.message)
            return
        parts = []
        if progress.best_vehicles is not None:
            parts.append(f"best so far {progress.best_vehicles:,.1f} {progress.unit}")
        if progress.seconds_left is not None:
            parts.append(f"{format_duration(progress.seconds_left)} left")
        outlook = ", ".join(parts)
        if self._console.is_terminal:
            self._bar.update(
                self._task,
                description=progress.message,
                completed=progress.done,
                total=progress.total,
                outlook=outlook,
            )
            self._bar.start()
        elif (
            progress.message != self._last_stage
            or time.monotonic() > self._last_line_s + SECONDS_BETWEEN_LINES
        ):
            self._console.print(
                f"{progress.message}: {progress.done}/{progress.total} simulations, {outlook}"
            )
            self._last_line_s, self._last_stage = time.monotonic(), progress.message

    def stop(self) -> None:
        if self._bar.live.is_started:
            self._bar.stop()
