# cython: infer_types=True
"""The LU factors of a basis, with Forrest and Tomlin's updates.

Rows and columns are numbered by their *place* in the pivot order, so that L and U are triangular.

An update gives up the place p of the leaving column, and opens a new place after all others.
The *spike*, `inverse(L)` times the entering column, is the new last column of U. Row p moves to
the new place too, and the multiples of other rows that clear it, the *row eta*, are the new last
row of L. So the factors stay two triangles, and a solve treats old and new places alike.
Nothing is deleted: a place that was given up has 0 as its pivot's reciprocal, so every solve finds
0 there.

A row that is added to the LP, with its slack basic, opens a new place too. That row times
`inverse(U)` is the new last row of L, and the slack's -1 is the new last pivot.
"""

import cython
import numpy as np

from lpsolve.linalg.lu.parameters import (
    FIRST_ENTRIES_PER_ROW,
    FIRST_SPARE_ENTRIES,
    MIN_UPDATES,
    ROWS_PER_UPDATE,
)
from lpsolve.runtime.clock import Clock

if not cython.compiled:
    from lpsolve.linalg.lu.dense import eliminate_dense
    from lpsolve.linalg.lu.lines import Lines
    from lpsolve.linalg.lu.long_columns import LongColumns
    from lpsolve.linalg.lu.markowitz import Markowitz
    from lpsolve.linalg.lu.parameters import (
        SELECTION_DENSE_ALLOWANCE,
        SELECTION_WORK_PER_ENTRY,
        WORK_BETWEEN_CLOCK_CHECKS,
        WORK_PER_ELIMINATED_ENTRY,
        WORK_PER_FACTOR_ENTRY,
        WORK_PER_FACTORISATION,
        WORK_PER_FACTORISED_ROW,
        WORK_PER_UPDATE_ENTRY,
    )
    from lpsolve.linalg.lu.pivots import Pivots
    from lpsolve.linalg.lu.singletons import Singletons
    from lpsolve.linalg.lu.sparse import Columns
    from lpsolve.linalg.lu.triangle import Triangle
    from lpsolve.linalg.lu.vector import Vector
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Ints


class Factor:
    """The factors of a basis of W, whose last columns are `-I`. Vectors have `places` entries.

    Work is counted in multiplications of a sparse solve.
    """

    def __init__(self, W: Columns, most_columns: int) -> None:
        m = self.rows = W.height
        capacity = min(W.start[W.width], FIRST_ENTRIES_PER_ROW * m) + FIRST_SPARE_ENTRIES
        self.places = m + MIN_UPDATES + m // ROWS_PER_UPDATE
        self.pivots = Pivots(m, self.places, most_columns, capacity)
        rows = Lines(m, 2 * capacity)
        self.singletons = Singletons(W, self.pivots, rows, capacity)
        self.markowitz = Markowitz(self.pivots, rows, 2 * capacity)
        self.long_columns = LongColumns(self.pivots)
        self.reciprocal = allocate.empty_floats(self.places)
        self.L = Triangle(self.reciprocal, 2 * capacity, True, True)
        self.U = Triangle(self.reciprocal, 2 * capacity, False, False)
        self.L_rows = Triangle(self.reciprocal, 2 * capacity, False, True)
        self.U_rows = Triangle(self.reciprocal, 2 * capacity, True, False)
        self.spike, self.eta = Vector(self.places), Vector(self.places)
        self.updates = self.nonzeros = 0
        self.was_cut_short = False
        self.fresh_work = self.factor_work = 0.0

    def factorise(self, chosen: Ints, clock: Clock) -> cython.Py_ssize_t:
        """Of the `chosen` columns, keep independent ones. Returns their number.

        That is their rank, unless they outnumber the rows and the choice `was_cut_short`.
        Columns of `-I` make up the rest. `pivots.column_at` then names columns of W.
        """
        markowitz, nucleus = self.markowitz, self.singletons.rest
        markowitz.work = 0.0
        with cython.nogil:
            self.pivots.reset(len(chosen))
            entries = self.singletons.peel(chosen)
            has_long_columns: cython.bint = self.long_columns.set_aside(nucleus) > 0
        # With more columns than rows, much of the fill-in is wasted, so the work is limited.
        allowed = WORK_BETWEEN_CLOCK_CHECKS + SELECTION_WORK_PER_ENTRY * entries
        most_work: cython.double = allowed if len(chosen) > self.rows else np.inf
        is_done = self._eliminate_sparse(most_work, clock)
        if is_done and has_long_columns:
            with cython.nogil:
                markowitz.work += self.long_columns.bring_back(markowitz, nucleus)
            is_done = self._eliminate_sparse(most_work, clock)
        work = WORK_PER_ELIMINATED_ENTRY * markowitz.work
        dense: cython.double = markowitz.height * markowitz.width
        if is_done and markowitz.is_dense():
            is_done = dense * markowitz.height < SELECTION_DENSE_ALLOWANCE * most_work
            if is_done:
                work += eliminate_dense(self.pivots, markowitz.columns, markowitz.row_count)
        self.was_cut_short = not is_done
        rank = self.pivots.count
        with cython.nogil:
            self.pivots.complete(chosen, self.singletons.W.width - self.rows)
            self.nonzeros = self._arrange()
        work = work + WORK_PER_FACTORISATION + WORK_PER_FACTORISED_ROW * self.rows
        self.fresh_work = work + WORK_PER_FACTOR_ENTRY * self.nonzeros
        self.factor_work += self.fresh_work
        return rank

    def _eliminate_sparse(self, most_work: cython.double, clock: Clock) -> cython.bint:
        """Markowitz's elimination of the nucleus. False if it would exceed `most_work`."""
        is_done: cython.bint
        with cython.nogil:
            self.markowitz.load(self.singletons.rest)
            is_done = self.markowitz.run(WORK_BETWEEN_CLOCK_CHECKS)
        while not is_done and self.markowitz.work < most_work:
            clock.check()
            with cython.nogil:
                is_done = self.markowitz.run(WORK_BETWEEN_CLOCK_CHECKS)
        return is_done

    def _arrange(self) -> cython.Py_ssize_t:
        """Hold L and U by columns and by rows. Returns their number of entries."""
        m = self.rows
        for k in range(m):
            self.reciprocal[k] = 1 / self.pivots.diagonal[k]
        self.updates = 0
        self.L_rows.fill(self.pivots.lower, True, m)
        self.U_rows.fill(self.pivots.upper, True, m)
        return self.L.fill(self.pivots.lower, False, m) + self.U.fill(self.pivots.upper, False, m)

    def solve(self, vector: Vector, is_entering: cython.bint) -> None:
        """FTRAN: multiply by the inverse of B. For an entering column, keep the spike."""
        self.L.solve(vector)
        if is_entering:
            self.spike.copy(vector)
        self.U.solve(vector)

    def solve_transposed(self, vector: Vector, is_leaving: cython.bint) -> None:
        """BTRAN: multiply by the inverse of B'. For a leaving column, keep the row eta."""
        self.U_rows.solve(vector)
        if is_leaving:
            self.eta.copy(vector)
        self.L_rows.solve(vector)
        count = 0
        for k in range(vector.count):  # drop the places that updates added: B has no such rows
            place = vector.index[k]
            vector.index[count] = place
            if self.pivots.row_at[place] >= 0:
                count += 1
            else:
                vector.value[place] = 0.0
        vector.count = count

    def prepare_spike(self) -> None:
        """Turn the entering column, which must be in `spike`, into the spike: half an FTRAN."""
        self.L.solve(self.spike)

    def prepare_eta(self, place: cython.Py_ssize_t) -> None:
        """Compute only the row eta of the column that leaves `place`: half a BTRAN."""
        self.eta.clear()
        self.eta.add(place, 1.0)
        self.U_rows.solve(self.eta)

    def pivot(self) -> cython.double:
        """The pivot of the coming update, as its spike and its eta give it."""
        if self.eta.count < self.spike.count:
            return self.eta.dot(self.spike)
        return self.spike.dot(self.eta)

    def update(self, place: cython.Py_ssize_t) -> cython.Py_ssize_t:
        """Replace the column at `place`, and return the new place. `is_stale` must be False."""
        new = self._open_place(-1, -1 / self.reciprocal[place])
        self.reciprocal[new] = self.reciprocal[place] / self.pivot()
        self.reciprocal[place] = 0.0
        self.U.lines.make_room(new, self.spike.count)
        for k in range(self.spike.count):
            p = self.spike.index[k]
            if self.reciprocal[p] != 0:
                self.U.lines.append(new, p, self.spike.value[p])
                self.U_rows.lines.append(p, new, self.spike.value[p])
        self.U.added = self.U_rows.added = self.U.added + self.spike.count + 4
        self.factor_work += WORK_PER_UPDATE_ENTRY * self.spike.count
        return new

    def has_room(self, more: cython.Py_ssize_t) -> cython.bint:
        """Whether so many rows can be added, and leave a place for the next update."""
        return self.rows + self.updates + more < self.places

    def add_row(self, i: cython.int) -> cython.Py_ssize_t:
        """Row i's entries in the basic columns must be in `eta`. Returns its slack's place."""
        self.U_rows.solve(self.eta)
        new = self._open_place(i, 1.0)
        self.reciprocal[new], self.pivots.place_of_row[i] = -1.0, new
        return new

    def _open_place(self, row: cython.int, multiple: cython.double) -> cython.Py_ssize_t:
        """Give L a last row, which is a `multiple` of `eta`. Returns its place."""
        new = self.rows + self.updates
        self.pivots.row_at[new] = row
        self.L_rows.lines.make_room(new, self.eta.count)
        for k in range(self.eta.count):
            p = self.eta.index[k]
            self.L_rows.lines.append(new, p, multiple * self.eta.value[p])
            self.L.lines.append(p, new, multiple * self.eta.value[p])
        self.L.added = self.L_rows.added = self.L.added + self.eta.count + 4
        self.L.size = self.U.size = self.L_rows.size = self.U_rows.size = new + 1
        self.updates += 1
        self.factor_work += WORK_PER_UPDATE_ENTRY * self.eta.count
        return new

    def is_stale(self) -> cython.bint:
        """Whether the updates have by now cost as much as a fresh factorisation."""
        spent = self.L.update_work + self.U.update_work
        spent += self.L_rows.update_work + self.U_rows.update_work
        spent += self.L.added + self.U.added
        return spent > self.fresh_work or self.rows + self.updates == self.places

    def work(self) -> cython.double:
        """All the work so far."""
        return self.factor_work + self.L.work + self.U.work + self.L_rows.work + self.U_rows.work
