"""The loops behind the checks on input. Most return the place of the first fault, or -1."""

from typing import Any

import cython
import numpy as np

if not cython.compiled:
    from lpsolve.runtime.arrays import Floats, Ints, Longs

INF = cython.declare(cython.double, float("inf"))
FLOAT, INT = np.dtype(np.float64), np.dtype(np.int32)


def first_not_finite(values: Floats) -> cython.Py_ssize_t:
    k: cython.Py_ssize_t
    for k in range(len(values)):
        if not abs(values[k]) < INF:
            return k
    return -1


def first_outside(positions: Longs, size: cython.Py_ssize_t) -> cython.Py_ssize_t:
    k: cython.Py_ssize_t
    for k in range(len(positions)):
        if not 0 <= positions[k] < size:
            return k
    return -1


def first_crossed(lower: Floats, upper: Floats) -> int:
    k: cython.Py_ssize_t
    for k in range(len(lower)):
        if lower[k] > upper[k]:
            return k
    return -1


def tidy_limits(limits: Floats, edge: cython.double, no_limit: cython.double) -> cython.Py_ssize_t:
    """Replace each limit from `edge` outwards by `no_limit`. NaN and the far side are faults."""
    k: cython.Py_ssize_t
    for k in range(len(limits)):
        if not abs(limits[k]) < abs(edge):
            if not limits[k] / edge > 0:
                return k
            limits[k] = no_limit
    return -1


def are_tidy_lines(
    across: int, lines: int, indptr: Any, indices: Any, data: Any, most: int
) -> bool:
    """Whether these arrays hold so many tidy `lines`, in a matrix whose size is within `most`."""
    if not (_is_vector(indptr, INT) and _is_vector(indices, INT) and _is_vector(data, FLOAT)):
        return False
    start: Ints = indptr
    count: cython.Py_ssize_t = len(data)
    if len(start) != lines + 1 or len(indices) != count or across + lines + count > most:
        return False
    is_spanned: cython.bint = start[0] == 0 and start[len(start) - 1] == count
    return is_spanned and _first_untidy_column(across, start, indices, data) < 0


@cython.cfunc
def _is_vector(part: Any, dtype: Any) -> cython.bint:
    return type(part) is np.ndarray and part.ndim == 1 and part.dtype == dtype and part.flags.carray


@cython.cfunc
def _first_untidy_column(rows: cython.Py_ssize_t, start: Ints, row: Ints, value: Floats) -> int:
    """A tidy column lies within the arrays, and has nonzero entries in rising rows that exist."""
    j: cython.Py_ssize_t
    k: cython.Py_ssize_t
    for j in range(len(start) - 1):
        if not 0 <= start[j] <= start[j + 1] <= min(len(row), len(value)):
            return j
        previous: cython.Py_ssize_t = -1
        for k in range(start[j], start[j + 1]):
            if not (previous < row[k] < rows and 0 < abs(value[k]) < INF):
                return j
            previous = row[k]
    return -1
