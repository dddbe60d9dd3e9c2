# cython: infer_types=True
"""A basis of `Wv = 0`, a primal and a dual point, and the moves that all pivoting is made of.

The tableau `inverse(B) W` is never formed: one column and one row of it are loaded at a time.
A nonbasic variable has no status but its value, which may lie between its bounds.
"""

import cython
import numpy as np

from lpsolve.runtime.clock import Clock

if not cython.compiled:
    from lpsolve.linalg.lu.sparse import Columns
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats, Ints
    from lpsolve.simplex.basic_solution import BasicSolution
    from lpsolve.simplex.form import Form
    from lpsolve.simplex.parameters import (
        FRESH_PIVOT_MISMATCH,
        PIVOT_MISMATCH,
        WORK_PER_TABLEAU_ENTRY,
    )

    RISE, FALL = 1, 2


class Tableau(BasicSolution):
    """Its base classes hold the count of work, the basis with its factors, and its solution.

    `lower`, `upper` and `cost` are working copies, which the methods shift and perturb.
    `moves[j]` says whether the nonbasic variable j can RISE, FALL or both.
    `edge_weight[j]` estimates the squared length of the basic variable j's row of `inverse(B)`.
    """

    def __init__(self, form: Form, clock: Clock, most_pivots: float = np.inf) -> None:
        W = Columns(form.rows, form.start, form.index, form.entries)
        BasicSolution.__init__(self, W, clock, most_pivots)
        self.form = form
        self.lower, self.upper = allocate.empty_floats(W.width), allocate.empty_floats(W.width)
        self.lower[:] = form.lower_view
        self.upper[:] = form.upper_view
        self.cost[:] = form.cost_view
        self.edge_weight = allocate.full_floats(W.width, 1.0)
        self.moves = allocate.zero_flags(W.width)

    def restore(self) -> None:
        """Undo all shifts. A nonbasic variable that is on a widened bound follows it back."""
        self.cost[:] = self.form.cost_view
        self.set_bounds(self.form.lower_view, self.form.upper_view)

    def set_bounds(self, lower: Floats, upper: Floats) -> None:
        """Replace the working bounds, and bring every nonbasic value within them."""
        self.lower[:] = lower
        self.upper[:] = upper
        for j in range(len(lower)):
            within = min(max(self.value[j], lower[j]), upper[j])
            self.value[j] = within if self.place[j] < 0 else self.value[j]
        self.find_moves()

    def find_moves(self) -> None:
        for j in range(len(self.value)):
            self.find_move(j)

    def find_move(self, j: cython.Py_ssize_t) -> None:
        can_rise: cython.int = self.value[j] < self.upper[j]
        can_fall: cython.int = self.value[j] > self.lower[j]
        self.moves[j] = (self.place[j] < 0) * (RISE * can_rise + FALL * can_fall)

    def refactorise(self) -> None:
        """Factorise afresh, which renumbers the places. Slacks replace any dependent columns."""
        variables = np.empty(len(self.place), np.int32)
        chosen: Ints = variables
        count: cython.Py_ssize_t = 0
        for j in range(len(chosen)):
            chosen[count] = j
            count += self.place[j] >= 0
        if self.install(variables[:count]) < max(count, self.W.height):
            self.repairs += 1
            self.set_bounds(self.lower, self.upper)

    def primal_infeasibility(self, j: cython.Py_ssize_t) -> cython.double:
        """How far variable j lies outside its bounds."""
        excess: cython.double = max(self.lower[j] - self.value[j], self.value[j] - self.upper[j])
        return excess

    def dual_infeasibility(self, j: cython.Py_ssize_t) -> cython.double:
        """How fast a move of the nonbasic variable j can lower the objective, if above 0."""
        d: cython.double = self.reduced[j]
        rising: cython.double = -d * (self.moves[j] & RISE)
        falling: cython.double = d * ((self.moves[j] & FALL) != 0)
        return max(rising, falling)

    def count_primal_infeasible(self, tolerance: cython.double) -> cython.Py_ssize_t:
        count: cython.Py_ssize_t = 0
        for j in range(len(self.value)):
            count += self.primal_infeasibility(j) > tolerance
        return count

    def is_dual_infeasible(self, tolerance: cython.double, moves: cython.int) -> cython.bint:
        """Whether any variable is, of those that have all these `moves`."""
        for j in range(len(self.value)):
            if self.dual_infeasibility(j) > tolerance and self.moves[j] & moves == moves:
                return True
        return False

    def load_column(self, j: cython.int) -> None:
        """`column[p]` is how fast the variable at place p falls as variable j rises."""
        self.column.clear()
        self.add_column(self.column, j, 1.0)
        self.factor.solve(self.column, True)

    def load_spike(self, j: cython.int) -> None:
        """Only as much of the column as `exchange` needs."""
        self.factor.spike.clear()
        self.add_column(self.factor.spike, j, 1.0)
        self.factor.prepare_spike()

    def load_row(self, j: cython.int) -> None:
        """`row[k]` is how fast the basic variable j falls as variable k rises."""
        self.load_inverse_row(j)
        self.price()

    def load_inverse_row(self, j: cython.int) -> None:
        self.inverse_row.clear()
        self.inverse_row.add(self.place[j], 1.0)
        self.factor.solve_transposed(self.inverse_row, True)

    def move_primal(self, j: cython.int, step: cython.double) -> None:
        """Raise variable j, whose column is loaded, by `step`. The basic variables follow."""
        self.own_work += WORK_PER_TABLEAU_ENTRY * self.column.count
        if step != 0:
            self.value[j] += step
            for k in range(self.column.count):
                p = self.column.index[k]
                self.value[self.basic[p]] -= step * self.column.value[p]

    def move_dual(self, j: cython.int, step: cython.double) -> None:
        """Lower the reduced cost of j, whose row is loaded, by `step`. The nonbasic ones follow."""
        if step != 0:
            self.reduced[j] -= step
            for k in range(self.row.count):
                other = self.row.index[k]
                self.reduced[other] -= (self.place[other] < 0) * step * self.row.value[other]

    def is_fresh(self) -> cython.bint:
        """Whether the factors have had no update since they were computed."""
        return self.factor.updates == 0

    def is_accurate(self, pivot: cython.double) -> cython.bint:
        """Whether this pivot agrees with the one that the update of the factors would use."""
        allowed = FRESH_PIVOT_MISMATCH if self.is_fresh() else PIVOT_MISMATCH
        return abs(self.factor.pivot() - pivot) < allowed * abs(pivot)

    def exchange(self, leaving: cython.int, entering: cython.int) -> None:
        """Pivot. The row of `leaving` and the column of `entering` are loaded, at least in part."""
        self.update_basis(leaving, entering)
        self.report_pivots()
        if self.factor.is_stale():
            self.refactorise()

    def update_basis(self, leaving: cython.int, entering: cython.int) -> cython.Py_ssize_t:
        """The part of `exchange` that needs no GIL. Returns the place of `entering`."""
        self.is_factorised = False  # until the update is whole: it may run out of memory
        new = self.factor.update(self.place[leaving])
        self.basic[new], self.place[entering], self.place[leaving] = entering, new, -1
        self.find_move(leaving)
        self.moves[entering] = 0
        self.pivots += 1
        self.is_factorised = self.factor.has_room(0)
        return new
