from lpsolve.runtime.arrays cimport Flags, Floats, Ints, Longs
from lpsolve.runtime.pool cimport Pool

cdef Py_ssize_t SMALL, BLOCK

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
