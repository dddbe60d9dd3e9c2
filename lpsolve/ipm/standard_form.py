"""The LP as the interior-point method sees it, scaled:

    minimise c'x   subject to   Ax = b,   x[column[k]] >= bound[k] for the lower sides k,
                                          x[column[k]] <= bound[k] for the upper sides k.

Each finite bound is a *side*. An inequality or ranged row becomes `a'x - w = 0`, and its limits
become the bounds of the new column w. So bounds, ranges and free columns add no rows. No column
is shifted to its bound, since a huge bound would wipe out the digits of a small solution.

Fixed columns and rows without limits are left out. Columns are sorted by length: the dense ones
come last, and the processor can predict the loops over the short ones.
"""

from typing import Any

import cython
import numpy as np

from lpsolve.ipm.scaling import equilibrate
from lpsolve.problem import LinearProgram

if not cython.compiled:
    from lpsolve.arrays import Floats, Ints

LOG_HUGE = np.log(1e7)


class StandardForm:
    """A is held by columns in `start`, `row` and `value`. The lower sides come first.

    `origin[j]` is column j's index among the LP's columns, followed by its rows for the slacks.
    The units tell how large a 1 of the LP is after scaling, for a row, an x and a z.
    """

    def __init__(self, lp: LinearProgram) -> None:
        self.lp = lp
        self.sense = -1.0 if lp.maximize else 1.0
        limited = (lp.row_lower > -np.inf) | (lp.row_upper < np.inf)
        self.kept_rows = limited.nonzero()[0]
        self.m = len(self.kept_rows)
        new_row = np.where(limited, limited.cumsum() - 1, -1).astype(np.int32)

        lower = np.concatenate([lp.col_lower, lp.row_lower])
        upper = np.concatenate([lp.col_upper, lp.row_upper])
        columns = len(lp.c)
        moving = lower < upper
        moving[columns:] &= limited
        self.origin = _by_length(lp.A.indptr, lp.A.indices, new_row, moving.view(np.uint8))
        self.n = len(self.origin)
        self._copy_columns(lp.A.indptr, lp.A.indices, lp.A.data, new_row, self.origin)

        cost = np.concatenate([lp.c, np.zeros(len(limited))])
        fixed = np.where(lower < upper, 0.0, lower)
        b = fixed[columns:] - lp.A @ fixed[:columns] if fixed[:columns].any() else fixed[columns:]
        self.offset = lp.offset + (cost * fixed).sum()
        c = self.sense * cost[self.origin]
        self._scale(b[self.kept_rows], c, lower[self.origin], upper[self.origin])

    def restore(self, x: Any, y: Any) -> tuple[Any, Any]:
        """A point of this form in the LP's own terms, moved inside the bounds and sign limits."""
        lp = self.lp
        values = np.concatenate([lp.col_lower, lp.row_lower])
        values[self.origin] = x / np.asarray(self.x_unit)
        x = np.minimum(np.maximum(values[: len(lp.c)], lp.col_lower), lp.col_upper)
        multipliers = np.zeros(len(lp.row_lower))
        multipliers[self.kept_rows] = y * self.row_scale * self.dual_scale
        multipliers[np.isinf(np.where(multipliers > 0, lp.row_lower, lp.row_upper))] = 0.0
        return x, self.sense * multipliers

    def _copy_columns(
        self, start: Ints, row: Ints, value: Floats, new_row: Ints, origin: Ints
    ) -> None:
        columns: cython.Py_ssize_t = len(start) - 1
        self.start = np.zeros(self.n + 1, np.int32)
        self.row = np.empty(len(row) + self.m, np.int32)
        self.value = np.empty(len(row) + self.m)
        used: cython.Py_ssize_t = 0
        j: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for j in range(self.n):
            if origin[j] >= columns:
                self.row[used], self.value[used] = new_row[origin[j] - columns], -1.0
                used += 1
            else:
                for k in range(start[origin[j]], start[origin[j] + 1]):
                    if new_row[row[k]] >= 0:
                        self.row[used], self.value[used] = new_row[row[k]], value[k]
                        used += 1
            self.start[j + 1] = used
        self.row, self.value = self.row[:used], self.value[:used]

    def _scale(self, b: Any, c: Any, lower: Any, upper: Any) -> None:
        """Equilibrate A, then bring the typical limit and the typical cost to 1."""
        self.row_scale, col_scale = equilibrate(self.m, self.start, self.row, self.value)
        b, c = b * self.row_scale, c * col_scale
        lower, upper = lower / col_scale, upper / col_scale
        self.primal_scale = _typical(np.concatenate([b, lower, upper]))
        self.dual_scale = _typical(c)
        self.b: Floats = b / self.primal_scale
        self.c: Floats = c / self.dual_scale
        self.row_unit: Floats = self.row_scale / self.primal_scale
        self.x_unit: Floats = 1 / (col_scale * self.primal_scale)
        self.z_unit: Floats = col_scale / self.dual_scale
        self._list_sides(lower / self.primal_scale, upper / self.primal_scale)

    def _list_sides(self, lower: Any, upper: Any) -> None:
        has_lower, has_upper = lower > -np.inf, upper < np.inf
        lowers, uppers = has_lower.nonzero()[0], has_upper.nonzero()[0]
        self.column: Ints = np.concatenate([lowers, uppers], dtype=np.int32)
        self.bound: Floats = np.concatenate([lower[lowers], upper[uppers]])
        self.free: Ints = (~(has_lower | has_upper)).nonzero()[0].astype(np.int32)
        self.sides, self.lower_sides = len(self.column), len(lowers)


def _by_length(start: Ints, row: Ints, new_row: Ints, moving: Any) -> Any:
    """The columns and slacks that can move, shortest first."""
    length: Ints = np.ones(len(moving), np.int32)
    j: cython.Py_ssize_t
    k: cython.Py_ssize_t
    for j in range(len(start) - 1):
        length[j] = 0
        for k in range(start[j], start[j + 1]):
            length[j] += new_row[row[k]] >= 0
    chosen = moving.nonzero()[0].astype(np.int32)
    lengths = np.asarray(length)[chosen]
    if len(new_row) < 2**15:
        lengths = lengths.astype(np.int16)  # which NumPy sorts by radix
    return chosen[lengths.argsort(kind="stable")]


def _typical(values: Any) -> float:
    """The geometric mean of the nonzero magnitudes, less those that stand in for infinity."""
    sizes = np.abs(values)
    logs = np.log(sizes[(sizes > 0) & (sizes < np.inf)])
    if not len(logs):
        return 1.0
    modest = logs[logs < LOG_HUGE]
    logs = modest if len(modest) else logs
    return float(np.exp(logs.sum() / len(logs)))
