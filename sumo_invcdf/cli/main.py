"""The commands. Each hands its arguments to the verb of the same name, and prints the result."""

from typing import Annotated, Any

import typer

import sumo_invcdf as library
from sumo_invcdf.cli.exits import exit_status
from sumo_invcdf.cli.options import SCREEN_OPTIONS, Debug, Folder, Scenario, Verbose, takes
from sumo_invcdf.options import EvaluationOptions, SampleOptions, SearchOptions, StudyOptions
from sumo_invcdf.problem.plurals import counted

app = typer.Typer(
    help="Better traffic signal timings for a SUMO scenario. Try: sumo-invcdf study toy -o run",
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
    verbose: Verbose = False,
    debug: Debug = False,
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    pass


def _for_library(options: dict[str, Any]) -> dict[str, Any]:
    """Return the options that the verb takes. None stands for the default."""
    return {
        name: None if value in ((), []) else value
        for name, value in options.items()
        if name not in SCREEN_OPTIONS
    }


@app.command()
@takes(StudyOptions)
def study(
    context: typer.Context,
    output: Annotated[str, typer.Option("--output", "-o", metavar="DIR", help="A new folder for the study.")],
    scenario: Scenario = None,
    **options: Any,
) -> None:
    """Lay out the alternatives, from new green times to detectors, each with its plan."""
    with exit_status(context, run_folder=output) as screen:
        result = library.study(scenario, output, progress=screen.progress, **_for_library(options))
        screen.show_result(result, output)


@app.command()
@takes(SearchOptions)
def optimize(
    context: typer.Context,
    output: Annotated[str, typer.Option("--output", "-o", metavar="DIR", help="A new folder for the run.")],
    scenario: Scenario = None,
    **options: Any,
) -> None:
    """Search for a better plan, validate it, and export it."""
    with exit_status(context, run_folder=output) as screen:
        result = library.optimize(scenario, output, progress=screen.progress, **_for_library(options))
        screen.show_result(result, output)


@app.command()
@takes(SearchOptions, without=("periods", "time_limit", "sampling_share", "start", "corridor", "scheduler"))
def inspect(context: typer.Context, scenario: Scenario = None, **options: Any) -> None:
    """Show what would be optimized, what would not, and how long it would take."""
    with exit_status(context) as screen:
        screen.show_inspection(library.inspect(scenario, **_for_library(options)))


@app.command()
@takes(EvaluationOptions, other_flags={"validation": "--replications"})
def evaluate(
    context: typer.Context,
    scenario: Scenario = None,
    plans: Annotated[
        list[str] | None, typer.Argument(metavar="[PLAN]...", help="Files of tlLogic programs.")
    ] = None,
    output: Annotated[
        str | None,
        typer.Option("--output", "-o", metavar="DIR", help="A new folder for a report on each plan."),
    ] = None,
    **options: Any,
) -> None:
    """Compare the existing plan and any plan files on the same seeds."""
    plans = plans or []
    if options["net"] and scenario:  # With --net, the first argument is already a plan.
        plans = [scenario, *plans]
        scenario = None
    with exit_status(context) as screen:
        given = _for_library(options)
        evaluation = library.evaluate(scenario, plans, output=output, progress=screen.progress, **given)
        screen.show_evaluation(evaluation)


@app.command()
@takes(SampleOptions, without=("json",))
def sample(
    context: typer.Context,
    n: Annotated[int, typer.Option("-n", metavar="N", help="How many plans.")],
    output: Annotated[str, typer.Option("--output", "-o", metavar="FILE", help="A new CSV file.")],
    scenario: Scenario = None,
    sampler: Annotated[str, typer.Option(metavar="invcdf|uniform", help="How to draw.")] = "invcdf",
    **options: Any,
) -> None:
    """Draw random plans into a CSV file."""
    with exit_status(context) as screen:
        given = _for_library(options | {"sampler": sampler})
        plans = library.sample(scenario, n, output=output, **given)
        drawn = f"{counted(len(plans), 'plan')} of {counted(len(plans.columns), 'green time')}"
        screen.say(f"{drawn} {'is' if len(plans) == 1 else 'are'} in {output}.")


@app.command()
@takes(SearchOptions, only=("time_limit", "jobs", "scheduler"))
def resume(
    context: typer.Context,
    folder: Folder,
    budget: Annotated[
        int | None, typer.Option(metavar="N", help="A new total for the search, to extend it.")
    ] = None,
    scenario: Annotated[
        str | None, typer.Option(metavar="PATH", help="The scenario's file or folder, if it has moved away.")
    ] = None,
    **options: Any,
) -> None:
    """Continue a run, or extend a finished one."""
    with exit_status(context, run_folder=folder) as screen:
        given = _for_library(options)
        result = library.resume(folder, budget=budget, scenario=scenario, progress=screen.progress, **given)
        screen.show_result(result, folder)


@app.command()
@takes(SearchOptions, only=("units",), without=("json",))
def report(context: typer.Context, folder: Folder, **options: Any) -> None:
    """Write a run's report again, also for an unfinished run."""
    with exit_status(context) as screen:
        screen.say(str(library.write_report(folder, **_for_library(options))))


@app.command()
@takes(SearchOptions, only=("jobs", "scheduler"), without=("json",))
def batch(
    context: typer.Context,
    file: Annotated[str, typer.Argument(metavar="FILE.toml", help="The jobs.")],
    output: Annotated[
        str | None,
        typer.Option("--output", "-o", metavar="DIR", help="Where the runs go.  [default: FILE-runs]"),
    ] = None,
    **options: Any,
) -> None:
    """Run many scenarios, periods, methods or seeds, and compare them. Run it again to resume."""
    with exit_status(context) as screen:
        table = library.batch(file, output, progress=screen.progress, **_for_library(options))
        screen.show_comparison(table)
        failed = table["job"][table["status"] == "failed"].tolist()
        if failed:
            raise library.RunError(
                f"{len(failed)} of {counted(len(table), 'job')} failed: {', '.join(failed)}."
            )


def main() -> None:
    """Run the command line."""
    app(prog_name="sumo-invcdf")
