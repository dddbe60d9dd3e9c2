# cython: infer_types=True
"""Ratio tests: how far a move can go, and which variable stops it.

Harris's first pass finds the longest step that breaks no limit by more than the tolerance. Of the
variables that reach their limit within that step, the second pass takes the largest pivot.
"""

import math

import cython

if not cython.compiled:
    from lpsolve.linalg.lu.vector import Vector
    from lpsolve.runtime import allocate
    from lpsolve.simplex.parameters import MIN_FLIPPING_PIVOT_SHARE
    from lpsolve.simplex.tableau import FALL, RISE, Tableau

INF = math.inf


class RatioTest:
    """Each test sets `step`, and returns the variable that blocks, or -1 if none does.

    Entries of the tableau below `smallest_pivot` count as zero. `largest` is the largest one.
    The first pass lists those that may block: each `variable`, its `ratio` and its `rate`.
    """

    def __init__(self, tableau: Tableau, tolerance: float, smallest_pivot: float) -> None:
        self.tableau, self.tolerance, self.smallest_pivot = tableau, tolerance, smallest_pivot
        size = len(tableau.value)
        self.variable = allocate.empty_ints(size)
        self.ratio, self.rate = allocate.empty_floats(size), allocate.empty_floats(size)
        self.step = self.largest = 0.0
        self.count = self.first_flip = self.end_of_flips = 0

    def primal(self, direction: cython.double, longest: cython.double) -> cython.int:
        """For `move_primal` by `direction * step`, with `step` at most `longest`."""
        max_step = self._list_primal(self.tableau, self.tableau.column, direction, longest)
        return self._blocker(max_step, longest)

    def _list_primal(
        self, tableau: Tableau, column: Vector, direction: cython.double, max_step: cython.double
    ) -> cython.double:
        """Harris's first pass: list the candidates, and return the longest step."""
        largest: cython.double = 1.0
        self.count = 0
        for k in range(column.count):
            j, rate = tableau.basic[column.index[k]], direction * column.value[column.index[k]]
            below, above = tableau.value[j] - tableau.lower[j], tableau.upper[j] - tableau.value[j]
            largest = max(largest, abs(rate))
            if (rate * max_step > below) | (-rate * max_step > above):  # rarely true
                room, size = max(below if rate > 0 else above, 0.0), abs(rate)
                if room < max_step * size and size > self.smallest_pivot:
                    max_step = min(max_step, (room + self.tolerance) / size)
                    self._list(j, room, size)
        self.largest = largest
        return max_step

    def dual(self, direction: cython.double, longest: cython.double) -> cython.int:
        """For `move_dual` by `direction * step`, with `step` at most `longest`."""
        return self._blocker(self._list_dual(self.tableau, direction, longest, 0.0), longest)

    def flipping(self, direction: cython.double, slope: cython.double) -> cython.int:
        """The bound-flipping (long-step) dual ratio test.

        A variable with two bounds need not block the step: it can flip to its other bound. `slope`
        is the rate at which the dual objective improves, at first the leaving variable's
        infeasibility. Each flip lowers it, and the step ends where it would turn negative. The
        variables to flip are listed from `first_flip` to `end_of_flips`.
        """
        self._list_dual(self.tableau, direction, INF, slope)
        self.end_of_flips, passed_pivot = self.count, 0.0
        for k in range(self.count // 2 - 1, -1, -1):
            self._sift(k)
        while self.count:
            j = self.variable[0]
            slope -= self.rate[0] * (self.tableau.upper[j] - self.tableau.lower[j])
            if slope <= self.tolerance:
                break
            passed_pivot = max(passed_pivot, self.rate[0])
            self.count -= 1
            self._swap(0, self.count)
            self._sift(0)
        self.first_flip = self.count
        if self.count == 0:
            return -1
        max_step: cython.double = INF
        for k in range(self.count):
            max_step = min(max_step, self.ratio[k] + self.tolerance / self.rate[k])
        best = self._largest_within(max_step)
        while self.rate[best] < MIN_FLIPPING_PIVOT_SHARE * passed_pivot:
            best = self.first_flip
            self.first_flip += 1
        self.step = self.ratio[best]
        entering: cython.int = self.variable[best]
        return entering

    def _list_dual(
        self,
        tableau: Tableau,
        direction: cython.double,
        max_step: cython.double,
        slope: cython.double,
    ) -> cython.double:
        """Harris's first pass for the dual: list the candidates, and return the longest step.

        A variable that can flip without using up the `slope` does not shorten the step.
        """
        largest: cython.double = 1.0
        self.count = 0
        for k in range(tableau.row.count):
            j = tableau.row.index[k]
            rate = direction * tableau.row.value[j]
            size = abs(rate)
            move: cython.int = FALL + (RISE - FALL) * (rate > 0)
            largest = max(largest, size)
            closed: cython.int = move & ~tableau.moves[j]
            # Half the entries are closed, at random. As a number, that misleads no branch.
            distance = tableau.reduced[j] * rate + closed * 1e300
            if distance < max_step * size * size and not closed and size > self.smallest_pivot:
                room = max(tableau.reduced[j] if rate > 0 else -tableau.reduced[j], 0.0)
                if slope == 0 or size * (tableau.upper[j] - tableau.lower[j]) >= slope:
                    max_step = min(max_step, (room + self.tolerance) / size)
                self._list(j, room, size)
        self.largest = largest
        return max_step

    def _list(self, j: cython.int, room: cython.double, rate: cython.double) -> None:
        self.variable[self.count] = j
        self.ratio[self.count], self.rate[self.count] = room / rate, rate
        self.count += 1

    def _largest_within(self, max_step: cython.double) -> cython.Py_ssize_t:
        best, pivot = 0, 0.0
        for k in range(self.count):
            if self.rate[k] > pivot and self.ratio[k] <= max_step:
                best, pivot = k, self.rate[k]
        return best

    def _blocker(self, max_step: cython.double, longest: cython.double) -> cython.int:
        self.step = longest
        if max_step == longest:
            return -1
        best = self._largest_within(max_step)
        self.step = self.ratio[best]
        blocker: cython.int = self.variable[best]
        return blocker

    def _sift(self, k: cython.Py_ssize_t) -> None:
        """Sift entry k down, in a heap that has the least ratio on top."""
        while 2 * k + 1 < self.count:
            child = 2 * k + 1
            if child + 1 < self.count and self.ratio[child + 1] < self.ratio[child]:
                child += 1
            if self.ratio[k] <= self.ratio[child]:
                break
            self._swap(k, child)
            k = child

    def _swap(self, k: cython.Py_ssize_t, other: cython.Py_ssize_t) -> None:
        self.variable[k], self.variable[other] = self.variable[other], self.variable[k]
        self.ratio[k], self.ratio[other] = self.ratio[other], self.ratio[k]
        self.rate[k], self.rate[other] = self.rate[other], self.rate[k]
