# cython: infer_types=True
"""Find lines that are multiples of each other by hashing, for the two duplicate rules."""

import cython

if not cython.compiled:
    from lpsolve.presolve.lines import Lines
    from lpsolve.runtime import allocate
    from lpsolve.runtime.allocate import Pool
    from lpsolve.runtime.arrays import Floats, Ints, Longs

LINE_BITS = cython.declare(cython.int, 2**31 - 1)


@cython.cfunc
@cython.exceptval(check=False)
def _packed(key: float, line: cython.int) -> cython.longlong:
    """The key's first 32 bits, which its rounding errors seldom reach, and then the line."""
    tag = cython.cast(cython.longlong, key * 4294967295.0) if 0 < key <= 1 else 0
    return tag << 31 | cython.cast(cython.longlong, line)


class Parallels:
    """Each line has a hash that its multiples share. A hash table brings them together.

    Entries whose crossing line has fewer than `shortest` entries are left aside. The others
    must agree to the relative error `tie`.
    """

    def __init__(self, lines: Lines, across: Lines, shortest: int, tie: float, pool: Pool) -> None:
        self.lines, self.across, self.shortest, self.tie = lines, across, shortest, tie
        self.read = self.count = 0
        self.weight: Floats = pool.floats(across.count)
        self.scattered: Floats = pool.floats(across.count)
        self.keys: Floats = pool.floats(lines.count)  # zero for a line with nothing to compare
        self.entered: Longs = pool.longs(lines.count)
        self.members: Ints = pool.ints(lines.count + 1)
        self.first: Ints = pool.ints(lines.count)  # the first line of a member's group
        self.scattered[:] = 0.0
        state: cython.longlong = 1
        for k in range(across.count):
            state = state * 1103515245 + 12345 & LINE_BITS  # a linear congruential generator
            self.weight[k] = state * (1 / 2147483648.0)

    def find(self) -> cython.int:
        """Hash the lines that have changed and, if there are any, `group` all lines."""
        lines = self.lines
        begin, self.read = self.read, lines.close_log()
        if begin == self.read:
            return 0
        for k in range(lines.gather(begin, LINE_BITS)):
            self.keys[lines.batch[k]] = self._key(lines.batch[k])
        for line in range(lines.count):
            if lines.alive[line] and self.keys[line] > 0:
                self.enter(line, self.keys[line])
        return self.group()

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

    def enter(self, line: cython.int, key: float) -> cython.void:
        """Enter a line for the next `group`, with a key between 0 and 1. Lines come in order."""
        self.entered[self.count] = _packed(key, line)
        self.count += 1

    def group(self) -> cython.int:
        """Group the entered lines by hash. Those that are not alone become the `members`.

        Gives their number. They are in their own order, in which memory is read fastest.
        """
        line: cython.int
        entered, self.count = self.count, 0
        if entered < 2:
            return 0
        mask: cython.Py_ssize_t = 3
        while mask < 3 * cython.cast(cython.Py_ssize_t, entered):
            mask = 2 * mask + 1
        table: Ints = allocate.full_ints(mask + 1, -1)  # the first place with each hash
        self.first[:] = -1
        for place in range(entered):
            tag = self.entered[place] >> 31
            slot = tag & mask
            while table[slot] >= 0 and self.entered[table[slot]] >> 31 != tag:
                slot = (slot + 1) & mask
            if table[slot] < 0:
                table[slot] = place
            else:
                first: cython.int = self.entered[table[slot]] & LINE_BITS
                self.first[self.entered[place] & LINE_BITS] = self.first[first] = first
        count: cython.int = 0
        for line in range(self.lines.count):
            self.members[count] = line
            count += 1 if self.first[line] >= 0 else 0
        return count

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
            if not abs(a - ratio * self.scattered[k]) <= self.tie * abs(a):
                unmatched = -1
                break
            unmatched -= 1
        for p in range(lines.start[other], lines.end[other]):
            self.scattered[lines.index[p]] = 0.0
        return ratio if unmatched == 0 else 0.0
