"""The update of a block, `Blocks.update`, for processors with AVX-512.

The product `B D T'` is formed in *tiles* of three vectors of rows by eight columns, each held in
registers and subtracted straight from its place in the block. BLAS would need a second pass for
that wherever the rows have gaps. A *strip* is the rows of B that a row of tiles shares.

The rows of one vector fall into *windows* of `WIDE` neighbouring rows of the block. One masked
subtraction serves a whole window, whatever gaps it has.

`vectors` and `count` are always given as constants, so that the loops over them are unrolled.
"""

import cython

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats, Ints
    from lpsolve.runtime.avx512 import (
        WIDE,
        Avx512,
        Tile,
        Wide,
        first_aligned,
        store_wide,
        subtract_spread,
        wide_at,
        zero_wide,
    )
    from lpsolve.runtime.processor import prefetch_float

    Index = int


class Tiles:
    """The numbers that describe an update mean what they do in `Blocks`.

    The windows of a strip's vector v are `window_start[v]:window_start[v + 1]`. Each has its first
    row of B, and a mask with a bit for each row of the block that it meets.
    """

    def __init__(self, L: Floats, pivot: Floats, offset: Ints, widest: int) -> None:
        self.L, self.pivot, self.offset = L, pivot, offset
        self.scaled = allocate.empty_floats((widest + 7) * widest + 8)
        self.strip = allocate.empty_floats(3 * WIDE * widest + 8)
        self.scaled = self.scaled[first_aligned(self.scaled) :]
        self.strip = self.strip[first_aligned(self.strip) :]
        self.window_start = allocate.zero_ints(4)
        self.window_row = allocate.empty_ints(3 * WIDE)
        self.window_mask = allocate.empty_ints(3 * WIDE)
        self.at = self.step = self.rows = self.columns = self.depth = self.j = 0
        self.to = self.height = 0

    def update(self) -> cython.void:
        """The way in from code that is compiled for any processor."""
        self._update()

    def _update(self) -> Avx512:
        r: Index = 0
        self._scale_columns()
        while self.rows - r > 2 * WIDE:
            self._update_strip(r, 3)
            r += 3 * WIDE
        if self.rows - r > WIDE:
            self._update_strip(r, 2)
        elif self.rows > r:
            self._update_strip(r, 1)

    def _scale_columns(self) -> Avx512:
        """Lay out `T D` as the tiles read it: for each eight columns, one depth after another."""
        k: Index
        c: Index
        for k in range(self.depth):
            pivot: cython.double = self.pivot[self.j + k]
            c = 0
            while c < self.columns:
                entries: Wide = wide_at(self.L, self.at + k * self.step + c)
                store_wide(self.scaled, (c & ~7) * self.depth + 8 * k + (c & 7), pivot * entries)
                c += WIDE

    def _update_strip(self, r: Index, vectors: Index) -> Avx512:
        """A strip that several tiles read is first copied, so that it stays in the cache."""
        columns: Index = min(self.columns, r + vectors * WIDE)
        c: Index = 0
        k: Index
        v: Index
        self._find_windows(r, vectors)
        if columns <= 4:
            self._update_tile(self.L, self.at + r, self.step, r, vectors, 0, 4)
            return
        if columns <= 8:
            self._update_tile(self.L, self.at + r, self.step, r, vectors, 0, 8)
            return
        for k in range(self.depth):
            for v in range(vectors):
                entries: Wide = wide_at(self.L, self.at + k * self.step + r + v * WIDE)
                store_wide(self.strip, (3 * k + v) * WIDE, entries)
        while columns - c > 4:
            self._fetch(r + 3 * WIDE, c)
            self._update_tile(self.strip, 0, 3 * WIDE, r, vectors, c, 8)
            c += 8
        if c < columns:
            self._update_tile(self.strip, 0, 3 * WIDE, r, vectors, c, 4)

    def _find_windows(self, r: Index, vectors: Index) -> cython.void:
        count: Index = 0
        v: Index
        for v in range(vectors):
            end: Index = min(r + WIDE, self.rows)
            while r < end:
                first: Index = r
                mask: cython.int = 0
                if self.offset[end - 1] - self.offset[r] == end - 1 - r:
                    mask, r = (1 << (end - r)) - 1, end
                while r < end and self.offset[r] - self.offset[first] < WIDE:
                    mask |= 1 << (self.offset[r] - self.offset[first])
                    r += 1
                self.window_row[count], self.window_mask[count] = first, mask
                count += 1
            self.window_start[v + 1] = count

    def _fetch(self, r: Index, c: Index) -> cython.void:
        """Start to bring in a share of the strip at r, and what its tile at c will change."""
        k: Index
        v: Index
        if r + 3 * WIDE > self.rows:
            return
        share: Index = 8 * self.depth // min(self.columns, r) + 1
        for k in range(c // 8 * share, min((c // 8 + 1) * share, self.depth)):
            for v in range(1, 4):
                prefetch_float(self.L, self.at + k * self.step + r + v * WIDE - 1)
        for k in range(c, min(c + 8, self.columns)):
            column: Index = self.to + self.offset[k] * self.height
            for v in range(1, 4):
                prefetch_float(self.L, column + self.offset[r + v * WIDE - 1])

    def _update_tile(
        self, B: Floats, at: Index, step: Index, r: Index, vectors: Index, c: Index, count: Index
    ) -> Avx512:
        """The strip from row r on starts `at` an index of B, with its columns `step` apart."""
        tile = cython.declare(Tile)
        k: Index
        v: Index
        i: Index
        for v in range(vectors):
            for i in range(count):
                tile[8 * v + i] = zero_wide()
        for k in range(self.depth):
            for i in range(count):
                scaled: cython.double = self.scaled[c * self.depth + 8 * k + i]
                for v in range(vectors):
                    tile[8 * v + i] += scaled * wide_at(B, at + k * step + v * WIDE)
        self._subtract(tile, r, 0, c, count)
        if vectors > 1:
            self._subtract(tile, r, 1, c, count)
        if vectors > 2:
            self._subtract(tile, r, 2, c, count)

    def _subtract(self, tile: Tile, r: Index, v: Index, c: Index, count: Index) -> Avx512:
        """Subtract the tile's vectors number v where they belong."""
        columns: Index = self.columns - c
        w: Index
        i: Index
        for w in range(self.window_start[v], self.window_start[v + 1]):
            to: Index = self.to + self.offset[self.window_row[w]]
            first: Index = self.window_row[w] - r - v * WIDE
            mask: cython.int = self.window_mask[w]
            for i in range(count):
                if i < columns:
                    column: Index = self.offset[c + i] * self.height
                    subtract_spread(self.L, to + column, mask, tile[8 * v + i], first)
