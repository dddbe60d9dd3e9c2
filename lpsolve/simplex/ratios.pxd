cimport cython

cimport lpsolve.runtime.allocate as allocate
from lpsolve.linalg.lu.vector cimport Vector
from lpsolve.runtime.arrays cimport Floats, Ints
from lpsolve.simplex.tableau cimport FALL, RISE, Tableau
from lpsolve.simplex.parameters cimport MIN_FLIPPING_PIVOT_SHARE

cdef double INF


@cython.final
cdef class RatioTest:
    cdef Tableau tableau
    cdef Ints variable
    cdef Floats ratio, rate
    cdef Py_ssize_t count, first_flip, end_of_flips
    cdef double tolerance, smallest_pivot, step, largest

    cdef int primal(self, double direction, double longest) noexcept nogil
    cdef double _list_primal(
        self, Tableau tableau, Vector column, double direction, double max_step
    ) noexcept nogil
    cdef int dual(self, double direction, double longest) noexcept nogil
    cdef int flipping(self, double direction, double slope) noexcept nogil
    cdef double _list_dual(
        self, Tableau tableau, double direction, double max_step, double slope
    ) noexcept nogil
    cdef void _list(self, int j, double room, double rate) noexcept nogil
    cdef Py_ssize_t _largest_within(self, double max_step) noexcept nogil
    cdef int _blocker(self, double max_step, double longest) noexcept nogil
    cdef void _sift(self, Py_ssize_t k) noexcept nogil
    cdef void _swap(self, Py_ssize_t k, Py_ssize_t other) noexcept nogil
