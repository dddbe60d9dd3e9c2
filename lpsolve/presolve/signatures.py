# cython: infer_types=True
"""A quick test that most LPs have no symmetry, before `partition` searches for it.

A line's *signature* is a hash of its limits and cost. Each round mixes in the line's entries, with
the signatures of the lines across. Symmetric lines always have equal signatures, so if nearly all
signatures differ, there is little to fold. A round only reads the matrix once, in order. It takes
much less time and memory than one of `partition`, which must keep track of the classes.
"""

from typing import Self

import cython

from lpsolve.presolve.parameters import (
    SIGNATURE_MAX_DISTINCT_SHARE,
    SIGNATURE_MIN_GROWTH,
    SIGNATURE_ROUNDS,
    SIGNATURE_SAMPLE,
)

if not cython.compiled:
    from lpsolve.presolve.lines import Lines
    from lpsolve.presolve.model import Model
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats, Longs
    from lpsolve.runtime.processor import bits_of


def mixed(first: cython.longlong, second: cython.longlong) -> cython.longlong:
    """62 well-mixed bits from two numbers."""
    bits: cython.ulonglong = cython.cast(cython.ulonglong, first ^ second)
    mask: cython.ulonglong = 0x3FFFFFFFFFFFFFFF
    odd: cython.ulonglong = 0x2545F4914F6CDD1D
    bits = (bits ^ bits >> 32) * odd & mask
    bits = (bits ^ bits >> 29) * odd & mask
    return cython.cast(cython.longlong, bits ^ bits >> 32)


def added(first: cython.longlong, second: cython.longlong) -> cython.longlong:
    """A sum of hashes, in which their order does not matter."""
    mask: cython.longlong = 0x3FFFFFFFFFFFFFFF
    return (first + second) & mask


class Signatures:
    """Of the rows, or of the columns. `distinct` estimates how many different ones there are."""

    def __init__(self, lines: Lines, cost: Floats) -> None:
        self.lines, self.distinct = lines, 0.0
        self.signature: Longs = allocate.empty_longs(lines.count)
        for line in range(lines.count):
            if lines.alive[line]:  # to add zero makes -0.0 the same as 0.0
                signature = mixed(1, bits_of(lines.lower[line] + 0.0))
                signature = mixed(signature, bits_of(lines.upper[line] + 0.0))
                if len(cost) and cost[line] != 0:
                    signature = mixed(signature, bits_of(cost[line]))
                self.signature[line] = signature

    def extend(self, across: Self) -> cython.void:
        """Mix each line's entries into its signature."""
        lines = self.lines
        for line in range(lines.count):
            if lines.alive[line]:
                total: cython.longlong = 0
                for p in range(lines.start[line], lines.end[line]):
                    entry = mixed(across.signature[lines.index[p]], bits_of(lines.value[p]))
                    total = added(total, entry)
                self.signature[line] = mixed(self.signature[line] >> 1, total)

    def count(self) -> cython.void:
        """Count the signatures whose low bits are zero. These are a fair sample of all."""
        lines = self.lines
        thinning: cython.longlong = 1
        while thinning * SIGNATURE_SAMPLE < lines.remaining:
            thinning *= 2
        size: cython.Py_ssize_t = 4
        while size * thinning < 2 * cython.cast(cython.longlong, lines.remaining):
            size *= 2
        table: Longs = allocate.zero_longs(size)
        found: cython.Py_ssize_t = 0
        for line in range(lines.count):
            if lines.alive[line] and self.signature[line] & (thinning - 1) == 0:
                slot: cython.Py_ssize_t = self.signature[line] >> 32 & (size - 1)
                while table[slot] != 0 and table[slot] != self.signature[line]:
                    slot = (slot + 1) & (size - 1)
                if table[slot] == 0 and found + 1 < size:  # a full table would end no search
                    table[slot] = self.signature[line]
                    found += 1
        self.distinct = found * thinning


def may_be_symmetric(model: Model, first: Signatures, second: Signatures) -> cython.bint:
    """Extend the two sides in turn, for as long as that tells many more lines apart."""
    for _ in range(2 * SIGNATURE_ROUNDS):
        if model.must_stop(model.nonzeros):
            return False
        before = first.distinct
        first.extend(second)
        first.count()
        if first.distinct > SIGNATURE_MAX_DISTINCT_SHARE * first.lines.remaining:
            return False
        if first.distinct < SIGNATURE_MIN_GROWTH * before:
            break
        first, second = second, first
    return True
