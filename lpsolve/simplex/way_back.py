# cython: infer_types=True
"""The way back to a warm start, for a dual method that has lost its objective.

One pivot can make nearly all reduced costs zero, as when a knocked-out flux stops all growth. The
dual method then has nothing to steer by, and wanders among ever worse bases. The primal method
does better from the start itself, by minimising how far its few infeasible variables lie outside
their bounds.
"""

import cython

from lpsolve.simplex.parameters import (
    DEGENERATE_COLD_WORK,
    MAX_PIVOTS_TO_GIVE_BACK,
    MAX_PRICED_SHARE,
)

if not cython.compiled:
    from math import inf as INFINITY

    from lpsolve.runtime import allocate
    from lpsolve.simplex.primal import PrimalSimplex
    from lpsolve.simplex.tableau import Tableau


class WayBack:
    """It holds the tableau's basis, values and pricing weights as they were when it was made."""

    def __init__(self, tableau: Tableau, tolerance: cython.double) -> None:
        size = len(tableau.value)
        self.tableau, self.tolerance, self.pivots = tableau, tolerance, tableau.pivots
        self.place = allocate.copy_ints(tableau.place)
        self.value, self.edge_weight = allocate.empty_floats(size), allocate.empty_floats(size)
        self.value[:] = tableau.value
        self.edge_weight[:] = tableau.edge_weight

    def is_worth_taking(self) -> cython.bint:
        """For a dual method that has stalled: whether it did so early, and for lack of prices."""
        tableau = self.tableau
        movable: cython.Py_ssize_t = 0
        priced: cython.Py_ssize_t = 0
        for j in range(len(tableau.value)):
            if tableau.moves[j]:
                movable += 1
                priced += abs(tableau.reduced[j]) > self.tolerance
        is_early: cython.bint = tableau.pivots - self.pivots <= MAX_PIVOTS_TO_GIVE_BACK
        return is_early and priced <= MAX_PRICED_SHARE * movable

    def take(self) -> None:
        """Go back, and on towards a feasible basis. The costs and bounds are left shifted."""
        tableau = self.tableau
        tableau.cold_work *= DEGENERATE_COLD_WORK
        tableau.most_work *= DEGENERATE_COLD_WORK
        tableau.is_factorised = False
        tableau.place[:] = self.place
        tableau.value[:] = self.value
        tableau.edge_weight[:] = self.edge_weight
        tableau.restore()
        tableau.refactorise()
        tableau.compute_values()
        self._price_infeasibility()
        tableau.estimate_reduced_costs()
        PrimalSimplex(tableau, self.tolerance).run(False)

    def _price_infeasibility(self) -> None:
        """A variable outside its bounds costs its distance from them, and stops on the nearer."""
        tableau = self.tableau
        for j in range(len(tableau.value)):
            lower, upper = tableau.lower[j], tableau.upper[j]
            tableau.cost[j] = 0.0
            if tableau.value[j] > upper + self.tolerance:
                tableau.cost[j], tableau.lower[j], tableau.upper[j] = 1.0, upper, INFINITY
            elif tableau.value[j] < lower - self.tolerance:
                tableau.cost[j], tableau.lower[j], tableau.upper[j] = -1.0, -INFINITY, lower
