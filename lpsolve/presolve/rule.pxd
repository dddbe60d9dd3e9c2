from lpsolve.presolve.activity cimport Activity
from lpsolve.presolve.lines cimport Lines
from lpsolve.presolve.model cimport Model
from lpsolve.presolve.prices cimport Prices

cdef class Rule:
    cdef Model model
    cdef Lines rows, columns, lines
    cdef Activity activity
    cdef Prices prices
    cdef int read, longest
    cdef Py_ssize_t swept_at
    cdef readonly Py_ssize_t fired, rows_removed, columns_removed, nonzeros_removed
    cdef readonly double seconds
    cdef void sweep(self)
    cdef void inspect(self, int line)

cdef class RowRule(Rule):
    pass

cdef class ColumnRule(Rule):
    pass

cdef class PriceRule(ColumnRule):
    cdef bint consider(self, int j, double direction) except *
