cimport cython

cimport lpsolve.runtime.allocate as allocate
from lpsolve.linalg.lu.sparse cimport Columns
from lpsolve.proof.sums cimport Product, Sums
from lpsolve.runtime.arrays cimport Floats, Ints


@cython.final
cdef class Spread:
    cdef Columns columns, rows
    cdef Sums activity
    cdef Floats x, c, row_lower, row_upper, col_lower, col_upper, error
    cdef Ints stack, row_is_seen, column_is_seen
    cdef Py_ssize_t height
    cdef double tolerance, mean_cost

    cdef bint dies_out(self) noexcept
    cdef bint _spread_to_column(self, Py_ssize_t j, double level) noexcept
    cdef void _push_if_above(self, Py_ssize_t i, double level) noexcept
    cdef double _nearer_limit(self, Py_ssize_t i) noexcept
