"""The lights that are foreseen for a NEMA program, against those that SUMO shows."""

import pytest

from sumo_invcdf.controllers.nema_cycles import slowest_cycles
from sumo_invcdf.controllers.nema_lights import quickest_lights
from sumo_invcdf.controllers.ring_plan import phases_in_rings
from sumo_invcdf.junctions.monitor import is_worse, observe
from sumo_invcdf.problem.findings import Fact, Hazard, Showing
from tests.controllers.dual_ring import assessment_of, link_of, nema_program, states_in_sumo

# Each ring takes 50 s on either side of the barrier, but no two phases have the same clearance there.
UNEQUAL = {
    "1": (7, 14, 4, 2),
    "2": (8, 24, 5, 1),
    "3": (6, 15, 3, 2),
    "4": (8, 26, 4, 0),
    "5": (9, 16, 5, 2),
    "6": (7, 18, 4, 5),
    "7": (6, 13, 5, 5),
    "8": (7, 18, 3, 6),
}
COORDINATED = {"coordinate_mode": "true", "total_cycle_length": "100", "controllerType": "TS2"}
LAYOUTS = {
    "leading turns": {},
    "a lagging turn": {"ring1": "2,1,3,4", "barrier2Phases": "1,6"},
    "empty places": {"ring1": "0,2,0,4", "ring2": "5,6,0,8"},
    "one phase in both rings": {"ring1": "1,2,0,4", "ring2": "5,6,0,4", "barrierPhases": "4,4"},
}


def seen_in_sumo(folder, program, junction):
    states = states_in_sumo(folder, program)
    return observe(junction, [[Showing(second, state) for second, state in enumerate(states)]])


@pytest.mark.parametrize("params", [*LAYOUTS.values(), COORDINATED], ids=[*LAYOUTS, "coordinated"])
def test_on_maximum_recall_sumo_shows_the_slowest_cycle_second_by_second(tmp_path, params):
    program = nema_program(UNEQUAL, maxRecall="1,2,3,4,5,6,7,8", **params)
    foreseen = [state for seconds, state in slowest_cycles(program) for _ in range(round(seconds))]
    shown = states_in_sumo(tmp_path, program, traffic=[(700, 0.001)])
    assert len(foreseen) >= 200
    assert " ".join(foreseen[:200]) in " ".join(shown)


@pytest.mark.parametrize(
    "params",
    [*LAYOUTS.values(), COORDINATED, COORDINATED | {"fixForceOff": "true"}],
    ids=[*LAYOUTS, "coordinated", "fixed force-offs"],
)
def test_in_traffic_sumo_shows_nothing_worse_than_was_foreseen(tmp_path, params):
    """Every phase is on recall, so each red counts from its start."""
    program = nema_program(UNEQUAL, **params)
    assessment = assessment_of(program)
    limits = assessment.safety.limits
    seen = seen_in_sumo(tmp_path, program, assessment.safety.junction)
    for fact, observation in seen.items():
        if fact.hazard.is_an_event:
            assert fact in assessment.seen
        elif fact.hazard == Hazard.RED:
            if fact.link in limits.longest_red_s:
                assert observation.seconds <= assessment.seen[fact].seconds, fact
        else:
            assert not is_worse(fact.hazard, observation.seconds, limits.of(fact)), fact
    yellows = [fact for fact in seen if fact.hazard == Hazard.YELLOW]
    assert len(yellows) >= 6


@pytest.mark.parametrize(("recalls", "has_traps"), [("2,6", True), ("2,4,6,8", False)])
def test_a_ring_backs_up_into_a_yellow_trap_unless_the_far_side_is_on_recall(tmp_path, recalls, has_traps):
    program = nema_program(minRecall=recalls)
    junction = assessment_of(program).safety.junction
    foreseen, seen = (
        {fact.link for fact in observations if fact.hazard == Hazard.YELLOW_TRAP}
        for observations in (
            observe(junction, quickest_lights(program, 10)),
            seen_in_sumo(tmp_path, program, junction),
        )
    )
    assert foreseen == seen == ({link_of("1"), link_of("5")} if has_traps else set())


def test_a_turn_that_starts_while_the_other_ring_clears_is_foreseen(tmp_path):
    """The lagging turn may go with phase 6, which can start just after the oncoming green has ended."""
    program = nema_program(**LAYOUTS["a lagging turn"])
    junction = assessment_of(program).safety.junction
    fact = Fact(Hazard.YIELDING_INTERGREEN, link_of("2"), link_of("1"))
    foreseen_s = observe(junction, quickest_lights(program, 10))[fact].seconds
    assert foreseen_s <= seen_in_sumo(tmp_path, program, junction)[fact].seconds < 3


def test_a_phase_that_no_ring_names_does_not_run():
    assert phases_in_rings(nema_program().with_param("ring1", "0,2,0,4")) == [1, 3, 4, 5, 6, 7]


def test_rings_that_cannot_be_read_show_no_green():
    program = nema_program().with_param("ring1", "2,4")
    assert quickest_lights(program, 10) == []
    assert {state for _, state in slowest_cycles(program)} == {"rrrrrrrr"}
