"""The loops of a triangular solve, over a run of supernodes or a part of one.

`x` has the unknowns in pivot order. Rows from `top` on are found `shift` further on in it, and a
thread has room for one supernode's rows from `local` on.

A block is taken in *panels* of four columns, after a first panel of the one to four that are over.
A panel's `count` of columns is always given as a constant, so that the loops over it are unrolled.
"""

import cython

from lpsolve.linalg.cholesky.supernodes import Supernodes
from lpsolve.linalg.parameters import (
    MIN_UNCACHED_ENTRIES,
    MIN_VECTOR_SOLVE_ROWS,
    SOLVE_PREFETCH_ENTRIES,
)

if not cython.compiled:
    from lpsolve.runtime.arrays import Floats
    from lpsolve.runtime.processor import (
        LANES,
        FourFloats,
        FourLanes,
        Lanes,
        Vectorised,
        lanes_at,
        prefetch_float,
        store_lanes,
        sum_of_lanes,
        zero_lanes,
    )

    Index = int


class Sweeps:
    def __init__(self, layout: Supernodes, L: Floats, x: Floats, top: Index) -> None:
        self.L, self.x, self.top = L, x, top
        self.first, self.rows = layout.first, layout.rows
        self.row_start, self.block = layout.row_start, layout.block
        self.is_uncached = layout.block[layout.count] >= MIN_UNCACHED_ENTRIES

    def _fetch(self, begin: Index, end: Index, direction: Index) -> cython.void:
        """Start to bring in what a sweep will read some way after the entries `begin:end` of L.

        The processor does not foresee that, since a sweep zigzags through each block.
        """
        if self.is_uncached and end - begin <= SOLVE_PREFETCH_ENTRIES:
            at: Index = max(begin + direction * SOLVE_PREFETCH_ENTRIES, 0)
            end = min(at + end - begin, len(self.L))
            while at < end:
                prefetch_float(self.L, at)
                at += 8

    def _width(self, s: Index) -> Index:
        width: Index = self.first[s + 1] - self.first[s]
        return width

    def _height(self, s: Index) -> Index:
        height: Index = self.row_start[s + 1] - self.row_start[s]
        return height

    def _entry(self, s: Index, r: Index, c: Index) -> Index:
        """Where in `L` a block has this row and column."""
        at: Index = self.block[s] + c * self._height(s) + r
        return at

    def _index(self, s: Index, r: Index, shift: Index) -> Index:
        """Where in `x` a group finds this row of a block."""
        row: Index = self.rows[self.row_start[s] + r]
        return row + (shift & -cython.cast(Index, row >= self.top))

    def _forward(
        self, s: Index, begin: Index, end: Index, shift: Index, local: Index
    ) -> cython.void:
        """Through the rows `begin:end` of a block. `local` collects what is to be subtracted."""
        width: Index = self._width(s)
        if width % 4 == 1:
            self._forward_from(s, 1, begin, end, shift, local)
        elif width % 4 == 2:
            self._forward_from(s, 2, begin, end, shift, local)
        elif width % 4 == 3:
            self._forward_from(s, 3, begin, end, shift, local)
        else:
            self._forward_from(s, 4, begin, end, shift, local)

    def _forward_from(
        self, s: Index, count: Index, begin: Index, end: Index, shift: Index, local: Index
    ) -> cython.void:
        width: Index = self._width(s)
        c: Index
        self._fetch(self._entry(s, 0, 0), self._entry(s, 0, count), 1)
        if begin == 0:
            self._forward_triangle(s, 0, count, local)
        if width == count and end < MIN_VECTOR_SOLVE_ROWS:
            self._forward_short(s, count, max(begin, count), end, shift)
            return
        self._forward_rows(s, 0, count, max(begin, count), end, local)
        for c in range(count, width, 4):
            self._fetch(self._entry(s, 0, c), self._entry(s, 0, c + 4), 1)
            if begin == 0:
                self._forward_triangle(s, c, 4, local)
            self._forward_rows(s, c, 4, max(begin, c + 4), end, local)
        self._scatter(s, max(begin, width), end, shift, local)

    def _forward_triangle(self, s: Index, c: Index, count: Index, local: Index) -> cython.void:
        j: Index = self.first[s] + c
        i: Index
        k: Index
        for i in range(count):
            value: cython.double = self.x[j + i] - (self.x[local + c + i] if c else 0.0)
            for k in range(i):
                value -= self.L[self._entry(s, c + i, c + k)] * self.x[j + k]
            self.x[j + i] = value

    def _forward_short(
        self, s: Index, count: Index, begin: Index, end: Index, shift: Index
    ) -> cython.void:
        known = cython.declare(FourFloats)
        i: Index
        r: Index
        for i in range(count):
            known[i] = self.x[self.first[s] + i]
        for r in range(begin, end):
            total: cython.double = self.x[self._index(s, r, shift)]
            for i in range(count):
                total -= self.L[self._entry(s, r, i)] * known[i]
            self.x[self._index(s, r, shift)] = total

    def _forward_rows(
        self, s: Index, c: Index, count: Index, r: Index, end: Index, local: Index
    ) -> cython.void:
        known = cython.declare(FourFloats)
        i: Index
        for i in range(count):
            known[i] = self.x[self.first[s] + c + i]
        while r < end:
            total: Lanes = lanes_at(self.x, local + r) if c else zero_lanes()
            for i in range(count):
                total += known[i] * lanes_at(self.L, self._entry(s, r, c + i))
            store_lanes(self.x, local + r, total)
            r += LANES

    def _scatter(
        self, s: Index, begin: Index, end: Index, shift: Index, local: Index
    ) -> cython.void:
        r: Index
        if self._has_no_gaps(s, begin, end, shift):
            to: Index = self._index(s, begin, shift) - begin
            for r in range(begin, end):
                self.x[to + r] -= self.x[local + r]
        else:
            for r in range(begin, end):
                self.x[self._index(s, r, shift)] -= self.x[local + r]

    def _has_no_gaps(self, s: Index, begin: Index, end: Index, shift: Index) -> cython.bint:
        """Of a run of rows that is long enough for that to matter."""
        if end - begin < MIN_VECTOR_SOLVE_ROWS:
            return False
        return self._index(s, end - 1, shift) - self._index(s, begin, shift) == end - 1 - begin

    def _backward(
        self, s: Index, left: Index, right: Index, begin: Index, end: Index, local: Index
    ) -> cython.void:
        """Through the columns `left:right` and the rows `begin:end`. `local` has their unknowns."""
        if (right - left) % 4 == 1:
            self._backward_to(s, left, 1, right, begin, end, local)
        elif (right - left) % 4 == 2:
            self._backward_to(s, left, 2, right, begin, end, local)
        elif (right - left) % 4 == 3:
            self._backward_to(s, left, 3, right, begin, end, local)
        else:
            self._backward_to(s, left, 4, right, begin, end, local)

    def _backward_to(
        self,
        s: Index,
        left: Index,
        count: Index,
        right: Index,
        begin: Index,
        end: Index,
        local: Index,
    ) -> cython.void:
        c: Index
        self._fetch(self._entry(s, 0, left), self._entry(s, 0, left + count), -1)
        if self._width(s) == count and end < MIN_VECTOR_SOLVE_ROWS:
            self._backward_short(s, count, end)
        else:
            self._gather(s, max(begin, self._width(s)), end, local)
            for c in range(right - 4, left, -4):
                self._fetch(self._entry(s, 0, c), self._entry(s, 0, c + 4), -1)
                self._backward_rows(s, c, 4, max(begin, c + 4), end, local)
                if begin == 0:
                    self._backward_triangle(s, c, 4, local)
            self._backward_rows(s, left, count, max(begin, left + count), end, local)
        if begin == 0:
            self._backward_triangle(s, left, count, local)

    def _gather(self, s: Index, begin: Index, end: Index, local: Index) -> cython.void:
        """Zeros follow, for the lanes that reach past the end."""
        r: Index
        if self._has_no_gaps(s, begin, end, 0):
            at: Index = self._index(s, begin, 0) - begin
            for r in range(begin, end):
                self.x[local + r] = self.x[at + r]
        else:
            for r in range(begin, end):
                self.x[local + r] = self.x[self._index(s, r, 0)]
        store_lanes(self.x, local + end, zero_lanes())

    def _backward_short(self, s: Index, count: Index, end: Index) -> cython.void:
        """From the last row up, since the newest unknown is then needed last."""
        totals = cython.declare(FourFloats)
        i: Index
        r: Index
        for i in range(count):
            totals[i] = self.x[self.first[s] + i]
        for r in range(end - 1, count - 1, -1):
            for i in range(count):
                totals[i] -= self.L[self._entry(s, r, i)] * self.x[self._index(s, r, 0)]
        for i in range(count):
            self.x[self.first[s] + i] = totals[i]

    def _backward_rows(
        self, s: Index, c: Index, count: Index, begin: Index, end: Index, local: Index
    ) -> cython.void:
        totals = cython.declare(FourLanes)
        r: Index = begin + (end - begin + LANES - 1) // LANES * LANES
        i: Index
        for i in range(count):
            totals[i] = zero_lanes()
        while r > begin:
            r -= LANES
            for i in range(count):
                totals[i] += lanes_at(self.x, local + r) * lanes_at(
                    self.L, self._entry(s, r, c + i)
                )
        for i in range(count):
            self.x[self.first[s] + c + i] -= sum_of_lanes(totals[i])

    def _backward_triangle(self, s: Index, c: Index, count: Index, local: Index) -> cython.void:
        j: Index = self.first[s] + c
        i: Index
        k: Index
        for i in range(count - 1, -1, -1):
            value: cython.double = self.x[j + i]
            for k in range(count - 1, i, -1):
                value -= self.L[self._entry(s, c + k, c + i)] * self.x[j + k]
            self.x[j + i] = self.x[local + c + i] = value


def forward(sweeps: Sweeps, first: Index, last: Index, shift: Index, local: Index) -> Vectorised:
    """Through the supernodes `first:last` of L."""
    s: Index
    for s in range(first, last):
        sweeps._forward(s, 0, sweeps._height(s), shift, local)


def backward(sweeps: Sweeps, first: Index, last: Index, local: Index) -> Vectorised:
    """Through the supernodes `first:last` of L', from the last."""
    s: Index
    for s in range(last - 1, first - 1, -1):
        sweeps._backward(s, 0, sweeps._width(s), 0, sweeps._height(s), local)


def triangle(sweeps: Sweeps, s: Index, forwards: cython.bint, local: Index) -> Vectorised:
    """Through the diagonal block of supernode s."""
    if forwards:
        sweeps._forward(s, 0, sweeps._width(s), 0, local)
    else:
        sweeps._backward(s, 0, sweeps._width(s), 0, sweeps._width(s), local)


def rectangle(
    sweeps: Sweeps, s: Index, forwards: cython.bint, part: Index, parts: Index, local: Index
) -> Vectorised:
    """Through one part of what lies below that block: some rows forwards, or some columns back."""
    width: Index = sweeps._width(s)
    rows: Index = sweeps._height(s) - width
    if forwards:
        begin: Index = width + rows * part // parts
        sweeps._forward(s, begin, width + rows * (part + 1) // parts, 0, local)
    else:
        left: Index = width * part // parts
        sweeps._backward(s, left, width * (part + 1) // parts, width, width + rows, local)
