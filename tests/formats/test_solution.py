"""Solution and basis files."""

import csv
import json

import numpy as np
import pytest
from model_files import highs_with, workshop

import lpsolve
from lpsolve.formats.basis import write_basis
from lpsolve.formats.solution import read_solution, write_solution

PAIR = lpsolve.LinearProgram([1, 1], [[1, 2]], 4, 9, row_names=["r"], col_names=["a b", "x(1,2)"])
MODELS = {
    "optimal": workshop(col_names=["=1+1", "'-a", ' a,"b"', "é\nx", "", "1e5", "status"]),
    "infeasible": lpsolve.LinearProgram([1], [[1], [1]], [2, -np.inf], [np.inf, 1]),
    "unbounded": lpsolve.LinearProgram([-1, 0], [[1, -1]], 0, 0),
}


def solution_in(tmp_path, text):
    (tmp_path / "solution").write_text(text)
    return read_solution(PAIR, tmp_path / "solution")


@pytest.mark.parametrize("ending", ["csv", "json", "json.gz"])
@pytest.mark.parametrize("status", MODELS)
def test_every_proof_comes_back(tmp_path, ending, status):
    lp = MODELS[status]
    result = lpsolve.solve(lp)
    write_solution(lp, result, tmp_path / f"solution.{ending}")
    back = read_solution(lp, tmp_path / f"solution.{ending}")
    assert back.status == status
    assert lpsolve.verify(lp, back).holds
    for name in "x", "y", "z", "dual_ray", "primal_ray":
        assert np.array_equal(getattr(back, name), getattr(result, name))


def test_the_stored_layouts(tmp_path):
    basis = lpsolve.Basis(np.array(["lower", "basic"]), np.array(["lower"]))
    vectors = np.array([0.0, 2]), np.array([0.5]), np.array([0.5, 0])
    result = lpsolve.Result(lpsolve.Status.OPTIMAL, 2.0, *vectors, basis=basis)
    write_solution(PAIR, result, tmp_path / "s.csv")
    write_solution(PAIR, result, tmp_path / "s.json")
    assert (tmp_path / "s.csv").read_text().splitlines() == [
        "kind,name,value,dual,ray,basis",
        "version,,1,,,",
        "status,optimal,,,,",
        "objective,,2.0,,,",
        "column,a b,0.0,0.5,,lower",
        'column,"x(1,2)",2.0,0.0,,basic',
        "row,r,4.0,0.5,,lower",
    ]
    stored = json.loads((tmp_path / "s.json").read_text())
    assert (stored["version"], stored["status"], stored["objective"]) == (1, "optimal", 2)
    assert stored["columns"]["a b"] == {"value": 0, "reduced_cost": 0.5, "basis": "lower"}
    assert stored["rows"] == {"r": {"activity": 4, "dual": 0.5, "basis": "lower"}}
    assert read_solution(PAIR, tmp_path / "s.csv").basis.columns.tolist() == ["lower", "basic"]


def test_no_cell_is_a_formula(tmp_path):
    lp = MODELS["optimal"]
    write_solution(lp, lpsolve.solve(lp), tmp_path / "s.csv")
    with (tmp_path / "s.csv").open(newline="", encoding="utf-8") as file:
        assert [row["name"] for row in csv.DictReader(file)][3:5] == ["'=1+1", "''-a"]


@pytest.mark.parametrize(
    "text",
    [
        'name,value\na b,1\n"x(1,2)",1.5\n',
        "Variable;Level\nx(1,2); 1.5\n\na b;1\n",
        "x(1,2)\t1.5\na b\t1\n",
        "# Solution for model m\n# Objective value = 2.5\nx(1,2) 1.5\na_b 1\n",
        "=obj= 2.5\na_b 1\nx(1,2) 1.5\n",
        "solution status: optimal\nobjective value: 2.5\na_b 1 \t(obj:1)\nx(1,2) 1.5 \t(obj:1)\n",
        '{"a b": 1, "x(1,2)": 1.5}',
        '{"x": [1, 1.5], "y": {"r": 0}}',
        "[1, 1.5]",
    ],
)
def test_other_layouts(tmp_path, text):
    assert solution_in(tmp_path, text).x.tolist() == [1, 1.5]


def test_omitted_values_are_zero_with_a_warning(tmp_path):
    with pytest.warns(lpsolve.FormatWarning, match="'a b'.*taken as 0"):
        assert solution_in(tmp_path, "x(1,2) 2\n").x.tolist() == [0, 2]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        ("name,value\n", "no values"),
        ("a_b 1\nq 2\n", "line 2: the model has no column named 'q'"),
        ("a_b 1\na_b 2\n", "line 2: column 'a_b' is listed twice"),
        ("a b;1,5\n", "line 1: .*decimal point"),
        ("a b,1,5\n", "line 1: the line has 3 cells"),
        ("a_b nan\n", "not a number"),
        ('{"a b": 1,\n', "not valid JSON"),
        ('{"x": [1]}', "a list has 1 values, for 2 columns"),
        ('{"format": "lpsolve solution", "version": 2, "rows": {}}', "version 2"),
        ("kind,name,value\nversion,,1\ncolumn,a b,1\n", "cut short"),
    ],
)
def test_refusals(tmp_path, text, message):
    with pytest.raises(lpsolve.FormatError, match=message):
        solution_in(tmp_path, text)


@pytest.mark.parametrize(("style", "tolerance"), [(0, 1e-9), (1, 1e-5)])  # 1 keeps six digits
@pytest.mark.parametrize("sign", [1, -1])
def test_a_solution_by_highs_is_proven(tmp_path, style, tolerance, sign):
    lp = workshop(c=sign * workshop().c, maximize=sign < 0)
    lpsolve.write(lp, tmp_path / "model.mps")
    highs = highs_with(tmp_path / "model.mps")
    highs.run()
    highs.writeSolution(str(tmp_path / "highs.sol"), style)
    assert lpsolve.verify(lp, read_solution(lp, tmp_path / "highs.sol"), tolerance).holds


def test_basis_file(tmp_path):
    columns = np.array(["basic", "upper", "basic", "lower", "lower", "zero", "lower"])
    rows = np.array(["upper", "basic", "lower", "basic", "basic", "basic"])
    write_basis(workshop(), lpsolve.Basis(columns, rows), tmp_path / "model.bas")
    assert (tmp_path / "model.bas").read_text().splitlines()[1:] == [
        " XU chairs    wood",
        " UL tables",
        " XL trade     balance",
        "ENDATA",
    ]
    with pytest.raises(ValueError, match="8 basic"):
        write_basis(workshop(), lpsolve.Basis(columns, np.full(6, "basic")), tmp_path / "b")
