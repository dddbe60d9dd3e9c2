cimport cython

cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Flags, Floats, Ints
from lpsolve.simplex.form cimport Form, largest_size
from lpsolve.simplex.kept cimport Kept, kept_of
from lpsolve.simplex.statuses cimport BASIC, UNKNOWN, ZERO, rest, rest_at, set_values
from lpsolve.simplex.tableau cimport Tableau


@cython.final
cdef class _Earlier:
    cdef Py_ssize_t columns
    cdef Flags status
    cdef Floats value
    cdef Kept kept


@cython.final
cdef class WarmStart:
    cdef readonly object lp, start
    cdef public bint is_cold
    cdef readonly Tableau tableau
    cdef Tableau _unused
    cdef object _point, _size
    cdef double _cold_work

    cpdef Tableau load(self, object clock)
    cpdef bint has_basis(self) except -1
    cpdef bint has_crossed_limits(self) except -1
    cpdef void prepare(self, bint may_give_up)
    cdef double cold_work(self) except -1
    cdef Tableau _first_tableau(self, object clock)


cdef Ints _variables(object origins, Py_ssize_t earlier_columns)
cdef _Earlier _carried_over(_Earlier earlier, Ints origin, Py_ssize_t columns)
cdef Kept _kept_over(Kept kept, Ints origin)
cdef Tableau _tableau_of(_Earlier earlier, object lp, object clock)
cdef Tableau _tableau(Form form, Flags status, Floats value, object clock)
