"""What `study` prints."""

from pathlib import Path

from sumo_invcdf.cli.terminal import Terminal
from sumo_invcdf.cli.verdict import change_text
from sumo_invcdf.problem.plurals import counted
from sumo_invcdf.report.alternatives import Row, measured_quantity, study_evidence, study_headline, study_rows
from sumo_invcdf.results import Result
from sumo_invcdf.runs.outputs import CONFIGURATION, REPORT
from sumo_invcdf.runs.plan_outputs import PLAN


def print_study(terminal: Terminal, result: Result, folder: Path) -> None:
    """Print the table of a study's alternatives, what each would take, and where their files are."""
    rows = study_rows(result)
    terminal.say(f"{study_headline(result)}\n{study_evidence(result)}\n")
    terminal.print_table(
        [
            "Alternative",
            "Delay (s)",
            "Vehicle-hours saved",
            measured_quantity(result),
            "Change (95 % interval)",
        ],
        [_figures(row) for row in rows],
    )
    for row, alternative in zip(rows[1:], result.alternatives, strict=True):
        terminal.say(f"\n{row.name}, {row.title}\n  On the street: {row.work} {row.caution}".rstrip())
        if row.loses_most:
            terminal.say(f"  Loses most: {row.loses_most}")
        if alternative.warnings and not alternative.same_as:
            terminal.say(f"  Its report has {counted(len(alternative.warnings), 'warning')}.")
    for left_out in result.left_out:
        terminal.say(f"\n{left_out.name} is left out, because {left_out.reason}.")
    terminal.say(
        f"\n{counted(result.simulations, 'simulation')} in the searches, and "
        f"{result.validation_simulations} in the validation.\n"
        f"Report:  {folder / REPORT}\n"
        f"Each alternative has its {PLAN}, {CONFIGURATION} and {REPORT} in {folder / 'NAME'}."
    )


def _figures(row: Row) -> list[str]:
    figures = (row.delay_s, row.hours_saved, row.value)
    texts = ["" if figure is None else f"{figure:,.1f}" for figure in figures]
    return [row.name, *texts, change_text(row.difference)]
