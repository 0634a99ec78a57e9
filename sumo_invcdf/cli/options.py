"""The options that several commands share. Their values are checked by the library, not here."""

from typing import Annotated, Any

import typer

from sumo_invcdf import defaults


def _option(*flags: str, metavar: str | None = None, default: object = None, text: str) -> Any:
    help_text = text if default is None else f"{text}  [default: {default}]"
    return typer.Option(*flags, metavar=metavar, help=help_text, show_default=False)


Scenario = Annotated[
    str | None,
    typer.Argument(metavar="SCENARIO", help="A .sumocfg, a folder that holds one, 'toy' or 'midtown'."),
]
Folder = Annotated[str, typer.Argument(metavar="DIR", help="The folder of a run.")]
Json = Annotated[bool, _option("--json", text="Print JSON.")]
Verbose = Annotated[bool, _option("--verbose", "-v", text="Log each step on standard error.")]
Debug = Annotated[bool, _option("--debug", text="Show a traceback with an error.")]

Net = Annotated[str | None, _option(metavar="FILE", text="A network, in place of SCENARIO.")]
Routes = Annotated[list[str] | None, _option(metavar="FILES", text="Route files for --net.")]
Additional = Annotated[list[str] | None, _option(metavar="FILES", text="Additional files for --net.")]
Begin = Annotated[str | None, _option(metavar="TIME", text="Start of the period: seconds or HH:MM[:SS].")]
End = Annotated[str | None, _option(metavar="TIME", text="End of the period.")]
Periods = Annotated[
    list[str] | None, _option(metavar="TIMES", text="A plan for each period between: 06:00,09:00,15:00.")
]
Warmup = Annotated[str | None, _option(metavar="TIME", default=1200, text="Time before measuring starts.")]
Sumo = Annotated[str | None, _option(metavar="PATH", text="Your own SUMO: the program or its folder.")]
Seed = Annotated[int | None, _option(metavar="N", default=0, text="One seed gives one result.")]

MinGreen = Annotated[
    float | None,
    _option(metavar="SECONDS", default=f"{defaults.MIN_GREEN_S:g}", text="No green is cut below this."),
]
Signals = Annotated[
    list[str] | None, _option(metavar="IDS", text="Optimize only these, with commas between.")
]
Skip = Annotated[list[str] | None, _option(metavar="IDS", text="Leave these signals alone.")]
Constraints = Annotated[str | None, _option(metavar="FILE", text="A TOML file that locks or bounds phases.")]
SaturationFlow = Annotated[
    float | None,
    _option(metavar="VEH/H", default=f"{defaults.SATURATION_FLOW_VPH:g}", text="Of one lane, in the models."),
]

Method = Annotated[
    str | None,
    _option(
        metavar="NAME", text="auto (the default), or the paper's invcdf-m, invcdf-phi, unif-m or unif-phi."
    ),
]
SamplingShare = Annotated[
    int | None,
    _option(metavar="10|50|100", default=50, text="Percent of the budget that the paper's methods sample."),
]
Start = Annotated[str | None, _option(metavar="existing|uniform", default="existing", text="The first plan.")]
Vary = Annotated[
    list[str] | None,
    _option(metavar="LIST", default="splits", text="What may change: splits[,offsets][,cycle][,phases]."),
]
Control = Annotated[
    str | None,
    _option(
        metavar="keep|fixed|actuated",
        default="keep",
        text="Keep each signal's kind, make all fixed-time, or let them become actuated.",
    ),
]
Objective = Annotated[
    str | None, _option(metavar="vehicles|persons|co2", default="vehicles", text="What is minimized.")
]
Weight = Annotated[
    list[str] | None, _option(metavar="NAME=N,...", text="What a class or type counts for, as in bus=40.")
]
StopPenalty = Annotated[float | None, _option(metavar="SECONDS", text="The delay that one stop is worth.")]
MaxDelay = Annotated[
    float | None, _option(metavar="SECONDS", text="No approach's mean delay rises above this, or today's.")
]
Scales = Annotated[
    list[str] | None, _option(metavar="LIST", text="One plan for these multiples of the demand: 0.9,1,1.1.")
]
MinCycle = Annotated[
    float | None, _option(metavar="SECONDS", default=f"{defaults.MIN_CYCLE_S:g}", text="With --vary cycle.")
]
MaxCycle = Annotated[
    float | None,
    _option(
        metavar="SECONDS", default=f"{defaults.MAX_CYCLE_S:g}, or today's longest", text="With --vary cycle."
    ),
]
Budget = Annotated[
    int | None, _option(metavar="N", default=defaults.BUDGET, text="All simulations of the search.")
]
NewBudget = Annotated[int | None, _option(metavar="N", text="A new total for the search, to extend it.")]
Replications = Annotated[
    int | None,
    _option(metavar="N", default=defaults.REPLICATIONS, text="Simulations of each point or finalist."),
]
Validation = Annotated[
    int | None,
    _option(metavar="N", default=defaults.VALIDATION, text="Fresh simulations of each final plan."),
]
EvaluationRuns = Annotated[
    int | None,
    _option(
        "--validation", "--replications", metavar="N", default=defaults.VALIDATION, text="Runs of each plan."
    ),
]
Corridor = Annotated[
    list[str] | None,
    _option(metavar="IDS|STREET", text="Also draw this corridor: signals in order, or a street."),
]
Meso = Annotated[bool, _option("--meso", text="Search in SUMO's mesoscopic mode, which is much faster.")]
TimeLimit = Annotated[
    str | None, _option(metavar="TIME", text="Be done within this time, such as 8h or 90m.")
]
Jobs = Annotated[
    int | None, _option("--jobs", "-j", metavar="N", default="all cores", text="Simulations at once.")
]
Scheduler = Annotated[str | None, _option(metavar="ADDRESS", text="A Dask scheduler, as tcp://HOST:PORT.")]
