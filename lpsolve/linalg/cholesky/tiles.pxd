cimport cython

from lpsolve.runtime.avx512 cimport (
    WIDE, Avx512, Tile, Wide, first_aligned, store_wide, subtract_spread, wide_at, wide_lane, zero_wide,
)
from lpsolve.runtime.processor cimport prefetch_float
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints

ctypedef Py_ssize_t Index


@cython.final
cdef class Tiles:
    cdef Floats L, pivot, scaled, strip
    cdef Ints offset, window_start, window_row, window_mask
    cdef Py_ssize_t at, step, rows, columns, depth, j, to, height

    cdef void update(self) noexcept nogil
    cdef Avx512 _update(self) noexcept nogil
    cdef Avx512 _scale_columns(self) noexcept nogil
    cdef Avx512 _update_strip(self, Index r, Index vectors) noexcept nogil
    cdef void _find_windows(self, Index r, Index vectors) noexcept nogil
    cdef Avx512 _update_tile(self, Floats B, Index at, Index step, Index r, Index vectors, Index c, Index count) noexcept nogil
    cdef void _fetch(self, Index r, Index c) noexcept nogil
    cdef Avx512 _subtract(self, Tile tile, Index r, Index v, Index c, Index count) noexcept nogil
