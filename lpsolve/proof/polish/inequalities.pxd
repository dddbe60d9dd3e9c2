cimport cython
from libc.math cimport INFINITY

cimport lpsolve.runtime.allocate as allocate
from lpsolve.linalg.lu.sparse cimport Columns
from lpsolve.proof.sums cimport Product, Sums
from lpsolve.runtime.arrays cimport Floats

cdef double REMOTE


@cython.final
cdef class Inequalities:
    cdef readonly object A
    cdef readonly bint has_prices
    cdef Columns columns, _rows
    cdef readonly Floats origin, sum_lower, sum_upper, lower, upper

    cdef Columns by_sums(self)
    cdef Columns by_entries(self)
    cdef Columns rows(self)
    cdef double excess(self, Py_ssize_t j, double value) noexcept


cdef double _most(double slack, double size, double budget) noexcept
