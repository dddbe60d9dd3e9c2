cimport cython
from libc.math cimport INFINITY

cimport lpsolve.runtime.allocate as allocate
from lpsolve.proof.sums cimport dot
from lpsolve.proof.typed cimport TypedLP
from lpsolve.runtime.arrays cimport Floats, Ints


@cython.final
cdef class Residuals:
    cdef readonly object activity
    cdef Ints start, row
    cdef Floats value, c, row_lower, row_upper, col_lower, col_upper, x
    cdef Floats Ax, row_terms, row_weight, col_weight
    cdef bint has_rows, has_columns
    cdef double sense, offset, slackness, gap, gain, stray, residual

    cdef void take_over(self, Residuals earlier, bint has_same_x, bint has_same_y)
    cpdef double primal(self, Floats x) except -1
    cdef void _sum_rows(self, Floats x)
    cdef void _sum_columns(self, Floats y, Floats z)
    cdef void _add_slackness(
        self, Floats value, Floats multiplier, Floats weight, Floats lower, Floats upper, double scale
    ) noexcept
    cdef void _weigh(self, double weight, double lower, double upper) noexcept


cdef bint _is_finite(Floats values) noexcept
cdef double _worst_violation(Floats value, Floats size, Floats lower, Floats upper) noexcept
cdef double _worse(double worst, double error) noexcept
