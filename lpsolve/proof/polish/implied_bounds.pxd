cimport cython
from libc.math cimport INFINITY

cimport lpsolve.runtime.allocate as allocate
from lpsolve.linalg.lu.sparse cimport Columns
from lpsolve.proof.polish.inequalities cimport Inequalities
from lpsolve.proof.sums cimport ROUNDING, Product, Sums, rounding_error
from lpsolve.runtime.arrays cimport Flags, Floats, Ints
from lpsolve.runtime.processor cimport Vectorised

cdef int OBJECTIVE, NONE, PASSES


@cython.final
cdef class ImpliedBounds:
    cdef object A
    cdef double sense
    cdef Floats c, row_lower, row_upper, entry, y, dy
    cdef Columns columns, rows
    cdef readonly Flags is_bounded
    cdef Ints lacking, queue, side, limit, partner
    cdef Py_ssize_t count, queued, used
    cdef Sums scratch

    cdef void _count_lacking(self) noexcept
    cdef void _propagate(self) noexcept
    cdef void _use_row(self, Py_ssize_t limit) noexcept
    cdef void _use_queue(self) noexcept
    cdef void _use_pair(self, Py_ssize_t j) noexcept
    cdef bint _cancel(self, Py_ssize_t first, Py_ssize_t second, Py_ssize_t j) noexcept
    cdef bint _is_finite(self, Py_ssize_t limit) noexcept
    cdef bint _frees_objective(self, Py_ssize_t j) noexcept
    cdef void _lean_on(self, Py_ssize_t limit, double step) noexcept
    cdef void _use_objective(self) noexcept
    cdef void _offer(self, Py_ssize_t j, double entry, Py_ssize_t limit, bint is_complete) noexcept
    cdef void _tell_rows(self, Py_ssize_t side) noexcept
    cdef void _lift_limits(self, Inequalities system) noexcept
    cdef void _mend_by_row(self, Py_ssize_t k) noexcept
    cdef Py_ssize_t _mend_by_objective(self, Py_ssize_t last) noexcept
    cdef double _stray(self, Py_ssize_t side) noexcept
    cdef Vectorised _add_up(self, Py_ssize_t j) noexcept
    cdef void _set(self, Py_ssize_t i) noexcept


cdef double _sign(Py_ssize_t limit) noexcept
