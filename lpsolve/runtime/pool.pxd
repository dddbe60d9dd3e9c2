cimport cython

from lpsolve.runtime.arrays cimport Flags, Floats, Ints, Longs

@cython.final
cdef class Pool:
    cdef Floats as_floats
    cdef Longs as_longs
    cdef Ints as_ints
    cdef Flags as_flags
    cdef readonly Py_ssize_t used
    cdef Floats floats(self, Py_ssize_t count)
    cdef Longs longs(self, Py_ssize_t count)
    cdef Ints ints(self, Py_ssize_t count)
    cdef Flags flags(self, Py_ssize_t count)
    cdef bint has_room(self, Py_ssize_t words) noexcept
    cdef Py_ssize_t _take(self, Py_ssize_t words) except -1
    cdef void _renew(self, Py_ssize_t words)
