"""A checked LP's arrays as compiled loops take them.

Each such view of a NumPy array costs as much as a pass over a small LP. So they are made once, and
kept while the LP changes in other parts.
"""

from typing import Any

import cython

if not cython.compiled:
    from lpsolve.linalg.blocks import row_blocks
    from lpsolve.runtime.arrays import Floats, Ints


class TypedMatrix:
    """Compressed columns."""

    def __init__(self, A: Any) -> None:
        self.start: Ints = A.indptr
        self.row: Ints = A.indices
        self.value: Floats = A.data
        self.rows, self.columns = A.shape
        self._has_blocks = False

    def blocks(self) -> Ints:
        """For each row, the first row of its independent block."""
        if not self._has_blocks:
            self._blocks, self._has_blocks = row_blocks(self.start, self.row, self.rows), True
        return self._blocks


class TypedLP:
    """`sense` is 1 for minimising, and -1 for maximising."""

    def __init__(self, lp: Any) -> None:
        self.lp: Any = None
        self.take(lp)

    def take(self, lp: Any) -> cython.bint:
        """Go over to another LP. An array that it shares with the last must not have changed.

        Returns whether its matrix or its limits are new.
        """
        old, self.lp = self.lp, None  # in case Ctrl-C comes halfway
        if old is None or lp.c is not old.c:
            self.c: Floats = lp.c
        self.sense = -1.0 if lp.maximize else 1.0
        is_new: cython.bint = old is None or lp.A is not old.A
        if is_new:
            self.A = TypedMatrix(lp.A)
        if is_new or lp.row_lower is not old.row_lower or lp.row_upper is not old.row_upper:
            self.row_lower: Floats = lp.row_lower
            self.row_upper: Floats = lp.row_upper
            is_new = True
        if is_new or lp.col_lower is not old.col_lower or lp.col_upper is not old.col_upper:
            self.col_lower: Floats = lp.col_lower
            self.col_upper: Floats = lp.col_upper
            is_new = True
        self.lp = lp
        return is_new
