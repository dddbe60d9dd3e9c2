cimport cython

from lpsolve.ipm.standard_form cimport StandardForm
from lpsolve.runtime.team cimport Task, Team
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints

cdef Py_ssize_t BLOCK_WORK, COLUMN_WORK, MIN_BLOCKS_PER_RUN, MIN_THREAD_WORK
cdef Py_ssize_t MIN_THREAD_WORK_PER_ROW

ctypedef Py_ssize_t Index


@cython.final
cdef class Blocks:
    cdef Team team
    cdef readonly Py_ssize_t parts, runs, rows, widest
    cdef Ints column, lower, upper, first

    cdef _cut(self, StandardForm form, Py_ssize_t count, double work)


cdef class Sweep(Task):
    cdef StandardForm form
    cdef readonly Blocks blocks
    cdef Floats tallies

    cdef void visit(self, Py_ssize_t block, Py_ssize_t part) noexcept nogil
    cdef void sweep(self)
    cdef void run(self, Py_ssize_t part, Py_ssize_t thread) noexcept nogil
    cdef void add(self, Py_ssize_t part, int k, double value) noexcept nogil
    cdef void raise_to(self, Py_ssize_t part, int k, double value) noexcept nogil
    cdef void put(self, Py_ssize_t part, int k, double value) noexcept nogil
    cdef double tally(self, Py_ssize_t part, int k) noexcept nogil
    cdef double total(self, int k) noexcept
    cdef double largest(self, int k) noexcept
    cdef Py_ssize_t leader(self, int k) noexcept


cdef class RowSums(Task):
    cdef Blocks blocks
    cdef Floats terms, first, out

    cdef void collect(self, Floats first, Floats out)
    cdef void run(self, Py_ssize_t part, Py_ssize_t thread) noexcept nogil
