"""What a run learns about its scenario from one pilot run, before it searches."""

import logging
from dataclasses import replace
from pathlib import Path

from sumo_invcdf.junctions.audit import worst_first
from sumo_invcdf.problem.measurement import Measurement
from sumo_invcdf.problem.plurals import counted
from sumo_invcdf.runs.area import AreaChoice, AreaChooser, wants_area
from sumo_invcdf.runs.cut_out import store_cut_out
from sumo_invcdf.runs.delay_shares import delays_of
from sumo_invcdf.runs.measuring import TrafficNames, require_countable
from sumo_invcdf.runs.pilots import Observation, observe, pilot_of, pilot_to_search_from
from sumo_invcdf.runs.selection import select_worst, with_traffic
from sumo_invcdf.runs.stopwatch import Stopwatch
from sumo_invcdf.runs.survey_audit import audit_of_pilot, idle_approaches_note
from sumo_invcdf.runs.workspace import Workspace
from sumo_invcdf.scenario.demand import Demand
from sumo_invcdf.scenario.layout import Layout, describe_layout
from sumo_invcdf.scenario.programs import unused_program_id
from sumo_invcdf.scenario.red_runners import meso_search_warnings
from sumo_invcdf.scenario.signal_effect import weak_effect_warnings
from sumo_invcdf.settings.options import option_text
from sumo_invcdf.settings.toml_files import constraint_warnings
from sumo_invcdf.store.survey import Area, Selection, Survey

logger = logging.getLogger(__name__)


def take_survey(
    workspace: Workspace, selection: Selection, seen: TrafficNames | None = None, folder: Path | None = None
) -> Survey:
    """Run the scenario once as it is, and return what the search needs to know of it.

    Args:
        workspace: The staged scenario.
        selection: As `select_signals` returns it.
        seen: Where a part of a day notes which classes and types of traffic it has.
        folder: The run's folder, which gets the files of any cut-out.

    Raises:
        InputError: The scenario does not run, has no traffic, or has none at the selected signals.
    """
    stopwatch = Stopwatch()
    settings = workspace.settings
    program_id = unused_program_id({name for _, name in workspace.programs})
    may_have_area = wants_area(settings, selection)
    whole = observe(workspace, selection, program_id, keeps_routes=may_have_area)
    workspace.require_traffic(min(whole.measured.vehicles, whole.demand.trips), whole.measured.warnings)
    require_countable(settings, whole.measured, seen)
    warnings = _warnings(workspace, whole.measured)
    if settings.worst:
        selection = _worst_signals(workspace, selection, whole)
        if selection.mended:  # Today's plan is now another.
            whole = observe(workspace, selection, program_id, keeps_routes=may_have_area)
    selection = with_traffic(workspace, selection, whole.demand, warnings)
    layout = describe_layout(workspace.network, whole.demand, set(selection.signals), settings.corridor)
    delays = delays_of(layout, whole.measured)
    choice = AreaChoice(None)
    if may_have_area and wants_area(settings, selection):  # --worst may have chosen every signal.
        choice = AreaChooser(workspace, selection, program_id, whole, layout).choose()
    if choice.area:
        layout = _layout_of_area(workspace, selection, whole.demand, layout, choice.area)
    if choice.files is None:
        if settings.worst and not selection.mended and not selection.is_all_fixed_time:
            whole = observe(workspace, selection, program_id)  # The first did not watch these signals.
        pilot = pilot_to_search_from(workspace, whole, layout)
    else:
        pilot = pilot_of(workspace, whole.measured, layout)
        if folder:
            store_cut_out(choice.files, folder)
    watched = choice.measured if settings.worst and choice.measured else whole.measured
    audit = selection.audit + audit_of_pilot(selection, watched, whole.demand, workspace.network)
    selection = replace(selection, audit=worst_first(audit))
    logger.info(
        "The pilot made %s, with %.1f vehicles in the network and traffic at %s. It took %s.",
        counted(round(whole.demand.trips), "trip"),
        whole.measured.vehicles,
        counted(len(selection.signals), "signal"),
        stopwatch,
    )
    return Survey(
        period=workspace.period,
        selection=selection,
        program_id=program_id,
        pilot=pilot,
        demand=whole.demand,
        layout=layout,
        notes=workspace.notes + (choice.area.notes if choice.area else []) + _notes(workspace, selection),
        warnings=_unmended(selection)
        + warnings
        + _uncounted_pedestrians(workspace, selection, whole.measured),
        objective=settings.objective,
        weights=settings.weights,
        scales=settings.scales or (1.0,),
        area=choice.area,
        delays=delays,
    )


def choose_worst(workspace: Workspace, unchosen: Selection) -> Selection:
    """Run the scenario once, only to choose the signals of `--worst`."""
    whole = observe(workspace, unchosen, program_id="")
    workspace.require_traffic(min(whole.measured.vehicles, whole.demand.trips), whole.measured.warnings)
    return _worst_signals(workspace, unchosen, whole)


def _worst_signals(workspace: Workspace, unchosen: Selection, whole: Observation) -> Selection:
    layout = describe_layout(workspace.network, whole.demand, (), ())
    return select_worst(workspace, unchosen, delays_of(layout, whole.measured).at_signal_h, whole.demand)


def _warnings(workspace: Workspace, measured: Measurement) -> list[str]:
    warnings = [workspace.staged.with_original_names(warning) for warning in measured.warnings]
    warnings += weak_effect_warnings(workspace.staged.configuration)
    warnings += constraint_warnings(workspace.settings)
    if workspace.settings.meso:
        warnings += meso_search_warnings(workspace.staged.configuration)
    return warnings


def _layout_of_area(
    workspace: Workspace, selection: Selection, demand: Demand, layout: Layout, area: Area
) -> Layout:
    """Return a layout with only the movements of an area and of `--corridor`, since tracing is dear."""
    if workspace.settings.max_delay:  # It holds for every approach of the network.
        return layout
    measured = set(area.signals)
    for corridor in layout.corridors:
        if corridor.is_chosen:
            indices = [index for direction in corridor.directions for index in direction.movements]
            measured |= {layout.movements[index].signal for index in indices}
    corridor_names = workspace.settings.corridor
    return describe_layout(workspace.network, demand, set(selection.signals), corridor_names, measured)


def _unmended(selection: Selection) -> list[str]:
    if not selection.unmended:
        return []
    worst = selection.unmended[0]
    times = counted(len(selection.unmended), "time breaks", "times break")
    signals = counted(len({finding.signal for finding in selection.unmended}), "signal")
    return [
        f"Even with --clearances required, {times} the rules at {signals}: a clearance is still short, or "
        f"a red has grown beyond its limit. The worst is at signal '{worst.signal}': {worst.text}"
    ]


def _uncounted_pedestrians(workspace: Workspace, selection: Selection, measured: Measurement) -> list[str]:
    """Warn where signals have crossings, and the objective counts nobody on them."""
    crossed = set(selection.signals) & {crossing.signal for crossing in workspace.network.crossings}
    if not crossed or workspace.settings.goal().cost(measured).on_foot:
        return []
    if measured.trips and "pedestrians" in measured.trips.mode_delay_s:
        why = "the objective does not count them. --objective persons does."
    else:
        why = (
            "the scenario has none. Add them and give --objective persons, or cap greens with --constraints."
        )
    return [
        f"At {len(crossed)} of the signals, pedestrians keep their time to cross, but may wait longer: {why}"
    ]


def _notes(workspace: Workspace, selection: Selection) -> list[str]:
    settings = workspace.settings
    notes = idle_approaches_note(selection.audit)
    if settings.worst and len(selection.signals) < settings.worst:
        signals = counted(len(selection.signals), "signal")
        notes.append(f"--worst asks for {settings.worst}, and only {signals} with traffic can be optimized.")
    if settings.clearances == "required":
        signals = counted(len(selection.mended), "signal")
        notes.append(f"--clearances required lengthens the clearances of {signals}, in both plans.")
    if settings.scales:
        scales = option_text(settings.scales, ", ")
        notes.append(f"The runs take turns at {scales} times the demand. Each figure is their mean.")
    responsive_today = [
        controller
        for controller in selection.controllers
        if controller.splits and controller.existing.kind != "static"
    ]
    if responsive_today and selection.freedom.control == "fixed":
        notes.append(
            f"{counted(len(responsive_today), 'signal is', 'signals are')} actuated or delay-based, "
            f"of {len(selection.signals)}. "
            "The new plan runs on fixed times, and is compared with the actuated original."
        )
    if settings.meso and any(program.kind != "static" for program in selection.held):
        notes.append(
            "--meso runs the responsive signals that are left alone only roughly. The validation is exact."
        )
    switched = workspace.staged.switched_signals() & set(selection.signals)
    if switched:
        notes.append(
            f"A WAUT or a saved state sets the program of {len(switched)} of the signals, and would replace "
            "the plan. Load the plan through optimized.sumocfg, where it holds for the whole period."
        )
    return notes
