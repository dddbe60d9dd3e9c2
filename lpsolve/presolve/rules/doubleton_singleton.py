# cython: infer_types=True
"""In an equation of two entries, a singleton column's bounds can move to the other column.

The singleton is then free, and goes with its row.

    s + 2x = 8,  0 <= s <= 4   becomes   2 <= x <= 4.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.moves import row_to_bounds
    from lpsolve.presolve.parameters import DOUBLETON_SINGLETON_MIN_PIVOT
    from lpsolve.presolve.rule import RowRule


@cython.final
@cython.cclass
class DoubletonSingleton(RowRule):
    NAME = "doubleton_singleton"
    PAPER = "section 3"
    LONGEST = 2

    @cython.cfunc
    def inspect(self, i: cython.int) -> cython.void:
        model, rows = self.model, self.rows
        if rows.size[i] != 2 or not model.is_equation(i):
            return
        for p in range(rows.start[i], rows.end[i]):
            j = rows.index[p]
            if self.columns.size[j] != 1:
                continue
            if abs(rows.value[p]) >= DOUBLETON_SINGLETON_MIN_PIVOT * rows.largest(i):
                reason = (
                    "{column} is only in {row}, an equation with two entries, "
                    "so its bounds become bounds on the other column"
                )
                model.fire(reason, i, j)
                model.price_row(i, j)
                model.remove_slack(j)
                row_to_bounds(model, i)
                return
