cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Flags, Floats, Ints
from lpsolve.presolve.lines cimport Lines
from lpsolve.runtime.allocate cimport Pool
from lpsolve.presolve.parameters cimport INF, ROUNDING, SEARCH_LENGTH_RATIO, TIE

cpdef enum:
    NO_LOCK = -1
    MANY_LOCKS = -2

cdef class Matrix:
    cdef readonly Lines rows, columns
    cdef readonly Py_ssize_t nonzeros, effort
    cdef readonly Pool pool
    cdef Ints last_found
    cdef Floats scattered
    cdef int find(self, int i, int j) noexcept
    cdef double entry(self, int i, int j) noexcept
    cdef bint is_equation(self, int i) noexcept
    cdef int lock(self, int j, double direction) noexcept
    cdef void remove_row(self, int i) noexcept
    cdef void remove_column(self, int j) noexcept
    cdef double eliminate(self, int k, int i, int j) except? 0
    cdef void add_multiple(self, int k, int i, double factor, int skipped)
    cdef void _merge_scattered(self, int k) noexcept
    cdef void sum_columns(self, Ints members)
    cdef void _add(self, int i, int j, double amount)
    cdef void _insert(self, int i, int j, double value)
    cdef void _remove_entry(self, int i, int j, int p) noexcept
    cdef void _touch_if_singleton(self, int j) noexcept
