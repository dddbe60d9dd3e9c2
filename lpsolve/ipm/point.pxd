cimport cython

from lpsolve.arrays cimport Floats


@cython.final
cdef class Point:
    cdef readonly Floats x, y, s, z


@cython.final
cdef class Direction:
    cdef readonly Floats x, y, s, z, change, f
    cdef readonly double primal_reach, dual_reach
