# cython: infer_types=True
"""The first stage of elimination: the triangular part of a matrix.

A column with one entry, or a row with one entry, gives a pivot that causes no fill. Removing
its row and column may make more of them. Most of an LP's basis goes this way.
"""

import cython

if not cython.compiled:
    from lpsolve.linalg.lu.lines import Entries, Lines
    from lpsolve.linalg.lu.pivots import Pivots
    from lpsolve.linalg.lu.sparse import Columns
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Ints


class Singletons:
    """Column j of the matrix is column `chosen[j]` of W. `rest` holds the entries still active."""

    def __init__(self, W: Columns, pivots: Pivots, rows: Lines, capacity: int) -> None:
        self.W, self.pivots, self.rows = W, pivots, rows
        self.rest = Entries(capacity)
        size = max(W.height, len(pivots.place_of_column))
        self.count, self.queue = allocate.empty_ints(size), allocate.empty_ints(size)

    def peel(self, chosen: Ints) -> cython.Py_ssize_t:
        """Take every singleton. Returns the number of entries in the nucleus that is left."""
        self._take_unit_columns(chosen)
        self._list_rest(chosen)
        self.rows.fill(self.rest, True, 0)
        self._take_columns(chosen)
        self._take_rows(chosen)
        return self._share_out()

    def _take_unit_columns(self, chosen: Ints) -> None:
        """These are mostly slacks. Their rows need no copy by rows."""
        for j in range(len(chosen)):
            entry = self.W.start[chosen[j]]
            if self.W.start[chosen[j] + 1] == entry + 1:
                i, pivot = self.W.index[entry], self.W.value[entry]
                if self.pivots.place_of_row[i] < 0 and abs(pivot) > self.pivots.smallest:
                    self.pivots.take(i, j, pivot)

    def _list_rest(self, chosen: Ints) -> cython.Py_ssize_t:
        self.rest.count = 0
        for j in range(len(chosen)):
            self.count[j] = 0
            if self.pivots.place_of_column[j] >= 0:
                continue
            start, end = self.W.start[chosen[j]], self.W.start[chosen[j] + 1]
            first = self.rest.make_room(end - start)
            self.pivots.upper.make_room(end - start)
            for entry in range(start, end):
                i = self.W.index[entry]
                if self.pivots.place_of_row[i] < 0:
                    self.rest.append(i, j, self.W.value[entry])
                else:
                    self.pivots.upper.append(i, j, self.W.value[entry])
            self.count[j] = self.rest.count - first
        return self.rest.count

    def _take_columns(self, chosen: Ints) -> None:
        head = tail = 0
        for column in range(len(chosen)):
            if self.count[column] == 1:
                self.queue[tail] = column
                tail += 1
        while head < tail:
            j = self.queue[head]
            head += 1
            if self.count[j] != 1:
                continue
            entry = self.W.start[chosen[j]]
            while self.pivots.place_of_row[self.W.index[entry]] >= 0:
                entry += 1
            if abs(self.W.value[entry]) <= self.pivots.smallest:
                continue
            i = self.W.index[entry]
            self.pivots.take(i, j, self.W.value[entry])
            for entry in range(self.rows.start[i], self.rows.end[i]):
                other = self.rows.index[entry]
                self.count[other] -= 1
                if self.count[other] == 1:
                    self.queue[tail] = other
                    tail += 1

    def _take_rows(self, chosen: Ints) -> None:
        """A row singleton makes no new column singleton, so these come last."""
        head = tail = 0
        for row in range(self.W.height):
            is_active: cython.bint = self.pivots.place_of_row[row] < 0
            self.count[row] = self.rows.end[row] - self.rows.start[row] if is_active else 0
            if self.count[row] == 1:
                self.queue[tail] = row
                tail += 1
        while head < tail:
            i = self.queue[head]
            head += 1
            if self.count[i] != 1:
                continue
            entry = self.rows.start[i]
            while self.pivots.place_of_column[self.rows.index[entry]] >= 0:
                entry += 1
            if abs(self.rows.value[entry]) <= self.pivots.smallest:
                continue
            j = self.rows.index[entry]
            self.pivots.take(i, j, self.rows.value[entry])
            for entry in range(self.W.start[chosen[j]], self.W.start[chosen[j] + 1]):
                other = self.W.index[entry]
                self.count[other] -= 1
                if self.count[other] == 1:
                    self.queue[tail] = other
                    tail += 1

    def _share_out(self) -> cython.Py_ssize_t:
        """An entry goes to U if its row had a pivot before its column, and to L if after."""
        count = self.rest.count
        self.pivots.lower.make_room(count)
        self.pivots.upper.make_room(count)
        self.rest.count = 0
        for k in range(count):
            i, j, value = self.rest.row[k], self.rest.column[k], self.rest.value[k]
            row_place, column_place = self.pivots.place_of_row[i], self.pivots.place_of_column[j]
            if row_place < 0 and column_place < 0:
                self.rest.append(i, j, value)
            elif column_place < 0 or 0 <= row_place < column_place:
                self.pivots.upper.append(i, j, value)
            elif row_place != column_place:
                self.pivots.lower.append(i, j, value / self.pivots.diagonal[column_place])
        return self.rest.count
