# cython: infer_types=True
"""A row with one entry is a bound on its column.

    2x <= 6   becomes   x <= 3.

If that bound is active at the optimum, it is really the row that holds x there. So postsolve turns
the column's reduced cost z into the row's multiplier, here y = z / 2, and z becomes 0. The paper
gives that multiplier in section 4, as equation 55.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.moves import row_to_bounds
    from lpsolve.presolve.rule import RowRule


@cython.final
@cython.cclass
class SingletonRow(RowRule):
    NAME = "singleton_row"
    PAPER = "section 3, and equation 55 of section 4"
    LONGEST = 1

    @cython.cfunc
    def inspect(self, i: cython.int) -> cython.void:
        if self.rows.size[i] == 1:
            j = self.rows.index[self.rows.start[i]]
            self.model.fire("{row} has one entry, so it is a bound on {column}", i, j)
            row_to_bounds(self.model, i)
