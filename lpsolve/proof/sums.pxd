cimport cython
from libc.math cimport INFINITY, fma

from lpsolve.proof.digits cimport ROUNDED_BITS
from lpsolve.proof.typed cimport TypedMatrix
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints, Longs
from lpsolve.runtime.processor cimport Vectorised, bits_of

cdef double ROUNDING


@cython.final
cdef class Sums:
    cdef readonly Floats high, low, terms
    cdef Longs bits
    cdef Ints count

    cdef void add(self, Py_ssize_t k, double number, double value, double correction) noexcept
    cdef void clear(self, Py_ssize_t k) noexcept
    cdef double minus(self, Py_ssize_t k, double limit) noexcept
    cdef double allowance(self, Py_ssize_t k, double limit) noexcept
    cdef double arithmetic_error(self, Py_ssize_t k) noexcept


@cython.final
cdef class Product:
    cdef readonly object vector, correction
    cdef readonly Sums sums
    cdef readonly bint is_valid
    cdef Floats v, dv

    cdef Vectorised _scatter(self, Ints start, Ints index, Floats value) noexcept
    cdef Vectorised _gather(self, Ints start, Ints index, Floats value) noexcept


cpdef double dot(Floats c, Floats x) except? -1
cdef double rounding_error(double a, double b) noexcept
