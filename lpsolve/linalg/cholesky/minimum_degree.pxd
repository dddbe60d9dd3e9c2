cimport cython
from libc.math cimport sqrt

from lpsolve.linalg.cholesky.graph cimport Graph
from lpsolve.linalg.cholesky.quotient cimport QuotientGraph
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Flags, Ints

cdef Py_ssize_t ORDERING_CHECK_WORK


@cython.final
cdef class Elimination:
    cdef QuotientGraph graph
    cdef Ints score, bucket, after, before
    cdef Flags late
    cdef Py_ssize_t lowest
    cdef double nonzeros, flops, clique

    cdef void advance(self) noexcept nogil
    cdef void _eliminate(self, Py_ssize_t pivot) noexcept nogil
    cdef void _favour_neighbours(self, Py_ssize_t v) noexcept nogil
    cdef void _rescore(self, Py_ssize_t v, double joined) noexcept nogil
    cdef void _enqueue(self, Py_ssize_t v, Py_ssize_t score) noexcept nogil
    cdef Py_ssize_t _bucket_of(self, Py_ssize_t v, Py_ssize_t score) noexcept nogil
    cdef void _dequeue(self, Py_ssize_t v) noexcept nogil
