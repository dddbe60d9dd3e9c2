# cython: infer_types=True
"""From the basis that the pushes have reached to an optimal one, by the parametric simplex method.

Rounding the interior point has left small residuals. So the pushes end at a basis that is optimal
for slightly other limits and costs. Its solution for the true ones can be far from feasible, since
the inverse magnifies the residuals, and from there the usual pricing may need thousands of pivots.

So the residuals are taken away gradually, first the primal and then the dual ones. The point moves
on a line from the pushed solution to the true one, and a pivot is made when a variable would become
infeasible. A variable's *offset* is its pushed value less its true one. The variable that becomes
infeasible first is the one whose true infeasibility is the largest share of its offset. So this is
the usual simplex method, with the squared offsets as the weights of its pricing.
"""

import cython
import numpy as np

from lpsolve.simplex.driver import finish
from lpsolve.simplex.parameters import MIN_PARAMETRIC_STEPS, PARAMETRIC_STEPS_PER_INFEASIBILITY
from lpsolve.simplex.statuses import has_superbasic

if not cython.compiled:
    from lpsolve.runtime.arrays import Floats
    from lpsolve.simplex.dual import DualSimplex
    from lpsolve.simplex.parameters import PARAMETRIC_MARGIN, WORK_PER_DEVEX_ENTRY
    from lpsolve.simplex.primal import PrimalSimplex
    from lpsolve.simplex.tableau import Tableau


def finish_after_pushes(tableau: Tableau, tolerance: float) -> None:
    """Reach an optimal vertex of an LP that is known to have an optimum."""
    value, reduced, cost = map(np.asarray, (tableau.value, tableau.reduced, tableau.cost))
    pushed_value, pushed_reduced = value.copy(), reduced.copy()
    _solve_true_lp(tableau)
    if tableau.count_primal_infeasible(tolerance):
        cost += pushed_reduced - reduced  # the dual residuals stay for now
        reduced[:] = pushed_reduced
        ParametricDual(tableau, tolerance, pushed_value - value).run(False)
        pushed_reduced = reduced.copy()
        _solve_true_lp(tableau)
    if tableau.is_dual_infeasible(tolerance, 0):
        ParametricPrimal(tableau, tolerance, pushed_reduced - reduced).run(False)
    elif not (tableau.count_primal_infeasible(tolerance) or has_superbasic(tableau)):
        return
    finish(tableau, tolerance)


def _solve_true_lp(tableau: Tableau) -> None:
    tableau.restore()
    tableau.compute_values()
    tableau.compute_reduced_costs()


class ParametricDual(DualSimplex):
    """Takes the primal residuals away. Once it has no steps left, it ends as if it were done."""

    def __init__(self, tableau: Tableau, tolerance: float, offset: Floats) -> None:
        super().__init__(tableau, tolerance)
        self.offset, self.weight = offset, _weights(offset)
        self.restart_pricing(tableau)
        self.steps_left = MIN_PARAMETRIC_STEPS + PARAMETRIC_STEPS_PER_INFEASIBILITY * self.count

    def select(self, tableau: Tableau) -> cython.int:
        leaving = self.choose() if self.steps_left > 0 else -1
        if leaving >= 0:
            tableau.load_inverse_row(leaving)
        return leaving

    def break_ties(self, size: cython.double) -> None:
        """A degenerate step still moves along the line."""

    def _update_weights(
        self, tableau: Tableau, leaving: cython.int, entering: cython.int, pivot: cython.double
    ) -> None:
        step = self.offset[leaving] / pivot
        for k in range(tableau.column.count):
            p = tableau.column.index[k]
            j = tableau.basic[p]
            self.offset[j] -= step * tableau.column.value[p]
            self.weight[j] = _weight(self.offset[j])
        self.offset[entering], self.weight[entering] = step, _weight(step)


class ParametricPrimal(PrimalSimplex):
    """Likewise the dual residuals. Its offsets are those of the reduced costs."""

    def __init__(self, tableau: Tableau, tolerance: float, offset: Floats) -> None:
        super().__init__(tableau, tolerance)
        self.offset, self.weight = offset, _weights(offset)
        self.restart_pricing(tableau)
        self.steps_left = MIN_PARAMETRIC_STEPS + PARAMETRIC_STEPS_PER_INFEASIBILITY * self.count

    def select(self, tableau: Tableau) -> cython.int:
        return self.choose() if self.steps_left > 0 else -1

    def break_ties(self, size: cython.double) -> None:
        """A degenerate step still moves along the line."""

    def _update_weights(
        self, tableau: Tableau, leaving: cython.int, entering: cython.int, pivot: cython.double
    ) -> None:
        step = self.offset[entering] / pivot
        self.offset[leaving] = 0.0
        for k in range(tableau.row.count):
            j = tableau.row.index[k]
            self.offset[j] -= step * tableau.row.value[j]
            self.weight[j] = _weight(self.offset[j])
            self.note(j, tableau.dual_infeasibility(j))
        tableau.own_work += WORK_PER_DEVEX_ENTRY * tableau.row.count


def _weights(offset: Floats) -> Floats:
    weight: Floats = np.empty(len(offset))
    for j in range(len(offset)):
        weight[j] = _weight(offset[j])
    return weight


def _weight(offset: cython.double) -> cython.double:
    size: cython.double = abs(offset) + PARAMETRIC_MARGIN
    return size * size
