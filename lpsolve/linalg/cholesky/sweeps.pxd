cimport cython

from lpsolve.linalg.cholesky.supernodes cimport Supernodes
from lpsolve.runtime.processor cimport (
    LANES, FourFloats, FourLanes, Lanes, Vectorised, lanes_at, prefetch_float, store_lanes,
    sum_of_lanes, zero_lanes,
)
from lpsolve.runtime.arrays cimport Floats, Ints, Longs

cdef Py_ssize_t MIN_UNCACHED_ENTRIES, MIN_VECTOR_SOLVE_ROWS, SOLVE_PREFETCH_ENTRIES

ctypedef Py_ssize_t Index


@cython.final
cdef class Sweeps:
    cdef Floats L, x
    cdef Ints first, rows
    cdef Longs row_start, block
    cdef Py_ssize_t top
    cdef bint is_uncached

    cdef void _fetch(self, Index begin, Index end, Index direction) noexcept nogil
    cdef Index _width(self, Index s) noexcept nogil
    cdef Index _height(self, Index s) noexcept nogil
    cdef Index _entry(self, Index s, Index r, Index c) noexcept nogil
    cdef Index _index(self, Index s, Index r, Index shift) noexcept nogil
    cdef void _forward(self, Index s, Index begin, Index end, Index shift, Index local) noexcept nogil
    cdef void _forward_from(self, Index s, Index count, Index begin, Index end, Index shift, Index local) noexcept nogil
    cdef void _forward_triangle(self, Index s, Index c, Index count, Index local) noexcept nogil
    cdef void _forward_short(self, Index s, Index count, Index begin, Index end, Index shift) noexcept nogil
    cdef void _forward_rows(self, Index s, Index c, Index count, Index r, Index end, Index local) noexcept nogil
    cdef void _scatter(self, Index s, Index begin, Index end, Index shift, Index local) noexcept nogil
    cdef bint _has_no_gaps(self, Index s, Index begin, Index end, Index shift) noexcept nogil
    cdef void _backward(self, Index s, Index left, Index right, Index begin, Index end, Index local) noexcept nogil
    cdef void _backward_to(self, Index s, Index left, Index count, Index right, Index begin, Index end, Index local) noexcept nogil
    cdef void _gather(self, Index s, Index begin, Index end, Index local) noexcept nogil
    cdef void _backward_short(self, Index s, Index count, Index end) noexcept nogil
    cdef void _backward_rows(self, Index s, Index c, Index count, Index begin, Index end, Index local) noexcept nogil
    cdef void _backward_triangle(self, Index s, Index c, Index count, Index local) noexcept nogil


cdef Vectorised forward(Sweeps sweeps, Index first, Index last, Index shift, Index local) noexcept nogil
cdef Vectorised backward(Sweeps sweeps, Index first, Index last, Index local) noexcept nogil
cdef Vectorised triangle(Sweeps sweeps, Index s, bint forwards, Index local) noexcept nogil
cdef Vectorised rectangle(Sweeps sweeps, Index s, bint forwards, Index part, Index parts, Index local) noexcept nogil
