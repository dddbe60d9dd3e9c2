# cython: infer_types=True
"""Colour refinement: the classes of rows and of columns that nothing in the LP tells apart.

Lines of one colour have the same limits and cost, and the same values in the lines of each colour
across. A line's signature is a sum of hashes, one for each entry, so their order does not matter.
Only a line that gets a new colour adds to the signatures across, and one part of a class that
splits keeps the old colour. So a round costs what has changed.
"""

from typing import Self

import cython

if not cython.compiled:
    from lpsolve.presolve.model import Model
    from lpsolve.presolve.parameters import SMALL_LP_ALLOWANCE, SYMMETRY_PASSES
    from lpsolve.presolve.signatures import Signatures, added, mixed
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Flags, Ints, Longs
    from lpsolve.runtime.processor import bits_of


class Colouring:
    """The colours of the rows, or of the columns. `members` counts the lines of each.

    `queue` holds the lines that are `waiting` for `split`, and then those that it has `changed`.
    """

    def __init__(self, signatures: Signatures) -> None:
        """Every line waits, with its signature, which this takes over."""
        lines = self.lines = signatures.lines
        size = lines.count + 1
        self.colour: Ints = allocate.zero_ints(size)
        self.members: Ints = allocate.zero_ints(size)
        self.queue: Ints = allocate.empty_ints(size)
        # By place in the queue: the first place with its signature. By that first place: the
        # group's size, and later its colour.
        self.group: Ints = allocate.empty_ints(size)
        self.group_size: Ints = allocate.empty_ints(size)
        # By colour: how many of its lines are waiting, and its largest group.
        self.covered: Ints = allocate.zero_ints(size)
        self.largest: Ints = allocate.zero_ints(size)
        self.table: Ints = allocate.empty_ints(4 * lines.remaining + 2)
        self.signature: Longs = signatures.signature
        self.is_waiting: Flags = allocate.zero_flags(lines.count)
        self.is_waiting[:] = lines.alive
        self.colours, self.waiting, self.changed = 1, 0, 0
        self.members[0] = lines.remaining
        for line in range(lines.count):
            if lines.alive[line]:
                self.queue[self.waiting] = line
                self.waiting += 1
        self.changed = self.waiting

    def send(self, across: Self) -> cython.Py_ssize_t:
        """Add the entries of the changed lines to the signatures across: how many there were."""
        lines = self.lines
        entries: cython.Py_ssize_t = 0
        for place in range(self.changed):
            line = self.queue[place]
            label = self.signature[line]
            entries += lines.size[line]
            for p in range(lines.start[line], lines.end[line]):
                k = lines.index[p]
                if not across.is_waiting[k]:
                    across.is_waiting[k], across.signature[k] = True, across.colour[k]
                    across.queue[across.waiting] = k
                    across.waiting += 1
                across.signature[k] = added(
                    across.signature[k], mixed(label, bits_of(lines.value[p]))
                )
        return entries

    def split(self, is_first: cython.bint) -> cython.void:
        """Split the classes by the waiting lines' signatures. At first all count as changed."""
        self._group()
        self._name_groups()
        self.changed = 0
        for place in range(self.waiting):
            line, new = self.queue[place], self.group_size[self.group[place]]
            old = self.colour[line]
            self.covered[old] = 0
            self.members[old] -= 1
            self.members[new] += 1
            self.colour[line], self.is_waiting[line] = new, False
            if new != old or is_first:
                self.signature[line] = mixed(new, 0x5BD1E995)
                self.queue[self.changed] = line
                self.changed += 1
        self.waiting = 0

    def _group(self) -> cython.void:
        """Gather equal signatures in a hash table, and find each colour's largest group."""
        size: cython.Py_ssize_t = 2
        while size < 2 * cython.cast(cython.Py_ssize_t, self.waiting):
            size *= 2
        self.table[:size] = -1
        for place in range(self.waiting):
            line = self.queue[place]
            signature, colour = self.signature[line], self.colour[line]
            slot: cython.Py_ssize_t = signature & (size - 1)
            first = self.table[slot]
            while first >= 0 and self.signature[self.queue[first]] != signature:
                slot = (slot + 1) & (size - 1)
                first = self.table[slot]
            if first < 0:
                first = self.table[slot] = place
                self.group_size[first] = 0
            self.group[place] = first
            self.group_size[first] += 1
            is_new: cython.bint = self.covered[colour] == 0
            if is_new or self.group_size[first] > self.group_size[self.largest[colour]]:
                self.largest[colour] = first
            self.covered[colour] += 1

    def _name_groups(self) -> cython.void:
        """The old colour stays with the lines that were not reached, or else the largest group."""
        for place in range(self.waiting):
            if self.group[place] == place:
                old = self.colour[self.queue[place]]
                if self.covered[old] == self.members[old] and self.largest[old] == place:
                    self.group_size[place] = old
                else:
                    self.group_size[place] = self.colours
                    self.colours += 1


def refine(model: Model, first: Colouring, second: Colouring, most: float) -> cython.bint:
    """Split until nothing changes. Give up once a side has more than `most` colours per line."""
    budget = model.effort + SYMMETRY_PASSES * (model.nonzeros + SMALL_LP_ALLOWANCE)
    splits: cython.int = 0
    while splits < 2 or second.changed:
        if model.must_stop(second.send(first) + 10) or model.effort > budget:
            return False
        first.split(splits < 2)
        if first.colours > most * first.lines.remaining:
            return False
        first, second = second, first
        splits += 1
    return True
