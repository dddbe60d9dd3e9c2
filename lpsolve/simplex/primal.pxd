cimport cython

from lpsolve.runtime.arrays cimport Flags
from lpsolve.simplex.method cimport Method
from lpsolve.simplex.tableau cimport Tableau
from lpsolve.simplex.parameters cimport (
    MAX_DEVEX_WEIGHT_ERROR,
    MAX_WRONG_DEVEX_WEIGHTS,
    PERTURBATION_IN_TOLERANCES,
    WORK_PER_DEVEX_ENTRY,
    WORK_PER_PERTURBED_VARIABLE,
)

cdef double INF


@cython.final
cdef class PrimalSimplex(Method):
    cdef Flags is_reference
    cdef int wrong_weights

    cdef void _restart_pricing(self) noexcept
    cdef void _new_framework(self) noexcept
    cdef bint _step(self, int entering) except -1
    cdef void _pivot(self, int leaving, int entering, double direction)
    cdef void _update_weights(self, int leaving, int entering, double pivot) noexcept
    cdef void _shift_cost(self, int j) noexcept
    cdef void _perturb(self) noexcept
