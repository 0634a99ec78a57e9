"""The one list of options. The verbs' keywords, their docstrings and the command line all come from it.

It imports nothing heavy, so `--help` is quick. `settings.options.Settings` checks and stores the values.
"""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Literal, TypedDict, get_type_hints

from sumo_invcdf import defaults

AnyPath = str | os.PathLike[str]
Time = float | str
Names = str | Sequence[str]
AlternativeName = Literal["retime", "coordinate", "rephase", "detect"]
MethodName = Literal["auto", "invcdf-m", "invcdf-phi", "unif-m", "unif-phi"]


@dataclass(frozen=True)
class Help:
    """How an option is explained.

    Attributes:
        placeholder: What stands for its value on the command line. Empty for a switch.
        default: What holds without it, where that needs saying.
    """

    placeholder: str
    text: str
    default: object = None


class _ScenarioOptions(TypedDict, total=False):
    begin: Annotated[Time, Help("TIME", "Start of the period: HH:MM[:SS], or seconds.")]
    end: Annotated[Time, Help("TIME", "End of the period.")]
    warmup: Annotated[Time, Help("TIME", "Time before measuring starts: seconds, or as in 20m.", 1200)]
    seed: Annotated[int, Help("N", "One seed gives one result, at any number of jobs.", 0)]
    net: Annotated[AnyPath, Help("FILE", "A network, in place of a scenario.")]
    routes: Annotated[AnyPath | Sequence[AnyPath], Help("FILES", "Route files for that network.")]
    additional: Annotated[AnyPath | Sequence[AnyPath], Help("FILES", "Additional files for that network.")]
    sumo: Annotated[AnyPath, Help("PATH", "Your own SUMO: the program or its folder.")]


class _SignalOptions(TypedDict, total=False):
    signals: Annotated[
        Names,
        Help("NAMES", "Optimize only these, with commas between: ids, 'Main St & 3rd Ave', or a street."),
    ]
    skip: Annotated[Names, Help("NAMES", "Leave these signals alone.")]
    saturation_flow: Annotated[
        float, Help("VEH/H", "Vehicles an hour on one lane, in the models.", defaults.SATURATION_FLOW_VPH)
    ]


class _SafetyOptions(TypedDict, total=False):
    rules: Annotated[
        Literal["rilsa", "ite"],
        Help("rilsa|ite", "The formulas for yellows, intergreens and crossings.", "rilsa"),
    ]
    min_green: Annotated[float, Help("SECONDS", "No green is cut below this.", defaults.MIN_GREEN_S)]
    constraints: Annotated[
        AnyPath, Help("FILE", "A TOML file with bounds on phases, and your own clearances.")
    ]


class _ObjectiveOptions(TypedDict, total=False):
    objective: Annotated[
        Literal["vehicles", "persons", "co2"], Help("vehicles|persons|co2", "What is minimized.", "vehicles")
    ]
    weight: Annotated[
        str | Mapping[str, float], Help("NAME=N,...", "What a class or type counts for, as in bus=40.")
    ]
    stop_penalty: Annotated[float, Help("SECONDS", "The delay that one stop is worth.")]
    max_delay: Annotated[float, Help("SECONDS", "No approach's mean delay rises above this, or today's.")]


class _ValidationOptions(TypedDict, total=False):
    validation: Annotated[
        int,
        Help(
            "N",
            f"Fresh simulations of each plan. Without it, evaluate takes {defaults.VALIDATION}, and a "
            "search stops sooner if its verdict is clear.",
        ),
    ]
    corridor: Annotated[
        Names, Help("SIGNALS|STREET", "Also draw this corridor: signals in order, or a street.")
    ]
    units: Annotated[
        Literal["metric", "us"],
        Help("metric|us", "The report's lengths and speeds: metres and km/h, or feet and mph.", "metric"),
    ]
    jobs: Annotated[int, Help("N", "Simulations at once.", "all cores")]
    scheduler: Annotated[str, Help("ADDRESS", "A Dask scheduler to simulate on, as tcp://HOST:PORT.")]


class _FreedomOptions(TypedDict, total=False):
    vary: Annotated[Names, Help("LIST", "What may change: splits[,offsets][,cycle][,phases].", "splits")]
    control: Annotated[
        Literal["keep", "fixed", "actuated", "fully-actuated"],
        Help(
            "KIND",
            "keep each signal's kind, make all fixed, or let them become actuated or fully-actuated.",
            "keep",
        ),
    ]


class _AlternativesOptions(TypedDict, total=False):
    alternatives: Annotated[
        Names, Help("LIST", "Any of retime, coordinate, rephase and detect, with commas between.", "all")
    ]


class _PlanOptions(TypedDict, total=False):
    budget: Annotated[
        int,
        Help(
            "N",
            "All simulations of the search; in a study, of each alternative's.",
            f"until more no longer pay, up to {defaults.BUDGET}",
        ),
    ]
    clearances: Annotated[
        Literal["keep", "required"],
        Help(
            "keep|required", "Keep today's clearances, or lengthen those that the rules find short.", "keep"
        ),
    ]
    scales: Annotated[
        str | Sequence[float], Help("LIST", "One plan for these multiples of the demand: 0.9,1,1.1.")
    ]
    periods: Annotated[
        str | Sequence[Time], Help("TIMES", "A plan for each period between: 06:00,09:00,15:00.")
    ]
    min_cycle: Annotated[float, Help("SECONDS", "The shortest cycle, if that varies.", defaults.MIN_CYCLE_S)]
    max_cycle: Annotated[
        float,
        Help(
            "SECONDS", "The longest cycle, if that varies.", f"{defaults.MAX_CYCLE_S:g}, or today's longest"
        ),
    ]
    meso: Annotated[bool, Help("", "Search in SUMO's mesoscopic mode, which is much faster.")]
    time_limit: Annotated[Time, Help("TIME", "Be done within this time, such as 8h, 1h30 or 90m.")]


class _AreaOptions(TypedDict, total=False):
    worst: Annotated[
        int, Help("N", "Optimize only the N signals with the most delay, in place of --signals.")
    ]
    area: Annotated[
        float | str,
        Help(
            "METRES|whole",
            "How far around the chosen signals the search simulates, and the verdict counts.",
            "the least that agrees with the whole model",
        ),
    ]


class _MethodOptions(TypedDict, total=False):
    method: Annotated[
        MethodName, Help("NAME", "auto, or the paper's invcdf-m, invcdf-phi, unif-m or unif-phi.", "auto")
    ]
    sampling_share: Annotated[
        Literal[10, 50, 100], Help("10|50|100", "Percent of the budget that the paper's methods sample.", 50)
    ]
    start: Annotated[
        Literal["existing", "uniform"],
        Help("existing|uniform", "The first plan: today's, or a random one.", "existing"),
    ]
    replications: Annotated[int, Help("N", "Simulations of each point or finalist.", defaults.REPLICATIONS)]


class SampleOptions(_SignalOptions, _SafetyOptions, _ScenarioOptions, total=False):
    """What `sample` takes."""


class EvaluationOptions(_ValidationOptions, _ObjectiveOptions, _SafetyOptions, _ScenarioOptions, total=False):
    """What `evaluate` takes."""


class _RunOptions(
    _PlanOptions,
    _ObjectiveOptions,
    _SignalOptions,
    _AreaOptions,
    _SafetyOptions,
    _MethodOptions,
    _ValidationOptions,
    _ScenarioOptions,
    total=False,
):
    pass


class SearchOptions(_FreedomOptions, _RunOptions, total=False):
    """What `optimize` and `inspect` take."""


class StudyOptions(_AlternativesOptions, _RunOptions, total=False):
    """What `study` takes."""


@dataclass(frozen=True)
class Option:
    """One entry of a list above. `accepts` is the type of its value in Python."""

    name: str
    accepts: object
    help: Help

    @property
    def explanation(self) -> str:
        default = self.help.default
        if default is None:
            return self.help.text
        shown = f"{default:g}" if isinstance(default, float) else default
        return f"{self.help.text}  [default: {shown}]"


def options_of(group: type) -> list[Option]:
    """List the options of `SearchOptions` or of one of its kind, in their order."""
    hints = get_type_hints(group, include_extras=True)
    return [Option(name, hint.__origin__, hint.__metadata__[0]) for name, hint in hints.items()]
