"""Labelled arguments, changes by name, and results as tables."""

import copy
import pickle
import subprocess
import sys
import warnings

import numpy as np
import pandas as pd
import pytest
import scipy.sparse as sp
from model_files import assert_same_bits
from solver.answers import covering, inf, workshop

import lpsolve
from lpsolve import LinearProgram
from lpsolve.runtime.child import child_environment

ROWS, COLUMNS = ["saw", "lathe", "bench"], ["doors", "windows"]
A = pd.DataFrame([[1, 0], [0, 2], [3, 2]], ROWS, COLUMNS)
PROFIT, HOURS = pd.Series([3, 5], COLUMNS), pd.Series([4, 12, 18], ROWS)


def labelled(**changes):
    return LinearProgram(**{"c": PROFIT, "A": A, "row_upper": HOURS, "maximize": True} | changes)


def objective(lp):
    return pytest.approx(lpsolve.solve(lp).objective)


def transport():
    """Dantzig's model, with a column for each pair of plant and market."""
    routes = pd.MultiIndex.from_product([["seattle", "san diego"], [1, 2, 3]])
    A = np.vstack([np.kron(np.eye(2), np.ones(3)), np.kron(np.ones(2), np.eye(3))])
    cost = pd.Series([0.225, 0.153, 0.162, 0.225, 0.162, 0.126], routes)
    return LinearProgram(cost, A, [None, None, 325, 300, 275], [350, 600, None, None, None])


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"c": PROFIT[::-1], "row_upper": HOURS[::-1]},
        {"c": {"windows": 5, "doors": 3}, "col_upper": {"windows": None, "doors": None}},
        {"c": PROFIT[::-1], "row_names": ROWS, "col_names": COLUMNS},
        {"A": sp.csc_array(A.to_numpy(float)), "col_lower": 0 * PROFIT},
        {"A": A.to_numpy(), "c": PROFIT[::-1], "col_names": COLUMNS},
        {"A": A.astype("Int64"), "c": pd.Series([3, 5])},
        {"A": A.reset_index(drop=True)},
    ],
)
@pytest.mark.filterwarnings("error")
def test_labels_align_the_arguments_and_name_them(changes):
    lp = labelled(**changes)
    assert_same_bits(lp, workshop())
    assert (lp.row_names, lp.col_names) == (ROWS, COLUMNS)


def test_names_that_are_no_labels_rename_in_the_order_of_the_matrix():
    lp = labelled(c=PROFIT[::-1], col_names=["d", "w"])
    assert lp.col_names == ["d", "w"] and lp.c.tolist() == [3, 5]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"c": PROFIT[:1]}, "c must have the labels of A: it lacks 'windows'"),
        ({"c": PROFIT.rename({"doors": "Doors"})}, "lacks 'doors', and it also has 'Doors'"),
        ({"row_upper": dict(HOURS) | {"drill": 1}}, "row_upper .* also has 'drill'"),
        ({"c": pd.Series([3, 5, 5], [*COLUMNS, "windows"])}, "'windows' repeats in c"),
        ({"A": A.rename({"saw": "bench"})}, "'bench' repeats in A"),
        ({"A": A.T}, "row_upper must have the labels of A: it lacks 'doors'"),
        ({"col_names": ["windows", "gates"]}, "it lacks 'gates'"),
        ({"row_upper": HOURS.where(HOURS > 4)}, r"row_upper\[0\] is nan.*at 'saw'"),
        ({"A": PROFIT}, "A must have two dimensions"),
    ],
)
def test_labels_that_do_not_match_are_refused(changes, words):
    with pytest.raises(ValueError, match=words):
        labelled(**changes)


def test_an_attribute_set_to_a_series_is_aligned():
    lp = workshop()
    lp.c, lp.row_upper = PROFIT[::-1], HOURS[::-1]
    assert objective(lp) == 36
    lp.c = PROFIT.rename(str.upper)
    with pytest.warns(UserWarning, match="c has no label in common"):
        assert objective(lp) == 36
    lp.c = PROFIT.rename({"doors": "gates"})
    with pytest.raises(ValueError, match="c must have the labels of the LP's columns"):
        lpsolve.solve(lp)


def test_a_solve_does_not_import_pandas():
    code = "import sys, lpsolve as L; print(L.solve(L.LinearProgram({'a': 1})), *sys.modules)"
    words = subprocess.check_output([sys.executable, "-c", code], env=child_environment()).split()
    assert b"optimal" in words and b"pandas" not in words


@pytest.mark.parametrize(
    ("name", "meant"),
    [("maximise", "maximize"), ("row_uper", "row_upper"), ("C", "c"), ("minimize", "maximize")],
)
def test_a_misspelt_attribute_warns(name, meant):
    with pytest.warns(UserWarning, match=f"{name}.*did you mean '{meant}'") as caught:
        setattr(workshop(), name, True)
    assert caught[0].filename == __file__


@pytest.mark.parametrize("name", ["name", "row_upper_old", "row_scale", "col_types", "maximize"])
def test_other_attributes_are_allowed(name):
    lp = workshop()
    with warnings.catch_warnings(action="error"):
        setattr(lp, name, True)
    assert getattr(lp, name) is True


def test_a_repeated_name_is_not_looked_up():
    lp = workshop(col_names=["a", "a"])
    with pytest.raises(ValueError, match="several columns are named 'a'"):
        lpsolve.solve(lp).value("a")
    with pytest.raises(ValueError, match="several columns are named 'a'"):
        lp.set_cost("a", 1)


@pytest.mark.parametrize(
    "labels",
    [
        np.array([2020, 2021]),
        pd.MultiIndex.from_product([["a"], [1, 2]]),
        [("a", np.int64(1)), ("a", np.int64(2))],
        pd.date_range("2024-01-01", periods=2),
    ],
)
def test_any_label_finds_its_column(labels):
    result = lpsolve.solve(workshop(col_names=labels), vertex=True)
    assert result.value(labels[1]) == result.value(result.col_names[1]) == 6
    assert result.column_table().loc[labels[1], "value"] == 6
    stored = pickle.dumps(result)
    assert b"pandas" not in stored and pickle.loads(stored).value(labels[1]) == 6


def test_none_is_no_limit():
    lp = LinearProgram([1, 1], [[1, 1], [1, 0]], row_lower=[1, None], col_lower=None)
    assert lp.row_lower.tolist() == [1, -inf] and lp.row_upper.tolist() == [inf, inf]
    assert lp.col_lower.tolist() == [-inf, -inf]


def test_costs_and_limits_change_by_name():
    lp = workshop()
    before = copy.copy(lp)
    lp.set_cost("doors", 4)
    lp.set_limits("saw", lower=1)
    lp.set_limits("lathe", upper=None)
    lp.set_bounds("windows", None, 5)
    changed = {"row_lower": [1, -inf, -inf], "row_upper": [4, inf, 18], "col_upper": [inf, 5]}
    assert_same_bits(lp, workshop(c=[4, 5], col_lower=[0, -inf], **changed))
    assert_same_bits(before, workshop())


@pytest.mark.parametrize(
    "arguments",
    [
        {"A": [[3, 2]], "upper": [18], "names": ["bench"]},
        {"A": [3, 2], "upper": 18, "names": "bench"},
        {"A": sp.csr_array([[3, 2]]), "upper": {"bench": 18}},
        {"A": {"windows": 2, "doors": 3}, "upper": 18, "names": "bench"},
        {"A": A.loc["bench"][::-1], "upper": 18},
        {"A": A.iloc[2:, ::-1], "upper": HOURS[2:]},
    ],
)
def test_a_row_is_added_in_any_form(arguments):
    lp = labelled(A=A[:2], row_upper=HOURS[:2])
    lp.add_rows(**arguments)
    assert_same_bits(lp, workshop())
    assert lp.row_names == ROWS


def test_an_lp_is_built_from_nothing():
    lp = LinearProgram([], maximize=True)
    lp.add_columns(3, [], names="doors")
    lp.add_rows(A[["doors"]], upper=HOURS[::-1])
    lp.add_columns(5, {"lathe": 2, "bench": 2}, names="windows")
    assert_same_bits(lp, workshop())
    assert (lp.row_names, lp.col_names) == (ROWS, COLUMNS)


def test_additions_are_named_only_if_either_side_is():
    lp = workshop(row_names=None, col_names=["x2", "b"])
    lp.add_rows(np.eye(2), upper=1)
    lp.add_columns([1, 2], np.ones((5, 2)))
    assert lp.row_names is None and lp.col_names == ["x2", "b", "x2_1", "x3"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda lp: lp.add_rows([1, 2, 3], upper=1), "but the LP has 2 columns"),
        (lambda lp: lp.add_rows({"door": 1}, upper=1), "did you mean 'doors'"),
        (lambda lp: lp.add_rows(PROFIT[:1], upper=1), "it lacks 'windows'"),
        (lambda lp: lp.add_rows([1, 1], upper=1, names="saw"), "two rows named 'saw'"),
        (lambda lp: lp.add_columns(np.nan, [1, 1, 1]), "costs must be finite"),
        (lambda lp: lp.set_limits("saw", 1, np.nan), "is nan.*at 'saw'"),
        (lambda lp: lp.set_cost("saw", 1), "no column is named 'saw'"),
    ],
)
def test_a_refused_change_leaves_the_lp_as_it_was(change, words):
    lp = workshop()
    with pytest.raises((ValueError, KeyError), match=words):
        change(lp)
    assert_same_bits(lp, workshop())


def test_a_copy_shares_nothing():
    lp = workshop()
    twin = lp.copy()
    twin.A.data[:], twin.c[:], twin.row_names[0] = 7, 7, "other"
    assert_same_bits(lp, workshop())
    assert lp.row_names == ROWS


def test_only_a_small_lp_prints_as_algebra():
    assert "bench: 3 doors + 2 windows <= 18" in str(workshop())
    assert "&lt;b&gt;" in workshop(col_names=["<b>", "w"])._repr_html_()
    assert str(covering()) == repr(covering())


def test_tables_hold_the_answer_by_name_after_the_lp_has_changed():
    lp = workshop()
    result = lpsolve.solve(lp, vertex=True)
    lp.row_upper[:], lp.A.data[:] = 0, 1
    rows = pickle.loads(pickle.dumps(result)).row_table()
    assert rows.loc["saw", ["activity", "slack", "dual", "basis"]].tolist() == [2, 2, 0, "basic"]
    assert rows.loc["lathe", ["slack", "dual", "upper"]].tolist() == [0, 1.5, 12]
    assert result.column_table()["value"].to_dict() == {"doors": 2, "windows": 6}


def test_an_infeasible_result_has_a_table_of_its_ray():
    result = lpsolve.solve(workshop(col_lower=5))
    assert list(result.row_table()) == ["ray"] and "ray" in result._repr_html_()
    with pytest.raises(ValueError, match="infeasible has no such value"):
        result.column_table()


def test_ranges_come_as_tables():
    ranges = lpsolve.sensitivity(workshop(), lpsolve.solve(workshop()))
    doors = ranges.column_table().loc["doors", ["value", "cost", "cost_lower", "cost_upper"]]
    assert doors.tolist() == pytest.approx([2, 3, 0, 7.5])
    bench = ranges.row_table().loc["bench", ["slack", "dual", "limit_lower", "limit_upper"]]
    assert bench.tolist() == pytest.approx([0, 1, 12, 24])
    assert "<th>doors</th><td>2</td>" in ranges._repr_html_() and "7.5" in repr(ranges)


def test_an_interior_answer_is_shown_without_noise():
    result = lpsolve.solve(transport(), presolve=False)
    assert "e-" not in repr(result).partition(" s\n")[2] and "e-" not in result._repr_html_()
    assert result.column_table()["value"].unstack().loc["seattle", 2] == pytest.approx(300)


def test_a_value_that_is_merely_small_is_shown():
    lp = LinearProgram([1, 1, 1], [[1, 0, 0], [0, 1, 0]], [1e6, 1e-4], col_lower=[0, 0, 1e-9])
    assert repr(lpsolve.solve(lp)).split()[-3:] == ["0.0001", "x2:", "1e-09"]
