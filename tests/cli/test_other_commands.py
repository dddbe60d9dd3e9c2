from pathlib import Path

import pytest

import lpsolve
from lpsolve.cli import COMMANDS


def test_version_names_the_engine_and_the_blas(run):
    code, out, _ = run("--version")
    assert code == 0 and out.startswith(f"lpsolve {lpsolve.__version__}\n")
    assert {"engine", "blas", "compiled"} <= {line.split()[0] for line in out.splitlines()}


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help(run, command):
    assert command in run("--help").out
    code, out, _ = run(command, "--help")
    assert code == 0 and out.startswith(f"usage: lpsolve {command}")


def test_no_command_is_bad_usage(run):
    assert run().code == 2
    assert run("plan.lp").is_refusal("lpsolve solve plan.lp")


@pytest.mark.parametrize("solution", ["out.csv", "out.json"])
@pytest.mark.parametrize(
    ("model", "status"),
    [("plan.lp", "optimal"), ("clash.lp", "infeasible"), ("endless.lp", "unbounded")],
)
def test_check_accepts_what_solve_writes(run, model, status, solution):
    run("solve", model, "--solution", solution)
    outcome = run("check", model, solution)
    assert outcome.code == 0 and f" proven {status}" in outcome.out


def test_check_rejects_the_solution_of_another_model(run):
    run("solve", "plan.lp", "--solution", "out.csv")
    Path("tight.lp").write_text(Path("plan.lp").read_text().replace("<= 18", "<= 17"))
    outcome = run("check", "tight.lp", "out.csv", "--json")
    assert outcome.code == 1 and not outcome.json["holds"]
    assert outcome.json["residuals"]["primal"] == pytest.approx(1 / 19)
    assert "row assembly" in outcome.json["message"]
    assert run("check", "tight.lp", "out.csv", "--tolerance", "0.1").code == 0
    assert run("check", "clash.lp", "out.csv").code == 2


def test_convert_keeps_the_model(run):
    assert run("convert", "plan.lp", "plan.mps.gz").code == 0
    before, after = lpsolve.read("plan.lp"), lpsolve.read("plan.mps.gz")
    assert after.maximize and after.row_names == before.row_names
    assert (after.A.toarray() == before.A.toarray()).all()


def test_convert_refuses_to_lose_anything(run):
    assert run("convert", "plan.lp", "plan.lp").is_refusal("the model itself")
    Path("kept.lp").write_text("precious")
    assert run("convert", "broken.mps", "kept.lp").is_refusal("broken.mps")
    assert Path("kept.lp").read_text() == "precious"


def test_presolve_writes_a_model_with_the_same_optimum(run):
    outcome = run("presolve", "plan.lp", "--rules=singleton_row", "-o", "less.mps", "--plot=a.png")
    assert outcome.code == 0 and "singleton_row" in outcome.out
    reduced = lpsolve.read("less.mps")
    assert reduced.A.shape == (1, 2)
    assert lpsolve.solve(reduced).objective == pytest.approx(36)
    assert Path("a.png").read_bytes().startswith(b"\x89PNG")


def test_presolve_statistics_add_up(run):
    record = run("presolve", "plan.lp", "--json").json
    for count in "rows", "columns", "nonzeros":
        removed = sum(rule[count] for rule in record["rules"].values())
        assert record["original"][count] - removed == record["presolved"][count]


def test_presolve_writes_nothing_for_a_model_that_it_finds_infeasible(run):
    outcome = run("presolve", "clash.lp", "-o", "less.mps")
    assert outcome.code == 3 and "not written" in outcome.err
    assert not Path("less.mps").exists()
