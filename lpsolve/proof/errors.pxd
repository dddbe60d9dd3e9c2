cimport cython
from libc.math cimport INFINITY

from lpsolve.proof.units cimport Units
from lpsolve.runtime.arrays cimport Floats


@cython.final
cdef class RowErrors:
    cdef readonly Floats activity, terms
    cdef readonly double miss, plain_miss, excess, rounding


@cython.final
cdef class MultiplierErrors:
    cdef readonly object z, terms
    cdef readonly double stray, gap, rounding, cost_rounding
    cdef double sense

    cdef void _add_columns(self, Floats x, Floats z, Floats terms, Floats lower, Floats upper)
    cdef void _add_rows(self, Floats activity, Floats y, Floats lower, Floats upper)
