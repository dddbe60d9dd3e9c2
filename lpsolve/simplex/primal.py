# cython: infer_types=True
"""The primal simplex method, with Harris's Devex pricing.

A weight estimates the squared length of a nonbasic variable's edge, counting only the variables
of the *reference framework*: those that were nonbasic when the weights were last set to 1.
"""

import math

import cython

from lpsolve.simplex.parameters import MENDED_PER_PRIMAL_STEP

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.simplex.method import Method
    from lpsolve.simplex.parameters import (
        MAX_DEVEX_WEIGHT_ERROR,
        MAX_WRONG_DEVEX_WEIGHTS,
        WORK_PER_DEVEX_ENTRY,
        WORK_PER_PERTURBED_VARIABLE,
    )
    from lpsolve.simplex.tableau import Tableau

INF = math.inf


class PrimalSimplex(Method):
    """Improves the objective until no reduced cost has the wrong sign."""

    def __init__(self, tableau: Tableau, tolerance: float, most_steps: int | None = None) -> None:
        Method.__init__(self, tableau, tolerance, most_steps)
        self.weight = allocate.empty_floats(len(tableau.value))
        self.is_reference = allocate.zero_flags(len(tableau.value))
        self._new_framework()

    def expected_steps(self, infeasible: int) -> float:
        return infeasible / MENDED_PER_PRIMAL_STEP

    def restart_pricing(self, tableau: Tableau) -> None:
        """Shift the bounds that are violated, and list the variables that are dual infeasible."""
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

    def step(self, tableau: Tableau, entering: cython.int) -> cython.bint:
        """False if nothing blocks the edge."""
        direction = 1.0 if tableau.reduced[entering] < 0 else -1.0
        bound = tableau.upper[entering] if direction > 0 else tableau.lower[entering]
        tableau.load_column(entering)
        leaving = self.test.primal(direction, abs(bound - tableau.value[entering]))
        if self.test.step == INF:
            return False
        if leaving >= 0:
            return self._pivot(tableau, leaving, entering, direction)
        tableau.move_primal(entering, direction * self.test.step)
        tableau.value[entering] = bound
        tableau.find_move(entering)
        self.note(entering, 0.0)
        return True

    def _pivot(
        self, tableau: Tableau, leaving: cython.int, entering: cython.int, direction: cython.double
    ) -> cython.bint:
        pivot = tableau.column.value[tableau.place[leaving]]
        tableau.load_row(leaving)
        if not tableau.is_accurate(pivot):
            if tableau.is_fresh():
                self.shift_away(tableau, entering)
            return tableau.is_fresh()
        tableau.move_primal(entering, direction * self.test.step)
        if direction * pivot > 0:
            tableau.lower[leaving] = min(tableau.lower[leaving], tableau.value[leaving])
            tableau.value[leaving] = tableau.lower[leaving]
        else:
            tableau.upper[leaving] = max(tableau.upper[leaving], tableau.value[leaving])
            tableau.value[leaving] = tableau.upper[leaving]
        tableau.move_dual(leaving, tableau.reduced[entering] / pivot)
        tableau.reduced[entering] = 0.0
        self._update_weights(tableau, leaving, entering, pivot)
        tableau.update_basis(leaving, entering)
        self.note(leaving, tableau.dual_infeasibility(leaving))
        self.note(entering, 0.0)
        if self.wrong_weights > MAX_WRONG_DEVEX_WEIGHTS:
            self._new_framework()
        return True

    def _update_weights(
        self, tableau: Tableau, leaving: cython.int, entering: cython.int, pivot: cython.double
    ) -> None:
        """The Devex update. The same pass records the new dual infeasibilities for pricing."""
        length: cython.double = self.is_reference[entering]
        for k in range(tableau.column.count):
            p = tableau.column.index[k]
            entry = tableau.column.value[p]
            length += self.is_reference[tableau.basic[p]] * entry * entry
        length = max(length, 1.0)
        self.wrong_weights += self.weight[entering] > MAX_DEVEX_WEIGHT_ERROR * length
        unit = length / (pivot * pivot)
        for k in range(tableau.row.count):
            j = tableau.row.index[k]
            entry = tableau.row.value[j]
            self.weight[j] = max(self.weight[j], unit * entry * entry)
            self.note(j, tableau.dual_infeasibility(j))
        self.weight[leaving] = max(unit, 1.0)
        tableau.own_work += WORK_PER_DEVEX_ENTRY * tableau.row.count

    def shift_away(self, tableau: Tableau, j: cython.int) -> None:
        tableau.cost[j] -= tableau.reduced[j]
        tableau.reduced[j] = 0.0
        self.note(j, 0.0)

    def break_ties(self, size: cython.double) -> None:
        """Widen the bounds of the basic variables."""
        for j in range(len(self.tableau.value)):
            if self.tableau.place[j] >= 0:
                amount = size * self.random_factor() * (1 + abs(self.tableau.value[j]))
                self.tableau.lower[j] -= amount
                self.tableau.upper[j] += amount
        self.tableau.own_work += WORK_PER_PERTURBED_VARIABLE * len(self.tableau.value)
