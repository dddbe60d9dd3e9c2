"""The LU factors of a sparse rational matrix.

Any nonzero pivot is exact, so Markowitz's rule chooses by sparsity alone. Elimination stops where
fill-in and long fractions would make it slow, and what is left, the *nucleus*, goes to `lifting`.
"""

import heapq
from collections.abc import Sequence
from typing import NamedTuple

from flint import fmpq, fmpz

from lpsolve.linalg.rational.lifting import Lifting
from lpsolve.linalg.rational.vectors import ZERO, Sparse, dot, transposed
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.errors import NumericalError

COSTLY = 40_000  # a pivot's updates times the bits in the longest of its numbers
SMALL_NUCLEUS = 12  # up to this order, elimination is quicker whatever the numbers
LONG = 1500  # bits


class Step(NamedTuple):
    row: int
    column: int
    pivot: fmpq
    multipliers: Sparse  # by row: the column of L
    rest: Sparse  # by column: the row of U


class RationalLU:
    """If the matrix is singular, `dependent` lists columns and `uncovered` as many rows.

    Putting those rows' unit vectors in place of those columns makes it regular.
    """

    def __init__(self, columns: Sequence[Sparse], clock: Clock, largest_nucleus: float) -> None:
        self._size, self._clock = len(columns), clock
        self._steps: list[Step] = []
        self._nucleus: Lifting | None = None
        active = _ActiveMatrix(columns)
        self._eliminate(active, to_the_end=False)
        if active.rows and all(active.rows.values()) and all(active.columns.values()):
            if len(active.rows) > largest_nucleus:
                raise NumericalError(
                    f"the basis is too costly to factorise exactly: {len(active.rows)} rows fill in"
                )
            try:
                self._nucleus = Lifting(active.renumbered(), clock)
            except NumericalError:  # it is singular: elimination finds the dependent columns
                self._nucleus = None
        if self._nucleus is None:
            self._eliminate(active, to_the_end=True)
        self._rows, self._columns = list(active.rows), list(active.columns)
        self.dependent = [] if self._nucleus else self._columns
        self.uncovered = [] if self._nucleus else self._rows

    def _eliminate(self, active: "_ActiveMatrix", to_the_end: bool) -> None:
        while pivot := active.sparsest_pivot():
            self._clock.check()
            if not to_the_end and len(active.rows) > SMALL_NUCLEUS and active.is_costly(*pivot):
                return
            self._steps.append(active.eliminate(*pivot))

    def solve(self, right: Sequence[fmpq]) -> list[fmpq]:
        b, x = list(right), [ZERO] * self._size
        for row, _, _, multipliers, _ in self._clock.checking(self._steps):
            if value := b[row]:
                for i, multiplier in multipliers.items():
                    b[i] -= multiplier * value
        below = fmpz(1)  # x is held times this
        if self._nucleus:
            above, below = self._nucleus.solve([b[i] for i in self._rows])
            for j, whole in zip(self._columns, above, strict=True):
                x[j] = fmpq(whole)
        for row, column, pivot, _, rest in reversed(self._steps):
            self._clock.check()
            x[column] = (b[row] * below - dot(rest, x)) / pivot
        return [value / below for value in self._clock.checking(x)]

    def solve_transposed(self, right: Sequence[fmpq]) -> list[fmpq]:
        c, y = list(right), [ZERO] * self._size
        for row, column, pivot, _, rest in self._clock.checking(self._steps):
            if c[column]:
                y[row] = value = c[column] / pivot
                for j, entry in rest.items():
                    c[j] -= entry * value
        below = fmpz(1)  # y is held times this
        if self._nucleus:
            above, below = self._nucleus.solve_transposed([c[j] for j in self._columns])
            for i, whole in zip(self._rows, above, strict=True):
                y[i] = fmpq(whole)
        for row, _, _, multipliers, _ in reversed(self._steps):
            self._clock.check()
            y[row] = y[row] * below - dot(multipliers, y)
        return [value / below for value in self._clock.checking(y)]


class _ActiveMatrix:
    """What is not yet eliminated: entries by row, and their places by column.

    Two heaps hold each line under every length that it has had. Those out of date are skipped.
    """

    def __init__(self, columns: Sequence[Sparse]) -> None:
        self.rows = dict(enumerate(transposed(columns, len(columns))))
        self.columns = {j: set(column) for j, column in enumerate(columns)}
        self._short_rows = sorted((len(row), i) for i, row in self.rows.items())
        self._short_columns = sorted((len(column), j) for j, column in self.columns.items())

    def sparsest_pivot(self) -> tuple[int, int] | None:
        """The better of the best in a shortest column and the best in a shortest row."""
        j = _shortest(self._short_columns, self.columns)
        if j is None:
            return None
        in_column = min(self.columns[j], key=lambda i: len(self.rows[i])), j
        i = _shortest(self._short_rows, self.rows)
        if i is None or len(self.columns[j]) == 1:
            return in_column
        in_row = i, min(self.rows[i], key=lambda j: len(self.columns[j]))
        return min(in_column, in_row, key=lambda pivot: self._updates(*pivot))

    def _updates(self, i: int, j: int) -> int:
        return (len(self.rows[i]) - 1) * (len(self.columns[j]) - 1)

    def is_costly(self, i: int, j: int) -> bool:
        if not (updates := self._updates(i, j)):
            return False
        bits = max(entry.height_bits() for entry in self.rows[i].values())
        return bool(bits > LONG or updates * bits > COSTLY)

    def eliminate(self, i: int, j: int) -> Step:
        rest, below = self.rows.pop(i), self.columns.pop(j) - {i}
        pivot = rest.pop(j)
        multipliers = {k: self.rows[k].pop(j) / pivot for k in below}
        for k, multiplier in multipliers.items():
            self._subtract(k, multiplier, rest)
        for k in rest:
            self.columns[k].remove(i)
            heapq.heappush(self._short_columns, (len(self.columns[k]), k))
        return Step(i, j, pivot, multipliers, rest)

    def _subtract(self, i: int, multiplier: fmpq, other: Sparse) -> None:
        row = self.rows[i]
        for j, entry in other.items():
            if value := row.get(j, ZERO) - multiplier * entry:
                row[j] = value
                self.columns[j].add(i)
            else:
                del row[j]
                self.columns[j].remove(i)
        heapq.heappush(self._short_rows, (len(row), i))

    def renumbered(self) -> list[Sparse]:
        place = {j: k for k, j in enumerate(self.columns)}
        return [{place[j]: entry for j, entry in row.items()} for row in self.rows.values()]


def _shortest(
    heap: list[tuple[int, int]], lines: dict[int, Sparse] | dict[int, set[int]]
) -> int | None:
    """A shortest line that is not empty."""
    while heap:
        length, k = heap[0]
        if length and k in lines and len(lines[k]) == length:
            return k
        heapq.heappop(heap)
    return None
