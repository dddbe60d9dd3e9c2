from libc.math cimport isinf

cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints, Longs
from lpsolve.postsolve.trail cimport (
    ADD_ROW, DROP_ROW, FIX_COLUMN, FOLD_COLUMNS, FOLD_ROWS, LOOSEN_COLUMN, MERGE_COLUMNS,
    MERGE_ROWS, PRICE_ROW, REMOVE_SLACK, SHIFT_COLUMN
)

cdef class Answer:
    cdef readonly Floats x, y, z, activity
    cdef readonly object point
    cdef Ints kind, first, second, line
    cdef Longs start
    cdef Floats value
    cdef bint is_ray
    cdef double _limit(self, Py_ssize_t p) noexcept
    cdef void _unfix(self, int j, Py_ssize_t p, Py_ssize_t end) noexcept
    cdef void _unloosen(self, int j, Py_ssize_t p, Py_ssize_t end) noexcept
    cdef void _restore_slack(self, int j, int i, Py_ssize_t p) noexcept
    cdef void _split_columns(self, int j, int k, Py_ssize_t p) noexcept
    cdef void _restore_row(self, int i, Py_ssize_t p, Py_ssize_t end) noexcept
    cdef void _split_rows(self, int i, int k, Py_ssize_t p) noexcept
    cdef void _unfold_columns(self, int j, Py_ssize_t p, Py_ssize_t end) noexcept
    cdef void _unfold_rows(self, int i, Py_ssize_t p, Py_ssize_t end) noexcept
    cdef void _unshift(self, int j, Py_ssize_t p, Py_ssize_t end) noexcept
    cdef double _share(self, double a, Py_ssize_t own, double least, double most) noexcept
