"""The one BLAS call of the embedded engine.

SciPy's BLAS may take integers of 32 or of 64 bits, and the SciPy at hand need not be the one that
was there when this was compiled. So `dgemm` is looked up at import, and its signature is read.
"""

from typing import Any, TypeAlias

import cython
import numpy as np
from scipy.linalg import cython_blas

if not cython.compiled:
    from lpsolve.runtime.arrays import Floats

    # From `blas.pxd`. Uncompiled, NumPy multiplies instead.
    Integer: TypeAlias = Any
    Dgemm: TypeAlias = Any
    PyCapsule_GetName: Any = None
    PyCapsule_GetPointer: Any = None
    _dgemm: Any = None
    _is_wide = False


def bind(capsule: object) -> None:
    """Use the `dgemm` in this capsule, whose name is the function's signature in C."""
    global _dgemm, _is_wide
    signature: bytes = PyCapsule_GetName(capsule)
    third = signature.split(b", ")[2]
    if third not in (b"int *", b"int64_t *"):
        raise ImportError(f"SciPy's dgemm has an unknown signature: {signature.decode()}")
    _dgemm = cython.cast(Dgemm, PyCapsule_GetPointer(capsule, signature))
    _is_wide = third == b"int64_t *"


def _integer(value: cython.int) -> Integer:
    integer: Integer = cython.declare(Integer)
    if _is_wide:
        integer.wide = value
    else:
        integer.narrow = value
    return integer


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
        m: Integer = _integer(rows)
        n: Integer = _integer(columns)
        k: Integer = _integer(depth)
        ldb: Integer = _integer(step)
        ldc: Integer = _integer(height)
        _dgemm(
            b"N", b"T", cython.address(m), cython.address(n), cython.address(k),
            cython.address(minus), cython.address(B[at]), cython.address(ldb),
            cython.address(T[0]), cython.address(n),
            cython.address(keep), cython.address(C[to]), cython.address(ldc),
        )  # fmt: skip
    else:
        product = _view(B, at, step, rows, depth) @ _view(T, 0, columns, columns, depth).T
        block = _view(C, to, height, rows, columns)
        block[:] = (block if keep else 0) - product


def _view(array: Any, at: int, step: int, height: int, width: int) -> Any:
    return np.lib.stride_tricks.as_strided(array[at:], (height, width), (8, 8 * step))


SCIPY_DGEMM = vars(cython_blas)["__pyx_capi__"]["dgemm"]
if cython.compiled:
    bind(SCIPY_DGEMM)
