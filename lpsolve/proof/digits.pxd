cimport cython
from libc.math cimport INFINITY

from lpsolve.proof.typed cimport TypedLP
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints, Longs
from lpsolve.runtime.processor cimport bits_of

cdef long long ROUNDED_BITS

cdef bint is_rounded(long long bits) noexcept
cpdef bint is_exact(long long bits) noexcept
cdef double _last_digit(double number) noexcept
cdef double _lowest_bit(long long bits) noexcept


@cython.final
cdef class Digits:
    cdef Floats of_limit, of_entries
    cdef Ints block
    cdef Longs entry_bits, limit_bits, common_bits

    cdef void _read_columns(
        self, Ints start, Ints row, Floats value, Floats lower, Floats upper
    ) noexcept
    cdef void _read_rows(self, Floats lower, Floats upper) noexcept
