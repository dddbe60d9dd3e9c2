cimport cython

from lpsolve.runtime.arrays cimport Floats
from lpsolve.linalg.lu.lines cimport Entries, Lines
from lpsolve.linalg.lu.markowitz cimport Markowitz
from lpsolve.linalg.lu.pivots cimport Pivots
from lpsolve.linalg.lu.parameters cimport CANCELLATION, LONG_COLUMN_RATIO


@cython.final
cdef class LongColumns:
    cdef Pivots pivots
    cdef Entries entries
    cdef Py_ssize_t first_multiplier

    cdef Py_ssize_t set_aside(self, Entries nucleus) except -1 nogil
    cdef Py_ssize_t bring_back(self, Markowitz markowitz, Entries nucleus) except -1 nogil
    cdef Py_ssize_t _list_active(self, Lines active, Entries nucleus) except -1 nogil
    cdef void _eliminate(self, Floats column) noexcept nogil
    cdef Py_ssize_t _share_out(self, int j, Floats column, Entries nucleus) except -1 nogil


cdef Py_ssize_t _end_of_column(Entries entries, Py_ssize_t first) noexcept nogil
