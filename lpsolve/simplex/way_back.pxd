cimport cython
from libc.math cimport INFINITY

cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints
from lpsolve.simplex.primal cimport PrimalSimplex
from lpsolve.simplex.tableau cimport Tableau


@cython.final
cdef class WayBack:
    cdef Tableau tableau
    cdef double tolerance
    cdef long long pivots
    cdef Ints place
    cdef Floats value, edge_weight

    cdef bint is_worth_taking(self) except -1
    cdef void take(self)
    cdef void _price_infeasibility(self) noexcept
