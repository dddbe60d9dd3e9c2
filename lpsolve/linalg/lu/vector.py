# cython: infer_types=True
"""A sparse vector, for solves that touch only a small part of a large basis.

Each entry that is written to gets a mark: one bit in a word of 64. A scan skips the empty words,
and meets the marked entries in order. That is the order which a triangular solve needs.
"""

from typing import Self

import cython
import numpy as np

from lpsolve.linalg.lu.parameters import DROP_TOLERANCE

if not cython.compiled:
    from lpsolve.linalg.lu.intrinsics import bit, lowest_bit
    from lpsolve.linalg.lu.parameters import SPARSE_CLEAR_RATIO
    from lpsolve.runtime import allocate


class Vector:
    """To use it, `clear` it, `add` to it, and call a solve or `gather`, which lists its nonzeros.

    It is then read as `value[index[k]]` for k below `count`. By then no entry is marked.
    """

    def __init__(self, size: int) -> None:
        self.value = allocate.zero_floats(size)
        self.marks = np.zeros(size // 64 + 1, np.ulonglong)
        self.index = allocate.empty_ints(size + 1)
        self.size = size
        self.count = 0
        self.negligible = DROP_TOLERANCE

    def clear(self) -> None:
        if SPARSE_CLEAR_RATIO * self.count > self.size:
            for i in range(self.size):
                self.value[i] = 0.0
        else:
            for k in range(self.count):
                self.value[self.index[k]] = 0.0
        self.count = 0

    def add(self, i: cython.Py_ssize_t, amount: cython.double) -> None:
        self.value[i] += amount
        self.marks[i >> 6] |= bit(i)

    def put(self, i: cython.Py_ssize_t, value: cython.double) -> None:
        """List an entry that is still zero."""
        if value != 0:
            self.value[i] = value
            self.index[self.count] = i
            self.count += 1

    def copy(self, other: Self) -> None:
        self.clear()
        for k in range(other.count):
            i = other.index[k]
            self.index[k] = i
            self.value[i] = other.value[i]
        self.count = other.count

    def mark_listed(self) -> None:
        """Let one solve go on from where another ended."""
        for k in range(self.count):
            i = self.index[k]
            self.marks[i >> 6] |= bit(i)
        self.count = 0

    def next_word(self, word: cython.Py_ssize_t) -> cython.Py_ssize_t:
        """The first word from this one on that has a mark, or -1."""
        end = len(self.marks)
        while word + 4 <= end and not (
            self.marks[word] | self.marks[word + 1] | self.marks[word + 2] | self.marks[word + 3]
        ):
            word += 4
        while word < end and not self.marks[word]:
            word += 1
        return word if word < end else -1

    def previous_word(self, word: cython.Py_ssize_t) -> cython.Py_ssize_t:
        """The last word up to this one that has a mark, or -1."""
        while word >= 3 and not (
            self.marks[word] | self.marks[word - 1] | self.marks[word - 2] | self.marks[word - 3]
        ):
            word -= 4
        while word >= 0 and not self.marks[word]:
            word -= 1
        return word

    def gather(self) -> None:
        """List the marked entries, and zero those that are negligible."""
        count, negligible = self.count, self.negligible
        word = self.next_word(0)
        while word >= 0:
            marks = self.marks[word]
            while marks:
                i = 64 * word + lowest_bit(marks)
                marks ^= bit(i)
                if abs(self.value[i]) > negligible:
                    self.index[count] = i
                    count += 1
                else:
                    self.value[i] = 0.0
            self.marks[word] = 0
            word = self.next_word(word + 1)
        self.count = count

    def gather_unmarked(self) -> None:
        """As `gather`, after so many additions that it did not pay to mark them."""
        count, negligible = self.count, self.negligible
        for i in range(self.size):
            counts: cython.bint = abs(self.value[i]) > negligible
            self.value[i] *= counts
            self.index[count] = i
            count += counts
        self.count = count

    def dot(self, other: Self) -> cython.double:
        total = 0.0
        for k in range(self.count):
            total += self.value[self.index[k]] * other.value[self.index[k]]
        return total

    def largest(self) -> cython.double:
        size: cython.double = 0.0
        for k in range(self.count):
            size = max(size, abs(self.value[self.index[k]]))
        return size
