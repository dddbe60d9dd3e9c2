# cython: infer_types=True
"""A column whose bounds are equal is a constant. It moves into the limits and the offset.

x = 2,  3x + y <= 10   gives   y <= 4.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.parameters import MAX_TOLERANCE_SCALE, ROUNDING
    from lpsolve.presolve.rule import ColumnRule


@cython.final
@cython.cclass
class FixedColumn(ColumnRule):
    NAME = "fixed_column"
    PAPER = "section 3"

    @cython.cfunc
    def inspect(self, j: cython.int) -> cython.void:
        lower, upper = self.columns.lower[j], self.columns.upper[j]
        if upper - lower <= ROUNDING * min(abs(lower), abs(upper), MAX_TOLERANCE_SCALE):
            self.model.fire("both bounds of {column} are {number}", -1, j, lower)
            self.model.fix_column(j, lower)
