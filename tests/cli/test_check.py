"""`check` on the files that other solvers really write."""

import csv
from pathlib import Path

import numpy as np
import pytest
from model_files import highs_with, run_program

import lpsolve
from lpsolve.formats.solution.writer import write_solution

CASES = Path(__file__).parents[1] / "cases" / "solutions"
EXPECTED = list(csv.DictReader((CASES / "expected.csv").read_text().splitlines()))
COMMANDS = {
    "cbc": "cbc model.lp solve solution out",
    "cbc with rows": "cbc model.lp solve printi rows solution out",
    "clp with all": "clp model.lp -solve -printi all -solution out",
    "glpk": "glpsol --lp model.lp -w out",
    "glpk interior": "glpsol --lp model.lp --interior -w out",
    "glpk report": "glpsol --lp model.lp -o out",
}


def write_model(sense, labels=True, integers=""):
    """With so many columns, CBC lists only those that are not zero."""
    rng, names = np.random.default_rng(1), [f"{'long_' * (j % 4)}x{j}" for j in range(60)]

    def terms(values):
        return "\n".join(f" {value:+d} {name}" for value, name in zip(values, names, strict=True))

    costs = rng.integers(1, 30, 60) * (1 if sense == "Maximize" else -1)
    rows = [
        f" {f'a_row_with_a_long_name_{i}:' * labels}{terms(rng.integers(1, 20, 60))} <= {90 + i}"
        for i in range(8)
    ]
    bounds = [f" {name} <= 1" for name in names]
    lines = [
        sense,
        f" obj: {terms(costs)}",
        "Subject To",
        *rows,
        "Bounds",
        *bounds,
        integers,
        "End",
    ]
    Path("model.lp").write_text("\n".join(lines) + "\n")


@pytest.mark.parametrize("case", EXPECTED, ids=lambda case: case["solution"])
def test_each_case_gives_its_exit_status(run, case):
    outcome = run("check", CASES / case["model"], CASES / case["solution"], "--json")
    assert (outcome.code, outcome.json["objective"]) == (int(case["exit_status"]), 12)


@pytest.mark.parametrize(("sense", "labels"), [("Maximize", True), ("Minimize", False)])
@pytest.mark.parametrize("writer", COMMANDS)
def test_cbc_clp_and_glpk(run, writer, sense, labels):
    write_model(sense, labels)
    run_program(*COMMANDS[writer].split())
    tolerance = 1e-4 if "report" in writer else 1e-6
    outcome = run("check", "model.lp", "out", "--tolerance", tolerance)
    assert outcome.code == 0, outcome


@pytest.mark.parametrize(("sense", "labels"), [("Maximize", True), ("Minimize", False)])
@pytest.mark.parametrize(("style", "tolerance"), [(0, 1e-9), (1, 1e-4)])  # 1 keeps six digits
def test_highs(run, style, tolerance, sense, labels):
    write_model(sense, labels)
    highs = highs_with("model.lp")
    highs.run()
    highs.writeSolution("out", style)
    assert run("check", "model.lp", "out", "--tolerance", tolerance).code == 0
    assert ("rounds its numbers" in run("check", "model.lp", "out").out) == (style == 1)


def test_lp_solve(run):
    lpsolve.write(lpsolve.read("plan.lp"), "plan.mps")
    Path("out").write_text(run_program("lp_solve", "-fmps", "plan.mps", "-S4"))
    assert run("check", "plan.lp", "out").code == 0


@pytest.mark.parametrize(
    "writer", ["highs", "glpsol --lp model.lp -w out", COMMANDS["glpk report"]]
)
def test_an_integer_solution_is_only_feasible(run, writer):
    write_model("Maximize", integers="General\n x0 x4 x8")
    if writer == "highs":
        highs = highs_with("model.lp")
        highs.run()
        highs.writeSolution("out", 1)
    else:
        run_program(*writer.split())
    outcome = run("check", "model.lp", "out", "--tolerance", 1e-4)
    assert outcome.code == 1 and "is feasible, but the file has no duals" in outcome.out


@pytest.mark.parametrize(
    ("objective", "lines", "code"),
    [
        (36, "0 doors 2 0\n1 windows 6 0", 0),
        (-36, "0 metal 2 0\n1 wood 12 -1.5\n2 assembly 18 -1\n0 doors 2 0\n1 windows 6 0", 0),
        (36, "0 doors 2 7\n1 windows 6 0", 1),
        (27, "0 doors 4 0\n1 windows 3 0", 1),
        (30, "1 windows 6 0", 1),
    ],
)
def test_reduced_costs_prove_only_an_optimum(run, objective, lines, code):
    Path("out").write_text(f"Optimal - objective value {objective}\n{lines}\n")
    assert run("check", "plan.lp", "out").code == code


def test_a_claim_of_infeasibility_needs_a_certificate(run):
    run_program("cbc", "clash.lp", "solve", "solution", "out")
    outcome = run("check", "clash.lp", "out")
    assert outcome.code == 1 and "not proven infeasible: the file has no certificate" in outcome.out


def test_gurobi_counts_unlabelled_rows_from_zero(run):
    Path("out").write_text(
        '{"Vars": [{"VarName": "a", "X": 3}, {"VarName": "b", "X": 1.5}],'
        ' "Constrs": [{"ConstrName": "R0", "Pi": 2}, {"ConstrName": "R1", "Pi": 1}]}'
    )
    assert run("check", CASES / "model_unlabelled.lp", "out").code == 0


@pytest.mark.parametrize(
    "head", ["", "sep=;\r\n", "Plan for May;;;;;\r\n;;;;;\r\n", "Plan, v2\r\n"]
)
def test_our_csv_after_a_spreadsheet(run, head):
    run("solve", "plan.lp", "--vertex", "--solution", "out.csv")
    text = Path("out.csv").read_text().replace(",", ";").replace(".", ",").replace("\n", "\r\n")
    Path("out.csv").write_text(head + text, "utf-8-sig")
    assert run("check", "plan.lp", "out.csv").code == 0


@pytest.mark.parametrize(("stated", "code", "start"), [(2, 0, "proven"), (3, 1, "not proven")])
def test_a_cutoff_is_checked_as_a_bound_and_not_as_an_optimum(run, stated, code, start):
    lp = lpsolve.LinearProgram([1], [[1]], 2, None)
    result = lpsolve.Solver(lp).solve(cutoff=1)
    result.objective = stated
    lpsolve.write(lp, "model.mps")
    write_solution(lp, result, "bound.json")
    outcome = run("check", "model.mps", "bound.json", "--json")
    assert outcome.code == code
    assert outcome.json["message"].startswith(f"{start} that no point is better than {stated}")
