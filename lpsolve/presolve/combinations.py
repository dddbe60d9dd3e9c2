# cython: infer_types=True
"""Which equations can be part of a combination that vanishes, and a fast search among them.

An equation with a column to itself cannot, and is peeled off. A column that is in just two of the
others fixes the ratio of their weights. In a network all weights follow from one in this way.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.model import Model
    from lpsolve.presolve.parameters import TIE
    from lpsolve.runtime.arrays import Flags, Floats, Ints


class Combinations:
    """The equations that are still `suspect`, and the `count` of them in each column."""

    def __init__(self, model: Model) -> None:
        rows, columns = model.rows, model.columns
        self.rows, self.columns = rows, columns
        self.suspect: Flags = model.pool.flags(rows.count)
        self.weight: Floats = model.pool.floats(rows.count)  # zero until a row is reached
        self.members: Ints = model.pool.ints(rows.count)
        self.count: Ints = model.pool.ints(columns.count)
        self.lonely: Ints = model.pool.ints(columns.count)  # a stack of columns with count 1
        self.total: Floats = model.pool.floats(columns.count)
        self.weight[:] = 0.0
        self.count[:] = 0
        self.total[:] = 0.0
        self.nonzeros = self.top = 0
        for i in range(rows.count):
            self.suspect[i] = rows.size[i] > 0 and rows.lower[i] == rows.upper[i]
            if self.suspect[i]:
                self.nonzeros += rows.size[i]
                for p in range(rows.start[i], rows.end[i]):
                    self.count[rows.index[p]] += 1
        for j in range(columns.count):
            if self.count[j] == 1:
                self.lonely[self.top] = j
                self.top += 1

    def acquit(self, i: cython.int) -> cython.void:
        """Take row i from the suspects."""
        rows = self.rows
        self.suspect[i] = False
        self.nonzeros -= rows.size[i]
        for p in range(rows.start[i], rows.end[i]):
            self.count[rows.index[p]] -= 1
            if self.count[rows.index[p]] == 1:
                self.lonely[self.top] = rows.index[p]
                self.top += 1

    def peel(self) -> cython.void:
        """Acquit the equations that have a column to themselves, until none has."""
        columns = self.columns
        while self.top and self.nonzeros:
            self.top -= 1
            j = self.lonely[self.top]
            if self.count[j] == 1:
                for p in range(columns.start[j], columns.end[j]):
                    if self.suspect[columns.index[p]]:
                        self.acquit(columns.index[p])

    def spread(self, root: cython.int) -> cython.int:
        """Weigh the suspects that are tied to `root`, and list them in `members`.

        Gives their number if their weighted sum vanishes, or else zero.
        """
        rows = self.rows
        self.weight[root], self.members[0] = 1.0, root
        self.reached = 1
        place: cython.int = 0
        while place < self.reached:
            i = self.members[place]
            place += 1
            for p in range(rows.start[i], rows.end[i]):
                j, term = rows.index[p], self.weight[i] * rows.value[p]
                if self.count[j] == 2 and self.total[j] == 0:
                    self._balance(j, term)
                self.total[j] += term
        return self.reached if self._vanishes() else 0

    def _balance(self, j: cython.int, term: float) -> cython.void:
        """Give column j's other suspect the weight that cancels this term."""
        columns = self.columns
        for p in range(columns.start[j], columns.end[j]):
            k = columns.index[p]
            if self.suspect[k] and self.weight[k] == 0:
                self.weight[k] = -term / columns.value[p]
                if self.weight[k] != 0:
                    self.members[self.reached] = k
                    self.reached += 1

    def _vanishes(self) -> cython.bint:
        """Whether the members' `total` is zero but for rounding. It is cleared for the next."""
        rows = self.rows
        vanishes: cython.bint = True
        for place in range(self.reached):
            i = self.members[place]
            for p in range(rows.start[i], rows.end[i]):
                j = rows.index[p]
                if not abs(self.total[j]) < TIE * abs(self.weight[i] * rows.value[p]):
                    vanishes = False
                self.total[j] = 0.0
        return vanishes
