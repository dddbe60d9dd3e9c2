# cython: infer_types=True
"""Of a column's two bounds, one that a row implies is dropped.

Each bound costs the interior-point method a slack and a multiplier in every iteration. The other
bound stays, since a free column is harder for it. Bounds help the other rules, so this runs last.

    x + y = 1,  0 <= x, y <= 1   becomes   x + y = 1,  x, y >= 0.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.parameters import INF
    from lpsolve.presolve.rule import Rule


@cython.final
@cython.cclass
class RedundantBound(Rule):
    NAME = "redundant_bound"

    @cython.cfunc
    def sweep(self) -> cython.void:
        rows, columns = self.rows, self.columns
        is_refreshed: cython.bint = False
        for j in range(columns.count):
            if columns.size[j] and -INF < columns.lower[j] < columns.upper[j] < INF:
                if not is_refreshed:
                    is_refreshed = True
                    for i in range(rows.count):
                        self.activity.refresh(i)
                if self.model.must_stop(columns.size[j]):
                    return
                self.inspect(j)

    @cython.cfunc
    def inspect(self, j: cython.int) -> cython.void:
        model, columns = self.model, self.columns
        if self.activity.is_kept_within(j, 1):
            model.fire("the rows keep {column} in {implied}: its upper bound is redundant", -1, j)
            model.set_bounds(j, columns.lower[j], INF)
            self.activity.forget_bound(j, 1)
