# cython: infer_types=True
"""One side of the working matrix: all its rows, or all its columns."""

from typing import Self

import cython

from lpsolve.postsolve.trail import enlarged
from lpsolve.presolve.parameters import MAX_WASTE_SHARE, MIN_WASTE
from lpsolve.problem import INFINITE

if not cython.compiled:
    from lpsolve.presolve.parameters import INF
    from lpsolve.runtime import allocate
    from lpsolve.runtime.allocate import Pool
    from lpsolve.runtime.arrays import Flags, Floats, Ints

LAST = cython.declare(cython.int, 2**31 - 1)  # the last position that 32 bits can index
NO_LIMIT = cython.declare(cython.double, INFINITE)


def _grown(needed: int) -> int:
    if needed >= LAST:
        raise MemoryError("the LP is too large for presolve's 32-bit indices; switch presolve off")
    return min(2 * needed, LAST)


class Lines:
    """Sparse lines with their limits, and a log of which of them have changed.

    A line's entries lie, in no order, at the positions from `start` to `end` of `index` and
    `value`. `twin` is the same entry's position in the lines `across`, so that an entry is
    removed from both in constant time. A line that outgrows its room moves to the end.

    The log is the work list of every rule: each remembers how far it has read. `latest` is a
    line's last place in the log, so that a line which is there twice is visited once.
    """

    def __init__(self, lower: Floats, upper: Floats, nonzeros: int, pool: Pool) -> None:
        count = len(lower)
        self.count = self.remaining = self.logged = count
        self.used = nonzeros
        self._plan_compaction()
        self.seen = 0
        self.lower: Floats = pool.floats(count)
        self.upper: Floats = pool.floats(count)
        self.magnitude: Floats = pool.floats(count)  # largest term added to a limit or to a cost
        self.start: Ints = pool.ints(count)
        self.end: Ints = pool.ints(count)
        self.room_end: Ints = pool.ints(count)
        self.size: Ints = pool.ints(count)
        self.index: Ints = pool.ints(_grown(nonzeros))
        self.twin: Ints = pool.ints(_grown(nonzeros))
        self.value: Floats = pool.floats(_grown(nonzeros))
        self.log: Ints = pool.ints(_grown(2 * count + 100))
        self.latest: Ints = pool.ints(count)
        self.batch: Ints = pool.ints(count + 1)
        self.alive: Flags = pool.flags(count)
        self.stale: Flags = pool.flags(count)  # changed since its sums were taken
        self.lower[:] = lower
        self.upper[:] = upper
        self.magnitude[:] = 0.0
        self.size[:] = 0
        self.alive[:] = True
        self.stale[:] = True
        for line in range(self.count):
            self.log[line] = self.latest[line] = line

    def touch(self, line: cython.int) -> cython.void:
        """Note that a line has changed."""
        self.stale[line] = True
        if self.latest[line] >= self.seen:
            return
        self.log[self.logged] = line
        self.latest[line] = self.logged
        self.logged += 1

    def close_log(self) -> cython.int:
        """The end of the log, for a reader who is about to read up to it.

        Until the next call each line is logged once at most, and there is room for that.
        """
        needed = cython.cast(cython.Py_ssize_t, self.logged) + self.remaining
        if needed > len(self.log):
            self.log = enlarged(self.log, self.logged, _grown(needed))
        self.seen = self.logged
        return self.logged

    def changed_at(self, position: cython.int) -> cython.int:
        """The line at this place in the log, or -1 if it is gone or comes again later."""
        line: cython.int = self.log[position]
        return line if self.latest[line] == position else -1

    def gather(self, begin: cython.int, longest: cython.int) -> cython.int:
        """Fill `batch` with the lines in the log from `begin` on, up to a length: how many."""
        count: cython.int = 0
        for position in range(begin, self.logged):
            line = self.log[position]
            self.batch[count] = line  # overwritten if not wanted, which is faster than a branch
            count += 1 if (self.latest[line] == position) & (self.size[line] <= longest) else 0
        return count

    def limit(self, line: cython.int, direction: float) -> float:
        """The upper limit for a positive direction, or else the lower."""
        limit: float = self.upper[line] if direction > 0 else self.lower[line]
        return limit

    def largest(self, line: cython.int) -> float:
        """The largest magnitude of an entry."""
        largest: float = 0.0
        for p in range(self.start[line], self.end[line]):
            largest = max(largest, abs(self.value[p]))
        return largest

    def limits_are_in_range(self) -> bool:
        """Whether every limit is either absent or small enough to count as finite."""
        for line in range(self.count):
            lower, upper = self.lower[line], self.upper[line]
            if self.alive[line] and not (
                (abs(lower) < NO_LIMIT or lower == -INF) and (abs(upper) < NO_LIMIT or upper == INF)
            ):
                return False
        return True

    def append(self, across: Self, line: cython.int, index: cython.int, value: float) -> cython.int:
        """Add an entry on this side only, and give its position."""
        if self.end[line] == self.room_end[line]:
            self._move_to_end(across, line)
        p: cython.int = self.end[line]
        self.index[p] = index
        self.value[p] = value
        self.end[line] += 1
        self.size[line] += 1
        return p

    def discard(self, across: Self, line: cython.int, p: cython.int) -> cython.void:
        """Remove an entry on this side only. The line's last entry takes its place."""
        self.end[line] -= 1
        self.size[line] -= 1
        last = self.end[line]
        if p != last:
            self.index[p] = self.index[last]
            self.value[p] = self.value[last]
            self.twin[p] = self.twin[last]
            across.twin[self.twin[p]] = p

    def remove(self, across: Self, line: cython.int) -> cython.void:
        """Remove a line, and its entries on both sides."""
        for p in range(self.start[line], self.end[line]):
            across.discard(self, self.index[p], self.twin[p])
            across.touch(self.index[p])
        self.end[line] = self.start[line]
        self.size[line] = 0
        self.alive[line] = False
        self.latest[line] = LAST
        self.remaining -= 1

    def compact(self, across: Self, nonzeros: cython.Py_ssize_t) -> cython.void:
        """Give back the room that lines have left behind. No position stays valid."""
        index: Ints = allocate.empty_ints(_grown(nonzeros))
        twin: Ints = allocate.empty_ints(len(index))
        value: Floats = allocate.empty_floats(len(index))
        q: cython.int = 0
        for line in range(self.count):
            first = q
            for p in range(self.start[line], self.end[line]):
                index[q], twin[q], value[q] = self.index[p], self.twin[p], self.value[p]
                across.twin[twin[q]] = q
                q += 1
            self.start[line], self.end[line], self.room_end[line] = first, q, q
        self.index, self.twin, self.value, self.used = index, twin, value, q
        self._plan_compaction()

    def _plan_compaction(self) -> cython.void:
        waste = max(MAX_WASTE_SHARE * (float(self.used) + self.count), MIN_WASTE)
        self.compact_at = min(self.used + int(waste), LAST)

    def _move_to_end(self, across: Self, line: cython.int) -> cython.void:
        room = 2 * cython.cast(cython.Py_ssize_t, self.size[line]) + 2
        if self.used + room > len(self.value):
            size = _grown(self.used + room)
            self.index = enlarged(self.index, self.used, size)
            self.twin = enlarged(self.twin, self.used, size)
            self.value = enlarged(self.value, self.used, size)
        q = self.used
        for p in range(self.start[line], self.end[line]):
            self.index[q] = self.index[p]
            self.value[q] = self.value[p]
            self.twin[q] = self.twin[p]
            across.twin[self.twin[q]] = q
            q += 1
        self.start[line], self.end[line] = self.used, q
        self.used += room
        self.room_end[line] = self.used
