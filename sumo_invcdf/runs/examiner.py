"""What can be done with each signal: its audit, its limits and its controller."""

from collections.abc import Collection, Sequence
from functools import cached_property

from sumo_invcdf.controllers.guard import Guarded
from sumo_invcdf.controllers.mending import mended
from sumo_invcdf.controllers.settings import coordinated_cycle_s
from sumo_invcdf.controllers.signal import Signal
from sumo_invcdf.controllers.table import AnyController, controller_of
from sumo_invcdf.controllers.variable_phases import RETIMEABLE_KINDS
from sumo_invcdf.errors import InputError
from sumo_invcdf.junctions.audit import worst_first
from sumo_invcdf.junctions.safety import Safety
from sumo_invcdf.problem.constraints import ASKED_TO_SKIP, NOT_CHOSEN, Constraints, Freedom, Skipped
from sumo_invcdf.problem.findings import AuditFinding
from sumo_invcdf.problem.program import Program
from sumo_invcdf.runs.assessor import Assessor
from sumo_invcdf.runs.equipment import Equipment
from sumo_invcdf.runs.workspace import Workspace
from sumo_invcdf.scenario.signal_effect import cause_of_no_effect
from sumo_invcdf.store.survey import Selection

CLEARANCES = ("pedestrian-clearance", "time-to-cross", "intergreen", "short-yellow")  # Kinds of finding.


class Examiner:
    """Finds for each signal its controller, or the reason to leave it alone.

    Args:
        active: The name of the program that each signal runs.
    """

    def __init__(self, workspace: Workspace, constraints: Constraints, active: dict[str, str]) -> None:
        self._workspace = workspace
        self._constraints = constraints
        self._active = active
        self._why_no_effect = cause_of_no_effect(workspace.staged.configuration)
        self._is_mesoscopic = workspace.staged.configuration.is_on("mesosim")
        self._step_s = workspace.job(0).step_s
        self._loaded = {
            signal: workspace.programs[signal, name]
            for signal, name in active.items()
            if (signal, name) in workspace.programs
        }
        # Each of these holds only the signals that have been assessed.
        self._safety: dict[str, Safety] = {}
        self._audits: dict[str, list[AuditFinding]] = {}
        self._mended: dict[str, Program] = {}
        self._unmended: dict[str, list[AuditFinding]] = {}
        self._outcomes: dict[tuple[str, Freedom], AnyController | Skipped] = {}

    @cached_property
    def _assessor(self) -> Assessor:
        return Assessor(self._workspace)

    @cached_property
    def _equipment(self) -> Equipment:
        return Equipment(self._workspace)

    def selection(self, chosen: Collection[str]) -> Selection:
        """Return the selection in which only these signals may be optimized. No other is even audited."""
        freedom = self._freedom(chosen)
        controllers = []
        skipped = []
        for signal in sorted(self._active):
            outcome = self._outcome(signal, freedom) if signal in chosen else self._left_out(signal)
            if isinstance(outcome, Skipped):
                skipped.append(outcome)
            else:
                controllers.append(outcome)
        mended = {signal: self._mended[signal] for signal in sorted(chosen) if signal in self._mended}
        today = self._loaded | mended
        optimized = [controller.existing.signal for controller in controllers]
        return Selection(
            controllers=controllers,
            skipped=skipped,
            held=[today[signal.id] for signal in skipped if signal.id in today],
            freedom=freedom,
            step_s=self._step_s,
            safety={signal: self._safety[signal] for signal in optimized},
            mended=list(mended.values()),
            unmended=worst_first(
                finding for signal in sorted(chosen) for finding in self._unmended.get(signal, ())
            ),
            audit=worst_first(
                finding for signal in sorted(chosen) for finding in self._audits.get(signal, ())
            ),
        )

    def outcome_alone(self, signal: str) -> AnyController | Skipped:
        """Return what becomes of a signal if it is the only one that is chosen."""
        return self._outcome(signal, self._freedom([signal]))

    def _freedom(self, chosen: Collection[str]) -> Freedom:
        """Return what may change. The longest of today's cycles is the default limit for all."""
        settings = self._workspace.settings
        cycles_s = []
        if "cycle" in settings.vary:
            plain = Freedom(control="fixed" if settings.kinds == "fixed" else "keep")
            for signal in sorted(chosen):
                outcome = self._outcome(signal, plain)
                if not isinstance(outcome, Skipped):
                    cycles_s.append(coordinated_cycle_s(outcome.existing) or 0)
        return settings.freedom(cycles_s)

    def _left_out(self, signal: str) -> Skipped:
        by_choice = ASKED_TO_SKIP if signal in self._constraints.skip else NOT_CHOSEN
        return Skipped(signal, self._why_never(signal) or by_choice)

    def _outcome(self, signal: str, freedom: Freedom) -> AnyController | Skipped:
        is_rail_signal = signal in self._workspace.network.rail_signals
        if signal in self._loaded and signal not in self._safety and not is_rail_signal:
            self._assess(signal)
        if (signal, freedom) not in self._outcomes:
            self._outcomes[signal, freedom] = self._examine(signal, freedom)
        return self._outcomes[signal, freedom]

    def _assess(self, signal: str) -> None:
        """Audit a signal and find its limits. With `--clearances required`, mend it first."""
        program = self._loaded[signal]
        assessment = self._assessor.assess([program])
        self._audits[signal] = assessment.audit()
        if self._workspace.settings.clearances == "required" and program.kind in (*RETIMEABLE_KINDS, "NEMA"):
            begin_s = self._workspace.period.begin_s
            longer = mended(
                program, assessment.safety, self._constraints, step_s=self._step_s, begin_s=begin_s
            )
            if longer.program != program:
                self._constraints = self._constraints.renumbered(program, longer.index_of_phase)
                self._mended[signal] = longer.program
                assessment = self._assessor.assess([longer.program])
            self._unmended[signal] = _left_by_mending(self._audits[signal], assessment.audit())
        self._safety[signal] = assessment.safety

    def _why_never(self, signal: str) -> str | None:
        """Return why no option could have a signal optimized, if that is so."""
        name = self._active[signal]
        if signal in self._workspace.network.rail_signals:
            return "it is a rail signal or a level crossing, which trains control"
        if self._why_no_effect:
            return self._why_no_effect
        if name == "off":
            return "it is switched off at the begin; choose a period in which a program runs"
        if signal not in self._loaded:
            return f"no input file defines its program '{name}'; add its file"
        return None

    def _examine(self, signal: str, freedom: Freedom) -> AnyController | Skipped:
        if reason := self._why_never(signal):
            return Skipped(signal, reason)
        program = self._mended.get(signal, self._loaded[signal])
        if self._is_mesoscopic and freedom.control != "fixed" and program.kind in ("NEMA", "delay_based"):
            reason = "under mesosim SUMO runs its kind on fixed times; simulate microscopically"
            return Skipped(signal, reason)
        safety = self._safety[signal]
        begin_s = self._workspace.period.begin_s
        described = Signal(program, safety, self._constraints, freedom, self._step_s, begin_s)
        if freedom.control == "fully-actuated":
            described = self._equipment.added_to(described)
        controller = controller_of(described)
        if isinstance(controller, Skipped):
            return controller
        objections = Guarded(controller, safety).objections_to_today()
        if not objections:
            return controller
        if (
            self._constraints.limits_of(program)
            or self._workspace.settings.min_cycle
            or self._workspace.settings.max_cycle
        ):
            raise InputError(
                f"Within your bounds, signal '{signal}' has no safe timing near today's: {objections[0]}. "
                "Widen the bounds of its phases or its cycle, or raise max_red in the constraints file."
            )
        return Skipped(signal, f"no timing near today's keeps the safety rules: {objections[0]}")


def _left_by_mending(before: Sequence[AuditFinding], after: Sequence[AuditFinding]) -> list[AuditFinding]:
    """Return the clearances that are still short, and the reds that only the mending has made so long."""
    new_reds = [finding for finding in after if finding.kind == "long-red" and finding not in before]
    return [finding for finding in after if finding.kind in CLEARANCES] + new_reds
