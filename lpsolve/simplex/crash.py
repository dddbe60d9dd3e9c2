# cython: infer_types=True
"""A first basis, chosen from more variables than it needs or from dependent ones.

There are two ways. An LU factorisation keeps as many of the candidates as possible, but a long
chain of pivots can make its basis ill-conditioned, and each such chain needs a repair. A *crash*
builds a triangular basis. It keeps fewer candidates, but bounds the inverse's entries as it goes.

The crash pivots on singletons: columns or rows with one entry. Removing a pivot's row and column
may make more of them. When none is left, a long row is removed and gets its slack as its pivot.
"""

from typing import Any, Self

import cython
import numpy as np

from lpsolve.simplex.conditioning import repair
from lpsolve.simplex.parameters import (
    DENSE_PUSHES_PER_FACTORISATION,
    LINKING_LENGTH_RATIO,
    MAX_CRASH_GROWTH,
    MIN_CANDIDATE_PIVOT,
    MIN_CANDIDATES_PER_ROW,
)

if not cython.compiled:
    from lpsolve.linalg.lu.sparse import Columns
    from lpsolve.simplex.tableau import Tableau


def is_linking(tableau: Tableau, variables: Any) -> Any:
    """Which have columns far longer than the mean, as a capacity that limits every hour has."""
    start = np.asarray(tableau.W.start)
    mean = start[tableau.W.width] / max(tableau.W.width, 1)
    return start[variables + 1] - start[variables] > LINKING_LENGTH_RATIO * mean


def first_basis_for_pushes(tableau: Tableau, local: Any, linking: Any) -> None:
    """Choose from these variables, but leave out the `linking` ones if that saves work.

    Once one is basic, a push that moves it moves all its rows, and so the whole LP. While they are
    nonbasic, each push stays in its own hour or scenario. But then each needs a push of its own.
    """
    first_basis(tableau, local)
    local_pushes = np.count_nonzero(np.asarray(tableau.place)[local] < 0)
    if len(linking) > local_pushes + DENSE_PUSHES_PER_FACTORISATION:
        first_basis(tableau, np.concatenate([local, linking]))


def install_unfolded(tableau: Tableau, is_basic: Any, inside: Any) -> bool:
    """Choose from the classes that were basic in a folded LP, unless too many are `inside` bounds.

    Their variables have no reduced cost, so those on a bound fill places that would otherwise need
    a dual push each. Only as many are taken as there is room for, and slacks first.
    """
    is_inside = np.zeros(len(is_basic), bool)
    is_inside[inside] = True
    needed, spare = np.flatnonzero(is_basic & is_inside), np.flatnonzero(is_basic & ~is_inside)
    room = tableau.W.height - len(needed)
    if room < 0:
        return False
    _install_independent(tableau, np.concatenate([needed, spare[::-1][:room]]))
    return True


def first_basis(tableau: Tableau, candidates: Any) -> None:
    """Install as many candidates as are independent, unless that is costly or ill-conditioned."""
    if len(candidates) > MIN_CANDIDATES_PER_ROW * tableau.W.height:
        _install_independent(tableau, candidates)
        if not tableau.factor.was_cut_short and repair(tableau):
            return
    crash(tableau, candidates)


def _install_independent(tableau: Tableau, candidates: Any) -> None:
    if tableau.factor is None:
        tableau.install([])  # which makes the factors
    pivots = tableau.factor.pivots
    usual, pivots.smallest = pivots.smallest, MIN_CANDIDATE_PIVOT
    try:
        tableau.install(candidates)
    finally:
        pivots.smallest = usual


def crash(tableau: Tableau, candidates: Any) -> None:
    """Install a well-conditioned basis of many candidates, the early ones first, and of slacks."""
    chosen = np.asarray(candidates, np.int32)
    triangle = Singletons(tableau.W.select(chosen), MAX_CRASH_GROWTH)
    triangle.tear()
    basic = np.arange(tableau.W.width - tableau.W.height, tableau.W.width)
    rows = np.asarray(triangle.rows.pivots)[: triangle.found]
    basic[rows] = chosen[np.asarray(triangle.columns.pivots)[: triangle.found]]
    tableau.install(basic)


class Lines:
    """The rows, or the columns: which are left, their counts, and a queue of the singletons."""

    def __init__(self, entries: Columns) -> None:
        self.entries = entries
        self.count = np.empty(entries.width, np.int32)
        self.queue = np.empty(entries.width, np.int32)
        self.pivots = np.empty(entries.width, np.int32)
        self.active = np.ones(entries.width, np.uint8)
        self.growth = np.zeros(entries.width)
        self.head = 0
        self.tail = 0
        for line in range(entries.width):
            self.count[line] = entries.start[line + 1] - entries.start[line]
            if self.count[line] == 1:
                self.queue[self.tail] = line
                self.tail += 1

    def remove(self, line: cython.int, crossing: Self) -> None:
        self.active[line] = 0
        for entry in range(self.entries.start[line], self.entries.start[line + 1]):
            other = self.entries.index[entry]
            crossing.count[other] -= 1
            if crossing.count[other] == 1:
                crossing.queue[crossing.tail] = other
                crossing.tail += 1


class Singletons:
    """Pivot k is in row `rows.pivots[k]` and column `columns.pivots[k]`, for k below `found`.

    A pivot is refused if it might give the triangle's inverse an entry above `growth_limit`.
    """

    def __init__(self, matrix: Columns, growth_limit: float) -> None:
        self.columns = Lines(matrix)
        self.rows = Lines(matrix.transposed())
        self.growth_limit = growth_limit
        self.found = 0

    def peel(self) -> None:
        """Take singletons until none is left."""
        while True:
            if self.columns.head < self.columns.tail:
                self._take_next(self.columns, self.rows)
            elif self.rows.head < self.rows.tail:
                self._take_next(self.rows, self.columns)
            else:
                return

    def tear(self) -> None:
        """Peel, and whenever that stops, give up one of the longest rows to make it go on."""
        self.peel()
        rows = self.rows
        length = self.columns.entries.width
        while length > 1:
            length = max(2 * length // 3, 1)
            for i in range(rows.entries.width):
                if rows.active[i] and rows.count[i] > length:
                    rows.growth[i] = 1.0
                    rows.remove(i, self.columns)
                    self.peel()

    def _take_next(self, lines: Lines, crossing: Lines) -> None:
        line = lines.queue[lines.head]
        lines.head += 1
        if not lines.active[line] or lines.count[line] != 1:
            return
        partner = -1
        pivot: cython.double = 0.0
        growth: cython.double = 1.0
        for entry in range(lines.entries.start[line], lines.entries.start[line + 1]):
            other = lines.entries.index[entry]
            size: cython.double = abs(lines.entries.value[entry])
            if crossing.active[other]:
                partner, pivot = other, size
            else:
                growth += size * crossing.growth[other]
        if growth > self.growth_limit * pivot:
            return
        crossing.growth[partner] = min(growth / pivot, 1e100)
        lines.pivots[self.found], crossing.pivots[self.found] = line, partner
        self.found += 1
        lines.remove(line, crossing)
        crossing.remove(partner, lines)
