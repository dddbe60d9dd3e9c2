cimport cython
from libc.math cimport isinf, ldexp

cimport lpsolve.runtime.allocate as allocate
from lpsolve.linalg.scaling cimport equilibrate
from lpsolve.proof.typed cimport TypedMatrix
from lpsolve.runtime.arrays cimport Floats, Ints
from lpsolve.runtime.processor cimport bits_of
from lpsolve.simplex.parameters cimport FAR_LIMIT_RATIO, MAX_SCALE_EXPONENT, MAX_TYPICAL_EXPONENT

cdef double ROOT_OF_TWO


@cython.final
cdef class Form:
    cdef readonly Py_ssize_t rows, columns
    cdef readonly Ints start, index
    cdef readonly Floats entries
    cdef readonly bint is_rescaled, has_crossed_limits
    cdef readonly double spread
    cdef double changes_left
    cdef readonly object unit, lower, upper, cost, value_unit, cost_unit
    cdef Floats unit_view, lower_view, upper_view, cost_view, value_unit_view, cost_unit_view

    cpdef void scale_limits(self, object lp, double in_play)
    cpdef void scale_costs(self, object lp)


cdef void _join(Floats first, Floats second, Floats both) noexcept
cdef int _exponent(double size) noexcept
cpdef double largest_size(Floats values) noexcept
cdef object _equilibrating_units(TypedMatrix A)
cdef void _fill_gaps(Ints start, Ints index, Floats entries, Floats unit)
cdef double _scale(TypedMatrix A, Floats unit, Ints start, Ints index, Floats entries) except -1
cdef void _tally(Ints counts, double value) noexcept
cdef int _total(Ints counts) noexcept
cdef double _common_unit(Ints counts) noexcept
