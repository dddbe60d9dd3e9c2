# cython: infer_types=True
"""If no row limits a column in the direction that its cost favours, it goes to that bound.

With no bound there, the column is an improving ray; or, if it has no cost, it can satisfy all its
rows, which go with it. With this rule on, longer columns also serve as helpers in `prices`.

    minimise x with x + y <= 4, x >= 1   gives   x = 1.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.matrix import NO_LOCK
    from lpsolve.presolve.parameters import HUGE, INF
    from lpsolve.presolve.rule import PriceRule


@cython.final
@cython.cclass
class DualFixing(PriceRule):
    NAME = "dual_fixing"

    @cython.cfunc
    def consider(self, j: cython.int, direction: float) -> cython.bint:
        model = self.model
        cost = direction * model.cost[j]
        if cost > 0 or model.lock(j, direction) != NO_LOCK:
            return False
        bound = self.columns.limit(j, direction)
        if cost == 0 and HUGE <= abs(bound) < INF:
            return False
        reason = "moving {column} towards {number} violates no row and never worsens the objective"
        model.fire(reason, -1, j, bound)
        if abs(bound) < INF:
            model.fix_column(j, bound)
        elif cost < 0:
            model.prove_improving(j, direction)
        else:
            model.loosen_column(j, direction)
        return True
