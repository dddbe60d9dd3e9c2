cimport cython

from lpsolve.linalg.blocks cimport row_blocks
from lpsolve.runtime.arrays cimport Floats, Ints


@cython.final
cdef class TypedMatrix:
    cdef Ints start, row, _blocks
    cdef Floats value
    cdef Py_ssize_t rows, columns
    cdef bint _has_blocks

    cdef Ints blocks(self)


cdef class TypedLP:
    cdef readonly object lp
    cdef TypedMatrix A
    cdef Floats c, row_lower, row_upper, col_lower, col_upper
    cdef double sense

    cdef bint take(self, object lp) except -1
