# cython: infer_types=True
"""Work arrays, cut from shared blocks.

The simplex method needs a hundred. On a small LP, making each in NumPy costs more than the pivots.
"""

import cython
import numpy as np

if not cython.compiled:
    from lpsolve.runtime.arrays import Floats, Ints

BLOCK = 15000  # items: so few that the allocator reuses their memory


class Arena:
    def __init__(self) -> None:
        self.spare_ints: Ints = np.empty(BLOCK, np.int32)
        self.spare_floats: Floats = np.empty(BLOCK)

    def ints(self, size: cython.Py_ssize_t) -> Ints:
        if 2 * size > BLOCK:
            return np.empty(size, np.int32)
        if size >= len(self.spare_ints):
            self.spare_ints = np.empty(BLOCK, np.int32)
        spare = self.spare_ints
        self.spare_ints = spare[size:]
        return spare[:size]

    def floats(self, size: cython.Py_ssize_t) -> Floats:
        if 2 * size > BLOCK:
            return np.empty(size)
        if size >= len(self.spare_floats):
            self.spare_floats = np.empty(BLOCK)
        spare = self.spare_floats
        self.spare_floats = spare[size:]
        return spare[:size]

    def zeros(self, size: cython.Py_ssize_t) -> Floats:
        if 2 * size > BLOCK:
            return np.zeros(size)
        floats = self.floats(size)
        floats[:] = 0.0
        return floats
