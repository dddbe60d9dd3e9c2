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
    cdef Floats value, c, row_lower, row_upper, col_lower, col_upper, x, Ax
    cdef double sense, offset, slackness, gap, gain, stray

    cpdef double primal(self, Floats x) except -1
    cdef void _add_slackness(
        self, Floats value, Floats multiplier, Floats weight, Floats lower, Floats upper, double scale
    ) noexcept
    cdef void _weigh(self, double weight, double lower, double upper) noexcept


cdef bint _is_finite(Floats values) noexcept
cdef double _worst_violation(Floats value, Floats size, Floats lower, Floats upper) noexcept
cdef double _worse(double worst, double error) noexcept
