cimport cython
from libc.math cimport INFINITY

from lpsolve.proof.checker cimport Checker, Gap
from lpsolve.proof.digits cimport is_exact
from lpsolve.proof.sums cimport ROUNDING, Product
from lpsolve.proof.typed cimport TypedMatrix
from lpsolve.runtime.arrays cimport Floats
from lpsolve.runtime.processor cimport bits_of

cdef double ROW_SHARE, LEAST_MISS, HALF_BIT


@cython.final
cdef class Misses:
    cdef readonly double relative, absolute, in_digits


cpdef double sure_miss(double tolerance) noexcept
cpdef bint is_closed(Gap gap, double tolerance) noexcept
cdef double _rounded_terms(Checker checker, Product point, Product prices) except? -1
cdef double _if_rounded(double number) noexcept
