"""The choice of an engine, and CHOLMOD under whichever scikit-sparse is installed."""

import subprocess
import sys
from importlib.util import find_spec

import numpy as np
import pytest
import scipy.sparse as sp

import lpsolve
from lpsolve.cli import main
from lpsolve.ipm.settings import Settings, System
from lpsolve.linalg.cholesky import choose_engine, scikit_sparse
from lpsolve.linalg.cholesky.graph import Graph
from lpsolve.linalg.cholesky.tree import EliminationTree
from lpsolve.presolve import presolve
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.errors import NumericalError
from lpsolve.runtime.narrowing import BLAS
from lpsolve.runtime.team import Team
from lpsolve.solver import installation
from lpsolve.solver.run import Run

needs_cholmod = pytest.mark.skipif(not find_spec("sksparse"), reason="it needs scikit-sparse")
pytestmark = pytest.mark.filterwarnings("error", "ignore:lpsolve is running uncompiled")

A = np.array([[1.0, 1.0, 2.0], [3.0, 1.0, 1.0]])
LP = lpsolve.LinearProgram(c=[-4.0, -2.0, -1.0], A=A, row_upper=[4.0, 6.0])  # -10, at (1, 3, 0)


@pytest.fixture(autouse=True)
def no_setting(monkeypatch):
    monkeypatch.delenv("LPSOLVE_ENGINE", raising=False)


@pytest.fixture
def no_scikit_sparse(monkeypatch):
    monkeypatch.setitem(sys.modules, "sksparse", None)
    scikit_sparse.load.cache_clear()


def analysed(M):
    lower = sp.csc_array(np.tril(M))
    graph = Graph(lower.indptr.astype(np.int32), lower.indices.astype(np.int32))
    return EliminationTree(graph, np.arange(len(M), dtype=np.int32)), lower.data


def solved(engine, values, rhs):
    engine.factorize(values)
    engine.solve(v := rhs.copy())
    return v


def test_the_default_is_the_embedded_engine_however_heavy_the_factor():
    tree, _ = analysed(np.eye(2))
    tree.flops = 1e15
    assert choose_engine(None, tree, Clock(), Team(1)).name == "embedded"


@pytest.mark.parametrize(
    ("variable", "argument", "name"),
    [
        ("auto", None, "embedded"),
        ("cholmod", "embedded", "embedded"),
        pytest.param("CHOLMOD", None, "CHOLMOD", marks=needs_cholmod),
        pytest.param("embedded", "cholmod", "CHOLMOD", marks=needs_cholmod),
    ],
)
def test_the_argument_comes_before_the_variable(monkeypatch, variable, argument, name):
    monkeypatch.setenv("LPSOLVE_ENGINE", variable)
    result = lpsolve.solve(LP, presolve="none", engine=argument)
    assert (result.details.engine, result.objective) == (name, pytest.approx(-10))
    assert installation.describe(argument)["engine"].startswith(name)


def test_an_unknown_engine_is_refused(monkeypatch):
    with pytest.raises(ValueError, match="engine is 'lapack': it must be embedded or cholmod"):
        lpsolve.solve(LP, engine="lapack")
    monkeypatch.setenv("LPSOLVE_ENGINE", "lapack")
    with pytest.raises(ValueError, match="LPSOLVE_ENGINE is 'lapack'"):
        lpsolve.solve(LP)


def test_asking_for_a_missing_cholmod_is_an_error(no_scikit_sparse, tmp_path, capsys):
    with pytest.raises(ValueError, match=r"needs scikit-sparse .*sksparse.*\[cholmod\]"):
        lpsolve.solve(LP, engine="cholmod")
    lpsolve.write(LP, path := tmp_path / "model.mps")
    assert main(["solve", "--quiet", "--engine", "cholmod", str(path)]) == 2
    assert "scikit-sparse" in capsys.readouterr().err
    assert main(["solve", "--quiet", "--engine", "embedded", str(path)]) == 0


@needs_cholmod
def test_what_cholmod_cannot_factorise_goes_to_the_embedded_engine_aloud():
    settings, cause = Settings(System.AUGMENTED), "dense columns"
    with BLAS.narrowed(), pytest.warns(RuntimeWarning, match=f"embedded engine is used: .*{cause}"):
        method = Run(engine="cholmod").start(presolve(LP, "none"), settings)
    assert method.factor.engine.name == "embedded"


@needs_cholmod
def test_cholmod_is_not_called_when_it_might_run_past_the_time_limit():
    M, clock = A @ A.T, Clock(1e6)
    tree, values = analysed(M)
    tree.flops = 1e13
    with BLAS.narrowed():
        with pytest.warns(RuntimeWarning, match="time limit"):
            assert choose_engine("cholmod", tree, Clock(5), Team(1)).name == "embedded"
        engine = choose_engine("cholmod", tree, clock, Team(1))
        assert engine.name == "CHOLMOD"
        clock.limit, engine._factor = 50, None  # a call would fail
        with pytest.warns(RuntimeWarning, match="time limit"):
            assert solved(engine, values, M.sum(axis=1)) == pytest.approx([1, 1])
        assert solved(engine, values, M.sum(axis=1)) == pytest.approx([1, 1])


@needs_cholmod
@pytest.mark.parametrize("index", [np.int32, np.int64])
def test_cholmod_does_not_complain_of_an_ill_conditioned_matrix(index):
    M = scikit_sparse.Triangle(np.diag([1e20, 1e-20]))
    M.indices, M.indptr = M.indices.astype(index), M.indptr.astype(index)
    factor = scikit_sparse.analyse(M)
    factor.factorize(M)
    assert factor.solve(M.data) == pytest.approx([1, 1])


@needs_cholmod
def test_an_indefinite_matrix_is_a_numerical_error():
    tree, values = analysed(np.array([[1.0, 3.0], [3.0, 1.0]]))
    with BLAS.narrowed(), pytest.raises(NumericalError, match="not positive definite"):
        choose_engine("cholmod", tree, Clock(), Team(1)).factorize(values)


@needs_cholmod
def test_cholmod_prints_nothing_when_it_fails():
    """In a process of its own, since C's standard output is flushed only at the exit."""
    program = """
from lpsolve.linalg.cholesky.scikit_sparse import Triangle, analyse, load
try:
    analyse(M := Triangle([[1.0, 0.0], [3.0, 1.0]])).factorize(M)
except load().CholmodNotPositiveDefiniteError:
    print("refused")
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("refused\n", "")
