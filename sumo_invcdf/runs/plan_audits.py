"""The audit of each plan of an evaluation, and the monitor's watch over the signals that they change."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from sumo_invcdf.controllers.rings import nema_cycles_s
from sumo_invcdf.junctions.audit import worst_first
from sumo_invcdf.junctions.safety import Safety
from sumo_invcdf.problem.findings import AuditFinding
from sumo_invcdf.problem.program import Program
from sumo_invcdf.runs.assessor import Assessor, watches
from sumo_invcdf.runs.validation import LoadedPlan
from sumo_invcdf.runs.workspace import Workspace
from sumo_invcdf.scenario.programs import ProgramKey
from sumo_invcdf.scenario.wauts import ProgramSwitch, read_waut_switches
from sumo_invcdf.simulation.job import Job


@dataclass(frozen=True)
class PlanFile:
    """A plan as SUMO loads it, and the programs that its WAUTs switch to later in the period."""

    loaded: LoadedPlan
    later: Sequence[Program]

    @property
    def programs(self) -> dict[str, list[Program]]:
        """All that each signal runs."""
        by_signal: dict[str, list[Program]] = {}
        for program in dict.fromkeys([*self.loaded.programs, *self.later]):
            by_signal.setdefault(program.signal, []).append(program)
        return by_signal


def later_programs(workspace: Workspace, job: Job, programs: Mapping[ProgramKey, Program]) -> list[Program]:
    """Return the programs that a job's WAUTs start. A bridge, which runs only once, is left out."""
    paths = [workspace.staged.folder / name for name in job.files.get("additional-files", ())]
    period = workspace.period
    later = []
    for signal, switches in read_waut_switches(paths, period.begin_s, period.end_s).items():
        for switch, following in pairwise([*switches.to_program, ProgramSwitch(period.end_s, "")]):
            program = programs.get((signal, switch.program_id))
            if program and (program.kind != "static" or following.time_s - switch.time_s > program.cycle_s):
                later.append(program)
    return later


class PlanAudits:
    """Audits today's plan and some plan files. Today's goes by the name None."""

    def __init__(self, workspace: Workspace, today: PlanFile, plans: Mapping[str, PlanFile]) -> None:
        self._plans: dict[str | None, PlanFile] = {None: today}
        self._plans.update(plans)
        assessor = Assessor(workspace)
        programs_today = today.programs
        assessed = {
            signal: assessor.assess(programs)
            for signal, programs in programs_today.items()
            if signal not in workspace.network.rail_signals
        }
        audit_today = {signal: assessment.audit() for signal, assessment in assessed.items()}
        self._findings: dict[str | None, list[AuditFinding]] = {}
        self._safety = {}
        # By a plan's name and a signal that it changes, the times that its own audit holds it to.
        self.safety_under: dict[str | None, dict[str, Safety]] = {name: {} for name in self._plans}
        for name, plan in self._plans.items():
            findings = []
            for signal, programs in plan.programs.items():
                if signal in workspace.network.rail_signals:
                    continue
                if programs == programs_today.get(signal):
                    findings += audit_today[signal]
                    continue
                assessment = assessor.assess(programs)
                findings += assessment.audit()
                self.safety_under[name][signal] = assessment.safety
                if signal in assessed:
                    self._safety[signal] = assessed[signal].safety
            self._findings[name] = [replace(finding, plan=name) for finding in worst_first(findings)]
        self.junctions = {signal: safety.junction for signal, safety in self._safety.items()}

    def findings(self, names: Iterable[str | None]) -> list[AuditFinding]:
        """Return the audits of these plans, one after another."""
        return [finding for name in dict.fromkeys(names) for finding in self._findings[name]]

    def watched(self, name: str | None) -> LoadedPlan:
        """Return a plan whose job watches every signal that any of the plans changes."""
        plan = self._plans[name]
        today = self._plans[None]
        running = [
            program for program in (*plan.loaded.programs, *plan.later) if program.signal in self._safety
        ]
        job = replace(
            plan.loaded.job,
            watches=watches(self._safety, [*today.loaded.programs, *today.later], running),
            nema_cycles_s=nema_cycles_s(running),
        )
        return replace(plan.loaded, job=job)
