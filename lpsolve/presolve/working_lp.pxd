from lpsolve.presolve.activity cimport Activity
from lpsolve.presolve.lines cimport Lines
from lpsolve.presolve.model cimport Model
from lpsolve.presolve.moves cimport force_row, isolate, row_to_bounds
from lpsolve.presolve.prices cimport Prices
from lpsolve.presolve.rule cimport Rule
from lpsolve.presolve.parameters cimport INF

cdef class WorkingLP:
    cdef Model _model
    cdef Activity _activity
    cdef Py_ssize_t _steps_before
    cdef bint _is_open
