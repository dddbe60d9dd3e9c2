# cython: infer_types=True
"""The dual simplex method, with steepest-edge pricing and a bound-flipping ratio test.

A weight is the squared length of a basic variable's row of `inverse(B)`. A new basis starts with
1 for each, and a weight becomes exact when pricing first picks its variable.
"""

import cython

if not cython.compiled:
    from lpsolve.linalg.lu.vector import Vector
    from lpsolve.simplex.method import Method
    from lpsolve.simplex.parameters import (
        EDGE_WEIGHT_PER_SQUARED_RATIO,
        MAX_EDGE_WEIGHT_ERROR,
        MAX_ROW_CHOICES,
        MIN_EDGE_WEIGHT,
        WORK_PER_DUAL_MOVE_ENTRY,
        WORK_PER_PERTURBED_VARIABLE,
    )
    from lpsolve.simplex.tableau import FALL, RISE, Tableau


class DualSimplex(Method):
    """Pivots until no basic variable is outside its bounds."""

    def restart_pricing(self, tableau: Tableau) -> None:
        """Shift the costs that have the wrong sign, and list the variables that are infeasible."""
        for j in range(len(tableau.value)):
            tableau.find_move(j)
            if tableau.dual_infeasibility(j) > self.tolerance:
                side = self._side(j)
                wanted = side * self.random_factor() * self.tolerance
                tableau.cost[j] += wanted - tableau.reduced[j]
                tableau.reduced[j] = wanted
            self.note(j, tableau.primal_infeasibility(j) if tableau.place[j] >= 0 else 0.0)

    def select(self, tableau: Tableau) -> cython.int:
        """The leaving variable, or -1. Its row of the inverse is left in `inverse_row`."""
        for _ in range(MAX_ROW_CHOICES):
            leaving = self.choose()
            if leaving < 0:
                break
            tableau.load_inverse_row(leaving)
            estimate = self.weight[leaving]
            length = tableau.inverse_row.dot(tableau.inverse_row)
            self.weight[leaving] = max(length, MIN_EDGE_WEIGHT)
            if self.weight[leaving] <= MAX_EDGE_WEIGHT_ERROR * estimate:
                break
        return leaving

    def step(self, tableau: Tableau, leaving: cython.int) -> cython.bint:
        """False if no nonbasic variable can be trusted to bring `leaving` to its bound."""
        direction = 1.0 if tableau.value[leaving] > tableau.upper[leaving] else -1.0
        bound = tableau.upper[leaving] if direction > 0 else tableau.lower[leaving]
        tableau.price()
        entering = self.test.flipping(direction, tableau.primal_infeasibility(leaving))
        if entering < 0:
            return False
        tableau.load_column(entering)
        pivot = tableau.column.value[tableau.place[leaving]]
        if not (tableau.is_accurate(pivot) and tableau.is_accurate(tableau.row.value[entering])):
            return False
        tableau.move_dual(leaving, direction * self.test.step)
        tableau.cost[entering] -= tableau.reduced[entering]
        tableau.reduced[entering] = 0.0
        self._flip(tableau, tableau.spare)
        step = (tableau.value[leaving] - bound) / pivot
        self._move(tableau, tableau.column, step)
        tableau.value[entering] += step
        tableau.value[leaving] = bound
        self.note(leaving, 0.0)
        self.note(entering, tableau.primal_infeasibility(entering))
        self._update_weights(tableau, leaving, entering, pivot)
        tableau.update_basis(leaving, entering)
        return True

    def _flip(self, tableau: Tableau, change: Vector) -> None:
        """Send the variables that the step has passed to their other bounds."""
        change.clear()
        has_flipped: cython.bint = False
        for k in range(self.test.first_flip, self.test.end_of_flips):
            j = self.test.variable[k]
            if tableau.dual_infeasibility(j) > 0:
                bound = tableau.upper[j] if tableau.reduced[j] < 0 else tableau.lower[j]
                tableau.add_column(change, j, bound - tableau.value[j])
                tableau.value[j] = bound
                tableau.find_move(j)
                has_flipped = True
        if has_flipped:
            tableau.factor.solve(change, False)
            self._move(tableau, change, 1.0)

    def _move(self, tableau: Tableau, change: Vector, step: cython.double) -> None:
        for k in range(change.count):
            p = change.index[k]
            j = tableau.basic[p]
            tableau.value[j] -= step * change.value[p]
            self.note(j, tableau.primal_infeasibility(j))
        tableau.own_work += WORK_PER_DUAL_MOVE_ENTRY * change.count

    def _update_weights(
        self, tableau: Tableau, leaving: cython.int, entering: cython.int, pivot: cython.double
    ) -> None:
        """Forrest and Goldfarb's update."""
        tableau.spare.copy(tableau.inverse_row)
        tableau.factor.solve(tableau.spare, False)
        length = self.weight[leaving]
        for k in range(tableau.column.count):
            p = tableau.column.index[k]
            j, ratio = tableau.basic[p], tableau.column.value[p] / pivot
            change = ratio * (ratio * length - 2 * tableau.spare.value[p])
            least = EDGE_WEIGHT_PER_SQUARED_RATIO * ratio * ratio
            self.weight[j] = max(self.weight[j] + change, least, MIN_EDGE_WEIGHT)
        self.weight[entering] = max(length / (pivot * pivot), MIN_EDGE_WEIGHT)

    def _side(self, j: cython.Py_ssize_t) -> cython.double:
        """1 if variable j can only rise, -1 if it can only fall, and otherwise 0."""
        moves = self.tableau.moves[j]
        return 1.0 if moves == RISE else -1.0 if moves == FALL else 0.0

    def shift_away(self, tableau: Tableau, j: cython.int) -> None:
        tableau.lower[j] = min(tableau.lower[j], tableau.value[j])
        tableau.upper[j] = max(tableau.upper[j], tableau.value[j])
        self.note(j, 0.0)

    def break_ties(self, size: cython.double) -> None:
        """Move each nonbasic reduced cost further from zero, by a random amount near `size`."""
        for j in range(len(self.tableau.value)):
            side = self._side(j)
            if side != 0:
                amount = side * size * self.random_factor() * (1 + abs(self.tableau.cost[j]))
                self.tableau.cost[j] += amount
                self.tableau.reduced[j] += amount
        self.tableau.own_work += WORK_PER_PERTURBED_VARIABLE * len(self.tableau.value)
