cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints

cdef double rounding_error(double a, double b) noexcept
