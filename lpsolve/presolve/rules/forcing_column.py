# cython: infer_types=True
"""If a reduced cost can only just reach the sign that an infinite bound asks, it fixes multipliers.

This is the dual of `forcing_row`. The column moves for ever at no cost, with singleton columns
making up for it, so it can satisfy all its rows. They go, with the column and those singletons.

    minimise s - x with s - x + w = 1, s, x >= 0:   y <= 1 and y >= 1, so the row goes with y = 1.

The paper's section 3.4 treats forcing columns, with the bounds of equations 22 and 23.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.moves import make_tight
    from lpsolve.presolve.parameters import INF
    from lpsolve.presolve.rule import PriceRule


@cython.final
@cython.cclass
class ForcingColumn(PriceRule):
    NAME = "forcing_column"
    PAPER = "section 3.4, equations 22 and 23"

    @cython.cfunc
    def consider(self, j: cython.int, direction: float) -> cython.bint:
        model, columns = self.model, self.columns
        if abs(columns.limit(j, direction)) < INF or self.prices.cost_of_move(j, direction) != 0:
            return False
        if not self.has_simple_helpers(j, direction):
            return False
        reason = "{column} can satisfy its rows at no cost, by moving towards {number}{helpers}"
        model.fire(reason, -1, j, direction * INF, 1 if direction > 0 else -1)
        for p in range(columns.start[j], columns.end[j]):
            i = columns.index[p]
            helper = self.prices.helper(i, j, direction * columns.value[p])
            if helper >= 0:
                if model.cost[helper] != 0:
                    make_tight(model, i, self.binding_side(i, helper))
                    model.price_row(i, helper)
                model.remove_slack(helper)
        model.loosen_column(j, direction)
        return True

    @cython.cfunc
    def has_simple_helpers(self, j: cython.int, direction: float) -> cython.bint:
        """Whether each helper is a singleton whose price belongs to a finite limit."""
        columns = self.columns
        for p in range(columns.start[j], columns.end[j]):
            i = columns.index[p]
            helper = self.prices.helper(i, j, direction * columns.value[p])
            if helper < 0:
                continue
            if columns.size[helper] != 1:
                return False
            side = self.binding_side(i, helper)
            if side != 0 and abs(self.rows.limit(i, side)) == INF:
                return False
        return True

    @cython.cfunc
    def binding_side(self, i: cython.int, helper: cython.int) -> float:
        """The direction of the limit that the helper's dual belongs to."""
        side: float = -self.model.cost[helper] / self.model.entry(i, helper)
        return side
