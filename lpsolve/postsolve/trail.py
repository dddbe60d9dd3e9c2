# cython: infer_types=True
"""The trail: what presolve did, as records in flat arrays that know nothing of the rules.

A record has a kind, two lines (rows or columns), and a run of numbers.

    kind           first  second  numbers
    FIX_COLUMN     j      -       value, cost; the column's entries
    LOOSEN_COLUMN  j      -       direction, the bound behind it; each entry with its row's limit
    REMOVE_SLACK   j      i       entry, the column's bounds, the row's limits
    MERGE_COLUMNS  j      k       ratio (column j = ratio * column k), bounds of j, bounds of k
    DROP_ROW       i      -       whether its lower, its upper limit became bounds; its entries
    MERGE_ROWS     i      k       ratio (row i = ratio * row k); whether k took a lower, an upper
    ADD_ROW        i      k       factor (row i += factor * row k)
    PRICE_ROW      i      -       price (costs -= price * row i)
    FOLD_COLUMNS   j      -       a 1 for each other column that takes the value of column j
    FOLD_ROWS      i      -       a 1 for each other row that shares the multiplier of row i
    SHIFT_COLUMN   j      -       entries r: the free column j stands for x[j] + r'x
"""

from typing import Any, NamedTuple

import cython
import numpy as np
from numpy.typing import NDArray

if not cython.compiled:
    from lpsolve.runtime.arrays import Floats, Ints, Longs

    FIX_COLUMN, LOOSEN_COLUMN, REMOVE_SLACK, MERGE_COLUMNS = range(4)
    DROP_ROW, MERGE_ROWS, ADD_ROW, PRICE_ROW = range(4, 8)
    FOLD_COLUMNS, FOLD_ROWS, SHIFT_COLUMN = range(8, 11)


class Records(NamedTuple):
    """A finished trail. Record r owns `line` and `value` from `start[r]` to `start[r + 1]`."""

    kind: NDArray[np.int32]
    first: NDArray[np.int32]
    second: NDArray[np.int32]
    start: NDArray[np.int64]
    line: NDArray[np.int32]
    value: NDArray[np.float64]


def enlarged(array: Any, used: int, size: int) -> Any:
    """An array of `size` items that begins with the first `used` of `array`."""
    old = np.asarray(array)
    new = np.empty(size, old.dtype)
    new[:used] = old[:used]
    return new


class Trail:
    """A trail that is being written."""

    def __init__(self, records: int, numbers: int) -> None:
        self.count = 0
        self.used = 0
        self.kind: Ints = np.empty(records, np.int32)
        self.first: Ints = np.empty(records, np.int32)
        self.second: Ints = np.empty(records, np.int32)
        self.start: Longs = np.zeros(records + 1, np.int64)
        self.index: Ints = np.empty(numbers, np.int32)
        self.value: Floats = np.empty(numbers)

    def begin(
        self, kind: cython.int, first: cython.int, second: cython.int, numbers: cython.Py_ssize_t
    ) -> cython.void:
        """Open a record. Exactly `numbers` calls of `push` must follow."""
        if self.count == len(self.kind):
            size = 2 * self.count + 1
            self.kind = enlarged(self.kind, self.count, size)
            self.first = enlarged(self.first, self.count, size)
            self.second = enlarged(self.second, self.count, size)
            self.start = enlarged(self.start, self.count + 1, size + 1)
        if self.used + numbers > len(self.value):
            self.index = enlarged(self.index, self.used, 2 * self.used + numbers)
            self.value = enlarged(self.value, self.used, 2 * self.used + numbers)
        self.kind[self.count] = kind
        self.first[self.count] = first
        self.second[self.count] = second
        self.count += 1
        self.start[self.count] = self.used + numbers

    def push(self, value: float, index: cython.int = -1) -> cython.void:
        """Add a number to the open record; an entry also has the index of its row or column."""
        self.index[self.used] = index
        self.value[self.used] = value
        self.used += 1

    def records(self) -> Records:
        return Records(
            np.asarray(self.kind)[: self.count],
            np.asarray(self.first)[: self.count],
            np.asarray(self.second)[: self.count],
            np.asarray(self.start)[: self.count + 1],
            np.asarray(self.index)[: self.used],
            np.asarray(self.value)[: self.used],
        )
