cimport cython

cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints
from lpsolve.linalg.lu.lines cimport Entries


@cython.final
cdef class Pivots:
    cdef Ints row_at, column_at, place_of_row, place_of_column
    cdef Floats diagonal
    cdef Entries lower, upper
    cdef Py_ssize_t count, rows, columns
    cdef double smallest

    cdef void reset(self, Py_ssize_t columns) noexcept nogil
    cdef void take(self, int i, int j, double pivot) noexcept nogil
    cdef void complete(self, Ints chosen, Py_ssize_t first_unit) noexcept nogil
