"""Whole runs, through the API and the command line."""

import json
import os
import re
import subprocess
import sys
from dataclasses import asdict
from inspect import signature

import pandas as pd
import pytest

import sumo_invcdf
from sumo_invcdf import evaluate, optimize, sample
from sumo_invcdf.options import SearchOptions, StudyOptions, options_of
from sumo_invcdf.runs.methods import METHODS
from sumo_invcdf.settings.options import Settings
from tests.support.corridor import (
    LEAST,
    QUICK,
    assert_plain_sumo_agrees,
    command,
    durations,
    flags,
    journal_of,
    logic,
    plain_objective,
    programs_in,
    write_plan,
    write_scenario,
)


def run_command(*arguments, **options):
    return subprocess.run(command(*arguments), capture_output=True, text=True, **options)


def test_the_files_of_a_run_agree_with_each_other(scenario, run):
    result = optimize(scenario, run, **QUICK)
    assert result.improved
    assert json.loads((run / "result.json").read_text()) == json.loads(json.dumps(asdict(result)))
    assert not (run / "candidate.add.xml").exists()
    timings = pd.read_csv(run / "timings.csv")
    for signal, program in programs_in(run / "plan.add.xml").items():
        assert timings[timings.signal == signal].after_s.tolist() == durations(program)
    runs = pd.read_csv(run / "evaluations.csv")
    validated = runs.query("stage == 'validation' and role == 'candidate'")
    assert validated.vehicles.tolist() == pytest.approx(result.optimized.values)
    assert not set(runs[runs.stage == "search"].seed) & set(runs[runs.stage == "validation"].seed)
    again = evaluate(scenario, [run / "plan.add.xml"], validation=3)
    assert [score.values for score in again.plans] == [result.existing.values, result.optimized.values]


@pytest.mark.usefixtures("short_validation")
def test_a_mesoscopic_search_ends_and_is_validated_microscopically(scenario, run):
    result = optimize(scenario, run, meso=True, **QUICK | {"budget": 20})
    assert_plain_sumo_agrees(run, result)
    runs = pd.read_csv(run / "evaluations.csv")
    assert set(runs[runs.mesoscopic].role) == {"opening", "round"}
    assert set(runs[~runs.mesoscopic].role) >= {"run-off", "existing", "candidate"}


@pytest.mark.usefixtures("short_validation")
def test_mesoscopic_vehicles_stop_at_yellow_and_keep_the_scenarios_headway(tmp_path, run):
    scenario = write_scenario(tmp_path / "city", options='<end value="600"/><meso-tauff value="2"/>')
    optimize(scenario, run, meso=True, **QUICK)
    existing = next(record for record in journal_of(run, "simulation") if record["trial"] == 1)
    programs = logic("A", program="new") + logic("B", program="new")
    values = []
    for text in (re.sub(r'state="\w+"', lambda state: state[0].replace("y", "r"), programs), programs):
        plan = write_plan(tmp_path / "plan.add.xml", text)
        options = ("--mesosim", "--meso-junction-control", "--meso-taufj", 1.4, "-a", plan)
        values.append(plain_objective(scenario, existing["seed"], *options))
    assert existing["cost"] == values[0] > values[1]


@pytest.mark.parametrize("sampler", ["invcdf", "uniform"])
def test_sampled_plans_are_feasible(scenario, tmp_path, sampler):
    plans = sample(scenario, 20, sampler=sampler, output=tmp_path / "plans.csv", min_green=8)
    pd.testing.assert_frame_equal(pd.read_csv(tmp_path / "plans.csv"), plans, check_dtype=False)
    assert list(plans.columns) == ["A:0", "A:2", "B:0", "B:2"]
    assert set(plans["A:0"] + plans["A:2"]) == {54}
    assert plans.min().min() >= 8
    assert plans["A:0"].nunique() > 3


def test_the_command_line_from_a_run_to_its_repeat(scenario, run, tmp_path):
    done = run_command("optimize", scenario, "-o", run, "--skip", "B", *flags(LEAST))
    assert done.returncode == 0
    assert "confidence interval" in done.stdout
    assert "Left alone (you asked to skip it): B" in done.stdout
    assert "simulations, " in done.stderr
    assert "\x1b" not in done.stderr
    result = json.loads((run / "result.json").read_text())
    repeat = result["command"].replace("sumo-invcdf", subprocess.list2cmdline(command()), 1)
    repeated = subprocess.run(repeat + " --json", shell=True, cwd=tmp_path, capture_output=True)
    assert json.loads(repeated.stdout)["optimized"] == result["optimized"]
    (run / "report.html").unlink()
    assert run_command("report", run, "--units", "us").returncode == 0
    page = (run / "report.html").read_text(encoding="utf-8")
    assert "High Street" in page
    assert "Queue (ft)" in page
    assert re.search(r"Date of the run: <b>\d{4}-\d\d-\d\d</b>", page)


def test_inspect_and_evaluate_print_json(scenario):
    inspection = json.loads(run_command("inspect", "toy", "--end", "17:05", "--json").stdout)
    assert [inspection[key] for key in ("signals", "green_splits", "queues", "skipped")] == [4, 8, 20, []]
    plans = json.loads(run_command("evaluate", scenario, "--replications", 2, "--json").stdout)["plans"]
    assert plans[0]["mean"] == pytest.approx(sum(plans[0]["values"]) / 2)


def test_bad_input_exits_2_with_a_traceback_only_on_request(run):
    plain, debugging = (
        run_command("optimize", "gone.sumocfg", "-o", run, *extra) for extra in ([], ["--debug"])
    )
    assert plain.returncode == debugging.returncode == 2
    assert "gone.sumocfg does not exist" in plain.stderr
    assert "Traceback" not in plain.stderr
    assert "Traceback" in debugging.stderr


def test_help_loads_no_numerical_library():
    code = "import sys, sumo_invcdf.cli.main; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.usefixtures("short_validation")
def test_one_seed_gives_one_result_at_any_number_of_jobs(scenario, tmp_path, method):
    options = QUICK | {"method": method, "start": "uniform", "budget": 16, "validation": 2, "end": 240}
    one, many = (optimize(scenario, tmp_path / str(jobs), jobs=jobs, **options) for jobs in (1, 5))
    assert one.optimized == many.optimized
    assert one.simulations == many.simulations <= 16
    first, second = (
        pd.read_csv(tmp_path / f"{jobs}/evaluations.csv").drop(columns="seconds") for jobs in (1, 5)
    )
    pd.testing.assert_frame_equal(first, second)


@pytest.mark.parametrize("verb", [name for name in sumo_invcdf.__all__ if name.islower()])
def test_a_verbs_help_explains_each_parameter(verb):
    function = getattr(sumo_invcdf, verb)
    not_taken = {"optimize": {"alternatives"}, "study": {"vary", "control"}}
    names = list(Settings.model_fields.keys() - {"open_ended"} - not_taken[verb]) if verb in not_taken else []
    names += [name for name in signature(function).parameters if not (names and name == "options")]
    assert [name for name in names if not re.search(rf"\b{name}[:,]", function.__doc__)] == []


def test_every_option_is_checked_and_stored():
    listed = {option.name for option in options_of(SearchOptions) + options_of(StudyOptions)}
    assert listed | {"scenario", "open_ended"} == Settings.model_fields.keys()


def test_a_papers_method_logs_on_request_and_needs_no_numba(scenario, run):
    arguments = ("optimize", scenario, "-o", run, "--method", "unif-m", "--verbose", *flags(LEAST))
    done = run_command(*arguments, env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"})
    steps = [
        r"Staged .* in [\d.]+ s",
        r"Read 2 signals.* in [\d.]+ s",
        r"The pilot made \d+ trips.* took [\d.]+ s",
        r"sumo_invcdf.runs.driver: Simulating",
        r"Seed \d+ .*: [\d.]+ vehicles, in [\d.]+ s",
        r"The search ended after 4 simulations",
        r"The validation took [\d.]+ s",
        r"Wrote the results",
    ]
    assert re.search("(?s:.*)".join(steps), done.stderr)
    assert re.search(r"\| +scipy\b", done.stderr)
    assert not re.search(r"\| +numba\b", done.stderr)
