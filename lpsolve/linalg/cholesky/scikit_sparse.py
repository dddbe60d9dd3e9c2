"""CHOLMOD's supernodal factor, behind one interface for scikit-sparse 0.4 and 0.5."""

import ctypes
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

import numpy as np
import scipy.sparse as sp

from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.threads import rescan

Triangle = sp.csc_matrix  # the lower one, already in the order of elimination


@cache
def load() -> Any:
    """The module `sksparse.cholmod`, once it has factorised a matrix."""
    try:
        from sksparse import cholmod

        one = Triangle([[1.0]])
        _factor_type(cholmod)(cholmod, one).factorize(one)
    except Exception as error:  # a build for another NumPy or SuiteSparse fails in its own way
        raise ValueError(
            f"the engine 'cholmod' needs scikit-sparse 0.4 or 0.5, which did not load ({error}). "
            'In lpsolve\'s source folder, run pip install ".[cholmod]"'
        ) from error
    rescan()
    return cholmod


def version() -> str:
    load()
    import sksparse

    return str(sksparse.__version__)


def analyse(matrix: Triangle) -> "Factor04 | Factor05":
    """The symbolic factor. Its indices are as wide as those of `matrix`."""
    return _factor_type(load())(load(), matrix)


def _factor_type(cholmod: Any) -> "type[Factor04 | Factor05]":
    return Factor05 if hasattr(cholmod, "CholeskyFactor") else Factor04


class Factor04:
    def __init__(self, cholmod: Any, matrix: Triangle) -> None:
        long = matrix.indices.dtype == np.int64
        self._factor = cholmod.analyze(
            matrix, mode="supernodal", ordering_method="natural", use_long=long
        )

    def factorize(self, matrix: Triangle) -> None:
        self._factor.cholesky_inplace(matrix)

    def solve(self, rhs: Floats) -> Any:
        return self._factor.solve_A(rhs)


class Factor05:
    def __init__(self, cholmod: Any, matrix: Triangle) -> None:
        self._library = ctypes.CDLL(cholmod.__file__)
        self._factor = cholmod.CholeskyFactor(
            matrix, lower=True, order="natural", supernodal_mode="supernodal"
        )
        # Near an optimum the normal equations are always ill-conditioned, and 0.5 would say so at
        # every solve. The filter covers only the calls made from this module.
        warnings.filterwarnings(
            "ignore", "Matrix is nearly singular", cholmod.CholmodWarning, module=__name__
        )

    def factorize(self, matrix: Triangle) -> None:
        with self._without_printing():
            self._factor.factorize(matrix)

    def solve(self, rhs: Floats) -> Any:
        return self._factor.solve(rhs)

    @contextmanager
    def _without_printing(self) -> Iterator[None]:
        """Under 0.5, CHOLMOD also prints each failure, into what may be the user's JSON."""
        get = getattr(self._library, "SuiteSparse_config_printf_func_get", None)
        put = getattr(self._library, "SuiteSparse_config_printf_func_set", None)
        if get is None or put is None:  # Windows does not look in the libraries that a DLL uses
            yield
            return
        get.restype, put.argtypes = ctypes.c_void_p, [ctypes.c_void_p]
        printer = get()
        try:
            put(None)
            yield
        finally:
            put(printer)
