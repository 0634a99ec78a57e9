"""A program's timings in the words of a timing sheet, whatever its kind."""

from dataclasses import dataclass

from sumo_invcdf.controllers.actuated import (
    PASSAGE_PARAMS,
    can_extend,
    cycle_time_s,
    is_coordinated,
    passage_time_s,
)
from sumo_invcdf.controllers.nema_parameters import vehicle_extension_s
from sumo_invcdf.controllers.on_call.reading import changes_of_turns, read_stages
from sumo_invcdf.controllers.rings import nema_cycles_s, recalled_phases
from sumo_invcdf.junctions.junction import Junction
from sumo_invcdf.problem.program import Phase, Program, gaining_links


@dataclass(frozen=True)
class PhaseSettings:
    """A phase on a timing sheet: either a fixed time, or a minimum and what else it takes to end a green.

    Attributes:
        fixed_s: The duration of a phase that traffic cannot extend.
        minimum_s: The minimum green.
        maximum_s: The maximum green, where one is given.
        passage_s: The gap in the traffic that ends the green.
        yellow_s: The yellow of a NEMA phase. In other programs, the yellow is a phase of its own.
        red_s: The red clearance of a NEMA phase.
    """

    fixed_s: float | None = None
    minimum_s: float | None = None
    maximum_s: float | None = None
    passage_s: float | None = None
    yellow_s: float | None = None
    red_s: float | None = None


def phase_settings(program: Program, index: int) -> PhaseSettings:
    """Return the settings of the phase with this index."""
    phase = program.phases[index]
    if program.kind == "NEMA":
        return PhaseSettings(
            minimum_s=phase.shortest_s,
            maximum_s=phase.max_s,
            passage_s=vehicle_extension_s(phase),
            yellow_s=phase.seconds("yellow"),
            red_s=phase.seconds("red"),
        )
    if stage := read_stages(program).get(index):
        return PhaseSettings(minimum_s=stage.minimum_s, maximum_s=stage.maximum_s)
    if program.kind in PASSAGE_PARAMS and can_extend(phase):
        return PhaseSettings(
            minimum_s=phase.shortest_s, maximum_s=phase.max_s, passage_s=passage_time_s(program)
        )
    return PhaseSettings(fixed_s=phase.duration_s if program.kind == "static" else phase.shortest_s)


def is_responsive(program: Program) -> bool:
    """Return whether traffic can extend any of the program's greens."""
    if program.is_fully_actuated:
        return True
    return any(phase_settings(program, index).fixed_s is None for index in range(len(program.phases)))


def coordinated_cycle_s(program: Program) -> float | None:
    """Return the cycle that a signal keeps, or None if it runs free."""
    if program.kind == "NEMA":
        if not program.is_on("coordinate-mode"):
            return None
        return nema_cycles_s([program]).get(program.signal)
    if not is_responsive(program):
        return program.cycle_s
    if is_coordinated(program):
        return cycle_time_s(program)
    return None


def changes_for_review(before: Program, after: Program, junction: Junction | None = None) -> list[str]:
    """Describe what changes beyond the timings, in sentences for the engineer who reviews the plan."""
    if after.is_fully_actuated and after.origins:
        return [_becoming_fully_actuated(before, after), *changes_of_turns(before, after)]
    return (
        _changes_of_control(before, after)
        + _changes_of_recalls(before, after)
        + phases_left_out(before, after, junction)
    )


def _becoming_fully_actuated(before: Program, after: Program) -> str:
    change = "Its calls are set anew" if before.is_fully_actuated else "It becomes fully actuated"
    if coordinated_cycle_s(after):
        return f"{change}, in coordination: the main stage keeps its cycle, and the others run on calls."
    if before.rules and not before.is_fully_actuated:
        return f"{change}, and runs free. Today's conditions are dropped: check what they were for."
    return f"{change}, and runs free."


def _changes_of_control(before: Program, after: Program) -> list[str]:
    if is_responsive(before) != is_responsive(after):
        if is_responsive(after):
            return ["It becomes actuated, and needs detectors."]
        return ["It becomes fixed-time."]
    ran_free = coordinated_cycle_s(before) is None
    runs_free = coordinated_cycle_s(after) is None
    if runs_free == ran_free:
        return []
    if runs_free:
        return ["It leaves the coordination and runs free."]
    return ["It joins the coordination."]


def _changes_of_recalls(before: Program, after: Program) -> list[str]:
    added = sorted(recalled_phases(after) - recalled_phases(before)) if after.kind == "NEMA" else []
    if not added:
        return []
    return [
        f"It gets a minimum recall on {'phase' if len(added) == 1 else 'phases'} {', '.join(added)}, so that "
        "it never backs up into a yellow trap or cuts a green short."
    ]


def phases_left_out(before: Program, after: Program, junction: Junction | None = None) -> list[str]:
    """Return a sentence for each protected turn phase that a new program no longer has."""
    if not after.origins or after.is_fully_actuated:
        return []
    changes = []
    for index in before.loop:
        phase = before.phases[index]
        if index in after.origins or phase.is_changing or not _lets_go_anew(before, index):
            continue
        turns = _turns_that_must_yield(phase, after)
        if turns:
            links = ", ".join(str(link) for link in turns)
            if junction and junction.links.keys() >= set(turns):
                links += f" ({', '.join(dict.fromkeys(junction.links[link].group for link in turns))})"
            changes.append(
                f"The protected phase {index} ({phase.state}) is left out, and the clearance rebuilt. Turns "
                f"on links {links} must then yield: check their sight distance and crash record."
            )
    return changes


def _lets_go_anew(program: Program, index: int) -> bool:
    """Tell whether a phase gives any link a green or a priority that the phase before it did not."""
    previous = program.loop[program.loop.index(index) - 1]
    return bool(gaining_links(program.phases[previous].state, program.phases[index].state))


def _turns_that_must_yield(left_out: Phase, after: Program) -> list[int]:
    """Return the links that a phase protected, and that have a permissive green in the new program."""
    turns = []
    for link, letter in enumerate(left_out.state):
        if letter == "G" and any(phase.state[link] == "g" for phase in after.phases):
            turns.append(link)
    return turns
