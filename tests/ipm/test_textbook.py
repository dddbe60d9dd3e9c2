"""The textbook method, and that the fast code's textbook setting takes the same steps."""

import subprocess
import sys
from itertools import islice
from types import SimpleNamespace

import numpy as np
import pytest
import scipy.sparse as sp

from lpsolve import LinearProgram
from lpsolve.ipm import steps, textbook
from lpsolve.runtime.errors import NumericalError


def cho_factor(M):
    """As scikit-sparse 0.5 has it."""
    assert isinstance(M, sp.csc_array)
    return SimpleNamespace(solve=lambda rhs: np.linalg.solve(M.toarray(), rhs))


@pytest.fixture(params=["installed", "SciPy alone", "0.5"])
def library(request, monkeypatch):
    if request.param == "SciPy alone":
        monkeypatch.setitem(sys.modules, "sksparse", None)
    elif request.param == "0.5":
        cholmod = SimpleNamespace(cho_factor=cho_factor, CholmodNotPositiveDefiniteError=KeyError)
        monkeypatch.setitem(sys.modules, "sksparse", SimpleNamespace(cholmod=cholmod))


def standard_lp(seed):
    """Independent rows, and interior points on both sides, so that there is an optimum."""
    rng = np.random.default_rng(seed)
    m, n = 3 + 2 * seed, 8 + 5 * seed
    A = rng.normal(size=(m, n)) * (rng.random((m, n)) < 0.4) + np.eye(m, n)
    b, c = A @ rng.lognormal(size=n), A.T @ rng.normal(size=m) + rng.lognormal(size=n)
    return sp.csc_array(A), b, c


@pytest.mark.parametrize("seed", range(10))
def test_the_fast_code_takes_the_same_steps(library, seed):
    A, b, c = standard_lp(seed)
    fast = list(steps(LinearProgram(c, A, b, b), textbook=True))
    assert len(fast) >= 4
    for it, (x, y, z) in zip(fast, textbook.iterates(A, b, c), strict=False):
        np.testing.assert_allclose(np.r_[it.x, it.y, it.z], np.r_[x, y, z], rtol=1e-6, atol=1e-7)
        assert it.mu == pytest.approx(np.mean(x * z), rel=1e-4)


def with_slacks(lp):
    """A, b and c of `Ax = b, x >= 0` as a student would write them, and the way back to x.

    The variables are the slacks of the finite limits, in the order of `steps`. Two limits on one
    column or row need an equation that adds their slacks up.
    """
    (m, n), lower, upper = (
        lp.A.shape,
        *np.c_[[lp.col_lower, lp.col_upper], [lp.row_lower, lp.row_upper]],
    )
    lows, highs = (np.flatnonzero(np.isfinite(v) & (lower < upper)) for v in (lower, upper))
    unit = np.eye(n + m)
    base = np.where(np.isfinite(lower), lower, upper)
    back = np.c_[unit[:, lows], -unit[:, highs] * np.isinf(lower[highs])]  # v = base + back s
    rows, boxed = np.c_[lp.A.toarray(), -np.eye(m)], np.intersect1d(lows, highs)
    A = np.r_[rows @ back, unit[boxed][:, np.r_[lows, highs]]]
    b = np.r_[-rows @ base, (upper - lower)[boxed]]
    c = (-lp.c if lp.maximize else lp.c) @ back[:n]
    return sp.csc_array(A), b, c, lambda s: (base + back @ s)[:n]


def general_lp(seed, columns, rows):
    """Each column and row has limits of one of these kinds, around a feasible point."""
    rng = np.random.default_rng(seed)
    m, n = 3 + seed, 7 + 2 * seed
    A, x = rng.normal(size=(m, n)), 3 * rng.normal(size=n)

    def limits(v, kinds):
        kind = np.resize(list(kinds), len(v))
        below, above = rng.lognormal(size=(2, len(v))) * (kind != "=")
        price = rng.lognormal(size=len(v)) * np.where(kind == "<", -1, 1)
        return (
            np.where(kind == "<", -np.inf, v - below),
            np.where(kind == ">", np.inf, v + above),
            price,
        )

    *bounds, z = limits(x, columns)
    *ranges, y = limits(A @ x, rows)
    sense = -1 if seed % 2 else 1
    return LinearProgram(sense * (A.T @ y + z), A, *ranges, *bounds, maximize=sense < 0)


def assert_matches_by_hand(lp):
    A, b, c, x_of = with_slacks(lp)
    run = steps(lp, textbook=True)
    for it, (s, y, z) in zip(run, textbook.iterates(A, b, c), strict=False):
        expected = np.r_[x_of(s), s, y[: len(it.y)], z]
        np.testing.assert_allclose(np.r_[it.x, it.s, it.y, it.z], expected, rtol=1e-5, atol=1e-6)
        assert it.mu == pytest.approx(np.mean(s * z), rel=1e-3)
    assert run.verdict == "converged"


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("rows", ["=", "<", ">", "r", "<>r="])
@pytest.mark.parametrize("columns", [">", "<", "r", ">r<>="])
def test_inequalities_and_bounds_take_the_steps_of_their_slacks(columns, rows, seed):
    assert_matches_by_hand(general_lp(seed, columns, rows))


@pytest.mark.parametrize(("b", "c"), [(1, [0, 0]), (0, [1, 2]), (0, [0, 0])])
def test_the_start_matches_even_if_b_or_c_is_zero(b, c):
    first = next(steps(LinearProgram(c, [[1, -1]], b, b), textbook=True))
    x, _, z = textbook.starting_point(sp.csc_array([[1.0, -1.0]]), np.array([b]), np.array(c))
    assert [*first.x, *first.z] == pytest.approx([*x, *z])


def test_it_finds_a_known_optimum(library):
    x, y, z = textbook.solve([[1, 0, 1, 0], [3, 2, 0, 1]], [4, 18], [-3, -5, 0, 0])
    assert [*x, *y, *z] == pytest.approx([0, 9, 4, 0, 0, -2.5, 4.5, 0, 0, 2.5], abs=1e-6)


@pytest.mark.parametrize(("b", "c"), [([1], [0, 0]), ([0], [1, 2]), ([0], [0, 0])])
def test_the_start_is_interior_even_if_b_or_c_is_zero(b, c):
    x, _, z = next(textbook.iterates(sp.csc_array([[1.0, -1.0]]), np.array(b), np.array(c)))
    assert min(*x, *z) > 0
    assert np.dot(c, textbook.solve([[1, -1]], b, c)[0]) == pytest.approx(0, abs=1e-7)


@pytest.mark.parametrize("library", ["installed", "SciPy alone"], indirect=True)
def test_dependent_rows_are_named(library):
    with pytest.raises(NumericalError, match="dependent rows"):
        list(islice(textbook.iterates(sp.csc_array(np.ones((2, 4))), np.ones(2), np.ones(4)), 2))


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize(("A", "b", "c"), [([[1, 1]], [-1], [1, 2]), ([[1, -1]], [1], [-1, 0])])
def test_an_lp_without_an_optimum_gets_no_answer(A, b, c):
    with pytest.raises(NumericalError, match="no optimum"):
        textbook.solve(A, b, c)


def test_a_solve_does_not_load_it():
    program = "import sys, lpsolve; lpsolve.solve; sys.exit('lpsolve.ipm.textbook' in sys.modules)"
    subprocess.run([sys.executable, "-c", program], check=True)
