"""The options of a run, with their defaults and checks."""

import os
import re
import shlex
import subprocess
from collections.abc import Mapping, Sequence
from itertools import pairwise
from pathlib import Path, PureWindowsPath
from typing import Annotated, Any, Literal, Self

from joblib import cpu_count
from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError, model_validator

from sumo_invcdf import defaults
from sumo_invcdf.errors import InputError
from sumo_invcdf.objectives.table import OBJECTIVES
from sumo_invcdf.problem.constraints import Control, Freedom, require_known
from sumo_invcdf.problem.objective import Objective, Weights
from sumo_invcdf.problem.period import format_seconds, parse_time
from sumo_invcdf.scenario.files.configuration import is_bundled

PATH_OPTIONS = ("scenario", "net", "routes", "additional", "constraints", "sumo")
LARGEST_SCALE = 10
SHORTEST_PERIOD_S = 300.0  # A change of program takes a few cycles.
_DURATION = re.compile(r"(?:([\d.]+)h)?\s*(?:([\d.]+)m(?:in)?)?\s*(?:([\d.]+)s)?")


def file_name(path: str) -> str:
    """A Windows path splits at both kinds of slash, wherever the run was made."""
    return PureWindowsPath(path).name


def _time(value: Any) -> float:
    return parse_time(value, "It")


def _duration(value: Any) -> float:
    if value and (match := _DURATION.fullmatch(str(value).strip())):
        return sum(float(part or 0) * unit for part, unit in zip(match.groups(), (3600, 60, 1), strict=True))
    return _time(value)


def _text(value: Any) -> Any:
    return os.fspath(value) if isinstance(value, os.PathLike) else value


def _names(value: Any) -> Any:
    """One name, names with commas between, or a list of either."""
    listed = value if isinstance(value, list | tuple) else [value]
    return tuple(name.strip() for item in listed for name in str(item).split(",") if name.strip())


def _files(value: Any) -> Any:
    listed = value if isinstance(value, list | tuple) else [value]
    return tuple(
        name for item in listed for name in ([str(item)] if Path(str(item)).is_file() else _names(item))
    )


def _weights(value: Any) -> Any:
    """A table, or NAME=N with commas between."""
    if isinstance(value, Mapping):
        return value
    pairs = [item.rpartition("=") for item in _names(value)]
    if not all(name for name, _, _ in pairs):
        raise ValueError("Write NAME=N, as in bus=40")
    return {name.strip(): number for name, _, number in pairs}


Time = Annotated[float, BeforeValidator(_time), Field(ge=0)]
Positive = Annotated[float, Field(gt=0)]
File = Annotated[str, BeforeValidator(_text)]
Files = Annotated[tuple[str, ...], BeforeValidator(_files)]
Names = Annotated[tuple[str, ...], BeforeValidator(_names)]


class Settings(BaseModel):
    """Every option under its name in the API. Times are in seconds."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False)

    scenario: File | None = None
    net: File | None = None
    routes: Files = ()
    additional: Files = ()
    begin: Time | None = None
    end: Time | None = None
    warmup: Time | None = None
    periods: Annotated[tuple[Time, ...], BeforeValidator(_names)] = ()
    min_green: Positive | None = None
    signals: Names = ()
    skip: Names = ()
    constraints: File | None = None
    saturation_flow: Positive = defaults.SATURATION_FLOW_VPH
    sumo: File | None = None
    method: Literal["auto", "invcdf-m", "invcdf-phi", "unif-m", "unif-phi"] = "auto"
    sampling_share: Literal[10, 50, 100] = 50
    start: Literal["existing", "uniform"] = "existing"
    vary: Annotated[tuple[Literal["splits", "offsets", "cycle", "phases"], ...], BeforeValidator(_names)] = (
        "splits",
    )
    control: Control | None = None
    objective: str = "vehicles"
    weight: Annotated[dict[str, Positive], BeforeValidator(_weights)] = {}
    stop_penalty: Annotated[float, Field(ge=0)] = 0.0
    max_delay: Positive | None = None
    scales: Annotated[
        tuple[Annotated[float, Field(gt=0, le=LARGEST_SCALE)], ...], BeforeValidator(_names)
    ] = ()
    min_cycle: Positive | None = None
    max_cycle: Positive | None = None
    budget: int = defaults.BUDGET
    replications: Annotated[int, Field(ge=1)] = defaults.REPLICATIONS
    validation: Annotated[int, Field(ge=1)] = defaults.VALIDATION
    corridor: Names = ()
    seed: Annotated[int, Field(ge=0)] = 0
    meso: bool = False
    time_limit: Annotated[float, BeforeValidator(_duration), Field(gt=0)] | None = None
    jobs: Annotated[int, Field(ge=1)] | None = None
    scheduler: str | None = None

    @model_validator(mode="after")
    def _check_scenario(self) -> Self:
        if (self.scenario is None) == (self.net is None):
            raise ValueError("Name either a scenario, or --net with --routes")
        if self.scenario and (self.routes or self.additional):
            raise ValueError("--routes and --additional go with --net. List them in the configuration")
        return self

    @model_validator(mode="after")
    def _check_periods(self) -> Self:
        if len(self.periods) == 1 or any(b - a < SHORTEST_PERIOD_S for a, b in pairwise(self.periods)):
            raise ValueError("--periods needs two times or more, in order and at least 5 minutes apart")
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

    def goal(self) -> Objective:
        require_known(self.objective, OBJECTIVES, "objective", "--objective")
        return OBJECTIVES[self.objective](self.weights)

    def freedom(self, cycles_s: Sequence[float]) -> Freedom:
        """What may change beside the splits, given today's cycles."""
        longest = self.max_cycle or max(defaults.MAX_CYCLE_S, self.min_cycle or 0, *cycles_s)
        shortest = self.min_cycle or min(defaults.MIN_CYCLE_S, longest)
        bounds_s = (float(shortest), float(longest)) if "cycle" in self.vary else None
        return Freedom("offsets" in self.vary, bounds_s, "phases" in self.vary, self.kinds)

    def check_search(self) -> None:
        """What only an optimization needs."""
        if self.budget < 2 * self.replications:
            raise InputError(
                f"A budget of {self.budget} is too small: two plans of {self.replications} replications "
                f"need {2 * self.replications} simulations. Raise --budget or lower --replications."
            )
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
        if (self.min_cycle or self.max_cycle) and "cycle" not in self.vary:
            raise InputError("--min-cycle and --max-cycle need --vary splits,cycle.")
        if self.min_cycle and self.max_cycle and self.min_cycle > self.max_cycle:
            raise InputError(f"--min-cycle {self.min_cycle:g} is above --max-cycle {self.max_cycle:g}.")

    def anchored(self, folder: Path) -> Self:
        """With paths made absolute from `folder`, so that a run resumes from anywhere."""

        def anchor(option: str, name: str) -> str:
            path = folder / Path(name).expanduser()
            is_name = (option == "scenario" and is_bundled(name, folder)) or (
                option == "sumo" and not path.exists()
            )
            return name if is_name else str(path.absolute())

        update = {
            option: anchor(option, value)
            if isinstance(value, str)
            else tuple(anchor(option, v) for v in value)
            for option in PATH_OPTIONS
            if (value := getattr(self, option))
        }
        return self.model_copy(update=update)

    def without_folders(self) -> Self:
        """With bare file names, and no scheduler."""
        update = {
            option: file_name(value) if isinstance(value, str) else tuple(map(file_name, value))
            for option in PATH_OPTIONS
            if (value := getattr(self, option))
        }
        return self.model_copy(update=update | {"scheduler": None})

    def command(self, verb: str = "optimize", *arguments: str) -> str:
        """The command that repeats the run."""
        words = ["sumo-invcdf", verb, *filter(None, [self.scenario]), *arguments]
        for name, value in self.model_dump(exclude_defaults=True, exclude={"scenario", "jobs"}).items():
            flag = "--" + name.replace("_", "-")
            text = option_text(value)
            words += [flag] if value is True else [f"{flag}={text}"] if text[:1] == "-" else [flag, text]
        words += ["-o", "repeated-run"]
        return subprocess.list2cmdline(words) if os.name == "nt" else shlex.join(words)


def option_text(value: Any, between: str = ",") -> str:
    if isinstance(value, dict):
        value = [f"{name}={option_text(own)}" for name, own in value.items()]
    if isinstance(value, list | tuple):
        return between.join(map(option_text, value))
    return format_seconds(value) if isinstance(value, float) else str(value)


def make_settings(options: Mapping[str, Any], folder: Path | None = None) -> Settings:
    """Check options from any source. None stands for the default."""
    for name in options:
        require_known(name, Settings.model_fields, "option", "Unknown option")
    try:
        settings = Settings(**{name: value for name, value in options.items() if value is not None})
    except ValidationError as error:
        raise InputError(describe_invalid(error, as_flag=True)) from error
    settings.goal()
    return settings.anchored(folder or Path.cwd())


def describe_invalid(error: ValidationError, *, as_flag: bool = False) -> str:
    first = error.errors()[0]
    reason = first["msg"].removeprefix("Value error, ").replace("Input should", "It should").rstrip(".")
    if not first["loc"]:
        return f"{reason}."
    if as_flag:
        name = "--" + str(first["loc"][0]).replace("_", "-")
    else:
        name = ".".join(str(part + 1) if isinstance(part, int) else part for part in first["loc"])
    return (
        f"{name} is missing."
        if first["type"] == "missing"
        else f"{name} cannot be {first['input']!r}. {reason}."
    )
