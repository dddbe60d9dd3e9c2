cimport cython

from lpsolve.runtime.arrays cimport Flags
from lpsolve.simplex.method cimport PERTURBATION, Method
from lpsolve.simplex.tableau cimport Tableau

cdef double ENDLESS, WRONG_WEIGHT
cdef int MOST_WRONG_WEIGHTS


@cython.final
cdef class PrimalSimplex(Method):
    cdef Flags is_reference
    cdef int wrong_weights

    cdef void _take_stock(self) noexcept
    cdef void _new_framework(self) noexcept
    cdef bint _step(self, int entering) except -1
    cdef void _pivot(self, int leaving, int entering, double direction)
    cdef void _update_weights(self, int leaving, int entering, double pivot) noexcept
    cdef void _pass_over(self, int j) noexcept
    cdef void _perturb(self) noexcept
