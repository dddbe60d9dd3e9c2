from cpython.pycapsule cimport PyCapsule_GetName, PyCapsule_GetPointer

from lpsolve.runtime.arrays cimport Floats

cdef union Integer:
    int narrow
    long long wide

ctypedef void (*Dgemm)(const char *, const char *, Integer *, Integer *, Integer *, double *, double *, Integer *, double *, Integer *, double *, double *, Integer *) noexcept nogil

cdef Dgemm _dgemm
cdef bint _is_wide

cdef Integer _integer(int value) noexcept nogil
cdef void subtract_product(int rows, int columns, int depth, Floats B, Py_ssize_t at, int step, Floats T, double keep, Floats C, Py_ssize_t to, int height) noexcept nogil
