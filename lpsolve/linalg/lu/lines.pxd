cimport cython

cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints


@cython.final
cdef class Entries:
    cdef Ints row, column
    cdef Floats value
    cdef Py_ssize_t count

    cdef Py_ssize_t make_room(self, Py_ssize_t more) except -1 nogil
    cdef void append(self, int i, int j, double value) noexcept nogil
    cdef void renumber(self, Ints new_row, Ints new_column) noexcept nogil


@cython.final
cdef class Lines:
    cdef Ints start, end, limit, index
    cdef Floats value
    cdef Py_ssize_t used

    cdef Py_ssize_t fill(self, Entries entries, bint by_rows, int spare) except -1 nogil
    cdef Py_ssize_t make_room(self, Py_ssize_t line, Py_ssize_t more) except -1 nogil
    cdef Py_ssize_t append(self, Py_ssize_t line, int i, double value) except -1 nogil
    cdef Py_ssize_t _reserve(self, Py_ssize_t more) except -1 nogil
