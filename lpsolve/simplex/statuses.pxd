cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Flags, Floats, Ints
from lpsolve.simplex.form cimport largest_size
from lpsolve.simplex.parameters cimport RAY_DROP_TOLERANCE
from lpsolve.simplex.tableau cimport FALL, RISE, Tableau

cpdef enum:
    BASIC, UPPER, LOWER, ZERO, UNKNOWN

cpdef void rest(Flags status, Floats value, object lp)
cdef void _rest(Flags status, Floats value, Floats lower, Floats upper) noexcept
cpdef void set_values(Tableau tableau, Floats value) noexcept
cpdef void rest_at(Tableau tableau, Flags status, Floats value, object lp)
cdef void _rescale(Tableau tableau, Floats value, object lp)
cdef void _move_some(Tableau tableau, Py_ssize_t first, Floats lower, Floats upper) noexcept
cdef void _follow_bounds(Tableau tableau, Py_ssize_t j, double lower, double upper) noexcept
cdef object _times(Floats scaled, Floats unit)
cdef bint _is_superbasic(Tableau tableau, Py_ssize_t j) noexcept
