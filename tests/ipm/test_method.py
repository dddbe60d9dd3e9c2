"""The interior-point method alone: no presolve, and no second attempt."""

import numpy as np
import pytest
import scipy.sparse as sp
from solver.answers import least_violation

import lpsolve
from lpsolve import LinearProgram
from lpsolve.ipm import restart
from lpsolve.ipm.interior_point import InteriorPoint
from lpsolve.ipm.kkt import normal_matrix
from lpsolve.ipm.kkt.normal_matrix import NormalMatrix
from lpsolve.ipm.settings import Settings, System
from lpsolve.ipm.standard_form import StandardForm
from lpsolve.ipm.stopping import Verdict
from lpsolve.ipm.trajectory import iterates
from lpsolve.problem import altered
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.errors import NumericalError
from lpsolve.runtime.narrowing import BLAS
from lpsolve.runtime.team import Team

inf = np.inf


def planted(A, seed):
    """An LP on A with limits of every kind, and its optimal value."""
    rng = np.random.default_rng(seed)

    def around(value):
        multiplier = rng.choice([-1, 0, 1], len(value)) * rng.uniform(0.5, 2, len(value))
        below, above = rng.choice([0.0, 1.0, 3.0, inf, inf], (2, len(value)))
        below[multiplier > 0] = above[multiplier < 0] = 0.0
        return multiplier, value - below, value + above

    x = rng.normal(size=A.shape[1])
    (y, *row_limits), (z, *col_limits) = around(A @ x), around(x)
    c = A.T @ y + z
    return LinearProgram(c, A, *row_limits, *col_limits), c @ x


def sparse(rows, columns, density, seed):
    rng = np.random.default_rng(seed)
    return sp.random_array((rows, columns), density=density, rng=rng, data_sampler=rng.normal)


def run(lp, system=System.CHEAPEST):
    with BLAS.narrowed():
        method = InteriorPoint(lp, Settings(system), 1e-8, 1, Clock())
        while method.verdict == Verdict.GO_ON:
            method.iterate()
    return method


def optimum(lp, system=System.CHEAPEST):
    method = run(lp, system)
    x, y = method.best()
    assert method.verdict == Verdict.CONVERGED
    assert lpsolve.verify(lp, lpsolve.Result(lpsolve.Status.OPTIMAL, x=x, y=y))
    return lp.c @ x


def near(value):
    return pytest.approx(value, rel=1e-8, abs=1e-8)


@pytest.mark.parametrize("system", System)
@pytest.mark.parametrize("seed", range(12))
def test_a_planted_optimum_is_found_with_each_system(system, seed):
    lp, value = planted(sparse(10 + 3 * seed, 45 - 2 * seed, 0.15, seed), seed)
    assert optimum(lp, system) == near(value)
    assert optimum(altered(lp, c=-lp.c, maximize=True), system) == near(-value)


def test_bounds_ranges_and_free_columns_add_no_rows():
    lp = LinearProgram([1, 1, 0], np.ones((2, 3)), [0, 1], [5, 1], [0, -inf, 2], [4, inf, 3])
    form = StandardForm(lp)
    assert (form.m, form.n, form.sides) == (2, 4, 6)


@pytest.mark.parametrize("system", System)
def test_dependent_equations_do_no_harm(system):
    supply, demand = np.array([3.0, 5, 2]), np.array([4.0, 4, 2])
    A = np.vstack([np.kron(np.eye(3), np.ones(3)), np.kron(np.ones(3), np.eye(3))] * 2)
    b = np.concatenate([supply, demand] * 2)
    assert optimum(LinearProgram(1 - np.eye(3).ravel(), A, b, b), system) == near(1)


def test_dense_columns_do_not_fill_the_factor():
    rows = 600
    dense = np.random.default_rng(0).normal(size=(rows, 5))
    lp, value = planted(sp.hstack([sp.eye_array(rows), dense]), 0)
    factor = run(lp).factor
    assert 0 < factor.kept <= 5
    assert factor.nonzeros < 7 * rows
    assert optimum(lp) == near(value)


def test_a_tall_lp_is_factorised_as_its_dual():
    A = sparse(2000, 40, 0.08, 1)
    lp = LinearProgram(-A.T @ np.ones(2000), A, -inf, 1, -inf, inf)
    assert run(lp).factor.nonzeros < 2 * A.nnz + 40 * 40
    assert optimum(lp) <= 1e-8


@pytest.mark.parametrize("share", [0, 0.5, 1])
@pytest.mark.parametrize(("density", "threads"), [(0.2, 1), (0.6, 1), (0.6, 3)])
def test_the_matrix_holds_the_eliminated_and_the_kept_columns(share, density, threads, monkeypatch):
    monkeypatch.setattr(normal_matrix, "MIN_THREAD_PRODUCTS", 1)
    form = StandardForm(planted(sparse(17, 30, density, 3), 3)[0])
    parts = map(np.asarray, (form.value, form.row, form.start))
    A = sp.csc_array(tuple(parts), shape=(form.m, form.n)).toarray()
    split, theta = int(share * form.n), np.linspace(1, 2, form.n)
    S, K = A[:, :split], A[:, split:]
    matrix = NormalMatrix(form, split, Team(threads))
    values, graph = np.asarray(matrix.fill(theta, 0.0, np.zeros(form.m))), matrix.graph()
    M = np.diag(values[graph.diagonal])
    M[np.arange(graph.size).repeat(np.diff(graph.start)), graph.neighbour] = values[graph.slot]
    expected = np.block([[S * theta[:split] @ S.T, K], [K.T, -np.diag(1 / theta[split:])]])
    np.testing.assert_allclose(M, expected, atol=1e-12)


def test_a_huge_bound_costs_no_digits():
    lp = LinearProgram([1, 2], [[1, 1], [1, -1]], [1e-3, -inf], [inf, 0], -1e15, 1e15)
    assert optimum(lp) == near(1.5e-3)


def test_diverging_iterates_are_told_apart():
    infeasible = LinearProgram([1, 1], [[1, 1], [1, 1]], [3, -inf], [inf, 2])
    unbounded = LinearProgram([-1, 0], [[1, -1]], -inf, 1)
    assert run(infeasible).verdict == Verdict.DUAL_DIVERGES
    assert run(unbounded).verdict == Verdict.PRIMAL_DIVERGES


def test_iterates_lead_from_the_start_to_the_optimum():
    lp, value = planted(sparse(8, 12, 0.4, 5), 5)
    progress, x, _ = zip(*iterates(lp), strict=True)
    assert [each.iteration for each in progress] == list(range(len(progress)))
    assert len(progress) < 15
    assert lp.c @ x[-1] == near(value)


def test_a_restarted_iterate_still_converges(monkeypatch):
    lp, value = planted(sparse(20, 30, 0.2, 7), 7)
    usual = len(list(iterates(lp)))
    monkeypatch.setattr(restart, "RESTART_STEP_SUM", 3.0)
    monkeypatch.setattr(restart, "RESTART_SHORT_STEPS", 1)
    assert len(list(iterates(lp))) > usual
    assert optimum(lp) == near(value)


@pytest.mark.compiled_only
def test_the_regularisation_does_not_hold_back_a_distant_optimum(lp_folder):
    lp = least_violation(lpsolve.read(lp_folder / "infeasible" / "klein2.mps.bz2"))
    assert optimum(lp, System.AUGMENTED) == pytest.approx(129.394, abs=1e-3)


@pytest.mark.parametrize("error", [NumericalError("a lost pivot"), ZeroDivisionError()])
def test_a_numerical_failure_keeps_its_cause_and_a_fault_is_not_hidden(error):
    def fail(*_):
        raise error

    with BLAS.narrowed():
        method = InteriorPoint(planted(sparse(8, 12, 0.4, 5), 5)[0], Settings(), 1e-8, 1, Clock())
        assert method.failure == ""
        method.method.observer = fail
        if isinstance(error, NumericalError):
            method.iterate()
            assert (method.verdict, method.failure) == (Verdict.STALLED, "a lost pivot")
        else:
            with pytest.raises(ZeroDivisionError):
                method.iterate()
