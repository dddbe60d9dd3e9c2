cimport cython

from lpsolve.simplex.tableau cimport Tableau


@cython.final
cdef class Kept:
    cdef readonly object unit, edge_weight
    cdef readonly double spread, cold_work


cpdef Kept kept_of(Tableau tableau)
