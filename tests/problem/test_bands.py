"""Bandwidths, against a vehicle that sets out in every second of the cycle."""

import random
from itertools import groupby

import pytest

from sumo_invcdf.problem.bands import bandwidth_s, common_cycle_s, green_bands


def longest_run_of_departures(lights, times_to_line_s, cycle_s):
    """Each light is its own cycle, the second in which its green starts, and that green's length."""

    def gets_through(departure_s):
        return all(
            (departure_s + to_line_s - start_s) % own_cycle_s < green_s
            for (own_cycle_s, start_s, green_s), to_line_s in zip(lights, times_to_line_s, strict=True)
        )

    outcomes = [gets_through(second + 0.5) for second in range(2 * cycle_s)]
    return max((len(list(run)) for is_through, run in groupby(outcomes) if is_through), default=0)


def test_the_bandwidth_is_the_longest_run_of_departures_that_meet_only_green():
    draw = random.Random(0)
    widths_s = []
    for _ in range(200):
        cycles_s = [80, *draw.choices([80, 80, 40], k=draw.randint(1, 4))]
        lights = [(cycle_s, draw.randrange(cycle_s), draw.randrange(15, cycle_s)) for cycle_s in cycles_s]
        times_to_line_s = [0, *sorted(draw.sample(range(1, 200), len(lights) - 1))]
        greens = [
            [(from_s, from_s + green_s) for from_s in range(start_s - cycle_s, 700, cycle_s)]
            for cycle_s, start_s, green_s in lights
        ]
        widths_s.append(bandwidth_s(green_bands(greens, times_to_line_s), 80, (13, 400)))
        assert widths_s[-1] == longest_run_of_departures(lights, times_to_line_s, 80)
    assert min(widths_s) == 0
    assert max(widths_s) > 40


def test_lights_that_stay_green_give_the_whole_cycle_and_a_short_period_gives_nothing():
    bands = green_bands([[(0, 600)], [(0, 600)]], [0, 20])
    assert bandwidth_s(bands, 90, (100, 580)) == 90
    assert bandwidth_s(bands, 90, (100, 180)) is None


@pytest.mark.parametrize(
    ("cycles_s", "common_s"),
    [
        ([90, 90], 90),
        ([45, 90, 90], 90),
        ([90, 89], None),
        ([30, 90], None),
        ([90, None], None),
        ([None], None),
    ],
)
def test_signals_share_a_cycle_or_run_half_of_it(cycles_s, common_s):
    assert common_cycle_s(cycles_s) == common_s
