"""The commands. Each hands its arguments to the verb of the same name, and prints the result."""

from typing import Annotated, Any

import typer

import sumo_invcdf as library
from sumo_invcdf.cli import options as o
from sumo_invcdf.cli.exits import exit_status

app = typer.Typer(
    help="Better traffic signal timings for a SUMO scenario. Try: sumo-invcdf optimize toy -o run",
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"sumo-invcdf {version('sumo-invcdf')}")
        raise typer.Exit


@app.callback()
def _before_any_command(
    verbose: o.Verbose = False,
    debug: o.Debug = False,
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    pass


def _given(context: typer.Context) -> dict[str, Any]:
    """A command's arguments as the library takes them."""
    given = {
        name: value for name, value in context.params.items() if name not in ("debug", "json", "verbose")
    }
    return {name: None if value in ((), []) else value for name, value in given.items()}


@app.command()
def optimize(
    context: typer.Context,
    output: Annotated[str, typer.Option("--output", "-o", metavar="DIR", help="A new folder for the run.")],
    scenario: o.Scenario = None,
    budget: o.Budget = None,
    vary: o.Vary = None,
    control: o.Control = None,
    objective: o.Objective = None,
    weight: o.Weight = None,
    stop_penalty: o.StopPenalty = None,
    max_delay: o.MaxDelay = None,
    scales: o.Scales = None,
    meso: o.Meso = False,
    time_limit: o.TimeLimit = None,
    begin: o.Begin = None,
    end: o.End = None,
    periods: o.Periods = None,
    warmup: o.Warmup = None,
    signals: o.Signals = None,
    skip: o.Skip = None,
    min_green: o.MinGreen = None,
    min_cycle: o.MinCycle = None,
    max_cycle: o.MaxCycle = None,
    constraints: o.Constraints = None,
    method: o.Method = None,
    sampling_share: o.SamplingShare = None,
    start: o.Start = None,
    replications: o.Replications = None,
    validation: o.Validation = None,
    corridor: o.Corridor = None,
    saturation_flow: o.SaturationFlow = None,
    seed: o.Seed = None,
    jobs: o.Jobs = None,
    scheduler: o.Scheduler = None,
    net: o.Net = None,
    routes: o.Routes = None,
    additional: o.Additional = None,
    sumo: o.Sumo = None,
    json: o.Json = False,
    verbose: o.Verbose = False,
    debug: o.Debug = False,
) -> None:
    """Search for a better plan, validate it, and export it."""
    with exit_status(context, run_folder=output) as screen:
        result = library.optimize(**_given(context), progress=screen.progress)
        screen.show_result(result, output)


@app.command()
def inspect(
    context: typer.Context,
    scenario: o.Scenario = None,
    budget: o.Budget = None,
    vary: o.Vary = None,
    control: o.Control = None,
    objective: o.Objective = None,
    weight: o.Weight = None,
    stop_penalty: o.StopPenalty = None,
    max_delay: o.MaxDelay = None,
    scales: o.Scales = None,
    meso: o.Meso = False,
    begin: o.Begin = None,
    end: o.End = None,
    warmup: o.Warmup = None,
    signals: o.Signals = None,
    skip: o.Skip = None,
    min_green: o.MinGreen = None,
    min_cycle: o.MinCycle = None,
    max_cycle: o.MaxCycle = None,
    constraints: o.Constraints = None,
    method: o.Method = None,
    replications: o.Replications = None,
    validation: o.Validation = None,
    saturation_flow: o.SaturationFlow = None,
    seed: o.Seed = None,
    jobs: o.Jobs = None,
    net: o.Net = None,
    routes: o.Routes = None,
    additional: o.Additional = None,
    sumo: o.Sumo = None,
    json: o.Json = False,
    verbose: o.Verbose = False,
    debug: o.Debug = False,
) -> None:
    """Show what would be optimized, what would not, and how long it would take."""
    with exit_status(context) as screen:
        screen.show_inspection(library.inspect(**_given(context)))


@app.command()
def evaluate(
    context: typer.Context,
    scenario: o.Scenario = None,
    plans: Annotated[
        list[str] | None, typer.Argument(metavar="[PLAN]...", help="Files of tlLogic programs.")
    ] = None,
    output: Annotated[
        str | None,
        typer.Option("--output", "-o", metavar="DIR", help="A new folder for a report on each plan."),
    ] = None,
    validation: o.EvaluationRuns = None,
    objective: o.Objective = None,
    weight: o.Weight = None,
    stop_penalty: o.StopPenalty = None,
    corridor: o.Corridor = None,
    begin: o.Begin = None,
    end: o.End = None,
    warmup: o.Warmup = None,
    seed: o.Seed = None,
    jobs: o.Jobs = None,
    scheduler: o.Scheduler = None,
    net: o.Net = None,
    routes: o.Routes = None,
    additional: o.Additional = None,
    sumo: o.Sumo = None,
    json: o.Json = False,
    verbose: o.Verbose = False,
    debug: o.Debug = False,
) -> None:
    """Compare the existing plan and any plan files on the same seeds."""
    given: dict[str, Any] = _given(context) | {"plans": plans or []}
    if net and scenario:  # With --net, the first argument is already a plan.
        given |= {"scenario": None, "plans": [scenario, *given["plans"]]}
    with exit_status(context) as screen:
        screen.show_evaluation(library.evaluate(**given, progress=screen.progress))


@app.command()
def sample(
    context: typer.Context,
    n: Annotated[int, typer.Option("-n", metavar="N", help="How many plans.")],
    output: Annotated[str, typer.Option("--output", "-o", metavar="FILE", help="A new CSV file.")],
    scenario: o.Scenario = None,
    sampler: Annotated[str, typer.Option(metavar="invcdf|uniform", help="How to draw.")] = "invcdf",
    begin: o.Begin = None,
    end: o.End = None,
    warmup: o.Warmup = None,
    signals: o.Signals = None,
    skip: o.Skip = None,
    min_green: o.MinGreen = None,
    constraints: o.Constraints = None,
    saturation_flow: o.SaturationFlow = None,
    seed: o.Seed = None,
    net: o.Net = None,
    routes: o.Routes = None,
    additional: o.Additional = None,
    sumo: o.Sumo = None,
    verbose: o.Verbose = False,
    debug: o.Debug = False,
) -> None:
    """Draw random plans into a CSV file."""
    with exit_status(context) as screen:
        plans = library.sample(**_given(context))
        screen.say(f"{len(plans)} plans of {len(plans.columns)} green times are in {output}.")


@app.command()
def resume(
    context: typer.Context,
    folder: o.Folder,
    budget: o.NewBudget = None,
    time_limit: o.TimeLimit = None,
    jobs: o.Jobs = None,
    scheduler: o.Scheduler = None,
    json: o.Json = False,
    verbose: o.Verbose = False,
    debug: o.Debug = False,
) -> None:
    """Continue a run, or extend a finished one."""
    with exit_status(context, run_folder=folder) as screen:
        screen.show_result(library.resume(**_given(context), progress=screen.progress), folder)


@app.command()
def report(
    context: typer.Context, folder: o.Folder, verbose: o.Verbose = False, debug: o.Debug = False
) -> None:
    """Write a run's report again, also for an unfinished run."""
    with exit_status(context) as screen:
        screen.say(str(library.write_report(folder)))


@app.command()
def batch(
    context: typer.Context,
    file: Annotated[str, typer.Argument(metavar="FILE.toml", help="The jobs.")],
    output: Annotated[
        str | None,
        typer.Option("--output", "-o", metavar="DIR", help="Where the runs go.  [default: FILE-runs]"),
    ] = None,
    jobs: o.Jobs = None,
    scheduler: o.Scheduler = None,
    verbose: o.Verbose = False,
    debug: o.Debug = False,
) -> None:
    """Run many scenarios, periods, methods or seeds, and compare them. Run it again to resume."""
    with exit_status(context) as screen:
        table = library.batch(**_given(context), progress=screen.progress)
        screen.show_comparison(table)
        if failed := table["job"][table["status"] == "failed"].tolist():
            raise library.RunError(f"{len(failed)} of {len(table)} jobs failed: {', '.join(failed)}.")


def main() -> None:
    app(prog_name="sumo-invcdf")
