"""A program's timings in the words of a timing sheet, whatever its kind."""

from dataclasses import dataclass

from sumo_invcdf.controllers.actuated import PASSAGE, can_extend
from sumo_invcdf.controllers.nema import DEFAULT_PASSAGE_S
from sumo_invcdf.controllers.rings import nema_cycles_s
from sumo_invcdf.problem.program import Program


@dataclass(frozen=True)
class PhaseSettings:
    """A phase has either a fixed time, or a minimum and what else it takes to end a green."""

    fixed_s: float | None = None
    minimum_s: float | None = None
    maximum_s: float | None = None
    passage_s: float | None = None
    yellow_s: float | None = None
    red_s: float | None = None


def phase_settings(program: Program, index: int) -> PhaseSettings:
    phase = program.phases[index]
    if program.kind == "NEMA":
        passage_s = phase.seconds("vehext")
        passage_s = DEFAULT_PASSAGE_S if passage_s is None else passage_s
        return PhaseSettings(
            None, phase.shortest_s, phase.max_s, passage_s, phase.seconds("yellow"), phase.seconds("red")
        )
    if program.kind in PASSAGE and can_extend(phase):
        return PhaseSettings(None, phase.shortest_s, phase.max_s, program.seconds(*PASSAGE[program.kind]))
    return PhaseSettings(phase.duration_s if program.kind == "static" else phase.shortest_s)


def is_responsive(program: Program) -> bool:
    return any(phase_settings(program, index).fixed_s is None for index in range(len(program.phases)))


def coordinated_cycle_s(program: Program) -> float | None:
    """None for a signal that runs free."""
    if program.kind == "NEMA":
        return nema_cycles_s([program]).get(program.signal) if program.is_on("coordinate-mode") else None
    if not is_responsive(program):
        return program.cycle_s
    return (
        program.seconds("cycleTime", sum(p.duration_s for p in program.phases))
        if program.is_on("coordinated")
        else None
    )


def changes_for_review(before: Program, after: Program) -> list[str]:
    """What changes beyond the timings."""
    found = []
    if is_responsive(before) != is_responsive(after):
        found.append(
            "It becomes actuated, and needs detectors." if is_responsive(after) else "It becomes fixed-time."
        )
    elif (coordinated_cycle_s(before) is None) != (is_free := coordinated_cycle_s(after) is None):
        found.append("It leaves the coordination and runs free." if is_free else "It joins the coordination.")
    gone = [index for index in before.loop if after.origins and index not in after.origins]
    for index in (n for n in gone if before.phases[n].green_links and not before.phases[n].is_changing):
        state = before.phases[index].state
        turns = [
            str(n)
            for n, letter in enumerate(state)
            if letter == "G" and any(p.state[n] == "g" for p in after.phases)
        ]
        if turns:
            found.append(
                f"The protected phase {index} ({state}) is left out, and the clearance rebuilt. Turns on "
                f"links {', '.join(turns)} must then yield: check their sight distance and crash record."
            )
    return found
