"""Whether the rows that a point misses hold nothing but noise.

Where an optimum has zeros, an interior point has values like 1e-10. A row of those alone may be
missed by much of its terms, to no harm. But 1e-10 may also be a trace metal on which all growth
depends, and no absolute threshold can tell the two apart. So the error is followed instead.

If a row is off by the share e of its terms, each of its columns may be off by that share. In
another row such a column is an error of e times its term over that row's mean term, but at most e.
And so on. The rows hold only noise if the error falls to the tolerance before it comes to the
objective, or to a row or column that may not be zero: all that it passed could be scaled to zero.
"""

import cython

from lpsolve.problem import LinearProgram

if not cython.compiled:
    from lpsolve.linalg.lu.sparse import Columns
    from lpsolve.proof.sums import Product, Sums
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats


class Spread:
    """`error[i]` is the share of its terms by which row i is off. `cost` holds the objective."""

    def __init__(
        self, lp: LinearProgram, point: Product, cost: Sums, error: Floats, tolerance: float
    ) -> None:
        self.columns = Columns(len(error), lp.A.indptr, lp.A.indices, lp.A.data)
        self.rows = self.columns.transposed()
        self.c, self.row_lower, self.row_upper = lp.c, lp.row_lower, lp.row_upper
        self.col_lower, self.col_upper = lp.col_lower, lp.col_upper
        self.x, self.activity, self.error, self.tolerance = point.v, point.sums, error, tolerance
        self.mean_cost = cost.terms[0] / max(cost.count[0], 1)
        self.row_is_seen = allocate.zero_ints(len(error))
        self.column_is_seen = allocate.zero_ints(len(self.x))
        self.stack, self.height = allocate.empty_ints(len(error)), 0

    def dies_out(self) -> cython.bint:
        """Errors are rounded up to a `level`, and the largest go first. So no row comes twice."""
        level: cython.double = 1.0
        i: cython.Py_ssize_t
        k: cython.Py_ssize_t
        while level > self.tolerance:
            for i in range(len(self.error)):
                self._push_if_above(i, level)
            while self.height:
                self.height -= 1
                i = self.stack[self.height]
                if not self.row_lower[i] <= 0 <= self.row_upper[i]:
                    return False
                for k in range(self.rows.start[i], self.rows.start[i + 1]):
                    if not self._spread_to_column(self.rows.index[k], level):
                        return False
            level /= 4
        return True

    def _spread_to_column(self, j: cython.Py_ssize_t, level: cython.double) -> cython.bint:
        """False if the column matters to the objective, or may not be zero."""
        if self.column_is_seen[j] or self.x[j] == 0:
            return True
        self.column_is_seen[j] = True
        k: cython.Py_ssize_t
        for k in range(self.columns.start[j], self.columns.start[j + 1]):
            i: cython.Py_ssize_t = self.columns.index[k]
            mean: cython.double = self.activity.terms[i] / self.activity.count[i]
            term: cython.double = abs(self.columns.value[k] * self.x[j])
            share: cython.double = term / max(term, mean, abs(self._nearer_limit(i)))
            self.error[i] = max(self.error[i], level * share)
            self._push_if_above(i, level)
        may_be_zero: cython.bint = self.col_lower[j] <= 0 <= self.col_upper[j]
        return may_be_zero and level * abs(self.c[j] * self.x[j]) <= self.tolerance * self.mean_cost

    def _push_if_above(self, i: cython.Py_ssize_t, level: cython.double) -> cython.void:
        """If its error is above the next level."""
        if self.error[i] > max(level / 4, self.tolerance) and not self.row_is_seen[i]:
            self.row_is_seen[i], self.stack[self.height] = True, i
            self.height += 1

    def _nearer_limit(self, i: cython.Py_ssize_t) -> cython.double:
        activity: cython.double = self.activity.high[i]
        is_lower: cython.bint = activity - self.row_lower[i] < self.row_upper[i] - activity
        limit: cython.double = self.row_lower[i] if is_lower else self.row_upper[i]
        return limit
