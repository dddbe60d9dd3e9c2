cimport cython

cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Flags, Floats, Ints
from lpsolve.runtime.allocate cimport Pool
from lpsolve.presolve.parameters cimport INF

@cython.final
cdef class Lines:
    cdef readonly Ints start, end, size, room_end, index, twin, log, latest, batch
    cdef readonly Floats value, lower, upper, magnitude
    cdef readonly Flags alive, stale
    cdef readonly int count, remaining, used, logged, seen, compact_at
    cdef void touch(self, int line) noexcept
    cdef int close_log(self) except -1
    cdef int changed_at(self, int position) noexcept
    cdef int gather(self, int begin, int longest) noexcept
    cdef double limit(self, int line, double direction) noexcept
    cdef double largest(self, int line) noexcept
    cdef int append(self, Lines across, int line, int index, double value) except -1
    cdef void discard(self, Lines across, int line, int p) noexcept
    cdef void remove(self, Lines across, int line) noexcept
    cdef void compact(self, Lines across, Py_ssize_t nonzeros)
    cdef void _plan_compaction(self)
    cdef void _move_to_end(self, Lines across, int line)
