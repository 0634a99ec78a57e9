"""The kinds of controller, and which one a signal gets."""

from sumo_invcdf.controllers.fixed_time import FixedTime
from sumo_invcdf.problem.constraints import Skipped
from sumo_invcdf.problem.controller import Signal

# The journal tells them apart by their field `kind`.
AnyController = FixedTime


def controller_of(signal: Signal) -> AnyController | Skipped:
    name, constraints = signal.program.signal, signal.constraints
    if name in constraints.skip:
        return Skipped(name, "you asked to skip it")
    if constraints.only and name not in constraints.only:
        return Skipped(name, "it is not among the signals that you chose")
    return FixedTime.of(signal)
