from lpsolve.linalg.cholesky.blocks cimport Blocks
from lpsolve.linalg.cholesky.supernodes cimport Supernodes
from lpsolve.linalg.cholesky.sweeps cimport Sweeps, backward, forward, rectangle, triangle
from lpsolve.runtime.team cimport Task, Team
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints

cdef double MIN_SHARED_SOLVE_ENTRIES
cdef Py_ssize_t MIN_BLOCK_PART_ENTRIES, NODE_ENTRIES


cdef class Substitution(Task):
    cdef Team team
    cdef Supernodes layout
    cdef Sweeps sweeps
    cdef Floats inverse, x, v
    cdef Ints by_size, big
    cdef Py_ssize_t top, local, tallest, s, parts
    cdef bint shared, forwards

    cdef solve(self, Floats v)
    cdef void run(self, Py_ssize_t part, Py_ssize_t thread) noexcept nogil
    cdef void _share(self, Py_ssize_t s, bint forwards) noexcept nogil
    cdef void _solve_top(self) noexcept nogil
    cdef void _forward_group(self, Py_ssize_t group, Py_ssize_t local) noexcept nogil
    cdef void _backward_group(self, Py_ssize_t group, Py_ssize_t local) noexcept nogil
    cdef void _gather_top(self) noexcept nogil


cdef Ints _largest_first(Supernodes layout)
cdef Ints _big_blocks(Supernodes layout)
