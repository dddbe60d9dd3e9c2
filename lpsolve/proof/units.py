"""What counts as small in an LP, judged from its own numbers.

An error is measured beside the terms of its sum. Where those vanish too, as in an objective of
zero, it needs a *unit*. A fixed 1 would make the accuracy depend on whether money is counted in
cents or millions. So the limits suggest a size for each column, and the columns one for each row
and for the objective. No unit is above 1.
"""

import cython

from lpsolve.problem import LinearProgram

if not cython.compiled:
    from math import inf as INFINITY

    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats, Ints


class Units:
    """`limit` is the unit of the limits as a whole: what is rounding beside it counts as zero."""

    def __init__(self, lp: LinearProgram) -> None:
        self.limit = 0.0
        self.rows = self._sizes(lp.row_lower, lp.row_upper)
        columns: Floats = self._sizes(lp.col_lower, lp.col_upper)
        self.limit = min(self.limit, 1.0) if self.limit > 0 else 1.0
        self._spread(lp.A.indptr, lp.A.indices, lp.A.data, columns)
        self.objective = _objective_unit(lp.c, columns)

    def _sizes(self, lower: Floats, upper: Floats) -> Floats:
        """The least size of each pair of limits that is not zero. Infinite if there is none."""
        sizes: Floats = allocate.empty_floats(len(lower))
        k: cython.Py_ssize_t
        for k in range(len(lower)):
            sizes[k] = min(_size(lower[k]), _size(upper[k]))
            if sizes[k] < INFINITY:
                self.limit = max(self.limit, sizes[k])
        return sizes

    def _spread(self, start: Ints, row: Ints, value: Floats, columns: Floats) -> cython.void:
        """A column's size is the least that fills a limit. A row's unit is its largest term."""
        largest: Floats = allocate.zero_floats(len(self.rows))
        j: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for j in range(len(columns)):
            size: cython.double = columns[j]
            for k in range(start[j], start[j + 1]):
                if self.rows[row[k]] < size * abs(value[k]):
                    size = self.rows[row[k]] / abs(value[k])
            columns[j] = size
            for k in range(start[j], start[j + 1]):
                largest[row[k]] = max(largest[row[k]], abs(value[k]) * size)
        for k in range(len(largest)):
            if self.rows[k] == INFINITY and largest[k] > 0:
                self.rows[k] = largest[k]
            self.rows[k] = min(self.rows[k], 1.0)


@cython.cfunc
@cython.exceptval(check=False)
def _size(limit: cython.double) -> cython.double:
    return abs(limit) if limit != 0 else INFINITY


@cython.cfunc
def _objective_unit(c: Floats, columns: Floats) -> cython.double:
    """The largest term of a column that has a size, or else the least cost."""
    largest: cython.double = 0.0
    least: cython.double = 1.0
    j: cython.Py_ssize_t
    for j in range(len(c)):
        least = min(least, _size(c[j]))
        if columns[j] < INFINITY:
            largest = max(largest, abs(c[j]) * columns[j])
    return min(largest, 1.0) if largest > 0 else least
