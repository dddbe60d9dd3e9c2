# cython: infer_types=True
"""Solves with a sparse triangular matrix, in time that follows the nonzeros of the solution.

A solve visits only the marked entries of its vector, and marks those that it changes. Once the
vector has turned out dense, it stops marking and visits all the rest.
"""

import cython

if not cython.compiled:
    from lpsolve.linalg.lu.intrinsics import bit, highest_bit, lowest_bit
    from lpsolve.linalg.lu.lines import Entries, Lines
    from lpsolve.linalg.lu.parameters import (
        MARKING_ALLOWANCE,
        SPARSE_SOLVE_RATIO,
        WORK_PER_VISITED_COLUMN,
    )
    from lpsolve.linalg.lu.vector import Vector
    from lpsolve.runtime.arrays import Floats


class Triangle:
    """`lines` are its columns without the diagonal, whose reciprocals are `reciprocal`.

    `work` counts what its solves have cost, and `update_work` the part that is owed to the entries
    which were `added` since it was filled.
    """

    def __init__(
        self,
        reciprocal: Floats,
        capacity: int,
        is_lower: cython.bint,
        is_unit: cython.bint,
    ) -> None:
        self.lines = Lines(len(reciprocal), capacity)
        self.reciprocal = reciprocal
        self.is_lower, self.is_unit = is_lower, is_unit
        self.size = self.fresh = self.added = 0
        self.work = self.update_work = 0.0

    def fill(
        self, entries: Entries, by_rows: cython.bint, size: cython.Py_ssize_t
    ) -> cython.Py_ssize_t:
        self.fresh = self.lines.fill(entries, by_rows, 0)
        self.size = size
        self.added = 0
        self.update_work = 0.0
        return self.fresh

    def solve(self, vector: Vector) -> None:
        """In place. The vector may have marked entries or listed ones, and ends with a list."""
        if SPARSE_SOLVE_RATIO * vector.count > self.size:
            vector.count = 0
            self._solve_from(vector, 0 if self.is_lower else self.size - 1)
            return
        vector.mark_listed()
        stop = self._solve_marked(vector)
        if stop >= 0:
            vector.drop_marks()
            self._solve_from(vector, stop)

    def _solve_marked(self, vector: Vector) -> cython.Py_ssize_t:
        """Returns -1, or the column from which marking no longer pays."""
        work: cython.Py_ssize_t = 0
        moved: cython.Py_ssize_t = 0
        word = vector.next_word(0) if self.is_lower else vector.previous_word(self.size >> 6)
        while word >= 0:
            while vector.marks[word]:
                marks = vector.marks[word]
                k = 64 * word + (lowest_bit(marks) if self.is_lower else highest_bit(marks))
                if work > MARKING_ALLOWANCE + (self.size - k if self.is_lower else k):
                    self._tally(work, moved)
                    return k
                vector.marks[word] = marks ^ bit(k)
                x = vector.value[k] if self.is_unit else vector.value[k] * self.reciprocal[k]
                if abs(x) <= vector.negligible:
                    vector.value[k] = 0.0
                    continue
                vector.value[k] = x
                vector.index[vector.count] = k
                vector.count += 1
                start, end = self.lines.start[k], self.lines.end[k]
                for entry in range(start, end):
                    i = self.lines.index[entry]
                    vector.value[i] -= x * self.lines.value[entry]
                    vector.marks[i >> 6] |= bit(i)
                    vector.summary[i >> 12] |= bit(i >> 6)
                work += WORK_PER_VISITED_COLUMN + end - start
                if start >= self.fresh and end > start:
                    moved += WORK_PER_VISITED_COLUMN + end - start
            word = vector.next_word(word) if self.is_lower else vector.previous_word(word)
        self._tally(work, moved)
        return -1

    def _solve_from(self, vector: Vector, first: cython.Py_ssize_t) -> None:
        left = self.size - first if self.is_lower else first + 1
        work: cython.Py_ssize_t = left // 2
        moved: cython.Py_ssize_t = 0
        step = 1 if self.is_lower else -1
        for turn in range(left):
            k = first + step * turn
            if vector.value[k] == 0:
                continue
            x = vector.value[k] if self.is_unit else vector.value[k] * self.reciprocal[k]
            if abs(x) <= vector.negligible:
                vector.value[k] = 0.0
                continue
            vector.value[k] = x
            vector.index[vector.count] = k
            vector.count += 1
            start, end = self.lines.start[k], self.lines.end[k]
            for entry in range(start, end):
                vector.value[self.lines.index[entry]] -= x * self.lines.value[entry]
            work += WORK_PER_VISITED_COLUMN + end - start
            if start >= self.fresh and end > start:
                moved += WORK_PER_VISITED_COLUMN + end - start
        self._tally(work, moved)

    def _tally(self, work: cython.Py_ssize_t, moved: cython.Py_ssize_t) -> None:
        """Count a solve's `work`, of which `moved` was in columns that updates have lengthened.

        Such a column has moved to the free end of the arrays, past the `fresh` entries.
        """
        self.work += work
        self.update_work += min(moved, self.added)
