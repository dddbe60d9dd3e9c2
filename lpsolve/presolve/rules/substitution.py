# cython: infer_types=True
"""A column whose rows keep it within its bounds is solved for in an equation, and both go.

The equation is added to the column's other rows, so this is done only with a large enough pivot and
little fill-in. An inequality serves too, if it alone holds the column back from where its cost
would take it.

    x - y - z = 0,  x + w <= 5,  x, y, z >= 0   becomes   y + z + w <= 5.
"""

import cython

from lpsolve.presolve.parameters import SUBSTITUTION_MAX_COLUMN_LENGTH

if not cython.compiled:
    from lpsolve.presolve.moves import make_tight, substitute
    from lpsolve.presolve.parameters import (
        HUGE,
        SUBSTITUTION_MAX_FILL,
        SUBSTITUTION_MAX_ROW_LENGTH,
        SUBSTITUTION_MIN_PIVOT,
    )
    from lpsolve.presolve.rule import ColumnRule
    from lpsolve.runtime.arrays import Ints


@cython.final
@cython.cclass
class Substitution(ColumnRule):
    NAME = "substitution"
    LONGEST = SUBSTITUTION_MAX_COLUMN_LENGTH
    rows_read: cython.int
    sweeps: cython.int
    inspected_in: Ints  # the sweep in which each column was last inspected
    member_of: Ints  # by row: the column whose fill-in is being counted, if it is in the row

    def prepare(self) -> None:
        self.rows_read = self.rows.count
        self.sweeps = 0
        self.inspected_in = self.model.pool.ints(self.columns.count)
        self.inspected_in[:] = 0
        self.member_of = self.model.pool.ints(self.rows.count)
        self.member_of[:] = -1

    @cython.cfunc
    def sweep(self) -> cython.void:
        """A changed row may imply new bounds, so its columns are inspected too."""
        self.sweeps += 1
        begin, self.rows_read = self.rows_read, self.rows.close_log()
        for position in range(begin if self.read else self.rows_read, self.rows_read):
            i = self.rows.changed_at(position)
            if i >= 0 and not self.model.must_stop(self.rows.size[i]):
                self.inspect_columns_of(i)
        ColumnRule.sweep(self)

    @cython.cfunc
    def inspect_columns_of(self, i: cython.int) -> cython.void:
        rows, columns = self.rows, self.columns
        self.activity.refresh(i)
        if not (self.activity.implies_bounds(i) or self.model.is_equation(i)):
            return
        for p in range(rows.start[i], rows.end[i]):
            j = rows.index[p]
            unchanged: cython.bint = columns.latest[j] < self.read
            if (
                unchanged
                and self.inspected_in[j] != self.sweeps
                and columns.size[j] <= self.longest
            ):
                self.inspected_in[j] = self.sweeps
                self.inspect(j)
                if rows.stale[i]:
                    return

    @cython.cfunc
    def inspect(self, j: cython.int) -> cython.void:
        model = self.model
        if not (self.activity.is_kept_within(j, -1) and self.activity.is_kept_within(j, 1)):
            return
        direction = -1.0 if model.cost[j] > 0 else 1.0
        lock = model.lock(j, direction)
        if lock < 0 and model.cost[j] == 0:
            direction = -1.0
            lock = model.lock(j, direction)
        i = self.choose_row(j, lock)
        if i < 0 or not self.fills_little(i, j):
            return
        push = direction * model.entry(i, j)
        if model.is_equation(i):
            reason = "the rows keep {column} in {implied}, within its bounds: solve {row} for it"
            model.fire(reason, i, j)
        elif abs(self.rows.limit(i, push)) < HUGE:
            reason = (
                "the rows keep {column} in {implied}, within its bounds, "
                "and it can move at no loss until {row} binds: solve that row for it"
            )
            model.fire(reason, i, j)
            make_tight(model, i, push)
        else:
            return
        substitute(model, i, j)

    @cython.cfunc
    def choose_row(self, j: cython.int, lock: cython.int) -> cython.int:
        """The shortest row with a large enough pivot that is an equation or is `lock`, or -1."""
        rows, columns = self.rows, self.columns
        best: cython.int = -1
        shortest = SUBSTITUTION_MAX_ROW_LENGTH + 1
        largest = columns.largest(j)
        for p in range(columns.start[j], columns.end[j]):
            i, pivot = columns.index[p], abs(columns.value[p])
            if rows.size[i] >= shortest or not (i == lock or self.model.is_equation(i)):
                continue
            if (
                pivot >= SUBSTITUTION_MIN_PIVOT * largest
                or pivot >= SUBSTITUTION_MIN_PIVOT * rows.largest(i)
            ):
                best, shortest = i, rows.size[i]
        return best

    @cython.cfunc
    def fills_little(self, i: cython.int, j: cython.int) -> cython.bint:
        rows, columns = self.rows, self.columns
        allowed: cython.int = SUBSTITUTION_MAX_FILL + rows.size[i] + columns.size[j] - 1
        if (rows.size[i] - 1) * (columns.size[j] - 1) <= allowed:
            return True
        for p in range(columns.start[j], columns.end[j]):
            self.member_of[columns.index[p]] = j
        for p in range(rows.start[i], rows.end[i]):
            allowed -= columns.size[j] - self.shared_rows(rows.index[p], j)
            if allowed < 0:
                break
        for p in range(columns.start[j], columns.end[j]):
            self.member_of[columns.index[p]] = -1
        return allowed >= 0

    @cython.cfunc
    def shared_rows(self, k: cython.int, j: cython.int) -> cython.int:
        """How many of the marked rows of column j have column k too; for a long one, at least."""
        columns = self.columns
        if columns.size[k] > 2 * self.longest:
            return 1
        shared: cython.int = 0
        for p in range(columns.start[k], columns.end[k]):
            shared += self.member_of[columns.index[p]] == j
        return shared
