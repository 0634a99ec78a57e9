"""The modes of travel and the approach whose delay rises, from all runs of the validation."""

from collections.abc import Mapping

import numpy as np

from sumo_invcdf.problem.arrays import Floats
from sumo_invcdf.problem.plurals import counted
from sumo_invcdf.report.data import ReportData
from sumo_invcdf.report.directions import MovementNames
from sumo_invcdf.report.losers.loss import FALSE_LOSS_CHANCE, Loss, chance_of_rise, from_to
from sumo_invcdf.report.names import LONGEST_ID_IN_TEXT, LONGEST_STREETS_IN_TEXT, SignalName, shorten
from sumo_invcdf.results import Loser
from sumo_invcdf.scenario.layout import Layout, Road, track_id
from sumo_invcdf.verdict.evidence import PairedRuns

LEAST_RISE_OF_MODE_S = 3.0
LEAST_RISE_ON_APPROACH_S = 5.0
LEAST_FLOW_VPH = 10.0
LEAST_LOST_S_AN_HOUR = 300.0  # For all of an approach's vehicles together.
FALSE_SHARE_OF_APPROACHES = 0.05
_KIND_OF_MODE = {
    "buses": "buses",
    "trams and trains": "trams",
    "bicycles": "bicycles",
    "pedestrians": "pedestrians",
    "cars": "cars",
    "trucks": "trucks",
}
# Buses and trams are few, so their delay is noisy. A rise of this share is named even if it may be chance.
TRANSIT = ("buses", "trams and trains")
DOUBTFUL_RISE_OF_TRANSIT = 0.05


def delayed_modes(runs: PairedRuns) -> list[Loss]:
    """Return each mode whose delay per trip rises. Of an only mode, the verdict itself tells."""
    pairs = [
        (existing.trips.mode_delay_s, new.trips.mode_delay_s)
        for existing, new in runs.finished()
        if existing.trips and new.trips
    ]
    modes = sorted({mode for existing, new in pairs for mode in existing if mode in new})
    named_modes = [mode for mode in modes if mode in _KIND_OF_MODE and len(modes) > 1]
    losses = []
    for mode in named_modes:
        delays_s = [
            (existing[mode], new[mode]) for existing, new in pairs if mode in existing and mode in new
        ]
        before_s, after_s = np.transpose(delays_s)
        rise_s = float(np.mean(after_s - before_s))
        is_clear = chance_of_rise(after_s - before_s) < FALSE_LOSS_CHANCE
        is_worth_a_look = mode in TRANSIT and rise_s >= DOUBTFUL_RISE_OF_TRANSIT * before_s.mean()
        if rise_s >= LEAST_RISE_OF_MODE_S and (is_clear or is_worth_a_look):
            caveat = "" if is_clear else ", which may be chance"
            text = f"The delay of {mode} rises {from_to(before_s.mean(), after_s.mean())} a trip{caveat}."
            losses.append(Loss(Loser(_KIND_OF_MODE[mode], text), rise_s))
    return losses


def worst_approach(data: ReportData, delays_s: Floats, names: Mapping[str, SignalName]) -> list[Loss]:
    """Return the approach whose vehicles together lose most, if any clearly loses.

    Args:
        delays_s: As `road_delays_s` returns them.
    """
    roads_of = _busy_approaches(data)
    if not roads_of:
        return []
    roads = [data.layout.roads[last] for last in roads_of]
    # Axes: seed, plan, approach.
    of_approaches_s = np.stack([delays_s[:, :, along].sum(axis=2) for along in roads_of.values()], axis=2)
    before_s, after_s = of_approaches_s.mean(axis=0)
    rises_s = after_s - before_s
    lost_s = rises_s * [data.road_delays[road.id].flow_vph for road in roads]
    matters = (rises_s >= LEAST_RISE_ON_APPROACH_S) & (lost_s >= LEAST_LOST_S_AN_HOUR)
    loses = matters & _are_clear(of_approaches_s[:, 1] - of_approaches_s[:, 0]) if matters.any() else matters
    if not loses.any():
        return []
    worst = int(np.argmax(np.where(loses, lost_s, 0)))
    place = _place(roads[worst], data.layout, names)
    text = f"Delay {place} rises {from_to(before_s[worst], after_s[worst])} a vehicle."
    if others := int(loses.sum()) - 1:
        text += f" {counted(others, 'more approach loses', 'more approaches lose')}."
    return [Loss(Loser("approach", text), float(rises_s[worst]))]


def _are_clear(changes_s: Floats) -> np.ndarray:
    """Tell which approaches rise beyond noise, although among hundreds some always seem to."""
    from scipy.stats import false_discovery_control  # It is slow to import, and only a report gets here.

    return np.asarray(false_discovery_control(chance_of_rise(changes_s)) < FALSE_SHARE_OF_APPROACHES)


def _busy_approaches(data: ReportData) -> dict[int, list[int]]:
    """Return the positions of each approach's roads, by that of its last. Any other road stands alone."""
    roads = data.layout.roads
    position_of = {road.id: position for position, road in enumerate(roads)}
    roads_of = {}
    for movement in data.layout.movements:
        along = [
            position_of.get(track_id(edge, movement.mode), position_of.get(edge))
            for edge, _ in movement.approach
        ]
        if along[0] is not None:
            roads_of[along[0]] = [position for position in along if position is not None]
    on_approaches = {position for along in roads_of.values() for position in along}
    roads_of |= {position: [position] for position in range(len(roads)) if position not in on_approaches}
    busy = {road for road, delay in data.road_delays.items() if delay.flow_vph >= LEAST_FLOW_VPH}
    return {last: along for last, along in roads_of.items() if roads[last].id in busy}


def _place(road: Road, layout: Layout, names: Mapping[str, SignalName]) -> str:
    traffic = MovementNames(layout).of_road(road)
    if road.signal:
        return f"for {traffic} at {names[road.signal].in_full}"
    if road.street:
        return f"for {traffic} on {shorten(road.street, LONGEST_STREETS_IN_TEXT)}"
    return f"for {traffic} on road {shorten(road.edge, LONGEST_ID_IN_TEXT)}"
