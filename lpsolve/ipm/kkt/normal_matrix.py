"""The matrix that is factorised in each iteration, formed straight into a fixed pattern.

The first `split` columns of A, called S, are eliminated from the KKT system, which leaves their
Schur complement `S D^-1 S'`. The rest, K, are the *dense columns*, which are kept as unknowns:

    [ S D^-1 S'   K ]
    [    K'      -D ]

With no K these are the normal equations, and with no S it is the whole KKT system, also called the
augmented system. A column with k entries would add a full k by k block to the Schur complement,
but adds only k entries as a part of K. With any K, the matrix is quasi-definite.
"""

from typing import Any

import cython

from lpsolve.ipm.parameters import MIN_THREAD_PRODUCTS, MIN_THREAD_PRODUCTS_PER_COLUMN
from lpsolve.ipm.standard_form import StandardForm
from lpsolve.linalg.cholesky.graph import Graph
from lpsolve.runtime.team import Task, Team

if not cython.compiled:
    from lpsolve.ipm.kernels.sweep import Index
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Flags, Floats, Ints, Longs
    from lpsolve.runtime.processor import FourFloats, FourIndices, Vectorised


class NormalMatrix(Task):
    """The lower triangle by columns: the diagonal entry, then those from S, then those of K.

    Each part of the task fills the triangle's columns `cut[part]:cut[part + 1]`. `slot` tells it,
    from `first_product[part]` on, where each product of two entries of a column of S goes.
    """

    def __init__(self, form: StandardForm, split: int, team: Team, empty: Any = ()) -> None:
        """The dense columns that `empty` lists get no entries."""
        self.form, self.split, self.team = form, split, team
        size: cython.Py_ssize_t = form.m + form.n - split
        left_out: Flags = allocate.zero_flags(form.n)
        j: cython.Py_ssize_t
        for j in empty:
            left_out[j] = 1
        self.start, self.kept_start = allocate.zero_ints(size + 1), allocate.zero_ints(form.m)
        self._find_pattern(left_out)
        self.values = allocate.empty_floats(self.start[size])
        self._copy_kept(left_out)

    def graph(self) -> Graph:
        """To be asked for once: the entries' rows are not needed again, and are let go."""
        graph = Graph(self.start, self.row[: len(self.values)])
        self.row: Ints = allocate.empty_ints(0)
        return graph

    def _find_pattern(self, left_out: Flags) -> None:
        """Column i of the triangle is what lies from row i down in the columns that i meets."""
        form: StandardForm = self.form
        by_row: Ints = allocate.zero_ints(form.m + 2)
        before: Longs = allocate.zero_longs(form.m + 1)  # the products of the rows before each
        entries: Ints = allocate.empty_ints(3 * form.start[self.split])
        with cython.nogil:
            self._count(left_out, by_row, before)
        part_of: Ints = self._deal_rows(before)
        next_product: Ints = allocate.copy_ints(self.first_product)
        slot_of: Ints = allocate.full_ints(form.m, -1)
        self.slot = allocate.empty_ints(before[form.m])
        self.row = allocate.empty_ints(len(self.slot) + len(form.row) + len(self.start))
        with cython.nogil:
            self._sort_by_row(by_row, entries, part_of, next_product)
            self._list_rows(by_row, entries, slot_of)

    def _count(self, left_out: Flags, by_row: Ints, before: Longs) -> cython.void:
        """Until `_list_rows` runs, `kept_start` counts each row's entries in K."""
        j: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for j in range(self.split):
            for k in range(self.form.start[j], self.form.start[j + 1]):
                by_row[self.form.row[k] + 2] += 1
                before[self.form.row[k] + 1] += self.form.start[j + 1] - k
        for j in range(self.split, self.form.n):
            for k in range(self.form.start[j], self.form.start[j + 1]):
                self.kept_start[self.form.row[k]] += not left_out[j]
        for k in range(self.form.m):
            by_row[k + 2] += by_row[k + 1]
            before[k + 1] += before[k]

    def _deal_rows(self, before: Longs) -> Ints:
        """Each row's part. Every part looks at every column of S, so short ones get few parts."""
        products: cython.longlong = before[self.form.m]
        parts: cython.Py_ssize_t = min(
            1 + products // MIN_THREAD_PRODUCTS,
            self.team.threads,
            1 + products // (MIN_THREAD_PRODUCTS_PER_COLUMN * self.split + 1),
        )
        self.cut = allocate.full_ints(parts + 1, self.form.m)
        self.first_product = allocate.empty_ints(parts)
        part_of: Ints = allocate.empty_ints(self.form.m)
        i: cython.Py_ssize_t = 0
        part: cython.Py_ssize_t
        for part in range(parts):
            while before[i] < products * part // parts:
                i += 1
            self.cut[part], self.first_product[part] = i, before[i]
            part_of[i:] = part
        return part_of

    def _sort_by_row(
        self, by_row: Ints, entries: Ints, part_of: Ints, next_product: Ints
    ) -> cython.void:
        """For each entry of S: its index, its column's end, and its first product."""
        j: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for j in range(self.split):
            end: cython.Py_ssize_t = self.form.start[j + 1]
            for k in range(self.form.start[j], end):
                i: cython.Py_ssize_t = self.form.row[k]
                at: cython.Py_ssize_t = by_row[i + 1]
                by_row[i + 1] += 1
                entries[3 * at], entries[3 * at + 1] = k, end
                entries[3 * at + 2] = next_product[part_of[i]]
                next_product[part_of[i]] += end - k

    def _list_rows(self, by_row: Ints, entries: Ints, slot_of: Ints) -> cython.void:
        """`slot_of` has each row's latest slot."""
        used: cython.Py_ssize_t = 0
        i: cython.Py_ssize_t
        e: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for i in range(len(self.start) - 1):
            diagonal: cython.Py_ssize_t = used
            self.row[used], used = i, used + 1
            if i < self.form.m:
                slot_of[i] = diagonal
                for e in range(by_row[i], by_row[i + 1]):
                    shift: cython.Py_ssize_t = entries[3 * e + 2] - entries[3 * e]
                    for k in range(entries[3 * e], entries[3 * e + 1]):
                        below: cython.Py_ssize_t = self.form.row[k]
                        slot: cython.Py_ssize_t = slot_of[below]
                        is_new: cython.bint = slot < diagonal
                        self.row[used] = below  # overwritten if not new: faster than a branch
                        self.slot[k + shift] = slot_of[below] = slot + (used - slot) * is_new
                        used += is_new
                self.kept_start[i], used = used, used + self.kept_start[i]
            self.start[i + 1] = used

    def _copy_kept(self, left_out: Flags) -> None:
        """K never changes."""
        form: StandardForm = self.form
        free: Ints = allocate.copy_ints(self.kept_start)
        j: cython.Py_ssize_t
        k: cython.Py_ssize_t
        with cython.nogil:
            for j in range(self.split, form.n):
                for k in range(form.start[j], form.start[j if left_out[j] else j + 1]):
                    at: cython.Py_ssize_t = free[form.row[k]]
                    self.row[at], self.values[at] = form.m + j - self.split, form.value[k]
                    free[form.row[k]] += 1

    def fill(self, theta: Floats, relative: cython.double, absolute: Floats) -> Floats:
        """The values for `D = 1 / theta`, with the rows' diagonal raised by the regularisation."""
        self.theta, self.relative, self.absolute = theta, relative, absolute
        self.team.share(self, len(self.first_product))
        return self.values

    def run(self, part: cython.Py_ssize_t, thread: cython.Py_ssize_t) -> cython.void:
        first: cython.Py_ssize_t = self.cut[part]
        last: cython.Py_ssize_t = self.cut[part + 1]
        kept: cython.Py_ssize_t = self.form.n - self.split
        parts: cython.Py_ssize_t = len(self.first_product)
        i: cython.Py_ssize_t
        self._clear(first, last)
        _add_products(self, first, last, self.first_product[part])
        for i in range(first, last):
            diagonal: cython.double = self.values[self.start[i]]
            self.values[self.start[i]] = diagonal + (self.relative * diagonal + self.absolute[i])
        for i in range(kept * part // parts, kept * (part + 1) // parts):
            self.values[self.start[self.form.m + i]] = -1 / self.theta[self.split + i]

    def _clear(self, first: cython.Py_ssize_t, last: cython.Py_ssize_t) -> cython.void:
        """Zero the Schur complement's entries, in runs that end only at an entry of K."""
        begin: cython.Py_ssize_t = self.start[first]
        i: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for i in range(first, last):
            if self.kept_start[i] < self.start[i + 1] or i + 1 == last:
                for k in range(begin, self.kept_start[i]):
                    self.values[k] = 0.0
                begin = self.start[i + 1]


def _add_products(matrix: NormalMatrix, first: Index, last: Index, product: Index) -> Vectorised:
    """Those of the rows `first:last`. A constant `count` lets the compiler unroll its loops."""
    is_whole: cython.bint = first == 0 and last == matrix.form.m
    j: Index
    for j in range(matrix.split):
        a: Index = matrix.form.start[j]
        stop: Index = matrix.form.start[j + 1]
        while not is_whole and a < stop and matrix.form.row[a] < first:
            a += 1
        while not is_whole and a < stop and matrix.form.row[stop - 1] >= last:
            stop -= 1
        while a + 4 <= stop:
            product, a = _add_rows(matrix, j, a, 4, product), a + 4
        if stop - a == 3:
            product = _add_rows(matrix, j, a, 3, product)
        elif stop - a == 2:
            product = _add_rows(matrix, j, a, 2, product)
        elif stop - a == 1:
            product = _add_rows(matrix, j, a, 1, product)


def _add_rows(matrix: NormalMatrix, j: Index, a: Index, count: Index, product: Index) -> Index:
    """Multiply up to four entries of column j, from a on, with each from there down.

    Returns the next product.
    """
    weighted = cython.declare(FourFloats)
    shift = cython.declare(FourIndices)  # from an entry to its product with the i-th
    end: Index = matrix.form.start[j + 1]
    i: Index
    b: Index
    for i in range(count):
        weighted[i], shift[i] = matrix.theta[j] * matrix.form.value[a + i], product - a - i
        product += end - a - i
    for b in range(count):
        value: cython.double = matrix.form.value[a + b]
        for i in range(b + 1):
            matrix.values[matrix.slot[shift[i] + a + b]] += weighted[i] * value
    for b in range(a + count, end):
        value = matrix.form.value[b]
        for i in range(count):
            matrix.values[matrix.slot[shift[i] + b]] += weighted[i] * value
    return product
