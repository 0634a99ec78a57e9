"""What `optimize` and `evaluate` print."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import islice
from pathlib import Path

from sumo_invcdf.cli.remarks import print_audits, print_remarks
from sumo_invcdf.cli.terminal import Terminal
from sumo_invcdf.problem.period import Period
from sumo_invcdf.problem.plurals import counted
from sumo_invcdf.report.audit import audit_groups
from sumo_invcdf.report.measures import measure_tables
from sumo_invcdf.report.wording import evidence, headline, savings, what_was_not_tried
from sumo_invcdf.results import (
    AreaResult,
    Difference,
    Evaluation,
    OtherDay,
    Result,
    Score,
)
from sumo_invcdf.runs.outputs import CONFIGURATION, REPORT
from sumo_invcdf.runs.plan_outputs import CANDIDATE, PLAN

KINDS_IN_A_LINE = 3
MOST_CHANGES_LISTED = 8


def print_result(terminal: Terminal, result: Result, folder: str) -> None:
    """Print an optimization's verdict and figures, and where in the run's folder its files are."""
    sentences = [headline(result), savings(result), evidence(result)]
    if result.improved:
        sentences += [f"Who loses: {loser.text}" for loser in result.losers]
    terminal.say("\n".join(sentence for sentence in sentences if sentence) + "\n")
    _print_result_tables(terminal, result)
    terminal.say(
        f"\n{counted(result.signals, 'signal')} with {counted(result.green_splits, 'green split')}; "
        f"{result.period}; {counted(result.simulations, 'simulation')} in the search."
    )
    print_remarks(terminal, result.notes, result.warnings, skipped=result.skipped)
    _print_audit_in_a_line(terminal, result)
    run_folder = Path(folder)
    if result.improved:
        _print_changes_for_review(terminal, result)
        terminal.say(f"\nPlan:    {run_folder / PLAN}\nWatch:   sumo-gui -c {run_folder / CONFIGURATION}")
    else:
        effect = (
            "only gives today's plan the required clearances" if result.mended_signals else "changes nothing"
        )
        attempt = "" if result.unchanged else f"The best attempt is {run_folder / CANDIDATE}, and "
        terminal.say(f"\n{attempt}{run_folder / PLAN} {effect}.")
    terminal.say(f"Report:  {run_folder / REPORT}")
    if result.not_tried:
        terminal.say(f"\n{what_was_not_tried(result)}")


def print_evaluation(terminal: Terminal, evaluation: Evaluation) -> None:
    """Print the measures of the plans that were compared, with a column for each plan."""
    scores = evaluation.plans
    tables = _measure_rows(scores, evaluation.period)
    if len(scores) > 1:
        changes = [change_text(score.difference) for score in scores]
        first_table, *_ = tables.values()
        first_table.insert(1, ["  change (95 % interval)", *changes])  # Right under the objective.
    _print_measures(terminal, [score.name for score in scores], tables)
    runs = counted(len(evaluation.seeds), "run")
    terminal.say(f"\n{runs} of each plan on the same seeds; {evaluation.period}.")
    print_remarks(terminal, evaluation.notes, evaluation.warnings)
    print_audits(terminal, evaluation.audit, [None, *(score.name for score in scores[1:])])


def _print_result_tables(terminal: Terminal, result: Result) -> None:
    if result.area and result.area.inside and not result.unchanged:
        terminal.print_table(
            [f"Where, in {result.existing.unit}", "Existing", "New", "Change (95 % interval)"],
            _area_rows(result, result.area),
        )
        terminal.say("\nIn the whole network:")
    scores = [result.existing]
    if result.optimized is not None and not result.unchanged:
        scores.append(result.optimized)
    _print_measures(terminal, ["Existing", "New"][: len(scores)], _measure_rows(scores, result.period))
    if result.periods:
        terminal.say()
        terminal.print_table(
            [f"Period, in {result.existing.unit}", "Signals", "Existing", "Best plan", "Runs"],
            [_period_row(part) for part in result.periods],
        )
    if result.other_days:
        terminal.say()
        terminal.print_table(
            [f"On other days, in {result.existing.unit}", "Existing", "New", "Change"],
            [_other_day_row(day) for day in result.other_days],
        )


def _print_measures(
    terminal: Terminal, plan_names: Sequence[str], tables: Mapping[str, list[list[str]]]
) -> None:
    for number, (span, table) in enumerate(tables.items()):
        if number:
            terminal.say()
        terminal.print_table([span, *plan_names], table)


def _print_audit_in_a_line(terminal: Terminal, result: Result) -> None:
    groups = audit_groups(result.audit)
    if groups:
        headings = ", ".join(group.heading.lower() for group in groups[:KINDS_IN_A_LINE])
        more = ", and more" if len(groups) > KINDS_IN_A_LINE else ""
        terminal.say(f"Audit of today's plan, in the report: {headings}{more}.")


def _print_changes_for_review(terminal: Terminal, result: Result) -> None:
    signals_of_text = defaultdict(list)
    for change in result.changes:
        signals_of_text[change.text].append(change.signal)
    for text, signals in islice(signals_of_text.items(), MOST_CHANGES_LISTED):
        others = f" and {len(signals) - 1} more" if len(signals) > 1 else ""
        terminal.say(f"For review, at signal {signals[0]}{others}: {text}")
    if len(signals_of_text) > MOST_CHANGES_LISTED:
        terminal.say(f"The report has all {len(result.changes)} changes for review.")
    if result.detectors:
        detectors = counted(len(result.detectors), "new detector")
        terminal.say(f"The plan needs {detectors}. The report says where, and which signals gain the most.")


def _measure_rows(scores: Sequence[Score], period: Period) -> dict[str, list[list[str]]]:
    return {
        span: [[measure.label, *measure.texts] for measure in measures]
        for span, measures in measure_tables(scores, period).items()
    }


def _area_rows(result: Result, area: AreaResult) -> list[list[str]]:
    def row(label: str, existing: float, optimized: float, difference: Difference | None) -> list[str]:
        return [label, f"{existing:,.1f}", f"{optimized:,.1f}", change_text(difference)]

    assert area.inside and area.rest and result.optimized
    return [
        row("The area", area.inside.existing, area.inside.optimized, area.inside.difference),
        row("The rest", area.rest.existing, area.rest.optimized, area.rest.difference),
        row("The whole network", result.existing.mean, result.optimized.mean, result.difference),
    ]


def _period_row(part: Result) -> list[str]:
    best_mean = f"{part.optimized.mean:,.1f}" if part.optimized else ""
    programs_that_run = "new programs" if part.improved else "existing programs"
    return [
        part.period.measured_span,
        str(part.signals),
        f"{part.existing.mean:,.1f}",
        best_mean,
        programs_that_run,
    ]


def _other_day_row(day: OtherDay) -> list[str]:
    return [day.name, f"{day.existing:,.1f}", f"{day.optimized:,.1f}", f"{day.difference.percent:+.1f} %"]


def change_text(difference: Difference | None) -> str:
    """Return a plan's change in the objective, with its interval if it has one. The existing has neither."""
    if difference is None:
        return ""
    change = f"{difference.mean:+,.1f}"
    if difference.interval is None:
        return change
    low, high = difference.interval
    return f"{change} ({low:+,.1f} to {high:+,.1f})"
