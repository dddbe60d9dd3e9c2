from libc.math cimport ilogb, isinf, ldexp

from lpsolve.runtime.arrays cimport Floats, Ints
from lpsolve.simplex.parameters cimport FAR_LIMIT_RATIO, MAX_SCALE_EXPONENT, MAX_TYPICAL_EXPONENT

cdef double ROOT_OF_TWO

cdef int _exponent(double size) noexcept
cdef void _round_to_powers(Floats values) noexcept
cdef void _fill_gaps(Ints start, Ints index, Floats entries, Floats unit)
cdef double _scale(object A, Floats unit, Ints start, Ints index, Floats entries) except -1
cdef void _tally(Ints counts, double value) noexcept
cdef double _common_unit(Ints counts) noexcept
