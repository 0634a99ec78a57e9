"""What a run learns about its scenario before it searches: the signals, and one pilot run."""

import math
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace

from sumo_invcdf import defaults
from sumo_invcdf.errors import InputError
from sumo_invcdf.runs.seeds import search_seed
from sumo_invcdf.runs.toml_files import constraints_of
from sumo_invcdf.runs.workspace import Workspace
from sumo_invcdf.scenario.demand import EXIT, Demand, count_demand
from sumo_invcdf.scenario.layout import Layout, describe_layout
from sumo_invcdf.scenario.period import Period
from sumo_invcdf.scenario.programs import unused_program_id
from sumo_invcdf.signals.constraints import require_known
from sumo_invcdf.signals.program import Program
from sumo_invcdf.signals.space import TOLERANCE_S, PlanSpace, SignalSpace
from sumo_invcdf.signals.timing import Freedom, Retimer
from sumo_invcdf.signals.variables import SignalLinks, Skipped, signal_space
from sumo_invcdf.simulation.pilot import active_programs, drive


class NothingToOptimizeError(InputError):
    """The scenario has signals, and all of them are left alone."""

    def __init__(self, message: str, skipped: list[Skipped]) -> None:
        super().__init__(message)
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
    """The existing plan on one seed. `search_seconds` is the time of a run in the search's mode."""

    vehicles: float
    teleports: int
    backlog: tuple[int, int, int]
    seconds: float
    search_seconds: float


@dataclass(frozen=True)
class Survey:
    period: Period
    selection: Selection
    program_id: str
    pilot: Pilot
    demand: Demand
    layout: Layout
    notes: list[str]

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
    with ThreadPoolExecutor(1) as background:  # SUMO loads the files while we read them.
        probe = background.submit(active_programs, workspace.job(0), workspace.stage.folder)
        loaded, network = workspace.programs, workspace.network
    active = workspace.require(probe.result())
    for name in constraints.named_signals:
        require_known(name, active, "signal", str(workspace.stage.configuration.origin))
    programs = {signal: loaded[signal, name] for signal, name in active.items() if (signal, name) in loaded}
    step_s = workspace.stage.configuration.time("step-length") or 1.0

    def examine(signal: str) -> SignalSpace | Skipped:
        if signal in network.rail_signals:
            return Skipped(signal, "it is a rail signal or a level crossing")
        if active[signal] == "off":
            return Skipped(signal, "it is switched off")
        if signal not in programs:
            return Skipped(signal, f"no input file defines its program '{active[signal]}'")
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
    job = workspace.job(search_seed(workspace.settings.seed, 0))
    pilot = workspace.require(drive(job, workspace.stage.folder))
    measured, network, period = pilot.measurement, workspace.network, workspace.period
    demand = count_demand(pilot.routes, pilot.types, network, period.length_s)
    workspace.require_traffic(min(measured.vehicles, demand.trips))
    search_seconds = measured.seconds
    if workspace.settings.meso:
        mesoscopic = drive(replace(job, mesoscopic=True), workspace.stage.folder)
        search_seconds = workspace.require(mesoscopic, "with --meso").measurement.seconds
    selection = _with_traffic(workspace, selection, demand)
    return Survey(
        period=period,
        selection=selection,
        program_id=unused_program_id({name for _, name in workspace.programs}),
        pilot=Pilot(
            measured.vehicles, measured.teleports, measured.backlog, measured.seconds, search_seconds
        ),
        demand=demand,
        layout=describe_layout(network, demand, {signal.id for signal in selection.space.signals}),
        notes=workspace.notes + _notes(workspace, selection),
    )


def _with_traffic(workspace: Workspace, selection: Selection, demand: Demand) -> Selection:
    movements = (movement for movement in demand.movements() if movement[1] != EXIT)
    used = {link.getTLSID() for movement in movements for link in workspace.network.connections(*movement)}
    signals = selection.space.signals
    space = replace(selection.space, signals=tuple(signal for signal in signals if signal.id in used))
    idle = [Skipped(s.id, "no motor traffic reaches it in this period") for s in signals if s.id not in used]
    _require_signals(workspace, space, selection.skipped + idle)
    return replace(selection, space=space, skipped=selection.skipped + idle)


def _require_signals(workspace: Workspace, space: PlanSpace, skipped: list[Skipped]) -> None:
    if not space.signals:
        counts = Counter(signal.reason for signal in skipped)
        example = {signal.reason: signal.id for signal in reversed(skipped)}
        reasons = "; ".join(
            f"'{example[reason]}'{f' and {count - 1} more' if count > 1 else ''}: {reason}"
            for reason, count in counts.most_common(4)
        )
        raise NothingToOptimizeError(
            f"{workspace.stage.configuration.origin} has no signal that can be optimized. Signal {reasons}. "
            "It takes a static or actuated signal with traffic, and two green phases with time to share.",
            skipped,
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
