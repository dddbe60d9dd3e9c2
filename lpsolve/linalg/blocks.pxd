cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Ints

cpdef Ints row_blocks(Ints start, Ints row, Py_ssize_t rows)
cdef int _root(Ints parent, int i) noexcept
