"""Dense work on the blocks of `L D L'`, by tiles or by BLAS where it is big enough.

A block is named by numbers, as in BLAS: it starts `at` an index of `L`, its columns are `step`
apart, and the first of them is column `j` of the factor. Loops may read, but never use, up to
`PADDING` numbers past a column's end.

The innermost loops take up to four columns. They get that number as a constant, and are unrolled.
"""

from typing import Any

import cython

from lpsolve.linalg.cholesky.tiles import Tiles
from lpsolve.linalg.parameters import (
    BLAS_PRODUCT_ROWS,
    MIN_BLAS_SIDE,
    MIN_BLAS_WORK,
    MIN_SPARSE_TILE_DEPTH,
    MIN_TILE_WORK,
)

if not cython.compiled:
    from lpsolve.linalg.cholesky.blas import subtract_product
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats
    from lpsolve.runtime.processor import (
        LANES,
        FourIndices,
        FourLanes,
        Lanes,
        Vectorised,
        lane,
        lanes_at,
        store_lanes,
        zero_lanes,
    )

    Index = int
    Corner: Any = cython.array(cython.double, 20)  # four rows of four, and a spare one

PADDING = 8
NARROW = cython.declare(cython.Py_ssize_t, 4)  # the most columns that the unrolled loops take


class Blocks:
    """One thread's view of the factor. L has a unit diagonal, and D is `pivot`.

    Until a pivot is found, `inverse` holds the least that it may be: it must have that sign, and
    a greater magnitude.
    """

    def __init__(
        self, L: Floats, pivot: Floats, inverse: Floats, widest: int, tallest: int, has_tiles: bool
    ) -> None:
        self.L, self.pivot, self.inverse = L, pivot, inverse
        blas_side = 0 if has_tiles else widest
        self.scaled = allocate.empty_floats(max(blas_side, 4) * widest)
        self.product = allocate.empty_floats(min(tallest, BLAS_PRODUCT_ROWS) * blas_side)
        self.offset = allocate.empty_ints(tallest)
        self.at = self.step = self.rows = self.columns = self.depth = self.j = 0
        self.to = self.height = 0
        self.has_tiles = has_tiles
        self.tiles = Tiles(L, pivot, self.offset, widest if has_tiles else 0)

    def update(self) -> cython.void:
        """Subtract the lower part of `B D T'` from the block that starts at `to` and has `height`.

        B starts `at`, and has `rows` rows and `depth` columns. T is its first `columns` rows.
        Row r of B belongs to row `offset[r]` of the block, and for T to that column.
        """
        work: cython.double = 1.0 * self.rows * self.columns * self.depth
        if self.has_tiles and work >= MIN_TILE_WORK and not self._is_thin_and_sparse():
            self._update_by_tiles()
        elif (
            self.has_tiles or min(self.depth, self.columns) < MIN_BLAS_SIDE or work < MIN_BLAS_WORK
        ):
            _update_by_loops(self)
        else:
            self._update_by_blas()

    def factorize(
        self, at: Index, step: Index, height: Index, width: Index, j: Index
    ) -> cython.void:
        """Factorise the left half, subtract its share from the right half, factorise that."""
        r: Index
        if width <= NARROW:
            _factorize_narrow(self, at, step, height, width, j)
            return
        left: Index = width - (width + 3) // 8 * 4
        self.factorize(at, step, height, left, j)
        self.at, self.step, self.depth, self.j = at + left, step, left, j
        self.rows, self.columns = height - left, width - left
        self.to, self.height = at + left * step + left, step
        for r in range(self.rows):
            self.offset[r] = r
        self.update()
        self.factorize(self.to, step, height - left, width - left, j + left)

    def _take_pivot(self, pivot: cython.double, j: Index) -> cython.void:
        """A pivot lost in rounding marks a dependent row. It is skipped: its unknown will be 0."""
        least: cython.double = self.inverse[j]
        usable: cython.bint = pivot > least if least > 0 else pivot < least
        self.pivot[j] = pivot if usable else 0.0
        self.inverse[j] = 1 / pivot if usable else 0.0

    def _factorize_columns(
        self, at: Index, step: Index, height: Index, width: Index, j: Index
    ) -> cython.void:
        """Up to four. Each row is solved with the square at the top, whose `L D` is in `corner`."""
        corner = cython.declare(Corner)
        r: Index
        c: Index
        for r in range(width):
            self._solve_row(at + r, step, r, j, corner)
            pivot: cython.double = self.L[at + r * step + r]
            for c in range(r):
                pivot -= corner[4 * r + c] * self.L[at + c * step + r]
            self._take_pivot(pivot, j + r)
        r = width
        while r + LANES <= height:
            self._solve_lanes(at + r, step, width, j, corner)
            r += LANES
        while r < height:
            self._solve_row(at + r, step, width, j, corner)
            r += 1

    def _solve_row(
        self, at: Index, step: Index, count: Index, j: Index, corner: Corner
    ) -> cython.void:
        """Its first `count` entries. Their `L D` becomes the corner's row of that number."""
        c: Index
        k: Index
        for c in range(count):
            entry: cython.double = self.L[at + c * step]
            for k in range(c):
                entry -= corner[4 * c + k] * self.L[at + k * step]
            corner[4 * count + c], self.L[at + c * step] = entry, entry * self.inverse[j + c]

    def _solve_lanes(
        self, at: Index, step: Index, count: Index, j: Index, corner: Corner
    ) -> cython.void:
        """The same for `LANES` rows."""
        solved = cython.declare(FourLanes)
        c: Index
        k: Index
        for c in range(count):
            entries: Lanes = lanes_at(self.L, at + c * step)
            for k in range(c):
                entries -= corner[4 * c + k] * solved[k]
            solved[c] = self.inverse[j + c] * entries
            store_lanes(self.L, at + c * step, solved[c])

    def _is_thin_and_sparse(self) -> cython.bint:
        """Such an update is mostly scattering, and a tile's windows hold under two rows each."""
        span: Index = self.offset[self.rows - 1] - self.offset[0]
        return self.depth < MIN_SPARSE_TILE_DEPTH and span > 4 * self.rows

    def _update_by_tiles(self) -> cython.void:
        self.tiles.at, self.tiles.step, self.tiles.j = self.at, self.step, self.j
        self.tiles.rows, self.tiles.columns, self.tiles.depth = self.rows, self.columns, self.depth
        self.tiles.to, self.tiles.height = self.to, self.height
        self.tiles.update()

    def _update_by_blas(self) -> cython.void:
        k: Index
        c: Index
        for k in range(self.depth):
            pivot: cython.double = self.pivot[self.j + k]
            for c in range(self.columns):
                self.scaled[k * self.columns + c] = self.L[self.at + k * self.step + c] * pivot
        if self.offset[self.rows - 1] - self.offset[0] == self.rows - 1:  # no gaps: in place
            corner: Index = self.to + self.offset[0] * (self.height + 1)
            subtract_product(
                self.rows, self.columns, self.depth, self.L, self.at, self.step, self.scaled,
                1.0, self.L, corner, self.height,
            )  # fmt: skip
            return
        top: Index = 0
        while top < self.rows:
            rows: Index = min(self.rows - top, BLAS_PRODUCT_ROWS)
            subtract_product(
                rows, self.columns, self.depth, self.L, self.at + top, self.step, self.scaled,
                0.0, self.product, 0, rows,
            )  # fmt: skip
            self._add_product(top, rows)
            top += rows

    def _add_product(self, top: Index, rows: Index) -> cython.void:
        c: Index
        r: Index
        for c in range(self.columns):
            column: Index = self.to + self.offset[c] * self.height
            for r in range(max(c - top, 0), rows):
                self.L[column + self.offset[top + r]] += self.product[c * rows + r]

    def _update_columns(self, c: Index, count: Index) -> cython.void:
        """Up to four from c on. Two registers for each column hold a tile of the product."""
        upper = cython.declare(FourLanes)
        lower = cython.declare(FourLanes)
        k: Index
        i: Index
        for k in range(self.depth):
            for i in range(4 // LANES):
                entries: Lanes = lanes_at(self.L, self.at + k * self.step + c + i * LANES)
                store_lanes(self.scaled, 4 * k + i * LANES, self.pivot[self.j + k] * entries)
        r: Index = c
        while r < self.rows:
            for i in range(count):
                upper[i] = lower[i] = zero_lanes()
            for k in range(self.depth):
                at: Index = self.at + k * self.step + r
                for i in range(count):
                    upper[i] += self.scaled[4 * k + i] * lanes_at(self.L, at)
                    lower[i] += self.scaled[4 * k + i] * lanes_at(self.L, at + LANES)
            self._subtract(c, count, r, upper)
            self._subtract(c, count, r + LANES, lower)
            r += 2 * LANES

    def _subtract(self, c: Index, count: Index, r: Index, tile: FourLanes) -> cython.void:
        """Subtract the product's columns from c on, and its rows from r on, where they belong."""
        to = cython.declare(FourIndices)
        i: Index
        k: Index
        for i in range(count):
            to[i] = self.to + self.offset[c + i] * self.height
        if r + LANES > self.rows:
            for k in range(LANES - 1):
                if r + k < self.rows:
                    for i in range(count):
                        self.L[to[i] + self.offset[r + k]] -= lane(tile[i], k)
        elif self.offset[r + LANES - 1] - self.offset[r] == LANES - 1:
            row: Index = self.offset[r]
            for i in range(count):
                store_lanes(self.L, to[i] + row, lanes_at(self.L, to[i] + row) - tile[i])
        else:
            for i in range(count):
                for k in range(LANES):
                    self.L[to[i] + self.offset[r + k]] -= lane(tile[i], k)


def _update_by_loops(blocks: Blocks) -> Vectorised:
    c: Index
    for c in range(blocks.columns // 4):
        blocks._update_columns(4 * c, 4)
    c = blocks.columns // 4 * 4
    if blocks.columns - c == 1:
        blocks._update_columns(c, 1)
    elif blocks.columns - c == 2:
        blocks._update_columns(c, 2)
    elif blocks.columns - c == 3:
        blocks._update_columns(c, 3)


def _factorize_narrow(
    blocks: Blocks, at: Index, step: Index, height: Index, width: Index, j: Index
) -> Vectorised:
    if width == 1:
        blocks._factorize_columns(at, step, height, 1, j)
    elif width == 2:
        blocks._factorize_columns(at, step, height, 2, j)
    elif width == 3:
        blocks._factorize_columns(at, step, height, 3, j)
    else:
        blocks._factorize_columns(at, step, height, 4, j)
