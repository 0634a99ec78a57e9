"""What a run learns about its scenario before it searches: the signals, and one pilot run."""

import threading
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

from sumo_invcdf.controllers.safety import safe_times, shortfalls
from sumo_invcdf.controllers.settings import coordinated_cycle_s
from sumo_invcdf.controllers.table import AnyController, controller_of
from sumo_invcdf.errors import InputError
from sumo_invcdf.problem.constraints import Freedom, Skipped, require_known
from sumo_invcdf.problem.controller import Signal
from sumo_invcdf.problem.links import SignalLinks
from sumo_invcdf.problem.measurement import Measurement
from sumo_invcdf.problem.period import Period
from sumo_invcdf.problem.plan import Case, Plan
from sumo_invcdf.problem.program import Program
from sumo_invcdf.report.delay_limit import approach_delays_s
from sumo_invcdf.runs.measuring import measuring, require_countable
from sumo_invcdf.runs.seeds import search_seed
from sumo_invcdf.runs.workspace import Workspace
from sumo_invcdf.scenario.corridors import Corridors
from sumo_invcdf.scenario.demand import EXIT, Demand, count_demand
from sumo_invcdf.scenario.layout import describe_layout
from sumo_invcdf.scenario.programs import unused_program_id
from sumo_invcdf.scenario.signal_effect import cause_of_no_effect, weak_effect_warnings
from sumo_invcdf.scenario.signal_movements import signal_movements
from sumo_invcdf.settings.options import option_text
from sumo_invcdf.settings.toml_files import constraint_warnings, constraints_of
from sumo_invcdf.simulation.pilot import active_programs, run_pilot
from sumo_invcdf.store.survey import Pilot, Selection, Survey


class NothingToOptimizeError(InputError):
    """The scenario has signals, and all of them are left alone."""

    def __init__(self, message: str, skipped: list[Skipped], warnings: Sequence[str]) -> None:
        super().__init__(" ".join([message, *warnings]))
        self.skipped = skipped


def select_signals(workspace: Workspace, at_s: float | None = None) -> Selection:
    """All that can be checked without simulating. The programs are those that run at `at_s`, or the begin."""
    case = Case(workspace.period if at_s is None else Period(at_s, workspace.period.end_s, 0.0))
    constraints = constraints_of(workspace.settings)
    cancelled = threading.Event()
    with ThreadPoolExecutor(1) as background:  # SUMO loads the files while we read them.
        try:
            probe = background.submit(
                active_programs, workspace.job(0, case), workspace.staged.folder, cancelled
            )
            loaded, network = workspace.programs, workspace.network
            active = workspace.require(probe.result())
        finally:
            cancelled.set()
    check_corridor(workspace)
    no_effect = cause_of_no_effect(workspace.staged.configuration)
    for name in constraints.named_signals:
        require_known(name, active, "signal", str(workspace.staged.configuration.origin))
    programs = {signal: loaded[signal, name] for signal, name in active.items() if (signal, name) in loaded}
    is_mesoscopic = workspace.staged.configuration.is_on("mesosim")
    step_s = workspace.job(0).step_s

    def examine(signal: str, freedom: Freedom) -> AnyController | Skipped:
        if signal in network.rail_signals:
            return Skipped(signal, "it is a rail signal or a level crossing, which trains control")
        if no_effect:
            return Skipped(signal, no_effect)
        if active[signal] == "off":
            return Skipped(signal, "it is switched off at the begin; choose a period in which a program runs")
        if signal not in programs:
            return Skipped(signal, f"no input file defines its program '{active[signal]}'; add its file")
        if is_mesoscopic and freedom.control != "fixed" and programs[signal].kind in ("NEMA", "delay_based"):
            return Skipped(
                signal, "under mesosim SUMO runs its kind on fixed times; simulate microscopically"
            )
        links = network.links.get(signal, SignalLinks())
        return controller_of(
            Signal(programs[signal], links, constraints, freedom, step_s, workspace.period.begin_s)
        )

    # The longest cycle of the signals that take part is the default limit for all of them.
    today = (
        (examine(signal, Freedom(control=workspace.settings.kinds)) for signal in active)
        if "cycle" in workspace.settings.vary
        else ()
    )
    freedom = workspace.settings.freedom(
        [coordinated_cycle_s(own.existing) or 0 for own in today if not isinstance(own, Skipped)]
    )
    found = [examine(signal, freedom) for signal in sorted(active)]
    skipped = [own for own in found if isinstance(own, Skipped)]
    held = [programs[own.id] for own in skipped if own.id in programs]
    selection = Selection(
        [own for own in found if not isinstance(own, Skipped)], skipped, held, freedom, step_s
    )
    _require_signals(workspace, selection)
    responsive = [own for own in selection.controllers if not own.splits or freedom.control == "actuated"]
    if workspace.settings.meso and responsive:
        raise InputError(
            f"--meso cannot judge actuation, which signal '{responsive[0].existing.signal}' has or may get: "
            "the mesoscopic mode ranks its settings wrongly. Leave out --meso, or add --control fixed."
        )
    return selection


def check_corridor(workspace: Workspace) -> None:
    if names := workspace.settings.corridor:
        Corridors(workspace.network, signal_movements(workspace.network)).chosen(names)


def take_survey(workspace: Workspace, selection: Selection) -> Survey:
    job = replace(workspace.job(search_seed(workspace.settings.seed, 0)), trip_statistics=True, warnings=True)
    job = replace(job, nema_cycles_s=selection.watched_cycles_s(workspace.staged.switched_signals()))
    settings, objective = workspace.settings, workspace.settings.goal()
    job = measuring(replace(job, edge_statistics=settings.max_delay is not None), objective)
    pilot = workspace.require(run_pilot(job, workspace.staged.folder))
    measured, network, period = pilot.measurement, workspace.network, workspace.period
    demand = count_demand(pilot.routes, pilot.types, network, period.length_s)
    workspace.require_traffic(min(measured.vehicles, demand.trips), measured.warnings)
    require_countable(settings, measured)
    warnings = [workspace.staged.with_original_names(warning) for warning in measured.warnings]
    warnings += weak_effect_warnings(workspace.staged.configuration) + constraint_warnings(workspace.settings)
    searched = measured
    if workspace.settings.meso:
        mesoscopic = run_pilot(replace(job, mesoscopic=True, nema_cycles_s={}), workspace.staged.folder)
        searched = workspace.require(mesoscopic, "with --meso").measurement
    selection = _with_traffic(workspace, selection, demand, warnings)
    can_lose = measured.losses.removed or workspace.staged.can_lose_vehicles()
    cost = objective.cost(measured)
    search_cost = cost if searched is measured else objective.cost(searched)
    optimized = {own.existing.signal for own in selection.controllers}
    layout = describe_layout(network, demand, optimized, settings.corridor)
    crossed = optimized & {crossing.signal for crossing in network.crossings}
    if crossed and not cost.on_foot:
        warnings.append(_uncounted_pedestrians(len(crossed), measured))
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
            cost.missing_by_edge if can_lose else None,
            search_cost.missing_by_edge if can_lose else None,
            measured.unserved,
            cost.total if objective.needs_census else None,
            approach_delays_s(layout, measured.edges) if settings.max_delay else {},
        ),
        demand=demand,
        layout=layout,
        notes=workspace.notes + _notes(workspace, selection),
        warnings=warnings,
        objective=settings.objective,
        weights=settings.weights,
        scales=settings.scales or (1.0,),
    )


def unsafe_times(workspace: Workspace, survey: Survey, plan: Plan) -> list[str]:
    """The safe times that a plan cuts, judged afresh from the scenario's files."""
    min_green_s, found = constraints_of(workspace.settings).min_green_s, []
    for controller, after in zip(survey.problem.controllers, survey.problem.programs(plan), strict=True):
        before = controller.existing
        today, links = workspace.programs[before.signal, before.id], workspace.network.links[before.signal]
        times = safe_times(today, links, min_green_s, survey.problem.step_s)
        found += [f"at signal '{before.signal}', {shortfall}" for shortfall in shortfalls(after, times)]
    return found


def _with_traffic(
    workspace: Workspace, selection: Selection, demand: Demand, warnings: list[str]
) -> Selection:
    used: dict[str, set[int]] = {}
    for movement in (movement for movement in demand.movements() if movement[1] != EXIT):
        for link in workspace.network.connections(*movement):
            used.setdefault(link.getTLSID(), set()).add(link.getTLLinkIndex())

    def idleness(program: Program) -> str | None:
        signal, phases = program.signal, program.phases
        if signal not in used:
            return "no motor traffic reaches it in this period; check the routes, or choose another period"
        if all(len({phase.state[link] for phase in phases}) == 1 for link in used[signal]):
            return (
                "all of its motor traffic uses links whose light never changes; check the routes and states"
            )
        return None

    idle = {own.existing: reason for own in selection.controllers if (reason := idleness(own.existing))}
    selection = replace(
        selection,
        controllers=[own for own in selection.controllers if own.existing not in idle],
        skipped=selection.skipped + [Skipped(program.signal, reason) for program, reason in idle.items()],
        held=[*selection.held, *idle],
    )
    _require_signals(workspace, selection, warnings)
    return selection


def _require_signals(workspace: Workspace, selection: Selection, warnings: Sequence[str] = ()) -> None:
    if not selection.controllers:
        skipped = selection.skipped
        counts = Counter(signal.reason for signal in skipped)
        example = {signal.reason: signal.id for signal in reversed(skipped)}
        reasons = ". Signal ".join(
            f"'{example[reason]}'{f' and {count - 1} more' if count > 1 else ''}: {reason}"
            for reason, count in counts.most_common(4)
        )
        raise NothingToOptimizeError(
            f"{workspace.staged.configuration.origin} has no signal that can be optimized. Signal {reasons}.",
            skipped,
            warnings,
        )


def _uncounted_pedestrians(signals: int, measured: Measurement) -> str:
    why = "the scenario has none. Add them and give --objective persons, or cap greens with --constraints."
    if measured.trips and "pedestrians" in measured.trips.mode_delay_s:
        why = "the objective does not count them. --objective persons does."
    return f"At {signals} of the signals, pedestrians keep their time to cross, but may wait longer: {why}"


def _notes(workspace: Workspace, selection: Selection) -> list[str]:
    notes = []
    if scales := workspace.settings.scales:
        notes.append(
            f"The runs take turns at {option_text(scales, ', ')} times the demand. Each figure is their mean."
        )
    signals = [own.existing.signal for own in selection.controllers]
    if responsive := sum(
        own.existing.kind != "static"
        for own in selection.controllers
        if selection.freedom.control == "fixed" and own.splits
    ):
        notes.append(
            f"{responsive} of the {len(signals)} signals are actuated or delay-based. The new plan runs them "
            "on fixed times, and is compared with the actuated original."
        )
    if workspace.settings.meso and any(program.kind != "static" for program in selection.held):
        notes.append(
            "--meso runs the responsive signals that are left alone only roughly. The validation is exact."
        )
    if switched := workspace.staged.switched_signals() & set(signals):
        notes.append(
            f"A WAUT or a saved state sets the program of {len(switched)} of the signals, and would replace "
            "the plan. Load the plan through optimized.sumocfg, where it holds for the whole period."
        )
    return notes
