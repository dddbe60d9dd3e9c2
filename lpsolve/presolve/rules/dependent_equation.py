# cython: infer_types=True
"""An equation that is a combination of others adds nothing, or else contradicts them.

Gaussian elimination on a copy of the equations finds them: they become empty. It gives up when it
has used its share of effort, since the interior-point method can bear dependent rows.

    x + y = 1,  y + z = 2,  x - z = -1:   the third is the first less the second, and goes.
"""

import cython
import numpy as np

from lpsolve.presolve.matrix import marked

if not cython.compiled:
    from lpsolve.arrays import Flags, Floats, Ints
    from lpsolve.postsolve.trail import ADD_ROW, Trail
    from lpsolve.presolve.matrix import Matrix
    from lpsolve.presolve.moves import is_violation
    from lpsolve.presolve.rule import RowRule
    from lpsolve.presolve.tolerances import TIE

WEAKEST_PIVOT = cython.declare(cython.double, 0.1)  # beside the largest in its column
SHARE, ALLOWANCE = 0.1, 2000  # of the nonzeros, and more: the largest copy that is worth its time
PASSES = cython.declare(cython.int, 20)  # effort allowed, in passes over the equations


@cython.final
@cython.cclass
class DependentEquation(RowRule):
    NAME = "dependent_equation"
    copy: Matrix  # its lower limits are the right-hand sides
    original: Ints  # the model's index of each row of the copy
    additions: Trail

    @cython.cfunc
    def sweep(self) -> cython.void:
        rows = marked(self.suspects())
        nonzeros = np.asarray(self.rows.size).take(rows).sum()
        if len(rows) < 2 or nonzeros > SHARE * self.model.nonzeros + ALLOWANCE:
            return
        columns = marked(self.columns.alive)
        sides, unused = np.asarray(self.rows.lower).take(rows), np.empty(len(columns))
        self.copy = Matrix(self.model.extract(rows, columns), (sides, sides), (unused, unused))
        self.original = rows
        self.additions = Trail(len(rows), len(rows))
        self.eliminate()

    @cython.cfunc
    def suspects(self) -> Flags:
        """The equations that are left after peeling off those with a column to themselves."""
        rows, columns = self.rows, self.columns
        suspect: Flags = np.zeros(rows.count, np.uint8)
        count: Ints = np.zeros(columns.count, np.int32)
        for i in range(rows.count):
            if rows.size[i] and rows.lower[i] == rows.upper[i]:
                suspect[i] = True
                for p in range(rows.start[i], rows.end[i]):
                    count[rows.index[p]] += 1
        stack: Ints = np.empty(columns.count, np.int32)
        top: cython.int = 0
        for j in range(columns.count):
            if count[j] == 1:
                stack[top] = j
                top += 1
        while top:
            top -= 1
            j = stack[top]
            for q in range(columns.start[j], columns.end[j]):
                i = columns.index[q]
                if suspect[i]:
                    suspect[i] = False
                    for p in range(rows.start[i], rows.end[i]):
                        count[rows.index[p]] -= 1
                        if count[rows.index[p]] == 1:
                            stack[top] = rows.index[p]
                            top += 1
        return suspect

    @cython.cfunc
    def eliminate(self) -> cython.void:
        """Pivot in the shortest columns first, and come back to those that have changed."""
        copy, columns = self.copy, self.copy.columns
        budget = PASSES * copy.nonzeros + 1000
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
        threshold = WEAKEST_PIVOT * columns.largest(j)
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
            rows.lower[k] += factor * rows.lower[i]
            size = max(abs(rows.lower[i]), rows.magnitude[i], self.rows.magnitude[self.original[i]])
            rows.magnitude[k] = max(rows.magnitude[k], abs(factor) * size)
            if rows.size[k] == 0:
                self.conclude(k)
        copy.remove_row(i)

    @cython.cfunc
    def conclude(self, k: cython.int) -> cython.void:
        """Row k of the copy has become `0 = side`."""
        model, i = self.model, self.original[k]
        side, size = self.copy.rows.lower[k], self.copy.rows.magnitude[k]
        if abs(side) <= TIE * (size + self.rows.magnitude[i]):
            model.fire("{row} is a combination of other equations", i, -1)
            model.drop_row(i)
        elif is_violation(model, i, abs(side), size):
            model.fire("{row} less a combination of other equations is 0 = {number}", i, -1, side)
            self.report_combination(k, 1.0 if side > 0 else -1.0)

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
