# cython: infer_types=True
"""A basis of `Wv = 0`, a primal and a dual point, and the moves that all pivoting is made of.

The tableau `inverse(B) W` is never formed: one column and one row of it are loaded at a time.
A nonbasic variable has no status but its value, which may lie between its bounds.
"""

from typing import Any, Self

import cython
import numpy as np

from lpsolve.runtime.clock import Clock
from lpsolve.runtime.errors import NumericalError
from lpsolve.simplex.form import Form

if not cython.compiled:
    from math import inf as INFINITY

    from lpsolve.linalg.lu.factor import Factor
    from lpsolve.linalg.lu.residuals import column_residuals, row_residuals
    from lpsolve.linalg.lu.sparse import Columns
    from lpsolve.linalg.lu.vector import Vector
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats, Ints
    from lpsolve.simplex.parameters import (
        FRESH_PIVOT_MISMATCH,
        MAX_REFINEMENTS,
        MAX_WORK_BETWEEN_LOOKS,
        MIN_WORK_BETWEEN_LOOKS,
        PIVOT_MISMATCH,
        REFINED_CORRECTION,
        SINGULAR_CORRECTION,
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
    Call `install` first, or `take_factors`.

    Now and then between pivots, it looks at the `clock` and calls `watch`, if there is one. That
    may raise to stop the method, and returns the count of `pivots` at which it must be called next.
    A method gives up once it expects to need more than `cold_work`, which a cold solve would take.
    """

    def __init__(self, form: Form, clock: Clock, most_pivots: float = np.inf) -> None:
        m: cython.Py_ssize_t = form.rows
        n: cython.Py_ssize_t = m + form.columns
        self.form = form
        self.W = Columns(m, form.start, form.index, form.entries)
        self.W_rows = self.W.transposed()
        self.lower, self.upper = _copied(form.lower), _copied(form.upper)
        self.cost = _copied(form.cost)
        self.value, self.reduced = allocate.zero_floats(n), allocate.zero_floats(n)
        self.y, self.edge_weight = allocate.zero_floats(m), allocate.full_floats(n, 1.0)
        self.place, self.moves = allocate.full_ints(n, -1), allocate.zero_flags(n)
        self.residual, self.rounding = allocate.empty_floats(m), allocate.empty_floats(m)
        self.row = Vector(n)
        self.factor: Factor = None  # type: ignore[assignment]
        self.is_factorised = False
        self.begin(clock, most_pivots)

    def begin(self, clock: Clock, most_pivots: float = np.inf) -> None:
        """Count pivots and work from zero, for another solve."""
        self.clock, self.watch = clock, None  # type: Clock, Any
        self.most_pivots, self.most_work, self.cold_work = most_pivots, INFINITY, INFINITY
        self.pivots = self.reported_pivots = self.repairs = 0
        self.own_work = 0.0 if self.factor is None else -self.factor.work()
        self.next_look = self.next_look_pivots = self.reported_work = 0.0

    def restore(self) -> None:
        """Undo all shifts. A nonbasic variable that is on a widened bound follows it back."""
        cost: Floats = self.form.cost
        self.cost[:] = cost
        self.set_bounds(self.form.lower, self.form.upper)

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

    def install(self, chosen: Any) -> cython.Py_ssize_t:
        """Make a basis of independent `chosen` variables, and of slacks. Returns their rank."""
        self.is_factorised = False
        if self.factor is None or self.factor.singletons.W is not self.W:
            self._make_factor()
        rank = self.factor.factorise(np.asarray(chosen, np.int32), self.clock)
        self.place[:] = -1
        for p in range(self.W.height):
            self.basic[p] = self.factor.pivots.column_at[p]
            self.place[self.basic[p]] = p
        self.is_factorised = True
        return rank

    def _make_factor(self) -> None:
        self.own_work = self.work()
        self.factor = Factor(self.W, self.W.width)
        self.basic = allocate.zero_ints(self.factor.places)
        self.column, self.inverse_row = Vector(self.factor.places), Vector(self.factor.places)
        self.spare = Vector(self.factor.places)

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

    def take_factors(self, earlier: Self, origin: Ints) -> None:
        """Go on with the factors of `earlier`, if they have room for the rows that were added.

        Variable j was its variable `origin[j]`, and they keep their order. No entry of its basis
        may have changed. If it has lost a row or a basic column, nothing is done.
        """
        old_rows, first_slack = earlier.W.height, self.W.width - self.W.height
        if not (earlier.is_factorised and earlier.factor.has_room(self.W.height - old_rows)):
            return
        rows: cython.Py_ssize_t = 0
        basic: cython.Py_ssize_t = 0
        for j in range(len(origin)):
            if origin[j] >= 0:
                rows += j >= first_slack
                basic += earlier.place[origin[j]] >= 0
        if rows != old_rows or basic != old_rows:
            return
        earlier.is_factorised = False
        self.factor, self.basic, self.spare = earlier.factor, earlier.basic, earlier.spare
        self.column, self.inverse_row = earlier.column, earlier.inverse_row
        self.own_work = -self.factor.work()
        self.basic[:] = 0
        for j in range(first_slack + old_rows):
            self.place[j] = earlier.place[origin[j]] if origin[j] >= 0 else -1
            if self.place[j] >= 0:
                self.basic[self.place[j]] = j
        for i in range(old_rows, self.W.height):
            self._add_row(i, first_slack + i)
        self.is_factorised = True

    def _add_row(self, i: cython.int, slack: cython.int) -> None:
        self.factor.eta.clear()
        for entry in range(self.W_rows.start[i], self.W_rows.start[i + 1]):
            j = self.W_rows.index[entry]
            if j != slack and self.place[j] >= 0:
                self.factor.eta.add(self.place[j], self.W_rows.value[entry])
        self.place[slack] = self.factor.add_row(i)
        self.basic[self.place[slack]] = slack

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
                if self._refine_multipliers(cost, y, self.spare):
                    break

    def _solve_dual(self, cost: Floats, y: Floats, reduced: Floats) -> None:
        self.solve_multipliers(cost, y)
        with cython.nogil:
            for j in range(len(cost)):
                reduced[j] = cost[j] - self.W.dot(j, y) if self.place[j] < 0 else 0.0

    def _refine_values(self, change: Vector) -> cython.bint:
        """One step of refinement. Returns whether the correction was negligible."""
        is_settled: cython.bint = True
        self.correct_values(change)
        for k in range(change.count):
            j, step = self.basic[change.index[k]], change.value[change.index[k]]
            if not abs(step) < SINGULAR_CORRECTION:
                _refuse_singular()
            self.value[j] += step
            is_settled &= abs(step) <= REFINED_CORRECTION * (1 + abs(self.value[j]))
        return is_settled

    def _refine_multipliers(self, cost: Floats, y: Floats, change: Vector) -> cython.bint:
        is_settled: cython.bint = True
        self.correct_multipliers(cost, y, change)
        for k in range(change.count):
            i, step = self.factor.pivots.row_at[change.index[k]], change.value[change.index[k]]
            if not abs(step) < SINGULAR_CORRECTION:
                _refuse_singular()
            y[i] += step
            is_settled &= abs(step) <= REFINED_CORRECTION * (1 + abs(y[i]))
        return is_settled

    def correct_values(self, change: Vector) -> None:
        """Find the `change` of the basic values that their residuals call for."""
        change.clear()
        row_residuals(self.W, self.value, self.residual, self.rounding)
        for i in range(self.W.height):
            change.put(self.factor.pivots.place_of_row[i], self.residual[i] + self.rounding[i])
        negligible, change.negligible = change.negligible, 1 / SINGULAR_CORRECTION
        self.factor.solve(change, False)
        change.negligible = negligible
        self.own_work += WORK_PER_RESIDUAL_ENTRY * len(self.W.value) + len(self.value)

    def correct_multipliers(self, cost: Floats, y: Floats, change: Vector) -> None:
        change.clear()
        column_residuals(self.W, y, cost, self.place, change)
        negligible, change.negligible = change.negligible, 1 / SINGULAR_CORRECTION
        self.factor.solve_transposed(change, False)
        change.negligible = negligible
        self.own_work += WORK_PER_RESIDUAL_ENTRY * len(self.W.value) + len(self.value)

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

    def report_pivots(self) -> None:
        self.clock.pivots += self.pivots - self.reported_pivots
        self.clock.simplex_work += self.work() - self.reported_work
        self.reported_pivots, self.reported_work = self.pivots, self.work()

    def work(self) -> cython.double:
        """All the work so far, in multiplications of a sparse solve."""
        return self.own_work + (0.0 if self.factor is None else self.factor.work())

    def check_limits(self) -> None:
        """Call it before each step."""
        if self.is_look_due():
            self.look()

    def is_look_due(self) -> cython.bint:
        self.own_work += WORK_PER_STEP
        return self.work() >= self.next_look or self.pivots >= self.next_look_pivots

    def look(self) -> None:
        """Raise if a limit is reached. Asking the clock also lets Ctrl-C through."""
        self.clock.check()
        wanted = INFINITY if self.watch is None else self.watch()
        if self.pivots >= self.most_pivots or self.work() > self.most_work:
            raise TooMuchWork("it needs too many pivots")
        interval = min(max(self.work() / 4, MIN_WORK_BETWEEN_LOOKS), MAX_WORK_BETWEEN_LOOKS)
        self.next_look = min(self.work() + interval, self.most_work)
        self.next_look_pivots = min(wanted, self.most_pivots)


def _copied(vector: Floats) -> Floats:
    copy = allocate.empty_floats(len(vector))
    copy[:] = vector
    return copy


def _refuse_singular() -> cython.int:
    with cython.gil:  # type: ignore[attr-defined]
        raise NumericalError("the basis is singular")
