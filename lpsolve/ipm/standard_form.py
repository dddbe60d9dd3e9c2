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
        _copy_columns(self, lp.A.indptr, lp.A.indices, lp.A.data, new_row, self.origin)

        cost = np.concatenate([lp.c, np.zeros(len(limited))])
        fixed = np.where(lower < upper, 0.0, lower)
        b = fixed[columns:] - lp.A @ fixed[:columns] if fixed[:columns].any() else fixed[columns:]
        self.offset = lp.offset + (cost * fixed).sum()
        c = self.sense * cost[self.origin]
        _scale(self, b[self.kept_rows], c, lower[self.origin], upper[self.origin])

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


@cython.cfunc
def _copy_columns(
    form: StandardForm, start: Ints, row: Ints, value: Floats, new_row: Ints, origin: Ints
) -> cython.void:
    columns: cython.Py_ssize_t = len(start) - 1
    rows = np.empty(len(row) + form.m, np.int32)
    values = np.empty(len(row) + form.m)
    form.start, form.row, form.value = np.zeros(form.n + 1, np.int32), rows, values
    used: cython.Py_ssize_t = 0
    j: cython.Py_ssize_t
    k: cython.Py_ssize_t
    for j in range(form.n):
        if origin[j] >= columns:
            form.row[used], form.value[used] = new_row[origin[j] - columns], -1.0
            used += 1
        else:
            for k in range(start[origin[j]], start[origin[j] + 1]):
                if new_row[row[k]] >= 0:
                    form.row[used], form.value[used] = new_row[row[k]], value[k]
                    used += 1
        form.start[j + 1] = used
    form.row, form.value = rows[:used], values[:used]


@cython.cfunc
def _scale(form: StandardForm, b: Any, c: Any, lower: Any, upper: Any) -> cython.void:
    """Equilibrate A, then bring the typical limit and the typical cost to 1."""
    form.row_scale, form.col_scale = equilibrate(form.m, form.start, form.row, form.value)
    has_lower, has_upper = (lower > -np.inf).nonzero()[0], (upper < np.inf).nonzero()[0]
    column = np.concatenate([has_lower, has_upper])
    bound = np.concatenate([lower[has_lower], upper[has_upper]]) / form.col_scale[column]
    b, c = b * form.row_scale, c * form.col_scale
    form.primal_scale = _typical(np.concatenate([b, bound]))
    form.dual_scale = _typical(c)
    form.b, form.bound, form.c = b / form.primal_scale, bound / form.primal_scale, c / form.dual_scale
    form.column = column.astype(np.int32)
    form.free = (np.isinf(lower) & np.isinf(upper)).nonzero()[0].astype(np.int32)
    form.sides, form.lower_sides = len(column), len(has_lower)
    form.row_unit = form.row_scale / form.primal_scale
    form.x_unit = 1 / (form.col_scale * form.primal_scale)
    form.z_unit = form.col_scale / form.dual_scale


def _typical(values: Any) -> float:
    """The geometric mean of the nonzero magnitudes."""
    sizes = np.abs(values[values != 0])
    return float(np.exp(np.log(sizes).sum() / len(sizes))) if len(sizes) else 1.0
