import gzip
import io
import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import lpsolve
from lpsolve.formats import iteration_log

COMMAND = [sys.executable, "-m", "lpsolve"]
ROOT = {**os.environ, "PYTHONPATH": str(Path(lpsolve.__file__).parents[1])}


def test_shows_sizes_log_answer_and_times(run):
    code, out, _ = run("solve", "plan.lp", "--presolve", "none")
    assert code == 0
    assert "plan.lp: 3 rows, 2 columns, 4 nonzeros" in out
    for word in "primal objective", "optimal", "residuals", "presolve", "ipm", "postsolve":
        assert word in out
    assert ["windows", "6"] in [line.split()[:2] for line in out.splitlines()]
    assert "\x1b" not in out


@pytest.mark.parametrize(
    ("arguments", "code", "status"),
    [
        (["plan.lp"], 0, "optimal"),
        (["clash.lp"], 3, "infeasible"),
        (["endless.lp"], 4, "unbounded"),
        (["plan.lp", "--presolve=none", "--max-iterations=1"], 5, "iteration_limit"),
        (["plan.lp", "--presolve=none", "--time-limit=1e-9"], 5, "time_limit"),
    ],
)
def test_exit_status_and_strict_json(run, arguments, code, status):
    assert run("solve", *arguments).code == code
    outcome = run("solve", *arguments, "--json")
    assert (outcome.code, outcome.json["status"]) == (code, status)
    if code in {3, 4}:
        assert outcome.json["objective"] is None


def test_quiet_is_one_line(run):
    status, objective = run("solve", "plan.lp", "--quiet").out.split()
    assert (status, float(objective)) == ("optimal", pytest.approx(36))


def test_blame_names_the_rows_or_columns(run):
    out = run("solve", "clash.lp").out
    assert "demand" in out and "supply" in out
    assert "down" in run("solve", "endless.lp").out


@pytest.mark.parametrize("rules", ["all", "paper", "none", "singleton_row,empty_row"])
def test_presolve_choices(run, rules):
    record = run("solve", "plan.lp", "--presolve", rules, "--json").json
    assert record["objective"] == pytest.approx(36)
    assert (record["presolved"] == record["original"]) == (rules == "none")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["missing.mps"], "missing.mps"),
        (["."], "directory"),
        (["broken.mps"], "broken.mps"),
        (["plan.lp", "--tolerance", "-1"], "tolerance"),
        (["plan.lp", "--tolerance", "tight"], "--tolerance"),
        (["plan.lp", "--time-limit", "nan"], "time"),
        (["plan.lp", "--threads", "0"], "threads"),
        (["plan.lp", "--presolve", "magic"], "magic"),
        (["plan.lp", "--max-bytes", "lots"], "lots"),
        (["plan.lp", "--solution", "nowhere/out.csv"], "nowhere"),
        (["plan.lp", "--solution", "./plan.lp"], "the model itself"),
        (["plan.lp", "--solution", "out.csv", "--basis", "out.csv"], "two outputs"),
        (["plan.lp", "--plot", "out.txt"], ".png"),
        (["plan.lp", "--solution", ""], "empty"),
        (["plan.lp", "--solution", "a.xlsx"], "cannot be written as .xlsx"),
        (["plan.lp", "--solution", "-", "--json"], "standard output"),
        ([], "FILE"),
    ],
)
def test_bad_input_is_one_message_before_any_solve(run, arguments, cause):
    outcome = run("solve", *arguments)
    assert outcome.is_refusal(cause), outcome
    assert outcome.out == ""


def test_the_model_is_safe_behind_a_link(run):
    before = Path("plan.lp").read_text()
    Path("link.csv").symlink_to("plan.lp")
    assert run("solve", "plan.lp", "--solution", "link.csv").is_refusal("the model itself")
    assert Path("plan.lp").read_text() == before


def test_a_missing_extra_is_named_before_the_solve(run, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    outcome = run("solve", "plan.lp", "--plot", "out.png")
    assert outcome.is_refusal(".[plots]") and outcome.out == ""


def test_the_limit_on_expansion(run):
    Path("plan.lp.gz").write_bytes(gzip.compress(Path("plan.lp").read_bytes() + b"\n" * 5000))
    assert run("solve", "plan.lp.gz", "--max-bytes", "1K").is_refusal("plan.lp.gz")
    assert run("solve", "plan.lp.gz", "--max-bytes", "1M").code == 0


def test_standard_input(run, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(Path("plan.lp").read_bytes())))
    assert run("solve", "-", "--json").json["objective"] == pytest.approx(36)


def test_a_warning_is_one_line_on_standard_error(run):
    text = "NAME\nROWS\n N cost\nCOLUMNS\n x cost -1\nBOUNDS\n UP b x -2\nENDATA\n"
    Path("negative.mps").write_text(text)
    outcome = run("solve", "negative.mps", "--json")
    assert outcome.json["file"] == "negative.mps"
    assert outcome.err.startswith("lpsolve: warning: ") and outcome.err.count("\n") == 1


def test_names_stay_text(run, monkeypatch):
    lp = lpsolve.LinearProgram([1, 1], [[1, 2]], 1, 2, col_names=["[red]x", "\x1b[2Jy"])
    monkeypatch.setattr(lpsolve, "read", lambda path, max_bytes: lp)
    out = run("solve", ":smile:\x07.mps").out
    assert "[red]x" in out and r"\x1b[2Jy" in out and r":smile:\x07" in out


def test_basis_ranges_and_plot(run):
    extras = "--presolve=none", "--basis=out.bas", "--plot=out.png", "--ranges"
    outcome = run("solve", "plan.lp", *extras, "--json")
    assert outcome.json["vertex"] and outcome.json["ranges"]
    assert "doors" in Path("out.bas").read_text()
    assert Path("out.png").read_bytes().startswith(b"\x89PNG")
    assert "4.5" in run("solve", "plan.lp", "--ranges").out  # doors may earn this much more


def test_the_ranges_get_the_time_that_the_solve_has_left(run, monkeypatch):
    limits = []

    def too_slow(lp, result, time_limit):
        limits.append(time_limit + result.timings.total)
        raise TimeoutError("the time limit came")

    monkeypatch.setattr("lpsolve.sensitivity", too_slow)
    outcome = run("solve", "plan.lp", "--ranges", "--time-limit=1000", "--json")
    assert limits == [pytest.approx(1000, abs=1e-9)]
    assert (outcome.code, outcome.json["status"], outcome.json["ranges"]) == (5, "optimal", None)
    assert "there are no ranges: the time limit came" in outcome.err


def test_no_basis_without_an_optimum(run):
    outcome = run("solve", "clash.lp", "--basis", "out.bas", "--ranges", "--json")
    assert outcome.code == 3 and outcome.json["ranges"] is None
    assert "out.bas was not written" in outcome.err and not Path("out.bas").exists()


def test_ctrl_c_still_writes_the_best_point(run, monkeypatch):
    line = iteration_log.line

    def interrupt(progress, width):
        if progress.iteration == 2:
            signal.raise_signal(signal.SIGINT)
        return line(progress, width)

    monkeypatch.setattr(iteration_log, "line", interrupt)
    outcome = run("solve", "plan.lp", "--presolve=none", "--solution=best.json")
    assert outcome.code == 5 and "interrupted" in outcome.out and outcome.err == ""
    assert json.loads(Path("best.json").read_text())["status"] == "interrupted"
    assert np.isfinite(run("check", "plan.lp", "best.json", "--json").json["objective"])


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_does_not_cost_the_answer(run):
    outcome = run("solve", "plan.lp", "--json", "--solution", "/dev/full")
    assert outcome.is_refusal("/dev/full") and outcome.json["objective"] == pytest.approx(36)


def test_a_solution_on_standard_output_comes_alone(run):
    run("solve", "plan.lp", "--solution", "out.csv")
    assert run("solve", "plan.lp", "--solution", "-").out == Path("out.csv").read_text()


def test_a_closed_pipe_does_not_cost_the_solution(run):
    reader, writer = os.pipe()
    os.close(reader)
    command = [*COMMAND, "solve", "plan.lp", "--solution", "out.csv"]
    done = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE, env=ROOT, text=True)
    os.close(writer)
    assert done.returncode == 0 and "Error" not in done.stderr
    assert "doors" in Path("out.csv").read_text()


@pytest.mark.parametrize("width", [30, 51, 52, 53, 68, 69, 70, 78, 79, 80])
def test_the_log_fits_the_terminal(width):
    progress = lpsolve.Progress(499, -1.5e100, -1.5e100, 1e-100, 1e100, 1e-100, 1, 1, 1, 3600.0)
    assert len(iteration_log.heading(width)) == len(iteration_log.line(progress, width)) <= width
