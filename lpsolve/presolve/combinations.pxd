cimport cython

from lpsolve.runtime.arrays cimport Flags, Floats, Ints
from lpsolve.presolve.lines cimport Lines
from lpsolve.presolve.model cimport Model
from lpsolve.presolve.parameters cimport TIE

@cython.final
cdef class Combinations:
    cdef Lines rows, columns
    cdef Flags suspect
    cdef Floats weight, total
    cdef Ints members, count, lonely
    cdef Py_ssize_t nonzeros
    cdef int top, reached
    cdef void acquit(self, int i) noexcept
    cdef void peel(self) noexcept
    cdef int spread(self, int root) noexcept
    cdef void _balance(self, int j, double term) noexcept
    cdef bint _vanishes(self) noexcept
