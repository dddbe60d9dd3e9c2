cimport cython

cimport lpsolve.runtime.allocate as allocate
from lpsolve.linalg.lu.sparse cimport Columns
from lpsolve.proof.polish.inequalities cimport Inequalities
from lpsolve.proof.sums cimport ROUNDING, Product, Sums, rounding_error
from lpsolve.runtime.arrays cimport Floats, Ints
from lpsolve.runtime.processor cimport Vectorised

cdef double ALLOWANCE_SHARE, AMPLE_ROOM, CANCELLATION, LEAST_NOISE, LEAST_SHARE
cdef double LEAST_SHARE_WITH_ROOM, LEAST_WORK, MAX_ROOM, NOISE
cdef int VISIT_WORK, VISITS


@cython.final
cdef class Relaxation:
    cdef Inequalities system
    cdef Product start
    cdef Columns by_sums, by_entries
    cdef Sums scratch
    cdef Ints queue, waiting, visits, is_frozen
    cdef Floats v, dv, value, terms, allowed, share
    cdef Py_ssize_t first, last
    cdef double least_allowed, negligible, work, most_work

    cdef void _work_off_queue(self, double least_allowed) noexcept
    cdef void _mend(self, Py_ssize_t j) noexcept
    cdef bint _may_be_noise(self, Py_ssize_t j) noexcept
    cdef double _room(self, Py_ssize_t i, double step, Py_ssize_t j) noexcept
    cdef void _move(self, Py_ssize_t i, double step) noexcept
    cdef Vectorised _add_up(self, Py_ssize_t j) noexcept
    cdef void _read(self, Py_ssize_t j, Sums sums, Py_ssize_t k) noexcept
    cdef bint _is_wrong(self, Py_ssize_t j, double value) noexcept
    cdef void _enqueue(self, Py_ssize_t j) noexcept
