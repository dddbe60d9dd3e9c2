from libc.math cimport ilogb, isinf, ldexp

cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints
from lpsolve.simplex.parameters cimport FAR_LIMIT_RATIO, MAX_SCALE_EXPONENT, MAX_TYPICAL_EXPONENT

cdef double ROOT_OF_TWO

cdef int _exponent(double size) noexcept
cdef void _scale_limits(Floats lower, Floats upper, Floats unit, double far, Floats value_unit)
cdef void _scale_costs(Floats c, double sense, Floats unit, Floats cost, Floats cost_unit)
cpdef double largest_size(Floats values) noexcept
cdef object _equilibrating_units(object A, Py_ssize_t rows, Py_ssize_t n)
cdef void _fill_gaps(Ints start, Ints index, Floats entries, Floats unit)
cdef double _scale(object A, Floats unit, Ints start, Ints index, Floats entries) except -1
cdef void _tally(Ints counts, double value) noexcept
cdef double _common_unit(Ints counts) noexcept
