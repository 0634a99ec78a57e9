"""Results on standard output, as text or as JSON."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Any

import pandas as pd

from sumo_invcdf.cli.inspection import print_inspection
from sumo_invcdf.cli.study import print_study
from sumo_invcdf.cli.terminal import Terminal
from sumo_invcdf.cli.verdict import print_evaluation, print_result
from sumo_invcdf.results import (
    Evaluation,
    Inspection,
    Result,
)


class Screen(Terminal):
    """Prints what the commands return."""

    def __init__(self, *, as_json: bool) -> None:
        super().__init__()
        self._as_json = as_json

    def show_result(self, result: Result, folder: str) -> None:
        """Print the result of the run or the study in a folder."""
        if self._as_json:
            self._print_json(result)
        elif result.alternatives:
            print_study(self, result, Path(folder))
        else:
            print_result(self, result, folder)

    def show_inspection(self, inspection: Inspection) -> None:
        """Print what would be optimized."""
        if self._as_json:
            self._print_json(inspection)
        else:
            print_inspection(self, inspection)

    def show_evaluation(self, evaluation: Evaluation) -> None:
        """Print the plans that were compared."""
        if self._as_json:
            self._print_json(evaluation)
        else:
            print_evaluation(self, evaluation)

    def show_comparison(self, table: pd.DataFrame) -> None:
        """Print a line for each job in the table that `batch` returns."""
        self.print_table(
            ["Job", "Method", "Status", "Unit", "Existing", "New", "Change (95 % interval)", "Change in %"],
            [_job_row(job) for job in table.itertuples()],
            text_columns=4,
        )

    def _print_json(self, result: Result | Inspection | Evaluation) -> None:
        self.progress.stop()
        print(json.dumps(asdict(result), indent=2))


def _job_row(job: Any) -> list[str]:
    """Return the cells for one row of a batch's table. A job that failed has no figures."""
    description = [job.job, job.method, job.status]
    if job.status == "failed":
        return description
    today = [*description, job.unit, f"{job.existing:,.1f}"]
    if pd.isna(job.change):  # The search found no other plan.
        return today
    return [
        *today,
        f"{job.optimized:,.1f}",
        f"{job.change:+,.1f} ({job.change_low:+,.1f} to {job.change_high:+,.1f})",
        f"{job.change_percent:+.1f} %",
    ]
