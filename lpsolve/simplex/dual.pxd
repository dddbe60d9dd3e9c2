from lpsolve.linalg.lu.vector cimport Vector
from lpsolve.simplex.method cimport Method
from lpsolve.simplex.tableau cimport FALL, RISE, Tableau
from lpsolve.simplex.parameters cimport (
    EDGE_WEIGHT_PER_SQUARED_RATIO,
    MAX_EDGE_WEIGHT_ERROR,
    MAX_ROW_CHOICES,
    MIN_EDGE_WEIGHT,
    WORK_PER_DUAL_MOVE_ENTRY,
    WORK_PER_PERTURBED_VARIABLE,
)


cdef class DualSimplex(Method):
    cdef void restart_pricing(self, Tableau tableau) noexcept
    cdef int select(self, Tableau tableau) noexcept nogil
    cdef bint step(self, Tableau tableau, int leaving) except -1 nogil
    cdef void shift_away(self, Tableau tableau, int j) noexcept nogil
    cdef void break_ties(self, double size) noexcept nogil
    cdef void _flip(self, Tableau tableau, Vector change) noexcept nogil
    cdef void _move(self, Tableau tableau, Vector change, double step) noexcept nogil
    cdef void _update_weights(
        self, Tableau tableau, int leaving, int entering, double pivot
    ) noexcept nogil
    cdef double _side(self, Py_ssize_t j) noexcept nogil
