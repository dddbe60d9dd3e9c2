cimport cython
from libc.math cimport INFINITY

cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints


@cython.final
cdef class Units:
    cdef readonly Floats rows
    cdef readonly double limit, objective

    cdef Floats _sizes(self, Floats lower, Floats upper)
    cdef void _spread(self, Ints start, Ints row, Floats value, Floats columns)
