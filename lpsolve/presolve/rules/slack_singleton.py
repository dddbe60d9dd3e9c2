# cython: infer_types=True
"""A singleton column with no cost is a slack: its range can go into the limits of its row.

The row then holds back fewer moves of its other columns, which the dual rules can use.

    x + y + s = 5,  0 <= s <= 2   becomes   3 <= x + y <= 5.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.rule import ColumnRule


@cython.final
@cython.cclass
class SlackSingleton(ColumnRule):
    NAME = "slack_singleton"
    LONGEST = 1

    @cython.cfunc
    def inspect(self, j: cython.int) -> cython.void:
        model, columns = self.model, self.columns
        if columns.size[j] == 1 and model.cost[j] == 0:
            i = columns.index[columns.start[j]]
            model.fire("{column} has no cost and is only in {row}, so it is a slack", i, j)
            model.remove_slack(j)
