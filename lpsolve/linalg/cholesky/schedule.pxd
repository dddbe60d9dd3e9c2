cimport cython

from lpsolve.linalg.cholesky.supernodes cimport Supernodes
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints, Longs


@cython.final
cdef class Schedule:
    cdef readonly Py_ssize_t count, room
    cdef readonly Longs first, last, begin, end, partial, summed
    cdef readonly Ints task_of

    cdef void _tabulate(self, list tasks, Py_ssize_t supernodes)
