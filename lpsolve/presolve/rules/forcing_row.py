# cython: infer_types=True
"""If a row's least activity equals its upper limit, only one point satisfies it.

So every column is fixed at the bound that gives that activity; likewise for the greatest activity
and the lower limit. Past the limit, the LP is infeasible. Postsolve gives the row the smallest
multiplier with which all those columns' reduced costs have the right sign.

    x + y <= 0,  x, y >= 0   gives   x = y = 0.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.moves import is_violation
    from lpsolve.presolve.rule import RowRule
    from lpsolve.presolve.tolerances import INF, ROUNDING, TIE


@cython.final
@cython.cclass
class ForcingRow(RowRule):
    NAME = "forcing_row"

    @cython.cfunc
    def inspect(self, i: cython.int) -> cython.void:
        if self.rows.size[i] > 0:
            self.activity.refresh(i)
            if not self.consider(i, -1):
                self.consider(i, 1)

    @cython.cfunc
    def consider(self, i: cython.int, direction: float) -> cython.bint:
        """Compare the activity's extreme in this direction with the limit on the other side."""
        model = self.model
        extreme = self.activity.extreme(i, direction)
        room = direction * (extreme - self.rows.limit(i, -direction))
        if room == INF:
            return False
        size = self.activity.terms(i, direction)
        if room > 0.01 * TIE * size + ROUNDING * self.rows.magnitude[i]:
            return False
        if is_violation(model, i, -room, size):
            model.fire("{row} can come no nearer to its limit than {number}", i, -1, extreme)
            model.prove_infeasible(i, direction)
        else:
            reason = "{row} just reaches its limit {number}, with every column at a bound"
            model.fire(reason, i, -1, extreme)
            self.force(i, direction)
        return True

    @cython.cfunc
    def force(self, i: cython.int, direction: float) -> cython.void:
        rows = self.rows
        start, end = rows.start[i], rows.end[i]
        self.model.drop_row(i, direction > 0, direction < 0)
        for p in range(start, end):
            j = rows.index[p]
            self.model.fix_column(j, self.columns.limit(j, direction * rows.value[p]))
