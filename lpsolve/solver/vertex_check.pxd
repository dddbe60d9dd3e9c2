cimport cython

cimport lpsolve.runtime.allocate as allocate
from lpsolve.proof.checker cimport Checker, Gap
from lpsolve.proof.residuals cimport Residuals
from lpsolve.proof.sums cimport Product
from lpsolve.runtime.arrays cimport Floats
from lpsolve.simplex.last_digits cimport precise_multipliers, precise_point
from lpsolve.simplex.tableau cimport Tableau


@cython.final
cdef class VertexCheck:
    cdef Checker checker
    cdef Product point, prices

    cdef void _follow(self, Tableau tableau, object lp, double tolerance)
    cdef void _measure(self, object result)


cdef object _own_copy(Floats vector)
