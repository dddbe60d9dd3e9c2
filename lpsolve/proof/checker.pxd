cimport cython
from libc.math cimport INFINITY

cimport lpsolve.runtime.allocate as allocate
from lpsolve.proof.digits cimport Digits, is_exact, is_rounded
from lpsolve.proof.noise cimport Spread
from lpsolve.proof.sums cimport ROUNDING, Product, Sums, rounding_error
from lpsolve.proof.typed cimport TypedLP
from lpsolve.runtime.arrays cimport Floats
from lpsolve.runtime.processor cimport bits_of


@cython.final
cdef class Gap:
    cdef readonly double objective, gap, stray, terms, rounding, allowed
    cdef readonly bint holds


@cython.final
cdef class Checker(TypedLP):
    cdef readonly double tolerance
    cdef Digits _digits

    cdef void follow(self, object lp)
    cdef bint _is_within_bounds(self, Product point) noexcept
    cpdef Gap gap(self, Product point, Product prices)
    cdef void _add_columns(self, Gap result, Product point, Sums priced) noexcept
    cdef void _add_rows(self, Gap result, Sums activity, Product prices) noexcept
    cdef double _weigh_limits(self, Product prices, Floats c, double sense, Sums total) noexcept
    cdef Sums _cost(self, Product point)
    cdef Digits digits(self)


cdef bint _is_positive(Sums total, double sign, double margin, Sums lines) noexcept
