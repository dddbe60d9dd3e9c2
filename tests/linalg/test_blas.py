"""The embedded engine on a BLAS with 64-bit integers: NumPy's wheels hold one."""

import ctypes

import numpy as np
import pytest
import scipy.sparse as sp

from lpsolve.linalg.cholesky import blas, supernodal
from lpsolve.linalg.cholesky.graph import Graph
from lpsolve.linalg.cholesky.supernodal import Supernodal
from lpsolve.linalg.cholesky.tree import EliminationTree
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.environment import COMPILED
from lpsolve.runtime.team import Team
from lpsolve.runtime.threads import libraries

pytestmark = pytest.mark.skipif(not COMPILED, reason="uncompiled, NumPy multiplies")
Dgemm = ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * 13)
WIDE = b"void (char *, char *, int64_t *, int64_t *, int64_t *, ...)"


def capsule(function, signature):
    new = ctypes.PYFUNCTYPE(ctypes.py_object, ctypes.c_void_p, ctypes.c_char_p, ctypes.c_void_p)
    address = ctypes.cast(function, ctypes.c_void_p)
    return new(("PyCapsule_New", ctypes.pythonapi))(address, signature, None)


def wide_dgemm():
    for library in libraries().lib_controllers:
        for name in "scipy_dgemm_64_", "dgemm_64_":
            if hasattr(library.dynlib, name):
                return Dgemm((name, library.dynlib))
    pytest.skip("no BLAS with 64-bit integers is loaded")


def test_a_blas_with_wide_integers_gives_the_right_factor(monkeypatch):
    monkeypatch.setattr(supernodal, "USES_TILES", False)
    size, dgemm, heights = 700, wide_dgemm(), []

    @Dgemm
    def counted(*arguments):
        heights.append(ctypes.c_int64.from_address(arguments[2]).value)
        dgemm(*arguments)

    B = np.random.default_rng(0).normal(size=(size, size))
    M = B @ B.T + np.eye(size)
    lower = sp.csc_array(np.tril(M))
    graph = Graph(lower.indptr.astype(np.int32), lower.indices.astype(np.int32))
    engine = Supernodal(EliminationTree(graph, np.arange(size, dtype=np.int32)), Clock(), Team(1))
    try:
        blas.bind(capsule(counted, WIDE))
        engine.factorize(lower.data)
    finally:
        blas.bind(blas.SCIPY_DGEMM)
    engine.solve(v := M.sum(axis=1))
    assert heights and max(heights) <= size
    assert v == pytest.approx(np.ones(size))


def test_an_unknown_signature_is_refused():
    with pytest.raises(ImportError, match="unknown signature"):
        blas.bind(capsule(Dgemm(print), b"void (char *, char *, short *, short *)"))
