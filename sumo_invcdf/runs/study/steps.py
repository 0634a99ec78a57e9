"""The steps of a study: all pilots, then the searches in turn, and then one validation."""

import shutil
import time
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from sumo_invcdf.errors import RunError
from sumo_invcdf.problem.alternatives import ALTERNATIVES
from sumo_invcdf.report.wording import format_duration
from sumo_invcdf.results import Progress, Reporter, Result
from sumo_invcdf.runs.day_validation import validate_day
from sumo_invcdf.runs.driver import Driver
from sumo_invcdf.runs.inputs import require_same_inputs
from sumo_invcdf.runs.known_runs import KnownRuns
from sumo_invcdf.runs.optimization import changed_settings, new_journal, reopened_run
from sumo_invcdf.runs.study.freedom import start_from, widest_settings
from sumo_invcdf.runs.study.outputs import write_study_outputs
from sumo_invcdf.runs.study.pilots import survey_alternatives
from sumo_invcdf.runs.study.terms import Terms, likely_study_s, terms_of, timekeeper_of
from sumo_invcdf.runs.timekeeper import LARGEST_VALIDATION_SHARE, SAFETY_FACTOR
from sumo_invcdf.runs.whole_day import LEAST_TIME_S, reopened_day, search_day
from sumo_invcdf.runs.workspace import Workspace, check_scheduler, open_workspace
from sumo_invcdf.settings.options import PATH_OPTIONS, Settings
from sumo_invcdf.store.folder import locked, require_unused
from sumo_invcdf.store.history import StoredRun
from sumo_invcdf.store.journal import PARTS, SEARCHES, Journal, read_run, read_searches
from sumo_invcdf.store.records import BudgetRecord


def start_study(settings: Settings, folder: Path, report: Reporter) -> Result:
    """Carry out a study in a new folder. Bad input leaves nothing behind."""
    started_s = time.monotonic()
    settings.check_search()
    require_unused(folder)
    check_scheduler(settings.scheduler)

    def survey(journal: Journal) -> None:
        journal.append(survey_alternatives(settings, folder / SEARCHES, report))

    with open_workspace(settings) as workspace, new_journal(workspace, folder, survey) as journal:
        return _Study(workspace, journal, folder, report, started_s).finish()


def resume_study(folder: Path, changes: dict[str, Any], report: Reporter) -> Result:
    """Continue or extend a study. `changes` may hold a new budget for each search, and how to run."""
    started_s = time.monotonic()
    with locked(folder):
        journal = Journal(folder)
        history = journal.history
        searches = [
            search for run in read_searches(folder, history).values() for search in run.searches.values()
        ]
        settings = changed_settings(history, changes, max((search.spent for search in searches), default=0))
        with open_workspace(settings) as workspace:
            require_same_inputs(history.run.inputs, workspace.input_hashes())
            if history.study is None:
                shutil.rmtree(folder / SEARCHES, ignore_errors=True)
                journal.append(survey_alternatives(settings, folder / SEARCHES, report))
            if changes.get("budget"):
                journal.append(BudgetRecord(settings.budget))
            study = _Study(workspace, journal, folder, report, started_s)
            return study.finish(is_budget_given=bool(changes.get("budget")))


class _Study:
    """Takes a surveyed study from wherever its journals stand to its end."""

    def __init__(
        self, workspace: Workspace, journal: Journal, folder: Path, report: Reporter, started_s: float
    ) -> None:
        self._workspace = workspace
        self._settings = workspace.settings
        self._history = journal.history
        self._folder = folder
        self._report = report
        self._started_s = started_s
        self._runs = read_searches(folder, journal.history)
        self._alternatives_settings = widest_settings(self._settings)  # For the sizes that all share.
        self._how_to_run = self._settings.model_dump(include={"jobs", "scheduler", *PATH_OPTIONS})
        self._reopened = reopened_day if self._settings.periods else reopened_run

    def finish(self, *, is_budget_given: bool = False) -> Result:
        """Search, validate and write the outputs. A study that is broken off writes what it has."""
        if not any(run.history.batches for run in self._runs.values()):
            duration = format_duration(likely_study_s(self._runs, self._alternatives_settings))
            self._report(Progress(f"The whole study takes about {duration}."))
        try:
            earlier = None
            for name in self._runs:
                self._search(name, earlier, is_budget_given=is_budget_given)
                earlier = name
            self._validate()
        except (KeyboardInterrupt, RunError):
            with suppress(OSError):
                write_study_outputs(self._folder, self._history, self._workspace)
            raise
        result = write_study_outputs(self._folder, self._history, self._workspace)
        for alternative in result.alternatives:
            if not alternative.validated:
                raise RunError(f"'{alternative.name}' could not be validated. {alternative.warnings[-1]}")
        return result

    def _search(self, name: str, earlier: str | None, *, is_budget_given: bool) -> None:
        history = self._runs[name].history
        changes = dict(self._how_to_run)
        has_fixed_budget = "budget" not in self._settings.open_ended
        if is_budget_given or (has_fixed_budget and self._settings.changes_budget_of(history.settings)):
            changes["budget"] = self._settings.budget
        elif history.validation:
            return
        number = list(self._runs).index(name) + 1
        self._report(
            Progress(f"Alternative {number} of {len(self._runs)}, {name}: {ALTERNATIVES[name].title}.")
        )
        folder = self._folder / SEARCHES / name
        if earlier:
            _hand_over(self._runs[earlier], self._runs[name], folder)
        if self._settings.time_limit:
            changes["time_limit"] = self._time_for(name, self._settings.time_limit)
        started_s = time.monotonic()
        with self._reopened(folder, changes, self._report) as (workspace, journal):
            if self._settings.periods:
                search_day(workspace, journal, folder, self._report, started_s)
            else:
                Driver(workspace, journal, folder, self._report).search_only(started_s)
        self._runs[name] = read_run(folder)

    def _time_for(self, name: str, limit_s: float) -> float:
        """Return one search's share of the time that is left. What it does not use goes to the next."""
        timekeeper = timekeeper_of(self._runs, self._alternatives_settings, self._started_s)
        likely_s = SAFETY_FACTOR * timekeeper.seconds_for(0, timekeeper.likely_validations)
        for_validation_s = min(likely_s, LARGEST_VALIDATION_SHARE * limit_s)
        left_s = self._started_s + limit_s - for_validation_s - time.monotonic()
        names = list(self._runs)
        efforts = [ALTERNATIVES[later].effort for later in names[names.index(name) :]]
        return max(LEAST_TIME_S, left_s * efforts[0] / sum(efforts))

    def _validate(self) -> None:
        """Validate the alternatives in turn, until the answer on each is clear after the same runs."""
        self._report(Progress("Validating all alternatives on the same fresh seeds."))
        terms = terms_of(self._runs, self._alternatives_settings, self._started_s)
        known = KnownRuns()
        met: dict[str, Terms] = {}
        while behind := [name for name in self._runs if met.get(name) != terms]:
            terms = self._validate_one(behind[0], terms, known)
            met[behind[0]] = terms

    def _validate_one(self, name: str, terms: Terms, known: KnownRuns) -> Terms:
        """Validate an alternative on these terms, and return them, raised if it needed more runs."""

        def report(progress: Progress) -> None:
            is_count = bool(progress.total)
            self._report(replace(progress, message=f"validation of {name}") if is_count else progress)

        folder = self._folder / SEARCHES / name
        with self._reopened(folder, self._how_to_run, report) as (workspace, journal):
            history = journal.history
            assert history.validation is not None
            batch = terms.applied_to(history.validation)
            if batch != history.validation:
                journal.append(batch)
            if self._settings.periods:
                validate_day(workspace, journal, folder, report, known)
            else:
                Driver(workspace, journal, folder, report).validate_only(known)
            return terms.raised_to(history.validation)


def _hand_over(earlier: StoredRun, run: StoredRun, folder: Path) -> None:
    """Let each search of a run that has not begun start from the earlier run's plan for the same period."""
    for part, history in run.searches.items():
        if part in earlier.searches and not history.batches and history.start is None:
            journal = Journal(folder / PARTS / part if part else folder)
            journal.append(start_from(earlier.searches[part], history))
