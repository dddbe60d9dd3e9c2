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
