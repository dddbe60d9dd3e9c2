# cython: infer_types=True
"""A singleton column with no cost is a slack: its range can go into the limits of its row.

In an equation a cost is first moved onto the row's other columns.

    x + y + s = 5,  0 <= s <= 2   becomes   3 <= x + y <= 5.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.rule import ColumnRule

WEAKEST_PIVOT = cython.declare(cython.double, 1e-3)  # beside the row's largest entry


@cython.final
@cython.cclass
class SlackSingleton(ColumnRule):
    NAME = "slack_singleton"
    LONGEST = 1

    @cython.cfunc
    def inspect(self, j: cython.int) -> cython.void:
        model, columns = self.model, self.columns
        if columns.size[j] != 1:
            return
        i = columns.index[columns.start[j]]
        if model.cost[j] != 0:
            return
        model.fire("{column} is only in {row}, where it acts as a slack", i, j)
        model.remove_slack(j)
