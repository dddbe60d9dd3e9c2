# cython: infer_types=True
"""Adding a multiple of an equation to another row is always valid, and may cancel entries.

It is done where the other row has all the equation's columns but at most one, and gets shorter.

    x + y + z = 1,  x + y + z + w <= 4   becomes   x + y + z = 1,  w <= 3.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.parameters import (
        SPARSIFY_MAX_COLUMN_LENGTH,
        SPARSIFY_MAX_MULTIPLE,
        SPARSIFY_MAX_UNCANCELLED,
        SPARSIFY_MIN_REMAINDER,
        TIE,
    )
    from lpsolve.presolve.rule import RowRule
    from lpsolve.runtime.arrays import Longs


@cython.final
@cython.cclass
class Sparsify(RowRule):
    NAME = "sparsify"
    signatures: Longs  # zero until they are needed

    def prepare(self) -> None:
        self.signatures = self.model.pool.longs(self.rows.count)

    @cython.cfunc
    def sweep(self) -> cython.void:
        self.signatures[:] = 0
        RowRule.sweep(self)

    @cython.cfunc
    @cython.exceptval(check=False)
    def signature(self, i: cython.int) -> cython.longlong:
        """A bit for each column of row i, which many columns share. It only rules rows out."""
        bits: cython.longlong = self.signatures[i]
        if bits == 0:
            one: cython.longlong = 1
            for p in range(self.rows.start[i], self.rows.end[i]):
                bits |= one << cython.cast(cython.int, self.rows.index[p] % 61)
            self.signatures[i] = bits
        return bits

    @cython.cfunc
    def inspect(self, i: cython.int) -> cython.void:
        if self.rows.size[i] < 2 or not self.model.is_equation(i):
            return
        first = self.shortest_column(i, -1)
        second = self.shortest_column(i, first)
        self.try_rows_of(i, first)
        self.try_rows_of(i, second)

    @cython.cfunc
    def shortest_column(self, i: cython.int, other_than: cython.int) -> cython.int:
        rows, columns = self.rows, self.columns
        best: cython.int = -1
        for p in range(rows.start[i], rows.end[i]):
            j = rows.index[p]
            if j != other_than and (best < 0 or columns.size[j] < columns.size[best]):
                best = j
        return best

    @cython.cfunc
    def try_rows_of(self, i: cython.int, j: cython.int) -> cython.void:
        """A row that lacks at most one column of the equation is in one of any two of them."""
        model, rows, columns = self.model, self.rows, self.columns
        if not 1 < columns.size[j] <= SPARSIFY_MAX_COLUMN_LENGTH:
            return
        pivot = model.entry(i, j)
        for p in range(columns.end[j] - 1, columns.start[j] - 1, -1):
            k = columns.index[p]
            if k == i or rows.size[k] < rows.size[i] - 1:
                continue
            lacking = self.signature(i) & ~self.signature(k)
            if lacking & (lacking - 1):  # two bits or more
                continue
            factor = -columns.value[p] / pivot
            if not 1 / SPARSIFY_MAX_MULTIPLE <= abs(factor) <= SPARSIFY_MAX_MULTIPLE:
                continue
            if self.pays(k, i, factor):
                reason = "adding {number} times {other_row} leaves {row} with fewer entries"
                model.fire(reason, k, -1, factor, i)
                model.cancel(k, i, j)
                self.signatures[k] = 0

    @cython.cfunc
    def pays(self, k: cython.int, i: cython.int, factor: float) -> cython.bint:
        rows = self.rows
        filled = cancelled = 0
        for p in range(rows.start[i], rows.end[i]):
            old, amount = self.model.entry(k, rows.index[p]), factor * rows.value[p]
            if old == 0:
                filled += 1
                if filled > 1:
                    return False
            elif abs(old + amount) <= TIE * abs(amount):
                cancelled += 1
            elif abs(old + amount) <= SPARSIFY_MIN_REMAINDER * abs(amount):
                return False  # what is left of the entry would have few correct digits
            elif p - rows.start[i] >= 2 * cancelled + SPARSIFY_MAX_UNCANCELLED:
                return False
        return cancelled > filled
