cimport cython

from lpsolve.runtime.arrays cimport Flags, Floats, Ints
from lpsolve.presolve.matrix cimport MANY_LOCKS, NO_LOCK
from lpsolve.presolve.model cimport Model
from lpsolve.presolve.parameters cimport INF, REDUCED_COST_TIE, ROUNDING

@cython.final
cdef class Prices:
    cdef Model model
    cdef bint singletons_only
    cdef Floats lower, upper
    cdef Ints raiser, lowerer, lock_up, lock_down, queue
    cdef Flags outdated, promising
    cdef int rows_read, columns_read, queued
    cdef void update(self)
    cpdef int helper(self, int i, int j, double push) noexcept
    cdef double cost_of_move(self, int j, double direction) noexcept
    cdef void _enqueue(self, int i) noexcept
    cdef void _survey_column(self, int j) noexcept
    cdef bint _may_help(self, int j) noexcept
    cdef void _survey_row(self, int i) noexcept
    cdef void _offer(self, int i, int j, double a, double direction) noexcept
