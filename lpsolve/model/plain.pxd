from libc.math cimport INFINITY

from lpsolve.runtime.arrays cimport Floats

cdef double EDGE

cpdef object plain_vector(object values, Py_ssize_t size, double no_limit)
cdef bint _are_names(object names, Py_ssize_t size) except -1
