cimport cython

from lpsolve.runtime.arrays cimport Floats, Ints
from lpsolve.linalg.lu.vector cimport Vector, bit
from lpsolve.linalg.lu.parameters cimport SPARSE_PRODUCT_RATIO


@cython.final
cdef class Columns:
    cdef Ints start, index
    cdef Floats value
    cdef Py_ssize_t height, width

    cpdef Columns transposed(self)
    cdef Columns select(self, Ints chosen)
    cdef Py_ssize_t multiply(self, Vector x, Ints column_of, Vector product) noexcept nogil
    cdef void _add_unmarked(self, Py_ssize_t j, double multiple, Vector product) noexcept nogil
    cdef double dot(self, Py_ssize_t j, Floats y) noexcept nogil
