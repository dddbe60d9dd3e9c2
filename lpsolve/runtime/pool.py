# cython: infer_types=True
"""Many work arrays, cut from one block of memory.

One block spares a small LP many calls of NumPy, and a large one most of its page faults.
The block is freed with the last array that was cut from it.
"""

import cython
import numpy as np

if not cython.compiled:
    from lpsolve.runtime.arrays import Flags, Floats, Ints, Longs

GAP = cython.declare(cython.Py_ssize_t, 8)  # words between arrays: no two share a cache line


class Pool:
    """Hands out arrays whose contents are undefined. Sizes are in words of eight bytes."""

    def __init__(self, words: int) -> None:
        self._renew(words)

    def floats(self, count: cython.Py_ssize_t) -> Floats:
        start = self._take(count)
        return self.as_floats[start : start + count]

    def longs(self, count: cython.Py_ssize_t) -> Longs:
        start = self._take(count)
        return self.as_longs[start : start + count]

    def ints(self, count: cython.Py_ssize_t) -> Ints:
        start = 2 * self._take(count // 2 + 1)
        return self.as_ints[start : start + count]

    def flags(self, count: cython.Py_ssize_t) -> Flags:
        start = 8 * self._take(count // 8 + 1)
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
