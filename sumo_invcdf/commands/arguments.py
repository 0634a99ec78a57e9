"""What the verbs take. Their options are those of the command line, with underscores."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Literal, TypedDict

from sumo_invcdf.results import Progress

AnyPath = str | os.PathLike[str]


class ScenarioOptions(TypedDict, total=False):
    net: AnyPath
    routes: AnyPath | Sequence[AnyPath]
    additional: AnyPath | Sequence[AnyPath]
    begin: float | str
    end: float | str
    warmup: float | str
    sumo: AnyPath
    seed: int


class SignalOptions(ScenarioOptions, total=False):
    min_green: float
    signals: str | Sequence[str]
    skip: str | Sequence[str]
    constraints: AnyPath
    saturation_flow: float


class EvaluationOptions(ScenarioOptions, total=False):
    objective: Literal["vehicles", "persons", "co2"]
    weight: str | Mapping[str, float]
    stop_penalty: float
    validation: int
    corridor: str | Sequence[str]
    jobs: int
    scheduler: str


class SearchOptions(SignalOptions, EvaluationOptions, total=False):
    method: Literal["auto", "invcdf-m", "invcdf-phi", "unif-m", "unif-phi"]
    sampling_share: Literal[10, 50, 100]
    start: Literal["existing", "uniform"]
    vary: str | Sequence[str]
    control: Literal["keep", "fixed", "actuated"]
    periods: str | Sequence[float | str]
    max_delay: float
    scales: str | Sequence[float]
    min_cycle: float
    max_cycle: float
    budget: int
    replications: int
    meso: bool
    time_limit: float | str


def silent(_: Progress) -> None:
    pass


def path_of(name: AnyPath) -> Path:
    return Path(name).expanduser()
