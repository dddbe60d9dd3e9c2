cimport cython

from lpsolve.linalg.cholesky.supernodes cimport Supernodes
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints, Longs

cdef double FLOP_NS, MIN_TASK_NS, TASK_BLOCK_ENTRY_NS, TASK_BLOCK_NS, TASK_UPDATE_ENTRY_NS
cdef double TASK_UPDATE_NS, TASK_UPDATE_ROW_NS
cdef Py_ssize_t MAX_PARTIAL_SUM_ENTRIES, MAX_TASKS, MIN_PARTIAL_SUM_UPDATES
cdef Py_ssize_t PARTIAL_SUMS_PER_THREAD, PARTIAL_SUM_ENTRY_NS


@cython.final
cdef class Schedule:
    cdef readonly Py_ssize_t count, room
    cdef readonly Longs first, last, begin, end, partial, summed
    cdef readonly Ints task_of

    cdef void _tabulate(self, list tasks, Py_ssize_t supernodes)
