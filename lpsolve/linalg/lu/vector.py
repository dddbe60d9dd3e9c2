# cython: infer_types=True
"""A sparse vector, for solves that touch only a small part of a large basis.

Each entry that is written to gets a mark: one bit in a word of 64. Each such word has a bit of its
own in the *summary*, so a scan skips 4,096 unmarked entries at a step. It meets the marked entries
in order, which is the order that a triangular solve needs.
"""

from typing import Self

import cython
import numpy as np

from lpsolve.linalg.lu.parameters import DROP_TOLERANCE

if not cython.compiled:
    from lpsolve.linalg.lu.intrinsics import bit, highest_bit, lowest_bit
    from lpsolve.linalg.lu.parameters import SPARSE_CLEAR_RATIO
    from lpsolve.runtime import allocate


class Vector:
    """To use it, `clear` it, `add` to it, and call a solve or `gather`, which lists its nonzeros.

    It is then read as `value[index[k]]` for k below `count`. By then no entry is marked.
    """

    def __init__(self, size: int) -> None:
        self.value = allocate.zero_floats(size)
        self.marks = np.zeros(size // 64 + 1, np.ulonglong)
        self.summary = np.zeros(size // 4096 + 1, np.ulonglong)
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
        self.summary[i >> 12] |= bit(i >> 6)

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
            self.summary[i >> 12] |= bit(i >> 6)
        self.count = 0

    def drop_marks(self) -> None:
        word = self.next_word(0)
        while word >= 0:
            self.marks[word] = 0
            word = self.next_word(word)

    def next_word(self, word: cython.Py_ssize_t) -> cython.Py_ssize_t:
        """The first word that has a mark, or -1. None before this `word` may have one.

        The words that it finds empty are taken out of the summary.
        """
        for group in range(word >> 6, len(self.summary)):
            while self.summary[group]:
                word = 64 * group + lowest_bit(self.summary[group])
                if self.marks[word]:
                    return word
                self.summary[group] ^= bit(word)
        return -1

    def previous_word(self, word: cython.Py_ssize_t) -> cython.Py_ssize_t:
        """Likewise the last word. None after this `word` may have a mark."""
        for group in range(word >> 6, -1, -1):
            while self.summary[group]:
                word = 64 * group + highest_bit(self.summary[group])
                if self.marks[word]:
                    return word
                self.summary[group] ^= bit(word)
        return -1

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
            word = self.next_word(word)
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
