"""The LP as the simplex method sees it: minimise `cost'v` with `Wv = 0`, `lower <= v <= upper`.

The *variables* v are the columns x and then the rows' activities, or *slacks*, so `W = [A, -I]`.
A row's limits are its slack's bounds, and its multiplier y is its slack's reduced cost.
All is scaled by powers of two, which loses no digit.
"""

import numpy as np
import scipy.sparse as sp

from lpsolve.arrays import Floats
from lpsolve.problem import LinearProgram


class Form:
    """A user's value is `value_unit` times ours, and a reduced cost `cost_unit` times ours."""

    def __init__(self, lp: LinearProgram) -> None:
        A = lp.A
        self.rows, self.columns = m, n = A.shape
        column = np.repeat(np.arange(n), np.diff(A.indptr))
        row_unit, column_unit = _balancing_units(A, column)
        self.start = np.concatenate([A.indptr, A.nnz + np.arange(1, m + 1)], dtype=np.int32)
        self.index = np.concatenate([A.indices, np.arange(m)], dtype=np.int32)
        scaled = A.data * column_unit[column] / row_unit[A.indices]
        self.entries = np.concatenate([scaled, np.full(m, -1.0)])

        unit = np.concatenate([column_unit, row_unit])
        lower, upper = all_limits(lp)
        self.value_unit = unit * _common_unit(np.concatenate([lower / unit, upper / unit]))
        self.lower, self.upper = lower / self.value_unit, upper / self.value_unit
        self.cost_unit = (-1 if lp.maximize else 1) * _common_unit(lp.c * column_unit) / unit
        self.cost = np.concatenate([lp.c, np.zeros(m)]) / self.cost_unit


def all_limits(lp: LinearProgram) -> tuple[Floats, Floats]:
    """The lower and the upper limits of the variables, unscaled."""
    lower = np.concatenate([lp.col_lower, lp.row_lower])
    return lower, np.concatenate([lp.col_upper, lp.row_upper])


def _balancing_units(A: sp.csc_array, column: np.ndarray) -> tuple[Floats, Floats]:
    """Bring the geometric mean of each row near 1, and the largest entry of each column."""
    m, n = A.shape
    size = np.log2(np.abs(A.data))
    if not size.any():
        return np.ones(m), np.ones(n)
    row = A.indices.astype(np.intp)
    row_count = np.maximum(np.bincount(row, minlength=m), 1)
    column_count = np.maximum(np.diff(A.indptr), 1)
    row_size = np.bincount(row, size, m) / row_count
    for _ in range(2):
        column_size = np.bincount(column, size - row_size[row], n) / column_count
        row_size = np.bincount(row, size - column_size[column], m) / row_count
    row_size = row_size.round()
    largest = np.zeros(n)
    filled = np.flatnonzero(np.diff(A.indptr))
    largest[filled] = np.maximum.reduceat(size - row_size[row], A.indptr[filled])
    return np.exp2(row_size), np.exp2(-largest.round())


def _common_unit(values: Floats) -> float:
    """The unit in which typical `values` lie between 1 and 1024, where our tolerances suit."""
    sizes = np.abs(values[np.isfinite(values) & (values != 0)])
    if not sizes.size:
        return 1.0
    typical = np.round(np.log2(sizes).mean())
    return float(np.exp2(typical - min(max(typical, 0), 10)))
