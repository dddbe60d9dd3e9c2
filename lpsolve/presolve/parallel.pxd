cimport cython

from lpsolve.arrays cimport Floats, Longs
from lpsolve.presolve.lines cimport Lines
from lpsolve.presolve.tolerances cimport TIE

@cython.final
cdef class Parallels:
    cdef Lines lines, across
    cdef int shortest, read
    cdef long long count
    cdef Floats weight, scattered, keys
    cdef Longs table
    cdef bint update(self) except -1
    cdef void clear(self) noexcept
    cdef int meet(self, int line, double key) noexcept
    cdef void replace(self, int line, double key) noexcept
    cdef double ratio(self, int line, int other) noexcept
    cdef double _key(self, int line) noexcept
    cdef Py_ssize_t _slot(self, long long tag) noexcept
