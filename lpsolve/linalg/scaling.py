"""Row and column factors that bring the entries of A near 1.

Newton's direction does not depend on them. The starting point and the regularisation do.
"""

import cython
import numpy as np

from lpsolve.linalg.parameters import GEOMETRIC_PASSES, HUGE_SIZE, MIN_ENTRY_RATIO

if not cython.compiled:
    from math import exp, log, sqrt
    from math import inf as INFINITY

    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats, Ints


def equilibrate(
    start: Ints, row: Ints, value: Floats, row_scale: Floats, col_scale: Floats
) -> cython.void:
    """Scale A in place. The factors of its rows and of its columns must begin at 1."""
    j: cython.Py_ssize_t
    k: cython.Py_ssize_t
    for _ in range(GEOMETRIC_PASSES):
        _centre_rows(start, row, value, row_scale, col_scale)
        _centre_columns(start, row, value, row_scale, col_scale)
    _ruiz(start, row, value, row_scale, col_scale)
    for j in range(len(col_scale)):
        if start[j + 1] - start[j] == 1:
            col_scale[j] = 1 / abs(value[start[j]] * row_scale[row[start[j]]])
        for k in range(start[j], start[j + 1]):
            value[k] *= row_scale[row[k]] * col_scale[j]


def typical_size(first: Floats, second: Floats) -> cython.double:
    """The geometric mean of the nonzero magnitudes. Huge ones count only if there is no other."""
    return _mean_below(HUGE_SIZE, first, second) or _mean_below(np.inf, first, second) or 1.0


@cython.cfunc
def _mean_below(limit: cython.double, first: Floats, second: Floats) -> cython.double:
    logs: cython.double = 0.0
    count: cython.Py_ssize_t = 0
    k: cython.Py_ssize_t
    for k in range(len(first) + len(second)):
        size: cython.double = abs(first[k] if k < len(first) else second[k - len(first)])
        if 0 < size < limit:
            logs += log(size)
            count += 1
    return exp(logs / count) if count else 0.0


@cython.cfunc
def _centre_rows(
    start: Ints, row: Ints, value: Floats, row_scale: Floats, col_scale: Floats
) -> cython.void:
    """Make the product of each row's least and greatest entry 1, without singleton columns."""
    least: Floats = allocate.full_floats(len(row_scale), np.inf)
    greatest: Floats = allocate.zero_floats(len(row_scale))
    j: cython.Py_ssize_t
    k: cython.Py_ssize_t
    for j in range(len(col_scale)):
        if start[j + 1] - start[j] > 1:
            for k in range(start[j], start[j + 1]):
                size: cython.double = abs(value[k]) * col_scale[j]
                least[row[k]] = min(least[row[k]], size)
                greatest[row[k]] = max(greatest[row[k]], size)
    for k in range(len(row_scale)):
        if greatest[k] > 0:
            row_scale[k] = 1 / (
                sqrt(max(least[k], MIN_ENTRY_RATIO * greatest[k])) * sqrt(greatest[k])
            )


@cython.cfunc
def _centre_columns(
    start: Ints, row: Ints, value: Floats, row_scale: Floats, col_scale: Floats
) -> cython.void:
    j: cython.Py_ssize_t
    k: cython.Py_ssize_t
    for j in range(len(col_scale)):
        least: cython.double = INFINITY
        greatest: cython.double = 0.0
        for k in range(start[j], start[j + 1]):
            size: cython.double = abs(value[k]) * row_scale[row[k]]
            least, greatest = min(least, size), max(greatest, size)
        if greatest > 0:
            col_scale[j] = 1 / (sqrt(max(least, MIN_ENTRY_RATIO * greatest)) * sqrt(greatest))


@cython.cfunc
def _ruiz(
    start: Ints, row: Ints, value: Floats, row_scale: Floats, col_scale: Floats
) -> cython.void:
    """Ruiz's step: divide each row and each column by the root of its greatest entry."""
    row_greatest: Floats = allocate.zero_floats(len(row_scale))
    j: cython.Py_ssize_t
    k: cython.Py_ssize_t
    for j in range(len(col_scale)):
        greatest: cython.double = 0.0
        if start[j + 1] - start[j] > 1:
            for k in range(start[j], start[j + 1]):
                size: cython.double = abs(value[k]) * row_scale[row[k]] * col_scale[j]
                greatest = max(greatest, size)
                row_greatest[row[k]] = max(row_greatest[row[k]], size)
        if greatest > 0:
            col_scale[j] /= sqrt(greatest)
    for k in range(len(row_scale)):
        if row_greatest[k] > 0:
            row_scale[k] /= sqrt(row_greatest[k])
