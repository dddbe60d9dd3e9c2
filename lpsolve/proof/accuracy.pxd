cimport cython
from libc.math cimport INFINITY

from lpsolve.proof.checker cimport Checker
from lpsolve.proof.sums cimport Product
from lpsolve.runtime.arrays cimport Floats


@cython.final
cdef class Misses:
    cdef readonly double relative, absolute, in_digits
