"""The tableau and the simplex methods, apart from any interior point."""

import numpy as np
import pytest
import scipy.sparse as sp
from simplex.vertex_cases import assert_optimal_vertex, assignment, inf

import lpsolve
from lpsolve import LinearProgram
from lpsolve.runtime.clock import Clock
from lpsolve.simplex.basis import vertex_of
from lpsolve.simplex.crash import crash, first_basis, first_basis_for_pushes, is_linking
from lpsolve.simplex.driver import finish
from lpsolve.simplex.dual import DualSimplex
from lpsolve.simplex.form import Form
from lpsolve.simplex.primal import PrimalSimplex
from lpsolve.simplex.tableau import Tableau
from lpsolve.simplex.work import TooMuchWork


def dense_tableau(tableau):
    form = tableau.form
    W = sp.csc_array((form.entries, form.index, form.start)).toarray()
    return np.linalg.solve(W[:, np.asarray(tableau.place) >= 0], W)


def assert_matches_dense_algebra(tableau):
    dense = dense_tableau(tableau)
    basic = np.flatnonzero(np.asarray(tableau.place) >= 0)
    places = np.asarray(tableau.place)[basic]
    for j in range(0, dense.shape[1], 7):
        tableau.load_column(j)
        assert np.asarray(tableau.column.value)[places] == pytest.approx(dense[:, j], abs=1e-7)
    for k in range(0, len(basic), 3):
        tableau.load_row(basic[k])
        assert np.asarray(tableau.row.value) == pytest.approx(dense[k], abs=1e-7)


def sparse_lp(seed, size=70, density=0.03):
    rng = np.random.default_rng(seed)
    A = rng.normal(size=(size, size)) * (rng.random((size, size)) < density) + 3 * np.eye(size)
    return LinearProgram(-np.ones(size), A[rng.permutation(size)], -inf, 1, 0, 10)


def from_slacks(lp):
    tableau = Tableau(Form(lp), Clock())
    tableau.install([])
    finish(tableau, 1e-9)
    return tableau


@pytest.mark.parametrize("density", [0.01, 0.03, 0.1, 0.5])
@pytest.mark.parametrize("seed", range(3))
def test_fresh_factors_solve_as_dense_algebra_does(seed, density):
    tableau = Tableau(Form(sparse_lp(seed, 70, density)), Clock())
    assert tableau.install(np.arange(70)) == 70
    assert_matches_dense_algebra(tableau)


@pytest.mark.parametrize("seed", range(5))
def test_updated_factors_solve_as_dense_algebra_does(seed):
    tableau = Tableau(Form(sparse_lp(seed, 40, 0.06)), Clock(), most_pivots=25)
    tableau.install([])
    tableau.compute_reduced_costs()
    with pytest.raises(TooMuchWork):
        PrimalSimplex(tableau, 1e-9).run()
    assert not tableau.is_fresh()
    assert_matches_dense_algebra(tableau)


@pytest.mark.parametrize("density", [0.04, 0.6])
@pytest.mark.parametrize(("rank", "columns"), [(50, 50), (50, 90), (70, 90)])
def test_any_choice_of_columns_gives_a_basis_with_as_many_as_are_independent(
    rank, columns, density
):
    rng = np.random.default_rng(rank + columns)
    A = sparse_lp(0, 70, density).A.toarray()[:, :rank]
    A = np.hstack([A, A[:, rng.integers(0, rank, (2, columns - rank))].sum(axis=1)])
    tableau = Tableau(Form(LinearProgram(0, A, 0, 1)), Clock())
    assert tableau.install(rng.permutation(columns)) == rank
    assert_matches_dense_algebra(tableau)


@pytest.mark.parametrize(
    "A",
    [
        [[1, 2, 0], [2, 4, 0], [0, 0, 1]],
        [[1, 1, 1], [1, 2, 3], [0, 0, 0]],
        [[1, 0, 1], [1, 0, 2], [1, 0, 3]],
        [[1, 2, 3], [4, 5, 6], [7, 8, 9]],
    ],
)
def test_dependent_columns_give_way_to_slacks(A):
    tableau = Tableau(Form(LinearProgram([0, 0, 0], A, 0, 1)), Clock())
    assert tableau.install([0, 1, 2]) == 2
    assert_matches_dense_algebra(tableau)
    crash(tableau, [0, 1, 2])
    assert 1 <= (np.asarray(tableau.place)[:3] >= 0).sum() <= 2
    assert_matches_dense_algebra(tableau)


@pytest.mark.parametrize("choose", [crash, first_basis])
def test_a_crash_refuses_a_triangle_whose_inverse_explodes(choose):
    A = np.eye(60) - 2 * np.eye(60, k=1) - np.eye(60, k=2)
    tableau = Tableau(Form(LinearProgram(np.zeros(60), A, 0, 1)), Clock())
    choose(tableau, np.arange(60))
    assert abs(dense_tableau(tableau)).max() < 1e10


@pytest.mark.parametrize(
    ("length", "chains", "most_lost"), [(40, 1, 1), (40, 5, 5), (1500, 1, 150)]
)
def test_a_chain_that_doubles_is_cut_where_it_must_be(length, chains, most_lost):
    """The longest chain overflows, and is left to the crash."""
    A = sp.block_diag([sp.eye_array(length) - 2 * sp.eye_array(length, k=1)] * chains)
    tableau = Tableau(Form(LinearProgram(np.zeros(A.shape[1]), A, 0, 1)), Clock())
    first_basis(tableau, np.arange(A.shape[1]))
    assert (np.asarray(tableau.place)[: A.shape[1]] < 0).sum() <= most_lost
    for j in np.flatnonzero(np.asarray(tableau.place) < 0)[::7]:
        tableau.load_column(j)
        assert abs(np.asarray(tableau.column.value)).max() < 1e10


@pytest.mark.parametrize(("per_row", "basic_links"), [(2, 0), (1, 20)], ids=["pushes", "none"])
def test_linking_columns_stay_out_of_the_first_basis_only_if_pushes_follow(per_row, basic_links):
    """Each row but the last 20 has `per_row` columns of its own. 20 columns link all the rows."""
    own = [sp.eye_array(1000, 980)] * per_row
    A = sp.hstack([*own, np.random.default_rng(0).uniform(1, 2, (1000, 20))])
    tableau = Tableau(Form(LinearProgram(np.zeros(A.shape[1]), A, 0, 0)), Clock())
    columns = np.arange(A.shape[1])
    links = is_linking(tableau, columns)
    assert columns[links].tolist() == columns[-20:].tolist()
    first_basis_for_pushes(tableau, columns[~links], columns[links])
    assert (np.asarray(tableau.place)[columns[links]] >= 0).sum() == basic_links


def test_a_basis_that_turns_out_singular_is_repaired():
    lp = LinearProgram([-1, -1, -1], [[1, 2, 0], [2, 4, 0], [0, 0, 1]], -inf, [4, 9, 3], 0, 10)
    tableau = Tableau(Form(lp), Clock())
    np.asarray(tableau.place)[:3] = range(3)
    tableau.refactorise()
    assert tableau.repairs == 1
    finish(tableau, 1e-9)
    result = vertex_of(lp, tableau, lpsolve.Result("optimal"))
    assert_optimal_vertex(lp, result)
    assert result.objective == -7


def test_one_dual_pivot_flips_every_bound_that_it_passes():
    lp = LinearProgram(np.arange(1, 41), np.ones((1, 40)), 30.5, inf, 0, 1)
    tableau = Tableau(Form(lp), Clock())
    tableau.install([])
    tableau.compute_reduced_costs()
    assert DualSimplex(tableau, 1e-9).run() == -1
    assert tableau.pivots == 1
    assert (
        vertex_of(lp, tableau, lpsolve.Result("optimal")).x.tolist() == [1] * 30 + [0.5] + [0] * 9
    )


BEALE = LinearProgram(
    [-0.75, 20, -0.5, 6], [[0.25, -8, -1, 9], [0.5, -12, -0.5, 3], [0, 0, 1, 0]], -inf, [0, 0, 1]
)


@pytest.mark.parametrize(
    ("lp", "objective"),
    [(BEALE, -1.25), (assignment(np.zeros((25, 25))), 0), (assignment(-np.ones((25, 25))), -25)],
    ids=["Beale's cycle", "no costs", "equal costs"],
)
def test_degenerate_lps_do_not_cycle(lp, objective):
    result = vertex_of(lp, from_slacks(lp), lpsolve.Result("optimal"))
    assert_optimal_vertex(lp, result)
    assert result.objective == pytest.approx(objective)


def test_a_cone_whose_every_step_is_degenerate():
    rng = np.random.default_rng(1)
    A = rng.integers(-1, 2, (70, 90))
    lp = LinearProgram(A.T @ rng.integers(0, 3, 70), A, 0, inf)
    tableau = from_slacks(lp)
    assert tableau.pivots > 50
    assert vertex_of(lp, tableau, lpsolve.Result("optimal")).objective == 0
