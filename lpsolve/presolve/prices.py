# cython: infer_types=True
"""Bounds on the row multipliers `y`, and from them on the reduced costs `z`.

A singleton column with an infinite bound can push its row one way for ever, at the price
`cost / entry`. No optimal multiplier is beyond that price. The same holds for a longer column
if no other row stands in its way. Such a column is the row's helper.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.matrix import MANY_LOCKS, NO_LOCK
    from lpsolve.presolve.model import Model
    from lpsolve.presolve.parameters import INF, REDUCED_COST_TIE, ROUNDING
    from lpsolve.runtime.arrays import Flags, Floats, Ints


class Prices:
    """`upper[i]` comes from the column `raiser[i]`, and `lower[i]` from `lowerer[i]`.

    Without a helper (-1) the bound is the sign that the row's own limits allow.
    """

    def __init__(self, model: Model, singletons_only: bool) -> None:
        self.model = model
        self.singletons_only = singletons_only
        self.rows_read = self.columns_read = 0
        rows, columns = model.rows.count, model.columns.count
        self.lower: Floats = model.pool.floats(rows)
        self.upper: Floats = model.pool.floats(rows)
        self.raiser: Ints = model.pool.ints(rows)
        self.lowerer: Ints = model.pool.ints(rows)
        self.outdated: Flags = model.pool.flags(rows)
        self.queue: Ints = model.pool.ints(rows)  # of the outdated rows
        self.queued = 0
        self.lock_up: Ints = model.pool.ints(columns)  # MANY_LOCKS if there is a bound
        self.lock_down: Ints = model.pool.ints(columns)
        self.promising: Flags = model.pool.flags(columns)  # some move of it costs nothing
        self.raiser[:] = -1
        self.lowerer[:] = -1
        self.outdated[:] = False
        self.promising[:] = False

    def update(self) -> cython.void:
        """Catch up with the model, and touch the columns of each row that has a better price."""
        rows, columns = self.model.rows, self.model.columns
        begin = self.columns_read
        for position in range(begin, columns.close_log()):
            j = columns.log[position]
            if columns.latest[j] == position:
                self._survey_column(j)
        for position in range(self.rows_read, rows.close_log()):
            i = rows.log[position]
            if rows.latest[i] == position and max(self.raiser[i], self.lowerer[i]) >= 0:
                self._enqueue(i)
        while self.queued:
            self.queued -= 1
            self._survey_row(self.queue[self.queued])
        self.rows_read, self.columns_read = rows.close_log(), columns.close_log()
        for position in range(begin, self.columns_read):
            j = columns.log[position]
            if columns.latest[j] == position:
                self.promising[j] = self.cost_of_move(j, -1) <= 0 or self.cost_of_move(j, 1) <= 0

    def _enqueue(self, i: cython.int) -> cython.void:
        if not self.outdated[i]:
            self.outdated[i] = True
            self.queue[self.queued] = i
            self.queued += 1

    def _survey_column(self, j: cython.int) -> cython.void:
        columns = self.model.columns
        up: cython.int = MANY_LOCKS
        down: cython.int = MANY_LOCKS
        if columns.size[j] == 1 or not self.singletons_only:
            if columns.upper[j] == INF:
                up = self.model.lock(j, 1)
            if columns.lower[j] == -INF:
                down = self.model.lock(j, -1)
        if max(up, down) > MANY_LOCKS or (self.columns_read and self._may_help(j)):
            for p in range(columns.start[j], columns.end[j]):
                self._enqueue(columns.index[p])
        self.lock_up[j], self.lock_down[j] = up, down

    def _may_help(self, j: cython.int) -> cython.bint:
        helps: cython.bint = max(self.lock_up[j], self.lock_down[j]) > MANY_LOCKS
        return helps

    def _survey_row(self, i: cython.int) -> cython.void:
        rows = self.model.rows
        old_lower = self.lower[i] if self.lowerer[i] >= 0 else -INF
        old_upper = self.upper[i] if self.raiser[i] >= 0 else INF
        self.lower[i] = 0.0 if rows.upper[i] == INF else -INF
        self.upper[i] = 0.0 if rows.lower[i] == -INF else INF
        self.raiser[i] = self.lowerer[i] = -1
        self.outdated[i] = False
        self.model.effort += rows.size[i]
        for p in range(rows.start[i], rows.end[i]):
            j = rows.index[p]
            if self.lock_up[j] == i or self.lock_up[j] == NO_LOCK:
                self._offer(i, j, rows.value[p], 1)
            if self.lock_down[j] == i or self.lock_down[j] == NO_LOCK:
                self._offer(i, j, rows.value[p], -1)
        if self.columns_read and (
            (self.lowerer[i] >= 0 and self.lower[i] > old_lower)
            or (self.raiser[i] >= 0 and self.upper[i] < old_upper)
        ):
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
        size: float = abs(cost)
        for p in range(columns.start[j], columns.end[j]):
            i, push = columns.index[p], direction * columns.value[p]
            if self.helper(i, j, push) >= 0:
                term = push * (self.lower[i] if push > 0 else self.upper[i])
                cost -= term
                size += abs(term)
            elif rows.upper[i] < INF if push > 0 else rows.lower[i] > -INF:
                return INF
        noise: float = REDUCED_COST_TIE * size + ROUNDING * columns.magnitude[j]
        return 0.0 if abs(cost) <= noise else cost
