"""The kinds of controller, and which one a signal gets."""

from sumo_invcdf.controllers.actuated import PASSAGE, Actuated, can_extend
from sumo_invcdf.controllers.fixed_time import FixedTime
from sumo_invcdf.controllers.nema import Nema
from sumo_invcdf.controllers.redesign import Redesign
from sumo_invcdf.problem.constraints import Skipped
from sumo_invcdf.problem.controller import Signal

# The journal tells them apart by their field `kind`.
AnyController = FixedTime | Redesign | Actuated | Nema


def controller_of(signal: Signal) -> AnyController | Skipped:
    name, constraints = signal.program.signal, signal.constraints
    if name in constraints.skip:
        return Skipped(name, "you asked to skip it")
    if constraints.only and name not in constraints.only:
        return Skipped(name, "it is not among the signals that you chose")
    program, freedom = signal.program, signal.freedom
    if freedom.control != "fixed" and program.kind == "NEMA":
        return Nema.of(signal)
    if (
        freedom.control != "fixed"
        and program.kind in PASSAGE
        and (program.rules or any(map(can_extend, program.phases)))
    ):
        return Actuated.of(signal)
    return Redesign.of(signal) if freedom.phases or freedom.control == "actuated" else FixedTime.of(signal)
