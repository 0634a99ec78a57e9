"""The bounds, the repair and the safety check of a signal on fixed times."""

from dataclasses import replace

import pytest

from sumo_invcdf import InputError, RunError
from sumo_invcdf.controllers.fixed_time import FixedTime
from sumo_invcdf.controllers.guard import ProgramMonitor
from sumo_invcdf.objectives.vehicles import Vehicles
from sumo_invcdf.problem.constraints import PhaseLimit
from sumo_invcdf.problem.objective import Weights
from sumo_invcdf.problem.plan import Plan, Problem
from tests.controllers.builders import (
    TWO_STAGES,
    bounds_of,
    program_of,
    program_with,
    repaired,
    safety_of,
    signal_of,
    with_phase,
)

# Two minimum greens and two yellows take 18 s.
TODAY = program_of(*TWO_STAGES)
CAPPED = {0: PhaseLimit(max_s=35), 2: PhaseLimit(max_s=30)}


def fixed_time(program=TODAY, **options):
    return FixedTime.of(signal_of(program, **options))


@pytest.mark.parametrize(
    ("options", "green_bounds", "offset_bounds"),
    [
        ({}, (6, 48), (0, 0)),
        ({"offsets": True}, (6, 48), (0, 60)),
        ({"offsets": True, "cycle_bounds_s": (30, 90.5)}, (6, 78), (0, 90)),
        ({"offsets": True, "cycle_bounds_s": (30, 90), "limits": CAPPED}, (6, 35), (0, 71)),
    ],
)
def test_a_green_may_take_all_the_time_to_spare(options, green_bounds, offset_bounds):
    bounds = bounds_of(fixed_time(**options))
    assert bounds["green 0"] == green_bounds
    assert bounds["offset"] == offset_bounds


@pytest.mark.parametrize(
    ("cycle_bounds_s", "wanted_s", "cycle_s"),
    [
        (None, 10, 60),
        (None, 50, 60),
        ((30, 90), 20.2, 45),
        ((30, 90), 70, 90),
        ((30.5, 90), 6, 35),
        ((30.5, 33), 6, 31),
        ((10, 90), 1, 20),
    ],
)
def test_the_cycle_is_the_nearest_round_one_that_is_allowed(cycle_bounds_s, wanted_s, cycle_s):
    controller = fixed_time(cycle_bounds_s=cycle_bounds_s)
    assert program_with(controller, {"green 0": wanted_s, "green 2": wanted_s}).cycle_s == cycle_s


@pytest.mark.parametrize(
    "options", [{"cycle_bounds_s": (10, 17)}, {"cycle_bounds_s": (80, 90), "limits": CAPPED}]
)
def test_bounds_that_no_cycle_fits_are_refused(options):
    with pytest.raises(InputError, match="do not fit a cycle"):
        fixed_time(**options)


def test_an_offset_that_varies_may_lie_anywhere_in_the_cycle():
    controller = fixed_time(replace(TODAY, offset_s=10), offsets=True)
    assert bounds_of(controller)["offset"] == (0, 60)
    assert controller.violations(replace(TODAY, offset_s=7)) == []


def test_the_offset_moves_only_where_it_may():
    today = replace(TODAY, offset_s=70)
    assert repaired(fixed_time(today), {"offset": 20}) == {}
    assert program_with(fixed_time(today)) == today
    assert repaired(fixed_time(today, offsets=True), {}) == {}
    assert program_with(fixed_time(today, offsets=True), {"offset": 80}).offset_s == 20


@pytest.mark.parametrize(("control", "kind"), [("keep", "actuated"), ("fixed", "static")])
def test_a_responsive_program_that_cannot_extend_keeps_its_type_unless_told(control, kind):
    assert program_with(fixed_time(replace(TODAY, kind="actuated"), control=control)).kind == kind


@pytest.mark.parametrize(
    ("after", "complaint"),
    [
        (program_of(*TWO_STAGES[::-1]), "sequence"),
        (with_phase(TODAY, 0, next=(2,)), "sequence"),
        (TODAY.retimed({0: 31, 1: 2}), "fixed phase 1"),
        (TODAY.retimed({0: 49, 2: 5}), "outside its bounds"),
        (TODAY.retimed({0: 31}), "cycle"),
        (replace(TODAY, offset_s=7.0), "offset"),
    ],
)
def test_the_safety_check_finds_each_kind_of_change(after, complaint):
    assert complaint in fixed_time().violations(after)[-1]


def test_the_monitor_names_the_safe_time_that_is_cut():
    objections = ProgramMonitor(safety_of(TODAY)).objections(TODAY.retimed({0: 49, 2: 5}))
    assert objections == ["the minimum green of NB through is 5 s, where it needs 6 s"]


def test_a_green_above_the_constraints_files_maximum_is_a_violation():
    violations = fixed_time(limits=CAPPED).violations(TODAY.retimed({0: 36, 2: 18}))
    assert violations == ["phase 0 lasts 36 s, outside its bounds"]


@pytest.mark.parametrize(
    ("cycle_s", "is_safe"), [(69, False), (70, True), (90, True), (91, False), (60, True)]
)
def test_a_cycle_is_todays_or_within_its_bounds(cycle_s, is_safe):
    violations = fixed_time(cycle_bounds_s=(70, 90)).violations(TODAY.retimed({0: cycle_s - 30}))
    assert violations == ([] if is_safe else [f"the cycle went from 60 s to {cycle_s} s"])


def test_an_unsafe_plan_is_never_turned_into_a_program():
    problem = Problem([fixed_time()], Vehicles(Weights()), (), 1.0, "new")
    assert problem.programs(Plan(((40.0, 14.0, 0.0),)))[0].phases[0].duration_s == 40
    with pytest.raises(RunError, match="unsafe"):
        problem.programs(Plan(((52.0, 2.0, 0.0),)))
