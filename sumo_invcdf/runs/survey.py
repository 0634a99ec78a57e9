"""What a run learns about its scenario before it searches: the signals, and one pilot run."""

import math
import threading
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace

from sumo_invcdf import defaults
from sumo_invcdf.errors import InputError
from sumo_invcdf.runs.seeds import search_seed
from sumo_invcdf.runs.toml_files import constraint_warnings, constraints_of
from sumo_invcdf.runs.workspace import Workspace
from sumo_invcdf.scenario.demand import EXIT, Demand, count_demand
from sumo_invcdf.scenario.layout import Layout, describe_layout
from sumo_invcdf.scenario.programs import unused_program_id
from sumo_invcdf.scenario.signal_effect import cause_of_no_effect, weak_effect_warnings
from sumo_invcdf.signals.constraints import require_known
from sumo_invcdf.signals.period import Period
from sumo_invcdf.signals.program import Program
from sumo_invcdf.signals.safety import SignalLinks, safe_times, shortfalls
from sumo_invcdf.signals.space import TOLERANCE_S, Plan, PlanSpace, SignalSpace
from sumo_invcdf.signals.timing import Freedom, Retimer
from sumo_invcdf.signals.variables import Skipped, signal_space
from sumo_invcdf.simulation.job import Measurement
from sumo_invcdf.simulation.pilot import active_programs, drive


class NothingToOptimizeError(InputError):
    """The scenario has signals, and all of them are left alone."""

    def __init__(self, message: str, skipped: list[Skipped], warnings: Sequence[str]) -> None:
        super().__init__(" ".join([message, *warnings]))
        self.skipped = skipped


@dataclass(frozen=True)
class Selection:
    """The signals to optimize, the others, and the active program of each that has one."""

    space: PlanSpace
    skipped: list[Skipped]
    programs: dict[str, Program]
    freedom: Freedom


@dataclass(frozen=True)
class Pilot:
    """The existing plan on one seed. `search_seconds` is the time of a run in the search's mode.

    `missing` and `search_missing` hold `Losses.missing` by edge, in the scenario's mode and in the search's.
    They are None for a scenario that loses no vehicles.
    """

    vehicles: float
    teleports: int
    backlog: tuple[int, int, int]
    seconds: float
    search_seconds: float
    missing: dict[str, float] | None = None
    search_missing: dict[str, float] | None = None

    def charges(self, measured: Measurement, *, mesoscopic: bool) -> dict[str, float]:
        """The vehicles that a plan loses beyond the pilot's, on the edges where it loses them."""
        before = (self.search_missing if mesoscopic else self.missing) or {}
        after = measured.missing_by_edge
        extra = sum(after.values()) - sum(before.values())
        if self.missing is None or extra <= 0:
            return {}
        more = {edge: max(after.get(edge, 0) - before.get(edge, 0), 0) for edge in before | after}
        return {edge: extra * count / sum(more.values()) for edge, count in more.items()}


@dataclass(frozen=True)
class Survey:
    period: Period
    selection: Selection
    program_id: str
    pilot: Pilot
    demand: Demand
    layout: Layout
    notes: list[str]
    warnings: list[str] = field(default_factory=list)

    @property
    def space(self) -> PlanSpace:
        return self.selection.space

    @property
    def signal_ids(self) -> list[str]:
        return [signal.id for signal in self.space.signals]

    @property
    def retimer(self) -> Retimer:
        programs = [self.selection.programs[signal] for signal in self.signal_ids]
        return Retimer(self.space, programs, self.selection.freedom, self.program_id, self.period.begin_s)


def select_signals(workspace: Workspace) -> Selection:
    """All that can be checked without simulating."""
    constraints = constraints_of(workspace.settings)
    cancelled = threading.Event()
    with ThreadPoolExecutor(1) as background:  # SUMO loads the files while we read them.
        try:
            probe = background.submit(active_programs, workspace.job(0), workspace.stage.folder, cancelled)
            loaded, network = workspace.programs, workspace.network
            active = workspace.require(probe.result())
        finally:
            cancelled.set()
    no_effect = cause_of_no_effect(workspace.stage.configuration)
    for name in constraints.named_signals:
        require_known(name, active, "signal", str(workspace.stage.configuration.origin))
    programs = {
        signal: loaded[signal, name].as_timed() for signal, name in active.items() if (signal, name) in loaded
    }
    step_s = workspace.stage.configuration.time("step-length") or 1.0

    def examine(signal: str) -> SignalSpace | Skipped:
        if signal in network.rail_signals:
            return Skipped(signal, "it is a rail signal or a level crossing, which trains control")
        if no_effect:
            return Skipped(signal, no_effect)
        if active[signal] == "off":
            return Skipped(signal, "it is switched off at the begin; choose a period in which a program runs")
        if signal not in programs:
            return Skipped(
                signal, f"no input file defines its program '{active[signal]}'; add that program's file"
            )
        links = network.links.get(signal, SignalLinks())
        return signal_space(
            programs[signal], links, constraints, step_s=step_s, begin_s=workspace.period.begin_s
        )

    found = [examine(signal) for signal in sorted(active)]
    space = PlanSpace(tuple(signal for signal in found if isinstance(signal, SignalSpace)), step_s)
    skipped = [signal for signal in found if isinstance(signal, Skipped)]
    _require_signals(workspace, space, skipped)
    return Selection(space, skipped, programs, _freedom(workspace, space))


def take_survey(workspace: Workspace, selection: Selection) -> Survey:
    job = replace(workspace.job(search_seed(workspace.settings.seed, 0)), trip_statistics=True, warnings=True)
    pilot = workspace.require(drive(job, workspace.stage.folder))
    measured, network, period = pilot.measurement, workspace.network, workspace.period
    demand = count_demand(pilot.routes, pilot.types, network, period.length_s)
    workspace.require_traffic(min(measured.vehicles, demand.trips), measured.warnings)
    warnings = [workspace.stage.with_original_names(warning) for warning in measured.warnings]
    warnings += weak_effect_warnings(workspace.stage.configuration) + constraint_warnings(workspace.settings)
    searched = measured
    if workspace.settings.meso:
        mesoscopic = drive(replace(job, mesoscopic=True), workspace.stage.folder)
        searched = workspace.require(mesoscopic, "with --meso").measurement
    selection = _with_traffic(workspace, selection, demand, warnings)
    can_lose = measured.losses.removed or workspace.stage.can_lose_vehicles()
    missing = [own.missing_by_edge if can_lose else None for own in (measured, searched)]
    return Survey(
        period=period,
        selection=selection,
        program_id=unused_program_id({name for _, name in workspace.programs}),
        pilot=Pilot(
            measured.vehicles,
            measured.teleports,
            measured.backlog,
            measured.seconds,
            searched.seconds,
            *missing,
        ),
        demand=demand,
        layout=describe_layout(network, demand, {signal.id for signal in selection.space.signals}),
        notes=workspace.notes + _notes(workspace, selection),
        warnings=warnings,
    )


def unsafe_times(workspace: Workspace, survey: Survey, plan: Plan) -> list[str]:
    """The safe times that a plan cuts, judged afresh from the scenario's files."""
    min_green_s, found = constraints_of(workspace.settings).min_green_s, []
    for before, after in zip(survey.retimer.programs, survey.retimer.apply(plan), strict=True):
        today, links = workspace.programs[before.signal, before.id], workspace.network.links[before.signal]
        times = safe_times(today, links, min_green_s, survey.space.step_s)
        found += [f"at signal '{before.signal}', {shortfall}" for shortfall in shortfalls(after, times)]
    return found


def _with_traffic(
    workspace: Workspace, selection: Selection, demand: Demand, warnings: list[str]
) -> Selection:
    used: dict[str, set[int]] = {}
    for movement in (movement for movement in demand.movements() if movement[1] != EXIT):
        for link in workspace.network.connections(*movement):
            used.setdefault(link.getTLSID(), set()).add(link.getTLLinkIndex())

    def idleness(signal: str) -> str | None:
        if signal not in used:
            return "no motor traffic reaches it in this period; check the routes, or choose another period"
        phases = selection.programs[signal].phases
        if all(len({phase.state[link] for phase in phases}) == 1 for link in used[signal]):
            return (
                "all of its motor traffic uses links whose light never changes; check the routes and states"
            )
        return None

    signals = selection.space.signals
    space = replace(selection.space, signals=tuple(signal for signal in signals if not idleness(signal.id)))
    idle = [Skipped(signal.id, reason) for signal in signals if (reason := idleness(signal.id))]
    _require_signals(workspace, space, selection.skipped + idle, warnings)
    return replace(selection, space=space, skipped=selection.skipped + idle)


def _require_signals(
    workspace: Workspace, space: PlanSpace, skipped: list[Skipped], warnings: Sequence[str] = ()
) -> None:
    if not space.signals:
        counts = Counter(signal.reason for signal in skipped)
        example = {signal.reason: signal.id for signal in reversed(skipped)}
        reasons = ". Signal ".join(
            f"'{example[reason]}'{f' and {count - 1} more' if count > 1 else ''}: {reason}"
            for reason, count in counts.most_common(4)
        )
        raise NothingToOptimizeError(
            f"{workspace.stage.configuration.origin} has no signal that can be optimized. Signal {reasons}.",
            skipped,
            warnings,
        )


def _freedom(workspace: Workspace, space: PlanSpace) -> Freedom:
    settings = workspace.settings
    if "cycle" not in settings.vary:
        return Freedom("offsets" in settings.vary)
    longest = settings.max_cycle or max(defaults.MAX_CYCLE_S, settings.min_cycle or 0, *space.cycles_s)
    shortest = settings.min_cycle or min(defaults.MIN_CYCLE_S, longest)
    needed, allowed = (space.fixed_s + space.sums(bound) for bound in (space.lower_s, space.upper_s))
    for signal, needed_s, allowed_s in zip(space.signals, needed, allowed, strict=True):
        steps = max(0, math.ceil((shortest - needed_s) / space.step_s - TOLERANCE_S))
        if needed_s + steps * space.step_s > min(longest, allowed_s) + TOLERANCE_S:
            raise InputError(
                f"The greens of signal '{signal.id}' do not fit a cycle of {shortest:g} to {longest:g} s: "
                f"its bounds allow {needed_s:g} to {allowed_s:g} s, in steps of {space.step_s:g} s. "
                "Widen --min-cycle and --max-cycle, or --skip it."
            )
    return Freedom("offsets" in settings.vary, (float(shortest), float(longest)))


def _notes(workspace: Workspace, selection: Selection) -> list[str]:
    notes = []
    signals = [signal.id for signal in selection.space.signals]
    if responsive := sum(selection.programs[signal].kind != "static" for signal in signals):
        notes.append(
            f"{responsive} of the {len(signals)} signals are actuated or delay-based. The new plan runs them "
            "on fixed times, and is compared with the actuated original."
        )
    if switched := workspace.stage.switched_signals() & set(signals):
        notes.append(
            f"A WAUT or a saved state sets the program of {len(switched)} of the signals, and would replace "
            "the plan. Load the plan through optimized.sumocfg, where it holds for the whole period."
        )
    return notes
