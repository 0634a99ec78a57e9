"""Runs on a part of a network: its choice, its cut-out, and the whole model's verdict on it."""

import json
import shutil

import pytest
from lxml import etree, html

from sumo_invcdf import InputError, inspect, optimize, resume
from sumo_invcdf.cli.screen import Screen
from sumo_invcdf.settings.options import make_settings
from tests.support.avenue import TIMES, write_avenue
from tests.support.corridor import (
    LEAST,
    assert_plain_sumo_agrees,
    durations,
    journal_of,
    programs_in,
    run_tool,
)

SEARCH = {"budget": 8, "replications": 2, "validation": 3, **TIMES}
# The cut-out knows no calibrator, so this one's slow lane is missing from it.
SLOW_LANE = '<calibrator id="c" lane="a1_0" pos="5"><flow begin="0" end="400" speed="1.5"/></calibrator>'


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    folder = tmp_path_factory.mktemp("project")
    return folder, optimize(write_avenue(folder / "city"), folder / "run", signals="S1", **SEARCH)


@pytest.fixture
def avenue(project):
    folder, _ = project
    return folder / "city/city.sumocfg"


def edge_data(configuration, seed, folder):
    """Return what plain SUMO measures on each edge after the warm-up."""
    request = folder / "request.add.xml"
    request.write_text(
        '<additional><edgeData id="e" file="e.xml" begin="100" withInternal="true"/></additional>'
    )
    run_tool("sumo", "-c", configuration, "--seed", seed, "-a", request)
    return list(etree.parse(folder / "e.xml").iter("edge"))


def test_the_search_runs_on_the_cut_out_and_the_whole_model_judges(project, avenue, tmp_path):
    folder, result = project
    assert result.improved
    assert durations(programs_in(folder / "run/plan.add.xml")["S1"])[0] > 30
    assert (result.area.cut_out, result.area.edges) == (True, ["a1", "a2", "n1", "s1"])
    assert_plain_sumo_agrees(folder / "run", result)
    simulations = journal_of(folder / "run", "simulation")
    assert max(run["cost"] for run in simulations if not run["area"]) < result.existing.mean / 4
    first = next(run for run in simulations if run["area"])
    in_area_s = sum(
        float(edge.get("sampledSeconds"))
        for edge in edge_data(avenue, first["seed"], tmp_path)
        if edge.get("id") in result.area.edges or edge.get("id").startswith(":S1_")
    )
    assert first["area"]["cost"] == pytest.approx(in_area_s / 300, rel=0.1)
    assert result.area.inside.existing + result.area.rest.existing == pytest.approx(result.existing.mean)
    assert {line.split(",")[1] for line in (folder / "run/movements.csv").read_text().splitlines()[1:]} == {
        "S1"
    }


def test_the_area_leads_and_the_other_signals_are_counted(project, capsys):
    folder, result = project
    Screen(as_json=False).show_result(result, "run")
    terminal = capsys.readouterr().out
    page = (folder / "run/report.html").read_text(encoding="utf-8")
    for text in (terminal, page):
        in_area = text.index(f"Around the chosen signals, vehicles go from {result.area.inside.existing:.1f}")
        assert in_area < text.index(f"In the whole network they go from {result.existing.mean:.1f}")
    assert "that you chose): 6 signals" in terminal
    assert "S3" not in terminal + page[page.index('id="left-alone"') :]
    assert len(json.loads((folder / "run/result.json").read_text())["skipped"]) == 6


def test_the_chart_of_the_validation_shows_the_area(project):
    folder, result = project
    chart = html.parse(folder / "run/report.html").getroot().get_element_by_id("validation")
    *ticks, title = chart.xpath(".//text[@class='middle'][not(@transform)]/text()")
    assert title == "Vehicles in the area"
    assert (
        result.area.inside.optimized - 1
        < float(ticks[0])
        < float(ticks[-1])
        < result.area.inside.existing + 1
    )


def test_a_moved_run_goes_on_with_its_own_cut_out(project, tmp_path, short_validation):
    folder, result = project
    run = shutil.copytree(folder, tmp_path / "moved") / "run"
    lines = (run / "journal.jsonl").read_text().splitlines(keepends=True)
    (run / "journal.jsonl").write_text("".join(lines[:5]))
    (run / "area").rename(run / "lost")
    with pytest.raises(InputError, match=r"area\.net\.xml\.gz is missing"):
        resume(run)
    (run / "lost").rename(run / "area")
    assert resume(run, jobs=2).area.inside == result.area.inside


def test_a_search_without_a_budget_costs_only_a_few_runs_of_the_whole(
    avenue, run, short_validation, monkeypatch
):
    monkeypatch.setattr("sumo_invcdf.runs.area.FIRST_STAGES", (8,))
    monkeypatch.setattr("sumo_invcdf.runs.area.SEARCH_IN_WHOLE_RUNS", 0.1)
    result = optimize(avenue, run, signals="S1", replications=2, validation=2, **TIMES)
    assert result.simulations == 8
    assert "costs only a few runs of the whole model" in " ".join(result.notes)
    assert resume(run, budget=16).simulations > 8


def test_worst_takes_the_signals_with_most_delay_that_may_be_optimized(avenue, tmp_path):
    locks = tmp_path / "locks.toml"
    locks.write_text(
        "".join(f'[[phase]]\nsignal = "S6"\nindex = {index}\nlocked = true\n' for index in (0, 2))
    )
    found = inspect(avenue, worst=2, constraints=locks, **TIMES)
    assert [signal.id for signal in found.delays[:3]] == ["S5", "S6", "S4"]
    assert [signal.id for signal in found.optimized] == ["S4", "S5"]
    assert {finding.signal for finding in found.audit} == {"S4", "S5"}
    assert found.chosen_delay_share == pytest.approx(found.delays[0].share + found.delays[2].share)
    assert not found.area.cut_out
    assert "a cut-out would gain little time" in " ".join(found.notes)


def test_inspect_says_when_no_verdict_is_likely(avenue, capsys):
    def is_hopeless(found):
        return any(warning.startswith("No verdict is likely") for warning in found.warnings)

    drowned = inspect(avenue, signals="S1", area="whole", validation=3, **TIMES)
    assert is_hopeless(drowned) and drowned.area is None
    assert not is_hopeless(inspect(avenue, signals="S1", validation=3, **TIMES))
    Screen(as_json=False).show_inspection(drowned)
    assert f"signal to optimize has {100 * drowned.chosen_delay_share:.1f} %" in capsys.readouterr().out


def test_a_cut_out_that_does_not_agree_is_not_searched_unless_it_is_asked_for(
    tmp_path, run, short_validation
):
    scenario = write_avenue(tmp_path / "city", additional=SLOW_LANE)
    result = optimize(scenario, run, signals="S1", **LEAST, **TIMES)
    assert "runs on the whole model, because a cut-out of 400 m does not agree" in " ".join(result.notes)
    assert not result.area.cut_out and not (run / "area").exists()
    assert result.area.inside.existing < result.existing.mean / 2
    forced = inspect(scenario, signals="S1", area="100 m", **TIMES)
    assert forced.area.cut_out
    assert "that --area asks for does not agree" in " ".join(forced.notes)


def test_each_period_of_a_day_has_its_cut_out(tmp_path, run, short_validation):
    scenario = write_avenue(tmp_path / "city")
    options = {"objective": "persons", "scales": "0.9,1.1", "max_delay": 300, "meso": True}
    result = optimize(
        scenario, run, periods="100s,400s", worst=1, skip="S4,S5,S6", **options, **LEAST, **TIMES
    )
    assert [gain.signal for gain in result.periods[0].signal_gains] == ["S1"]
    assert list(run.glob("periods/*/area/area.net.xml.gz"))
    assert 0 < result.area.inside.existing < result.existing.mean / 4


@pytest.mark.parametrize("area", ["0", "-5", "near", "1,500", "nan", True])
def test_an_area_that_is_no_distance_is_refused(area):
    with pytest.raises(InputError, match="--area cannot be"):
        make_settings({"scenario": "toy", "area": area})


def test_worst_and_signals_exclude_each_other():
    with pytest.raises(InputError, match="Leave out --signals, or --worst"):
        inspect("toy", worst=1, signals="1")
