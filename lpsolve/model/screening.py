"""The loops behind the checks on input. Each returns the place of the first fault, or -1."""

import cython

if not cython.compiled:
    from lpsolve.runtime.arrays import Floats, Ints, Longs

INF = cython.declare(cython.double, float("inf"))


def first_not_finite(values: Floats) -> int:
    k: cython.Py_ssize_t
    for k in range(len(values)):
        if not abs(values[k]) < INF:
            return k
    return -1


def first_outside(positions: Longs, size: cython.Py_ssize_t) -> int:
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


def tidy_limits(limits: Floats, edge: cython.double, no_limit: cython.double) -> int:
    """Replace each limit from `edge` outwards by `no_limit`. NaN and the far side are faults."""
    k: cython.Py_ssize_t
    for k in range(len(limits)):
        if not abs(limits[k]) < abs(edge):
            if not limits[k] / edge > 0:
                return k
            limits[k] = no_limit
    return -1


def first_untidy_column(rows: cython.Py_ssize_t, start: Ints, row: Ints, value: Floats) -> int:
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
