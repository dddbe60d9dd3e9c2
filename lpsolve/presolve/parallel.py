# cython: infer_types=True
"""Find lines that are multiples of each other by hashing, for the two duplicate rules."""

import cython
import numpy as np

if not cython.compiled:
    from lpsolve.arrays import Floats, Longs
    from lpsolve.presolve.lines import Lines
    from lpsolve.presolve.tolerances import TIE


@cython.cfunc
@cython.exceptval(check=False)
def _tag(key: float) -> cython.longlong:
    """The key's first 32 bits, which its rounding errors seldom reach."""
    return cython.cast(cython.longlong, key * 4294967295.0)


class Parallels:
    """A key for each line that its multiples share, and a hash table from keys to lines.

    Entries whose crossing line has fewer than `shortest` entries are left aside.
    """

    def __init__(self, lines: Lines, across: Lines, shortest: int) -> None:
        self.lines, self.across, self.shortest = lines, across, shortest
        self.read = self.count = 0
        self.weight: Floats = np.empty(across.count)
        self.scattered: Floats = np.zeros(across.count)
        self.keys: Floats = np.empty(lines.count)  # zero for a line with nothing to compare
        self.table: Longs = np.empty(2 * lines.count + 1, np.int64)  # a tag, then 31 bits of line
        state: cython.longlong = 1
        for k in range(across.count):
            state = state * 48271 % 2147483647  # Lehmer's generator
            self.weight[k] = state * (1 / 2147483647.0)

    def update(self) -> cython.bint:
        """Renew the keys of the lines that have changed, and tell whether there were any."""
        begin, self.read = self.read, self.lines.close_log()
        for position in range(begin, self.read):
            line = self.lines.changed_at(position)
            if line >= 0:
                self.keys[line] = self._key(line)
        return begin < self.read

    def _key(self, line: cython.int) -> float:
        """A number between 0 and 1 from the line's pattern, and from its values up to a factor."""
        lines = self.lines
        pattern = weighted = 0.0
        largest: float = 0.0
        for p in range(lines.start[line], lines.end[line]):
            k = lines.index[p]
            if self.shortest <= 1 or self.across.size[k] >= self.shortest:
                pattern += self.weight[k]
                weighted += self.weight[k] * lines.value[p]
                largest = max(largest, abs(lines.value[p]))
        if largest == 0:
            return 0.0
        key: float = pattern + 0.618 * abs(weighted) / largest
        return key / (8 + key)

    def clear(self) -> cython.void:
        """Empty the table."""
        self.count = 2 * self.lines.remaining + 1
        for slot in range(self.count):
            self.table[slot] = -1

    def meet(self, line: cython.int, key: float) -> cython.int:
        """The first line that came with this key, which is between 0 and 1. It may be `line`."""
        tag = _tag(key)
        slot = self._slot(tag)
        if self.table[slot] < 0:
            self.table[slot] = tag << 31 | cython.cast(cython.longlong, line)
        first: cython.int = self.table[slot] & 0x7FFFFFFF
        return first

    def replace(self, line: cython.int, key: float) -> cython.void:
        """Let `line` stand for a key that has been met."""
        tag = _tag(key)
        self.table[self._slot(tag)] = tag << 31 | cython.cast(cython.longlong, line)

    def _slot(self, tag: cython.longlong) -> cython.Py_ssize_t:
        mixed: cython.longlong = tag * 1640531527 >> 1 & 0x7FFFFFFF  # Fibonacci hashing
        slot: cython.Py_ssize_t = mixed * self.count >> 31
        while self.table[slot] >= 0 and self.table[slot] >> 31 != tag:
            slot = slot + 1 if slot + 1 < self.count else 0
        return slot

    def ratio(self, line: cython.int, other: cython.int) -> float:
        """The factor by which `other` gives `line`, or zero if there is none."""
        lines = self.lines
        unmatched: cython.int = 0
        for p in range(lines.start[other], lines.end[other]):
            if self.across.size[lines.index[p]] >= self.shortest:
                self.scattered[lines.index[p]] = lines.value[p]
                unmatched += 1
        ratio = 0.0
        for p in range(lines.start[line], lines.end[line]):
            k, a = lines.index[p], lines.value[p]
            if self.across.size[k] < self.shortest:
                continue
            if ratio == 0 and self.scattered[k] != 0:
                ratio = a / self.scattered[k]
            if not abs(a - ratio * self.scattered[k]) <= 0.01 * TIE * abs(a):
                unmatched = -1
                break
            unmatched -= 1
        for p in range(lines.start[other], lines.end[other]):
            self.scattered[lines.index[p]] = 0.0
        return ratio if unmatched == 0 else 0.0
