# cython: infer_types=True
"""If the bounds on the multipliers give a reduced cost a strict sign, the column is at a bound.

In primal words: moving the column gains, even after paying the singleton columns that keep its
rows satisfied. If the bound is infinite, that move is an improving ray.

    minimise s + 3x with s + 2x = 4, s, x >= 0:   y <= 1, so z = 3 - 2y >= 1, and x = 0.

In the paper's section 3.4, equation 22 bounds the multipliers, and equation 23 sums those
bounds over a column.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.parameters import INF
    from lpsolve.presolve.rule import PriceRule


@cython.final
@cython.cclass
class DominatedColumn(PriceRule):
    NAME = "dominated_column"
    PAPER = "section 3.4, equations 22 and 23"

    @cython.cfunc
    def consider(self, j: cython.int, direction: float) -> cython.bint:
        gain = -self.prices.cost_of_move(j, direction)
        if not gain > 0:
            return False
        bound = self.columns.limit(j, direction)
        if direction > 0:
            reason = "raising {column} by 1 improves the objective by {number} or more{helpers}"
        else:
            reason = "lowering {column} by 1 improves the objective by {number} or more{helpers}"
        self.model.fire(reason, -1, j, gain, 1 if direction > 0 else -1)
        if abs(bound) < INF:
            self.model.fix_column(j, bound)
        else:
            self.report_ray(j, direction)
        return True

    @cython.cfunc
    def report_ray(self, j: cython.int, direction: float) -> cython.void:
        model, columns = self.model, self.columns
        model.prove_improving(j, direction)
        for p in range(columns.start[j], columns.end[j]):
            i, push = columns.index[p], direction * columns.value[p]
            helper = self.prices.helper(i, j, push)
            if helper >= 0:
                model.prove_improving(helper, -push / model.entry(i, helper))
