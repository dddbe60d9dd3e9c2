cimport cython

cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints, Longs
from lpsolve.presolve.lines cimport Lines
from lpsolve.runtime.allocate cimport Pool

@cython.final
cdef class Parallels:
    cdef double tie
    cdef Lines lines, across
    cdef int shortest, read, count
    cdef Floats weight, scattered, keys
    cdef Longs entered
    cdef Ints members, first
    cdef int find(self) except -1
    cdef double _key(self, int line) noexcept
    cdef void enter(self, int line, double key) noexcept
    cdef int group(self) except -1
    cdef double ratio(self, int line, int other) noexcept
