# cython: infer_types=True
"""An equation that is a combination of others adds nothing, or else contradicts them.

Those of a network are found in one pass. If few suspects remain, Gaussian elimination on a copy of
them finds the rest: they become empty. It gives up when it has used its share of effort, since the
interior-point method can bear dependent rows.

    x + y = 1,  y + z = 2,  x - z = -1:   the third is the first less the second, and goes.
"""

import cython
import numpy as np

from lpsolve.presolve.matrix import marked
from lpsolve.presolve.parameters import DEPENDENCY_MAX_SHARE

if not cython.compiled:
    from lpsolve.postsolve.trail import ADD_ROW, Trail
    from lpsolve.presolve.combinations import Combinations
    from lpsolve.presolve.matrix import Matrix
    from lpsolve.presolve.moves import is_violation
    from lpsolve.presolve.parameters import (
        DEPENDENCY_MIN_PIVOT,
        DEPENDENCY_PASSES,
        SMALL_LP_ALLOWANCE,
        TIE,
    )
    from lpsolve.presolve.rule import RowRule
    from lpsolve.runtime.arrays import Floats, Ints


@cython.final
@cython.cclass
class DependentEquation(RowRule):
    NAME = "dependent_equation"
    search: Combinations
    copy: Matrix  # its lower limits are the right-hand sides
    original: Ints  # the model's index of each row of the copy
    additions: Trail

    @cython.cfunc
    def sweep(self) -> cython.void:
        search = self.search = Combinations(self.model)
        search.peel()
        for i in range(self.rows.count):
            if search.suspect[i] and search.weight[i] == 0:
                count = search.spread(i)
                if self.model.must_stop(search.reached):
                    return
                if count:
                    self.drop_one_of(count)
        if 0 < search.nonzeros <= DEPENDENCY_MAX_SHARE * self.model.nonzeros + SMALL_LP_ALLOWANCE:
            self.copy_suspects()
            self.eliminate()

    @cython.cfunc
    def drop_one_of(self, count: cython.int) -> cython.void:
        """The members' weighted sum is `0 = side`. The longest with a large weight goes."""
        rows, members, weight = self.rows, self.search.members, self.search.weight
        side = 0.0
        size: float = 0.0
        heaviest: float = 0.0
        for place in range(count):
            k = members[place]
            side += weight[k] * rows.lower[k]
            size = max(size, abs(weight[k]) * max(abs(rows.lower[k]), rows.magnitude[k]))
            heaviest = max(heaviest, abs(weight[k]))
        i: cython.int = -1
        for place in range(count):
            k = members[place]
            is_large: cython.bint = abs(weight[k]) >= DEPENDENCY_MIN_PIVOT * heaviest
            if is_large and (i < 0 or rows.size[k] > rows.size[i]):
                i = k
        self.search.acquit(i)
        if self.contradicts(i, side / weight[i], size / abs(weight[i])):
            for place in range(count):
                self.model.prove_infeasible(members[place], weight[members[place]] / side)
        self.search.peel()

    @cython.cfunc
    def contradicts(self, i: cython.int, side: float, size: float) -> cython.bint:
        """Row i and a combination of others give `0 = side`. It is dropped if that holds."""
        model = self.model
        if abs(side) <= TIE * (size + self.rows.magnitude[i]):
            model.fire("{row} is a combination of other equations", i, -1)
            model.drop_row(i)
        elif is_violation(model, i, abs(side), size):
            model.fire("{row} minus a combination of equations gives 0 = {number}", i, -1, side)
            return True
        return False

    @cython.cfunc
    def copy_suspects(self) -> cython.void:
        rows, columns = marked(self.search.suspect), marked(self.columns.alive)
        sides, unused = np.asarray(self.rows.lower).take(rows), np.empty(len(columns))
        self.copy = Matrix(self.model.extract(rows, columns), (sides, sides), (unused, unused))
        self.original = rows
        self.additions = Trail(len(rows), len(rows))

    @cython.cfunc
    def eliminate(self) -> cython.void:
        """Pivot in the shortest columns first, and come back to those that have changed."""
        copy, columns = self.copy, self.copy.columns
        budget = DEPENDENCY_PASSES * copy.nonzeros + SMALL_LP_ALLOWANCE
        longest: cython.int = 2
        while copy.nonzeros:
            position: cython.int = 0
            while position < columns.close_log():
                j = columns.changed_at(position)
                position += 1
                if j >= 0 and 0 < columns.size[j] <= longest:
                    before = copy.effort
                    self.pivot_in(j)
                    if self.model.must_stop(1 + copy.effort - before) or copy.effort > budget:
                        return
            longest += longest // 2

    @cython.cfunc
    def pivot_in(self, j: cython.int) -> cython.void:
        copy, rows, columns = self.copy, self.copy.rows, self.copy.columns
        threshold = DEPENDENCY_MIN_PIVOT * columns.largest(j)
        i: cython.int = -1
        for p in range(columns.start[j], columns.end[j]):
            k = columns.index[p]
            if abs(columns.value[p]) >= threshold and (i < 0 or rows.size[k] < rows.size[i]):
                i = k
        while columns.size[j] > 1 and not self.model.stopped:
            last = columns.end[j] - 1
            k = columns.index[last if columns.index[last] != i else last - 1]
            factor = copy.eliminate(k, i, j)
            self.additions.begin(ADD_ROW, k, i, 1)
            self.additions.push(factor)
            side = rows.lower[k] = rows.lower[k] + factor * rows.lower[i]
            size = max(abs(rows.lower[i]), rows.magnitude[i], self.rows.magnitude[self.original[i]])
            rows.magnitude[k] = max(rows.magnitude[k], abs(factor) * size)
            if rows.size[k] == 0 and self.contradicts(self.original[k], side, rows.magnitude[k]):
                self.report_combination(k, 1.0 if side > 0 else -1.0)
        copy.remove_row(i)

    @cython.cfunc
    def report_combination(self, k: cython.int, sign: float) -> cython.void:
        additions = self.additions
        weight: Floats = np.zeros(len(self.original))
        weight[k] = sign
        for r in range(additions.count - 1, -1, -1):
            weight[additions.second[r]] += additions.value[r] * weight[additions.first[r]]
        for row in range(len(weight)):
            if weight[row] != 0:
                self.model.prove_infeasible(self.original[row], weight[row])
