cimport cython

from lpsolve.linalg.cholesky.blas cimport subtract_product
from lpsolve.linalg.cholesky.tiles cimport Tiles
from lpsolve.runtime.processor cimport (
    LANES, FourIndices, FourLanes, Lanes, Vectorised, lane, lanes_at, store_lanes, zero_lanes,
)
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints

cdef double MIN_BLAS_WORK, MIN_TILE_WORK
cdef Py_ssize_t BLAS_PRODUCT_ROWS, MIN_BLAS_SIDE, MIN_SPARSE_TILE_DEPTH

ctypedef Py_ssize_t Index
ctypedef double Corner[20]


@cython.final
cdef class Blocks:
    cdef Floats L, pivot, inverse, scaled, product
    cdef Ints offset
    cdef Tiles tiles
    cdef bint has_tiles
    cdef Py_ssize_t at, step, rows, columns, depth, j, to, height

    cdef void update(self) noexcept nogil
    cdef void factorize(self, Index at, Index step, Index height, Index width, Index j) noexcept nogil
    cdef void _take_pivot(self, double pivot, Index j) noexcept nogil
    cdef void _factorize_columns(self, Index at, Index step, Index height, Index width, Index j) noexcept nogil
    cdef void _solve_row(self, Index at, Index step, Index count, Index j, Corner corner) noexcept nogil
    cdef void _solve_lanes(self, Index at, Index step, Index count, Index j, Corner corner) noexcept nogil
    cdef bint _is_thin_and_sparse(self) noexcept nogil
    cdef void _update_by_tiles(self) noexcept nogil
    cdef void _update_by_blas(self) noexcept nogil
    cdef void _add_product(self, Index top, Index rows) noexcept nogil
    cdef void _update_columns(self, Index c, Index count) noexcept nogil
    cdef void _subtract(self, Index c, Index count, Index r, FourLanes tile) noexcept nogil


cdef Vectorised _update_by_loops(Blocks blocks) noexcept nogil
cdef Vectorised _factorize_narrow(Blocks blocks, Index at, Index step, Index height, Index width, Index j) noexcept nogil
