"""A plan for each period, judged by the lights that plain SUMO shows on the user's own files."""

import json
import re
from itertools import groupby

import pandas as pd
import pytest
from lxml import etree

import sumo_invcdf
from tests.support.corridor import (
    QUICK,
    ROUTES,
    journal_of,
    logic,
    plain_objective,
    programs_in,
    responsive,
    write_scenario,
)
from tests.support.crossroads import shown_letters

# The main road is busy first, and then the side streets.
TWO_PEAKS = """
<flow id="early" end="900" period="5" departLane="best"><route edges="wa ab be"/></flow>
<flow id="few" end="1800" period="70"><route edges="na as"/></flow>
<flow id="late" begin="900" end="1800" period="45" departLane="best"><route edges="wa ab be"/></flow>
<flow id="mill" begin="900" end="1800" period="4.5"><route edges="na as"/></flow>
<flow id="side" begin="900" end="1800" period="4.5"><route edges="nb bs"/></flow>"""
DAY = QUICK | {"periods": "0:05,0:15,0:30", "warmup": 120}
# The scenario's own WAUT switches in mid-cycle: inside each period, and where they meet.
OWN_WAUT = (
    logic("A", (28, 3, 27, 3), "other", 'type="static" offset="7"')
    + """<WAUT id="own" startProg="0"><wautSwitch time="681" to="other"/><wautSwitch time="900" to="0"/>
    <wautSwitch time="1402" to="other"/></WAUT><wautJunction wautID="own" junctionID="A"/>"""
)


def day_scenario(folder, additional=None):
    return write_scenario(folder, routes=TWO_PEAKS, additional=additional, options='<end value="1800"/>')


def validation_seeds(run):
    """Return the seeds of the day's own simulations, each once."""
    simulations = journal_of(run, "simulation")
    return list(dict.fromkeys(record["seed"] for record in simulations))


def assert_no_light_is_cut(letters):
    for link in letters:
        runs = [(letter, len(list(same))) for letter, same in groupby(link)][1:-1]
        assert {length for letter, length in runs if letter == "y"} == {3}
        assert min(length for letter, length in runs if letter == "G") >= 6
        assert not re.search("Gr|ry|yG", link)


@pytest.mark.parametrize("additional", [None, OWN_WAUT], ids=["plain", "own WAUT"])
@pytest.mark.usefixtures("short_validation")
def test_each_period_gets_its_plan_and_no_switch_cuts_a_light(tmp_path, run, additional):
    scenario = day_scenario(tmp_path / "city", additional)
    result = sumo_invcdf.optimize(scenario, run, vary="splits,offsets", **DAY)
    assert result.improved and [part.improved for part in result.periods] == [True, True]
    assert [(p.period.begin_s, p.period.measured_from_s) for p in result.periods] == [(180, 300), (780, 900)]
    assert not [text for text in result.warnings if "keeps its existing" in text]
    letters = shown_letters(scenario, run / "plan.add.xml")
    for signal in "AB":
        assert_no_light_is_cut(letters[signal])
    main_road = letters["A"][2]
    assert main_road[500:880].count("G") / 380 > 0.55 > 0.3 > main_road[1100:1800].count("G") / 700
    seed = validation_seeds(run)[0]
    assert plain_objective(run / "optimized.sumocfg", seed, measured_from=300) in result.optimized.values
    for part in (run / "periods").iterdir():
        chose_the_plan = {record["seed"] for record in journal_of(part, "simulation")}
        assert chose_the_plan.isdisjoint(validation_seeds(run))
        assert not (part / "candidate.add.xml").exists()
    assert set(pd.read_csv(run / "timings.csv")["period"]) == {"00:05 to 00:15", "00:15 to 00:30"}
    page = etree.HTML((run / "report.html").read_bytes())
    anchors = page.xpath("//@id")
    assert len(anchors) == len(set(anchors))
    assert {link[1:] for link in page.xpath("//a/@href")} <= set(anchors)
    assert [path.parent for path in run.rglob("*.html")] == [run]
    of_parts = [
        f"From {part.period.measured_span}: {loser.text}" for part in result.periods for loser in part.losers
    ]
    assert result.losers and {loser.text for loser in result.losers} <= set(of_parts)
    assert page.xpath("//*[@id='verdict']/div[1]//li/text()") == [loser.text for loser in result.losers]


@pytest.mark.usefixtures("short_validation")
def test_a_responsive_signal_gets_one_setting_for_the_day(tmp_path, run):
    scenario = day_scenario(tmp_path / "city", responsive("B", limits='minDur="5" maxDur="6"'))
    result = sumo_invcdf.optimize(scenario, run, **DAY)
    assert [(part.signals, part.period.measured_s) for part in result.periods] == [
        (1, 1500),
        (1, 600),
        (1, 900),
    ]
    assert result.improved and result.periods[0].improved
    assert programs_in(run / "plan.add.xml")["B"].get("type") == "actuated"
    assert not etree.parse(run / "plan.add.xml").xpath("//WAUT[@id='invcdf_B']/wautSwitch")
    assert_no_light_is_cut(shown_letters(scenario, run / "plan.add.xml")["A"])


@pytest.mark.usefixtures("short_validation")
def test_a_period_with_no_better_plan_keeps_its_programs(tmp_path, run):
    """The side street may only gain green, which helps in the second period alone."""
    (tmp_path / "limits.toml").write_text('signals = ["B"]\n[[phase]]\nsignal = "B"\nindex = 2\nmin = 34')
    scenario = day_scenario(tmp_path / "city")
    result = sumo_invcdf.optimize(scenario, run, constraints=tmp_path / "limits.toml", **DAY)
    assert [part.improved for part in result.periods] == [False, True]
    plan = run / ("plan.add.xml" if result.improved else "candidate.add.xml")
    before, after = (shown_letters(scenario, *plans)["B"][0] for plans in ([], [plan]))
    assert before[:900] == after[:900] and before[900:] != after[900:]


@pytest.mark.usefixtures("short_validation")
def test_an_interrupted_day_ends_as_an_unbroken_one_and_extends(tmp_path, run):
    scenario, calls = day_scenario(tmp_path / "city"), []

    def stop_in_the_second_part(progress):
        calls.append(progress.message)
        if any(message.startswith("Part 2") for message in calls[:-6]):
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        sumo_invcdf.optimize(scenario, run, progress=stop_in_the_second_part, **DAY)
    assert not json.loads((run / "result.json").read_text())["validated"]
    assert "unfinished" in sumo_invcdf.write_report(run).read_text(encoding="utf-8")
    resumed, unbroken = sumo_invcdf.resume(run), sumo_invcdf.optimize(scenario, tmp_path / "whole", **DAY)
    assert resumed.optimized == unbroken.optimized
    earlier_seeds = validation_seeds(run)
    extended = sumo_invcdf.resume(run, budget=20)
    assert extended.simulations > resumed.simulations
    fresh_seeds = validation_seeds(run)[len(earlier_seeds) :]
    assert len(fresh_seeds) == DAY["validation"]
    value = plain_objective(run / "optimized.sumocfg", fresh_seeds[0], measured_from=300)
    assert value in extended.optimized.values


@pytest.mark.usefixtures("short_validation")
def test_a_day_with_an_empty_period_and_few_buses_runs_and_can_be_stopped(tmp_path, run):
    routes = f"""<vType id="coach" vClass="bus"/>
        <flow id="bus" type="coach" end="200" period="60"><route edges="na as"/></flow>{ROUTES}"""
    scenario = write_scenario(tmp_path / "city", routes=routes)

    def stop_at_the_day(progress):
        if progress.message == "whole day":
            raise KeyboardInterrupt

    options = QUICK | {"periods": "0,400,700,4000,4300", "warmup": 60, "weight": "bus=3"}
    with pytest.raises(KeyboardInterrupt):
        sumo_invcdf.optimize(scenario, run, progress=stop_at_the_day, **options)
    assert "NOT VALIDATED" in (run / "candidate.add.xml").read_text()
    assert programs_in(run / "candidate.add.xml")
    assert any("01:06:40 to 01:11:40 there is no traffic" in note for note in sumo_invcdf.resume(run).notes)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"periods": "600"}, "two times or more"),
        ({"periods": "900,300"}, "in order"),
        ({"periods": "0,300", "end": 600}, "Leave out --begin"),
        ({"periods": "0,300", "control": "actuated"}, "cannot switch safely"),
        ({"periods": "3000,4000,5000"}, "no traffic.*other --periods"),
        ({"periods": "0,300,600", "weight": "bus=3"}, "names 'bus'"),
    ],
)
def test_bad_periods_are_refused_before_any_search(scenario, run, options, cause):
    with pytest.raises(sumo_invcdf.InputError, match=cause):
        sumo_invcdf.optimize(scenario, run, **options)
    assert not run.exists()
