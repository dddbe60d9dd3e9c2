"""Short operations that every solve needs, and for which NumPy or SciPy take long to get going."""

from typing import Any

import cython
import numpy as np

if not cython.compiled:
    from lpsolve.runtime.arrays import Floats, Ints


def clipped(x: Floats, lower: Floats, upper: Floats) -> Any:
    """NaN stays NaN."""
    if not len(x) == len(lower) == len(upper):
        raise ValueError(f"x has {len(x)} entries, but the LP has {len(lower)} columns")
    result = np.empty(len(x))
    out: Floats = result
    j: cython.Py_ssize_t
    for j in range(len(x)):
        out[j] = min(max(x[j], lower[j]), upper[j])
    return result


def product(A: Any, x: Floats) -> Any:
    """`A @ x`, for a checked CSC matrix."""
    start: Ints = A.indptr
    row: Ints = A.indices
    value: Floats = A.data
    if len(x) != len(start) - 1:
        raise ValueError(f"x has {len(x)} entries, but A has {len(start) - 1} columns")
    result = np.zeros(A.shape[0])
    out: Floats = result
    j: cython.Py_ssize_t
    k: cython.Py_ssize_t
    for j in range(len(x)):
        if x[j] != 0:
            for k in range(start[j], start[j + 1]):
                out[row[k]] += value[k] * x[j]
    return result
