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

from lpsolve.problem import LinearProgram

if not cython.compiled:
    from math import inf as INFINITY

    from lpsolve.linalg.scaling import equilibrate, typical_size
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats, Ints


class StandardForm:
    """A is held by columns in `start`, `row` and `value`. The lower sides come first.

    The LP's *variables* are its columns, followed by its rows' slacks. `origin[j]` is the one
    that became column j, and row i became `new_row[i]`.
    The units tell how large a 1 of the LP is after scaling, for a row and for an x.
    """

    def __init__(self, lp: LinearProgram, scaled: bool = True) -> None:
        self.sense, self.offset, self.columns = -1.0 if lp.maximize else 1.0, lp.offset, len(lp.c)
        self.col_lower, self.col_upper = lp.col_lower, lp.col_upper
        self.row_lower, self.row_upper = lp.row_lower, lp.row_upper
        start: Ints = lp.A.indptr
        row: Ints = lp.A.indices
        value: Floats = lp.A.data
        c: Floats = lp.c
        self._number_rows()
        self._sort_by_length(self._lengths(start, row))
        self._copy_columns(start, row, value, c)
        self._take_out_fixed(start, row, value, c)
        self._list_sides()
        if scaled:
            self._scale()
        else:
            self._leave_unscaled()

    def restore(self, x: Floats, y: Floats) -> tuple[Any, Any]:
        """A point of this form in the LP's own terms, moved inside the bounds and sign limits."""
        values, multipliers = np.empty(self.columns), np.zeros(len(self.new_row))
        self._restore_x(x, values)
        self._restore_y(y, multipliers)
        return values, multipliers

    def _restore_x(self, x: Floats, values: Floats) -> cython.void:
        j: cython.Py_ssize_t
        values[:] = self.col_lower
        for j in range(self.n):
            v: cython.Py_ssize_t = self.origin[j]
            if v < self.columns:
                values[v] = min(max(x[j] / self.x_unit[j], self.col_lower[v]), self.col_upper[v])

    def _restore_y(self, y: Floats, multipliers: Floats) -> cython.void:
        i: cython.Py_ssize_t
        for i in range(len(self.new_row)):
            k: cython.Py_ssize_t = self.new_row[i]
            if k >= 0 and abs(self.row_lower[i] if y[k] > 0 else self.row_upper[i]) < INFINITY:
                multipliers[i] = self.sense * y[k] * self.row_scale[k] * self.dual_scale

    def _lower(self, v: cython.Py_ssize_t) -> cython.double:
        lower: cython.double = (
            self.col_lower[v] if v < self.columns else self.row_lower[v - self.columns]
        )
        return lower

    def _upper(self, v: cython.Py_ssize_t) -> cython.double:
        upper: cython.double = (
            self.col_upper[v] if v < self.columns else self.row_upper[v - self.columns]
        )
        return upper

    def _number_rows(self) -> cython.void:
        """A row without limits gets the number -1."""
        i: cython.Py_ssize_t
        self.new_row, self.m = allocate.empty_ints(len(self.row_lower)), 0
        for i in range(len(self.new_row)):
            limited: cython.bint = self.row_lower[i] > -INFINITY or self.row_upper[i] < INFINITY
            self.new_row[i] = self.m if limited else -1
            self.m += limited

    def _lengths(self, start: Ints, row: Ints) -> Ints:
        """Each variable's number of entries, or -1 if it is left out."""
        length: Ints = allocate.zero_ints(self.columns + len(self.new_row))
        v: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for v in range(len(length)):
            if self._lower(v) == self._upper(v):
                length[v] = -1
            elif v >= self.columns:
                length[v] = 1 if self.new_row[v - self.columns] >= 0 else -1
            else:
                for k in range(start[v], start[v + 1]):
                    length[v] += self.new_row[row[k]] >= 0
        return length

    def _sort_by_length(self, length: Ints) -> cython.void:
        """A counting sort."""
        place: Ints = allocate.zero_ints(self.m + 2)
        v: cython.Py_ssize_t
        for v in range(len(length)):
            place[length[v] + 1] += length[v] >= 0
        for v in range(self.m + 1):
            place[v + 1] += place[v]
        self.n = place[self.m + 1]
        self.origin = allocate.empty_ints(self.n)
        for v in range(len(length)):
            if length[v] >= 0:
                self.origin[place[length[v]]] = v
                place[length[v]] += 1

    def _copy_columns(self, start: Ints, row: Ints, value: Floats, c: Floats) -> cython.void:
        self.start, self.c = allocate.zero_ints(self.n + 1), allocate.zero_floats(self.n)
        self.row = allocate.empty_ints(len(row) + self.m)
        self.value = allocate.empty_floats(len(row) + self.m)
        used: cython.Py_ssize_t = 0
        j: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for j in range(self.n):
            v: cython.Py_ssize_t = self.origin[j]
            if v >= self.columns:
                self.row[used], self.value[used] = self.new_row[v - self.columns], -1.0
                used += 1
            else:
                self.c[j] = self.sense * c[v]
                for k in range(start[v], start[v + 1]):
                    if self.new_row[row[k]] >= 0:
                        self.row[used], self.value[used] = self.new_row[row[k]], value[k]
                        used += 1
            self.start[j + 1] = used
        self.row, self.value = self.row[:used], self.value[:used]

    def _take_out_fixed(self, start: Ints, row: Ints, value: Floats, c: Floats) -> cython.void:
        """Fixed columns, and the fixed slacks of equations, go into b and the offset."""
        v: cython.Py_ssize_t
        k: cython.Py_ssize_t
        self.b = allocate.zero_floats(self.m)
        for v in range(self.columns + len(self.new_row)):
            if self._lower(v) != self._upper(v):
                continue
            if v >= self.columns:
                self.b[self.new_row[v - self.columns]] += self._lower(v)
                continue
            self.offset += c[v] * self._lower(v)
            for k in range(start[v], start[v + 1]):
                if self.new_row[row[k]] >= 0:
                    self.b[self.new_row[row[k]]] -= value[k] * self._lower(v)

    def _list_sides(self) -> cython.void:
        self.column, self.bound = allocate.empty_ints(2 * self.n), allocate.empty_floats(2 * self.n)
        self.free, self.sides = allocate.empty_ints(self.n), 0
        self._add_sides(True)
        self.lower_sides = self.sides
        self._add_sides(False)
        free: cython.Py_ssize_t = 0
        j: cython.Py_ssize_t
        for j in range(self.n):
            if self._lower(self.origin[j]) == -INFINITY and self._upper(self.origin[j]) == INFINITY:
                self.free[free] = j
                free += 1
        self.column, self.bound = self.column[: self.sides], self.bound[: self.sides]
        self.free = self.free[:free]

    def _add_sides(self, are_lower: cython.bint) -> cython.void:
        j: cython.Py_ssize_t
        for j in range(self.n):
            v: cython.Py_ssize_t = self.origin[j]
            limit: cython.double = self._lower(v) if are_lower else self._upper(v)
            if abs(limit) < INFINITY:
                self.column[self.sides], self.bound[self.sides] = j, limit
                self.sides += 1

    def _scale(self) -> cython.void:
        """Equilibrate A, then bring the typical limit and the typical cost to 1."""
        col_scale: Floats = allocate.full_floats(self.n, 1.0)
        k: cython.Py_ssize_t
        self.row_scale = allocate.full_floats(self.m, 1.0)
        equilibrate(self.start, self.row, self.value, self.row_scale, col_scale)
        for k in range(self.m):
            self.b[k] *= self.row_scale[k]
        for k in range(self.sides):
            self.bound[k] /= col_scale[self.column[k]]
        for k in range(self.n):
            self.c[k] *= col_scale[k]
        self.primal_scale = typical_size(self.b, self.bound)
        self.dual_scale = typical_size(self.c, self.c[:0])
        self._set_units(col_scale)

    def _leave_unscaled(self) -> cython.void:
        self.row_scale, self.primal_scale, self.dual_scale = (
            allocate.full_floats(self.m, 1.0),
            1.0,
            1.0,
        )
        self._set_units(allocate.full_floats(self.n, 1.0))

    def _set_units(self, col_scale: Floats) -> cython.void:
        k: cython.Py_ssize_t
        self.row_unit = allocate.empty_floats(self.m)
        self.x_unit = col_scale  # overwritten below
        for k in range(self.m):
            self.b[k] /= self.primal_scale
            self.row_unit[k] = self.row_scale[k] / self.primal_scale
        for k in range(self.sides):
            self.bound[k] /= self.primal_scale
        for k in range(self.n):
            self.c[k] /= self.dual_scale
            self.x_unit[k] = 1 / (col_scale[k] * self.primal_scale)
