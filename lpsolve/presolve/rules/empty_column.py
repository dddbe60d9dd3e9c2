# cython: infer_types=True
"""A column in no row goes to the bound that its cost favours.

If that bound is infinite, the column is an improving ray.

    minimise 3x with 2 <= x <= 5   gives   x = 2.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.parameters import INF
    from lpsolve.presolve.rule import ColumnRule


@cython.final
@cython.cclass
class EmptyColumn(ColumnRule):
    NAME = "empty_column"
    PAPER = "section 3"
    LONGEST = 0

    @cython.cfunc
    def inspect(self, j: cython.int) -> cython.void:
        model, columns = self.model, self.columns
        if model.cost[j] == 0:
            model.fire("{column} is in no row and has no cost, so any value will do", -1, j)
            model.fix_column(j, min(max(0.0, columns.lower[j]), columns.upper[j]))
            return
        gainful = -1.0 if model.cost[j] > 0 else 1.0
        bound = columns.limit(j, gainful)
        reason = "{column} is in no row, and the objective improves as it moves towards {number}"
        model.fire(reason, -1, j, bound)
        if abs(bound) == INF:
            model.prove_improving(j, gainful)
        else:
            model.fix_column(j, bound)
