"""Each signal's timing sheet, put together from the parts that its kinds of control need."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from sumo_invcdf.problem.program import Program
from sumo_invcdf.report.data import ReportData
from sumo_invcdf.report.names import SignalName, plan_names
from sumo_invcdf.report.sheets.fixed_time import GroupChart, group_chart
from sumo_invcdf.report.sheets.nema import NemaTable, nema_table
from sumo_invcdf.report.sheets.on_call import OnCall, on_call
from sumo_invcdf.report.sheets.operation import Operation, operation_of
from sumo_invcdf.report.sheets.site import SignalSite, signal_sites
from sumo_invcdf.report.sheets.stages import StageTable, stage_table

# In a report with more sheets than this, that of an unchanged signal gives only its cycle and offset.
MOST_SHEETS_IN_FULL = 20


@dataclass(frozen=True)
class TimingSheet:
    """All that the page shows of one signal's timings. A part that does not apply is None.

    Attributes:
        operations: By the name of each plan, how it controls the signal. The existing plan comes first.
        is_unchanged: Whether the other plan keeps the existing program. That is then shown only once.
        is_brief: Whether the sheet has no other part.
        stages: The stages of the plans that are not NEMA.
        nema: The phases of the plans that are.
        groups: The signal groups, if the last plan runs on fixed times.
        on_call: The calls and the detectors, if the last plan is fully actuated.
    """

    name: SignalName
    operations: dict[str, Operation]
    is_unchanged: bool
    is_brief: bool = False
    stages: StageTable | None = None
    nema: NemaTable | None = None
    groups: GroupChart | None = None
    on_call: OnCall | None = None


def timing_sheets(data: ReportData, names: Mapping[str, SignalName]) -> list[TimingSheet]:
    """Return a sheet for each optimized signal. Until there is a best plan, it shows the existing one."""
    sites = signal_sites(data)
    [existing_name, *new_names] = plan_names(data)
    sheets = []
    for index, existing in enumerate(data.before):
        signal = existing.signal
        is_mended = signal in data.result.mended_signals  # Its `existing` is not yet on the street.
        is_unchanged = bool(data.after) and not is_mended and _is_same(existing, data.after[index])
        programs = {existing_name: existing}
        if data.after and not is_unchanged:
            programs[new_names[0]] = data.after[index]
        begin_s = data.result.period.begin_s
        operations = {plan: operation_of(program, begin_s) for plan, program in programs.items()}
        sheet = TimingSheet(names[signal], operations, is_unchanged)
        if is_unchanged and len(data.before) > MOST_SHEETS_IN_FULL:
            sheets.append(replace(sheet, is_brief=True))
        else:
            sheets.append(_in_full(sheet, programs, sites[signal]))
    return sheets


def _is_same(existing: Program, new: Program) -> bool:
    return replace(new, id=existing.id, origins=existing.origins) == existing


def _in_full(sheet: TimingSheet, programs: Mapping[str, Program], site: SignalSite) -> TimingSheet:
    """Add the parts that a signal's programs need. These go by the names of their plans."""
    *_, last = programs.values()
    in_rings = {plan: program for plan, program in programs.items() if program.kind == "NEMA"}
    in_stages = {plan: program for plan, program in programs.items() if program.kind != "NEMA"}
    fixed = {plan: program for plan, program in programs.items() if program.kind == "static"}
    return replace(
        sheet,
        stages=stage_table(in_stages, site) if in_stages else None,
        nema=nema_table(in_rings, site) if in_rings else None,
        groups=group_chart(fixed, site) if last.kind == "static" else None,
        on_call=on_call(last, site) if last.is_fully_actuated else None,
    )
