"""The options of a run, with their defaults and checks."""

import os
import shlex
import subprocess
from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from pathlib import Path, PureWindowsPath
from typing import Annotated, Any, Literal, Self

from joblib import cpu_count
from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError, model_validator

from sumo_invcdf import defaults
from sumo_invcdf.errors import InputError
from sumo_invcdf.objectives.table import OBJECTIVES
from sumo_invcdf.options import AlternativeName, MethodName
from sumo_invcdf.problem.constraints import Control, Freedom, require_known
from sumo_invcdf.problem.objective import Objective, Weights
from sumo_invcdf.problem.period import format_seconds
from sumo_invcdf.problem.plurals import counted
from sumo_invcdf.scenario.files.configuration import (
    Configuration,
    configuration_of_files,
    find_configuration,
    is_bundled,
    read_configuration,
)
from sumo_invcdf.scenario.files.departures import departures_s
from sumo_invcdf.scenario.files.installation import find_sumo
from sumo_invcdf.settings.clock_doubts import (
    clock_times_s,
    unmistakable,
)
from sumo_invcdf.settings.numbers import read_scales
from sumo_invcdf.settings.values import (
    Count,
    Duration,
    File,
    Files,
    Names,
    Positive,
    PositiveSeconds,
    Radius,
    Seconds,
    Time,
    Times,
    Warmup,
    WeightTable,
    Whole,
    describe_invalid,
    read_option,
    split_names,
    split_times,
)

PATH_OPTIONS = ("scenario", "net", "routes", "additional", "constraints", "sumo")
CLOCK_OPTIONS = ("begin", "end", "periods")
OPEN_ENDED_OPTIONS = ("budget", "validation")
LARGEST_SCALE = 10
LEAST_SATURATION_FLOW_VPH = 10
SHORTEST_PERIOD_S = 300.0  # A change of program takes a few cycles.

Varied = Literal["splits", "offsets", "cycle", "phases"]
Scale = Annotated[float, Field(gt=0, le=LARGEST_SCALE)]


def file_name(path: str) -> str:
    """Return a path's last part. Both kinds of slash count, since the run may come from Windows."""
    return PureWindowsPath(path).name


class Settings(BaseModel):
    """The checked values of `sumo_invcdf.options`, as a journal stores them. Times are in seconds."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False)

    scenario: File | None = None
    net: File | None = None
    routes: Files = ()
    additional: Files = ()
    begin: Time | None = None
    end: Time | None = None
    warmup: Warmup | None = None
    periods: Times = ()
    min_green: PositiveSeconds | None = None
    signals: Names = ()
    skip: Names = ()
    constraints: File | None = None
    saturation_flow: Positive = defaults.SATURATION_FLOW_VPH
    sumo: File | None = None
    method: MethodName = "auto"
    sampling_share: Literal[10, 50, 100] = 50
    start: Literal["existing", "uniform"] = "existing"
    vary: Annotated[tuple[Varied, ...], BeforeValidator(split_names)] = ("splits",)
    control: Control | None = None
    objective: str = "vehicles"
    weight: WeightTable = {}
    stop_penalty: Seconds = 0.0
    max_delay: PositiveSeconds | None = None
    scales: Annotated[tuple[Scale, ...], BeforeValidator(split_names)] = ()
    min_cycle: PositiveSeconds | None = None
    max_cycle: PositiveSeconds | None = None
    budget: Whole = defaults.BUDGET
    replications: Count = defaults.REPLICATIONS
    validation: Count = defaults.VALIDATION
    corridor: Names = ()
    seed: Annotated[Whole, Field(ge=0)] = 0
    meso: bool = False
    time_limit: Duration | None = None
    jobs: Count | None = None
    scheduler: str | None = None
    rules: Literal["rilsa", "ite"] = "rilsa"
    clearances: Literal["keep", "required"] = "keep"
    worst: Count | None = None
    area: Radius | None = None
    units: Literal["metric", "us"] = "metric"
    alternatives: Annotated[tuple[AlternativeName, ...], BeforeValidator(split_names)] = ()  # Of a study.
    open_ended: tuple[str, ...] = ()  # The options that were not given, so that their value is only a limit.

    @model_validator(mode="after")
    def _check_scenario(self) -> Self:
        if (self.scenario is None) == (self.net is None):
            raise ValueError("Name either a scenario, or --net with --routes")
        if self.scenario and (self.routes or self.additional):
            raise ValueError("--routes and --additional go with --net. List them in the configuration")
        return self

    @model_validator(mode="after")
    def _check_periods(self) -> Self:
        lengths_s = [end_s - begin_s for begin_s, end_s in pairwise(self.periods)]
        if len(self.periods) == 1 or any(length_s < SHORTEST_PERIOD_S for length_s in lengths_s):
            raise ValueError(
                "--periods needs two times or more, in order and at least 5 minutes apart, as in "
                "06:00,09:00,15:00. A number with no colon counts seconds"
            )
        if self.periods and (self.begin, self.end) != (None, None):
            raise ValueError("--periods gives the begin and the end. Leave out --begin and --end")
        if self.periods and self.control == "actuated":
            raise ValueError(
                "SUMO cannot switch safely to or from an actuated program. Run --control actuated over the "
                "whole day, without --periods"
            )
        return self

    @property
    def local_jobs(self) -> int:
        return self.jobs or int(cpu_count())

    @property
    def kinds(self) -> Control:
        """`control`, or its default for the method."""
        return self.control or ("keep" if self.method == "auto" else "fixed")

    @property
    def weights(self) -> Weights:
        return Weights(self.weight, self.stop_penalty)

    def configuration(self) -> Configuration:
        """Read the scenario's configuration, or make one of its single files."""
        if self.net:
            return configuration_of_files(self.net, self.routes, self.additional)
        return read_configuration(find_configuration(str(self.scenario)), find_sumo(self.sumo))

    def goal(self) -> Objective:
        """Return the objective, with its weights."""
        require_known(self.objective, OBJECTIVES, "objective", "--objective")
        return OBJECTIVES[self.objective](self.weights)

    def freedom(self, cycles_s: Sequence[float]) -> Freedom:
        """Return what may change beside the splits, given today's cycles."""
        longest_s = self.max_cycle or max(defaults.MAX_CYCLE_S, self.min_cycle or 0, *cycles_s)
        shortest_s = self.min_cycle or min(defaults.MIN_CYCLE_S, longest_s)
        bounds_s = (float(shortest_s), float(longest_s)) if "cycle" in self.vary else None
        return Freedom(
            offsets="offsets" in self.vary,
            cycle_bounds_s=bounds_s,
            phases="phases" in self.vary,
            control=self.kinds,
        )

    def check_search(self) -> None:
        """Raise an `InputError` for options that an optimization cannot combine."""
        if self.budget < 2 * self.replications:
            raise InputError(
                f"A budget of {self.budget} is too small: two plans of "
                f"{counted(self.replications, 'replication')} need {2 * self.replications} simulations. "
                "Raise --budget or lower --replications."
            )
        if self.worst and self.signals:
            raise InputError("--worst chooses the signals by their delay. Leave out --signals, or --worst.")
        if self.validation < 2:
            raise InputError("A confidence interval needs two runs or more. Raise --validation.")
        if self.method != "auto" and set(self.vary) - {"splits"}:
            raise InputError(f"The method {self.method} varies green splits only. Use --method auto.")
        if self.method != "auto" and self.kinds != "fixed":
            raise InputError(f"The method {self.method} makes fixed-time plans only. Use --method auto.")
        if self.method != "auto" and self.goal().needs_census:
            raise InputError(
                f"The method {self.method} keeps the paper's objective, the plain number of vehicles. Use "
                "--method auto, or leave out --objective, --weight and --stop-penalty."
            )
        if self.alternatives and (self.control or self.vary != ("splits",)):
            raise InputError(
                "A study sets --vary and --control for each of its alternatives. Leave them out, and choose "
                "with --alternatives."
            )
        if (self.min_cycle or self.max_cycle) and "cycle" not in self.vary and not self.alternatives:
            raise InputError("--min-cycle and --max-cycle need --vary splits,cycle.")
        if self.min_cycle and self.max_cycle and self.min_cycle > self.max_cycle:
            raise InputError(f"--min-cycle {self.min_cycle:g} is above --max-cycle {self.max_cycle:g}.")

    def anchored(self, folder: Path) -> Self:
        """Return these settings with paths made absolute from `folder`, so a run resumes from anywhere."""

        def anchor(option: str, name: str) -> str:
            path = folder / Path(name).expanduser()
            is_bundled_scenario = option == "scenario" and is_bundled(name, folder)
            is_program_name = option == "sumo" and not path.exists()
            return name if is_bundled_scenario or is_program_name else str(path.absolute())

        return self._with_paths(anchor)

    @property
    def may_stop_searching(self) -> bool:
        """Whether the search ends by itself, with `budget` as a limit."""
        return "budget" in self.open_ended and self.method == "auto"

    def changes_budget_of(self, stored: "Settings") -> bool:
        """Tell whether this budget, if the user gives it, asks for another search than a stored one."""
        return self.budget != stored.budget or stored.may_stop_searching

    def with_budget(self, budget: int) -> Self:
        """Return these settings with a budget that the user gave, and that is to be spent."""
        open_ended = tuple(name for name in self.open_ended if name != "budget")
        return self.model_copy(update={"budget": budget, "open_ended": open_ended})

    def without_folders(self) -> Self:
        """Return these settings with bare file names, and no scheduler."""
        return self._with_paths(lambda _, path: file_name(path)).model_copy(update={"scheduler": None})

    def command(self, verb: str = "optimize", *arguments: str) -> str:
        """Return the command that repeats the run. `arguments` follow the scenario."""
        words = ["sumo-invcdf", "study" if self.alternatives else verb]
        if self.scenario:
            words.append(self.scenario)
        words += arguments
        shown = self.model_dump(exclude_defaults=True).keys() | (
            set(OPEN_ENDED_OPTIONS) - set(self.open_ended)
        )
        for name, value in self.model_dump(include=shown - {"scenario", "jobs", "open_ended"}).items():
            words += _flag_words(name, value)
        words += ["-o", "repeated-run"]
        return subprocess.list2cmdline(words) if os.name == "nt" else shlex.join(words)

    def _with_paths(self, change: Callable[[str, str], str]) -> Self:
        """Return a copy in which `change(option, path)` replaces each path."""
        update: dict[str, str | tuple[str, ...]] = {}
        for option in PATH_OPTIONS:
            value = getattr(self, option)
            if isinstance(value, tuple):
                update[option] = tuple(change(option, path) for path in value)
            elif value:
                update[option] = change(option, value)
        return self.model_copy(update=update)


def _flag_words(name: str, value: Any) -> list[str]:
    flag = "--" + name.replace("_", "-")
    if value is True:
        return [flag]
    if name in CLOCK_OPTIONS:
        value = [unmistakable(time_s) for time_s in split_times(value)]
    if name == "scales":  # With their points, so that 1,5 is not taken for one and a half.
        value = [str(scale) for scale in value]
    text = option_text(value)
    if text.startswith("-"):  # On its own, it would be taken for a flag.
        return [f"{flag}={text}"]
    return [flag, text]


def option_text(value: Any, between: str = ",") -> str:
    """Write an option's value as it is typed, with `between` between the entries of a list."""
    if isinstance(value, dict):
        value = [f"{name}={option_text(number)}" for name, number in value.items()]
    if isinstance(value, list | tuple):
        return between.join(option_text(entry) for entry in value)
    return format_seconds(value) if isinstance(value, float) else str(value)


def make_settings(options: Mapping[str, Any], folder: Path | None = None) -> Settings:
    """Check the options that a user gives, and raise an `InputError` for the first that is wrong or in doubt.

    Args:
        options: By their names in the API. None stands for the default.
        folder: Where relative paths start. By default the working folder.
    """
    given = dict(options)
    if given.get("scales") is not None:
        given["scales"] = read_option("--scales", given["scales"], read_scales)
    timeless = checked_settings(given | dict.fromkeys(CLOCK_OPTIONS), folder)
    if timeless.saturation_flow < LEAST_SATURATION_FLOW_VPH:
        raise InputError(
            f"--saturation-flow cannot be {timeless.saturation_flow:g}. Write vehicles an hour with no mark "
            "between the thousands, as in 1800."
        )

    def traffic() -> tuple[float, float]:
        return departures_s(timeless.configuration()) or (0.0, 0.0)

    return checked_settings(given | clock_times_s(given, traffic), folder)


def checked_settings(options: Mapping[str, Any], folder: Path | None = None) -> Settings:
    """Check options whose numbers mean what they say, such as those of a stored run."""
    for name in options:
        require_known(name, Settings.model_fields, "option", "Unknown option")
    given = {name: value for name, value in options.items() if value is not None}
    given.setdefault("open_ended", [name for name in OPEN_ENDED_OPTIONS if name not in given])
    try:
        settings = Settings(**given)
    except ValidationError as error:
        raise InputError(describe_invalid(error, as_flag=True)) from error
    settings.goal()  # It refuses an unknown objective.
    return settings.anchored(folder or Path.cwd())
