# cython: infer_types=True
"""A limit is redundant if the bounds that other rows imply for its columns keep the row within it.

The implied bounds serve only for this test, and are not kept. A row that has lost a limit
implies nothing further, so two rows are never dropped on account of each other.

    x + y <= 4,  x - z <= 6,  x, y, z >= 0:   the first row gives x <= 4, so the second goes.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.parameters import HUGE, INF, STRICT_TIE
    from lpsolve.presolve.rule import RowRule
    from lpsolve.runtime.arrays import Floats, Ints


@cython.final
@cython.cclass
class ImpliedRow(RowRule):
    """Column j has slot 2j for its lower bound and slot 2j + 1 for its upper."""

    NAME = "implied_row"
    bound: Floats
    source: Ints  # the row that implies the bound, or -1
    tightened: cython.bint

    def prepare(self) -> None:
        self.bound = self.model.pool.floats(2 * self.columns.count)
        self.source = self.model.pool.ints(2 * self.columns.count)

    @cython.cfunc
    def sweep(self) -> cython.void:
        rows, columns = self.rows, self.columns
        if not self.has_inequality():
            return
        j: cython.Py_ssize_t
        for j in range(columns.count):
            self.bound[2 * j], self.bound[2 * j + 1] = columns.lower[j], columns.upper[j]
            self.source[2 * j] = self.source[2 * j + 1] = -1
        self.tightened = False
        for i in range(rows.count):
            if rows.alive[i] and not self.model.must_stop(rows.size[i]):
                self.activity.refresh(i)
                self.collect_bounds(i, -1)
                self.collect_bounds(i, 1)
        if not self.tightened:
            return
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
    def collect_bounds(self, i: cython.int, side: float) -> cython.void:
        """Each column may use up the room to this limit, with the others at their best."""
        rows, columns = self.rows, self.columns
        room = self.activity.room(i, side)
        if room == INF:
            return
        all_finite: cython.bint = abs(self.activity.extreme(i, -side)) < INF
        for p in range(rows.start[i], rows.end[i]):
            j: cython.Py_ssize_t = rows.index[p]
            push = side * rows.value[p]
            behind = columns.lower[j] if push > 0 else columns.upper[j]
            if all_finite or abs(behind) >= HUGE:
                bound = room / push + (behind if all_finite else 0.0)
                slot = 2 * j + (1 if push > 0 else 0)
                if push * bound < push * self.bound[slot]:
                    self.bound[slot], self.source[slot] = bound, i
                    self.tightened = True

    @cython.cfunc
    def inspect(self, i: cython.int) -> cython.void:
        model, rows = self.model, self.rows
        lower = -INF if self.is_redundant(i, -1) else rows.lower[i]
        upper = INF if self.is_redundant(i, 1) else rows.upper[i]
        if lower == rows.lower[i] and upper == rows.upper[i]:
            return
        model.fire("the bounds that other rows imply make a limit of {row} redundant", i, -1)
        model.set_limits(i, lower, upper)
        if lower == -INF and upper == INF:
            model.drop_row(i)

    @cython.cfunc
    def is_redundant(self, i: cython.int, direction: float) -> cython.bint:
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
            if source >= 0 and (source == i or rows.stale[source]):
                bound = self.columns.limit(j, push)
            if abs(bound) >= HUGE:
                return False
            extreme += rows.value[p] * bound
            size += abs(rows.value[p] * bound)
        return direction * (extreme - limit) <= STRICT_TIE * size
