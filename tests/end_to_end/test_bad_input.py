"""Bad input is refused by its cause, before the search, and leaves nothing behind."""

import gzip
import sys

import pytest

from sumo_invcdf import InputError, evaluate, inspect, optimize, resume, sample
from tests.support.corridor import EDGES, NODES, QUICK, network, write_plan, write_scenario


def assert_refused(scenario, run, cause, **options):
    with pytest.raises(InputError, match=cause):
        optimize(scenario, run, **(QUICK | options))
    assert not run.exists()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"warmup": 600}, "warm-up of 600 s"),
        ({"begin": 700, "end": 650}, "--end after it"),
        ({"begin": 3000, "end": 3600}, "no traffic"),
        ({"end": 1e10}, "14 days.*--end"),
        ({"begin": "noon"}, "--begin cannot be 'noon'"),
        ({"min_green": 40}, "minimum greens"),
        ({"budget": 3}, "budget of 3 is too small"),
        ({"validation": 1}, "--validation"),
        ({"jobs": 0}, "--jobs"),
        ({"method": "best"}, "invcdf-m"),
        ({"method": "unif-m", "vary": "splits,offsets"}, "green splits only"),
        ({"vary": "cycle", "max_cycle": 15}, "do not fit a cycle"),
        ({"sampling_share": 30}, "--sampling-share"),
        ({"signals": "BB"}, "no signal 'BB'. Did you mean 'B'"),
        ({"budgte": 9}, "Did you mean 'budget'"),
        ({"constraints": "gone.toml"}, r"gone\.toml"),
        ({"sumo": "no-such-sumo"}, "no SUMO program"),
    ],
)
def test_bad_options(scenario, run, options, cause):
    assert_refused(scenario, run, cause, **options)


@pytest.mark.parametrize("name", ["city.net.xml", "city.rou.xml", "city.sumocfg"])
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_truncated_and_missing_files(scenario, run, name, pack):
    path = scenario.with_name(name)
    content = pack(path.read_bytes())
    path.write_bytes(content[: len(content) // 2])
    assert_refused(scenario, run, f"{name}.*truncated")
    path.unlink()
    assert_refused(scenario, run, f"{name}.* does not exist")


def test_a_network_without_signals(tmp_path, run):
    net = network(NODES.replace("traffic_light", "priority"), EDGES, "", "")
    assert_refused(write_scenario(tmp_path / "city", net=net), run, "no traffic signals")


def test_a_scenario_that_sumo_refuses_is_reported_in_sumos_words(tmp_path, run):
    late = '<trip id="ok" depart="400" from="wa" to="be"/><trip id="t" depart="500" from="wa" to="nowhere"/>'
    assert_refused(write_scenario(tmp_path / "city", routes=late), run, "does not run.*'nowhere'")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[[phase]]\nsignal = 'A'", "phase.1.index is missing"),
        ("min_gren = 3", "min_gren"),
        ("= 3", "not valid TOML"),
        ("a = " + "[" * 900 + "]" * 900, "deeper than the limit"),
        ("a." * 9000 + "a = 1", "deeper than the limit"),
        ("#" * 2**21, "limit of 1 MiB"),
    ],
    ids=["missing", "misspelt", "syntax", "lists", "keys", "size"],
)
def test_bad_constraints(scenario, run, tmp_path, text, cause):
    (tmp_path / "limits.toml").write_text(text)
    assert_refused(scenario, run, cause, constraints=tmp_path / "limits.toml")


def test_a_constraints_file_in_a_windows_code_page_is_read_and_an_empty_one_is_named(scenario, tmp_path):
    (tmp_path / "limits.toml").write_text(f"# Mühlgäßchen {'[.' * 99}\nskip = 'A'", encoding="cp1252")
    assert inspect(scenario, constraints=tmp_path / "limits.toml").signals == 1
    (tmp_path / "limits.toml").write_text("")
    assert "is empty" in inspect(scenario, constraints=tmp_path / "limits.toml").warnings[-1]


def test_nothing_is_overwritten(scenario, run):
    run.mkdir()
    (run / "notes.txt").write_text("mine")
    with pytest.raises(InputError, match="not empty"):
        optimize(scenario, run, **QUICK)
    with pytest.raises(InputError, match="already exists"):
        sample(scenario, 1, output=run / "notes.txt")
    with pytest.raises(InputError, match="not a run's folder"):
        resume(run)
    assert [(path.name, path.read_text()) for path in run.iterdir()] == [("notes.txt", "mine")]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ('<tlLogic id="C" programID="1"/>', "no signal 'C'"),
        ('<vType id="car"/>', "holds no tlLogic"),
        ('<tlLogic id="B" programID="1" type="static"><phase duration="0" state="GG"/></tlLogic>', "zero"),
    ],
)
def test_bad_plans(scenario, tmp_path, content, cause):
    with pytest.raises(InputError, match=cause):
        evaluate(scenario, [write_plan(tmp_path / "plan.xml", content)], validation=1)


@pytest.mark.skipif(sys.platform == "win32", reason="needs a shell script")
def test_missing_system_libraries_are_named(scenario, run, tmp_path):
    program = tmp_path / "sumo"
    program.write_text("#!/bin/sh\necho 'error while loading shared libraries: libGL.so.1' >&2\nexit 127\n")
    program.chmod(0o755)
    assert_refused(scenario, run, "apt-get install .*libgl1", sumo=program)
