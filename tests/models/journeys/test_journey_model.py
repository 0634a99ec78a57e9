"""The journey model against sums on paper, a simulation second by second, and SUMO."""

from collections import deque
from dataclasses import replace

import numpy as np
import pytest

from sumo_invcdf import evaluate
from sumo_invcdf.methods.auto.calibration import calibrated
from sumo_invcdf.models.journeys import model as journey_model
from sumo_invcdf.models.journeys.graph import Journey, StopLine
from sumo_invcdf.models.journeys.model import EXTRA_TRAVEL, HEADWAY, START_UP, JourneyModel
from sumo_invcdf.models.journeys.point_queues import STOP_S, STOP_SHARE_AFTER_LINE
from sumo_invcdf.models.journeys.situation import Situation
from sumo_invcdf.problem.search import Outcome, Trial
from sumo_invcdf.problem.timing import Timing
from tests.support.corridor import ROUTES, logic, network, write_plan, write_scenario
from tests.support.streets import journeys_on, street
from tests.support.surveys import imported


@pytest.fixture
def steady(monkeypatch):
    """Drivers with no randomness, who keep the speed limit and lose no time."""
    for name in ("DRIVER_SPREAD", "LEG_SPREAD", "HEADWAY_SPREAD", "GAP_SPREAD"):
        monkeypatch.setattr(journey_model, name, 0.0)

    def draws(model):
        parameters = np.ones_like(model.usual_parameters())
        parameters[[EXTRA_TRAVEL, START_UP]] = 0
        return model.draws(parameters, 1)

    return draws


def random_plans(space, count):
    rng = np.random.default_rng(0)
    return [
        space.plan(rng.uniform(22, 32, space.size), rng.uniform(0, 60, len(space.signals)))
        for _ in range(count)
    ]


@pytest.mark.parametrize(
    ("lanes", "shares", "arrivals_s", "waits_s"),
    [
        pytest.param((0,), [1, 0, 0, 0], [70, 71, 100], [0, 1, 20], id="one lane"),
        pytest.param((0,), [1, 0, 0, 0], [100, 101, 102], [20, 21, 22], id="a queue leaves by the headway"),
        pytest.param((0, 1), [1, 0, 0, 0], [100, 101, 102], [20, 19, 20], id="two lanes share a queue"),
        pytest.param((0,), [0.25, 0, 0, 0], [70, 85], [6, 2], id="yielding ends with the green"),
        pytest.param((0,), [0.25, 1, 0, 0], [86], [1], id="a protected phase ends the wait"),
    ],
)
def test_a_few_vehicles_wait_as_on_paper(steady, lanes, shares, arrivals_s, waits_s):
    space, graph = street(1)
    line = StopLine(0, 0, lanes, np.array([shares] * len(lanes), dtype=float))
    journeys = (Journey((0,), (10.0,), tuple(np.subtract(arrivals_s, 10.0))),)
    model = JourneyModel(
        replace(journeys_on(graph), stop_lines=(line,), journeys=journeys, measured_s=(0.0, 200.0))
    )
    lost_s = sum(wait_s + min(wait_s, STOP_S) for wait_s in waits_s)
    assert model.delays(steady(model), [space.existing])[0] == pytest.approx([lost_s / 200, 0])


def stepped_delays(graph, plan, tick_s=0.05):
    """The street's through traffic, by a clock that ticks. Its green is the first phase."""
    begin_s, end_s = graph.measured_s
    queues = [deque(s + 20 for s in graph.journeys[0].departures_s), *(deque() for _ in graph.cycles)]
    free_s, lost_s = [0.0] * len(graph.cycles), np.zeros(len(graph.cycles))
    for now_s in np.arange(0, end_s + 300, tick_s):
        for n, queue in enumerate(queues[:-1]):
            is_green = (now_s - plan.offsets_s[n]) % 60 < plan.greens_s[2 * n]
            if queue and is_green and max(queue[0], free_s[n] - 1e-6) <= now_s:
                arrival_s = queue.popleft()
                stop_s = min(now_s - arrival_s, STOP_S)
                lost_s[n] += max(min(now_s + stop_s, end_s) - max(arrival_s, begin_s), 0)
                free_s[n] = now_s + 2
                queues[n + 1].append(now_s + STOP_SHARE_AFTER_LINE * stop_s + 20)
    return lost_s / (end_s - begin_s)


def test_platoons_along_a_street_match_a_simulation_by_the_clock(steady):
    space, graph = street(3)
    model = JourneyModel(journeys_on(graph))
    plan = space.plan([33, 21, 35, 19, 31, 23], [7, 50, 12])
    assert model.delays(steady(model), [plan])[0, ::2] == pytest.approx(
        stepped_delays(model.graph, plan), rel=0.02
    )


def test_a_subnetwork_alone_gives_what_the_whole_network_does():
    space, graph = street(9)
    model = JourneyModel(journeys_on(graph))
    draws, (before, other) = model.draws(model.usual_parameters(), 2), random_plans(space, 2)
    situation, subnetwork = Situation(model, draws, before), model.subnetwork(np.array([2]))
    assert np.flatnonzero(subnetwork.is_active).tolist() == [2, 3, 4, 5, 6, 7]
    greens_s, offsets_s = np.array([before.greens_s] * 2), np.array([before.offsets_s] * 2)
    greens_s[1, 4:6], offsets_s[1, 2] = other.greens_s[4:6], other.offsets_s[2]
    whole = model.delays(draws, [before, Timing(tuple(greens_s[1]), tuple(offsets_s[1]))])
    assert np.abs(whole[1] - whole[0])[[4, 6]].min() > 0.1
    assert situation.delays_under(subnetwork, greens_s, offsets_s)[:, :16] == pytest.approx(whole[:, :16])
    situation.adopt(subnetwork, greens_s[1], offsets_s[1])
    back = situation.delays_under(subnetwork, greens_s[::-1], offsets_s[::-1])
    assert back[:, :16] == pytest.approx(whole[::-1, :16])


def test_threads_change_nothing():
    space, graph = street(4)
    alone, together = (JourneyModel(journeys_on(graph), threads) for threads in (1, 3))
    assert together.legs >= journey_model.FEWEST_LEGS_FOR_THREADS
    draws, plans = alone.draws(alone.usual_parameters(), 2), random_plans(space, 7)
    assert np.array_equal(alone.delays(draws, plans), together.delays(draws, plans))


def test_calibration_finds_a_slow_queue():
    space, graph = street(2)
    model = JourneyModel(journeys_on(graph))
    parameters, plans = model.usual_parameters(), random_plans(space, 30)
    parameters[HEADWAY, 1] = 1.8
    unseen = model.draws(parameters, 8)[2:]
    rows = 1 + model.delays(unseen, plans)
    outcomes = [
        Outcome(Trial(p, 0, "round"), row.sum(), tuple(row)) for p, row in zip(plans, rows, strict=True)
    ]
    assert calibrated(model, model.usual_parameters(), outcomes)[HEADWAY].tolist() == [1.05, 1.8, 1.05, 1.05]


def test_journeys_follow_the_scenarios_routes_and_departures(tmp_path):
    _, models = imported(write_scenario(tmp_path))
    by_count = {len(journey.departures_s): journey for journey in models.journeys.journeys}
    assert sorted(by_count) == [10, 30, 34, 100]
    assert by_count[100].departures_s == tuple(range(0, 600, 6))
    assert [models.journeys.stop_lines[line].signal for line in by_count[100].stop_lines] == [0, 1]
    assert by_count[100].free_s == pytest.approx([150 / 13.89, 76 / 13.89 + 1], abs=0.5)


def test_a_vehicle_that_never_got_in_keeps_its_departure(tmp_path):
    flood = '<flow id="flood" begin="0" end="600" period="1"><route edges="nb bs"/></flow>'
    survey, models = imported(write_scenario(tmp_path, routes=ROUTES.replace(ROUTES.splitlines()[-1], flood)))
    assert survey.pilot.backlog[-1] > 100
    assert tuple(range(600)) in [journey.departures_s for journey in models.journeys.journeys]


def test_it_ranks_offsets_against_a_signal_that_is_left_alone_as_sumo_does(tmp_path):
    greens = (34, 3, 20, 3)
    net = network(logics=logic("A", greens, attributes='type="static" offset="17"') + logic("B", greens))
    scenario = write_scenario(tmp_path / "city", net=net)
    _, models = imported(scenario, skip=["A"])
    model, offsets_s = JourneyModel(models.journeys), range(0, 60, 10)
    delays = model.delays(
        model.draws(model.usual_parameters(), 2), [Timing((34, 20), (s,)) for s in offsets_s]
    ).sum(axis=1)
    files = [
        write_plan(tmp_path / f"{s}.add.xml", logic("B", greens, "new", f'type="static" offset="{s}"'))
        for s in offsets_s
    ]
    seen_s = [score.delay_s for score in evaluate(scenario, files, validation=2).plans[1:]]
    assert np.corrcoef(delays, seen_s)[0, 1] > 0.9
