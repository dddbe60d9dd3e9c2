cimport cython
from cpython.pythread cimport (
    WAIT_LOCK, PyThread_acquire_lock, PyThread_allocate_lock, PyThread_free_lock,
    PyThread_release_lock, PyThread_type_lock,
)

from lpsolve.runtime.processor cimport (
    atomic_add, atomic_exchange, atomic_load, seconds, thread_seconds, yield_core,
)
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Longs


cdef class Task:
    cdef void run(self, Py_ssize_t part, Py_ssize_t thread) noexcept nogil


@cython.final
cdef class Queue:
    cdef Task task
    cdef Py_ssize_t parts
    cdef bint has_helpers
    cdef Longs counters
    cdef PyThread_type_lock bell

    cdef void work(self, Py_ssize_t thread) noexcept nogil
    cdef void _help(self, Py_ssize_t thread) noexcept nogil
    cdef bint has_cores(self) noexcept nogil
    cdef void back_off(self, double stall) noexcept nogil
    cdef void wake(self) noexcept nogil
    cdef bint _wait_for_work(self) noexcept nogil


@cython.final
cdef class Team:
    cdef readonly Py_ssize_t threads
    cdef Queue queue

    cpdef Py_ssize_t parts(self, double nanoseconds) noexcept
    cpdef share(self, Task task, Py_ssize_t parts)
    cdef begin(self, Task task, bint shared)
    cdef void run(self, Py_ssize_t parts) noexcept nogil
    cdef end(self)
    cdef void _share(self, Py_ssize_t first, Py_ssize_t parts) noexcept nogil
