cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Flags, Floats, Ints
from lpsolve.simplex.ratios cimport RatioTest
from lpsolve.simplex.tableau cimport Tableau
from lpsolve.simplex.parameters cimport (
    FORECAST_SHARE,
    MIN_PRICING_SECTION,
    PERTURBATION_IN_TOLERANCES,
    STALLS_BEFORE_PERTURBATION,
    STEP_WORK_PER_PRICED_VARIABLE,
    WORK_PER_PRICED_VARIABLE,
)

cdef enum:
    FINISHED, LOOK_DUE, BLOCKED, STALE, STALLED


cdef class Method:
    cdef Tableau tableau
    cdef RatioTest test
    cdef Floats weight, infeasibility
    cdef Ints listed
    cdef Flags is_listed
    cdef Py_ssize_t count, cursor
    cdef double tolerance, work_before
    cdef long long steps_left, stalled, seed
    cdef int chosen
    cdef bint ends_at_stall, has_stalled

    cdef void _check_forecast(self, Py_ssize_t first_count, double work_per_step)
    cdef void end_stall(self) noexcept nogil
    cdef int _take_steps(self, Tableau tableau) except -1 nogil
    cdef void restart_pricing(self, Tableau tableau) noexcept
    cdef int select(self, Tableau tableau) noexcept nogil
    cdef bint step(self, Tableau tableau, int j) except -1 nogil
    cdef void shift_away(self, Tableau tableau, int j) noexcept nogil
    cdef void break_ties(self, double size) noexcept nogil
    cdef void note(self, Py_ssize_t j, double infeasibility) noexcept nogil
    cdef int choose(self) noexcept nogil
    cdef double random_factor(self) noexcept nogil
