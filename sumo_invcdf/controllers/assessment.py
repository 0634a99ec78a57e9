"""Today's program at its junction: what the rules find in it, and the limits that follow for any plan."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from sumo_invcdf.controllers.actuated import has_window
from sumo_invcdf.controllers.lights import at_maximums, quickest_lights, served_links, slowest_lights
from sumo_invcdf.controllers.ring_plan import phases_in_rings
from sumo_invcdf.junctions.audit import audit_lights
from sumo_invcdf.junctions.geometry import Geometry
from sumo_invcdf.junctions.groups import junction_of
from sumo_invcdf.junctions.habits import habits_of
from sumo_invcdf.junctions.junction import Junction
from sumo_invcdf.junctions.limits import Limits
from sumo_invcdf.junctions.monitor import Observations, observe
from sumo_invcdf.junctions.required import RequiredTimes, required_times
from sumo_invcdf.junctions.rules import Rules
from sumo_invcdf.junctions.safety import Safety, plan_limits
from sumo_invcdf.problem.constraints import Constraints
from sumo_invcdf.problem.findings import AuditFinding, Fact, Hazard
from sumo_invcdf.problem.period import whole_steps_s
from sumo_invcdf.problem.program import Program


@dataclass(frozen=True)
class Assessment:
    """What is known of one signal before any simulation.

    Attributes:
        seen: The worst that its programs can show.
    """

    programs: Sequence[Program]
    required: RequiredTimes
    seen: Observations
    safety: Safety

    def audit(self) -> list[AuditFinding]:
        """Return what an engineer should look at."""
        junction = self.safety.junction
        findings = audit_lights(self.required, self.seen)
        for program in self.programs:
            findings += _never_served(program, junction) + _idle_coordination(program)
        if junction.links and not junction.crossings:
            text = "The model has no crossings here, so no time for pedestrians is checked or kept."
            findings.append(AuditFinding(junction.signal, "no-crossings", text))
        return list(dict.fromkeys(findings))


def assess(
    programs: Sequence[Program],
    geometry: Geometry,
    rules: Rules,
    constraints: Constraints,
    step_s: float = 1.0,
) -> Assessment:
    """Hold a signal's programs against its junction.

    Args:
        programs: What the signal runs today. Over a whole day, that may be several.
        geometry: Its streams and their conflicts.
        rules: The formulas for the required times.
        constraints: The minimum green, the longest reds, and any times of the agency's own.
        step_s: The simulation's step.
    """
    junction = junction_of(geometry)
    cycles = [slowest_lights(program) for program in programs]
    habits = habits_of(junction, cycles)
    required = required_times(geometry, junction, rules, constraints, habits.yellow_s)
    link_minimums_s = {link: max(program.link_min_s(link) for program in programs) for link in junction.links}
    horizon_s = max([required.horizon_s, *link_minimums_s.values()])
    paths = [lights for program in programs for lights in quickest_lights(program, horizon_s)]
    seen = observe(junction, cycles + paths)
    served = set.intersection(*(served_links(program) for program in programs))
    limits = plan_limits(required, seen, served, link_minimums_s)
    limits = replace(limits, longest_red_s=_longest_reds_s(limits, seen, programs, step_s))
    return Assessment(programs, required, seen, Safety(junction, required.by_rules(), limits, habits))


def _longest_reds_s(
    limits: Limits, seen: Observations, programs: Sequence[Program], step_s: float
) -> dict[int, float]:
    """Return each link's longest red as a program may state it, so that SUMO shows none that is too long."""
    margin_s = max(_gained_by_rounding_s(program, step_s) for program in programs)
    reds_s = {}
    for link, limit_s in limits.longest_red_s.items():
        today = seen.get(Fact(Hazard.RED, link))
        today_s = today.seconds if today else 0.0
        # A red between two steps may come out as the longer one, once today's greens are rounded to steps.
        reds_s[link] = whole_steps_s(max(limit_s - margin_s, today_s), step_s)
    return reds_s


def _gained_by_rounding_s(program: Program, step_s: float) -> float:
    """Return the whole steps by which an actuated cycle can overrun: each phase may end at the next step."""
    if program.kind in ("static", "NEMA"):
        return 0.0
    durations_s = [phase.duration_s for phase in at_maximums(program).phases]
    return whole_steps_s(sum(whole_steps_s(seconds, step_s) - seconds for seconds in durations_s), step_s)


def _never_served(program: Program, junction: Junction) -> list[AuditFinding]:
    """Name the groups that never get a green, and the phases with a green that never run."""
    texts = []
    may_stop_and_go = {
        link for phase in program.phases for link, letter in enumerate(phase.state) if letter == "s"
    }
    unserved = junction.links.keys() - served_links(program) - may_stop_and_go
    groups = [group for group, links in junction.groups.items() if unserved.intersection(links)]
    if groups:
        texts.append(f"No phase that runs gives a green to {', '.join(groups)}.")
    if program.kind == "NEMA":
        running = set(phases_in_rings(program))
    else:
        running = set(program.loop) if program.kind == "static" else program.reachable
    idle = [
        phase.name if program.kind == "NEMA" else str(index)
        for index, phase in enumerate(program.phases)
        if index not in running and phase.green_links and not phase.is_changing
    ]
    if idle:
        texts.append(f"Nothing leads to {'phase' if len(idle) == 1 else 'phases'} {', '.join(idle)}.")
    return [AuditFinding(program.signal, "never-served", text) for text in texts]


def _idle_coordination(program: Program) -> list[AuditFinding]:
    if program.kind == "NEMA":
        if program.is_on("coordinate-mode") or not program.offset_s:
            return []
        text = f"Its offset of {program.offset_s:g} s has no effect: without coordinate-mode it runs free."
    elif program.kind != "static" and program.is_on("coordinated") and not has_window(program):
        text = (
            "It is marked as coordinated and yet runs free, because no phase has an earliestEnd or a "
            "latestEnd. Give the main phase such a window to hold the cycle."
        )
    else:
        return []
    return [AuditFinding(program.signal, "coordination", text)]
