"""The intergreen matrix of a fixed-time program, from the monitor's reading of its lights."""

from collections.abc import Sequence
from dataclasses import dataclass

from sumo_invcdf.controllers.lights import slowest_lights
from sumo_invcdf.junctions.audit import is_between_partners
from sumo_invcdf.junctions.monitor import is_worse, observe
from sumo_invcdf.junctions.safety import Safety
from sumo_invcdf.problem.findings import Hazard
from sumo_invcdf.problem.program import Program
from sumo_invcdf.report.sheets.groups import SignalGroup


@dataclass
class Intergreen:
    """What lies between two signal groups whose paths meet.

    Attributes:
        seconds: The least time from the end of the one's green to the start of the other's, if there is any.
        required_s: What the rules ask for, where `seconds` falls short of that.
        run_together: Whether both ever have green at once.
        is_in_conflict: Whether neither yields then.
    """

    seconds: float | None = None
    required_s: float | None = None
    run_together: bool = False
    is_in_conflict: bool = False


def intergreen_matrix(
    program: Program, groups: Sequence[SignalGroup], safety: Safety
) -> list[list[Intergreen | None]]:
    """Return a row for each group whose green ends, with an entry for each group whose green starts.

    Groups that do not meet have None. Those that only run together have an entry without a time.
    """
    position_of = {link: position for position, group in enumerate(groups) for link in group.links}
    entries: dict[tuple[int, int], Intergreen] = {}

    def entry(link: int, foe: int) -> Intergreen:
        return entries.setdefault((position_of[link], position_of[foe]), Intergreen())

    seen = observe(safety.junction, [slowest_lights(program)])
    for fact, observation in seen.items():
        if fact.foe is None:
            continue
        if fact.hazard in (Hazard.CONFLICT, Hazard.TOGETHER):
            for both_ways in (entry(fact.link, fact.foe), entry(fact.foe, fact.link)):
                both_ways.run_together = True
                both_ways.is_in_conflict |= fact not in safety.required.tolerated
        elif fact.of_limit.hazard == Hazard.INTERGREEN and not is_between_partners(fact, seen):
            _note_time(entry(fact.link, fact.foe), observation.seconds, safety.required.of(fact))
    positions = range(len(groups))
    return [[entries.get((ending, starting)) for starting in positions] for ending in positions]


def _note_time(entry: Intergreen, seconds: float, required_s: float) -> None:
    """Keep the shortest time of two groups' links, and the longest need that is not met."""
    if entry.seconds is None or seconds < entry.seconds:
        entry.seconds = seconds
    if is_worse(Hazard.INTERGREEN, seconds, required_s):
        entry.required_s = max(required_s, entry.required_s or 0.0)
