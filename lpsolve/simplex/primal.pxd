cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Flags
from lpsolve.simplex.method cimport Method
from lpsolve.simplex.tableau cimport Tableau
from lpsolve.simplex.parameters cimport (
    MAX_DEVEX_WEIGHT_ERROR,
    MAX_WRONG_DEVEX_WEIGHTS,
    WORK_PER_DEVEX_ENTRY,
    WORK_PER_PERTURBED_VARIABLE,
)

cdef double INF


cdef class PrimalSimplex(Method):
    cdef Flags is_reference
    cdef int wrong_weights

    cdef void restart_pricing(self, Tableau tableau) noexcept
    cdef bint step(self, Tableau tableau, int entering) except -1 nogil
    cdef void shift_away(self, Tableau tableau, int j) noexcept nogil
    cdef void break_ties(self, double size) noexcept nogil
    cdef void _new_framework(self) noexcept nogil
    cdef bint _pivot(
        self, Tableau tableau, int leaving, int entering, double direction
    ) except -1 nogil
    cdef void _update_weights(
        self, Tableau tableau, int leaving, int entering, double pivot
    ) noexcept nogil
