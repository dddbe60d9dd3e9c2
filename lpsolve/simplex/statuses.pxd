from lpsolve.runtime.arrays cimport Flags, Floats, Ints
from lpsolve.simplex.parameters cimport RAY_DROP_TOLERANCE
from lpsolve.simplex.tableau cimport Tableau

cpdef enum:
    BASIC, UPPER, LOWER, ZERO, UNKNOWN

cdef void _rest(Flags status, Floats value, Floats lower, Floats upper) noexcept
cdef object _times(Floats scaled, Floats unit)
