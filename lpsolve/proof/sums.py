"""The products `c'x`, `Ax` and `c - A'y` in compensated sums.

Each addition's rounding error is found exactly (Knuth's two-sum) and added back at the end. So
however long a sum is, its error is only that of rounding each term once.
"""

from typing import Any

import cython
import numpy as np

from lpsolve.problem import LinearProgram

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats, Ints


def dot(c: Floats, x: Floats) -> float:
    if len(x) != len(c):
        raise ValueError(f"x has {len(x)} entries, but the LP has {len(c)} columns")
    total: cython.double = 0.0
    lost: cython.double = 0.0
    j: cython.Py_ssize_t
    for j in range(len(c)):
        lost += rounding_error(total, c[j] * x[j])
        total += c[j] * x[j]
    return total + lost if lost == lost else total  # after an overflow, what was lost is NaN


def activities(lp: LinearProgram, x: Floats) -> tuple[Any, Any]:
    """`Ax`, and `|A||x|`."""
    start: Ints = lp.A.indptr
    row: Ints = lp.A.indices
    value: Floats = lp.A.data
    sums, sizes = np.zeros(lp.A.shape[0]), np.zeros(lp.A.shape[0])
    total: Floats = sums
    terms: Floats = sizes
    lost: Floats = allocate.zero_floats(len(sums))
    j: cython.Py_ssize_t
    k: cython.Py_ssize_t
    for j in range(len(x)):
        if x[j] == 0:
            continue
        for k in range(start[j], start[j + 1]):
            i: cython.Py_ssize_t = row[k]
            term: cython.double = value[k] * x[j]
            lost[i] += rounding_error(total[i], term)
            total[i] += term
            terms[i] += abs(term)
    for k in range(len(total)):
        total[k] += lost[k]
    return sums, sizes


def reduced_costs(lp: LinearProgram, c: Floats, y: Floats) -> tuple[Any, Any]:
    """`c - A'y`, and `|c| + |A|'|y|`."""
    start: Ints = lp.A.indptr
    row: Ints = lp.A.indices
    value: Floats = lp.A.data
    sums, sizes = np.empty(len(c)), np.empty(len(c))
    z: Floats = sums
    terms: Floats = sizes
    j: cython.Py_ssize_t
    k: cython.Py_ssize_t
    for j in range(len(c)):
        total: cython.double = c[j]
        size: cython.double = abs(c[j])
        lost: cython.double = 0.0
        for k in range(start[j], start[j + 1]):
            term: cython.double = -value[k] * y[row[k]]
            lost += rounding_error(total, term)
            total += term
            size += abs(term)
        z[j], terms[j] = total + lost, size
    return sums, sizes


def rounding_error(a: cython.double, b: cython.double) -> cython.double:
    total: cython.double = a + b
    from_b: cython.double = total - a
    return (a - (total - from_b)) + (b - from_b)
