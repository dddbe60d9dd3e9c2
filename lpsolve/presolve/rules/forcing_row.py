# cython: infer_types=True
"""If a row's least activity equals its upper limit, only one point satisfies it.

So every column is fixed at the bound that gives that activity; likewise for the greatest activity
and the lower limit. Past the limit, the LP is infeasible. Postsolve gives the row the smallest
multiplier with which all those columns' reduced costs have the right sign.

    x + y <= 0,  x, y >= 0   gives   x = y = 0.

The paper calls this a forcing constraint: section 3.3, and section 4 for the way back.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.moves import force_row, is_violation
    from lpsolve.presolve.parameters import INF, ROUNDING, STRICT_TIE
    from lpsolve.presolve.rule import RowRule


@cython.final
@cython.cclass
class ForcingRow(RowRule):
    NAME = "forcing_row"
    PAPER = "section 3.3"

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
        if room > STRICT_TIE * size + ROUNDING * self.rows.magnitude[i]:
            return False
        if is_violation(model, i, -room, size):
            if direction > 0:
                reason = "the activity of {row} is at most {number}, which is below its lower limit"
            else:
                reason = "the activity of {row} is at least {number}, which is over its upper limit"
            model.fire(reason, i, -1, extreme)
            model.prove_infeasible(i, direction)
        else:
            reason = "{row} meets its limit {number} only if every column is at a bound"
            model.fire(reason, i, -1, extreme)
            force_row(model, i, direction)
        return True
