from libc.math cimport INFINITY

from lpsolve.linalg.lu.factor cimport Factor
from lpsolve.simplex.parameters cimport (
    MAX_WORK_BETWEEN_LOOKS,
    MIN_WORK_BETWEEN_LOOKS,
    WORK_PER_STEP,
)


cdef class WorkCount:
    cdef readonly object clock
    cdef public object watch
    cdef readonly Factor factor
    cdef readonly long long pivots, repairs
    cdef long long reported_pivots
    cdef public double most_pivots, most_work, cold_work
    cdef double own_work, reported_work, next_look, next_look_pivots

    cdef void report_pivots(self)
    cdef double work(self) noexcept nogil
    cpdef void check_limits(self)
    cdef bint is_look_due(self) noexcept nogil
    cdef void look(self)
