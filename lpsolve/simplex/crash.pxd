cimport cython

from lpsolve.runtime.arrays cimport Flags, Floats, Ints
from lpsolve.linalg.lu.sparse cimport Columns
from lpsolve.simplex.tableau cimport Tableau


@cython.final
cdef class Lines:
    cdef Columns entries
    cdef Ints count, queue, pivots
    cdef Flags active
    cdef Floats growth
    cdef int head, tail

    cdef void remove(self, int line, Lines crossing) noexcept


@cython.final
cdef class Singletons:
    cdef Lines rows, columns
    cdef int found
    cdef double growth_limit

    cdef void peel(self) noexcept
    cdef void tear(self) noexcept
    cdef void _take_next(self, Lines lines, Lines crossing) noexcept
