cimport cython

from lpsolve.runtime.arrays cimport Floats, Ints
from lpsolve.presolve.model cimport Model
from lpsolve.presolve.parameters cimport (
    ENTRIES_PER_REQUEST,
    HUGE,
    IMPLIED_BOUND_MARGIN,
    INF,
    ROUNDING,
    TIE,
)

@cython.final
cdef class Activity:
    cdef Model model
    cdef Floats total, size, rooms
    cdef Ints unbounded, requests
    cdef void refresh(self, int i) noexcept
    cdef bint _refresh_if_cheap(self, int i) noexcept
    cpdef double extreme(self, int i, double direction) noexcept
    cdef double terms(self, int i, double direction) noexcept
    cdef bint implies_bounds(self, int i) noexcept
    cdef double room(self, int i, double side) noexcept
    cpdef double implied_bound(self, int i, int j, double a, double direction) noexcept
    cdef bint keeps_within(self, int i, int j, double a, double direction) noexcept
    cdef void forget_bound(self, int j, double direction) noexcept
    cdef bint is_kept_within(self, int j, double direction) noexcept
