"""How a signal is controlled: the kind, the cycle and the offset."""

from dataclasses import dataclass

from sumo_invcdf.controllers.settings import coordinated_cycle_s, is_responsive
from sumo_invcdf.problem.program import Program
from sumo_invcdf.report.figures.timing_bars import TimingBars, timing_bars

_RESPONSIVE_KINDS = {"actuated": "Actuated", "delay_based": "Delay-based", "NEMA": "NEMA dual ring"}


@dataclass(frozen=True)
class Operation:
    """How a signal is controlled under one plan.

    Attributes:
        control: The kind of control in words, such as "Actuated, coordinated".
        cycle_s, offset_s: Its cycle and offset. None for a signal that runs free.
        reference: The point of the cycle that the offset refers to. Empty for a signal that runs free.
        diagram: The bars of its cycle.
        is_responsive: Whether traffic can extend its greens.
    """

    control: str
    cycle_s: float | None
    offset_s: float | None
    reference: str
    diagram: TimingBars
    is_responsive: bool


def operation_of(program: Program, begin_s: float) -> Operation:
    """Describe how a program runs, in a simulation that begins at `begin_s`."""
    diagram = timing_bars(program)
    cycle_s = coordinated_cycle_s(program)
    responsive = is_responsive(program)
    control = _RESPONSIVE_KINDS.get(program.kind, program.kind) if responsive else "Fixed time"
    if program.is_fully_actuated:
        control = "Fully actuated"
    if cycle_s is None:
        return Operation(
            f"{control}, running free",
            cycle_s=None,
            offset_s=None,
            reference="",
            diagram=diagram,
            is_responsive=responsive,
        )
    if responsive:
        control = f"{control}, coordinated"
        offset_s = begin_s if program.offset_s is None else program.offset_s
    else:
        offset_s = program.loop_offset_s(begin_s)
    return Operation(control, cycle_s, offset_s % cycle_s, _offset_reference(program), diagram, responsive)


def _offset_reference(program: Program) -> str:
    """Return the point of the cycle that a program's offset refers to, in words."""
    if program.kind == "NEMA":
        controller_type = dict(program.params).get("controllerType", "")
        if "170" in controller_type:
            return "the end of the coordinated phase's red"
        return "the start of the coordinated green"
    if program.is_fully_actuated:
        return "the yield point, at which the main stage may end"
    if is_responsive(program):
        return "second 0 of the cycle"
    return f"the start of P{program.loop[0]}"
