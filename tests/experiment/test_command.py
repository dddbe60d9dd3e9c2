import csv
import shutil
import signal
import subprocess
import sys

import pytest

from lpsolve.cli import main
from lpsolve.experiment import load, report, runner
from lpsolve.experiment.rule_sets import STANDARD
from lpsolve.presolve import RULE_SETS


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out"


@pytest.fixture
def netlib(data, out, capsys, monkeypatch):
    """Runs the command without plots; returns the LPs that it solved and what it printed."""
    monkeypatch.setattr(report, "can_plot", lambda: False)

    def run(*options, status=0):
        command = ["netlib", "--data", str(data), "--out", str(out), "--repeat-time", "0"]
        assert main([*command, *options]) == status
        printed = capsys.readouterr()
        solved = [line.split()[-1] for line in printed.err.splitlines() if " solving " in line]
        return solved, printed.out + printed.err

    return run


def test_bad_lps_do_not_end_the_run(netlib, data, out):
    (data / "a.mps").write_text("not an LP")
    (data / "expected.csv").write_text("file,status,objective\nb.mps,optimal,7\nc.mps,optimal,9\n")
    _, text = netlib("--repeat", "2")
    rows = list(csv.DictReader((out / "results.csv").read_text().splitlines()))
    assert [(r["name"], r["rule_set"]) for r in rows] == [(n, s) for n in "abc" for s in STANDARD]
    assert [row["way"] for row in rows] == [row["rule_set"] for row in rows]
    assert float(rows[4]["speed_up_low"]) < float(rows[4]["speed_up"])
    assert (rows[3]["solves"], float(rows[3]["flops"]) > 0) == ("2", True)
    assert [row["right"] for row in rows] == list("000111000")
    assert "a.mps" in rows[0]["message"]
    assert float(rows[8]["objective"]) == pytest.approx(10)
    assert (rows[3]["reduced_rows"], rows[4]["rows"]) == ("3", "3")
    assert int(rows[4]["reduced_rows"]) < 3
    assert "wrong objective" in text
    assert "no plots without matplotlib" in text


def test_a_time_limit_is_a_failure_in_the_table(netlib, out):
    netlib("--time-limit", "1e-9")
    assert [record.fault("none") for record in load(out).records] == ["time_limit"] * 3


def test_only_what_is_new_or_changed_is_solved(netlib, data, out, mps):
    assert netlib("--only", "a", "b")[0] == ["a", "b"]
    (data / "b.mps").write_text(mps(9))
    solved, text = netlib()
    assert solved == ["b", "c"]
    assert "b: its file or reference has changed" in text
    assert load(out).records[1].runs["all"].objective == pytest.approx(13)
    assert netlib()[0] == []
    assert "leave out 2 more" in netlib("--only", "c")[1]
    assert "repeat was 1, is 2" in netlib("--repeat", "2", status=2)[1]


def test_ablation_and_redrawing_without_the_files(netlib, data, out, monkeypatch):
    netlib("--only", "a", "--ablate")
    (record,) = load(out).records
    assert record.right(*STANDARD, *(f"without {rule}" for rule in RULE_SETS["all"]))
    assert record.runs["all"].rules["singleton_row"].fired
    assert not getattr(record.runs["without singleton_row"].rules.get("singleton_row"), "fired", 0)
    before = (out / "report.md").read_text()
    (out / "report.md").unlink()
    shutil.rmtree(data)
    monkeypatch.delattr(runner, "Child")
    netlib("--redraw")
    assert (out / "report.md").read_text() == before
    assert "All rules but one" in before


RULE = """
def loose_row(lp):
    for i in lp.rows():
        if lp.row_name(i) == "copy":
            lp.step("copy never binds", rows=[i])
            lp.drop_row(i)

def needless(lp):
    for i in lp.rows():
        if lp.row_name(i) == "cap":
            lp.step("no reason", rows=[i])
            lp.drop_row(i)

def broken(lp):
    raise RuntimeError("a slip")
"""


def test_any_rule_sets_with_rules_from_a_file(netlib, out, tmp_path):
    (file := tmp_path / "rules.py").write_text(RULE)
    sets = "paper,-singleton_row", f"mine={file}:loose_row", f"bad={file}:broken"
    options = "--only", "a", "--repeat-time", "0.001", "--compare", *sets
    _, text = netlib(*options)
    (record,) = load(out).records
    assert list(record.runs) == ["paper,-singleton_row", "mine", "bad"]
    assert "singleton_row" not in record.runs[sets[0]].rules
    assert record.right("mine") and record.runs["mine"].rules["loose_row"].rows == 1
    assert len(record.runs["mine"].samples) >= 3
    assert "a slip" in text
    file.write_text(RULE + "# edited")
    assert "rules.py was" in netlib(*options, status=2)[1]
    file.unlink()
    assert (
        "From mine to paper,-singleton_row" in netlib("--redraw", "--compare", "mine", sets[0])[1]
    )
    assert "no rule set 'all'" in netlib("--redraw", "--compare", "all", status=2)[1]


def test_an_invalid_rule_fails_though_recovery_solves_the_lp(netlib, out, tmp_path):
    (file := tmp_path / "rules.py").write_text(RULE)
    _, text = netlib("--repeat", "2", "--compare", "none", f"mine={file}:needless")
    assert "INVALID: presolve with mine fails on 3 of 3 LPs" in text
    assert "the objective is 3 in place of 4" in text
    assert "| correct, of 3 | 3 | 0 |" in (out / "report.md").read_text()
    rows = list(csv.DictReader((out / "results.csv").read_text().splitlines()))
    assert [(row["status"], row["right"]) for row in rows[:2]] == [("optimal", n) for n in "10"]
    assert "optimum was lost" in rows[1]["lost"]


@pytest.mark.compiled_only
def test_an_lp_that_needs_recovery_is_no_failure_of_valid_rules(netlib, lp_folder, out):
    netlib("--data", str(lp_folder / "netlib"), "--only", "greenbea", "--compare", "all")
    assert load(out).records[0].right("all")


def test_the_method_is_used_and_respected_by_a_resume(netlib, out, tmp_path):
    (file := tmp_path / "rules.py").write_text(RULE)
    options = "--only", "a", "--compare", "none", f"mine={file}:needless"
    assert "INVALID" in netlib(*options, "--method", "textbook")[1]
    (record,) = load(out).records
    assert record.right("none") and load(out).settings.method == "textbook"
    assert not record.runs["mine"].proven  # that method has no recovery
    assert "method was textbook, is ipm" in netlib(*options, status=2)[1]


def test_the_engine_is_used_and_respected_by_a_resume(netlib, out):
    pytest.importorskip("sksparse")
    netlib("--only", "a", "--engine", "cholmod")
    assert load(out).settings.engine == "cholmod"
    assert "cholmod" in load(out).records[0].runs["none"].engine.lower()
    assert "engine was CHOLMOD" in netlib("--engine", "embedded", status=2)[1]


@pytest.mark.skipif(sys.platform == "win32", reason="needs signals")
@pytest.mark.parametrize("name", ["SIGKILL", "SIGINT"])
def test_a_killed_run_resumes(netlib, data, out, mps, name):
    for k in range(30):
        (data / f"more{k:02}.mps").write_text(mps(3 + k))
    command = [sys.executable, "-m", "lpsolve", "netlib", "--data", data, "--out", out]
    command += ["--repeat-time", "0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        next(line for line in process.stderr if "solving c" in line)
        process.send_signal(getattr(signal, name))
        rest = process.stderr.read()  # it ends only when the worker has gone too
    assert "Traceback" not in rest
    assert name == "SIGKILL" or (process.returncode == 5 and "resume" in rest)
    done = [record.name for record in load(out).records]
    assert 2 <= len(done) < 33
    assert done + netlib()[0] == sorted(path.stem for path in data.iterdir())


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--repeat", "0"], "at least 1"),
        (["--time-limit", "nan"], "must be positive"),
        (["--repeat-time", "-1"], "0 or more"),
        (["--compare", "all", "all"], "two rule sets are named 'all'"),
        (["--compare", "none", "all,sparsfy"], "sparsfy"),
        (["--compare", "none", "absent.py:rule"], "absent.py"),
        (["--only", "z"], "no LP named 'z'"),
        (["--data", "no such place"], "not a folder"),
        (["--redraw"], "no saved results"),
    ],
)
def test_bad_options_get_a_message_and_write_nothing(netlib, out, options, cause):
    assert cause in netlib(*options, status=2)[1]
    assert not out.exists()


@pytest.mark.compiled_only
def test_netlib_lps_are_solved_correctly_with_every_rule_set(netlib, lp_folder, out):
    netlib("--data", str(lp_folder / "netlib"), "--only", "afiro", "e226", "recipe")
    records = load(out).comparable()
    assert len(records) == 3
    assert all(0 < r.runs["all"].factor_nonzeros < r.runs["none"].factor_nonzeros for r in records)
    page = (out / "report.md").read_text()
    assert "sizes are known for 3 of these LPs" in page
    assert "| afiro | 27 | 51 | 27 | 51 |" in page  # with slacks, before and after PCx's presolve
