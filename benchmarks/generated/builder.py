"""Write an LP with arrays of indices, much as one writes it on paper with subscripts."""

import numpy as np
import scipy.sparse as sp
from numpy.typing import ArrayLike, NDArray

from lpsolve import LinearProgram

INF = np.inf
Shape = int | tuple[int, ...]
Indices = NDArray[np.intp]


class Builder:
    """`columns` and `rows` add a block of that shape, and return its indices. Data broadcast."""

    def __init__(self) -> None:
        self._columns: list[NDArray] = []
        self._rows: list[NDArray] = []
        self._entries: list[list[NDArray]] = []

    def columns(
        self, shape: Shape, cost: ArrayLike = 0, lower: ArrayLike = 0, upper: ArrayLike = INF
    ) -> Indices:
        return _append(self._columns, shape, cost, lower, upper)

    def rows(self, shape: Shape, lower: ArrayLike = -INF, upper: ArrayLike = INF) -> Indices:
        return _append(self._rows, shape, lower, upper)

    def equations(self, shape: Shape, value: ArrayLike = 0) -> Indices:
        return self.rows(shape, value, value)

    def put(self, rows: ArrayLike, columns: ArrayLike, values: ArrayLike = 1.0) -> None:
        """Entries at the same place add up."""
        self._entries.append([part.ravel() for part in np.broadcast_arrays(rows, columns, values)])

    def problem(self) -> LinearProgram:
        c, col_lower, col_upper = np.hstack(self._columns)
        row_lower, row_upper = np.hstack(self._rows)
        i, j, values = map(np.concatenate, zip(*self._entries, strict=True))
        A = sp.csc_array((values.astype(float), (i, j)), shape=(len(row_lower), len(c)))
        return LinearProgram(c, A, row_lower, row_upper, col_lower, col_upper)


def _append(blocks: list[NDArray], shape: Shape, *data: ArrayLike) -> Indices:
    first = sum(block.shape[1] for block in blocks)
    blocks.append(np.array([np.broadcast_to(each, shape).ravel() for each in data], float))
    return np.arange(first, first + blocks[-1].shape[1]).reshape(shape)


def neighbours(grid: Indices) -> Indices:
    """The two ends of each edge of a square grid, as an array of two rows."""
    across, down = (grid[:, :-1], grid[:, 1:]), (grid[:-1], grid[1:])
    return np.hstack([np.reshape(ends, (2, -1)) for ends in (across, down)])


def distances(rng: np.random.Generator, first: int, second: int) -> NDArray:
    """Between two sets of random points in the unit square."""
    a, b = (rng.random(count) + 1j * rng.random(count) for count in (first, second))
    return np.abs(a[:, None] - b)
