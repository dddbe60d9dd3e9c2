from libc.math cimport INFINITY, exp, log, sqrt

cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints

cdef double HUGE_SIZE, MIN_ENTRY_RATIO
cdef Py_ssize_t GEOMETRIC_PASSES

cdef double typical_size(Floats first, Floats second)
cpdef void equilibrate(Ints start, Ints row, Floats value, Floats row_scale, Floats col_scale)
