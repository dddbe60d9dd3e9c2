from lpsolve.runtime.arrays cimport Flags, Floats, Ints
from lpsolve.simplex.tableau cimport Tableau

cpdef enum:
    BASIC, UPPER, LOWER, ZERO, UNKNOWN
