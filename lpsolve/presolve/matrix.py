# cython: infer_types=True
"""The working matrix, held by rows and by columns. It takes deletions and fill-in."""

from typing import Any

import cython
import numpy as np

from lpsolve.presolve.parameters import (
    MAX_POOL_WORDS,
    POOL_FIXED_WORDS,
    POOL_WORDS_PER_ENTRY,
    POOL_WORDS_PER_LINE,
)

if not cython.compiled:
    from lpsolve.presolve.lines import Lines
    from lpsolve.presolve.parameters import INF, ROUNDING, SEARCH_LENGTH_RATIO, TIE
    from lpsolve.runtime import allocate
    from lpsolve.runtime.allocate import Pool
    from lpsolve.runtime.arrays import Flags, Floats, Ints

    NO_LOCK, MANY_LOCKS = -1, -2


class Matrix:
    """Rows and columns keep their original numbers. Every change is logged in its `Lines`."""

    def __init__(self, entries: Any, row_limits: Any, column_limits: Any) -> None:
        """`entries` are the arrays of a CSC matrix: values, rows and starts."""
        value, row, start = entries
        self.nonzeros = int(start[len(start) - 1])
        self.effort = 0  # entries visited so far, roughly
        lines = len(row_limits[0]) + len(column_limits[0])
        words = POOL_WORDS_PER_ENTRY * self.nonzeros + POOL_WORDS_PER_LINE * lines
        self.pool = Pool(words + POOL_FIXED_WORDS if words <= MAX_POOL_WORDS else 0)
        self.rows = Lines(row_limits[0], row_limits[1], self.nonzeros, self.pool)
        self.columns = Lines(column_limits[0], column_limits[1], self.nonzeros, self.pool)
        self.last_found: Ints = self.pool.ints(self.rows.count)
        self.last_found[:] = 0
        # Kept at zero between uses.
        self.scattered: Floats = allocate.zero_floats(max(self.rows.count, self.columns.count))
        self._load(value, row, start)

    def _load(self, value: Floats, row: Ints, start: Ints) -> None:
        rows, columns = self.rows, self.columns
        for p in range(self.nonzeros):
            rows.size[row[p]] += 1
        used: cython.int = 0
        for i in range(rows.count):
            rows.start[i] = rows.end[i] = used
            used += rows.size[i]
            rows.room_end[i] = used
        for j in range(columns.count):
            columns.start[j] = start[j]
            columns.end[j] = columns.room_end[j] = start[j + 1]
            columns.size[j] = start[j + 1] - start[j]
            for p in range(start[j], start[j + 1]):
                q = rows.end[row[p]]
                rows.end[row[p]] += 1
                rows.index[q], rows.value[q], rows.twin[q] = j, value[p], p
                columns.index[p], columns.value[p], columns.twin[p] = row[p], value[p], q

    def extract(self, kept_rows: Ints, kept_columns: Ints) -> Any:
        """The CSC arrays of some rows, renumbered. `kept_columns` must cover their entries."""
        rows = self.rows
        place: Ints = allocate.zero_ints(self.columns.count)
        for k in range(len(kept_rows)):
            for p in range(rows.start[kept_rows[k]], rows.end[kept_rows[k]]):
                place[rows.index[p]] += 1
        starts = np.zeros(len(kept_columns) + 1, np.int32)
        start: Ints = starts
        for k in range(len(kept_columns)):
            start[k + 1] = start[k] + place[kept_columns[k]]
            place[kept_columns[k]] = start[k]
        values = np.empty(start[len(kept_columns)])
        indices = np.empty(len(values), np.int32)
        value: Floats = values
        row: Ints = indices
        for k in range(len(kept_rows)):
            for p in range(rows.start[kept_rows[k]], rows.end[kept_rows[k]]):
                q = place[rows.index[p]]
                place[rows.index[p]] += 1
                row[q], value[q] = k, rows.value[p]
        return values, indices, starts

    def find(self, i: cython.int, j: cython.int) -> cython.int:
        """The position of entry (i, j) among the columns, or -1. It searches the shorter line."""
        p: cython.int = self.last_found[i]  # spares a long column many searches for a long row
        if self.columns.start[j] <= p < self.columns.end[j] and self.columns.index[p] == i:
            return p
        if self.columns.size[j] <= self.rows.size[i]:
            self.effort += self.columns.size[j]
            for p in range(self.columns.end[j] - 1, self.columns.start[j] - 1, -1):
                if self.columns.index[p] == i:
                    self.last_found[i] = p
                    return p
        else:
            self.effort += self.rows.size[i]
            for q in range(self.rows.start[i], self.rows.end[i]):
                if self.rows.index[q] == j:
                    found: cython.int = self.rows.twin[q]
                    self.last_found[i] = found
                    return found
        return -1

    def entry(self, i: cython.int, j: cython.int) -> float:
        p = self.find(i, j)
        return self.columns.value[p] if p >= 0 else 0.0

    def is_equation(self, i: cython.int) -> cython.bint:
        equal: cython.bint = self.rows.lower[i] == self.rows.upper[i]
        return equal

    def lock(self, j: cython.int, direction: float) -> cython.int:
        """The one row with a limit in the way of column j, or else NO_LOCK or MANY_LOCKS."""
        found: cython.int = NO_LOCK
        for p in range(self.columns.start[j], self.columns.end[j]):
            i = self.columns.index[p]
            rises: cython.bint = direction * self.columns.value[p] > 0
            if self.rows.upper[i] < INF if rises else self.rows.lower[i] > -INF:
                if found != NO_LOCK:
                    return MANY_LOCKS
                found = i
        return found

    def remove_row(self, i: cython.int) -> cython.void:
        start, end = self.rows.start[i], self.rows.end[i]
        self.nonzeros -= end - start
        self.rows.remove(self.columns, i)
        for p in range(start, end):
            self._touch_if_singleton(self.rows.index[p])

    def remove_column(self, j: cython.int) -> cython.void:
        self.nonzeros -= self.columns.size[j]
        self.columns.remove(self.rows, j)

    def eliminate(self, k: cython.int, i: cython.int, j: cython.int) -> float:
        """Add to row k the multiple of row i that removes its entry in column j: the factor."""
        pivot = self.entry(i, j)
        position = self.find(k, j)
        factor: float = -self.columns.value[position] / pivot
        self._remove_entry(k, j, position)
        self.add_multiple(k, i, factor, j)
        return factor

    def add_multiple(
        self, k: cython.int, i: cython.int, factor: float, skipped: cython.int
    ) -> cython.void:
        """Add a multiple of row i to row k, in all columns but one."""
        rows = self.rows
        self.effort += rows.size[i]
        rows.touch(k)
        if rows.size[k] > SEARCH_LENGTH_RATIO * rows.size[i]:
            for p in range(rows.start[i], rows.end[i]):
                if rows.index[p] != skipped:
                    self._add(k, rows.index[p], factor * rows.value[p])
            return
        for p in range(rows.start[i], rows.end[i]):
            self.scattered[rows.index[p]] = factor * rows.value[p]
        self.scattered[skipped] = 0.0
        self._merge_scattered(k)
        for p in range(rows.start[i], rows.end[i]):
            j = rows.index[p]
            if self.scattered[j] != 0:
                self._insert(k, j, self.scattered[j])
                self.scattered[j] = 0.0

    def _merge_scattered(self, k: cython.int) -> cython.void:
        """Move the scattered amounts into the entries that row k has already."""
        rows, columns = self.rows, self.columns
        self.effort += rows.size[k]
        for q in range(rows.end[k] - 1, rows.start[k] - 1, -1):
            j = rows.index[q]
            amount = self.scattered[j]
            if amount != 0:
                self.scattered[j] = 0.0
                total = rows.value[q] + amount
                if abs(total) <= TIE * abs(amount):
                    self._remove_entry(k, j, rows.twin[q])
                else:
                    rows.value[q] = columns.value[rows.twin[q]] = total
                    columns.touch(j)

    def sum_columns(self, members: Ints) -> cython.void:
        """Make the first of these columns their sum, and remove the others."""
        columns, total = self.columns, self.scattered
        j = members[0]
        for place in range(len(members)):
            for p in range(columns.start[members[place]], columns.end[members[place]]):
                i, a = columns.index[p], columns.value[p]
                total[i] = total[i] + a if abs(total[i] + a) > ROUNDING * abs(a) else 0.0
        for p in range(columns.end[j] - 1, columns.start[j] - 1, -1):
            i = columns.index[p]
            if total[i] == 0:
                self._remove_entry(i, j, p)
            else:
                columns.value[p] = self.rows.value[columns.twin[p]] = total[i]
                total[i] = 0.0
                self.rows.touch(i)
        for place in range(1, len(members)):
            start, end = columns.start[members[place]], columns.end[members[place]]
            self.remove_column(members[place])
            for p in range(start, end):
                i = columns.index[p]
                if total[i] != 0:
                    self._insert(i, j, total[i])
                    total[i] = 0.0
        columns.touch(j)

    def _add(self, i: cython.int, j: cython.int, amount: float) -> cython.void:
        p = self.find(i, j)
        total = amount if p < 0 else self.columns.value[p] + amount
        if abs(total) <= TIE * abs(amount):
            if p >= 0:
                self._remove_entry(i, j, p)
        elif p < 0:
            self._insert(i, j, total)
        else:
            self.columns.value[p] = self.rows.value[self.columns.twin[p]] = total
            self.columns.touch(j)

    def _insert(self, i: cython.int, j: cython.int, value: float) -> cython.void:
        p = self.columns.append(self.rows, j, i, value)
        q = self.rows.append(self.columns, i, j, value)
        self.columns.twin[p], self.rows.twin[q] = q, p
        self.nonzeros += 1
        self.columns.touch(j)

    def _remove_entry(self, i: cython.int, j: cython.int, p: cython.int) -> cython.void:
        self.rows.discard(self.columns, i, self.columns.twin[p])
        self.columns.discard(self.rows, j, p)
        self.nonzeros -= 1
        self.rows.touch(i)
        self.columns.touch(j)
        self._touch_if_singleton(j)

    def _touch_if_singleton(self, j: cython.int) -> cython.void:
        """To the rules that look at rows, a new singleton column is a change of its row."""
        if self.columns.size[j] == 1:
            self.rows.touch(self.columns.index[self.columns.start[j]])


def marked(flags: Flags) -> Any:
    """The indices at which a flag is set."""
    indices = np.empty(len(flags) + 1, np.int32)
    index: Ints = indices
    count: cython.int = 0
    for k in range(len(flags)):
        index[count] = k
        count += 1 if flags[k] else 0
    return indices[:count]


def taken(values: Floats, indices: Ints) -> Any:
    result = np.empty(len(indices))
    out: Floats = result
    for k in range(len(indices)):
        out[k] = values[indices[k]]
    return result
