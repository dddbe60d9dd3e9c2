"""The LU factors of matrices with long columns. Python can reach them only through a tableau."""

import numpy as np
import pytest
import scipy.sparse as sp

from lpsolve import LinearProgram
from lpsolve.problem import checked
from lpsolve.runtime.clock import Clock
from lpsolve.simplex.form import Form
from lpsolve.simplex.tableau import Tableau


def factorised(A):
    """The tableau with as many columns of A as possible in its basis, and their number."""
    tableau = Tableau(Form(checked(LinearProgram(np.zeros(A.shape[1]), A, 0, 1))), Clock())
    return tableau, tableau.install(np.arange(A.shape[1]))


def assert_solves(tableau):
    form, place = tableau.form, np.asarray(tableau.place)
    W = sp.csc_array((form.entries, form.index, form.start))
    basic, nonbasic = np.flatnonzero(place >= 0), np.flatnonzero(place < 0)
    for j in nonbasic[:: max(len(nonbasic) // 4, 1)]:
        tableau.load_column(j)
        column = np.asarray(tableau.column.value)[place[basic]]
        assert abs(W[:, basic] @ column - W[:, [j]].toarray().ravel()).max() < 1e-8
    for j in basic[:: len(basic) // 4]:
        tableau.load_row(j)
        assert abs(np.asarray(tableau.row.value)[basic] - (basic == j)).max() < 1e-8


def bordered_band(rows, border, seed=0):
    """A band that has no singleton, and then columns that are half full."""
    rng, short = np.random.default_rng(seed), rows - border
    band = sum(
        sp.diags_array(rng.uniform(low, low + 1, short), offsets=-k, shape=(rows, short))
        for k, low in enumerate([4, 0.5, 0.5])
    )
    full = rng.normal(size=(rows, border)) * (rng.random((rows, border)) < 0.5)
    full[short:] += 5 * np.eye(border)
    return sp.hstack([band, full], format="csc")


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("border", [2, 5])
def test_long_columns_are_eliminated_like_any_others(border, seed):
    tableau, rank = factorised(bordered_band(300, border, seed))
    assert rank == 300
    assert_solves(tableau)


def test_a_long_column_that_depends_on_the_short_ones_is_left_out():
    A = bordered_band(300, 3)
    A = sp.hstack([A[:, :-1], A[:, :297] @ np.ones((297, 1))], format="csc")
    tableau, rank = factorised(A)
    assert rank == 299
    assert_solves(tableau)


@pytest.mark.compiled_only
def test_long_columns_cost_work_in_proportion_to_their_length():
    small, large = (factorised(bordered_band(rows, 4))[0] for rows in (2000, 20000))
    assert large.factor.fresh_work < 12 * small.factor.fresh_work
    assert_solves(large)


@pytest.mark.compiled_only
def test_a_tall_matrix_in_which_few_rows_have_a_pivot():
    A = np.random.default_rng(0).standard_cauchy((9000, 12))
    tableau, rank = factorised(A)
    assert rank == 12
    assert_solves(tableau)
