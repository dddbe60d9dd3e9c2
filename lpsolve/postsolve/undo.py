# cython: infer_types=True
"""How each kind of record is undone.

Between records, `x` and `y` solve the LP as it stood at that point of presolve, with
`activity = Ax` and `z = c - A'y` for that LP, which is always a minimisation.

The values come from an interior point, so no step asks whether a value is on a bound:
the sign of a multiplier says which limit it belongs to.
"""

from typing import Any

import cython
import numpy as np

if not cython.compiled:
    from math import isinf

    from lpsolve.postsolve.trail import (
        ADD_ROW,
        DROP_ROW,
        FIX_COLUMN,
        FOLD_COLUMNS,
        FOLD_ROWS,
        LOOSEN_COLUMN,
        MERGE_COLUMNS,
        MERGE_ROWS,
        PRICE_ROW,
        REMOVE_SLACK,
        SHIFT_COLUMN,
    )
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats, Ints, Longs


class Answer:
    """An answer on its way back, indexed by the original rows and columns.

    A ray is an answer to the LP with its costs and its finite limits set to zero.
    """

    def __init__(self, presolved: Any, x: Floats, y: Floats, is_ray: bool) -> None:
        self.is_ray = is_ray
        self.kind: Ints = presolved.trail.kind
        self.first: Ints = presolved.trail.first
        self.second: Ints = presolved.trail.second
        self.start: Longs = presolved.trail.start
        self.line: Ints = presolved.trail.line
        self.value: Floats = presolved.trail.value
        rows, columns = presolved.original.A.shape
        self.point = np.zeros(columns), np.zeros(rows)
        self.x: Floats = self.point[0]
        self.y: Floats = self.point[1]
        self.z: Floats = allocate.zero_floats(columns)
        self.activity: Floats = allocate.zero_floats(rows)
        self._place(presolved.problem, presolved.rows, presolved.columns, x, y)

    def _place(self, reduced: Any, rows: Ints, columns: Ints, x: Floats, y: Floats) -> None:
        start: Ints = reduced.A.indptr
        row: Ints = reduced.A.indices
        value: Floats = reduced.A.data
        cost: Floats = reduced.c
        sense = -1.0 if reduced.maximize and not self.is_ray else 1.0
        for i in range(len(rows)):
            self.y[rows[i]] = sense * y[i]
        for j in range(len(columns)):
            z = 0.0 if self.is_ray else cost[j]
            for p in range(start[j], start[j + 1]):
                z -= value[p] * y[row[p]]
                self.activity[rows[row[p]]] += value[p] * x[j]
            self.x[columns[j]] = x[j]
            self.z[columns[j]] = sense * z

    def undo(self, begin: cython.Py_ssize_t, end: cython.Py_ssize_t) -> None:
        """Undo the records from `begin` to `end`, the last one first."""
        for record in range(end - 1, begin - 1, -1):
            kind, first, second = self.kind[record], self.first[record], self.second[record]
            p, stop = self.start[record], self.start[record + 1]
            if kind == FIX_COLUMN:
                self._unfix(first, p, stop)
            elif kind == LOOSEN_COLUMN:
                self._unloosen(first, p, stop)
            elif kind == REMOVE_SLACK:
                self._restore_slack(first, second, p)
            elif kind == MERGE_COLUMNS:
                self._split_columns(first, second, p)
            elif kind == DROP_ROW:
                self._restore_row(first, p, stop)
            elif kind == MERGE_ROWS:
                self._split_rows(first, second, p)
            elif kind == ADD_ROW:
                self.activity[first] -= self.value[p] * self.activity[second]
                self.y[second] += self.value[p] * self.y[first]
            elif kind == PRICE_ROW and not self.is_ray:
                self.y[first] += self.value[p]
            elif kind == FOLD_COLUMNS:
                self._unfold_columns(first, p, stop)
            elif kind == FOLD_ROWS:
                self._unfold_rows(first, p, stop)
            elif kind == SHIFT_COLUMN:
                self._unshift(first, p, stop)

    def _limit(self, p: cython.Py_ssize_t) -> float:
        """A limit, value or cost from the trail."""
        number: float = self.value[p]
        return 0.0 if self.is_ray and not isinf(number) else number

    def _unfix(self, j: cython.int, p: cython.Py_ssize_t, end: cython.Py_ssize_t) -> cython.void:
        x, z = self._limit(p), self._limit(p + 1)
        for q in range(p + 2, end):
            self.activity[self.line[q]] += self.value[q] * x
            z -= self.value[q] * self.y[self.line[q]]
        self.x[j], self.z[j] = x, z

    def _unloosen(self, j: cython.int, p: cython.Py_ssize_t, end: cython.Py_ssize_t) -> cython.void:
        """Move the column just far enough to satisfy all of its rows."""
        direction = self.value[p]
        reach = direction * self._limit(p + 1)
        for q in range(p + 2, end, 2):
            needed = (self._limit(q + 1) - self.activity[self.line[q]]) / self.value[q]
            reach = max(reach, direction * needed)
        self.x[j] = 0.0 if isinf(reach) else direction * reach
        for q in range(p + 2, end, 2):
            self.activity[self.line[q]] += self.value[q] * self.x[j]

    def _restore_slack(self, j: cython.int, i: cython.int, p: cython.Py_ssize_t) -> cython.void:
        """The column takes up what the rest of its row leaves."""
        a, rest = self.value[p], self.activity[i]
        self.x[j] = self._share(a, p + 1, self._limit(p + 3) - rest, self._limit(p + 4) - rest)
        self.activity[i] += a * self.x[j]
        self.z[j] = -a * self.y[i]

    def _split_columns(self, j: cython.int, k: cython.int, p: cython.Py_ssize_t) -> cython.void:
        """Column k holds `x[k] + ratio * x[j]`. Any split within both bounds is optimal."""
        ratio, total = self.value[p], self.x[k]
        least, most = total - self._limit(p + 4), total - self._limit(p + 3)
        self.x[j] = self._share(ratio, p + 1, least, most)
        self.x[k] = total - ratio * self.x[j]
        self.z[j] = ratio * self.z[k]

    def _share(self, a: float, own: cython.Py_ssize_t, least: float, most: float) -> float:
        """The x nearest to zero with `least <= a * x <= most`, within its own bounds if it can."""
        x = min(max(0.0, self._limit(own)), self._limit(own + 1))
        if a * x < least:
            return least / a
        return most / a if a * x > most else x

    def _restore_row(
        self, i: cython.int, p: cython.Py_ssize_t, end: cython.Py_ssize_t
    ) -> cython.void:
        """A reduced cost of a binding bound which came from this row belongs to the row."""
        gave_lower: cython.bint = self.value[p] != 0
        gave_upper: cython.bint = self.value[p + 1] != 0
        activity = y = 0.0
        for q in range(p + 2, end):
            activity += self.value[q] * self.x[self.line[q]]
            if gave_lower or gave_upper:
                price = self.z[self.line[q]] / self.value[q]
                if (gave_lower if price > 0 else gave_upper) and abs(price) > abs(y):
                    y = price
        self.activity[i], self.y[i] = activity, y
        if y != 0:
            for q in range(p + 2, end):
                self.z[self.line[q]] -= self.value[q] * y

    def _split_rows(self, i: cython.int, k: cython.int, p: cython.Py_ssize_t) -> cython.void:
        """The multiplier goes to the row that gave the binding limit."""
        ratio = self.value[p]
        self.activity[i] = ratio * self.activity[k]
        if self.value[p + 1 if self.y[k] > 0 else p + 2] != 0:
            self.y[i] = self.y[k] / ratio
            self.y[k] = 0.0

    def _unfold_columns(
        self, j: cython.int, p: cython.Py_ssize_t, end: cython.Py_ssize_t
    ) -> cython.void:
        """The columns of a class take one value, and equal shares of the reduced cost."""
        self.z[j] /= end - p + 1
        for q in range(p, end):
            self.x[self.line[q]], self.z[self.line[q]] = self.x[j], self.z[j]

    def _unfold_rows(
        self, i: cython.int, p: cython.Py_ssize_t, end: cython.Py_ssize_t
    ) -> cython.void:
        """The rows of a class have one activity, and equal shares of the multiplier."""
        self.y[i] /= end - p + 1
        for q in range(p, end):
            self.activity[self.line[q]], self.y[self.line[q]] = self.activity[i], self.y[i]

    def _unshift(self, j: cython.int, p: cython.Py_ssize_t, end: cython.Py_ssize_t) -> cython.void:
        """Column j is free, so its reduced cost is zero and no other changes."""
        for q in range(p, end):
            self.x[j] -= self.value[q] * self.x[self.line[q]]


def reduced_costs(lp: Any, y: Floats) -> Any:
    """`c - A'y`."""
    start: Ints = lp.A.indptr
    row: Ints = lp.A.indices
    value: Floats = lp.A.data
    result = lp.c.copy()
    z: Floats = result
    for j in range(len(z)):
        for p in range(start[j], start[j + 1]):
            z[j] -= value[p] * y[row[p]]
    return result
