# cython: infer_types=True
"""If a reduced cost may be zero but never has the other sign, some optimum has it at its bound.

The bounds on the multipliers must come from other columns that stay in the LP, so that of two
equally good columns only one is fixed.

    minimise s + 2x with s + 2x = 4, s, x >= 0:   y <= 1, so z = 2 - 2y >= 0, and x = 0 will do.

The bounds are those of the paper's section 3.4, equations 22 and 23.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.parameters import HUGE
    from lpsolve.presolve.rule import PriceRule


@cython.final
@cython.cclass
class WeaklyDominatedColumn(PriceRule):
    NAME = "weakly_dominated_column"
    PAPER = "section 3.4, equations 22 and 23"

    @cython.cfunc
    def consider(self, j: cython.int, direction: float) -> cython.bint:
        bound = self.columns.limit(j, direction)
        if abs(bound) >= HUGE or self.prices.cost_of_move(j, direction) != 0:
            return False
        reason = "moving {column} to its bound {number} leaves the objective no worse{helpers}"
        self.model.fire(reason, -1, j, bound, 1 if direction > 0 else -1)
        self.model.fix_column(j, bound)
        return True
