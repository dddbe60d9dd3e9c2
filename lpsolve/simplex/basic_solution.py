# cython: infer_types=True
"""The primal and the dual solution of a basis, by iterative refinement.

The residuals are computed in twice the precision of a float. So the last correction holds digits
for which the solution has no room, and these are kept for the check of the proof.
"""

from typing import Any

import cython
import numpy as np

from lpsolve.runtime.clock import Clock
from lpsolve.runtime.errors import NumericalError

if not cython.compiled:
    from lpsolve.linalg.lu.residuals import column_residuals, row_residuals
    from lpsolve.linalg.lu.sparse import Columns
    from lpsolve.linalg.lu.vector import Vector
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats, Ints
    from lpsolve.simplex.factored_basis import FactoredBasis
    from lpsolve.simplex.parameters import (
        MAX_REFINEMENTS,
        REFINED_CORRECTION,
        SINGULAR_CORRECTION,
        WORK_PER_RESIDUAL_ENTRY,
    )


class BasicSolution(FactoredBasis):
    """Each variable's `value` and `reduced` cost, and the multipliers `y` of the `cost`.

    `value_rest` and `y_rest` are the further digits that the last refinement has found.

    A warm start sets `values_stand` and `prices_stand` at an optimum. Each stays true while that
    side of the solution needs no computing again.
    """

    def __init__(self, W: Columns, clock: Clock, most_pivots: cython.double) -> None:
        FactoredBasis.__init__(self, W, clock, most_pivots)
        self.values_stand = self.prices_stand = False
        m, n = W.height, W.width
        self.cost, self.reduced = allocate.empty_floats(n), allocate.zero_floats(n)
        self.value, self.value_rest = allocate.zero_floats(n), allocate.zero_floats(n)
        self.y, self.y_rest = allocate.zero_floats(m), allocate.zero_floats(m)
        self.residual, self.rounding = allocate.empty_floats(m), allocate.empty_floats(m)

    def estimate_values(self) -> None:
        """As `compute_values`, by one plain solve."""
        change = self.spare
        change.clear()
        for j in range(len(self.value)):
            self.value[j] = self.value[j] if self.place[j] < 0 else 0.0
            if self.value[j] != 0:
                self.add_column(change, j, self.value[j])
        self.factor.solve(change, False)
        for k in range(change.count):
            self.value[self.basic[change.index[k]]] = -change.value[change.index[k]]

    def estimate_reduced_costs(self) -> None:
        """As `compute_reduced_costs`, by one plain solve."""
        y = self.inverse_row
        y.clear()
        for j in range(len(self.cost)):
            if self.cost[j] != 0 and self.place[j] >= 0:
                y.put(self.place[j], self.cost[j])
        self.factor.solve_transposed(y, False)
        self.y[:] = 0.0
        for k in range(y.count):
            self.y[self.factor.pivots.row_at[y.index[k]]] = y.value[y.index[k]]
        self.price()
        for j in range(len(self.cost)):
            self.reduced[j] = (self.place[j] < 0) * (self.cost[j] - self.row.value[j])

    def estimate_multipliers(self) -> None:
        """From the slacks' reduced costs, since pivots update those and not `y`."""
        first_slack = self.W.width - self.W.height
        for i in range(self.W.height):
            y = self.reduced[first_slack + i] - self.cost[first_slack + i]
            self.y[i] = y if abs(y) > self.spare.negligible else 0.0

    def compute_values(self) -> None:
        """Solve `Wv = 0` for the basic variables, by iterative refinement of their values."""
        with cython.nogil:
            for _ in range(MAX_REFINEMENTS):
                if self._refine_values(self.spare):
                    break

    def compute_reduced_costs(self) -> None:
        """`cost - W'y`, with the y that makes it zero on the basis. Refined likewise."""
        self._solve_dual(self.cost, self.y, self.reduced)

    def reduced_costs_for(self, cost: Floats) -> Any:
        """Those of other costs. The tableau stays as it is."""
        reduced = np.empty(len(cost))
        self._solve_dual(cost, allocate.zero_floats(len(self.y)), reduced)
        return reduced

    def solve_multipliers(self, cost: Floats, y: Floats) -> None:
        """Refine `y` until it gives the basic variables no reduced `cost`."""
        with cython.nogil:
            for _ in range(MAX_REFINEMENTS):
                if self.refine_multipliers(cost, y, self.spare):
                    break

    def _solve_dual(self, cost: Floats, y: Floats, reduced: Floats) -> None:
        self.solve_multipliers(cost, y)
        reduced[:] = cost
        rows = self.W_rows
        with cython.nogil:
            for i in range(len(y)):
                multiplier = y[i]
                if multiplier != 0:
                    for entry in range(rows.start[i], rows.start[i + 1]):
                        reduced[rows.index[entry]] -= multiplier * rows.value[entry]
            for j in range(len(reduced)):
                reduced[j] = reduced[j] if self.place[j] < 0 else 0.0

    def _refine_values(self, change: Vector) -> cython.bint:
        """One step of refinement. Returns whether the correction was negligible."""
        change.clear()
        row_residuals(self.W, self.value, self.residual, self.rounding)
        for i in range(self.W.height):
            change.put(self.factor.pivots.place_of_row[i], self.residual[i] + self.rounding[i])
        negligible, change.negligible = change.negligible, 1 / SINGULAR_CORRECTION
        self.factor.solve(change, False)
        change.negligible = negligible
        self.own_work += WORK_PER_RESIDUAL_ENTRY * len(self.W.value) + len(self.value)
        return _correct(self.value, self.value_rest, change, self.basic)

    def refine_multipliers(self, cost: Floats, y: Floats, change: Vector) -> cython.bint:
        change.clear()
        column_residuals(self.W, y, cost, self.place, change)
        negligible, change.negligible = change.negligible, 1 / SINGULAR_CORRECTION
        self.factor.solve_transposed(change, False)
        change.negligible = negligible
        self.own_work += WORK_PER_RESIDUAL_ENTRY * len(self.W.value) + len(self.value)
        return _correct(y, self.y_rest, change, self.factor.pivots.row_at)


def _correct(solution: Floats, rest: Floats, change: Vector, entry_at: Ints) -> cython.bint:
    """Add the change by Knuth's two-sum, and say whether it was negligible."""
    is_settled: cython.bint = True
    for k in range(len(rest)):
        rest[k] = 0.0
    for k in range(change.count):
        j, step = entry_at[change.index[k]], change.value[change.index[k]]
        if not abs(step) < SINGULAR_CORRECTION:
            _refuse_singular()
        total = solution[j] + step
        added = total - solution[j]
        solution[j], rest[j] = total, (solution[j] - (total - added)) + (step - added)
        is_settled &= abs(step) <= REFINED_CORRECTION * (1 + abs(total))
    return is_settled


def _refuse_singular() -> cython.int:
    with cython.gil:  # type: ignore[attr-defined]
        raise NumericalError("the basis is singular")
