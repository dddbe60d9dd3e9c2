cimport cython

cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Ints


@cython.final
cdef class Graph:
    cdef readonly Py_ssize_t size, entries, edges
    cdef readonly Ints diagonal, start, neighbour, slot


cdef void _count_neighbours(Ints column_start, Ints row, Ints start) noexcept nogil
cdef void _list_neighbours(Ints column_start, Ints row, Ints free, Ints neighbour, Ints slot) noexcept nogil
