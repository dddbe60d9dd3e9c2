# cython: infer_types=True
"""Bounds on the row multipliers `y`, and from them on the reduced costs `z`.

A singleton column with an infinite bound can push its row one way for ever, at the price
`cost / entry`. No optimal multiplier is beyond that price. The same holds for a longer column
if no other row stands in its way. Such a column is the row's helper.
"""

import cython
import numpy as np

if not cython.compiled:
    from lpsolve.arrays import Floats, Ints
    from lpsolve.presolve.matrix import MANY_LOCKS, NO_LOCK
    from lpsolve.presolve.model import Model
    from lpsolve.presolve.tolerances import INF, ROUNDING, TIE


class Prices:
    """`upper[i]` comes from the column `raiser[i]`, and `lower[i]` from `lowerer[i]`.

    Without a helper (-1) the bound is the sign that the row's own limits allow.
    """

    def __init__(self, model: Model, singletons_only: bool) -> None:
        self.model = model
        self.singletons_only = singletons_only
        self.rows_read = self.columns_read = 0
        self.lower: Floats = np.zeros(model.rows.count)
        self.upper: Floats = np.zeros(model.rows.count)
        self.raiser: Ints = np.zeros(model.rows.count, np.int32)
        self.lowerer: Ints = np.zeros(model.rows.count, np.int32)
        self.lock_up: Ints = np.empty(model.columns.count, np.int32)
        self.lock_down: Ints = np.empty(model.columns.count, np.int32)

    def update(self) -> cython.void:
        """Catch up with the model, and touch the columns of each row whose bounds have moved."""
        rows, columns = self.model.rows, self.model.columns
        for position in range(self.columns_read, columns.close_log()):
            j = columns.changed_at(position)
            if j >= 0:
                self._survey_column(j)
        end = rows.close_log()
        for position in range(self.rows_read, end):
            i = rows.changed_at(position)
            if i >= 0:
                self._survey_row(i)
        self.rows_read, self.columns_read = end, columns.close_log()

    def _survey_column(self, j: cython.int) -> cython.void:
        model, columns = self.model, self.model.columns
        up: cython.int = MANY_LOCKS
        down: cython.int = MANY_LOCKS
        if columns.size[j] == 1 or not self.singletons_only:
            if columns.upper[j] == INF:
                up = model.lock(j, 1)
            if columns.lower[j] == -INF:
                down = model.lock(j, -1)
        if self.rows_read:
            helped = self.lock_up[j] != MANY_LOCKS or self.lock_down[j] != MANY_LOCKS
            if helped or up != MANY_LOCKS or down != MANY_LOCKS:
                for p in range(columns.start[j], columns.end[j]):
                    model.rows.touch(columns.index[p])
        self.lock_up[j], self.lock_down[j] = up, down

    def _survey_row(self, i: cython.int) -> cython.void:
        rows = self.model.rows
        old_lower, old_upper = self.lower[i], self.upper[i]
        self.lower[i] = 0.0 if rows.upper[i] == INF else -INF
        self.upper[i] = 0.0 if rows.lower[i] == -INF else INF
        self.raiser[i] = self.lowerer[i] = -1
        self.model.effort += rows.size[i]
        for p in range(rows.start[i], rows.end[i]):
            j = rows.index[p]
            if self.lock_up[j] == i or self.lock_up[j] == NO_LOCK:
                self._offer(i, j, rows.value[p], 1)
            if self.lock_down[j] == i or self.lock_down[j] == NO_LOCK:
                self._offer(i, j, rows.value[p], -1)
        if self.rows_read and (self.lower[i] > old_lower or self.upper[i] < old_upper):
            for p in range(rows.start[i], rows.end[i]):
                self.model.columns.touch(rows.index[p])

    def _offer(self, i: cython.int, j: cython.int, a: float, direction: float) -> cython.void:
        price = self.model.cost[j] / a
        if a * direction > 0:
            if price < self.upper[i]:
                self.upper[i], self.raiser[i] = price, j
        elif price > self.lower[i]:
            self.lower[i], self.lowerer[i] = price, j

    def helper(self, i: cython.int, j: cython.int, push: float) -> cython.int:
        """The column that takes back column j's push on row i, or -1.

        It is never j itself, nor a column that has changed since the update.
        """
        k: cython.int = self.lowerer[i] if push > 0 else self.raiser[i]
        if k < 0 or k == j or self.model.columns.latest[k] >= self.columns_read:
            return -1
        return k

    def cost_of_move(self, j: cython.int, direction: float) -> float:
        """What a unit move of column j costs, with the helpers keeping its rows satisfied.

        This is the greatest value of `direction * z[j]`. It is exactly zero for a tie.
        """
        rows, columns = self.model.rows, self.model.columns
        cost: float = direction * self.model.cost[j]
        size = abs(cost)
        for p in range(columns.start[j], columns.end[j]):
            i, push = columns.index[p], direction * columns.value[p]
            if self.helper(i, j, push) >= 0:
                term = push * (self.lower[i] if push > 0 else self.upper[i])
                cost -= term
                size += abs(term)
            elif rows.upper[i] < INF if push > 0 else rows.lower[i] > -INF:
                return INF
        return 0.0 if abs(cost) <= 0.1 * TIE * size + ROUNDING * columns.magnitude[j] else cost
