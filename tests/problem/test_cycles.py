import pytest

from sumo_invcdf.problem.cycles import round_cycle_s


@pytest.mark.parametrize(
    ("wanted_s", "shortest_s", "longest_s", "cycle_s"),
    [
        (43, 30, 120, 45),
        (69, 30, 120, 70),
        (41, 41, 120, 45),
        (130, 30, 118, 115),
        (62.4, 61, 64, 62),
        (9, 61, 64, 61),
    ],
)
def test_a_cycle_is_a_multiple_of_five_where_its_bounds_hold_one(wanted_s, shortest_s, longest_s, cycle_s):
    assert round_cycle_s(wanted_s, shortest_s, longest_s) == cycle_s
