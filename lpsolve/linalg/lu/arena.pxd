cimport cython

from lpsolve.runtime.arrays cimport Floats, Ints

cdef Py_ssize_t BLOCK


@cython.final
cdef class Arena:
    cdef Ints spare_ints
    cdef Floats spare_floats

    cdef Ints ints(self, Py_ssize_t size)
    cdef Floats floats(self, Py_ssize_t size)
    cdef Floats zeros(self, Py_ssize_t size)
