"""A study of one crossroads, and of smaller cases where an alternative does not apply."""

import json
import shutil
import subprocess
from dataclasses import asdict, replace
from itertools import pairwise

import numpy as np
import pytest
from lxml import etree, html
from scipy import stats

from sumo_invcdf import InputError, batch, optimize, resume, study, write_report
from sumo_invcdf.cli.screen import Screen
from sumo_invcdf.runs.outputs import result_of
from sumo_invcdf.store.journal import read_history, read_searches
from sumo_invcdf.verdict.alternatives import summarize_study
from tests.support.avenue import TIMES, write_avenue
from tests.support.corridor import (
    LEAST,
    command,
    flags,
    journal_of,
    nema,
    plain_objective,
    programs_in,
    write_scenario,
)
from tests.support.crossroads import write_crossroads
from tests.support.pages import section, table_in

NAMES = ["retime", "coordinate", "rephase", "detect"]
SMALL = {"budget": 10, "replications": 2, "validation": 5, "end": "600s", "warmup": 120, "jobs": 1}
TWO = {"alternatives": "retime,coordinate", "jobs": 1, **LEAST}


@pytest.fixture(scope="module")
def crossroads(tmp_path_factory):
    folder = tmp_path_factory.mktemp("study")
    scenario = write_crossroads(folder / "city")
    return folder / "run", study(scenario, folder / "run", **SMALL)


def validation_runs(folder):
    return [record for record in journal_of(folder, "simulation") if record["trips"]]


def test_plain_sumo_gives_each_alternative_its_figure_on_the_same_seed(crossroads):
    folder, result = crossroads
    assert [alternative.name for alternative in result.alternatives] == NAMES
    seeds = [{run["seed"] for run in validation_runs(folder / "searches" / name)} for name in NAMES]
    assert len(seeds[0]) == 5
    assert all(of_one == seeds[0] for of_one in seeds)
    means = [result.existing.mean]
    for alternative in result.alternatives:
        exported = alternative.optimized if alternative.improved else alternative.existing
        configuration = folder / alternative.name / "optimized.sumocfg"
        assert plain_objective(configuration, min(seeds[0]), measured_from=120) == exported.values[0]
        means.append(exported.mean)
    assert means == sorted(means, reverse=True)
    assert result.optimized.mean == means[-1] < 0.9 * means[0]
    assert json.loads((folder / "result.json").read_text()) == json.loads(json.dumps(asdict(result)))


def test_the_intervals_hold_for_all_four_together(crossroads):
    _, result = crossroads
    changes = np.subtract(result.optimized.values, result.existing.values)
    expected = stats.t.interval(1 - 0.05 / 4, 4, changes.mean(), stats.sem(changes))
    assert result.difference.interval == pytest.approx(expected)


def test_todays_plan_runs_once_for_all(crossroads):
    _, result = crossroads
    assert result.validation_simulations <= 5 * (1 + len(NAMES))
    assert result.simulations <= 10 * len(NAMES)


def test_each_search_starts_from_the_plan_before(crossroads):
    folder, _ = crossroads
    runs = read_searches(folder, read_history(folder))
    for earlier, later in pairwise(NAMES):
        before = runs[earlier].history
        history = runs[later].history
        inherited = before.survey.programs(before.best.plan)
        assert inherited != before.survey.programs(before.survey.problem.existing)
        assert inherited in [history.survey.programs(plan) for plan in history.batches[0].plans]
    rephase_seeds, detect_seeds = (
        {run["seed"] for run in journal_of(folder / "searches" / name, "simulation") if not run["trips"]}
        for name in NAMES[2:]
    )
    assert rephase_seeds.isdisjoint(detect_seeds)


def test_the_work_on_the_street_is_what_the_plans_hold(crossroads):
    folder, result = crossroads
    _, coordinate, rephase, detect = result.alternatives

    def stages(name):
        states = [phase.get("state") for phase in programs_in(folder / name / "plan.add.xml")["A0"]]
        return [state for state in states if "G" in state and "y" not in state]

    assert (coordinate.signals_retimed, coordinate.phases_removed, coordinate.detectors_added) == (1, 0, 0)
    assert rephase.phases_removed == len(stages("coordinate")) - len(stages("rephase")) > 0
    assert all("B left" in change.text for change in rephase.changes)
    zones = list(etree.parse(folder / "detect/plan.add.xml").iter("laneAreaDetector"))
    assert detect.detectors_added == len(zones) > 0


def test_the_page_and_the_terminal_open_with_the_table(crossroads, capsys):
    folder, result = crossroads
    page = html.parse(folder / "report.html").getroot()
    _, today, *rows = table_in(page, "verdict")
    assert today[1] == f"{result.existing.delay_s:.1f}"
    assert rows[-1][1:3] == [f"{result.optimized.delay_s:.1f}", f"{result.vehicle_hours_saved:.1f}"]
    assert "detectors added" in rows[-1][3]
    assert all((folder / link.get("href")).is_file() for link in page.iter("a"))
    assert "sumo-invcdf study city.sumocfg" in section(page, "record")
    assert str(folder.parent) not in (folder / "report.html").read_text()
    Screen(as_json=False).show_result(result, str(folder))
    assert f"{result.vehicle_hours_saved:.1f}" in capsys.readouterr().out


def test_the_reports_are_written_again_from_the_journals(crossroads, tmp_path):
    folder, _ = crossroads
    copy = shutil.copytree(folder, tmp_path / "copy", ignore=shutil.ignore_patterns("*.html"))
    write_report(copy)
    for page in ("report.html", "rephase/report.html"):
        assert (copy / page).read_text() == (folder / page).read_text()
    shutil.rmtree(copy / "searches/detect")
    with pytest.raises(InputError, match="needs the journals of its alternatives"):
        write_report(copy)


def summary_with(folder, name, change):
    """Return the study's result, had one alternative come out otherwise."""
    history = read_history(folder)
    runs = read_searches(folder, history)
    results = {name: result_of(run) for name, run in runs.items()}
    return summarize_study(history, runs, results | {name: change(results[name])})


@pytest.mark.parametrize(
    "worse",
    [
        lambda result: replace(result, improved=False),
        lambda result: replace(result, difference=replace(result.difference, mean=-0.01)),
    ],
)
def test_an_alternative_that_does_no_better_gets_the_plan_before(crossroads, worse):
    folder, result = crossroads
    summary = summary_with(folder, "detect", worse)
    rephase, detect = summary.alternatives[2:]
    assert (detect.name, detect.same_as, detect.improved) == ("detect", "rephase", True)
    assert detect.optimized == rephase.optimized == summary.optimized == result.alternatives[2].optimized
    assert detect.detectors_added == 0


@pytest.mark.usefixtures("short_validation")
def test_a_study_that_is_interrupted_claims_nothing_and_resumes_to_the_same_end(scenario, tmp_path):
    def interrupt_at(message):
        def interrupt(progress):
            if progress.message.startswith(message):
                raise KeyboardInterrupt

        return interrupt

    with pytest.raises(KeyboardInterrupt):
        study(scenario, tmp_path / "broken", progress=interrupt_at("Alternative 2"), **TWO)
    with pytest.raises(KeyboardInterrupt):
        resume(tmp_path / "broken", progress=interrupt_at("validation of coordinate"))
    unfinished = json.loads((tmp_path / "broken/result.json").read_text())
    assert not any(part["validated"] for part in [unfinished, *unfinished["alternatives"]])
    assert not (tmp_path / "broken/retime").exists()
    assert resume(tmp_path / "broken") == study(scenario, tmp_path / "whole", **TWO)


@pytest.mark.usefixtures("short_validation")
def test_a_larger_budget_extends_every_search_and_takes_new_seeds(scenario, run):
    study(scenario, run, **TWO)
    first_seeds = {record["seed"] for record in validation_runs(run / "searches/retime")}
    result = resume(run, budget=8)
    assert all(4 < alternative.simulations <= 8 for alternative in result.alternatives)
    for name in ("retime", "coordinate"):
        assert not first_seeds & {record["seed"] for record in validation_runs(run / "searches" / name)[-2:]}


@pytest.mark.usefixtures("short_validation")
def test_all_go_on_to_the_look_that_the_least_clear_one_needs(scenario, run, monkeypatch):
    def is_open(history):
        return "cycle" in history.settings.vary and history.validation.runs < 9

    monkeypatch.setattr("sumo_invcdf.runs.validator.is_run_open", is_open)
    monkeypatch.setattr("sumo_invcdf.verdict.summary.is_open", lambda *_: False)
    result = study(scenario, run, **(TWO | {"validation": None}))
    assert [len(alternative.optimized.values) for alternative in result.alternatives] == [9, 9]


@pytest.mark.usefixtures("short_validation")
def test_nema_controllers_leave_out_what_does_not_apply(tmp_path, run):
    programs = nema("A", coordinated=True) + nema("B", coordinated=True)
    scenario = write_scenario(tmp_path / "city", additional=programs)
    done = subprocess.run(
        command("study", scenario, "-o", run, *flags(LEAST)), capture_output=True, text=True
    )
    assert "detect is left out, because no signal can be made fully actuated" in done.stdout
    result = json.loads((run / "result.json").read_text())
    assert [alternative["name"] for alternative in result["alternatives"]] == NAMES[:2]
    assert [left_out["name"] for left_out in result["left_out"]] == NAMES[2:]
    assert sorted(path.name for path in (run / "searches").iterdir()) == sorted(NAMES[:2])


@pytest.mark.usefixtures("short_validation")
def test_a_day_has_a_schedule_for_each_alternative(scenario, run):
    result = study(scenario, run, periods="0:00,0:05,0:10", warmup=0, **TWO)
    assert [len(alternative.periods) for alternative in result.alternatives] == [2, 2]
    assert result.alternatives[0].existing.values == result.alternatives[1].existing.values
    for part in (run / "searches/coordinate/periods").iterdir():
        assert len(journal_of(part, "start")) == 1
    assert (run / "coordinate/optimized.sumocfg").is_file()


@pytest.mark.usefixtures("short_validation")
def test_the_worst_signals_are_the_same_in_each_and_are_judged_on_their_area(tmp_path, run):
    result = study(write_avenue(tmp_path / "city"), run, worst=1, **(TWO | TIMES))
    retime, coordinate = result.alternatives
    assert retime.area.signals == coordinate.area.signals == ["S5"]
    assert (retime.settings["worst"], retime.settings["signals"]) == (None, ["S5"])
    assert retime.area.inside.existing == coordinate.area.inside.existing < result.existing.mean


@pytest.mark.usefixtures("short_validation")
def test_a_time_limit_is_shared(scenario, run):
    result = study(scenario, run, alternatives="retime,coordinate", time_limit="1s", replications=1, jobs=1)
    assert result.validated
    assert [alternative.simulations for alternative in result.alternatives] == [2, 2]
    assert [len(alternative.existing.values) for alternative in result.alternatives] == [2, 2]


@pytest.mark.usefixtures("short_validation")
def test_a_batch_runs_a_study_and_resumes_it(scenario, tmp_path):
    file = tmp_path / "night.toml"
    options = 'study = true\nmeso = true\nbudget = 4\nreplications = 1\nvalidation = 2\nname = "all"'
    file.write_text(f"[[job]]\nscenario = '{scenario}'\n{options}\n")
    table = batch(file, tmp_path / "runs", jobs=1)
    result = json.loads((tmp_path / "runs/all/result.json").read_text())
    assert result["left_out"][-1] == {"name": "detect", "reason": "--meso cannot judge actuation"}
    assert table["simulations"][0] == result["simulations"] > 4
    assert batch(file, tmp_path / "runs", jobs=1).equals(table)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"alternatives": "retime,widen"}, "--alternatives"),
        ({"vary": "splits,offsets"}, "choose with --alternatives"),
        ({"alternatives": "detect", "meso": True}, "'detect' cannot run, because --meso"),
        ({"skip": "A,B"}, "no signal that can be optimized"),
        ({"min_cycle": 5, "max_cycle": 10}, "do not fit a cycle"),
    ],
)
def test_bad_input_is_named_and_leaves_nothing(scenario, run, options, cause):
    with pytest.raises(InputError, match=cause):
        study(scenario, run, **options)
    assert not run.exists()


@pytest.mark.usefixtures("short_validation")
def test_a_plain_run_ends_by_saying_what_it_did_not_try(scenario, run, capsys):
    with pytest.raises(InputError, match="Only a study"):
        optimize(scenario, run, alternatives="retime")
    result = optimize(scenario, run, vary="splits,offsets", **LEAST)
    assert result.not_tried == NAMES[1:]
    Screen(as_json=False).show_result(result, str(run))
    assert capsys.readouterr().out.splitlines()[-1].startswith("Not tried: new cycles; fewer protected turn")
