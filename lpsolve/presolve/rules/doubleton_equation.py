# cython: infer_types=True
"""An equation of two entries gives one column in terms of the other, with no growth.

The shorter column goes, so that a long chain costs little. Its bounds move to the other.

    x - 2y = 1,  x + z <= 5,  x >= 0   becomes   2y + z <= 4,  y >= -0.5.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.moves import isolate, row_to_bounds
    from lpsolve.presolve.parameters import (
        DOUBLETON_EQUATION_MAX_EXTRA_ENTRIES,
        DOUBLETON_EQUATION_MIN_PIVOT,
    )
    from lpsolve.presolve.rule import RowRule


@cython.final
@cython.cclass
class DoubletonEquation(RowRule):
    NAME = "doubleton_equation"
    LONGEST = 2

    @cython.cfunc
    def inspect(self, i: cython.int) -> cython.void:
        model = self.model
        if self.rows.size[i] != 2 or not model.is_equation(i):
            return
        j = self.choose_column(i)
        if j >= 0:
            model.fire("{row} gives {column} in terms of one other column", i, j)
            isolate(model, i, j)
            model.remove_slack(j)
            row_to_bounds(model, i)

    @cython.cfunc
    def choose_column(self, i: cython.int) -> cython.int:
        """The column to eliminate, or -1."""
        rows, columns = self.rows, self.columns
        p = rows.start[i]
        short: cython.int = rows.index[p]
        long: cython.int = rows.index[p + 1]
        ratio: float = abs(rows.value[p] / rows.value[p + 1])
        extra = columns.size[long] - columns.size[short]
        if extra < 0 or (extra == 0 and ratio < 1):
            short, long, ratio = long, short, 1 / ratio
        if not DOUBLETON_EQUATION_MIN_PIVOT**2 <= ratio <= DOUBLETON_EQUATION_MIN_PIVOT**-2:
            return -1
        if ratio >= DOUBLETON_EQUATION_MIN_PIVOT:
            return short
        return long if abs(extra) <= DOUBLETON_EQUATION_MAX_EXTRA_ENTRIES else -1
