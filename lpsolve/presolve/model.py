# cython: infer_types=True
"""The LP while it is being reduced, and the few operations from which every rule is made.

Each operation writes the record that undoes it. The model always minimises.
"""

from typing import Any

import cython

if not cython.compiled:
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
        Trail,
    )
    from lpsolve.presolve.matrix import Matrix
    from lpsolve.presolve.parameters import EFFORT_BETWEEN_CLOCK_CHECKS, INF, cleaned
    from lpsolve.runtime.arrays import Flags, Floats, Ints


class Model(Matrix):
    """`observer`, if there is one, is called before each step with the rule's reason for it."""

    def __init__(self, lp: Any, clock: Any, observer: Any = None) -> None:
        entries = lp.A.data, lp.A.indices, lp.A.indptr
        super().__init__(entries, (lp.row_lower, lp.row_upper), (lp.col_lower, lp.col_upper))
        self.cost: Floats = -lp.c if lp.maximize else lp.c.copy()
        self.offset: float = -lp.offset if lp.maximize else lp.offset
        lines = self.rows.count + self.columns.count
        self.trail = Trail(2 * lines, 4 * lines + self.nonzeros)
        self.dual_ray: dict[int, float] = {}
        self.primal_ray: dict[int, float] = {}
        self.original, self.clock, self.observer = lp, clock, observer
        self.steps = self.next_check = self.moved_count = 0
        self.stopped = False
        self.moved: Ints = self.pool.ints(self.columns.count)
        self.has_moved: Flags = self.pool.flags(self.columns.count)
        self.has_moved[:] = False

    def fire(
        self,
        reason: str,
        row: cython.int,
        column: cython.int,
        number: float = 0.0,
        other: cython.int = -1,
    ) -> cython.void:
        """Begin a step. `reason` is a template for `explain`; -1 stands for no row or column.

        `other` is a second row or column, or the direction of a move that has `{helpers}`.
        """
        self.steps += 1
        if self.observer is not None:
            self.observer.step(reason, row, column, number, other)

    def must_stop(self, effort: cython.Py_ssize_t) -> cython.bint:
        """Count some effort. Asking the clock also lets Ctrl-C and other threads in."""
        self.effort += effort
        if self.effort >= self.next_check and not self.stopped:
            self.stopped = self.clock.expired()
            self.next_check = 0 if self.stopped else self.effort + EFFORT_BETWEEN_CLOCK_CHECKS
        return self.stopped

    def prove_infeasible(self, i: cython.int, weight: float) -> cython.void:
        """Give one entry of a Farkas vector, and stop presolve."""
        self.dual_ray[i] = weight
        self.stopped, self.next_check = True, 0

    def prove_improving(self, j: cython.int, step: float) -> cython.void:
        """Add to one entry of an improving ray, and stop presolve."""
        self.primal_ray[j] = self.primal_ray.get(j, 0.0) + step
        self.stopped, self.next_check = True, 0

    def set_bounds(self, j: cython.int, lower: float, upper: float) -> cython.void:
        self.columns.lower[j], self.columns.upper[j] = lower, upper
        self.columns.touch(j)
        if not self.has_moved[j]:
            self.has_moved[j] = True
            self.moved[self.moved_count] = j
            self.moved_count += 1

    def announce_bounds(self) -> cython.void:
        """Tell the rows of new bounds: once for many changes, as a column may be long."""
        while self.moved_count:
            self.moved_count -= 1
            j = self.moved[self.moved_count]
            self.has_moved[j] = False
            self.effort += self.columns.size[j]
            for p in range(self.columns.start[j], self.columns.end[j]):
                self.rows.touch(self.columns.index[p])

    def set_limits(self, i: cython.int, lower: float, upper: float) -> cython.void:
        rows = self.rows
        if (lower == -INF) != (rows.lower[i] == -INF) or (upper == INF) != (rows.upper[i] == INF):
            for p in range(rows.start[i], rows.end[i]):
                self.columns.touch(rows.index[p])
        rows.lower[i], rows.upper[i] = lower, upper
        rows.touch(i)

    def fix_column(self, j: cython.int, value: float) -> cython.void:
        columns = self.columns
        self.trail.begin(FIX_COLUMN, j, -1, 2 + columns.size[j])
        self.trail.push(value)
        self.trail.push(self.cost[j])
        for p in range(columns.start[j], columns.end[j]):
            self.trail.push(columns.value[p], columns.index[p])
            if value != 0:
                self._shift_limits(columns.index[p], -columns.value[p] * value)
        self.offset += self.cost[j] * value
        self.remove_column(j)

    def loosen_column(self, j: cython.int, direction: float) -> cython.void:
        """Remove a column that can satisfy all its rows for nothing, and those rows with it."""
        columns = self.columns
        start, end = columns.start[j], columns.end[j]
        self.trail.begin(LOOSEN_COLUMN, j, -1, 2 + 2 * columns.size[j])
        self.trail.push(direction)
        self.trail.push(columns.limit(j, -direction))
        for p in range(start, end):
            self.trail.push(columns.value[p], columns.index[p])
            self.trail.push(self.rows.limit(columns.index[p], -direction * columns.value[p]))
        self.remove_column(j)
        for p in range(start, end):
            self.drop_row(columns.index[p])

    def remove_slack(self, j: cython.int) -> cython.void:
        """Remove a singleton column that has no cost. Its range widens the limits of its row."""
        rows, columns = self.rows, self.columns
        i, a = columns.index[columns.start[j]], columns.value[columns.start[j]]
        self.trail.begin(REMOVE_SLACK, j, i, 5)
        self.trail.push(a)
        self._push_bounds(j)
        self.trail.push(rows.lower[i])
        self.trail.push(rows.upper[i])
        most, least = a * columns.limit(j, a), a * columns.limit(j, -a)
        self.remove_column(j)
        lower, upper = rows.lower[i] - most, rows.upper[i] - least
        self.set_limits(i, cleaned(lower, abs(most)), cleaned(upper, abs(least)))

    def merge_columns(self, j: cython.int, k: cython.int, ratio: float) -> cython.void:
        """Column j, with its cost, is `ratio` times column k, which now stands for both."""
        columns = self.columns
        self.trail.begin(MERGE_COLUMNS, j, k, 5)
        self.trail.push(ratio)
        self._push_bounds(j)
        self._push_bounds(k)
        least, most = ratio * columns.limit(j, -ratio), ratio * columns.limit(j, ratio)
        lower, upper = columns.lower[k] + least, columns.upper[k] + most
        self.set_bounds(k, cleaned(lower, abs(least)), cleaned(upper, abs(most)))
        self.remove_column(j)

    def drop_row(
        self, i: cython.int, gave_lower: cython.bint = False, gave_upper: cython.bint = False
    ) -> cython.void:
        """Remove a row. The flags name those of its limits that live on as bounds."""
        rows = self.rows
        self.trail.begin(DROP_ROW, i, -1, 2 + rows.size[i])
        self.trail.push(gave_lower)
        self.trail.push(gave_upper)
        for p in range(rows.start[i], rows.end[i]):
            self.trail.push(rows.value[p], rows.index[p])
        self.remove_row(i)

    def merge_rows(
        self, i: cython.int, k: cython.int, ratio: float, lower: float, upper: float
    ) -> cython.void:
        """Row i is `ratio` times row k, which takes these limits and stands for both."""
        self.trail.begin(MERGE_ROWS, i, k, 3)
        self.trail.push(ratio)
        self.trail.push(lower > self.rows.lower[k])
        self.trail.push(upper < self.rows.upper[k])
        self.set_limits(k, lower, upper)
        self.remove_row(i)

    def cancel(self, k: cython.int, i: cython.int, j: cython.int) -> cython.void:
        """Take column j out of row k by adding a multiple of equation i."""
        factor = self.eliminate(k, i, j)
        self.trail.begin(ADD_ROW, k, i, 1)
        self.trail.push(factor)
        self.rows.magnitude[k] = max(self.rows.magnitude[k], abs(factor) * self.rows.magnitude[i])
        self._shift_limits(k, factor * self.rows.lower[i])

    def price_row(self, i: cython.int, j: cython.int) -> cython.void:
        """Take column j out of the objective by adding a multiple of equation i."""
        if self.cost[j] == 0:
            return
        price = self.cost[j] / self.entry(i, j)
        self.trail.begin(PRICE_ROW, i, -1, 1)
        self.trail.push(price)
        self.offset += price * self.rows.lower[i]
        self._subtract_from_costs(i, price)
        self.cost[j] = 0.0

    def shift_column(self, j: cython.int, i: cython.int) -> cython.void:
        """Let the free column j stand for row i's activity over their entry. It alone stays there.

        The other columns of the row lose a multiple of column j, in the objective too.
        """
        rows, columns = self.rows, self.columns
        pivot, cost, magnitude = self.entry(i, j), self.cost[j], columns.magnitude[j]
        self.trail.begin(SHIFT_COLUMN, j, -1, rows.size[i] - 1)
        for p in range(rows.start[i], rows.end[i]):
            if rows.index[p] != j:
                self.trail.push(rows.value[p] / pivot, rows.index[p])
        if cost != 0:
            self._subtract_from_costs(i, cost / pivot)
            self.cost[j], columns.magnitude[j] = cost, magnitude
        for p in range(columns.start[j], columns.end[j]):
            if columns.index[p] != i:
                self.add_multiple(columns.index[p], i, -columns.value[p] / pivot, j)
        for p in range(rows.end[i] - 1, rows.start[i] - 1, -1):
            if rows.index[p] != j:
                self._remove_entry(i, rows.index[p], rows.twin[p])

    def fold_rows(self, members: Ints) -> cython.void:
        """Keep the first of a class of symmetric rows. The columns must be folded as well."""
        self._record_class(FOLD_ROWS, members)
        for place in range(1, len(members)):
            self.remove_row(members[place])

    def fold_columns(self, members: Ints) -> cython.void:
        """Give a class of symmetric columns one value, for which the first stands."""
        self._record_class(FOLD_COLUMNS, members)
        self.cost[members[0]] *= len(members)
        self.columns.magnitude[members[0]] *= len(members)
        self.sum_columns(members)

    def _record_class(self, kind: cython.int, members: Ints) -> cython.void:
        self.trail.begin(kind, members[0], -1, len(members) - 1)
        for place in range(1, len(members)):
            self.trail.push(1.0, members[place])

    def _subtract_from_costs(self, i: cython.int, price: float) -> cython.void:
        rows, columns = self.rows, self.columns
        for p in range(rows.start[i], rows.end[i]):
            k, amount = rows.index[p], price * rows.value[p]
            columns.magnitude[k] = max(columns.magnitude[k], abs(amount))
            self.cost[k] = cleaned(self.cost[k] - amount, columns.magnitude[k])
            columns.touch(k)

    def _shift_limits(self, i: cython.int, amount: float) -> cython.void:
        size = self.rows.magnitude[i] = max(self.rows.magnitude[i], abs(amount))
        self.rows.lower[i] = cleaned(self.rows.lower[i] + amount, size)
        self.rows.upper[i] = cleaned(self.rows.upper[i] + amount, size)

    def _push_bounds(self, j: cython.int) -> cython.void:
        self.trail.push(self.columns.lower[j])
        self.trail.push(self.columns.upper[j])
