"""The groups of signals, and the cycles and offsets that a timing may have."""

from dataclasses import replace

import numpy as np
import pytest

from sumo_invcdf.methods.auto.coordinates import Coordinates
from sumo_invcdf.problem.constraints import Freedom
from sumo_invcdf.problem.timing import VariablePhase
from tests.support.streets import street, with_signal

EVERYTHING = Freedom(offsets=True, cycle_bounds_s=(40.0, 100.0))


def cycles_s_near(wanted_s, coordinates):
    space = coordinates.space
    relative = replace(coordinates.relative(space.existing), cycles_s=np.full(len(space.signals), wanted_s))
    return space.cycles_of(coordinates.timing(relative)).tolist()


def two_phases(lower_s, upper_s):
    return (VariablePhase(0, lower_s, lower_s, upper_s), VariablePhase(2, lower_s, lower_s, upper_s))


def test_distant_signals_keep_their_own_cycles():
    assert len(Coordinates(*street(3, travel_s=20), EVERYTHING).groups) == 1
    assert len(Coordinates(*street(3, travel_s=200), EVERYTHING).groups) == 3


@pytest.mark.parametrize(("travel_s", "groups"), [(15, 1), (16, 2)])
def test_close_signals_share_a_cycle_however_little_traffic_links_them(travel_s, groups):
    space, graph = street(2, travel_s)
    graph = replace(graph, platoons=(replace(graph.platoons[0], flow_vph=10),))
    assert len(Coordinates(space, graph, EVERYTHING).groups) == groups


def test_cycles_stay_within_bounds_where_a_yellow_is_off_the_step():
    space, graph = street(2)
    coordinates = Coordinates(with_signal(space, 1, fixed_s=6.5), graph, EVERYTHING)
    assert cycles_s_near(10, coordinates) == [40, 40.5]
    assert cycles_s_near(61, coordinates) == [60, 59.5]
    assert cycles_s_near(200, coordinates) == [100, 99.5]


def test_a_group_keeps_to_the_cycles_that_all_its_signals_can_run():
    space, graph = street(2)
    coordinates = Coordinates(with_signal(space, 1, phases=two_phases(22, 32)), graph, EVERYTHING)
    assert cycles_s_near(10, coordinates) == [50, 50]
    assert cycles_s_near(200, coordinates) == [70, 70]


def test_a_group_parts_where_bounds_rule_out_a_common_cycle():
    space, graph = street(2)
    space = with_signal(space, 0, phases=two_phases(17, 22))
    space = with_signal(space, 1, phases=two_phases(32, 42))
    coordinates = Coordinates(space, graph, EVERYTHING)
    assert len(coordinates.groups) == 2
    assert cycles_s_near(60, coordinates) == [50, 70]


@pytest.mark.parametrize(("do_offsets_vary", "offset_s"), [(True, 30), (False, 20)])
def test_an_offset_stretches_with_its_cycle_only_if_it_may_vary(do_offsets_vary, offset_s):
    space, graph = street(1)
    space = with_signal(space, 0, offset_s=20)
    coordinates = Coordinates(space, graph, replace(EVERYTHING, offsets=do_offsets_vary))
    assert coordinates.stretched(space.existing, 1.5).offsets_s == (offset_s,)


def test_a_new_cycle_is_a_multiple_of_five_and_todays_may_stay():
    space, graph = street(1)
    coordinates = Coordinates(with_signal(space, 0, fixed_s=8), graph, EVERYTHING)
    assert [cycles_s_near(wanted_s, coordinates) for wanted_s in (43, 62, 69)] == [[45], [62], [70]]
