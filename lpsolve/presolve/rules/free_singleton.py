# cython: infer_types=True
"""A free column with one entry can always satisfy its row, so both go.

Its reduced cost must be zero, which fixes the row's multiplier at `cost / entry`. The sign of
that multiplier says at which limit an inequality ends.

    minimise 2s + x with s + 3x = 5, s free   becomes   minimise 10 - 5x,  and y = 2.

The paper's section 3.2 treats column singletons, and what they imply for the multipliers.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.moves import absorb_row
    from lpsolve.presolve.parameters import INF
    from lpsolve.presolve.rule import ColumnRule


@cython.final
@cython.cclass
class FreeSingleton(ColumnRule):
    NAME = "free_singleton"
    PAPER = "section 3.2"
    LONGEST = 1

    @cython.cfunc
    def inspect(self, j: cython.int) -> cython.void:
        columns = self.columns
        if columns.size[j] == 1 and columns.lower[j] == -INF and columns.upper[j] == INF:
            i = columns.index[columns.start[j]]
            self.model.fire("{column} is free and only in {row}, which it can always satisfy", i, j)
            absorb_row(self.model, i, j)
