# cython: infer_types=True
"""A basis of `Wv = 0`, a primal and a dual point, and the moves that all pivoting is made of.

The tableau `inverse(B) W` is never formed: one column and one row of it are loaded at a time.
A nonbasic variable has no status but its value, which may lie between its bounds.
"""

from typing import Any

import cython
import numpy as np

from lpsolve.runtime.clock import Clock
from lpsolve.runtime.errors import NumericalError
from lpsolve.simplex.form import Form

if not cython.compiled:
    from lpsolve.linalg.lu.factor import Factor
    from lpsolve.linalg.lu.sparse import Columns
    from lpsolve.linalg.lu.vector import Vector
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats
    from lpsolve.simplex.parameters import (
        FRESH_PIVOT_MISMATCH,
        MAX_REFINEMENTS,
        PIVOT_MISMATCH,
        REFINED_CORRECTION,
        SINGULAR_CORRECTION,
        WORK_BETWEEN_CLOCK_CHECKS,
        WORK_PER_RESIDUAL_ENTRY,
        WORK_PER_STEP,
        WORK_PER_TABLEAU_ENTRY,
    )

    RISE, FALL = 1, 2


class TooMuchWork(NumericalError):
    """The pivots have cost more than the caller allowed."""


class Tableau:
    """`basic[p]` is the variable at place p of the factors; `place[j]` is -1 if j is nonbasic.

    `lower`, `upper` and `cost` are working copies, which the methods shift and perturb.
    `moves[j]` says whether the nonbasic variable j can RISE, FALL or both.
    `edge_weight[j]` estimates the squared length of the basic variable j's row of `inverse(B)`.
    Call `install` first.
    """

    def __init__(self, form: Form, clock: Clock, most_pivots: float = np.inf) -> None:
        m, n = form.rows, len(form.cost)
        self.form, self.clock = form, clock
        self.most_pivots, self.most_work = most_pivots, np.inf
        self.W = Columns(m, form.start, form.index, form.entries)
        self.W_rows = self.W.transposed()
        self.factor = Factor(self.W, n)
        self.lower, self.upper, self.cost = form.lower.copy(), form.upper.copy(), form.cost.copy()
        self.value, self.reduced = allocate.zero_floats(n), allocate.zero_floats(n)
        self.y = allocate.zero_floats(m)
        self.edge_weight = allocate.empty_floats(n)
        self.edge_weight[:] = 1.0
        self.place, self.moves = allocate.empty_ints(n), np.zeros(n, np.uint8)
        self.basic = allocate.empty_ints(self.factor.places)
        self.place[:] = -1
        self.basic[:] = 0
        self.column = Vector(self.factor.places)
        self.inverse_row = Vector(self.factor.places)
        self.row = Vector(n)
        self.pivots = self.repairs = self.factorisations = 0
        self.own_work = self.next_look = 0.0

    def set_bounds(self, lower: Floats, upper: Floats) -> None:
        """Replace the working bounds, and bring every nonbasic value within them."""
        for j in range(len(self.value)):
            self.lower[j], self.upper[j] = lower[j], upper[j]
            if self.place[j] < 0:
                self.value[j] = min(max(self.value[j], lower[j]), upper[j])
        self.find_moves()

    def find_moves(self) -> None:
        for j in range(len(self.value)):
            self.find_move(j)

    def find_move(self, j: cython.Py_ssize_t) -> None:
        rise: cython.int = RISE if self.value[j] < self.upper[j] else 0
        fall: cython.int = FALL if self.value[j] > self.lower[j] else 0
        self.moves[j] = rise + fall if self.place[j] < 0 else 0

    def install(self, chosen: Any) -> cython.Py_ssize_t:
        """Make a basis of independent `chosen` variables, and of slacks. Returns their rank."""
        rank = self.factor.factorise(np.asarray(chosen, np.int32), self.clock)
        self.factorisations += 1
        self.place[:] = -1
        for p in range(self.W.height):
            self.basic[p] = self.factor.pivots.column_at[p]
            self.place[self.basic[p]] = p
        return rank

    def refactorise(self) -> None:
        """Factorise afresh, which renumbers the places. Slacks replace any dependent columns."""
        if self.install(np.flatnonzero(np.asarray(self.place) >= 0)) < self.W.height:
            self.repairs += 1
            self.set_bounds(self.lower, self.upper)

    def compute_values(self) -> None:
        """Solve `Wv = 0` for the basic variables, by iterative refinement of their values."""
        for _ in range(MAX_REFINEMENTS):
            if self._refine_values():
                break

    def compute_reduced_costs(self) -> None:
        """`cost - W'y`, with the y that makes it zero on the basis. Refined likewise."""
        for _ in range(MAX_REFINEMENTS):
            if self._refine_multipliers():
                break
        for j in range(len(self.cost)):
            self.reduced[j] = self.cost[j] - self.W.dot(j, self.y) if self.place[j] < 0 else 0.0

    def _refine_values(self) -> cython.bint:
        """One step of refinement. Returns whether the correction was negligible."""
        column = self.column
        is_settled: cython.bint = True
        column.clear()
        for i in range(self.W.height):
            column.put(self.factor.pivots.place_of_row[i], self.W_rows.residual(i, self.value, 0.0))
        negligible, column.negligible = column.negligible, 1 / SINGULAR_CORRECTION
        self.factor.solve(column, False)
        column.negligible = negligible
        for k in range(column.count):
            j, change = self.basic[column.index[k]], column.value[column.index[k]]
            if not abs(change) < SINGULAR_CORRECTION:
                raise NumericalError("the basis is singular")
            self.value[j] += change
            is_settled &= abs(change) <= REFINED_CORRECTION * (1 + abs(self.value[j]))
        self.own_work += WORK_PER_RESIDUAL_ENTRY * len(self.W.value) + len(self.value)
        return is_settled

    def _refine_multipliers(self) -> cython.bint:
        row = self.inverse_row
        is_settled: cython.bint = True
        row.clear()
        for j in range(len(self.cost)):
            if self.place[j] >= 0:
                row.put(self.place[j], self.W.residual(j, self.y, self.cost[j]))
        negligible, row.negligible = row.negligible, 1 / SINGULAR_CORRECTION
        self.factor.solve_transposed(row, False)
        row.negligible = negligible
        for k in range(row.count):
            i, change = self.factor.pivots.row_at[row.index[k]], row.value[row.index[k]]
            if not abs(change) < SINGULAR_CORRECTION:
                raise NumericalError("the basis is singular")
            self.y[i] += change
            is_settled &= abs(change) <= REFINED_CORRECTION * (1 + abs(self.y[i]))
        self.own_work += WORK_PER_RESIDUAL_ENTRY * len(self.W.value) + len(self.value)
        return is_settled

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

    def price(self) -> None:
        """Compute the tableau's `row`, as `inverse_row` times W."""
        self.own_work += self.W_rows.multiply(self.inverse_row, self.factor.pivots.row_at, self.row)
        self.own_work += WORK_PER_TABLEAU_ENTRY * self.row.count

    def add_column(self, vector: Vector, j: cython.int, multiple: cython.double) -> None:
        for entry in range(self.W.start[j], self.W.start[j + 1]):
            place = self.factor.pivots.place_of_row[self.W.index[entry]]
            vector.add(place, multiple * self.W.value[entry])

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
        new = self.factor.update(self.place[leaving])
        self.basic[new], self.place[entering], self.place[leaving] = entering, new, -1
        self.find_move(leaving)
        self.moves[entering] = 0
        self.pivots += 1
        if self.factor.is_stale():
            self.refactorise()

    def work(self) -> cython.double:
        """All the work so far, in multiplications of a sparse solve."""
        return self.own_work + self.factor.work()

    def check_limits(self) -> None:
        """Call it before each step. Asking the clock also lets Ctrl-C and other threads through."""
        self.own_work += WORK_PER_STEP
        work = self.work()
        if self.pivots > self.most_pivots or work > self.most_work:
            raise TooMuchWork("it needs too many pivots")
        if work >= self.next_look:
            self.next_look = work + WORK_BETWEEN_CLOCK_CHECKS
            self.clock.check()
