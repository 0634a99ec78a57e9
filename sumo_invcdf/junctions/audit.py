"""A signal's lights against the rules: what falls short, by how much, and on what figures that rests."""

from collections.abc import Iterable, Sequence

from sumo_invcdf.junctions.monitor import Observations, findings_in
from sumo_invcdf.junctions.required import RequiredTimes
from sumo_invcdf.junctions.wording import in_seconds, kind_of, what_happens
from sumo_invcdf.problem.findings import AuditFinding, Fact, Finding, Hazard

# Each kind of finding with its heading, from the gravest to the mildest.
KINDS = {
    "conflict": "Foes with priority at once",
    "green-together": "Foes green together, where neither yields",
    "lost-priority": "Priority lost without a yellow",
    "never-served": "Never served",
    "yellow-trap": "Yellow traps",
    "pedestrian-clearance": "Short pedestrian clearances",
    "time-to-cross": "Too little time to cross",
    "intergreen": "Short intergreens",
    "short-yellow": "Short yellows",
    "short-green": "Short greens",
    "long-yellow": "Overlong yellows",
    "long-red": "Long reds",
    "coordination": "Coordination without effect",
    "no-traffic": "Approaches without traffic",
    "no-crossings": "No modelled crossings",
}
CHECK_ON_SITE = "The distances come from the model's geometry, which is approximate. Check them on site."


def audit_lights(required: RequiredTimes, seen: Observations) -> list[AuditFinding]:
    """Return the worst finding of each kind at each signal group.

    Args:
        required: What the rules ask of the junction.
        seen: The worst that the program can show.
    """
    junction = required.junction
    by_group: dict[tuple[str, str], list[Finding]] = {}
    for finding in findings_in(seen, required.by_rules()):
        kind = kind_of(junction, finding)
        if kind in KINDS and not is_between_partners(finding.fact, seen):
            by_group.setdefault((kind, junction.links[finding.fact.link].group), []).append(finding)
    return [_entry(required, kind, findings) for (kind, _), findings in by_group.items()]


def worst_first(findings: Iterable[AuditFinding]) -> list[AuditFinding]:
    """Sort findings by the gravity of their kind, and then by how far they miss."""
    kinds = list(KINDS)
    return sorted(findings, key=lambda finding: (kinds.index(finding.kind), -(finding.excess_s or 0.0)))


def is_between_partners(fact: Fact, seen: Observations) -> bool:
    """Tell whether a time only leads to a permissive green that may run beside the other anyway."""
    if fact.foe is None or fact.hazard not in (Hazard.YIELDING_INTERGREEN, Hazard.TIME_TO_CROSS):
        return False
    if fact.hazard == Hazard.TIME_TO_CROSS and fact._replace(hazard=Hazard.INTERGREEN) in seen:
        return False
    return Fact(Hazard.TOGETHER, min(fact.link, fact.foe), max(fact.link, fact.foe)) in seen


def _entry(required: RequiredTimes, kind: str, findings: Sequence[Finding]) -> AuditFinding:
    junction = required.junction
    worst = max(findings, key=lambda finding: finding.excess_s)
    hazard = worst.fact.hazard
    clause = what_happens(junction, worst)
    text = f"{clause[0].upper()}{clause[1:]}."
    if not hazard.is_an_event:
        text += f" {_rule(required, worst)}"
    foes = {junction.links[finding.fact.foe].group for finding in findings if finding.fact.foe is not None}
    if worst.fact.foe is not None:
        foes.discard(junction.links[worst.fact.foe].group)
    if foes:
        text += f" Likewise with {', '.join(sorted(foes))}."
    excess_s = None if hazard.is_an_event else round(worst.excess_s, 1)
    return AuditFinding(junction.signal, kind, text, excess_s)


def _rule(required: RequiredTimes, finding: Finding) -> str:
    fact = finding.fact
    need = required.needs[fact.of_limit]
    if fact.hazard.is_worse_when_longer:
        return f"The limit is {in_seconds(need.seconds)} ({need.basis})."
    return f"That is {in_seconds(finding.excess_s)} short of {in_seconds(need.seconds)} ({need.basis})."
