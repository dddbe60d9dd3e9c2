# cython: infer_types=True
"""Sparse matrices that grow: a list of entries, and rows or columns that can take more."""

from typing import Any

import cython
import numpy as np

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Ints


def _enlarged(array: Any, used: int, needed: int) -> Any:
    if needed >= 2**31:
        raise MemoryError("the factors of the basis have too many nonzeros")
    old = np.asarray(array)
    new = np.empty(min(2 * needed, 2**31 - 1), old.dtype)
    new[:used] = old[:used]
    return new


class Entries:
    """Triples of row, column and value, in any order."""

    def __init__(self, capacity: int) -> None:
        self.row = allocate.empty_ints(capacity)
        self.column = allocate.empty_ints(capacity)
        self.value = allocate.empty_floats(capacity)
        self.count = 0

    def make_room(self, more: cython.Py_ssize_t) -> cython.Py_ssize_t:
        """Returns where the new entries go."""
        if self.count + more > len(self.value):
            with cython.gil:  # type: ignore[attr-defined]
                self.row = _enlarged(self.row, self.count, self.count + more)
                self.column = _enlarged(self.column, self.count, self.count + more)
                self.value = _enlarged(self.value, self.count, self.count + more)
        return self.count

    def append(self, i: cython.int, j: cython.int, value: cython.double) -> None:
        """There must be room."""
        self.row[self.count] = i
        self.column[self.count] = j
        self.value[self.count] = value
        self.count += 1

    def renumber(self, new_row: Ints, new_column: Ints) -> None:
        """A column whose new number is -1 is dropped."""
        count, self.count = self.count, 0
        for k in range(count):
            if new_column[self.column[k]] >= 0:
                self.append(new_row[self.row[k]], new_column[self.column[k]], self.value[k])


class Lines:
    """Rows, or columns. Line k has `index` and `value` from `start[k]` to `end[k]`.

    It can grow as far as `limit[k]`. Beyond that it moves to the free end of the arrays.
    """

    def __init__(self, lines: int, capacity: int) -> None:
        self.start = allocate.empty_ints(lines)
        self.end = allocate.empty_ints(lines)
        self.limit = allocate.empty_ints(lines)
        self.index = allocate.empty_ints(capacity)
        self.value = allocate.empty_floats(capacity)
        self.used = 0

    def fill(self, entries: Entries, by_rows: cython.bint, spare: cython.int) -> cython.Py_ssize_t:
        """Start again with these entries, and `spare` more positions in each line that has any."""
        for line in range(len(self.end)):
            self.end[line] = 0
        for k in range(entries.count):
            self.end[entries.row[k] if by_rows else entries.column[k]] += 1
        used: cython.Py_ssize_t = 0
        for line in range(len(self.end)):
            room = self.end[line] + (spare if self.end[line] else 0)
            self.start[line] = self.end[line] = used
            used += room
            self.limit[line] = used
        self.used = 0
        self._reserve(used)
        for k in range(entries.count):
            line = entries.row[k] if by_rows else entries.column[k]
            position = self.end[line]
            self.index[position] = entries.column[k] if by_rows else entries.row[k]
            self.value[position] = entries.value[k]
            self.end[line] = position + 1
        return used

    def make_room(self, line: cython.Py_ssize_t, more: cython.Py_ssize_t) -> cython.Py_ssize_t:
        """Returns where the line's new entries go."""
        old, length = self.start[line], self.end[line] - self.start[line]
        if self.end[line] + more > self.limit[line]:
            new = self._reserve(length + more + length // 2 + 2)
            for k in range(length):
                self.index[new + k] = self.index[old + k]
                self.value[new + k] = self.value[old + k]
            self.start[line], self.end[line], self.limit[line] = new, new + length, self.used
        end: cython.Py_ssize_t = self.end[line]
        return end

    def append(
        self, line: cython.Py_ssize_t, i: cython.int, value: cython.double
    ) -> cython.Py_ssize_t:
        position = self.make_room(line, 1)
        self.index[position] = i
        self.value[position] = value
        self.end[line] = position + 1
        return position

    def _reserve(self, more: cython.Py_ssize_t) -> cython.Py_ssize_t:
        if self.used + more > len(self.value):
            with cython.gil:  # type: ignore[attr-defined]
                self.index = _enlarged(self.index, self.used, self.used + more)
                self.value = _enlarged(self.value, self.used, self.used + more)
        self.used += more
        return self.used - more
