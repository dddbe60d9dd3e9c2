"""Pass reduced costs that lean on infinite bounds to the rows that imply finite ones.

The row x1 + x2 <= 5 and the bound x2 >= 0 imply x1 <= 5. So if z1 = -1e-12 leans on the infinite
upper bound of x1, that row's multiplier can take it over: z1 becomes 0, and z2 rises by 1e-12,
which leans on a finite bound. The gap grows by at most 1e-12 times the distance to x1 = 5.

Bound propagation finds such rows, each from bounds that were known before it. Taken in the reverse
order, each change harms only sides that are still to be mended, so one pass mends them all.

The objective serves as a row too, since no worse point than the present one matters. To raise its
multiplier is to shrink y towards zero. And the rows `t >= a'x` and `t >= -a'x` of an absolute
value serve as one, their sum, which bounds t from below.

A *side* is a bound of a column: 2 j is the lower one, and 2 j + 1 the upper. Likewise 2 i and
2 i + 1 are the *limits* of row i.
"""

import cython
import numpy as np

from lpsolve.problem import LinearProgram

if not cython.compiled:
    from math import inf as INFINITY

    from lpsolve.linalg.lu.sparse import Columns
    from lpsolve.proof.polish.inequalities import Inequalities
    from lpsolve.proof.sums import ROUNDING, Product, Sums, rounding_error
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats
    from lpsolve.runtime.processor import Vectorised

OBJECTIVE = cython.declare(cython.int, -1)  # in place of a limit
NONE = cython.declare(cython.int, -2)
# A step is one float, so it gains 16 digits. The checker can see 29, and a third step is spare.
PASSES = cython.declare(cython.int, 3)


class ImpliedBounds:
    """The k-th side to be bounded is `side[k]`. Its column has `entry[k]` in the row of `limit[k]`,
    or in the sum of that and the row of `partner[k]`. Rows are signed so that the limit is above.
    """

    def __init__(self, lp: LinearProgram, system: Inequalities) -> None:
        """The `system` of the multipliers loses its limits on the sides that `mended` can take."""
        height, width = lp.A.shape
        self.A, self.c, self.sense = lp.A, lp.c, -1.0 if lp.maximize else 1.0
        self.columns, self.rows = system.columns, system.rows()
        self.is_bounded = allocate.zero_flags(2 * width)
        lower: Floats = lp.col_lower
        upper: Floats = lp.col_upper
        j: cython.Py_ssize_t
        for j in range(width):
            self.is_bounded[2 * j] = lower[j] > -INFINITY
            self.is_bounded[2 * j + 1] = upper[j] < INFINITY
        self.side, self.limit = allocate.empty_ints(2 * width), allocate.empty_ints(2 * width)
        self.partner = allocate.empty_ints(2 * width)
        self.entry, self.count = allocate.empty_floats(2 * width), 0
        self.lacking, self.queue = allocate.zero_ints(2 * height), allocate.empty_ints(4 * height)
        self.row_lower, self.row_upper = lp.row_lower, lp.row_upper
        self._count_lacking()
        self._propagate()
        self._lift_limits(system)

    def _count_lacking(self) -> cython.void:
        """For each limit, the terms of its row that can move away from it without end.

        If that is one term, the limit bounds it. If it is none, the limit bounds every term.
        """
        i: cython.Py_ssize_t
        k: cython.Py_ssize_t
        self.queued = self.used = 0
        for i in range(len(self.row_lower)):
            for k in range(2 * i, 2 * i + 2):
                self.lacking[k] = 0 if self._is_finite(k) else 2  # which never falls below 2
            for k in range(self.rows.start[i], self.rows.start[i + 1]):
                rising: cython.Py_ssize_t = 2 * self.rows.index[k] + (self.rows.value[k] > 0)
                self.lacking[2 * i] += not self.is_bounded[rising]
                self.lacking[2 * i + 1] += not self.is_bounded[rising ^ 1]
            for k in range(2 * i, 2 * i + 2):
                if self.lacking[k] <= 1:
                    self.queue[self.queued] = k
                    self.queued += 1

    def _propagate(self) -> cython.void:
        """Breadth first, which keeps the chains short. The objective is the last resort."""
        j: cython.Py_ssize_t
        self._use_queue()
        for j in range(len(self.c)):
            if self._frees_objective(j):
                self._use_pair(j)
        self._use_queue()
        for _ in range(2):  # it may bound one term, and then all
            self._use_objective()
            self._use_queue()

    def _use_queue(self) -> cython.void:
        while self.used < self.queued:
            self._use_row(self.queue[self.used])
            self.used += 1

    def _use_row(self, limit: cython.Py_ssize_t) -> cython.void:
        i: cython.Py_ssize_t = limit // 2
        is_complete: cython.bint = self.lacking[limit] == 0
        k: cython.Py_ssize_t
        for k in range(self.rows.start[i], self.rows.start[i + 1]):
            self._offer(self.rows.index[k], _sign(limit) * self.rows.value[k], limit, is_complete)

    def _use_pair(self, j: cython.Py_ssize_t) -> cython.void:
        """Bound column j on its cheaper side, by two rows whose other entries cancel.

        Only its first row that could do so is compared with the rest, which keeps the work linear.
        """
        first: cython.Py_ssize_t = NONE
        entry: cython.double = 0.0
        k: cython.Py_ssize_t
        for k in range(self.columns.start[j], self.columns.start[j + 1]):
            is_upper: cython.bint = (self.columns.value[k] > 0) == (self.sense * self.c[j] < 0)
            limit: cython.Py_ssize_t = 2 * self.columns.index[k] + is_upper
            if not self._is_finite(limit):
                continue
            if first == NONE:
                first, entry = limit, _sign(limit) * self.columns.value[k]
            elif self._cancel(first, limit, j):
                self._offer(j, entry + _sign(limit) * self.columns.value[k], first, True)
                self.partner[self.count - 1] = limit
                return

    def _cancel(
        self, first: cython.Py_ssize_t, second: cython.Py_ssize_t, j: cython.Py_ssize_t
    ) -> cython.bint:
        """Whether the sum of these limits' rows has no entry but that of column j."""
        rows: Columns = self.rows
        shift: cython.Py_ssize_t = rows.start[second // 2] - rows.start[first // 2]
        k: cython.Py_ssize_t
        if rows.start[first // 2 + 1] + shift != rows.start[second // 2 + 1]:
            return False
        for k in range(rows.start[first // 2], rows.start[first // 2 + 1]):
            total = _sign(first) * rows.value[k] + _sign(second) * rows.value[k + shift]
            if rows.index[k] != rows.index[k + shift] or (total != 0 and rows.index[k] != j):
                return False
        return True

    def _is_finite(self, limit: cython.Py_ssize_t) -> cython.bint:
        i: cython.Py_ssize_t = limit // 2
        size: cython.double = self.row_upper[i] if limit % 2 else -self.row_lower[i]
        return size < INFINITY

    def _frees_objective(self, j: cython.Py_ssize_t) -> cython.bint:
        """Whether column j has a cost, and no bound on its cheaper side."""
        return self.c[j] != 0 and not self.is_bounded[2 * j + (self.sense * self.c[j] < 0)]

    def _use_objective(self) -> cython.void:
        lacking: cython.Py_ssize_t = 0
        j: cython.Py_ssize_t
        for j in range(len(self.c)):
            lacking += self._frees_objective(j)
        for j in range(len(self.c)):
            if self.c[j] != 0 and lacking <= 1:
                self._offer(j, self.sense * self.c[j], OBJECTIVE, lacking == 0)

    def _offer(
        self,
        j: cython.Py_ssize_t,
        entry: cython.double,
        limit: cython.Py_ssize_t,
        is_complete: cython.bint,
    ) -> cython.void:
        """Bound the term `entry * x[j]` from above, if all other terms are bounded from below."""
        side: cython.Py_ssize_t = 2 * j + (entry > 0)
        if not self.is_bounded[side] and (is_complete or not self.is_bounded[side ^ 1]):
            self.side[self.count], self.entry[self.count] = side, entry
            self.limit[self.count], self.partner[self.count] = limit, NONE
            self.count += 1
            self.is_bounded[side] = True
            self._tell_rows(side)

    def _tell_rows(self, side: cython.Py_ssize_t) -> cython.void:
        k: cython.Py_ssize_t
        for k in range(self.columns.start[side // 2], self.columns.start[side // 2 + 1]):
            is_from_below: cython.bint = (self.columns.value[k] > 0) != side % 2
            limit: cython.Py_ssize_t = 2 * self.columns.index[k] + is_from_below
            self.lacking[limit] -= 1
            if self.lacking[limit] <= 1:
                self.queue[self.queued] = limit
                self.queued += 1

    def _lift_limits(self, system: Inequalities) -> cython.void:
        """Its sums are -z."""
        k: cython.Py_ssize_t
        for k in range(self.count):
            if self.side[k] % 2 == (self.sense > 0):
                system.sum_upper[self.side[k] // 2] = INFINITY
            else:
                system.sum_lower[self.side[k] // 2] = -INFINITY

    def mended(self, prices: Product) -> Product:
        """Multipliers near these, whose reduced costs lean on no side that has an implied bound."""
        vector, correction = np.array(prices.vector), np.zeros(len(prices.v))
        self.y, self.dy, self.scratch = vector, correction, Sums(1)
        self.dy[:] = prices.dv
        k: cython.Py_ssize_t = self.count - 1
        while k >= 0:
            if self.limit[k] == OBJECTIVE:
                k = self._mend_by_objective(k)
            else:
                self._mend_by_row(k)
            k -= 1
        return Product(self.A, vector, correction, True)

    def _mend_by_row(self, k: cython.Py_ssize_t) -> cython.void:
        for _ in range(PASSES):
            step: cython.double = self._stray(self.side[k]) / abs(self.entry[k])
            if step == 0:
                return
            self._lean_on(self.limit[k], step)
            if self.partner[k] != NONE:
                self._lean_on(self.partner[k], step)

    def _lean_on(self, limit: cython.Py_ssize_t, step: cython.double) -> cython.void:
        self.scratch.clear(0)
        self.scratch.add(0, -self.sense * _sign(limit), step, 0.0)
        self._set(limit // 2)

    def _mend_by_objective(self, last: cython.Py_ssize_t) -> cython.Py_ssize_t:
        """All the sides that it bounded in one turn. Returns the place of the first."""
        first: cython.Py_ssize_t = last
        k: cython.Py_ssize_t
        while first > 0 and self.limit[first - 1] == OBJECTIVE:
            first -= 1
        for _ in range(PASSES):
            share: cython.double = 0.0
            for k in range(first, last + 1):
                stray: cython.double = self._stray(self.side[k])
                share = max(share, stray / (abs(self.entry[k]) + stray))
            if share == 0:
                break
            for k in range(len(self.y)):
                self.scratch.clear(0)
                self.scratch.add(0, -share, self.y[k], self.dy[k])
                self._set(k)
        return first

    def _stray(self, side: cython.Py_ssize_t) -> cython.double:
        """How far the reduced cost leans on this side, or 0 if it surely counts as zero."""
        j: cython.Py_ssize_t = side // 2
        self._add_up(j)
        stray: cython.double = self.scratch.minus(0, self.c[j]) * self.sense
        stray = stray if side % 2 else -stray
        return stray if stray > 0.5 * self.scratch.allowance(0, self.c[j]) else 0.0

    def _add_up(self, j: cython.Py_ssize_t) -> Vectorised:
        k: cython.Py_ssize_t
        self.scratch.clear(0)
        for k in range(self.columns.start[j], self.columns.start[j + 1]):
            i: cython.Py_ssize_t = self.columns.index[k]
            if self.y[i] != 0:
                self.scratch.add(0, self.columns.value[k], self.y[i], self.dy[i])

    def _set(self, i: cython.Py_ssize_t) -> cython.void:
        """Add the scratch sum to multiplier i. What it cancels but for rounding is zero."""
        total: Sums = self.scratch
        total.add(0, 1.0, self.y[i], self.dy[i])
        self.y[i] = total.high[0] + total.low[0]
        self.dy[i] = rounding_error(total.high[0], total.low[0])
        if abs(self.y[i]) < ROUNDING * total.terms[0]:
            self.y[i] = self.dy[i] = 0.0


def _sign(limit: cython.Py_ssize_t) -> cython.double:
    """Times this, a row is bounded from above by the limit."""
    return 1.0 if limit % 2 else -1.0
