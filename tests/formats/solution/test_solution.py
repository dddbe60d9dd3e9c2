"""Our solution files, and the plain layouts."""

import csv
import json
from fractions import Fraction

import numpy as np
import pytest
from model_files import workshop

import lpsolve
from lpsolve.formats.solution import read_solution, write_solution
from lpsolve.formats.solution.sheet import Sheet
from lpsolve.result import Exact

PAIR = lpsolve.LinearProgram([1, 1], [[1, 2]], 4, 9, row_names=["r"], col_names=["a b", "x(1,2)"])
MODELS = {
    "optimal": workshop(col_names=["=1+1", "'-a", ' a,"b"', "é\nx", "", "1e5", "status"]),
    "infeasible": lpsolve.LinearProgram([1], [[1], [1]], [2, -np.inf], [np.inf, 1]),
    "unbounded": lpsolve.LinearProgram([-1, 0], [[1, -1]], 0, 0),
}


def solution_in(tmp_path, text):
    (tmp_path / "solution").write_text(text)
    return read_solution(PAIR, tmp_path / "solution")


@pytest.mark.parametrize("ending", ["csv", "tsv", "json", "json.gz"])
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


@pytest.mark.parametrize("ending", ["csv", "json"])
@pytest.mark.parametrize("status", MODELS)
def test_every_exact_proof_comes_back(tmp_path, ending, status):
    lp = MODELS[status]
    result = lpsolve.solve(lp, exact=True)
    write_solution(lp, result, tmp_path / f"solution.{ending}")
    back = read_solution(lp, tmp_path / f"solution.{ending}")
    assert back.exact == result.exact is not None
    assert lpsolve.verify(lp, back).holds


def test_the_stored_layouts_with_fractions(tmp_path):
    long = Fraction(10**70_000 + 1, 3 * 10**70_000)  # beyond the limits of both int and csv
    exact = Exact(Fraction(2), x=[long, Fraction(2)], y=[Fraction(-1, 2)])
    result = lpsolve.Result("optimal", 2.0, np.array([0.0, 2]), np.array([-0.5]), exact=exact)
    for name in "s.csv", "s.json":
        write_solution(PAIR, result, tmp_path / name)
        assert read_solution(PAIR, tmp_path / name).exact == exact
    lines = (tmp_path / "s.csv").read_text().splitlines()
    assert lines[:4] + lines[5:] == [
        "kind,name,value,dual,ray,basis,exact_value,exact_dual,exact_ray",
        "version,,2,,,,,,",
        "status,optimal,,,,,,,",
        "objective,,2.0,,,,'2,,",
        'column,"x(1,2)",2.0,,,,\'2,,',
        "row,r,4.0,-0.5,,,,'-1/2,",
    ]
    stored = json.loads((tmp_path / "s.json").read_text())
    assert (stored["version"], stored["exact_objective"]) == (2, "2")
    assert stored["rows"] == {"r": {"activity": 4, "dual": -0.5, "exact_dual": "-1/2"}}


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
        "sep=;\nx(1,2);1,5\na b;1,000\n",
        'Plan, final\n\n,Name,Value\n,a b,1\n,"x(1,2)","1,50"\n,printed today\n',
        "Plan for May\nx(1,2)\t1,5\na b\t1\n",
        'column,value,lower\na b,1,0\n"x(1,2)",1.5,0\n',
        '{"Vars": [{"VarName": "x(1,2)", "X": "1.5"}, {"VarName": "a_b", "X": "1"}]}',
        "a_b 1\n~range1 7\nx(1,2) 1.5\n",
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
        ("a_b 1,5\n", "line 1: .*decimal point"),
        ('a b,"1,500"\n', "line 1: .*thousands separator"),
        ("a b;1,5\nq;2\n", "line 2: the model has no column named 'q'"),
        ("q;2\na b;1,5\n", "line 1: the model has no column named 'q'"),
        ("s bas 1 3 f f 0\ne o f", "1 rows and 3 columns"),
        ("s bas 1 2 f f 0\nj 1 b 1 0", "truncated"),
        ("<CPLEXSolution><variables>", "not valid XML"),
        ('<!DOCTYPE a [<!ENTITY one "1">]><CPLEXSolution/>', "DOCTYPE"),
        ('{"Vars": [{"X": 1}]}', "no VarName"),
        ("a b,1,5\n", "line 1: the line has 3 cells"),
        ("a_b nan\n", "not a number"),
        ('{"a b": 1,\n', "not valid JSON"),
        ('{"x": [1]}', "a list has 1 values, for 2 columns"),
        ('{"format": "lpsolve solution", "version": 3, "rows": {}}', "version 3"),
        ('{"exact": {"x": ["1/0", "1"]}}', "'1/0' is not a fraction"),
        ("name,value,exact_value\na b,1,03-Jan\n", "line 2: '03-Jan' is not a fraction"),
        ('{"exact": {"x": {"a b": "1/3"}}}', "lacks a fraction"),
        ("kind,name,value\nversion,,1\ncolumn,a b,1\n", "cut short"),
    ],
)
def test_refusals(tmp_path, text, message):
    with pytest.raises(lpsolve.FormatError, match=message):
        solution_in(tmp_path, text)


@pytest.mark.parametrize(
    ("cells", "values"),
    [
        ("1.234,5 | 2.000", [1234.5, 2000]),
        ("1,234.5 | 2,000", [1234.5, 2000]),
        ("1\u00a0234,5 | \u22122,5E-03", [1234.5, -0.0025]),
        ("1.234 | 2", [1.234, 2]),
        ("1,234 | 2", [1.234, 2]),
    ],
)
def test_a_file_tells_its_decimal_mark(tmp_path, cells, values):
    text = "a b;{}\nx(1,2);{}\n".format(*cells.split("|"))
    assert solution_in(tmp_path, text).x.tolist() == values


def test_a_name_that_promises_another_format_is_refused(tmp_path):
    with pytest.raises(ValueError, match=r"cannot be written as \.xlsx"):
        write_solution(PAIR, lpsolve.solve(PAIR), tmp_path / "a.xlsx")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("ending", ["csv", "json"])
def test_a_sound_table_is_not_read_line_by_line(tmp_path, monkeypatch, ending):
    lp = workshop()
    result = lpsolve.solve(lp, vertex=True)
    write_solution(lp, result, tmp_path / f"s.{ending}")
    monkeypatch.delattr(Sheet, "add")
    assert np.array_equal(read_solution(lp, tmp_path / f"s.{ending}").x, result.x)
