"""Delete rows and columns from an LP for as long as it still shows a fault."""

from collections.abc import Callable

import numpy as np

from lpsolve.problem import LinearProgram

# Each trial solves an LP or two, so the trials are limited by the sum of their sizes. That many
# take some seconds. A small LP's size counts as the least, for the fixed cost of a solve.
BUDGET, LEAST_SIZE = 500_000, 500


def size(lp: LinearProgram) -> int:
    return int(sum(lp.A.shape) + lp.A.nnz)


def shrunk(lp: LinearProgram, shows_fault: Callable[[LinearProgram], bool]) -> LinearProgram:
    """Delete blocks of half the lines, then of a quarter, and so on down to single lines."""
    lp, spent = _with_names(lp), 0
    block = max(lp.A.shape)
    while block:
        block, before = (block + 1) // 2, size(lp)
        for axis in 0, 1:
            start = 0
            while start < lp.A.shape[axis] and spent < BUDGET:
                trial = _without(lp, axis, start, block)
                spent += max(size(trial), LEAST_SIZE)
                if trial.A.shape[1] and shows_fault(trial):
                    lp = trial
                else:
                    start += block
        if block == 1 and size(lp) == before:
            break
    return lp


def _with_names(lp: LinearProgram) -> LinearProgram:
    """So that each line keeps its name when those before it go."""
    named, (rows, columns) = lp.copy(), lp.A.shape
    named.row_names = [lp.row_name(i) for i in range(rows)]
    named.col_names = [lp.col_name(j) for j in range(columns)]
    return named


def _without(lp: LinearProgram, axis: int, start: int, count: int) -> LinearProgram:
    smaller = lp.copy()
    remove = smaller.remove_columns if axis else smaller.remove_rows
    remove(np.arange(start, min(start + count, lp.A.shape[axis])))
    return smaller
