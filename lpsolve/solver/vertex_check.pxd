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
    cdef object lp
    cdef double tolerance
    cdef Checker checker
    cdef Residuals residuals
    cdef Product point, prices

    cdef void _follow(self, Tableau tableau, object lp, double tolerance)
    cdef object _optimum(self, Tableau tableau, object lp, Gap gap)
    cdef object _verification(self, object z, double objective)


cdef object _made(object kind, dict fields)
cdef bint _are_equal(Floats first, Floats second) noexcept
cdef object _own_copy(Floats vector)
