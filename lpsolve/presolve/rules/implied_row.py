# cython: infer_types=True
"""A limit is needless if the bounds that other rows imply for its columns keep the row within it.

The implied bounds serve only for this test, and are not kept. A row that has lost a limit
implies nothing further, so two rows never excuse each other.

    x + y <= 4,  x - z <= 6,  x, y, z >= 0:   the first row gives x <= 4, so the second goes.
"""

import cython
import numpy as np

if not cython.compiled:
    from lpsolve.arrays import Floats, Ints
    from lpsolve.presolve.rule import RowRule
    from lpsolve.presolve.tolerances import HUGE, INF, TIE


@cython.final
@cython.cclass
class ImpliedRow(RowRule):
    """Column j has slot 2j for its lower bound and slot 2j + 1 for its upper."""

    NAME = "implied_row"
    bound: Floats
    source: Ints  # the row that implies the bound, or -1

    def prepare(self) -> None:
        self.bound = np.empty(2 * self.columns.count)
        self.source = np.empty(2 * self.columns.count, np.int32)

    @cython.cfunc
    def sweep(self) -> cython.void:
        rows, columns = self.rows, self.columns
        if not self.has_inequality():
            return
        j: cython.Py_ssize_t
        for j in range(columns.count):
            self.bound[2 * j], self.bound[2 * j + 1] = columns.lower[j], columns.upper[j]
            self.source[2 * j] = self.source[2 * j + 1] = -1
        for i in range(rows.count):
            if rows.alive[i] and not self.model.must_stop(rows.size[i]):
                self.collect_bounds(i)
        for i in range(rows.count):
            if rows.alive[i] and rows.lower[i] < rows.upper[i] and not self.model.stopped:
                self.inspect(i)

    @cython.cfunc
    def has_inequality(self) -> cython.bint:
        for i in range(self.rows.count):
            if self.rows.alive[i] and self.rows.lower[i] < self.rows.upper[i]:
                return True
        return False

    @cython.cfunc
    def collect_bounds(self, i: cython.int) -> cython.void:
        rows, activity = self.rows, self.activity
        activity.refresh(i)
        if not activity.implies_bounds(i):
            return
        for p in range(rows.start[i], rows.end[i]):
            j: cython.Py_ssize_t = rows.index[p]
            lower = activity.implied_bound(i, j, rows.value[p], -1)
            if lower > self.bound[2 * j]:
                self.bound[2 * j], self.source[2 * j] = lower, i
            upper = activity.implied_bound(i, j, rows.value[p], 1)
            if upper < self.bound[2 * j + 1]:
                self.bound[2 * j + 1], self.source[2 * j + 1] = upper, i

    @cython.cfunc
    def inspect(self, i: cython.int) -> cython.void:
        model, rows = self.model, self.rows
        lower = -INF if self.is_needless(i, -1) else rows.lower[i]
        upper = INF if self.is_needless(i, 1) else rows.upper[i]
        if lower == rows.lower[i] and upper == rows.upper[i]:
            return
        model.fire("the bounds that other rows imply keep {row} from passing a limit", i, -1)
        model.set_limits(i, lower, upper)
        if lower == -INF and upper == INF:
            model.drop_row(i)

    @cython.cfunc
    def is_needless(self, i: cython.int, direction: float) -> cython.bint:
        rows = self.rows
        limit = rows.limit(i, direction)
        if abs(limit) == INF:
            return True
        extreme = 0.0
        size: float = 0.0
        for p in range(rows.start[i], rows.end[i]):
            j: cython.Py_ssize_t = rows.index[p]
            push = direction * rows.value[p]
            slot = 2 * j + (1 if push > 0 else 0)
            bound, source = self.bound[slot], self.source[slot]
            if source >= 0 and (source == i or not self.still_holds(source)):
                bound = self.columns.limit(j, push)
            if abs(bound) >= HUGE:
                return False
            extreme += rows.value[p] * bound
            size += abs(rows.value[p] * bound)
        return direction * (extreme - limit) <= 0.01 * TIE * size

    @cython.cfunc
    def still_holds(self, source: cython.int) -> cython.bint:
        """Whether a row is as it was when its bounds were collected."""
        return not self.rows.stale[source]
