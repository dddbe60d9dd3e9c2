# cython: infer_types=True
"""The primal simplex method, with Harris's Devex pricing.

A weight estimates the squared length of a nonbasic variable's edge, counting only the variables
of the *reference framework*: those that were nonbasic when the weights were last set to 1.
"""

import math

import cython
import numpy as np

if not cython.compiled:
    from lpsolve.simplex.method import Method
    from lpsolve.simplex.parameters import (
        MAX_DEVEX_WEIGHT_ERROR,
        MAX_WRONG_DEVEX_WEIGHTS,
        PERTURBATION_IN_TOLERANCES,
        WORK_PER_DEVEX_ENTRY,
        WORK_PER_PERTURBED_VARIABLE,
    )
    from lpsolve.simplex.tableau import Tableau

INF = math.inf


class PrimalSimplex(Method):
    """Improves the objective until no reduced cost has the wrong sign."""

    def __init__(self, tableau: Tableau, tolerance: float, most_steps: int | None = None) -> None:
        super().__init__(tableau, tolerance, most_steps)
        self.weight = np.empty(len(tableau.value))
        self.is_reference = np.empty(len(tableau.value), np.uint8)
        self.wrong_weights = 0

    def run(self, may_be_unbounded: bool = False) -> int:
        """Returns -1 at an optimal basis, or else a variable whose edge is an improving ray.

        The tableau's values and reduced costs must have been computed. If the LP is known to have
        an optimum, such an edge can only come from rounding errors, so its cost is shifted instead.
        """
        tableau = self.tableau
        self._new_framework()
        self._restart_pricing()
        while (entering := self.choose()) >= 0:
            if not self._step(entering):
                if not tableau.is_fresh():
                    tableau.refactorise()
                elif may_be_unbounded:
                    return entering
                else:
                    self._shift_cost(entering)
            if self.has_new_factors():
                tableau.compute_values()
                tableau.compute_reduced_costs()
                self._restart_pricing()
            if self.has_stalled():
                self._perturb()
        return -1

    def _restart_pricing(self) -> None:
        """Shift the bounds that are violated, and list the variables that are dual infeasible."""
        tableau = self.tableau
        for j in range(len(tableau.value)):
            if tableau.value[j] < tableau.lower[j] - self.tolerance:
                tableau.lower[j] = tableau.value[j] - self.random_factor() * self.tolerance
            elif tableau.value[j] > tableau.upper[j] + self.tolerance:
                tableau.upper[j] = tableau.value[j] + self.random_factor() * self.tolerance
            tableau.find_move(j)
            self.note(j, tableau.dual_infeasibility(j))

    def _new_framework(self) -> None:
        for j in range(len(self.weight)):
            self.weight[j], self.is_reference[j] = 1.0, self.tableau.place[j] < 0
        self.wrong_weights = 0
        self.tableau.own_work += len(self.weight)

    def _step(self, entering: cython.int) -> cython.bint:
        """False if nothing blocks the edge."""
        tableau = self.tableau
        direction = 1.0 if tableau.reduced[entering] < 0 else -1.0
        bound = tableau.upper[entering] if direction > 0 else tableau.lower[entering]
        tableau.load_column(entering)
        leaving = self.test.primal(direction, abs(bound - tableau.value[entering]))
        if self.test.step == INF:
            return False
        if leaving >= 0:
            self._pivot(leaving, entering, direction)
            return True
        tableau.move_primal(entering, direction * self.test.step)
        tableau.value[entering] = bound
        tableau.find_move(entering)
        self.note(entering, 0.0)
        return True

    def _pivot(self, leaving: cython.int, entering: cython.int, direction: cython.double) -> None:
        tableau = self.tableau
        pivot = tableau.column.value[tableau.place[leaving]]
        tableau.load_row(leaving)
        if not tableau.is_accurate(pivot):
            if tableau.is_fresh():
                self._shift_cost(entering)
            else:
                tableau.refactorise()
            return
        tableau.move_primal(entering, direction * self.test.step)
        if direction * pivot > 0:
            tableau.lower[leaving] = min(tableau.lower[leaving], tableau.value[leaving])
            tableau.value[leaving] = tableau.lower[leaving]
        else:
            tableau.upper[leaving] = max(tableau.upper[leaving], tableau.value[leaving])
            tableau.value[leaving] = tableau.upper[leaving]
        tableau.move_dual(leaving, tableau.reduced[entering] / pivot)
        tableau.reduced[entering] = 0.0
        self._update_weights(leaving, entering, pivot)
        tableau.exchange(leaving, entering)
        self.note(leaving, tableau.dual_infeasibility(leaving))
        self.note(entering, 0.0)
        if self.wrong_weights > MAX_WRONG_DEVEX_WEIGHTS:
            self._new_framework()

    def _update_weights(
        self, leaving: cython.int, entering: cython.int, pivot: cython.double
    ) -> None:
        """The Devex update. The same pass records the new dual infeasibilities for pricing."""
        tableau, column, row = self.tableau, self.tableau.column, self.tableau.row
        length: cython.double = self.is_reference[entering]
        for k in range(column.count):
            p = column.index[k]
            length += self.is_reference[tableau.basic[p]] * column.value[p] * column.value[p]
        length = max(length, 1.0)
        self.wrong_weights += self.weight[entering] > MAX_DEVEX_WEIGHT_ERROR * length
        unit = length / (pivot * pivot)
        for k in range(row.count):
            j = row.index[k]
            self.weight[j] = max(self.weight[j], unit * row.value[j] * row.value[j])
            self.note(j, tableau.dual_infeasibility(j))
        self.weight[leaving] = max(unit, 1.0)
        tableau.own_work += WORK_PER_DEVEX_ENTRY * row.count

    def _shift_cost(self, j: cython.int) -> None:
        self.tableau.cost[j] -= self.tableau.reduced[j]
        self.tableau.reduced[j] = 0.0
        self.note(j, 0.0)

    def _perturb(self) -> None:
        """Widen the bounds of the basic variables."""
        tableau = self.tableau
        size = PERTURBATION_IN_TOLERANCES * self.tolerance
        for j in range(len(tableau.value)):
            if tableau.place[j] >= 0:
                amount = size * self.random_factor() * (1 + abs(tableau.value[j]))
                tableau.lower[j] -= amount
                tableau.upper[j] += amount
        tableau.own_work += WORK_PER_PERTURBED_VARIABLE * len(tableau.value)
