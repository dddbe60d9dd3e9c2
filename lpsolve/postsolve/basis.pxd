from lpsolve.runtime.arrays cimport Flags, Floats
from lpsolve.postsolve.undo cimport Answer

cdef class BasicAnswer(Answer):
    cdef Flags column_is_basic, row_is_basic
    cdef void _exchange(self, int i, int j) noexcept
    cdef bint _has_moved(self, int j, Py_ssize_t own) noexcept
    cdef void _unloosen(self, int j, Py_ssize_t p, Py_ssize_t end) noexcept
    cdef void _restore_slack(self, int j, int i, Py_ssize_t p) noexcept
    cdef void _split_columns(self, int j, int k, Py_ssize_t p) noexcept
    cdef void _restore_row(self, int i, Py_ssize_t p, Py_ssize_t end) noexcept
    cdef void _split_rows(self, int i, int k, Py_ssize_t p) noexcept
    cdef void _unfold_columns(self, int j, Py_ssize_t p, Py_ssize_t end) noexcept
    cdef void _unfold_rows(self, int i, Py_ssize_t p, Py_ssize_t end) noexcept
