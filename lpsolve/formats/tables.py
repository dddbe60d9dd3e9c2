"""The growing tables that the readers fill, without a Python object for each name or number."""

import sys
from typing import Any

import cython
import numpy as np

from lpsolve.formats.errors import Refusal
from lpsolve.problem import LARGEST_COUNT

if not cython.compiled:
    from lpsolve.formats.scanner import Scanner
    from lpsolve.runtime.arrays import Floats, Ints


class NameTable:
    """Numbers names in order of arrival: a hash table keyed by stretches of a scanner's text."""

    def __init__(self) -> None:
        self.pool = np.empty(4096, np.uint8)  # every name, each followed by a line end
        self.starts = np.zeros(512, np.int64)
        self.slots = np.full(1024, -1, np.int32)
        self.salt = hash("salt") & sys.maxsize  # so that no file can be made to collide
        self.count = 0

    def name(self, index: cython.int) -> str:
        return bytes(self.pool[self.starts[index] : self.starts[index + 1] - 1]).decode()

    def text(self) -> str:
        """The names, each on a line."""
        return np.asarray(self.pool)[: self.starts[self.count]].tobytes().decode()

    def initials(self) -> Any:
        """The first byte of each name."""
        return np.asarray(self.pool)[np.asarray(self.starts)[: self.count]]

    def take_names(self) -> list[str]:
        """The names. The table is emptied first, to make room for them."""
        text = self.text()
        NameTable.__init__(self)
        names = text.split("\n")
        names.pop()
        return names

    def find(self, scanner: Scanner, start: cython.Py_ssize_t, end: cython.Py_ssize_t) -> int:
        """The number of the name, or -1."""
        index: cython.int = self.slots[self._slot(scanner, start, end)]
        return index

    def intern(self, scanner: Scanner, start: cython.Py_ssize_t, end: cython.Py_ssize_t) -> int:
        """The number of the name, which is added if it is new."""
        slot: cython.Py_ssize_t = self._slot(scanner, start, end)
        index: cython.int = self.slots[slot]
        if index >= 0:
            return index
        used: cython.Py_ssize_t = self.starts[self.count]
        k: cython.Py_ssize_t
        while used + end - start >= len(self.pool):
            self.pool = _doubled(self.pool)
        for k in range(end - start):
            self.pool[used + k] = scanner.text[start + k]
        self.pool[used + end - start] = 10
        self.slots[slot] = self.count
        self.count += 1
        if self.count == len(self.starts):
            _check_room(self.count)
            self.starts = _doubled(self.starts)
        self.starts[self.count] = used + end - start + 1
        if self.count > len(self.slots) // 2:
            self._rehash()
        return self.count - 1

    def is_at(
        self, index: cython.int, scanner: Scanner, start: cython.Py_ssize_t, end: cython.Py_ssize_t
    ) -> bool:
        """Whether name number `index` is what the text holds from `start` to `end`."""
        first: cython.Py_ssize_t = self.starts[index]
        k: cython.Py_ssize_t
        if self.starts[index + 1] - first - 1 != end - start:
            return False
        for k in range(end - start):  # noqa: SIM110
            if self.pool[first + k] != scanner.text[start + k]:
                return False
        return True

    def _slot(self, scanner: Scanner, start: cython.Py_ssize_t, end: cython.Py_ssize_t) -> int:
        """Where the name is, or the free slot where it belongs."""
        code: cython.ulonglong = self.salt
        k: cython.Py_ssize_t
        for k in range(start, end - 1):
            code = _mixed(code, scanner.text[k])
        slot: cython.Py_ssize_t = self._home(code, scanner.text[end - 1] if end > start else 0)
        while self.slots[slot] >= 0 and not self.is_at(self.slots[slot], scanner, start, end):
            slot = self._next(slot)
        return slot

    def _home(self, code: cython.ulonglong, last: cython.int) -> int:
        """The last character is not hashed, so that x10 to x19 lie side by side in the cache."""
        return ((code ^ (code >> 32)) + last) & (len(self.slots) - 1)

    def _next(self, slot: cython.Py_ssize_t) -> int:
        """A step that is odd reaches every slot, and one of over ten clears such a run at once."""
        return (slot + 11) & (len(self.slots) - 1)

    def _rehash(self) -> None:
        self.slots = np.full(4 * len(self.slots), -1, np.int32)
        index: cython.int
        k: cython.Py_ssize_t
        for index in range(self.count):
            code: cython.ulonglong = self.salt
            last: cython.Py_ssize_t = self.starts[index + 1] - 2
            for k in range(self.starts[index], last):
                code = _mixed(code, self.pool[k])
            char: cython.int = int(self.pool[last]) if last >= self.starts[index] else 0
            slot: cython.Py_ssize_t = self._home(code, char)
            while self.slots[slot] >= 0:
                slot = self._next(slot)
            self.slots[slot] = index


class Entries:
    """A list of (row, column, value). A vector leaves one of the two indices at 0."""

    def __init__(self) -> None:
        self.rows = np.empty(1024, np.int32)
        self.columns = np.empty(1024, np.int32)
        self.values = np.empty(1024)
        self.count = 0

    def add(self, row: cython.int, column: cython.int, value: cython.double) -> None:
        if self.count == len(self.values):
            _check_room(self.count)
            self.rows = _doubled(self.rows)
            self.columns = _doubled(self.columns)
            self.values = _doubled(self.values)
        self.rows[self.count] = row
        self.columns[self.count] = column
        self.values[self.count] = value
        self.count += 1

    def take(self) -> "tuple[Ints, Ints, Floats]":
        """The rows, columns and values. The list lets go of them, and is empty afterwards."""
        used = slice(self.count)
        arrays = np.asarray(self.rows), np.asarray(self.columns), np.asarray(self.values)
        Entries.__init__(self)
        return arrays[0][used], arrays[1][used], arrays[2][used]


@cython.cfunc
@cython.inline
@cython.exceptval(check=False)
def _mixed(code: cython.ulonglong, char: cython.uchar) -> cython.ulonglong:
    """One step of the FNV-1a hash."""
    if not cython.compiled:
        return (code ^ int(char)) * 0x100000001B3 % 2**64
    prime: cython.ulonglong = 0x100000001B3
    return (code ^ char) * prime


def _doubled(array: Any) -> Any:
    old = np.asarray(array)
    new = np.empty(2 * len(old), old.dtype)  # the unused half takes no memory until it is written
    new[: len(old)] = old
    return new


def _check_room(count: int) -> None:
    if 2 * count > LARGEST_COUNT:
        raise Refusal(None, f"the model is too large: it has {count:,} names or entries, or more")
