"""What follows the figures of any command: notes, warnings and the audit."""

from collections import defaultdict
from collections.abc import Sequence

from sumo_invcdf.cli.terminal import Terminal
from sumo_invcdf.junctions.audit import CHECK_ON_SITE
from sumo_invcdf.problem.constraints import NOT_CHOSEN, Skipped
from sumo_invcdf.problem.findings import AuditFinding
from sumo_invcdf.problem.plurals import counted
from sumo_invcdf.report.audit import audit_groups

MOST_SIGNALS_LISTED = 10


def print_remarks(
    terminal: Terminal, notes: Sequence[str], warnings: Sequence[str], skipped: Sequence[Skipped] = ()
) -> None:
    """Print the signals that were left alone, by their reasons, and then the notes and the warnings."""
    signals_by_reason = defaultdict(list)
    for signal in skipped:
        signals_by_reason[signal.reason].append(signal.id)
    for reason, signals in signals_by_reason.items():
        terminal.say(f"Left alone ({reason}): {_left_alone_text(reason, signals)}")
    for note in notes:
        terminal.say(f"Note: {note}")
    for warning in warnings:
        terminal.say(f"Warning: {warning}")


def print_audits(terminal: Terminal, audit: Sequence[AuditFinding], plans: Sequence[str | None]) -> None:
    """Print two lines for each kind of finding: how many there are, and the worst."""
    if not audit:
        return
    for plan in plans:
        groups = audit_groups(audit, plan)
        terminal.say(f"\nAudit of {plan or 'the existing plan'}{':' if groups else ': no findings.'}")
        for group in groups:
            worst = group.findings[0]
            terminal.say(f"  {group.title}\n    Signal {worst.signal}: {worst.text}")
    terminal.say(f"The worst of each kind is shown, and --json lists all. {CHECK_ON_SITE}")


def _left_alone_text(reason: str, signals: Sequence[str]) -> str:
    if reason == NOT_CHOSEN:
        return counted(len(signals), "signal")
    more = f" and {len(signals) - MOST_SIGNALS_LISTED} more" if len(signals) > MOST_SIGNALS_LISTED else ""
    return ", ".join(signals[:MOST_SIGNALS_LISTED]) + more
