"""The eight changes, which a LinearProgram and a Solver must make alike."""

import numpy as np
import pytest
import scipy.sparse as sp
from simplex.vertex_cases import inf, workshop

from lpsolve import LinearProgram, Solver

VECTORS = "c", "row_lower", "row_upper", "col_lower", "col_upper"


@pytest.fixture(params=[lambda lp: lp, Solver], ids=["LinearProgram", "Solver"])
def holding(request):
    return request.param


def lp_of(holder):
    return getattr(holder, "problem", holder)


def contents(holder):
    lp = lp_of(holder)
    vectors = [vars(lp)[key].tolist() for key in VECTORS]
    return lp.A.toarray().tolist(), vectors, list(lp.row_names), list(lp.col_names)


def test_an_array_of_integers_gives_positions_and_all_else_names(holding):
    holder = holding(LinearProgram([0, 0, 0], np.ones((1, 3)), col_names=[2, (0, 1), 0]))
    holder.set_cost(np.array([0], np.uint8), 1)
    holder.set_cost([0], 3)
    holder.set_cost((0, 1), 2)
    assert lp_of(holder).c.tolist() == [1, 2, 3]
    holder.set_bounds(columns=[0, 2], lower={2: 1, 0: 3}, upper=[None, 7])
    assert lp_of(holder).col_lower.tolist() == [1, 0, 3]
    assert lp_of(holder).col_upper.tolist() == [7, inf, inf]


def test_entries_are_set_added_and_removed_and_the_last_counts(holding):
    holder = holding(workshop())
    holder.set_entries("saw", ["doors", "windows"], [0, 7])
    holder.set_entries(np.array([2, 2, 1]), "doors", [5, 6, 1])
    assert lp_of(holder).A.toarray().tolist() == [[0, 7], [1, 2], [6, 2]]
    assert lp_of(holder).A.nnz == 5


def test_additions_and_removals_mix_and_keep_the_order(holding):
    lp = workshop()
    lp.integer = np.array([False, True])
    holder = holding(lp)
    holder.add_rows(sp.coo_array(([1, 1, 4], ([0, 0, 1], [1, 1, 0]))), names=["a", "b"])
    holder.remove_rows(["lathe", "a", "a"])
    holder.add_columns(9, {"b": 8, "saw": 7}, names="gates")
    holder.remove_columns("doors")
    holder.add_rows({"gates": 5}, 1, names="lathe")
    holder.set_entries("b", "windows", 6)
    A, vectors, rows, columns = contents(holder)
    assert (rows, columns) == (["saw", "bench", "b", "lathe"], ["windows", "gates"])
    assert A == [[0, 7], [2, 0], [6, 8], [0, 5]]
    assert vectors[:3] == [[5, 9], [-inf, -inf, -inf, 1], [4, 18, inf, inf]]
    assert lp_of(holder).integer.tolist() == [True, False]


def test_everything_can_be_removed_and_built_again(holding):
    holder = holding(workshop())
    holder.remove_columns(np.arange(2))
    holder.remove_rows(np.arange(3))
    holder.remove_rows([])
    holder.add_columns([1, 2], np.zeros((0, 2)))
    holder.add_rows([1, 1], 3)
    assert Solver(lp_of(holder)).solve().status == "unbounded"


def test_the_arguments_are_copied(holding):
    holder, A, at = holding(workshop()), sp.csr_array([[1.0, 2.0]]), np.array([0])
    holder.add_rows(A)
    holder.set_entries(at, at, values := np.array([4.0]))
    A.data[:], A.indices[:], at[:], values[:] = 9, 0, 1, 9
    assert contents(holder)[0] == [[4, 0], [0, 2], [3, 2], [1, 2]]


@pytest.mark.parametrize(
    ("change", "arguments", "error", "message"),
    [
        ("set_cost", (np.array([0, 2]), 1), IndexError, "no column at position 2"),
        ("set_cost", (np.array([-1]), 1), IndexError, "no column at position -1"),
        ("set_cost", (np.array([True, False]), 1), TypeError, "flatnonzero"),
        ("set_cost", (["doors", "windows"], [1, inf]), ValueError, "finite.*'windows'"),
        ("set_cost", (["doors", "windows"], [1, 2, 3]), ValueError, "change has 2 columns"),
        ("set_bounds", ("doors", 1.0, np.nan), ValueError, "is nan"),
        ("set_limits", (["saw", "laths"], 1), KeyError, "did you mean 'lathe'"),
        ("set_entries", (np.arange(3), np.arange(2), 1), ValueError, "3 rows and 2 columns"),
        ("set_entries", ("bench", ["doors", "windows"], [1, inf]), ValueError, r"A\[2, 1\] is inf"),
        ("add_rows", ([[1, 1], [1, np.nan]],), ValueError, r"A\[1, 1\] is nan"),
        ("add_rows", (np.eye(2), 0, 1, ["new", "saw"]), ValueError, "two rows named 'saw'"),
        ("add_rows", (np.eye(2), 0, 1, ["new"]), ValueError, "1 names, but A needs 2"),
        ("add_columns", (1, [1, 1, 1], inf), ValueError, r"col_lower\[0\] is inf"),
        ("remove_rows", (["saw", "drill"],), KeyError, "no row is named 'drill'"),
        ("remove_columns", (np.array([[0]]),), ValueError, "give a vector"),
    ],
)
def test_a_refused_change_changes_nothing(holding, change, arguments, error, message):
    holder = holding(workshop())
    with pytest.raises(error, match=message):
        getattr(holder, change)(*arguments)
    assert contents(holder) == contents(workshop())
    holder.add_rows([1, 1], upper=7, names="new")
    assert Solver(lp_of(holder)).solve().objective == 33


def test_the_setters_keep_their_first_keywords():
    lp = workshop()
    lp.set_cost(column="doors", cost=4)
    lp.set_limits(row="saw", upper=1)
    lp.set_cost(columns=["windows"], costs=[6])
    assert (lp.c.tolist(), lp.row_upper[0]) == ([4, 6], 1)


def test_added_rows_may_have_indices_of_64_bits_but_none_that_wraps_around():
    lp, row = LinearProgram([1, 1], [[1, 1]]), sp.csr_array([[0.0, 2.0]])
    row.indices, row.indptr = row.indices.astype(np.int64), row.indptr.astype(np.int64)
    lp.add_rows(row)
    assert lp.A.toarray().tolist() == [[1, 1], [0, 2]]
    row.indices += 2**32
    with pytest.raises(ValueError, match="not in the range"):
        lp.add_rows(row)
