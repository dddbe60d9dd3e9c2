from lpsolve.support cimport allocate
from lpsolve.support.arrays cimport Floats, Ints

cdef double rounding_error(double a, double b) noexcept
