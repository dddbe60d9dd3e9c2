# cython: infer_types=True
"""A basis B of the columns of W, with its LU factors."""

from typing import Any, Self

import cython
import numpy as np

from lpsolve.runtime.clock import Clock

if not cython.compiled:
    from lpsolve.linalg.lu.factor import Factor
    from lpsolve.linalg.lu.sparse import Columns
    from lpsolve.linalg.lu.vector import Vector
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Ints
    from lpsolve.simplex.parameters import WORK_PER_TABLEAU_ENTRY
    from lpsolve.simplex.work import WorkCount


class FactoredBasis(WorkCount):
    """`basic[p]` is the variable at place p of the factors; `place[j]` is -1 if j is nonbasic.

    Call `install` first, or `take_factors`. `row` is indexed by variables, and the vectors
    `column`, `inverse_row` and `spare` by places.
    """

    def __init__(self, W: Columns, clock: Clock, most_pivots: cython.double) -> None:
        WorkCount.__init__(self, clock, most_pivots)
        self.W, self.W_rows = W, W.transposed()
        self.place, self.row = allocate.full_ints(W.width, -1), Vector(W.width)
        self.is_factorised = False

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

    def add_column(self, vector: Vector, j: cython.int, multiple: cython.double) -> None:
        for entry in range(self.W.start[j], self.W.start[j + 1]):
            place = self.factor.pivots.place_of_row[self.W.index[entry]]
            vector.add(place, multiple * self.W.value[entry])

    def price(self) -> None:
        """Compute the tableau's `row`, as `inverse_row` times W."""
        self.own_work += self.W_rows.multiply(self.inverse_row, self.factor.pivots.row_at, self.row)
        self.own_work += WORK_PER_TABLEAU_ENTRY * self.row.count
