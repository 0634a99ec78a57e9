"""What `inspect` prints."""

from collections.abc import Collection

from sumo_invcdf.cli.remarks import MOST_SIGNALS_LISTED, print_audits, print_remarks
from sumo_invcdf.cli.terminal import Terminal
from sumo_invcdf.problem.plurals import counted
from sumo_invcdf.report.wording import format_duration
from sumo_invcdf.results import (
    Inspection,
    PhaseSummary,
    SignalDelay,
    SignalSummary,
)


def print_inspection(terminal: Terminal, inspection: Inspection) -> None:
    """Print which signals would be optimized and how long that would take, and which would not."""
    if inspection.estimated_run_s is not None:  # None where no signal can be optimized.
        _print_signals(terminal, inspection, inspection.estimated_run_s)
    print_remarks(terminal, inspection.notes, inspection.warnings, skipped=inspection.skipped)
    print_audits(terminal, inspection.audit, [None])


def _print_signals(terminal: Terminal, inspection: Inspection, estimated_run_s: float) -> None:
    _print_delays(terminal, inspection)
    listed = _worst_optimized(inspection)
    terminal.print_table(
        ["Signal", "Streets", "Type", "Cycle (s)", "Phase: seconds (minimum)"],
        [_signal_row(signal) for signal in listed],
        text_columns=5,
    )
    if unlisted := len(inspection.optimized) - len(listed):
        terminal.say(f"And {unlisted} more with less delay, which --json lists.")
    signals = counted(inspection.signals, "signal")
    trips = counted(round(inspection.trips_per_hour or 0), "trip")
    terminal.say(
        f"\n{signals} with {counted(inspection.green_splits, 'green split')} would be optimized. "
        f"The model has {counted(inspection.queues, 'queue')}.\n"
        f"Period: {inspection.period}. {trips} an hour set out in all. "
        f"The measured part of one run has {inspection.existing_vehicles:,.1f} vehicles in the network.\n"
        f"One simulation takes {inspection.simulation_s:.1f} s, and the whole run about "
        f"{format_duration(estimated_run_s)}."
    )


def _print_delays(terminal: Terminal, inspection: Inspection) -> None:
    chosen = {signal.id for signal in inspection.optimized}
    terminal.print_table(
        ["Most delay at", "Streets", "Optimized", "Vehicle-hours", "Share of all delay"],
        [_delay_row(signal, chosen) for signal in inspection.delays[:MOST_SIGNALS_LISTED]],
        text_columns=3,
    )
    if others := inspection.delays[MOST_SIGNALS_LISTED:]:
        share = 100 * sum(signal.share for signal in others)
        terminal.say(f"{counted(len(others), 'other signal has', 'other signals have')} {share:.1f} %.")
    signals = counted(inspection.signals, "signal to optimize has", "signals to optimize have")
    terminal.say(f"The {signals} {100 * (inspection.chosen_delay_share or 0):.1f} % of the delay.\n")


def _worst_optimized(inspection: Inspection) -> list[SignalSummary]:
    """Return as many of the signals to optimize as fit on a screen, in their usual order."""
    delay_h = {signal.id: signal.delay_h for signal in inspection.delays}
    worst = sorted(inspection.optimized, key=lambda signal: -delay_h.get(signal.id, 0.0))
    return sorted(worst[:MOST_SIGNALS_LISTED], key=lambda signal: signal.id)


def _delay_row(signal: SignalDelay, chosen: Collection[str]) -> list[str]:
    is_chosen = "yes" if signal.id in chosen else "no"
    figures = [f"{signal.delay_h:,.1f}", f"{100 * signal.share:.1f} %"]
    return [signal.id, " / ".join(signal.streets), is_chosen, *figures]


def _signal_row(signal: SignalSummary) -> list[str]:
    phases = ", ".join(_phase_text(phase) for phase in signal.phases)
    cycle = "runs free" if signal.cycle_s is None else f"{signal.cycle_s:g}"
    return [signal.id, " / ".join(signal.streets), signal.type, cycle, phases]


def _phase_text(phase: PhaseSummary) -> str:
    """Return a fixed green with its lower bound, or the range of an actuated one."""
    if phase.minimum_green_s is None:
        return f"{phase.index}: {phase.existing_s:g} ({phase.min_s:g})"
    return f"{phase.index}: {phase.minimum_green_s:g} to {phase.existing_s:g}"
