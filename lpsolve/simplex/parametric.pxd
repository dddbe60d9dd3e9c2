from lpsolve.runtime.arrays cimport Floats
from lpsolve.simplex.dual cimport DualSimplex
from lpsolve.simplex.primal cimport PrimalSimplex
from lpsolve.simplex.tableau cimport Tableau
from lpsolve.simplex.parameters cimport PARAMETRIC_MARGIN, WORK_PER_DEVEX_ENTRY


cdef class ParametricDual(DualSimplex):
    cdef Floats offset

    cdef int select(self, Tableau tableau) noexcept nogil
    cdef void break_ties(self, double size) noexcept nogil
    cdef void _update_weights(
        self, Tableau tableau, int leaving, int entering, double pivot
    ) noexcept nogil


cdef class ParametricPrimal(PrimalSimplex):
    cdef Floats offset

    cdef int select(self, Tableau tableau) noexcept nogil
    cdef void break_ties(self, double size) noexcept nogil
    cdef void _update_weights(
        self, Tableau tableau, int leaving, int entering, double pivot
    ) noexcept nogil


cdef double _weight(double offset) noexcept nogil
