# cython: infer_types=True
"""If only one row stands in the way of a column that its cost does not hold back, that row binds.

The column can move until the row is at its limit, so some optimum has it there. As an equation the
row needs no slack, and other rules can use it.

    minimise -x with x + y <= 4, x - w >= 0, x >= 0   gives   x + y = 4.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.moves import make_tight
    from lpsolve.presolve.parameters import HUGE, INF
    from lpsolve.presolve.rule import ColumnRule


@cython.final
@cython.cclass
class ImpliedEquation(ColumnRule):
    NAME = "implied_equation"

    @cython.cfunc
    def inspect(self, j: cython.int) -> cython.void:
        cost = self.model.cost[j]
        if cost >= 0 and self.columns.lower[j] == -INF:
            self.consider(j, -1)
        if cost <= 0 and self.columns.upper[j] == INF:
            self.consider(j, 1)

    @cython.cfunc
    def consider(self, j: cython.int, direction: float) -> cython.void:
        model = self.model
        i = model.lock(j, direction)
        if i < 0 or model.is_equation(i):
            return
        push = direction * model.entry(i, j)
        limit = self.rows.limit(i, push)
        if abs(limit) >= HUGE:
            return
        reason = "{column} can move at no loss until {row} reaches {number}, so let the row bind"
        model.fire(reason, i, j, limit)
        make_tight(model, i, push)
