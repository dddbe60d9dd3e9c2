"""The one BLAS call of the embedded engine."""

from typing import Any

import cython
import numpy as np

if not cython.compiled:
    from lpsolve.runtime.arrays import Floats

    dgemm: Any = None  # from `blas.pxd`. Uncompiled, NumPy multiplies instead.


def subtract_product(
    rows: cython.int,
    columns: cython.int,
    depth: cython.int,
    B: Floats,
    at: cython.Py_ssize_t,
    step: cython.int,
    T: Floats,
    keep: cython.double,
    C: Floats,
    to: cython.Py_ssize_t,
    height: cython.int,
) -> cython.void:
    """C = keep * C - B T'. B starts `at`, with columns `step` apart; C at `to`, `height` apart."""
    minus: cython.double = -1.0
    if cython.compiled:
        dgemm(
            b"N", b"T", cython.address(rows), cython.address(columns), cython.address(depth),
            cython.address(minus), cython.address(B[at]), cython.address(step),
            cython.address(T[0]), cython.address(columns),
            cython.address(keep), cython.address(C[to]), cython.address(height),
        )  # fmt: skip
    else:
        product = _view(B, at, step, rows, depth) @ _view(T, 0, columns, columns, depth).T
        block = _view(C, to, height, rows, columns)
        block[:] = (block if keep else 0) - product


def _view(array: Any, at: int, step: int, height: int, width: int) -> Any:
    return np.lib.stride_tricks.as_strided(array[at:], (height, width), (8, 8 * step))
