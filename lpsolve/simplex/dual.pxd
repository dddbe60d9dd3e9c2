cimport cython

from lpsolve.linalg.lu.vector cimport Vector
from lpsolve.simplex.method cimport Method
from lpsolve.simplex.tableau cimport FALL, RISE, Tableau
from lpsolve.simplex.parameters cimport (
    EDGE_WEIGHT_PER_SQUARED_RATIO,
    MAX_EDGE_WEIGHT_ERROR,
    MAX_ROW_CHOICES,
    MIN_EDGE_WEIGHT,
    PERTURBATION_IN_TOLERANCES,
    WORK_PER_DUAL_MOVE_ENTRY,
    WORK_PER_PERTURBED_VARIABLE,
)


@cython.final
cdef class DualSimplex(Method):
    cdef Vector other

    cdef void _restart_pricing(self) noexcept
    cdef int _choose_leaving(self) except -2
    cdef bint _step(self, int leaving) except -1
    cdef void _flip(self) noexcept
    cdef void _move(self, Vector change, double step) noexcept
    cdef void _update_weights(self, int leaving, int entering, double pivot) noexcept
    cdef double _side(self, Py_ssize_t j) noexcept
    cdef void _shift_bound(self, int j) noexcept
    cpdef void perturb(self, double size) noexcept
