# Write `cimport lpsolve.runtime.allocate as allocate`. After `from lpsolve.runtime cimport allocate`,
# Cython does not see that the module depends on this file, and leaves it stale when this changes.

cimport cython

from lpsolve.runtime.arrays cimport Flags, Floats, Ints, Longs

cdef Py_ssize_t SMALL, BLOCK, GAP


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


cdef bint _is_small(Py_ssize_t words) noexcept
cdef Pool _pool_for(Py_ssize_t words)

cdef Floats empty_floats(Py_ssize_t count)
cdef Longs empty_longs(Py_ssize_t count)
cdef Ints empty_ints(Py_ssize_t count)
cdef Floats zero_floats(Py_ssize_t count)
cdef Longs zero_longs(Py_ssize_t count)
cdef Ints zero_ints(Py_ssize_t count)
cdef Flags zero_flags(Py_ssize_t count)
cdef Floats full_floats(Py_ssize_t count, double value)
cdef Ints full_ints(Py_ssize_t count, int value)
cdef Ints range_ints(Py_ssize_t count)
cdef Ints copy_ints(Ints values)
