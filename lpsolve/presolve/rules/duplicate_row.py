# cython: infer_types=True
"""Of two rows that are multiples of each other, one can carry the tighter limits of both.

If they differ in singleton columns and one is an equation, subtracting it leaves only those
singletons in the other. Postsolve gives the multiplier to the row whose limit is active.

    x + y <= 4,  2x + 2y >= 2   becomes   1 <= x + y <= 4.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.moves import is_violation
    from lpsolve.presolve.parallel import Parallels
    from lpsolve.presolve.parameters import MAX_TOLERANCE_SCALE, STRICT_TIE
    from lpsolve.presolve.rule import RowRule
    from lpsolve.runtime.arrays import Ints


@cython.final
@cython.cclass
class DuplicateRow(RowRule):
    NAME = "duplicate_row"
    PAPER = "section 3"
    parallels: Parallels
    kept: Ints  # by the first row of a group: the row that the others are compared with

    def prepare(self) -> None:
        self.parallels = Parallels(
            self.rows, self.columns, shortest=2, tie=STRICT_TIE, pool=self.model.pool
        )
        self.kept = self.model.pool.ints(self.rows.count)

    @cython.cfunc
    def sweep(self) -> cython.void:
        parallels = self.parallels
        count = parallels.find()
        for k in range(count):
            i = parallels.members[k]
            first = parallels.first[i]
            if i == first or self.rank(i) < self.rank(self.kept[first]):
                self.kept[first] = i
        for k in range(count):
            i = parallels.members[k]
            if self.model.must_stop(self.rows.size[i]):
                return
            if i != self.kept[parallels.first[i]]:
                self.compare(i, self.kept[parallels.first[i]])

    @cython.cfunc
    def compare(self, i: cython.int, k: cython.int) -> cython.void:
        if self.rows.size[k] > self.rows.size[i] + 1:
            return
        ratio = self.parallels.ratio(i, k)
        if ratio == 0:
            return
        own, other = self.singletons(i), self.singletons(k)
        if own == 0 and other == 0:
            self.merge(i, k, ratio)
        elif self.model.is_equation(k) and other <= 1 and self.rows.size[k] - other > 1:
            self.subtract(i, k, ratio)

    @cython.cfunc
    def rank(self, i: cython.int) -> cython.Py_ssize_t:
        """The row of least rank is kept: a short one, and an equation if there is one."""
        size: cython.Py_ssize_t = self.rows.size[i]
        return 2 * size + (0 if self.model.is_equation(i) else 3)

    @cython.cfunc
    def singletons(self, i: cython.int) -> cython.int:
        count: cython.int = 0
        for p in range(self.rows.start[i], self.rows.end[i]):
            count += self.columns.size[self.rows.index[p]] == 1
        return count

    @cython.cfunc
    def merge(self, i: cython.int, k: cython.int, ratio: float) -> cython.void:
        model, rows = self.model, self.rows
        model.fire("the entries of {row} are {number} times those of {other_row}", i, -1, ratio, k)
        lower, upper = rows.limit(i, -ratio) / ratio, rows.limit(i, ratio) / ratio
        above, below = lower - rows.upper[k], rows.lower[k] - upper
        size = abs(lower if above > below else upper)
        excess = max(above, below)
        if is_violation(model, k, excess, size + rows.magnitude[i] / abs(ratio)) or is_violation(
            model, i, excess * abs(ratio), (size + rows.magnitude[k]) * abs(ratio)
        ):
            sign = 1.0 if above > below else -1.0
            model.prove_infeasible(i, sign / ratio)
            model.prove_infeasible(k, -sign)
        elif excess >= -STRICT_TIE * min(size, MAX_TOLERANCE_SCALE):
            meeting = rows.upper[k] if above > below else rows.lower[k]
            model.merge_rows(i, k, ratio, meeting, meeting)
        else:
            model.merge_rows(i, k, ratio, max(lower, rows.lower[k]), min(upper, rows.upper[k]))

    @cython.cfunc
    def subtract(self, i: cython.int, k: cython.int, ratio: float) -> cython.void:
        p = self.rows.start[k]
        while self.columns.size[self.rows.index[p]] == 1:
            p += 1
        reason = "singletons aside, the entries of {row} are {number} times those of {other_row}"
        self.model.fire(reason, i, -1, ratio, k)
        self.model.cancel(i, k, self.rows.index[p])
