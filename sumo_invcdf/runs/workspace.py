"""A scenario that is checked, staged and ready to simulate."""

import logging
import platform
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import astuple, dataclass
from functools import cached_property
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path
from typing import TypeVar

from sumo_invcdf.errors import InputError, RunError
from sumo_invcdf.problem.measurement import Failure
from sumo_invcdf.problem.period import (
    DEFAULT_WARMUP_S,
    MinutelyPeriod,
    Period,
    choose_period,
    format_seconds,
    parse_time,
)
from sumo_invcdf.problem.plan import Case
from sumo_invcdf.problem.program import Program
from sumo_invcdf.runs.scratch import scratch_folder
from sumo_invcdf.scenario.files.configuration import (
    BUNDLED,
    Configuration,
    configuration_of_files,
    find_configuration,
    read_configuration,
)
from sumo_invcdf.scenario.files.departures import departures_s
from sumo_invcdf.scenario.files.installation import Sumo, find_sumo
from sumo_invcdf.scenario.files.staging import StagedScenario, file_hash
from sumo_invcdf.scenario.network import Network, read_network
from sumo_invcdf.scenario.programs import read_programs
from sumo_invcdf.settings.options import Settings
from sumo_invcdf.simulation.job import Job
from sumo_invcdf.simulation.pool import LocalPool, Pool

logger = logging.getLogger(__name__)

Value = TypeVar("Value")


@dataclass(frozen=True)
class Workspace:
    settings: Settings
    sumo: Sumo
    staged: StagedScenario
    period: Period
    notes: list[str]

    @cached_property
    def network(self) -> Network:
        return read_network(self.staged.paths("net-file"))

    @cached_property
    def programs(self) -> dict[tuple[str, str], Program]:
        programs = read_programs(self.staged.configuration.paths("net-file", "additional-files"))
        if not programs:
            raise InputError(
                f"{self.staged.configuration.origin} has no traffic signals (no tlLogic). Add some with "
                "netedit or netconvert, or name another scenario."
            )
        return programs

    @property
    def warmup_s(self) -> float:
        """Of each part of a day, where the scenario has that much traffic before it."""
        return _wanted_warmup_s(self.settings)

    def versions(self) -> dict[str, str]:
        packages = {name: version(name) for name in ("sumo-invcdf", "numpy", "scipy")}
        return packages | {"sumo": self.sumo.version, "python": platform.python_version()}

    def input_hashes(self) -> dict[str, str]:
        hashes = self.staged.input_hashes()
        if self.settings.scenario in BUNDLED:
            hashes = {f"{self.settings.scenario}/{Path(path).name}": value for path, value in hashes.items()}
        if self.settings.constraints:
            hashes[self.settings.constraints] = file_hash(Path(self.settings.constraints))
        return hashes

    def job(self, seed: int, case: Case | None = None) -> Job:
        """A replication with the scenario's own programs and, by default, its own demand."""
        case, options = case or Case(self.period), dict(self.staged.options)
        if case.scale != 1:
            options["scale"] = str(case.scale * float(options.get("scale", 1)))
        if case.shift_s:
            own_s = parse_time(options.get("random-depart-offset", 0), "The random-depart-offset")
            options["random-depart-offset"] = format_seconds(own_s + case.shift_s)
        return Job(self.staged.files, options, case.period, seed, self.sumo.version, self.settings.sumo)

    def require(self, result: Value | Failure, what: str = "with its own signal plan") -> Value:
        """Stop if a simulation that must work did not."""
        if isinstance(result, Failure):
            kind = InputError if "Error:" in result.error else RunError
            words = self.staged.with_original_names(result.error)
            raise kind(f"{self.staged.configuration.origin} does not run {what}. {words}")
        return result

    def require_traffic(self, vehicles: float, warnings: Sequence[str]) -> None:
        if not vehicles:
            raise InputError(
                f"{self.staged.configuration.origin} has no traffic in the measured period ({self.period}). "
                "Check its routes, or choose another period with --begin, --end and --warmup."
                + "".join(f" {warning}" for warning in warnings)
            )

    @contextmanager
    def pool(self) -> Iterator[Pool]:
        """Stage every variant of the files first: a cluster gets them once."""
        pool: Pool
        if scheduler := self.settings.scheduler:
            check_scheduler(scheduler)
            from sumo_invcdf.simulation.cluster import ClusterPool

            pool = ClusterPool(self.staged.folder, scheduler)
        else:
            pool = LocalPool(self.staged.folder, self.settings.local_jobs)
        with closing(pool):
            yield pool


def check_scheduler(scheduler: str | None) -> None:
    if scheduler:
        if find_spec("distributed") is None:
            raise InputError("--scheduler needs Dask. Install sumo-invcdf with the extra [dask].")
        from sumo_invcdf.simulation.cluster import connect

        connect(scheduler).close()


@contextmanager
def open_workspace(
    settings: Settings, period: Period | None = None, *, minutely: bool = False
) -> Iterator[Workspace]:
    """A stored run names its `period`. With `minutely`, vehicles are counted as in format 1."""
    sumo = find_sumo(settings.sumo)
    if settings.net:
        configuration = configuration_of_files(settings.net, settings.routes, settings.additional)
    else:
        configuration = read_configuration(find_configuration(str(settings.scenario)), sumo)
    period, notes = (period, []) if period else _period(settings, configuration)
    if minutely:
        period = MinutelyPeriod(*astuple(period))
    with scratch_folder() as scratch:
        staged = StagedScenario(configuration, sumo, period, scratch / "scenario")
        logger.info("Staged %s in %s for SUMO %s: %s.", configuration.origin, scratch, sumo.version, period)
        yield Workspace(settings, sumo, staged, period, notes + staged.notes)


def _period(settings: Settings, configuration: Configuration) -> tuple[Period, list[str]]:
    if settings.periods:
        return _whole_day(settings, configuration), []
    end_s = configuration.end_s if settings.end is None else settings.end
    return choose_period(
        begin_s=configuration.begin_s if settings.begin is None else settings.begin,
        end_s=end_s,
        warmup_s=settings.warmup,
        may_begin_later=settings.begin is None and not configuration.paths("load-state"),
        departures_s=departures_s(configuration) if end_s is None else None,
    )


def _wanted_warmup_s(settings: Settings) -> float:
    return DEFAULT_WARMUP_S if settings.warmup is None else settings.warmup


def _whole_day(settings: Settings, configuration: Configuration) -> Period:
    if configuration.paths("load-state"):
        raise InputError(
            f"{configuration.origin} starts from a saved state, so no period can begin at another time. "
            "Remove load-state, or leave out --periods."
        )
    first_s, last_s = settings.periods[0], settings.periods[-1]
    begin_s = min(first_s, max(configuration.begin_s, first_s - _wanted_warmup_s(settings)))
    times = {"begin_s": begin_s, "end_s": last_s, "warmup_s": first_s - begin_s}
    return choose_period(**times, may_begin_later=False, departures_s=None)[0]
