"""Small LPs whose answer is known because it was chosen first.

The numbers are small integers, so ties and degeneracy are the rule.
"""

from typing import Any

import numpy as np
from numpy.random import Generator
from numpy.typing import ArrayLike

from lpsolve.problem import LinearProgram
from lpsolve.runtime.arrays import Floats

INF = np.inf
ENTRIES = [-3, -2, -1, -1, 1, 1, 1, 2, 4]

Gaps = tuple[float, float] | None  # from a value down to its lower limit and up to its upper


class Draft:
    """A minimisation with a known optimum `x`, `y`. Rows and columns are added around it."""

    def __init__(self, rng: Generator, rows: int, columns: int) -> None:
        self.rng = rng
        self.A: Floats = np.zeros((0, 0))
        self.c, self.x, self.col_lower, self.col_upper = (np.zeros(0) for _ in range(4))
        self.y, self.row_lower, self.row_upper = (np.zeros(0) for _ in range(3))
        for _ in range(columns):
            self.add_column([])
        for _ in range(rows):
            self.add_row(self.some_row(int(rng.integers(2, 6))))

    def entry(self) -> float:
        return float(self.rng.choice(ENTRIES))

    def sparse(self, length: int, count: int) -> Floats:
        vector = np.zeros(length)
        places = self.rng.choice(length, min(count, length), replace=False)
        vector[places] = self.rng.choice(ENTRIES, len(places))
        return vector

    def some_row(self, count: int) -> Floats:
        return self.sparse(len(self.x), count)

    def some_column(self, count: int) -> Floats:
        return self.sparse(len(self.y), count)

    def limits_around(
        self, value: float, gaps: Gaps, multiplier: float | None
    ) -> tuple[float, float, float]:
        """Limits at distances `gaps` from `value`, and a multiplier that suits them."""
        below, above = self.rng.choice([0, 0, 0, 1, 3, INF, INF], 2) if gaps is None else gaps
        if multiplier is None:
            multiplier = int(self.rng.integers(-2 if above == 0 else 0, 3 if below == 0 else 1))
        return value - below, value + above, multiplier

    def add_row(self, entries: Floats, gaps: Gaps = None, y: float | None = None) -> int:
        if gaps is None and self.rng.random() < 0.3:
            gaps = 0, 0
        lower, upper, y = self.limits_around(float(entries @ self.x), gaps, y)
        self.A = np.vstack([self.A, entries])
        self.row_lower = np.append(self.row_lower, lower)
        self.row_upper = np.append(self.row_upper, upper)
        self.y = np.append(self.y, y)
        self.c = self.c + y * entries
        return len(self.y) - 1

    def add_column(self, entries: ArrayLike, gaps: Gaps = None, z: float | None = None) -> int:
        entries = np.asarray(entries, float)
        x = float(self.rng.integers(-2, 4))
        if gaps is None and self.rng.random() < 0.5:
            gaps = self.rng.choice([0, 2]), self.rng.choice([2, INF, INF])
        lower, upper, z = self.limits_around(x, gaps, z)
        self.A = np.column_stack([self.A, entries])
        self.col_lower = np.append(self.col_lower, lower)
        self.col_upper = np.append(self.col_upper, upper)
        self.x = np.append(self.x, x)
        self.c = np.append(self.c, entries @ self.y + z)
        self.row_lower = self.row_lower + entries * x
        self.row_upper = self.row_upper + entries * x
        return len(self.x) - 1

    def add_singleton(self, i: int, entry: float, gaps: Gaps = None, z: float | None = None) -> int:
        return self.add_column(entry * (np.arange(len(self.y)) == i), gaps, z)

    def row_over(self, columns: list[int], entries: list[float]) -> Floats:
        row = np.zeros(len(self.x))
        row[columns] = entries
        return row

    def plant_ray(self) -> None:
        """Open the way along some direction, and make the objective fall along it."""
        d = self.some_row(int(self.rng.integers(1, 4)))
        self.col_lower[d < 0], self.col_upper[d > 0] = -INF, INF
        self.row_lower[self.A @ d < 0], self.row_upper[self.A @ d > 0] = -INF, INF
        j = np.flatnonzero(d)[0]
        self.c[j] -= np.sign(d[j]) * max(0, np.ceil((self.c @ d + 1) / abs(d[j])))

    def plant_farkas_vector(self) -> None:
        """Close in on `x` the limits that some multipliers press on, then push one past it."""
        y = self.some_column(int(self.rng.integers(1, 4)))
        z, activity = -self.A.T @ y, self.A @ self.x
        self.col_lower[z > 0], self.col_upper[z < 0] = self.x[z > 0], self.x[z < 0]
        self.row_lower[y > 0], self.row_upper[y < 0] = activity[y > 0], activity[y < 0]
        i = np.flatnonzero(y)[0]
        self.row_lower[i] += np.sign(y[i])
        self.row_upper[i] += np.sign(y[i])

    def problem(self) -> LinearProgram:
        limits = self.row_lower, self.row_upper, self.col_lower, self.col_upper
        return LinearProgram(self.c, self.A, *limits, offset=7)


def permuted(lp: LinearProgram, rng: Generator) -> LinearProgram:
    i, j = (rng.permutation(count) for count in lp.A.shape)
    return _selection(lp, i, j, lp.col_lower[j], lp.col_upper[j])


def duplicated(lp: LinearProgram, rng: Generator) -> LinearProgram:
    """Repeat a row, and split a column into two halves."""
    rows, columns = lp.A.shape
    i = np.append(np.arange(rows), rng.integers(rows))
    j = np.append(np.arange(columns), rng.integers(columns))
    share = np.where(j == j[-1], 0.5, 1)
    return _selection(lp, i, j, share * lp.col_lower[j], share * lp.col_upper[j])


def _selection(
    lp: LinearProgram, i: Any, j: Any, col_lower: Floats, col_upper: Floats
) -> LinearProgram:
    limits = lp.row_lower[i], lp.row_upper[i], col_lower, col_upper
    return LinearProgram(lp.c[j], lp.A.toarray()[i][:, j], *limits, lp.offset, lp.maximize)


def rescaled(lp: LinearProgram, rng: Generator) -> LinearProgram:
    """Scale rows and columns by factors of both signs that binary numbers cannot hold."""
    r, s = (
        rng.choice([-1, 1], count) * 10 ** rng.uniform(-1.5, 1.5, count) for count in lp.A.shape
    )
    row_lower, row_upper = np.sort([r * lp.row_lower, r * lp.row_upper], axis=0)
    col_lower, col_upper = np.sort([lp.col_lower / s, lp.col_upper / s], axis=0)
    limits = row_lower, row_upper, col_lower, col_upper
    A = r[:, None] * lp.A.toarray() * s
    return LinearProgram(s * lp.c, A, *limits, lp.offset, lp.maximize)


def shifted(lp: LinearProgram, rng: Generator) -> LinearProgram:
    """Move the origin, so that limits which meet do so only up to rounding."""
    t = rng.normal(size=len(lp.c)) * 10 ** rng.uniform(-1, 2)
    limits = lp.row_lower + lp.A @ t, lp.row_upper + lp.A @ t, lp.col_lower + t, lp.col_upper + t
    return LinearProgram(lp.c, lp.A, *limits, lp.offset - float(lp.c @ t), lp.maximize)


def flipped(lp: LinearProgram, rng: Generator) -> LinearProgram:
    limits = lp.row_lower, lp.row_upper, lp.col_lower, lp.col_upper
    return LinearProgram(-lp.c, lp.A, *limits, -lp.offset, not lp.maximize)


DISGUISES = {each.__name__: each for each in (permuted, duplicated, rescaled, shifted, flipped)}
