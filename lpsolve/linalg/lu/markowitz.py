# cython: infer_types=True
"""The second stage of elimination: the nucleus, which has no singleton, while it is sparse.

Markowitz's rule takes the pivot that can cause the least fill, `(r - 1)(c - 1)` for a row of r
entries and a column of c. Only a few of the shortest lines are searched, and only entries that are
not small beside the largest of their column.

The values are held by columns. A row only lists its columns, and may list some that have left it.
"""

import math

import cython
import numpy as np

from lpsolve.linalg.lu.parameters import PIVOT_THRESHOLD

if not cython.compiled:
    from lpsolve.linalg.lu.lines import Entries, Lines
    from lpsolve.linalg.lu.parameters import (
        CANCELLATION,
        DENSE_SWITCH_DENSITY,
        DENSE_SWITCH_ORDER,
        ENTRIES_PER_COLUMN_UPDATE,
        MARKOWITZ_SEARCH_LINES,
        MAX_FRUITLESS_ROWS,
        PIVOT_SIZE_WEIGHT,
        SPARE_ENTRIES_PER_LINE,
    )
    from lpsolve.linalg.lu.pivots import Pivots
    from lpsolve.runtime import allocate

NO_PIVOT = math.inf  # the Markowitz count of the best pivot, until one is found


class Buckets:
    """For each count, a doubly linked list of the lines that have so many entries."""

    def __init__(self, size: int) -> None:
        self.first, self.count = allocate.empty_ints(size + 1), allocate.empty_ints(size)
        self.after, self.before = allocate.empty_ints(size), allocate.empty_ints(size)

    def clear(self) -> None:
        self.first[:] = -1
        self.count[:] = 0

    def put(self, line: cython.int, count: cython.int) -> None:
        """A line with no entry is in no list."""
        self.remove(line)
        if count > 0:
            following = self.first[count]
            self.count[line], self.after[line], self.before[line] = count, following, -1
            if following >= 0:
                self.before[following] = line
            self.first[count] = line

    def remove(self, line: cython.int) -> None:
        if self.count[line] > 0:
            before, after = self.before[line], self.after[line]
            if before >= 0:
                self.after[before] = after
            else:
                self.first[self.count[line]] = after
            if after >= 0:
                self.before[after] = before
            self.count[line] = 0


class Markowitz:
    """The active submatrix has `nonzeros` entries, in at most `height` rows and `width` columns."""

    def __init__(self, pivots: Pivots, rows: Lines, capacity: int) -> None:
        m, n = pivots.rows, len(pivots.place_of_column)
        self.pivots, self.rows, self.columns = pivots, rows, Lines(n, capacity)
        self.row_buckets, self.column_buckets = Buckets(max(m, n)), Buckets(max(m, n))
        self.row_count = allocate.empty_ints(m)
        self.largest = allocate.empty_floats(n)
        self.multiplier = allocate.zero_floats(m)  # of the pivot's column
        self.seen = np.zeros(m, np.int64)  # the last update that met the row
        self.updates = 0
        self.work = 0.0
        self.threshold = PIVOT_THRESHOLD

    def load(self, nucleus: Entries) -> cython.Py_ssize_t:
        self.rows.fill(nucleus, True, SPARE_ENTRIES_PER_LINE)
        self.columns.fill(nucleus, False, SPARE_ENTRIES_PER_LINE)
        self.row_buckets.clear()
        self.column_buckets.clear()
        self.nonzeros, self.height, self.width = nucleus.count, 0, 0
        for i in range(self.pivots.rows):
            self.row_count[i] = self.rows.end[i] - self.rows.start[i]
            self.row_buckets.put(i, self.row_count[i])
            self.height += self.row_count[i] > 0
        for j in range(self.pivots.columns):
            self.largest[j] = 0.0
            for entry in range(self.columns.start[j], self.columns.end[j]):
                self.largest[j] = max(self.largest[j], abs(self.columns.value[entry]))
            self.column_buckets.put(j, self.columns.end[j] - self.columns.start[j])
            self.width += self.largest[j] > 0
        return nucleus.count

    def run(self, most_work: cython.double) -> cython.bint:
        """Eliminate for a while. True if no pivot is left, or what is left is dense."""
        until = self.work + most_work
        while not self.is_dense() and self._search():
            self._eliminate(self.best_row, self.best_column)
            if self.work > until:
                return False
        return True

    def is_dense(self) -> cython.bint:
        is_large: cython.bint = min(self.height, self.width) >= DENSE_SWITCH_ORDER
        return is_large and self.nonzeros >= DENSE_SWITCH_DENSITY * self.height * self.width

    def _search(self) -> cython.bint:
        """Set `best_row` and `best_column`, if there is a pivot."""
        self.best = NO_PIVOT
        searched: cython.int = 0
        fruitless: cython.int = 0
        for count in range(1, len(self.row_buckets.first)):
            if self.nonzeros == 0:
                break
            j = self.column_buckets.first[count]
            while j >= 0:
                following = self.column_buckets.after[j]
                self._search_column(j)
                searched += self.best < NO_PIVOT
                if searched >= MARKOWITZ_SEARCH_LINES or self.best <= (count - 1.0) * (count - 1.0):
                    return True
                j = following
            i = self.row_buckets.first[count]
            while i >= 0 and fruitless < MAX_FRUITLESS_ROWS:
                following = self.row_buckets.after[i]
                self._search_row(i)
                fruitless += self.best == NO_PIVOT
                searched += self.best < NO_PIVOT
                if searched >= MARKOWITZ_SEARCH_LINES or self.best <= (count - 1.0) * count:
                    return True
                i = following
        return self.best < NO_PIVOT

    def _search_column(self, j: cython.int) -> None:
        if self.largest[j] <= self.pivots.smallest:
            self._retire(j)
            return
        least = self.threshold * self.largest[j]
        others = self.columns.end[j] - self.columns.start[j] - 1.0
        for entry in range(self.columns.start[j], self.columns.end[j]):
            i, size = self.columns.index[entry], abs(self.columns.value[entry])
            # Of two that cause the same fill, the larger wins.
            fill = others * (self.row_count[i] - 1) - PIVOT_SIZE_WEIGHT * size / self.largest[j]
            if fill < self.best and size >= least:
                self.best, self.best_row, self.best_column = fill, i, j

    def _search_row(self, i: cython.int) -> None:
        """A row whose entries are all too small is not searched again until it changes."""
        others = self.row_count[i] - 1.0
        for entry in range(self.rows.start[i], self.rows.end[i]):
            j = self.rows.index[entry]
            fill = others * (self.columns.end[j] - self.columns.start[j] - 1)
            if fill >= self.best or self.largest[j] <= self.pivots.smallest:
                continue
            position = self._find(i, j)
            size = abs(self.columns.value[position]) / self.largest[j] if position >= 0 else 0.0
            if size >= self.threshold:
                self.best, self.best_row, self.best_column = fill - PIVOT_SIZE_WEIGHT * size, i, j
        if self.best == NO_PIVOT:
            self.row_buckets.remove(i)

    def _find(self, i: cython.int, j: cython.int) -> cython.Py_ssize_t:
        """Where row i is in column j, or -1. With no early exit, the loop can be vectorised."""
        after: cython.int = 0
        for entry in range(self.columns.start[j], self.columns.end[j]):
            after |= entry + 1 if self.columns.index[entry] == i else 0
        return after - 1

    def _extract(self, i: cython.int, j: cython.int) -> cython.double:
        """Take the entry of row i out of column j. It is zero if there is none."""
        position = self._find(i, j)
        if position < 0:
            return 0.0
        value: cython.double = self.columns.value[position]
        last = self.columns.end[j] - 1
        self.columns.index[position] = self.columns.index[last]
        self.columns.value[position] = self.columns.value[last]
        self.columns.end[j] = last
        self.nonzeros -= 1
        return value

    def _retire(self, j: cython.int) -> None:
        """Take column j out of the active submatrix."""
        for entry in range(self.columns.start[j], self.columns.end[j]):
            self.row_count[self.columns.index[entry]] -= 1
        self.nonzeros -= self.columns.end[j] - self.columns.start[j]
        self.columns.end[j] = self.columns.start[j]
        self.column_buckets.remove(j)
        self.largest[j] = 0.0
        self.width -= 1

    def _eliminate(self, i: cython.int, j: cython.int) -> cython.Py_ssize_t:
        """Pivot on (i, j). Returns where its column begins in L."""
        pivot = self._extract(i, j)
        self.pivots.take(i, j, pivot)
        first = self.pivots.lower.make_room(self.columns.end[j] - self.columns.start[j])
        for entry in range(self.columns.start[j], self.columns.end[j]):
            row = self.columns.index[entry]
            self.multiplier[row] = self.columns.value[entry] / pivot
            self.pivots.lower.append(row, j, self.multiplier[row])
        self._retire(j)
        self.row_buckets.remove(i)
        self.height -= 1
        self.pivots.upper.make_room(self.row_count[i])
        for entry in range(self.rows.start[i], self.rows.end[i]):
            column = self.rows.index[entry]
            u = self._extract(i, column)
            if u != 0:
                self.pivots.upper.append(i, column, u)
                self._update(column, u, first)
        for k in range(first, self.pivots.lower.count):
            row = self.pivots.lower.row[k]
            self.multiplier[row] = 0.0
            self.row_buckets.put(row, self.row_count[row])
        return first

    def _update(
        self, j: cython.int, u: cython.double, first: cython.Py_ssize_t
    ) -> cython.Py_ssize_t:
        """Take u times the pivot's column of L from column j. Returns its new length."""
        self.updates += 1
        start, end, stamp = self.columns.start[j], self.columns.end[j], self.updates
        kept: cython.int = start
        largest: cython.double = 0.0
        for entry in range(start, end):
            i = self.columns.index[entry]
            change = u * self.multiplier[i]
            value = self.columns.value[entry] - change
            self.seen[i] = stamp
            if abs(value) > CANCELLATION * abs(change):
                self.columns.index[kept], self.columns.value[kept] = i, value
                largest = max(largest, abs(value))
                kept += 1
            else:
                self.row_count[i] -= 1
        self.columns.end[j], self.largest[j] = kept, largest
        length: cython.Py_ssize_t = self._fill_in(j, u, first) - self.columns.start[j]
        self.nonzeros += length - (end - start)
        self.width -= length == 0
        self.work += ENTRIES_PER_COLUMN_UPDATE + length + end - start
        self.column_buckets.put(j, length)
        return length

    def _fill_in(
        self, j: cython.int, u: cython.double, first: cython.Py_ssize_t
    ) -> cython.Py_ssize_t:
        """Add the entries that column j did not have. Returns its new end."""
        last = self.pivots.lower.count
        end = self.columns.make_room(j, last - first)
        for k in range(first, last):
            i = self.pivots.lower.row[k]
            value = -u * self.pivots.lower.value[k]
            if self.seen[i] != self.updates and value != 0:
                self.columns.index[end], self.columns.value[end] = i, value
                self.largest[j] = max(self.largest[j], abs(value))
                end += 1
                self.row_count[i] += 1
                self.rows.append(i, j, 0.0)
        self.columns.end[j] = end
        return end
