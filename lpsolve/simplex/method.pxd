from lpsolve.runtime.arrays cimport Flags, Floats, Ints
from lpsolve.simplex.ratios cimport RatioTest
from lpsolve.simplex.tableau cimport Tableau
from lpsolve.simplex.parameters cimport (
    MIN_PRICING_SECTION,
    STALLS_BEFORE_PERTURBATION,
    STEP_WORK_PER_PRICED_VARIABLE,
    WORK_PER_PRICED_VARIABLE,
)


cdef class Method:
    cdef Tableau tableau
    cdef RatioTest test
    cdef Floats weight, infeasibility
    cdef Ints listed
    cdef Flags is_listed
    cdef Py_ssize_t count, cursor
    cdef double tolerance, work_before
    cdef long long steps_left, stalled, factorisations, seed

    cdef void note(self, Py_ssize_t j, double infeasibility) noexcept
    cdef int choose(self) noexcept
    cdef bint has_stalled(self) except -1
    cdef bint has_new_factors(self) noexcept
    cdef double random_factor(self) noexcept
