"""Random pairs of programs, switched in plain SUMO, keep the times that both of them give."""

import re
from dataclasses import replace

import numpy as np
import pytest

from sumo_invcdf.controllers.transitions import Clock, Schedule, with_transitions
from sumo_invcdf.scenario.network import read_network
from sumo_invcdf.scenario.programs import read_programs
from sumo_invcdf.scenario.wauts import schedules_xml
from tests.support.corridor import write_scenario
from tests.support.crossroads import crossroads, shown_letters

END_S = 2400


def shortest(letters, links):
    """Each whole green and yellow, and each time from a green's end to a foe's green, at its shortest."""
    times = {}
    for link, own in enumerate(letters):
        for name, pattern in (("green", "(?<=[ry])[Gg]+(?=[ry])"), ("yellow", "(?<=[Gg])y+(?=[^y])")):
            times[name, link] = min((len(found) for found in re.findall(pattern, own)), default=np.inf)
        ends = [found.end() for found in re.finditer("[Gg](?=[ry])", own)]
        for foe in links.foes.get(link, ()):
            starts = [found.start() for found in re.finditer("(?<=r)[Gg]", letters[foe])]
            times[link, foe] = min((s - e for s in starts for e in ends if s >= e), default=np.inf)
    return times


@pytest.mark.parametrize("seed", range(6))
def test_no_switch_shortens_a_time(tmp_path, seed):
    rng, net = np.random.default_rng(seed), crossroads("--sidewalks.guess", "--crossings.guess")
    scenario = write_scenario(tmp_path, net=net, routes="", options=f'<end value="{END_S}"/>')
    (today,) = read_programs([tmp_path / "city.net.xml"]).values()
    links, clock = read_network([tmp_path / "city.net.xml"]).links["A0"], Clock(0.0, 1.0)

    def random_program(name):
        seconds = {
            n: float(rng.integers(3, 6) if p.is_changing else rng.integers(4, 40))
            for n, p in enumerate(today.phases)
        }
        return replace(today.retimed(seconds), id=name, offset_s=float(rng.integers(0, 100)))

    def shown(schedule):
        (tmp_path / "plan.xml").write_bytes(schedules_xml([schedule], {}, (), "day"))
        return shown_letters(scenario, tmp_path / "plan.xml")["A0"]

    first, second = random_program("a"), random_program("b")
    wanted = Schedule(
        ((0.0, first), (float(rng.integers(400, 600)), second), (float(rng.integers(1200, 1500)), first))
    )
    schedule = with_transitions(wanted, links, clock, "hold")
    alone = [shown(Schedule(((0.0, program),))) for program in (first, second)]
    needed = [shortest(letters, links) for letters in alone]
    letters = shown(schedule)
    for name, seconds in shortest(letters, links).items():
        assert seconds >= min(own[name] for own in needed), name
    assert [own[-300:] for own in letters] == [own[-300:] for own in alone[0]]
    assert [own[1100:1200] for own in letters] == [own[1100:1200] for own in alone[1]]
    assert not any(re.search("[Gg]r", letters[link]) for link in links.vehicle)


def test_programs_without_a_common_stage_are_not_switched(tmp_path):
    (tmp_path / "net.xml").write_text(crossroads())
    (today,) = read_programs([tmp_path / "net.xml"]).values()
    other = replace(
        today, id="other", phases=tuple(replace(p, state=p.state.replace("G", "g")) for p in today.phases)
    )
    links = read_network([tmp_path / "net.xml"]).links["A0"]
    assert with_transitions(Schedule(((0.0, today), (600.0, other))), links, Clock(0.0, 1.0), "hold") is None
