"""The allocator of the compiled loops' work arrays: many arrays are cut from one block of memory.

A solve needs several hundred arrays, and each costs microseconds to get from NumPy. The functions
here are like NumPy's `empty`, `zeros` and `full`, but cut small arrays from a `Pool` that all
solves share, under the GIL.

Presolve knows roughly how much it will need, and has a `Pool` of that size to itself. The C library
reuses one large block from solve to solve, where it would hand many smaller ones back to the
system. Without that pool, repeated solves of NETLIB's LPs had ten times as many page faults.

A block is freed with the last array that was cut from it. One array thus keeps a whole block
alive, so an array that users will hold must come from NumPy.
"""

import cython
import numpy as np

if not cython.compiled:
    from lpsolve.runtime.arrays import Flags, Floats, Ints, Longs

# These are in words of eight bytes. An array of more than SMALL comes from NumPy, so at most a
# sixteenth of a shared block goes unused. The GAP between arrays is a cache line, for which two
# threads that write to neighbouring arrays would otherwise compete.
SMALL, BLOCK, GAP = 2048, 32768, 8


class Pool:
    """Hands out arrays whose contents are undefined. Sizes are in words of eight bytes."""

    def __init__(self, words: int) -> None:
        self._renew(words)

    def floats(self, count: cython.Py_ssize_t) -> Floats:
        start: cython.Py_ssize_t = self._take(count)
        return self.as_floats[start : start + count]

    def longs(self, count: cython.Py_ssize_t) -> Longs:
        start: cython.Py_ssize_t = self._take(count)
        return self.as_longs[start : start + count]

    def ints(self, count: cython.Py_ssize_t) -> Ints:
        start: cython.Py_ssize_t = 2 * self._take(count // 2 + 1)
        return self.as_ints[start : start + count]

    def flags(self, count: cython.Py_ssize_t) -> Flags:
        start: cython.Py_ssize_t = 8 * self._take(count // 8 + 1)
        return self.as_flags[start : start + count]

    def has_room(self, words: cython.Py_ssize_t) -> cython.bint:
        return self.used + words <= len(self.as_floats)

    def _take(self, words: cython.Py_ssize_t) -> cython.Py_ssize_t:
        """Where the words begin. If the block is used up, they get a block of their own."""
        if not self.has_room(words):
            self._renew(words)
        start: cython.Py_ssize_t = self.used
        self.used += words + GAP
        return start

    def _renew(self, words: cython.Py_ssize_t) -> cython.void:
        block = np.empty(words)
        self.as_floats: Floats = block
        self.as_longs: Longs = block.view(np.int64)
        self.as_ints: Ints = block.view(np.int32)
        self.as_flags: Flags = block.view(np.uint8)
        self.used = 0


_pool = cython.declare(Pool, Pool(0))


def _is_small(words: cython.Py_ssize_t) -> cython.bint:
    """Uncompiled, another thread could break in between two lines, so no pool is shared."""
    return cython.compiled and 0 <= words <= SMALL


def _pool_for(words: cython.Py_ssize_t) -> Pool:
    global _pool
    if not _pool.has_room(words):
        _pool = Pool(BLOCK)
    return _pool


def empty_floats(count: cython.Py_ssize_t) -> Floats:
    if _is_small(count):
        return _pool_for(count).floats(count)
    return np.empty(count)


def empty_longs(count: cython.Py_ssize_t) -> Longs:
    if _is_small(count):
        return _pool_for(count).longs(count)
    return np.empty(count, np.int64)


def empty_ints(count: cython.Py_ssize_t) -> Ints:
    if _is_small(count // 2):
        return _pool_for(count // 2 + 1).ints(count)
    return np.empty(count, np.int32)


def zero_floats(count: cython.Py_ssize_t) -> Floats:
    """NumPy's large zeros take no memory until they are written."""
    if _is_small(count):
        return full_floats(count, 0.0)
    return np.zeros(count)


def zero_longs(count: cython.Py_ssize_t) -> Longs:
    values: Longs = empty_longs(count)
    values[:] = 0
    return values


def zero_ints(count: cython.Py_ssize_t) -> Ints:
    if _is_small(count // 2):
        return full_ints(count, 0)
    return np.zeros(count, np.int32)


def zero_flags(count: cython.Py_ssize_t) -> Flags:
    if not _is_small(count // 8):
        return np.zeros(count, np.uint8)
    values: Flags = _pool_for(count // 8 + 1).flags(count)
    values[:] = 0
    return values


def full_floats(count: cython.Py_ssize_t, value: cython.double) -> Floats:
    values: Floats = empty_floats(count)
    values[:] = value
    return values


def full_ints(count: cython.Py_ssize_t, value: cython.int) -> Ints:
    values: Ints = empty_ints(count)
    values[:] = value
    return values


def range_ints(count: cython.Py_ssize_t) -> Ints:
    values: Ints = empty_ints(count)
    k: cython.Py_ssize_t
    for k in range(count):
        values[k] = k
    return values


def copy_ints(values: Ints) -> Ints:
    copy: Ints = empty_ints(len(values))
    copy[:] = values
    return copy
