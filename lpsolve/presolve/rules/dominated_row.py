# cython: infer_types=True
"""A limit that the row's activity can never pass is dropped, and so is a row with no limit left.

An equation keeps its limits unless both are redundant: as an inequality it would need a slack.

    x + y <= 9,  0 <= x, y <= 4:   the activity is at most 8, so the row goes.

The paper's dominated constraint procedure is in section 3.3.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.parameters import INF, ROUNDING, STRICT_TIE
    from lpsolve.presolve.rule import RowRule


@cython.final
@cython.cclass
class DominatedRow(RowRule):
    NAME = "dominated_row"
    PAPER = "section 3.3"

    @cython.cfunc
    def inspect(self, i: cython.int) -> cython.void:
        model, rows = self.model, self.rows
        self.activity.refresh(i)
        lower = -INF if self.is_redundant(i, -1) else rows.lower[i]
        upper = INF if self.is_redundant(i, 1) else rows.upper[i]
        if lower == -INF and upper == INF:
            model.fire("the activity of {row} stays in {activity}, within its limits", i, -1)
            model.drop_row(i)
        elif (lower != rows.lower[i] or upper != rows.upper[i]) and not model.is_equation(i):
            model.fire("the activity of {row} stays in {activity}: one limit is redundant", i, -1)
            model.set_limits(i, lower, upper)

    @cython.cfunc
    def is_redundant(self, i: cython.int, direction: float) -> cython.bint:
        limit = self.rows.limit(i, direction)
        if abs(limit) == INF:
            return True
        noise = STRICT_TIE * self.activity.terms(i, direction) + ROUNDING * self.rows.magnitude[i]
        redundant: cython.bint = direction * (self.activity.extreme(i, direction) - limit) <= noise
        return redundant
