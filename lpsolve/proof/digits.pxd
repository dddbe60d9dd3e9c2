from libc.math cimport INFINITY

from lpsolve.linalg.blocks cimport row_blocks
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints, Longs
from lpsolve.runtime.processor cimport bits_of

cdef bint is_rounded(long long bits) noexcept
cpdef bint is_exact(long long bits) noexcept
cdef Floats last_digits(object lp)
cdef double _last_digit(double number) noexcept
cdef void _keep_exact_blocks(Floats digit, Longs bits, Ints block)
