cimport cython

cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Ints
from lpsolve.linalg.lu.lines cimport Entries, Lines
from lpsolve.linalg.lu.pivots cimport Pivots
from lpsolve.linalg.lu.sparse cimport Columns


@cython.final
cdef class Singletons:
    cdef Columns W
    cdef Pivots pivots
    cdef Entries rest
    cdef Lines rows
    cdef Ints count, queue

    cdef Py_ssize_t peel(self, Ints chosen) except -1 nogil
    cdef void _take_unit_columns(self, Ints chosen) noexcept nogil
    cdef Py_ssize_t _list_rest(self, Ints chosen) except -1 nogil
    cdef void _take_columns(self, Ints chosen) noexcept nogil
    cdef void _take_rows(self, Ints chosen) noexcept nogil
    cdef Py_ssize_t _share_out(self) except -1 nogil
